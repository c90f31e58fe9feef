import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { loadSpec, Machine, Tracer } from '../../src/index.js';
import { asl, CLI, instructionFile, SPARE, SPARE_OPCODE } from '../support/cli.js';
import { BothEngines, specOf } from './support.js';

/** sqrdmulh v0.8h, v1.8h, v2.8h and sqrdmulh z0.h, z1.h, z2.h */
const ADVSIMD = 0x6e62b420;
const SVE = 0x04627420;
const OPCODE = `0x${SPARE_OPCODE.toString(16)}`;

const bundled = await loadSpec();

async function enginesFor(operation, { declarations = '', ...options } = {}) {
  return new BothEngines(await specOf(`${declarations}\n${instructionFile('probe', SPARE, operation)}`), options);
}

function repeat(machine, opcode, count) {
  for (let done = 0; done < count; done++) expect(machine.execute(opcode).status).toBe('ok');
}

describe('choosing an engine', () => {
  test('auto interprets an opcode seen once, and compiles one that runs often', () => {
    const machine = new Machine(bundled);
    repeat(machine, ADVSIMD, 1);
    expect(machine.compiler.compilations).toBe(0);
    repeat(machine, ADVSIMD, 999);
    expect(machine.compiler.compilations).toBe(1);
    expect(machine.interpretedRuns).toBeLessThan(500);
    expect(machine.get('pc')).toBe(4000n);
  });

  test('interp compiles nothing', () => {
    const machine = new Machine(bundled, { engine: 'interp' });
    repeat(machine, ADVSIMD, 500);
    expect(machine.interpretedRuns).toBe(500);
  });

  test('opcodes that differ only in register numbers share code', () => {
    const machine = new Machine(bundled, { engine: 'compiled' });
    for (let registers = 0; registers < 2 ** 15; registers += 7) {
      machine.execute((0x6e60b400 | ((registers >> 10) << 16) | (registers & 0x3ff)) >>> 0);
    }
    expect([machine.compiler.compilations, machine.interpretedRuns]).toEqual([1, 0]);
  });

  test('an observer is served by the interpreter', () => {
    const machine = new Machine(bundled, { engine: 'compiled' });
    repeat(machine, ADVSIMD, 2);
    const observer = new Tracer(() => true);
    machine.execute(ADVSIMD, { observer });
    expect(observer.steps.length).toBeGreaterThan(8);
  });

  test('an unknown engine is refused', () => {
    expect(() => new Machine(bundled, { engine: 'jit' })).toThrow(/interp, compiled, auto/);
    const { status, stderr } = asl(['run', '0x6e62b420', '--engine', 'jit']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('interp, compiled, auto')]);
  });

  test.each(['--jitless', '--disallow-code-generation-from-strings'])('node %s gives the same answer', (flag) => {
    const input = '{"opcode":"0x6e62b420","state":{"z1":"0x8000","z2":"0x8000"}}\n';
    const { stdout } = spawnSync(process.execPath, [flag, CLI, 'batch', '--engine', 'compiled'], { input });
    expect(JSON.parse(stdout).changed).toEqual({ z0: '0x00000000000000000000000000007fff', fpsr: '0x08000000' });
  });
});

describe('code is used only where it applies', () => {
  test('across vector lengths and streaming mode', () => {
    const both = new BothEngines(bundled);
    for (const _ of [1, 2]) {
      for (const [vl, svl, svcr] of [
        [128, 512, 0],
        [128, 512, 1],
        [512, 128, 1],
        [512, 128, 0],
        [256, 256, 3],
      ]) {
        const lanes = `0x${'8123'.repeat((svcr & 1 ? svl : vl) / 16)}`;
        both.answer({ opcode: `0x${SVE.toString(16)}`, vl, svl, state: { svcr: `0x${svcr}`, z1: lanes, z2: lanes } });
      }
    }
    expect(both.compiled).toBe(10);
  });

  test('with a feature off or a unit disabled', () => {
    const statusWith = (options) => new Machine(bundled, { engine: 'compiled', ...options }).execute(SVE).status;
    expect([statusWith({ without: ['SVE2', 'SME'] }), statusWith({ disable: ['SVE'] })]).toEqual(['undefined', 'trap']);
  });

  test('after other definitions are loaded', async () => {
    const [first, second] = await Promise.all(
      [1, 2].map((value) => specOf(instructionFile('probe', SPARE, `X[d, 64] = ${value}<63:0>;`))),
    );
    const machine = new Machine(first, { engine: 'compiled' });
    repeat(machine, SPARE_OPCODE, 2);
    machine.useSpec(second);
    repeat(machine, SPARE_OPCODE, 1);
    expect(machine.get('x0')).toBe(2n);
  });

  test('when there are more variants than are kept', async () => {
    const machine = new Machine(
      await specOf(instructionFile('probe', SPARE, 'X[0, 64] = ZeroExtend(Ones(d + n) : Zeros(m DIV 16), 64);')),
      { engine: 'compiled' },
    );
    for (const _ of [1, 2]) {
      for (let fields = 0; fields < 2100; fields++) {
        machine.execute(0x03e00000 | ((fields >> 10) << 16) | (fields & 0x3ff));
        expect(machine.get('x0')).toBe((1n << BigInt((fields & 31) + ((fields >> 5) & 31))) - 1n);
      }
    }
    expect(machine.compiler.compilations).toBeGreaterThan(4000);
  });
});

