// Pages of the 2025-12 release, among them those of its new extensions.
import { describe, expect, test } from 'vitest';
import { Assessor } from '../../src/audit/index.js';
import { DiffRun } from '../../src/diff/index.js';
import { SpecTarget } from '../../src/diff/targets/spec-target.js';
import { formatReport, loadSpec } from '../../src/index.js';
import { armLibraryPath } from '../support/download.js';
import { hasShared, releasePath } from '../support/shared.js';

describe.skipIf(!hasShared)('the sample of 2025-12', async () => {
  const paths = [releasePath('A64-2025-12-sample'), armLibraryPath('asl1-part')];
  const arms = hasShared && (await loadSpec(paths, { bundled: false }));

  test.each(["Arm's", 'the bundled'])('runs every page with %s library', (whose) => {
    const spec = whose === "Arm's" ? arms : arms.withOwnLibrary;
    const assessor = new Assessor(spec);
    const { instructions } = spec.catalog;
    const encodings = instructions.flatMap((page) => page.encodings);
    expect(instructions).toHaveLength(35);
    expect(encodings.filter((each) => assessor.assess(each).readiness !== 'runnable').map(({ name }) => name)).toEqual(
      [],
    );
    expect([encodings.flatMap((each) => spec.fallbackNotes(each)), spec.retreatCount]).toEqual([[], 0]);
  });

  test('gives the same results with either library', async () => {
    const options = { patterns: ['*'], vl: [256], cases: 16 };
    const report = await (await DiffRun.open(arms.withOwnLibrary, new SpecTarget(arms), options)).run();
    expect(report.passed, formatReport(report)).toBe(true);
    expect(report.compared).toBeGreaterThan(300);
  });
});
