// The forms in which the pages of 2025-12 call the library, apart from those that signatures.test.ts holds to ASL0's.
import { describe, expect, it } from 'vitest';
import { loadSpec, Machine, Session } from '../../src/index.js';
import { armLibraryPath } from '../support/download.js';
import { hasShared } from '../support/shared.js';

// In these, @ is an address, # an access descriptor, ? a boolean, and $N a value of N bits.
const DESCRIPTORS = `GPR(MemOp_PREFETCH, ?, ?, ?, 1) | GPR(MemOp_LOAD, ?, ?, ?, ?, 1, 2) | ASIMD(MemOp_LOAD, ?, ?, ?)
  ASIMD(MemOp_LOAD, ?, ?, ?, ?) | ASIMDAcqRel(MemOp_LOAD, ?) | AcqRel(MemOp_STORE, ?, ?, ?, 1, 2) | LDAcqPC(?, ?, 1)
  LDAcqPC(?, ?, ?, 1, 2) | LOR(MemOp_LOAD, ?, ?, 1) | ExLDST(MemOp_LOAD, ?, ?, ?, 1) | LS64(MemOp_LOAD, ?, ?)
  ExLDST(MemOp_STORE, ?, ?, ?, ?, 1, 2) | AtomicOp(MemAtomicOp_SWP, ?, ?, ?, ?, 1, 2, 1, 2) | MOPS(MemOp_STORE, ?, ?)
  FPAtomicOp(MemAtomicOp_BFADD, ?, ?, ?) | RCW(MemAtomicOp_SWP, ?, ?, ?, ?, 1, 2) | STGMOPS(?, ?) | SVENF(?, ?)
  RCW(MemAtomicOp_CAS, ?, ?, ?, ?, 1, 2, 3, 4) | SME(MemOp_LOAD, ?, ?, ?) | LDGSTG(MemOp_LOAD, ?, 1)
  LDGSTG(MemOp_STORE, ?, ?, 1, 1)`;