describe('what compiled code hands over', () => {
  test.each([
    ['UNDEFINED;', 'undefined'],
    ['assert FALSE;', 'error'],
    ['X[3, 64] = Ones(UInt(X[n, 2]));', 'error'],
    ['X[3, 64] = (1 DIV (UInt(X[n, 64]) - 1))<63:0>;', 'error'],
    ['X[3, 64] = bits(64) UNKNOWN;', 'ok'],
    ['NoSuchFunction();', 'error'],
    ['_Trap("x");', 'trap'],
    ['EndOfInstruction();', 'ok'],
  ])('%s after a write, on one path only', async (statement, status) => {
    const both = await enginesFor(
      `X[d, 64] = X[d, 64] + 1;\nMem[X[m, 64], 1, AccType_NORMAL] = Ones(8);\nif X[n, 1] == '1' then ${statement}`,
    );
    const statuses = ['0x0', '0x1', '0x0'].map((x1) => both.answer({ opcode: OPCODE, state: { x1 } }).status);
    expect(statuses).toEqual(['ok', status, 'ok']);
    expect(both.compiled).toBe(2);
  });

  test('an instruction with a global variable is declined, and keeps its count', async () => {
    const operation = 'Count = Count + 1;\nX[d, 64] = Count<63:0>;';
    const spec = await specOf(`integer Count = 0;\n${instructionFile('probe', SPARE, operation)}`);
    const machine = new Machine(spec, { engine: 'compiled' });
    repeat(machine, SPARE_OPCODE, 3);
    expect(machine.get('x0')).toBe(3n);
    expect(machine.compiler.whyDeclined(spec.program(machine.lastEncoding), SPARE_OPCODE)).toMatch(/global variable/);
  });

  test('a register written twice is undone to its first value', async () => {
    const spec = await specOf(instructionFile('probe', SPARE, 'X[d, 64] = Ones(64);\nX[n, 64] = X[d, 64] - 1;'));
    const machine = new Machine(spec, { engine: 'compiled' });
    machine.set('x0', 5);
    machine.execute(0x03e00000);
    expect([machine.get('x0'), machine.interpretedRuns]).toEqual([2n ** 64n - 2n, 0]);
    machine.state.rollBack();
    expect([machine.get('x0'), machine.get('pc')]).toEqual([5n, 0n]);
  });

  test.each([
    'while TRUE do\n    X[d, 64] = X[d, 64] + 1;',
    'for i = 0 to UInt(X[n, 64])\n    X[d, 64] = X[d, 64] + 1;',
    'X[d, 64] = Deeper(UInt(X[n, 64]))<63:0>;',
  ])('the limits hold in %j', async (operation) => {
    const declarations = 'integer Deeper(integer x)\n    return if x == 0 then 0 else Deeper(x - 1) + Deeper(x - 1);';
    const both = await enginesFor(operation, { declarations, maxSteps: 300_000 });
    expect(both.answer({ opcode: OPCODE, state: { x1: '0xffffffff' } }).message).toMatch(/limit of/);
  });

  test('an instruction stops at the same step limit on both engines', async () => {
    const spec = await specOf(instructionFile('probe', SPARE, 'for i = 1 to 20\n    X[d, 64] = X[d, 64] + i;'));
    const results = Array.from({ length: 18 }, (_, exponent) => {
      const both = new BothEngines(spec, { maxSteps: 2 ** (exponent + 1) });
      return `${both.answer({ opcode: OPCODE }).status} ${both.compiled}`;
    });
    expect([...new Set(results)]).toEqual(['error 0', 'ok 0', 'ok 1']);
  });
});

test('names and strings are only data', async () => {
  const both = await enginesFor(
    `integer constructor = UInt(X[n, 64]);
string __proto__ = if constructor == 1 then "'); process.exit(3); //" else "\${globalThis}";
X[d, 64] = if __proto__ == "\${globalThis}" then hasOwnProperty(constructor)<63:0> else Ones(64);`,
    { declarations: 'integer hasOwnProperty(integer toString)\n    return toString + 1;' },
  );
  const results = ['0x1', '0x2'].map((x1) => both.answer({ opcode: OPCODE, state: { x1 } }).changed.x0);
  expect([...results, both.compiled]).toEqual(['0xffffffffffffffff', '0x0000000000000003', 2]);
});

test('ASL1 is compiled too', async () => {
  const spec = await specOf(`type Halves of record { high: integer, low: bits(8) };

__instruction probe
    __encoding probe_only
        __instruction_set A64
        __field Rd 0 +: 5
        __opcode '${SPARE}'
        __guard TRUE
        __decode
            let d : integer = UInt(Rd);
    __execute
        let x : bits(64) = X{64}(1);
        var spare : Halves;
        let halves = Halves { high = SInt(x) DIV 3, low = x[7:0] };
        let both = (halves.high + spare.high, halves.low);
        var result : bits(64) = both.item0[63:0];
        result[0 +: 4, UInt(x[15:14]) + 8 +: 4] = both.item1;
        X{64}(d) = result;
`);
  const both = new BothEngines(spec);
  const answers = ['0x3', '0xfffffffffffffffd', '0xc003', '0x4'].map((x1) =>
    both.answer({ opcode: OPCODE, state: { x1 } }),
  );
  expect(answers.map(({ status, message }) => message ?? status)).toEqual([
    'ok',
    'ok',
    'ok',
    expect.stringContaining('remainder'),
  ]);
  expect(both.compiled).toBe(3);
});
