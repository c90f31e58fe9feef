// In a program, the host's floating point stands in for the library's wherever it gives the same result and flags.
// These checks run it on a table of operands, in a made-up instruction set.

import { expect } from 'vitest';
import { emulate, Machine } from '../../src/index.js';
import { asl, scratch } from '../support/cli.js';
import { DATA, executable, toyInstructionSet } from '../support/toy-program.js';
import { watchingWasm } from '../support/wasm.js';

const rounded = (mode) => `FPRoundInt(a, FPCR, FPRounding_${mode}, TRUE)`;
/** The ASL of each operation, and an opcode of WebAssembly that it should use for singles and for doubles. */
const OPERATIONS = {
  add: ['FPAdd(a, b, FPCR)', 0x92, 0xa0],
  subtract: ['FPSub(a, b, FPCR)', 0x93, 0xa1],
  multiply: ['FPMul(a, b, FPCR)', 0x94, 0xa2],
  divide: ['FPDiv(a, b, FPCR)', 0x95, 0xa3],
  multiplyAdd: ['FPMulAdd(c, a, b, FPCR)', 0x94, 0xa2],
  newtonStep: ['FPRSqrtStepFused(a, b, FPCR)', 0x94, 0xa2],
  maximum: ['FPMaxNum(a, b, FPCR)', 0x97, 0xa5],
  compare: ['FPCompare(a, b, TRUE, FPCR)', 0x5d, 0x63],
  root: ['FPSqrt(a, FPCR)', 0x91, 0x9f],
  convert: ['FPConvert(a, FPCR, 96 - width)', 0xbb, 0xb6],
  toEven: [rounded('TIEEVEN'), 0x90, 0x9e],
  tiesAway: [rounded('TIEAWAY'), 0x8f, 0x9d],
  toSigned: ['FPToFixed(a, 0, FALSE, FPCR, FPRounding_ZERO, 32)', 0x8f, 0x9d],
  toUnsigned: ['FPToFixed(a, 1, TRUE, FPCR, FPRounding_NEGINF, 64)', 0x8e, 0x9c],
  fromSigned: ['FixedToFP(a, 0, FALSE, FPCR, FPRounding_TIEEVEN, width)', 0xb4, 0xb9],
};

/** A row of the program's table has three operands, FPSR and FPCR. The result replaces the first, and FPSR is updated. */
const ROW_BYTES = 32;
const cell = (offset, size) => `Mem[X[1, 64] + ${offset}, ${size}, AccType_NORMAL]`;
const { text, spec, encode } = await toyInstructionSet({
  start: `X[1, 64] = ${DATA + 8}<63:0>;\nX[2, 64] = Mem[${DATA}<63:0>, 8, AccType_NORMAL];\nFPCR = ZeroExtend(${cell(28, 4)}, 64);`,
  load: `for i = 0 to 2\n    V[i + 1, 64] = ${cell('8 * i', 8)};\nFPSR = ZeroExtend(${cell(24, 4)}, 64);`,
  store: `${cell(0, 8)} = V[0, 64];\n${cell(24, 4)} = FPSR<31:0>;`,
  next: `X[1, 64] = X[1, 64] + ${ROW_BYTES};\nif X[1, 64] != X[2, 64] then BranchTo(PC64 - 12, BranchType_DIR, TRUE);`,
  stop: 'UNDEFINED;',
  ...Object.fromEntries(
    Object.entries(OPERATIONS).flatMap(([name, [call]]) =>
      [32, 64].map((width) => [
        `${name}${width}`,
        `constant integer width = ${width};
constant bits(width) a = V[1, width];
constant bits(width) b = V[2, width];
constant bits(width) c = V[3, width];
V[0, 64] = ZeroExtend(${call}, 64);`,
      ]),
    ),
  ),
});

function programFor(name, rows) {
  const table = Buffer.alloc(8 + rows.length * ROW_BYTES);
  table.writeUInt32LE(DATA + table.length);
  for (const [index, { operands, fpsr, fpcr = 0 }] of rows.entries()) {
    const row = table.subarray(8 + index * ROW_BYTES);
    for (const [at, operand] of operands.entries()) row.writeBigUInt64LE(operand, 8 * at);
    row.writeUInt32LE(fpsr, 24);
    row.writeUInt32LE(fpcr, 28);
  }
  const opcodes = ['start', 'load', name, 'store', 'next', 'stop'].map((each) => encode(each));
  return executable(opcodes, table);
}

const describeRow = ({ operands, fpsr }, result, flags) => {
  const hex = (...values) => values.map((value) => value.toString(16)).join(' ');
  return `${hex(...operands, fpsr)} gives ${hex(result, flags)}`;
};