const VALUES = `AddPACDA(@, @) | AddPACGA(@, @) | AddPACIA2(@, @, PC64()) | AuthIA(@, @, ?) | AuthIB(@, @, ?)
  AuthIA2(@, @, @, ?) | AuthIB2(@, @, @, ?) | AuthDA(@, @, ?) | AuthDB(@, @, ?) | Strip(@, ?) | IsPACMEnabled()
  BTypeCompatible_PAC(PACIxSP) | BTypeCompatible_PAC(PACIxSPPC) | BTypeCompatible_BTI($2) | ConditionHolds($4)
  AArch64_ChooseTagOrZero($16 OR GCR_EL1().Exclude) | AArch64_ChooseNonExcludedTagOrZero($4, $4, $16)
  AArch64_AddressWithAllocationTag(@, AArch64_AllocationTagFromAddress(@)) | AArch64_MemTag(@, #)
  AlignDownSize(@, TAG_GRANULE) | IsAlignedSize(@, 16) | AlignmentEnforced() | AlignmentFault(#, @)
  AddressAdd(@, 3, #) | AddressIncrement(@, @, #) | PointerAddCheck(@, @) | PointerMultiplyAddCheck(@, @, ?)
  Mem{16*TAG_GRANULE}(@, #) | AArch64_MemSingle{8}(@, #, ?) | MemNF{8}(@, #) | MemLoad64B(@, #)
  MemAtomic{128}(@, $128, $128, CreateAccDescAtomicOp(MemAtomicOp_SWP, ?, ?, ?, ?, 1, 2))
  MemAtomicRCW{128}(@, $128, $128, CreateAccDescRCW(MemAtomicOp_CAS, ?, ?, ?, ?, 1, 2)) | IsD128Enabled(PSTATE.EL)
  AArch64_ExclusiveMonitorsPass(@, 8, #) | ExclusiveMonitorsStatus() | BigEndian(#.acctype) | BigEndianReverse{64}(@)
  MemSetBytes(@, $8, 16, #) | MemSetTags(@, $4, 16, #) | MemCpyBytes(@, @, ?, 1, #, #) | AArch64_IsUnprivAccessPriv()
  CPYOptionA() | SETOptionA() | SETGOptionA() | MemStageSetZeroSizeCheck() | AArch64_ChkFeat(@) | ThisInstrAddr{64}()
  AESInvMixColumns(AESInvSubBytes(AESInvShiftRows($128))) | AESMixColumns(AESSubBytes(AESShiftRows($128)))
  SHAchoose($32, $32, $32) | SHAparity($32, $32, $32) | SHA256hash($128, $128, $128, ?) | Sbox($8) | ROL($32 :: $128, 32)
  IntReduce{64, 128}(ReduceOp_ADD, $128) | CountLeadingSignBits(@) | CountLeadingZeroBits(@) | BitCount(NOT(@))
  LowestSetBitNZ(NOT $4) | HighestSetBitNZ(NOT $4) | Extend{32}($8, ?) | ROR(@, 3) | LSL(@, 3) | LSR(@, 3) | IsEven(3)
  ZAtile{4*4*32}(1, 32) | ZAslice{128}(1, 32, ?, 2) | ZAvector{128}(1) | ZT0{512}() | FFR{16}() | ElemFFR(1, 8)
  CurrentSVL() | MaxImplementedSVL() | HaveSVE2FP8DOT2() | HaveSVE2FP8DOT4() | FP8DotAddFP{32, 32}($32, $32, $32, FPCR(), FPMR())
  Halted() | HaltingAllowed() | EDSCR().HDE | HaveEL(EL2) | EL2Enabled() | IsInHost() | IsHCRXEL2Enabled()
  SHAmajority{32}($32, $32, $32) | AddPACDB(@, @) | AddPACIB(@, @) | AddPACIB2(@, @, @) | DecodeRegExtend($3)
  HaveSVE2FP8FMA() | FP8MulAddFP{16}($16, $8, $8, FPCR(), FPMR())`;

const STATEMENTS = `BTypeNext = $2 | SetBTypeNext($2) | SetBTypeCompatible(?) | BranchTo{64}(@, BranchType_RET, ?)
  BranchNotTaken(BranchType_DIR, ?) | AArch64_CheckFPEnabled() | AArch64_CheckFPAdvSIMDEnabled() | CheckFPMREnabled()
  CheckSMEAccess() | CheckSMEEnabled() | CheckSMEAndZAEnabled() | CheckSMEZT0Enabled() | CheckLDST64BEnabled()
  CheckMOPSEnabled() | CheckCPYConstrainedUnpredictable(1, 2, 3) | SetPSTATE_SM('1') | SetPSTATE_ZA('1')
  PSTATE.[N,Z,C,V] = $4 | PSTATE.PACM = '0' | PSTATE.DIT = '1' | MemStore64B(@, $512, #) | AArch64_MemTag(@, #) = $4
  AArch64_SetExclusiveMonitors(@, 8, #) | ClearExclusiveLocal(ProcessorID()) | ElemFFR(1, 8) = '0'
  ZAtile{4*4*32}(1, 32) = $512 | ZAslice{128}(1, 32, ?, 2) = $128 | ZAvector{128}(1) = $128 | ZT0{512}() = $512
  DataMemoryBarrier(MBReqDomain_FullSystem, MBReqTypes_All) | InstructionSynchronizationBarrier() | SpeculationBarrier()
  DataSynchronizationBarrier(MBReqDomain_FullSystem, MBReqTypes_All, ?) | SpeculativeStoreBypassBarrierToVA()
  SpeculativeStoreBypassBarrierToPA() | ConsumptionOfSpeculativeDataBarrier() | SendEvent() | SendEventLocal()
  Hint_Yield() | Hint_DGH() | Hint_CLRBHB() | Hint_WFE() | Hint_WFI() | Hint_WFET(1) | Hint_WFIT(1) | Hint_StoreShared(?)
  Hint_SharedUpdate(?) | Hint_StoreConcurrentPriority() | Hint_Prefetch(@, Prefetch_READ, 1, ?) | Prefetch(@, $5)
  Hint_RangePrefetch(@, 1, 2, 3, -1, $6) | AArch64_CheckForSVCTrap($16) | AArch64_SysInstr('01', '011', '0111', '0101', '001', 1)
  var copy : CPYParams; copy.forward = IsMemCpyForward(copy) | ExecuteAsNOP()
  var fill : SETParams; CheckMemSetParams(fill, $2); UpdateSetRegisters(fill, ?, SETSizeChoice(fill, 1) + MemSetStageSize(fill))`;

