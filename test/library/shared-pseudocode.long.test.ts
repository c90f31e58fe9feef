import { describe, expect, test } from 'vitest';
import { DiffRun } from '../../src/diff/index.js';
import { SpecTarget } from '../../src/diff/targets/spec-target.js';
import { formatReport, loadSpec } from '../../src/index.js';
import { asl, scratch } from '../support/cli.js';
import { armLibraryPath, armLibraryText, downloadPath } from '../support/download.js';
import { hasShared, releasePath, sharedPath } from '../support/shared.js';

describe.skipIf(!hasShared)("Arm's shared_pseudocode.xml", () => {
  const text = () => armLibraryText('v8.5');
  const add = (xml, ...args) => {
    const specs = ['--spec', releasePath('A64-2024'), '--spec', scratch({ 'shared.xml': xml })()];
    return asl(['run', '0x1e222820', '--set', 's1=1.5', '--set', 's2=0.25', ...specs, ...args]);
  };

  test('has its FPAdd run and traced, and an edit to it changes the result', () => {
    expect(add(text(), '--trace').stdout).toMatch(/shared\.xml:\d+ +bits\(N\) FPAdd\([\s\S]*0x3fe00000 +1\.75/);
    expect(add(text().replace('value1 + value2', 'value1 - value2')).stdout).toContain('0x3fa00000');
  });

  test('cannot ignore an FPCR control that it does not know', () => {
    const { stdout, stderr } = add(text(), '--set', 'fpcr.ah=1', '--set', 's1=inf', '--set', 's2=-inf');
    expect([stdout, stderr]).toEqual([expect.stringContaining('0xffc00000'), expect.stringContaining('FPCR.AH')]);
  });
});

describe.skipIf(!hasShared)("Arm's ASL1 library", () => {
  test('has nothing that falls back, on any page', async () => {
    const spec = await loadSpec([downloadPath('asl1-part')], { bundled: false });
    const encodings = spec.catalog.instructions.map((page) => page.encodings[0]);
    expect(encodings.flatMap((encoding) => spec.fallbackNotes(encoding))).toEqual([]);

    // That leaves the functions that no page of this release calls.
    const { library } = spec;
    const unit = library.units.find(({ role }) => role === 'shared');
    const declarations = unit.entries.flatMap(({ parsed }) => parsed);
    const isBlocked = (node) =>
      node.kind === 'routine' && library.checkedRoutine(unit, node).body?.failures.length !== 0;
    expect(declarations).toHaveLength(212);
    // This one takes exceptions, which is the model's business.
    expect(declarations.filter(isBlocked).map(({ name }) => name.text)).toEqual(['FPProcessException']);
  });

  test("has its FPScale run, where Armv8.5's gives way for having no bound on the scale", () => {
    const scale = (path) => asl(['eval', '--spec', path, 'FPScale(0x3f800000<31:0>, 2^62, FPCR)']).stdout;
    const edited = armLibraryText('asl1-part').replace('    return scale;', '    return 1;');
    expect(scale(scratch({ 'shared_pseudocode.xml': edited })())).toContain('0x40000000');
    expect(scale(armLibraryPath('v8.5'))).toContain('0x7f800000');
  });
});

// The two variables widen this to a fuller library and more pages; docs/coverage.md has the command.
const LIBRARY = process.env.ASL_ARM_LIBRARY ?? sharedPath('arm/manual-shared-pseudocode.tar.gz');
const PAGES = (process.env.ASL_FLOAT_PAGES ?? 'fadd_float fmul_float fcvt_float fcmp_float').split(' ');

test.skipIf(!hasShared)(
  "Arm's current functions all run, and agree on goal-directed cases",
  { timeout: 3_600_000 },
  async () => {
    const arms = await loadSpec([releasePath('A64-2025-03'), LIBRARY], { bundled: false });
    const report = await (
      await DiffRun.open(arms.withOwnLibrary, new SpecTarget(arms), { patterns: PAGES, vl: [128] })
    ).run();
    expect(report.passed, formatReport(report)).toBe(true);
    for (const encoding of PAGES.flatMap((page) => arms.catalog.find(page))) {
      expect([...arms.fallbackNotes(encoding), arms.retreatNote(encoding)], encoding.name).toEqual([undefined]);
    }
    if (process.env.ASL_FLOAT_PAGES) console.log(`${report.compared} cases over ${report.encodings.length} encodings`);
  },
);
