import { describe, expect, it } from 'vitest';
import { ACCESS, hex, processor } from './support.js';

const at = (address) => hex(address, 64);
const ORDERED = 'CreateAccDescAcqRel(MemOp_LOAD, TRUE)';

describe('registers', () => {
  it('reads register 31 as zero, and zeroes the rest of a register that is written', () => {
    const { evaluate } = processor(['x1=-1', 'sp=-1', 'z1=-1', 'z2=-1'], { vl: 256 });
    evaluate('X[31, 64] = Ones(64); X[1, 32] = 0x80000000; SP[32] = 0x00000010; V[1, 8] = 0x12;');
    expect(evaluate('(X[31, 64], X[1, 64], SP[64], Z[1, 256])')).toEqual([0n, 0x80000000n, 16n, 0x12n]);
    evaluate("Vpart[2, 1, 64] = Zeros(63) : '1';");
    expect(evaluate('(Z[2, 256], Vpart[2, 1, 64])')).toEqual([2n ** 65n - 1n, 1n]);
  });

  it('keeps the fields of PSTATE in nzcv, svcr and pstate', () => {
    const { evaluate, ending, machine } = processor(['nzcv.z=1', 'svcr.za=1', 'pstate.dit=1']);
    expect(evaluate('PSTATE.<N,Z,C,V,SM,ZA,DIT,TCO,SSBS,EL>')).toBe(0b0100_01_100_00n);
    evaluate("PSTATE.<N,V,SSBS,DIT,SM> = '11101';");
    expect(['nzcv', 'pstate', 'svcr'].map((name) => machine.get(name))).toEqual([0xd0000000n, 0x1000n, 3n]);
    expect(ending('PSTATE.EL = EL1;')).toMatch(/not modelled/);
  });

  it.each([
    ['INDIR', 0x1200000000001000n, 0x1000n],
    ['RET', 0x1280000000001000n, 0x1280000000001000n],
    ['DIR', 0x1200000000001000n, 0x1200000000001000n],
  ])('a branch of type %s to %s goes to %s', (kind, target, pc) => {
    const { evaluate } = processor();
    expect(evaluate(`BranchTo(${at(target)}, BranchType_${kind}, FALSE); (PC64, NextInstrAddr(64))`)).toEqual([
      pc,
      pc + 4n,
    ]);
  });
});

