import { expect, test } from 'vitest';
import { Random } from '../../src/runtime/random.js';
import { instructionFile } from '../support/cli.js';
import { edgeValue, RANDOM_TYPES, randomProgram } from './random-program.js';
import { BothEngines, specOf } from './support.js';

/** For a longer search: FIRST_PROGRAM=1000 PROGRAMS=5000 npx vitest run test/compile/random-programs.test.ts */
const FIRST = Number(process.env.FIRST_PROGRAM ?? 0);
const PROGRAMS = Number(process.env.PROGRAMS ?? 500);
const GROUP = 50;
const CASES = 30;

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

const groups = Array.from({ length: PROGRAMS / GROUP }, (_, index) => FIRST + index * GROUP);

test.each(groups)('both engines agree on the random programs from seed %i', async (first) => {
  const texts = Array.from({ length: GROUP }, (_, index) => {
    const { declarations, operation } = randomProgram(first + index);
    const pattern = `00000011 111xxxxx ${index.toString(2).padStart(6, '0')}xx xxxxxxxx`;
    return `${declarations}\n\n${instructionFile(`random${index}`, pattern, operation)}`;
  });
  const spec = await specOf([RANDOM_TYPES, ...texts].join('\n'));
  const both = new BothEngines(spec);
  const random = new Random(first);
  const statuses = new Set();
  for (const [index, text] of texts.entries()) {
    const program = spec.program(spec.catalog.find(`random${index}`)[0]);
    expect([...program.errors, ...program.procedure.failures.map(({ diagnostic }) => diagnostic)]).toEqual([]);
    for (let done = 0; done < CASES; done++) {
      const register = () => random.pick([0, 1, 2, 3, 1, 2, 31]);
      const opcode = 0x03e00000 | (register() << 16) | (index << 10) | (register() << 5) | register();
      statuses.add(
        both.answer({ opcode: `0x${opcode.toString(16)}`, vl: 256, state: randomState(random) }, text).status,
      );
    }
  }
  expect([...statuses]).toEqual(expect.arrayContaining(['ok', 'error']));
  // Agreement would mean nothing if the interpreter had done the work.
  expect(both.compiled).toBeGreaterThan((GROUP * CASES) / 4);
});
