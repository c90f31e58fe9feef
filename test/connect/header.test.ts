import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { projectPath } from '../support/shared.js';
import { answersOf, build, hasCompiler } from './support.js';

const word = (value) => `0x${value.toString(16).padStart(16, '0')}`;
const ok = (changed) => ({ status: 'ok', changed });

describe.skipIf(!hasCompiler)('asl-exec.h', () => {
  let probe = '';
  beforeAll(() => {
    const flags = ['-std=c99', '-Wall', '-Wextra', '-pedantic', '-Werror', '-fsanitize=undefined'];
    probe = build('cc', 'test/connect/header-probe.c', ...flags, '-fno-sanitize-recover');
  });
  const ask = (...requests) => answersOf(probe, [], requests);

  test('reports what changed, at the width of each register', () => {
    const state = { z31: `0xA${'0'.repeat(62)}1`, p15: '0x3' };
    expect(
      ask({ opcode: '0x1', state: { x0: '0x1', x30: '0xfff' }, id: [7, '}'] }, { opcode: '0x2', vl: 256, state }),
    ).toEqual([{ ...ok({ x0: word(0x1000) }), id: [7, '}'] }, ok({ z0: state.z31.toLowerCase(), p0: '0x00000003' })]);
  });

  test('starts each case from zeros', () => {
    const full = { x30: '0x1', v31: '0x1', x1: '0x1000', mem: { '0x1000': 'ffffffff' }, tags: { '0x1000': '5' } };
    const plain = [1, 2, 3, 4].map((opcode) => ({ opcode: `0x${opcode}`, state: { x1: '0x1000', x2: '0x2000' } }));
    const answers = ask({ opcode: '0x8', state: full }, { opcode: '0xa' }, ...plain);
    expect(answers.slice(1)).toEqual([{ status: 'trap' }, ok({}), ok({}), ok({}), ok({})]);
  });

  test('ignores bytes beyond the vector length', () => {
    expect(ask({ opcode: '0x8' })).toEqual([ok({ z1: `0x${'f'.repeat(32)}`, p1: '0xffff' })]);
  });

  test('keeps memory and tags, across pages', () => {
    const state = { x1: '0x1ffe', x2: '0x2fff', mem: { '0x1ffe': '01020304' }, tags: { '0x1fe0': '3ab' } };
    expect(ask({ opcode: '0x3', state }, { opcode: '0x4', state })).toEqual([
      ok({ mem: { '0x2fff': '01', '0x3000': '020304' } }),
      ok({ tags: { '0x2ff0': 'a' } }),
    ]);
  });

  test('follows streaming mode', () => {
    const state = { svcr: '0x3', za2: '0x7', z0: `0x1${'0'.repeat(32)}` };
    expect(ask({ opcode: '0x6', svl: 256, state }, { opcode: '0x7', svl: 256, state })).toEqual([
      ok({ za10: `0x${'7'.padStart(64, '0')}` }),
      ok({ svcr: word(0), z0: `0x${'0'.repeat(64)}`, za2: `0x${'0'.repeat(64)}` }),
    ]);
  });

  test('runs a sequence until it branches or fails', () => {
    const state = { x30: '0x1', pc: '0x100', x1: '0x100' };
    const sequence = (...opcodes) =>
      JSON.stringify({ opcode: '0x1', state }).replace('{', `{"then":${JSON.stringify(opcodes)},`);
    expect(ask(sequence('0x1', '0x1'), sequence('0x5', '0x1'), sequence('0x0'))).toEqual([
      ok({ x0: word(3) }),
      ok({ x0: word(1), pc: word(0x100) }),
      { status: 'undefined' },
    ]);
  });

  test('describes the target, and refuses state that it does not have', () => {
    const states = [{ svcr: '0x1' }, { fpmr: '0x1' }, { tags: { '0x0': '1' } }, { apiakey: '0x0' }, { x31: '0x1' }];
    const requests = [{ opcode: '0x1', vl: 256 }, ...states.map((state) => ({ opcode: '0x1', state }))];
    const [description, ...others] = answersOf(probe, ['FP, LSE'], [{ opcode: '0x0', describe: true }, ...requests]);
    expect(description).toEqual({ status: 'undefined', name: 'the  probe ', features: ['FP', 'LSE'], sequences: true });
    expect(others).toEqual(requests.map(() => ({ status: 'unsupported' })));
    expect(answersOf(probe, ['sve2'], requests.slice(0, 1))).toEqual([ok({})]);
  });

  test('refuses a case that needs too many pages, and recovers', () => {
    const answers = ask({ opcode: '0xb' }, { opcode: '0x3', state: { x2: '0x70000000' } });
    expect(answers).toEqual([{ status: 'unsupported' }, ok({})]);
  });

  test("keeps the emulator's printing out of the answers", () => {
    expect(ask({ opcode: '0x9' })).toEqual([ok({})]);
  });

  test('takes spaces, CRLF, blank lines and other keys', () => {
    const line = '{ "note" : {"a": "\\"}"}, "state": { "x30": "0x2" }, "vl": "256", "opcode": "0x1" }\r';
    expect(ask('\r', line, '')).toEqual([ok({ x0: word(2) })]);
  });

  test('answers a malformed request with an error, and goes on', () => {
    const whole = '{"opcode":"0x1","then":["0x1"],"state":{"x1":"0x1","mem":{"0x10":"00"}}}';
    const lines = [
      ...Array.from(whole.slice(1), (_, length) => whole.slice(0, length + 1)),
      '{}',
      '{"opcode":"0x123456789"}',
      '{"opcode":"0x1","vl":384}',
      '{"opcode":"0x1","state":{"x1":"0xg"}}',
      '{"opcode":"0x1","state":{"x1":""}}',
      '{"opcode":"0x1","state":{"mem":{"0x0":"1"}}}',
      `{"opcode":"0x1","then":[${Array(256).fill('"0x1"')}]}`,
      `{"opcode":"0x1","state":{${Array(600).fill('"x1":"0x1"')}}}`,
    ];
    expect(ask(...lines, whole).map(({ status }) => status)).toEqual([...lines.map(() => 'error'), 'ok']);
  });
});

test('the guide shows the code of the toy example, which its transcript runs', () => {
  const [toy, guide] = ['examples/toy.c', 'docs/guide/2-testing.md'].map((path) =>
    readFileSync(projectPath(path), 'utf8'),
  );
  expect(guide).toContain(toy.slice(toy.indexOf('static asl_status step')));
});
