import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { canRunQemu, runnerCommand } from '../../src/node/diff/runner-target.js';
import { projectPath } from '../support/shared.js';
import { answersOf } from './support.js';

const word = (value) => `0x${value.toString(16).padStart(16, '0')}`;
const ok = (changed) => ({ status: 'ok', changed });
const UNSUPPORTED = { status: 'unsupported' };
const [NOP, ADD_1, STORE_BYTE, LOAD_WORD] = ['0xd503201f', '0x91000400', '0x39000020', '0xb9400022'];

function askOn(cpu, ...requests) {
  const { command, args } = runnerCommand('qemu');
  return answersOf(command, args.with(1, cpu), requests);
}
const ask = (...requests) => askOn('max', ...requests);
const sequence = (state, opcode, ...then) => ({ opcode, then, state });

test("every feature that the runner can state is one of the library's", () => {
  const [code, table, library] = ['runner/features.c', 'runner/hwcaps.def', 'asl/lib/machine/features.asl'].map(
    (path) => readFileSync(projectPath(path), 'utf8'),
  );
  const lists = [...`${code}${table}`.matchAll(/"([A-Z][\w ]+)"/g)];
  const stated = lists.flatMap(([, names]) => names.split(' ').map((name) => `FEAT_${name}`));
  expect(stated.length).toBeGreaterThan(100);
  expect(library.match(/FEAT_\w+/g)).toEqual(expect.arrayContaining(stated));
});

describe.skipIf(!canRunQemu())('the runner', () => {
  test('states the features of the processor that it is on', () => {
    const [newest] = ask({ opcode: NOP, describe: true });
    expect(newest).toMatchObject({ name: expect.stringMatching(/^QEMU \d/), sequences: true });
    expect(newest.features).toEqual(expect.arrayContaining(['SVE2', 'SME', 'MTE2', 'LOR', 'DIT']));
    const [{ features }] = askOn('cortex-a53', { opcode: NOP, describe: true });
    expect(features.join(' ')).toBe('AA64 FP AdvSIMD AES PMULL SHA1 SHA256 CRC32');
  });

  test('refuses state that the processor cannot take', () => {
    const states = [
      { fpcr: '0x80000' },
      { svcr: '0x1' },
      { pstate: '0x1000000' },
      { tpidr2_el0: '0x1' },
      { tags: { '0x10000000': '1' } },
    ];
    const requests = [{ opcode: NOP, vl: 256 }, ...states.map((state) => ({ opcode: NOP, state }))];
    expect(askOn('cortex-a53', ...requests, { opcode: ADD_1 })).toEqual([
      ...requests.map(() => UNSUPPORTED),
      ok({ x0: word(1) }),
    ]);
  });

  test('refuses a streaming length that the processor lacks, wherever it would show', () => {
    const [RDSVL, SMSTART] = ['0x04bf5820', '0xd503477f'];
    const requests = [RDSVL, SMSTART, ADD_1].map((opcode) => ({ opcode, svl: 128 }));
    expect(askOn('max,sme512=on', ...requests, { opcode: RDSVL, svl: 512 })).toEqual([
      UNSUPPORTED,
      UNSUPPORTED,
      ok({ x0: word(1) }),
      ok({ x0: word(64) }),
    ]);
  });

  test('never makes a system call or a semihosting call for a case', () => {
    expect(ask({ opcode: '0xd4000001' }, sequence({}, NOP, '0xd45e0000'))).toEqual([UNSUPPORTED, UNSUPPORTED]);
  });

  test('leaves nothing of one case to the next', () => {
    const state = { x1: '0x10100000' };
    const [SET_DIT, READ_DIT] = ['0xd503415f', '0xd53b42a0'];
    expect(
      ask(
        { opcode: STORE_BYTE, state: { ...state, x0: '0x7', tpidr_el0: '0x1' } },
        { opcode: LOAD_WORD, state },
        { opcode: SET_DIT },
        { opcode: READ_DIT },
      ),
    ).toEqual([ok({ mem: { '0x10100000': '07' } }), ok({}), ok({ pstate: '0x01000000' }), ok({})]);
  });

  test('stores and loads tags', () => {
    const [STG, LDG] = ['0xd9200820', '0xd9600020'];
    const state = { x1: '0x10100010' };
    expect(
      ask(
        { opcode: STG, state: { ...state, x0: '0x500000000000000' } },
        { opcode: LDG, state },
        { opcode: LDG, state: { ...state, tags: { '0x10100000': '39' } } },
      ),
    ).toEqual([ok({ tags: { '0x10100010': '5' } }), ok({}), ok({ x0: word(9n << 56n) })]);
  });

  test('runs sequences, but none that could loop', () => {
    const state = { pc: '0x10400ffc', x1: '0x10100000' };
    const [FORWARD, BACK] = ['0x14000010', '0x17ffffff'];
    expect(
      ask(
        sequence({ x1: state.x1 }, ADD_1, STORE_BYTE, LOAD_WORD),
        sequence(state, ADD_1, FORWARD),
        sequence(state, ADD_1, BACK),
        sequence(state, ADD_1, '0x00000000'),
      ),
    ).toEqual([
      ok({ x0: word(1), x2: word(1), mem: { '0x10100000': '01' } }),
      ok({ x0: word(1), pc: word(0x10401040) }),
      UNSUPPORTED,
      { status: 'undefined' },
    ]);
  });

  test('tells a branch to itself', () => {
    expect(ask({ opcode: '0x14000000', state: { pc: '0x10400ffc' } })).toEqual([ok({ pc: word(0x10400ffc) })]);
  });

  test('runs new code after its arena has filled', () => {
    const adds = Array.from({ length: 300 }, (_, value) => `0x${(0x91000000 + (value << 10)).toString(16)}`);
    const answers = ask(...adds.map((add) => sequence({ x0: '0x1000' }, add, ...Array(255).fill(ADD_1))));
    expect(answers).toEqual(adds.map((_, value) => ok({ x0: word(0x1000 + value + 255) })));
  });
});