/** Runs the rows as a compiled program, holds each result to the interpreter's, and gives the share that regions did. */
function compare(name, rows) {
  const { machine, stop, stepped, instructions } = emulate(spec, programFor(name, rows), { engine: 'compiled' });
  expect([stop.reason, instructions], stop.message).toEqual(['undefined', 1 + 4 * rows.length]);
  const table = Buffer.from(machine.readMemory(BigInt(DATA + 8), rows.length * ROW_BYTES));
  const reference = new Machine(spec, { engine: 'interp' });
  reference.set('fpcr', rows[0].fpcr ?? 0);
  const expected = rows.map((row) => {
    for (const [at, operand] of row.operands.entries()) reference.set(`d${at + 1}`, operand);
    reference.set('fpsr', row.fpsr);
    reference.execute(encode(name));
    return describeRow(row, reference.get('d0'), reference.get('fpsr'));
  });
  const actual = rows.map((row, index) =>
    describeRow(row, table.readBigUInt64LE(index * ROW_BYTES), table.readUInt32LE(index * ROW_BYTES + 24)),
  );
  expect(actual).toEqual(expected);
  return 1 - stepped / instructions;
}

const [INEXACT, UNDERFLOW, OVERFLOW] = [0x10, 0x08, 0x04];

/** Operands at the edges of a format, for an operation that takes `count` of them. */
function edgeOperands(width, count) {
  const [Floats, Words, fraction] =
    width === 32 ? [Float32Array, Uint32Array, 23n] : [Float64Array, BigUint64Array, 52n];
  const bits = (number) => BigInt(new Words(Floats.of(number).buffer)[0]);
  const numberOf = (word) => new Floats(Words.of(width === 32 ? Number(word) : word).buffer)[0];
  const [sign, infinity, leastNormal] = [bits(-0), bits(Number.POSITIVE_INFINITY), 1n << fraction];
  const nans = [infinity + 1n, sign + infinity + leastNormal / 2n + 5n];
  const values = [
    ...[0n, sign, 1n, leastNormal, infinity - 1n, infinity, sign + infinity, ...nans],
    ...[bits(1) - 1n, bits(1) + 1n, bits(-1), bits(3), bits(1 / 3), bits(2 ** -Number(fraction + 1n))],
  ];
  if (count === 1) {
    const limits = [0.5, 1.5, 2.5, 4, 2 ** -126, 2 ** 23, 2 ** 31, 2 ** 52, 2 ** 63, 2 ** 127 * (2 - 2 ** -23)].map(
      bits,
    );
    return [...values, ...limits.flatMap((x) => [x - 1n, x, x + 1n, sign + x, sign + x + 1n])].map((a) => [a]);
  }
  const pairs = values.flatMap((a) => values.map((b) => [a, b]));
  if (count === 2) return pairs;
  // An addend that cancels the rounded product leaves only what a second rounding would lose.
  const addends = (a, b, index) => [bits(-numberOf(a) * numberOf(b)), values[(index + (index >> 4)) % values.length]];
  return pairs.flatMap(([a, b], index) => addends(a, b, index).map((c) => [a, b, c]));
}

function edgeRows(name, width) {
  const count = OPERATIONS[name][0].match(/\b[abc]\b/g).length;
  const flagSets = [0, INEXACT | UNDERFLOW | OVERFLOW, INEXACT];
  return flagSets.flatMap((fpsr) => edgeOperands(width, count).map((operands) => ({ operands, fpsr })));
}

export const OPERATION_NAMES = Object.keys(OPERATIONS);

export function expectHostToAgree(name, width) {
  const { result: compiledShare, opcodes } = watchingWasm(() => compare(name + width, edgeRows(name, width)));
  expect([...opcodes]).toContain(OPERATIONS[name][width / 32]);
  // The rest are handed to the ASL, as they have a NaN or raise a new flag.
  expect(compiledShare).toBeGreaterThan(0.2);
}

export function expectControlToBeObeyed(fpcr, width) {
  const rows = edgeOperands(width, 2).map((operands) => ({ operands, fpsr: INEXACT | UNDERFLOW | OVERFLOW, fpcr }));
  compare(`multiply${width}`, rows);
}

/** Only the command turns on relaxed SIMD, without which Node 20 has no fused multiply-add. */
export function expectCommandToFuse(width) {
  const at = scratch({ 'toy.asl': text, program: programFor(`multiplyAdd${width}`, edgeRows('multiplyAdd', width)) });
  const { status, stderr } = asl([
    'emulate',
    '--spec',
    at('toy.asl'),
    '--engine',
    'compiled',
    '--lockstep',
    at('program'),
  ]);
  expect([status, stderr]).toEqual([132, expect.stringContaining('UNDEFINED')]);
}