describe('memory', () => {
  it.each([
    [['sp=8'], 'ok'],
    [['sp=16', 'spcheck=1'], 'ok'],
    [['sp=8', 'spcheck=1'], 'trap: SP alignment fault'],
  ])('checks SP with %j', (assignments, ending) => {
    expect(processor(assignments).ending('CheckSPAlignment();')).toBe(ending);
  });

  it('is little-endian, and ignores the top byte of a user address', () => {
    const { evaluate, machine } = processor(['mem[0x1000]=0102030405']);
    expect(evaluate(`Mem[${at(0x5a00000000001001n)}, 4, ${ACCESS}]`)).toBe(0x05040302n);
    evaluate(`Mem[AddressAdd(${at(0x1002)}, -1, ${ACCESS}), 2, ${ACCESS}] = 0xaabb;`);
    expect([...machine.readMemory(0x1000, 4)]).toEqual([1, 0xbb, 0xaa, 4]);
    expect(evaluate(`MemNF[${at(0x1003)}, 2, ${ACCESS}]`)).toEqual([0x0504n, false]);
  });

  it.each([
    [8, [], 'ok'],
    [4, [], 'ok'],
    [9, [], 'trap: alignment fault'],
    [4, ['LSE2'], 'trap: alignment fault'],
    [8, ['LSE2'], 'ok'],
  ])('an ordered access of 8 bytes at %i, without %j, ends in %s', (address, without, expected) => {
    const { ending } = processor([], { without });
    expect(ending(`Mem[${at(address)}, 8, ${ORDERED}]`)).toBe(expected);
    expect(ending(`Mem[${at(address)}, 8, ${ORDERED}] = Zeros(64);`)).toBe(expected);
    expect(ending(`Mem[${at(address)}, 8, ${ACCESS}]`)).toBe('ok');
  });

  // Memory holds 0xbc00, which is -1.0 as a half; the operand is 0x4001.
  it.each(
    Object.entries({
      ADD: 0xfc01,
      BIC: 0xbc00,
      EOR: 0xfc01,
      ORR: 0xfc01,
      SMAX: 0x4001,
      SMIN: 0xbc00,
      UMAX: 0xbc00,
      UMIN: 0x4001,
      SWP: 0x4001,
      CAS: 0xbc00,
      FPADD: 0x3c02,
      FPMAX: 0x4001,
      FPMIN: 0xbc00,
      FPMAXNM: 0x4001,
      FPMINNM: 0xbc00,
      BFADD: 0x4000,
      BFMAX: 0x4001,
      BFMIN: 0xbc00,
      BFMAXNM: 0x4001,
      BFMINNM: 0xbc00,
    }),
  )('an atomic %s gives the old value and stores %i, with no flag', (op, stored) => {
    const { evaluate } = processor(['mem[0]=00bc']);
    const access = `CreateAccDescAtomicOp(MemAtomicOp_${op}, FALSE, FALSE, TRUE)`;
    expect(evaluate(`MemAtomic(${at(0)}, 0x0000, 0x4001, ${access})`)).toBe(0xbc00n);
    expect(evaluate(`(Mem[${at(0)}, 2, ${ACCESS}], FPSR)`)).toEqual([BigInt(stored), 0n]);
  });

  it.each([
    ['BIC', '0x0ff0', 0xf00fn, []],
    ['EOR', '0x0ff0', 0xf00fn, []],
    ['ORR', '0x0ff0', 0xffffn, []],
    ['CAS', '0x1234', 0x1234n, []],
    ['FPMAX', '0x3c00', 0x7e00n, ['fpcr.ah=1']],
    ['FPMAXNM', '0x3c00', 0x3c00n, []],
  ])('an atomic %s of %s on all ones stores %s', (op, operand, stored, controls) => {
    const { evaluate } = processor(['mem[0]=ffff', ...controls]);
    evaluate(`MemAtomic(${at(0)}, 0xffff, ${operand}, CreateAccDescAtomicOp(MemAtomicOp_${op}, FALSE, FALSE, TRUE))`);
    expect(evaluate(`Mem[${at(0)}, 2, ${ACCESS}]`)).toBe(stored);
  });
});

describe('copying and setting', () => {
  const copy = (fields) =>
    `CPYParams copy; copy.cpysize = 16; copy.nzcv = '0010'; copy.stage = MOPSStage_Main; ${fields};`;

  it.each([
    [0x100, true],
    [0x101, false],
    [0x10f, false],
    [0x110, true],
  ])('goes forward from 0x100 to %i: %s', (to, isForward) => {
    const text = `${copy(`copy.fromaddress = ${at(0x100)}; copy.toaddress = ${at(to)}`)} IsMemCpyForward(copy)`;
    expect(processor().evaluate(text)).toBe(isForward);
  });

  it.each([
    ['copy.n = 0', 'ok'],
    ["copy.nzcv = '0000'", 'trap'],
    ['copy.cpysize = -1', 'trap'],
    ['copy.stage = MOPSStage_Epilogue', 'trap'],
    ['copy.stage = MOPSStage_Epilogue; copy.cpysize = 0', 'ok'],
  ])('a later stage with %s ends in %s', (fields, status) =>
    expect(processor().ending(`${copy(fields)} CheckMemCpyParams(copy, '0000');`)).toMatch(status),
  );

  it.each([
    ['1, 2, 3', 'ok'],
    ...['1, 1, 3', '1, 2, 1', '1, 2, 2', '31, 2, 3', '1, 31, 3', '1, 2, 31'].map((registers) => [
      registers,
      'undefined',
    ]),
  ])('a copy with the registers %s is %s', (registers, status) =>
    expect(processor().ending(`CheckCPYConstrainedUnpredictable(${registers});`)).toBe(status),
  );

  it('moves and fills bytes', () => {
    const { evaluate, machine } = processor(['mem[0]=0102']);
    const access = 'CreateAccDescMOPS(MemOp_STORE, FALSE, FALSE)';
    evaluate(`MemCpyBytes(${at(2)}, ${at(0)}, TRUE, 2, ${access}, ${access})`);
    evaluate(`MemSetBytes(${at(4)}, 0x07, 2, ${access})`);
    expect([...machine.readMemory(0, 7)]).toEqual([1, 2, 1, 2, 7, 7, 0]);
  });
});
