// Everything that TypeScript supplies. The rest of the library is ASL over these.

// Numbers and bit vectors

__builtin integer UInt(bits(N) x);
__builtin integer SInt(bits(N) x);
__builtin bits(M*N) Replicate(bits(M) x, integer N);
__builtin integer BitCount(bits(N) x);
__builtin real Real(integer x);
__builtin integer RoundDown(real x);

// The number of bits in the magnitude of x; 0 for 0.
__builtin integer _BitLength(integer x);

// The largest n with 2^n <= x, for x > 0.
__builtin integer _Exponent(real x);

// The largest n with n*n <= x, for x >= 0.
__builtin integer _SquareRootFloor(integer x);

// Registers and memory

// X has 31 registers, Z 32, P 16, and ZA one for each row; every other bank has only register 0.
// NZCV holds its flags in bits 31 to 28. SVCR holds SM in bit 0 and ZA in bit 1.
// Cases neither set nor report Monitor, which is the exclusive monitor, and Draws, which counts random numbers.
// Nor do they set BranchCheck, BulkCopies and KeysOff, which are an operating system's.
enumeration _Bank {
    _X, _SP, _PC, _Z, _P, _FFR, _NZCV, _FPCR, _FPSR, _FPMR, _SVCR, _ZA, _ZT0,
    _TPIDR_EL0, _TPIDRRO_EL0, _TPIDR2_EL0, _PSTATE, _TAGCHECK, _SPCHECK, _GCR_EL1, _TCR2_EL1, _RGSR_EL1,
    _APIAKEY, _APIBKEY, _APDAKEY, _APDBKEY, _APGAKEY, _MIDR_EL1, _CTR_EL0, _DCZID_EL0, _CNTFRQ_EL0, _CNTVCT_EL0,
    _RCWMASK_EL1, _RCWSMASK_EL1, _BranchCheck, _BulkCopies, _KeysOff, _Draws, _Monitor
};

// The low N bits of a register.
__builtin bits(N) _ReadRegister(_Bank bank, integer n, integer N);

// Zeroes the rest of the register. A write to _PC is a branch.
__builtin _WriteRegister(_Bank bank, integer n, bits(N) value);

// Little-endian; addresses wrap at 2^64.
__builtin bits(8*size) _ReadMemory(bits(64) address, integer size);
__builtin _WriteMemory(bits(64) address, integer size, bits(8*size) value);

// For up to 16 MiB. A copy reads all of its bytes before it writes any.
__builtin _CopyMemory(bits(64) toaddress, bits(64) fromaddress, integer size);
__builtin _FillMemory(bits(64) address, bits(8) value, integer size);

// Whether a load would succeed. It always does, but in a program's memory.
__builtin boolean _Readable(bits(64) address, integer size);

// Whether memory keeps tags at this address. It always does, but in a program's memory.
__builtin boolean _Tagged(bits(64) address);

// The allocation tag of the granule that holds the address.
__builtin bits(4) _ReadTag(bits(64) address);
__builtin _WriteTag(bits(64) address, bits(4) tag);

// Tells the operating system what PSTATE.BTYPE becomes.
__builtin _NoteBranchType(bits(2) btype);

// The machine's configuration

__builtin integer _VectorLength();
__builtin integer _StreamingVectorLength();
__builtin boolean _SwitchedOff(Feature feature);
__builtin boolean _AnySwitchedOff();

enumeration _Unit {_Unit_FP, _Unit_SVE, _Unit_SME};
__builtin boolean _Disabled(_Unit unit);

// The word being executed.
__builtin bits(32) ThisInstr();

// Ways for an instruction to end

// Status `ok`, keeping what has been written.
__builtin EndOfInstruction();

// Status `trap`. The causes are those of src/runtime/fault.ts, and the address is the one that an access faulted on.
enumeration _TrapCause {
    _Trap_SupervisorCall, _Trap_Breakpoint, _Trap_Disabled, _Trap_Privileged, _Trap_Alignment, _Trap_StackAlignment,
    _Trap_Authentication, _Trap_TagCheck, _Trap_BranchTarget, _Trap_CopyOrSet, _Trap_Other
};
__builtin _Trap(_TrapCause cause, string message, bits(64) address);

// Status `error`: the instruction needs something that the model lacks.
__builtin _NotModelled(string what);

// Records in the result that the architecture allows other outcomes than the one about to be chosen.
__builtin _NoteUnpredictable(Unpredictable which);
