import { describe, expect, it } from 'vitest';
import { loadSpec, Machine, Session } from '../../src/index.js';

const spec = await loadSpec();

function evaluate(text: string, dialect: 'asl0' | 'asl1') {
  const machine = new Machine(spec);
  machine.set('x1', 0x8000_0001_f000_00f3n);
  machine.setLanes('z1.s', [0x3fc00000, 0x40200000, 0xc0600000, 0x40900000]);
  machine.setLanes('z2.s', [0x3e800000, 0x41100000, 0x40e00000, 0xbf800000]);
  machine.set('p1', 0x0111);
  return new Session(machine).evaluate(text, { dialect });
}

describe('a call in the form of the 2025-12 release', () => {
  // Integers that the rule could bind to the wrong parameter differ from one another, so that it would show.
  it.each([
    ['SatQ{8}(300, TRUE)', 'SatQ(300, 8, TRUE)'],
    ['ShiftReg{32}(1, ShiftType_ASR, 4)', 'ShiftReg(1, ShiftType_ASR, 4, 32)'],
    ['ExtendReg{64}(1, ExtendType_SXTB, 2)', 'ExtendReg(1, ExtendType_SXTB, 2, 64)'],
    ['Vpart{64}(2, 1)', 'Vpart[2, 1, 64]'],
    ['Reverse{64}(X{64}(1), 8)', 'Reverse(X[1, 64], 8)'],
    ['Replicate{128}(X{32}(1))', 'Replicate(X[1, 32], 4)'],
    ["DecodeBitMasks{32}('0', '000011', '000001', FALSE)", "DecodeBitMasks('0', '000011', '000001', FALSE, 32)"],
    ['PredicateElement{16}(P{16}(1), 2, 32)', 'PredicateElement(P[1, 16], 2, 32)'],
    ['EncodePredCount{16}(8, 32, 3, FALSE)', 'EncodePredCount(8, 32, 3, FALSE, 16)'],
    ['CounterToPredicate{64}(P{16}(1))', 'CounterToPredicate(P[1, 16], 64)'],
    ['VFPExpandImm{16}(X{8}(1))', 'VFPExpandImm(X[1, 8], 16)'],
    ['FPConvertSVE{64, 32}(V{32}(1), FPCR())', 'FPConvertSVE(V[1, 32], FPCR, 64)'],
    [
      'FPToFixed{64, 32}(V{32}(1), 3, FALSE, FPCR(), FPRounding_ZERO)',
      'FPToFixed(V[1, 32], 3, FALSE, FPCR, FPRounding_ZERO, 64)',
    ],
    ['FPReduce{32, 128}(ReduceOp_FADD, V{128}(1), FPCR())', 'FPReduce(ReduceOp_FADD, V[1, 128], 32, FPCR)'],
    [
      'FPReducePredicated{32, 128, 16}(ReduceOp_FADD, V{128}(1), P{16}(1), Zeros{32}, FPCR())',
      'FPReducePredicated(ReduceOp_FADD, V[1, 128], P[1, 16], Zeros(32), FPCR)',
    ],
    [
      'FPMatMulAdd{128}(V{128}(1), V{128}(2), V{128}(1), 32, FPCR())',
      'FPMatMulAdd(V[1, 128], V[2, 128], V[1, 128], 32, FPCR)',
    ],
  ])('%s means what %s does', (asl1, asl0) => {
    const { status, text } = evaluate(asl0, 'asl0');
    expect(status).toBe('ok');
    expect(evaluate(asl1, 'asl1')).toMatchObject({ status, text });
  });

  it.each([
    [3, 'ok'],
    [1, 'undefined'],
  ])('checks the registers of a memory set, with the size in x%i', (n, status) => {
    const text = `var set : SETParams; set.d = 1; set.s = 31; set.n = ${n}; CheckSETConstrainedUnpredictable(set);`;
    expect(evaluate(text, 'asl1').status).toBe(status);
  });

  it('moves a system register', () => {
    const thread = "'11', '011', '1101', '0000', '010'";
    const text = `AArch64_SysRegWrite(${thread}, 1); AArch64_SysRegRead(${thread}, 2); X{64}(2)`;
    expect(evaluate(text, 'asl1').text).toBe('0x80000001f00000f3');
  });

  it.each(['Read', 'Write'])('refuses to %s a system register of EL1', (access) => {
    expect(evaluate(`AArch64_SysReg${access}('11', '000', '0001', '0000', '000', 1);`, 'asl1').status).toBe(
      'undefined',
    );
  });
});
