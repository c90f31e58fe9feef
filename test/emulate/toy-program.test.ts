// A program in a made-up instruction set, so that regions are tested with neither Arm's pages nor a cross compiler.

import { expect, test } from 'vitest';
import { emulate } from '../../src/index.js';
import { executable, toyInstructionSet } from '../support/toy-program.js';

const OPERATIONS = {
  power: 'X[d, 64] = LSL(Zeros(64) + 1, m);',
  accumulate: 'X[d, 64] = X[d, 64] + X[n, 64];',
  swap: `constant bits(64) address = SP[64] - 8;
constant bits(64) old = Mem[address, 8, AccType_NORMAL];
Mem[address, 8, AccType_NORMAL] = X[n, 64];
X[d, 64] = old;`,
  decrement: "X[d, 64] = X[n, 64] - 1;\nPSTATE.Z = if X[d, 64] == Zeros(64) then '1' else '0';",
  back: "if PSTATE.Z == '0' then BranchTo(PC64 - 4 * m, BranchType_DIR, TRUE);",
  stop: 'UNDEFINED;',
};
const { spec, encode } = await toyInstructionSet(OPERATIONS);

const PASSES = 4096n;
const program = executable([
  encode('power', 1, 0, 12),
  encode('accumulate', 2, 1),
  encode('swap', 3, 1),
  encode('accumulate', 4, 3),
  encode('decrement', 1, 1),
  encode('back', 0, 0, 4),
  encode('stop'),
]);

test.each([{}, { stats: true }, { lockstep: true }, { engine: 'interp' }])('a loop runs with %j', (options) => {
  const { machine, stop, instructions, stepped, pages } = emulate(spec, program, options);
  const sum = (PASSES * (PASSES + 1n)) / 2n;
  expect(['x1', 'x2', 'x3', 'x4', 'nzcv.z'].map((name) => machine.get(name))).toEqual([0n, sum, 2n, sum - 1n, 1n]);
  expect([stop.reason, instructions]).toEqual(['undefined', 1 + 5 * Number(PASSES)]);
  if (!options.engine) expect(stepped).toBeLessThan(instructions / 10);
  expect(pages?.[0]).toEqual(options.stats && ['accumulate', 2 * Number(PASSES)]);
});

test('the limit on instructions is exact inside a compiled loop', () => {
  const { machine, stop, instructions } = emulate(spec, program, { maxInstructions: 1 + 5 * 3000 });
  expect([stop.reason, instructions, machine.get('x1')]).toEqual(['limit', 15_001, PASSES - 3000n]);
});
