// Two small instructions and implementations of them that start at once, for planting faults in.

import { loadSpec } from '../../src/index.js';
import { instructionFile, scratch } from '../support/cli.js';

const SUM = instructionFile(
  'sum',
  '00000011 111xxxxx 000000xx xxxxxxxx',
  'bits(64) total = X[n, 64] + X[m, 64];\nX[d, 64] = total;\nPSTATE.Z = IsZeroBit(total);',
);
const MIX = instructionFile(
  'mix',
  '00000011 110xxxxx 000000xx xxxxxxxx',
  'X[d, 64] = X[n, 64] EOR NOT(X[m, 64]);',
  'if !IsFeatureImplemented(FEAT_LSE) then UNDEFINED;',
);

const folder = scratch({ 'sum.asl': SUM, 'mix.asl': MIX })();
export const small = await loadSpec([folder], { bundled: false });
export const SMALL_FLAGS = ['--spec', folder, '--no-bundled', '--cases', '100'];

/** `mischief` runs before each answer is printed. It sees `request`, `answer`, `count`, `isSum`, `d`, `a` and `b`. */
function programText(mischief = '') {
  return `import { writeFileSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
const hex = (value) => '0x' + BigInt.asUintN(64, value).toString(16);
let count = 0, held = '';
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line), opcode = Number(request.opcode), { state = {} } = request;
  const [d, n, m] = [0, 5, 16].map((low) => (opcode >> low) & 31);
  const [a, b] = [n, m].map((number) => BigInt(state['x' + number] ?? 0));
  const isSum = opcode >>> 21 === 0x1f, result = hex(isSum ? a + b : a ^ ~b);
  let answer = { id: request.id, status: request.describe ? 'unsupported' : 'ok', changed: d < 31 ? { ['x' + d]: result } : {} };
  if (isSum) answer.changed.nzcv = hex((BigInt(state.nzcv ?? 0) & 0xb0000000n) | (result === '0x0' ? 0x40000000n : 0n));
  const flipV = () => (answer.changed.nzcv = hex(BigInt(answer.changed.nzcv ?? state.nzcv ?? 0) ^ 0x10000000n));
  const spoil = (bits) => d < 31 && (answer.changed['x' + d] = hex(BigInt(answer.changed['x' + d]) ^ bits));
  count++;
  ${mischief}
  writeSync(1, JSON.stringify(answer) + '\\n');
}
console.log(held);`;
}

/** What `--against` takes for such a program. */
export function program(mischief = '') {
  return `cmd:exec ${process.execPath} ${scratch({ 'program.mjs': programText(mischief) })('program.mjs')}`;
}

/** The same as a module. `mischief` gets the operands, and gives bits to invert in the result and in the flags. */
export function module(mischief = (_) => ({})) {
  return {
    execute(opcode, cpu) {
      const [d, n, m] = [0, 5, 16].map((low) => (opcode >> low) & 31);
      const [a, b] = [n, m].map((number) => (number < 31 ? cpu.get(`x${number}`) : 0n));
      const isSum = opcode >>> 21 === 0x1f;
      const result = BigInt.asUintN(64, isSum ? a + b : a ^ ~b);
      const { bits = 0n, flags = 0n } = mischief({ isSum, a, b, d, cpu }) ?? {};
      if (d < 31) cpu.set(`x${d}`, result ^ bits);
      const nzcv = isSum ? (cpu.get('nzcv') & 0xb0000000n) | (result === 0n ? 0x40000000n : 0n) : cpu.get('nzcv');
      cpu.set('nzcv', nzcv ^ flags);
    },
  };
}

export const V_FLAG = 0x10000000n;
export const kindsIn = ({ differences }) => differences.map(({ instruction, kind }) => `${instruction}: ${kind}`);
