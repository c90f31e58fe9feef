import { beforeAll, describe, expect, test } from 'vitest';
import { CaseSlot, EncodingCases, Schedule } from '../../src/diff/index.js';
import { CaseRunner, emulate, loadSpec, Machine } from '../../src/index.js';
import { reportStandIns } from '../../src/stand-ins/index.js';
import { build, canBuild } from '../emulate/support.js';
import { asl } from '../support/cli.js';
import { ARM_LIBRARIES, downloadPath } from '../support/download.js';
import { hasShared, projectPath } from '../support/shared.js';
import { EDITS, withEdit } from './edits.js';

const FADD = { 32: 0x1e222820, 64: 0x1e622820 };

function add(spec, engine, [, , left, right, fpcr = 0n, width = 64]) {
  const machine = new Machine(spec, { engine });
  machine.set('v1', left);
  machine.set('v2', right);
  machine.set('fpcr', fpcr);
  expect(machine.execute(FADD[width]).status).toBe('ok');
  return [machine.get('v0'), machine.get('fpsr')];
}

function* diffCases(spec, pattern) {
  const [schedule, slot] = [new Schedule(spec, { patterns: [pattern] }), new CaseSlot(spec, {})];
  const cases = new EncodingCases(slot, schedule, schedule.encodings[0]);
  for (let index = 0; index < cases.count; index++) if (cases.place(index)) yield slot.request();
}

describe.skipIf(!hasShared).each(ARM_LIBRARIES)("with Arm's %s library", (library) => {
  let [spec, hotSum] = [];
  beforeAll(async () => {
    spec = await loadSpec([downloadPath(library)], { bundled: false });
    hotSum = canBuild && build(projectPath('test/stand-ins/hot-sum.c'));
  });
  // The libraries take turns, to halve the time.
  const edits = Object.entries(EDITS).filter((_, index) => index % 2 === ARM_LIBRARIES.indexOf(library));
  const runLoop = (on, [, , left, right, fpcr = 0n], rounds = 3000) =>
    emulate(on, hotSum, { args: [left, right, fpcr, rounds].map(String) });

  test.each(['FPMulAdd', 'FPDiv', 'FPMaxNum', 'FPToFixed', 'FPRoundIntN', 'AddWithCarry', 'PredTest'])(
    'ours stands in for %s',
    (name) => {
      const [arms] = spec.library
        .routines(name, 'function', undefined, true)
        .filter(({ span }) => !spec.isBundledLibrary(span.source))
        .sort((a, b) => a.parameters.length - b.parameters.length);
      const reports = reportStandIns(spec, arms, new Machine(spec).state.configuration);
      expect(reports.length).toBeGreaterThan(1);
      expect(reports.filter(({ standsIn }) => !standsIn)).toEqual([]);
    },
  );

  test('asl show gives the evidence', () => {
    expect(asl(['show', 'FPAdd', '--spec', downloadPath(library)]).stdout).toMatch(
      /FPAdd\(bits\(64\), bits\(64\), fpcr = 0x0.*\): ours stands in\n +[\d,]+ cases agree, and \d+ of FPRound/,
    );
  });

  test('diff has the operands and controls that it has on the bundled library, but for random ones', () => {
    const inputsOf = ({ opcode, state }) =>
      String([state.fpcr, ...[5, 16].map((low) => state[`z${(Number(opcode) >> low) & 31}`]?.slice(-8))]);
    const [arms, ours] = [spec, spec.withOwnLibrary].map((each) =>
      [...diffCases(each, 'FMUL_S_floatdp2')].map(inputsOf),
    );
    expect(ours.filter((inputs) => arms.includes(inputs)).length).toBeGreaterThan(0.85 * ours.length);
  });

  test.skipIf(!canBuild)('a hot loop is compiled', () => {
    const edit = EDITS['one operand, by its value'];
    const { stdout, notes, stepped } = runLoop(spec, edit, 100_000);
    expect([stdout, notes]).toEqual([String(add(spec, 'interp', edit)[0]), []]);
    expect(stepped).toBeLessThan(50_000);
  });

  describe.each(edits)('an edit for %s', (_, edit) => {
    const width = edit[5] ?? 64;
    let [edited, expected] = [];
    beforeAll(() => {
      edited = withEdit(spec, edit);
      expected = add(edited, 'interp', edit);
    });

    test('shows in compiled code', () => {
      expect(expected).not.toEqual(add(spec, 'interp', edit));
      expect(add(edited, 'compiled', edit)).toEqual(expected);
    });

    test.skipIf(!canBuild || width !== 64)('shows in a hot loop, with a note of why that is slow', () => {
      const { stdout, notes } = runLoop(edited, edit);
      expect(stdout).toBe(String(expected[0]));
      expect(notes).toContainEqual(expect.stringMatching(/^FPAdd\(bits\(64\).* has no stand-in/));
    });

    test("is among diff's cases", () => {
      const [before, after] = [new CaseRunner(spec), new CaseRunner(edited)];
      const shows = (request) =>
        String(Object.entries(before.answer(request).changed ?? {})) !==
        String(Object.entries(after.answer(request).changed ?? {}));
      expect([...diffCases(edited, width === 64 ? 'FADD_D_floatdp2' : 'FADD_S_floatdp2')].some(shows)).toBe(true);
    });
  });
});
