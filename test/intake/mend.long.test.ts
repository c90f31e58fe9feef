import { describe, expect, test } from 'vitest';
import { importSpec, loadSpec } from '../../src/index.js';
import { mendPage } from '../../src/mend/index.js';
import { Random } from '../../src/runtime/index.js';
import { compareWithRecord } from '../../src/selftest/comparisons.js';
import { readLayer, supplyLayouts } from '../../src/spec/index.js';
import { scratch } from '../support/cli.js';
import { hasShared, readSuite, releasePath, sharedPath } from '../support/shared.js';
import { DAMAGES, pdfText } from './damage.js';
import { BREAK, mend, OPERATION } from './gap-page.js';

test.each([
  ['cut off', '(distance, esize);', '(dist'],
  ['cut off', 'second, e, esize]);', 'second, e'],
  ['cut off', 'to lanes - 1', 'to lanes'],
  ['cut off', 'right then', 'right th'],
  ['cut off', 'CheckFPEnabled64();', 'Check'],
  ['lost argument', 'first, e, esize', 'first, esize'],
  ['split name', '= result;', '= res ult;'],
  ['lost else', '    else\n', ''],
  ['lost indentation', '\n    Elem[result', `${BREAK}Elem[result`],
])('a page with damage of the kind "%s" at %j is restored', async (damage, whole, damaged) => {
  const { outcome, changes, code, x0, text } = await mend(OPERATION.replace(whole, damaged));
  expect([outcome, changes.map((change) => change.damage), code, x0]).toEqual([
    'mended',
    [damage],
    OPERATION,
    0x7fff_0000_0007_0007n,
  ]);
  expect(text).toMatch(new RegExp(`// mended \\(${damage}.*agrees with gap in \\d+ cases`));
});

test('an undamaged line is never changed to make the page agree', async () => {
  const other = OPERATION.replace('right - left', 'right + left');
  expect(await mend(other)).toMatchObject({ outcome: 'differs', code: other, status: 'ok' });
});

test('a repair is refused if the page still disagrees', async () => {
  const result = await mend(OPERATION.replace('right - left', 'right + left').replace('= result;', '= res ult;'));
  expect(result).toMatchObject({ outcome: 'refused', status: 'error', text: expect.stringContaining('// @mend ') });
  expect(result.candidates[0].objection).toContain('it differs');
});

describe.skipIf(!hasShared)("Arm's pages", () => {
  test('the ten from the PDF pass the core suite once mended', async () => {
    const folder = scratch()();
    await importSpec([sharedPath('pages')], folder, { mend: true });
    const spec = await loadSpec([folder], { bundled: false });
    expect(compareWithRecord(spec, readSuite('core'))).toMatchObject({ compared: 4749, differing: 0 });
  });

  test('when damaged at random, are mended against another release, and then agree with QEMU', async () => {
    const [older, newer] = await Promise.all(
      ['A64-2022-12', 'A64-2024'].map((release) => loadSpec([releasePath(release)], { bundled: false })),
    );
    const recorded = readSuite('sve2');
    const pages = older.catalog.instructions.filter(({ name }) => recorded.some(({ page }) => page === name));
    const random = new Random(1);
    const outcomes = [];
    for (const kind of Object.keys(DAMAGES).flatMap((each) => [each, each])) {
      let [original, text] = [pages[0], undefined];
      while (text === undefined) {
        original = random.pick(pages);
        text = pdfText(original, [kind], random);
      }
      const read = await readLayer('it holds', [{ path: 'page.txt', bytes: Buffer.from(text) }]);
      const [{ instructions, weakLines }] = supplyLayouts(read, newer.files.layers.flat());
      const { instruction, report } = mendPage(newer, instructions[0], weakLines);
      outcomes.push(report.outcome);
      if (report.outcome === 'refused') continue;
      const own = recorded.filter(({ page, asm }) => page === original.name && asm);
      expect(compareWithRecord(newer.withOnly(instruction), own), text).toMatchObject({
        compared: own.length,
        differing: 0,
      });
    }
    expect(outcomes.filter((outcome) => outcome === 'refused').length).toBeLessThanOrEqual(2);
  });
});
