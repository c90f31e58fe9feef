import { describe, expect, test } from 'vitest';
import { diff, formatReport } from '../../src/index.js';
import { kindsIn, module, program, small, V_FLAG } from './support.js';

const OPTIONS = { cases: 100, timeout: 2 };
const WRONG_MIX = 'if (!isSum) flipV();';
const inputsOf = ({ case: { state } }) => Object.values(state).map(BigInt);

describe('a program', () => {
  test('that crashes on a case has it shrunk, is restarted, and is tried on the next encoding', async () => {
    const crash = "if (isSum && a >> 63n) { console.error('oh no'); process.kill(process.pid, 'SIGKILL'); }";
    const report = await diff(small, program(crash + WRONG_MIX), OPTIONS);
    expect([kindsIn(report).sort(), report.failure, report.incomplete]).toEqual([
      ['mix: NZCV', 'sum: crash'],
      undefined,
      undefined,
    ]);
    const difference = report.differences.find(({ kind }) => kind === 'crash');
    expect(inputsOf(difference)).toEqual([expect.toBeOneOf([1n << 63n, (1n << 64n) - 1n])]);
    expect(difference).toMatchObject({ count: 3, actual: { message: expect.stringMatching(/SIGKILL[\s\S]*oh no/) } });
    expect(report.causes[0].title).toBe('Crashes: was killed by SIGKILL, saying "oh no"');
    expect(formatReport(report)).toMatch(
      /skipped \d+ of 200 cases \(\d+: the implementation kept crashing or hanging\)$/,
    );
  });

  test('that loses its last answers in a crash is blamed for the right case', async () => {
    const requests = [1n, 2n, 7n, 4n].map((x1) => ({ opcode: '0x03e20020', state: { x1: `0x${x1}` } }));
    const late = `if (a === 7n) process.exit(1);
      setTimeout(() => writeSync(1, JSON.stringify(answer) + '\\n'), 5);
      continue;`;
    const { differences, compared } = await diff(small, program(late), { replay: requests });
    expect([compared, differences.map(inputsOf)]).toEqual([4, [[7n]]]);
  });

  test('that prints its complaint on stdout before it dies has crashed', async () => {
    const abort = "if (d === 5 && isSum) { writeSync(1, 'Assertion failed\\n'); process.exit(1); }";
    const { causes } = await diff(small, program(abort), { replay: [{ opcode: '0x03e20025' }] });
    expect(causes).toMatchObject([{ title: 'Crashes: exited with status 1, saying "Assertion failed"' }]);
  });

  test('that crashes only after many cases is reported, though no case repeats it', async () => {
    const report = await diff(small, program('if (count === 150) process.exit(3);'), OPTIONS);
    expect(report.differences).toMatchObject([{ kind: expect.stringMatching(/^crash, but not when run again/) }]);
    expect(report.compared).toBe(200);
  });

  test('that hangs on a case has it shrunk', async () => {
    const replay = [{ opcode: '0x03e20020', state: { x1: '0x1', x9: '0x5' } }, { opcode: '0x03c20020' }];
    const report = await diff(small, program(`while (isSum && a === 1n); ${WRONG_MIX}`), { replay, timeout: 0.5 });
    expect(kindsIn(report).sort()).toEqual(['mix: NZCV', 'sum: hang']);
    expect(inputsOf(report.differences.find(({ kind }) => kind === 'hang'))).toEqual([1n]);
  });

  test('that dies on a NOP, and on nothing else, passes', async () => {
    const report = await diff(small, program('if (request.describe) process.exit(1);'), OPTIONS);
    expect(report).toMatchObject({ passed: true, compared: 200 });
  });

  test.each([
    ['never answers', 'cmd:echo sorry >&2; exit 3', /exited with status 3[\s\S]*sorry/],
    ['speaks something else', 'cmd:yes', /no answer \(it is not JSON\): y/],
    ['describes itself wrongly', program("answer.features = 'SVE';"), /features must be a list/],
  ])('that %s ends the run at once', async (_, against, message) => {
    const report = await diff(small, against, OPTIONS);
    expect(report).toMatchObject({
      passed: false,
      differences: [],
      failure: { message: expect.stringMatching(message) },
    });
    expect(report.encodings.map(({ unfinished }) => unfinished)).toEqual([true, true]);
  });

  test.each([
    [
      'prints garbage',
      "if (count === 50) writeSync(1, 'debug: here\\n');",
      /no answer \(it is not JSON\): debug: here/,
    ],
    ['names a register that there is not', "if (count === 50) answer.changed.q0 = '0x0';", /cannot name 'q0'/],
    ['skips a case', 'if (count === 50) continue;', /was a case skipped/],
  ])('that %s gets a message naming the case, and findings are kept', async (_, mischief, message) => {
    const report = await diff(small, program(`flipV(); ${mischief}`), { ...OPTIONS, patterns: ['sum'] });
    expect(report).toMatchObject({ compared: 48, failure: { message: expect.stringMatching(message) } });
    expect([report.failure.case.opcode, kindsIn(report)]).toEqual([expect.stringMatching(/^0x03/), ['sum: NZCV']]);
  });

  test('may write its keys in another letter case', async () => {
    const shout =
      'answer = { Status: answer.status, Changed: JSON.parse(JSON.stringify(answer.changed).replace(/"x/g, \'"X\')) };';
    expect(await diff(small, program(shout), OPTIONS)).toMatchObject({ passed: true });
  });
});

test.each([
  ['throws', () => JSON.parse('{'), 'crash', /threw SyntaxError/],
  [
    'hangs',
    () => {
      for (;;);
    },
    'hang',
    /did not return in time/,
  ],
])('a module that %s on one instruction is still compared on the other', async (_, fail, kind, message) => {
  const faulty = module(({ isSum }) => (isSum ? fail() : { flags: V_FLAG }));
  const report = await diff(small, faulty, { cases: 20, timeout: kind === 'hang' ? 0.05 : 5 });
  expect(kindsIn(report).sort()).toEqual(['mix: NZCV', `sum: ${kind}`]);
  expect(report.differences[report.causes[0].differences[0]].actual.message).toMatch(message);
});

test('a signal ends the run with what it has found, and never with a pass', async () => {
  const stopper = new AbortController();
  const options = { cases: 100_000, signal: stopper.signal };
  const report = await diff(
    small,
    module(() => ({ flags: V_FLAG })),
    { ...options, onSighting: () => stopper.abort() },
  );
  expect(report.differences).toMatchObject([{ kind: 'NZCV' }]);
  expect(formatReport(report)).toMatch(
    /\nINCOMPLETE: the run was stopped; 1 difference so far; .*2 encodings left unfinished$/,
  );
  expect(await diff(small, module(), options)).toMatchObject({ passed: false, incomplete: 'the run was stopped' });
});
