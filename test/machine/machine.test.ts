import { describe, expect, test } from 'vitest';
import { AslError, CaseRunner, loadSpec, Machine, Session } from '../../src/index.js';
import { instructionFile, SPARE, SPARE_OPCODE, scratch } from '../support/cli.js';

const SQRDMULH_8H = 0x6e62b420;
const SQRDMULH_Z = 0x04627420;
const bundled = await loadSpec();

async function specOf(operation, declarations = '') {
  return loadSpec([scratch({ 'mine.asl': declarations + instructionFile('mine', SPARE, operation) })()]);
}

test('a write to V zeroes the rest of Z, and QC sticks', () => {
  const machine = new Machine(bundled, { vl: 256 });
  machine.set('z0', 2n ** 256n - 1n);
  machine.setLanes('v1.8h', [-32768, 100]);
  machine.setLanes('v2.8h', [-32768, 16384]);
  expect(machine.execute(SQRDMULH_8H)).toMatchObject({ status: 'ok', encoding: 'SQRDMULH_asimdsame_only' });
  expect([machine.get('z0'), machine.get('fpsr.qc'), machine.get('pc')]).toEqual([0x00327fffn, 1n, 4n]);
  machine.set('z1', 0);
  machine.execute(SQRDMULH_8H);
  expect(machine.get('FPSR')).toBe(0x08000000n);
});

test('an encoding runs by name', () => {
  const machine = new Machine(bundled);
  machine.setLanes('z1.s', [-(2 ** 31), 7]);
  machine.executeFields('sqrdmulh_z_zz', { size: 2, Zn: 1, Zm: 1, Zd: 3 });
  expect(machine.getLanes('z3.s', { signed: true })).toEqual([2n ** 31n - 1n, 0n, 0n, 0n]);
  expect(machine.get('fpsr')).toBe(0n);
});

test.each([
  [{ without: ['SVE2', 'sme'] }, SQRDMULH_Z, 'undefined'],
  [{ without: ['FEAT_SVE', 'SME'] }, SQRDMULH_Z, 'undefined'],
  [{ without: ['SVE2'] }, SQRDMULH_Z, 'ok'],
  [{ disable: ['SVE'] }, SQRDMULH_Z, 'trap'],
  [{ disable: ['sve'] }, SQRDMULH_8H, 'ok'],
  [{ disable: ['FP'] }, SQRDMULH_8H, 'trap'],
  [{}, 0xd503201f, 'unsupported'],
])('%j with %i gives %s', (options, opcode, status) => {
  expect(new Machine(bundled, options).execute(opcode).status).toBe(status);
});

test.each([
  [() => new Machine(bundled, { vl: 384 }), 'vl must be one of'],
  [() => new Machine(bundled, { without: ['SVE22'] }), "did you mean 'SVE2'"],
  [() => new Machine(bundled).set('z1', 2n ** 128n), 'does not fit'],
  [() => new Machine(bundled).set('nzcv', 0b1010), 'bits 31 to 28'],
  [() => new Machine(bundled).get('x31'), 'unknown register'],
  [() => new Machine(bundled).execute(2 ** 32), '32-bit'],
  [() => new Machine(bundled).executeFields('sqrdmulh_z_zz', { size: 4 }), 'takes 0 to 3'],
])('misuse throws an AslError: %#', (misuse, message) => {
  expect(misuse).toThrow(AslError);
  expect(misuse).toThrow(message);
});

test.each([
  ['UNDEFINED;', 'undefined'],
  ['AArch64.CallSupervisor(Zeros(16));', 'trap'],
  ['assert FALSE;', 'error'],
  ['Missing();', 'error'],
])('an instruction that ends in %s leaves the state as it was', async (ending, status) => {
  const machine = new Machine(
    await specOf(`X[d, 64] = Ones(64);\nMem[Zeros(64), 1, AccType_NORMAL] = Ones(8);\n${ending}`),
  );
  machine.writeMemory(0, [5]);
  expect(machine.execute(SPARE_OPCODE).status).toBe(status);
  expect([machine.get('x0'), machine.get('pc'), machine.readMemory(0, 1)[0]]).toEqual([0n, 0n, 5]);
});

test("a file's own helpers serve it, whatever other files declare", async () => {
  const file = (name, opcode, value) =>
    `integer Pick()\n    return ${value};\n\n${instructionFile(name, opcode, 'X[d, 64] = Pick()<63:0>;')}`;
  const folder = scratch({
    'a.asl': file('a', SPARE, 1),
    'b.asl': file('b', SPARE.replace(' 000000x', ' 000001x'), 2),
  });
  const machine = new Machine(await loadSpec([folder()]));
  expect([SPARE_OPCODE, SPARE_OPCODE | 0x400].map((opcode) => machine.execute(opcode) && machine.get('x0'))).toEqual([
    1n,
    2n,
  ]);
});

test('a result with bits never assigned is an error that names the variable', async () => {
  const machine = new Machine(await specOf('bits(128) result;\nElem[result, 0, 64] = Ones(64);\nV[d, 128] = result;'));
  expect(machine.execute(SPARE_OPCODE).message).toMatch(
    /mine\.asl:\d+:\d+: error: this uses bits of 'result' that were never assigned/,
  );
});

test('a session keeps its variables and functions, but nothing of a piece that failed', () => {
  const session = new Session(new Machine(bundled));
  session.evaluate('integer Next(integer x)\n    return x + 1;');
  session.evaluate('integer count = 1;');
  expect(session.evaluate('count = 5; X[0, 64] = Ones(64); assert FALSE;').status).toBe('error');
  expect(session.evaluate("(Next(count), X[0, 4], 0.5, '10')").value).toEqual([
    2n,
    { width: 4, value: 0n },
    { numerator: 1n, denominator: 2n },
    { width: 2, value: 2n },
  ]);
});

describe('cases', () => {
  const runner = new CaseRunner(bundled);

  test('are independent, and carry their id', () => {
    const request = { opcode: '0x6e62b420', state: { v1: '0x8000', z2: '0x8000' }, id: [1] };
    const changed = { z0: '0x00000000000000000000000000007fff', fpsr: '0x08000000' };
    expect(runner.answer(request)).toMatchObject({ status: 'ok', changed, id: [1] });
    expect(runner.answer({ opcode: '0x6e62b420' }).changed).toEqual({});
  });

  test.each([
    [[], 'JSON object'],
    [{}, 'no opcode'],
    [{ opcode: 1852027936 }, '0x hex string'],
    [{ opcode: '0x16e62b420' }, '32 bits'],
    [{ opcode: '0x0', vl: 192 }, 'vl must be'],
    [{ opcode: '0x0', state: { z32: '0x1' } }, 'unknown register'],
    [{ opcode: '0x0', state: { p0: '0x10000' } }, '16 bits'],
    [{ opcode: '0x0', state: { z1: '0x1', v1: '0x2' } }, 'twice'],
    [{ opcode: '0x0', state: { mem: { '0x10': '1' } } }, 'pairs of hex digits'],
  ])('%j is answered with an error', (request, message) => {
    expect(runner.answer(request)).toMatchObject({ status: 'error', message: expect.stringContaining(message) });
  });

  test('say which bits are UNKNOWN', async () => {
    const unknown = new CaseRunner(await specOf('X[d, 64] = Ones(56) : bits(8) UNKNOWN;'));
    expect(unknown.answer({ opcode: '0x03e20020' })).toMatchObject({
      changed: { x0: '0xffffffffffffff00' },
      unknown: { x0: '0x00000000000000ff' },
    });
  });
});