const TRAPS = `AArch64_CallSupervisor($16) | AArch64_SoftwareBreakpoint($16) | AArch64_Abort(AlignmentFault(#, @))
  AArch64_CheckDAIFAccess(PSTATEField_DAIFSet) | CheckST64BVEnabled() | CheckST64BV0Enabled()
  AArch64_SystemAccessTrap(EL2, 0x18)`;

const REFUSALS = `AArch64_SysRegRead128($2, $3, $4, $4, $3, 0, 1) | AArch64_SysRegWrite128($2, $3, $4, $4, $3, 0, 1)
  AArch64_SysInstr128($2, $3, $4, $4, $3, 0, 1) | AArch64_SysInstrWithResult($2, $3, $4, $4, $3, 0)
  AArch64_CheckForSMCUndefOrTrap($16)`;

const listed = (text) => text.split(/ \| |\n +/);

function attempt(spec, call) {
  const machine = new Machine(spec);
  machine.set('svcr', 2);
  const text = call
    .replaceAll('#', 'CreateAccDescGPR(MemOp_LOAD, ?, ?, ?, 1)')
    .replaceAll('@', 'Zeros{64}')
    .replaceAll('?', 'FALSE')
    .replace(/\$(\d+)/g, 'Zeros{$1}');
  return new Session(machine).evaluate(text, { dialect: 'asl1' });
}

describe.each([
  ['the bundled library', []],
  ["Arm's ASL1 library", [armLibraryPath('asl1-part')]],
])('with %s', (_, paths) => {
  const loading = paths.length === 0 || hasShared ? loadSpec(paths) : undefined;

  it.skipIf(!loading).for([
    ['an access descriptor', listed(DESCRIPTORS).map((call) => `CreateAccDesc${call}.tagchecked`), 'ok'],
    ['a value', listed(VALUES), 'ok'],
    ['an effect', listed(STATEMENTS).map((call) => `${call};`), 'ok'],
    ['a trap', listed(TRAPS).map((call) => `${call};`), 'trap'],
    ['a refusal', listed(REFUSALS).map((call) => `${call};`), 'undefined'],
  ])('every call for %s is answered', async ([, calls, expected]) => {
    const spec = await loading;
    const outcomes = calls.map((call) => ({ call, ...attempt(spec, call) }));
    const wrong = outcomes.filter(({ status }) => status !== expected);
    expect(wrong.map(({ call, status, message }) => `${call}: ${message ?? status}`)).toEqual([]);
  });

  it.skipIf(!loading)('BFMatMulAdd multiplies BFloat16 matrices in 64 bits, rounding each step', async () => {
    const product = async (addend, a, b) =>
      attempt(await loading, `BFMatMulAdd(${[addend, a, b].map((bits) => `0x${bits}[63:0]`)}, FPCR())`).text;
    // (1 0; 0 -1) + (1 2; 3 4) × the transpose of (5 6; 7 8) is (18 23; 39 52).
    expect(await product('bf80000000003f80', '4080404040003f80', '410040e040c040a0')).toBe('0x4250421c41b84190');
    // 256 + 1 rounds to 256 before the addend of -256 meets it.
    expect(await product('c380', '3f804380', '3f803f80')).toBe('0x0000000000000000');
  });
});
