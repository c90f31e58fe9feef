import { expect } from 'vitest';
import { Random } from '../../src/runtime/random.js';
import { instructionFile } from '../support/cli.js';
import { edgeValue, RANDOM_TYPES, randomProgram } from './random-program.js';
import { specOf } from './support.js';

const GROUP = 50;

/** The first seed of each group. For a longer search, set FIRST_PROGRAM=1000 PROGRAMS=5000. */
export function groupsOf(usualCount) {
  const [first, count] = [Number(process.env.FIRST_PROGRAM ?? 0), Number(process.env.PROGRAMS ?? usualCount)];
  return Array.from({ length: count / GROUP }, (_, index) => first + index * GROUP);
}

function randomState(random) {
  const word = () => (BigInt(random.word()) << 32n) | BigInt(random.word());
  const hex = (width) => {
    const value = random.oneIn(3) ? (word() << 64n) | word() : edgeValue(random);
    return `0x${BigInt.asUintN(width, value).toString(16)}`;
  };
  const registers = [0, 1, 2, 3].flatMap((number) => [
    [`x${number}`, hex(64)],
    [`z${number}`, hex(128)],
  ]);
  const bytes = () => word().toString(16).padStart(16, '0');
  const mem = { '0xfffffffffffffffc': bytes(), '0x4': bytes(), '0xfffffffc': bytes() };
  return { ...Object.fromEntries(registers), nzcv: '0x50000000', pc: hex(64), mem };
}

/** A group of random instructions, and so many cases of each, with the text that each case runs. */
export async function randomCases(first, count) {
  const texts = Array.from({ length: GROUP }, (_, index) => {
    const { declarations, operation } = randomProgram(first + index);
    const pattern = `00000011 111xxxxx ${index.toString(2).padStart(6, '0')}xx xxxxxxxx`;
    return `${declarations}\n\n${instructionFile(`random${index}`, pattern, operation)}`;
  });
  const spec = await specOf([RANDOM_TYPES, ...texts].join('\n'));
  const random = new Random(first);
  const cases = texts.flatMap((text, index) => {
    const program = spec.program(spec.catalog.find(`random${index}`)[0]);
    expect([...program.errors, ...program.procedure.failures.map(({ diagnostic }) => diagnostic)]).toEqual([]);
    return Array.from({ length: count }, () => {
      const register = () => random.pick([0, 1, 2, 3, 1, 2, 31]);
      const opcode = 0x03e00000 | (register() << 16) | (index << 10) | (register() << 5) | register();
      return { text, request: { opcode: `0x${opcode.toString(16)}`, vl: 256, state: randomState(random) } };
    });
  });
  return { spec, cases };
}
