import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { asl, scratch } from '../support/cli.js';
import { BREAK, mend, OPERATION, page } from './gap-page.js';

test('several kinds of damage on one page are all repaired', async () => {
  const damaged = OPERATION.replace('second =', 'sec ond =').replace('    else\n', '').replace('esize);\nX', 'es\nX');
  expect(await mend(damaged)).toMatchObject({ outcome: 'mended', code: OPERATION });
});

test('with nothing to check against, the command prints the candidates and leaves the mark', () => {
  const folder = scratch({
    'page.txt': page(OPERATION.replace('(distance, esize);', '(distance, es').replace(/UInt\(R.\)/g, '1')),
  });
  const { status, stdout } = asl(['import', '--mend', folder('page.txt'), '-o', folder('out')]);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/no other definition[\s\S]*\+ .*SignedSat\(distance, esize\);/),
  ]);
  expect(readFileSync(folder('out/page.asl'), 'utf8')).toMatch(/\/\/ @mend .*\n.*\(distance, es\n/);
});

describe('a page with one lane, which is quick to compare', () => {
  const WHOLE = `bits(size) first = X[UInt(Rn), size];
bits(size) second = X[UInt(Rm), size];
bits(size) result;
if UInt(first) > UInt(second) then
    result = first - second;
else
    result = second - first;
X[UInt(Rd), size] = result;`;
  const mendScalar = (operation) =>
    mend(operation, {
      decode: 'constant integer size = 32;',
      reference: 'X[d, 32] = Abs(UInt(X[n, 32]) - UInt(X[m, 32]))<31:0>;',
    });

  test('needs no mending when it is whole', async () => {
    expect(await mendScalar(WHOLE)).toMatchObject({ outcome: 'sound', changes: [], code: WHOLE, x0: 0x6fff9n });
  });

  test.each([
    ['cut off', 'second - first;', 'second -'],
    ['lost argument', 'X[UInt(Rm), size]', 'X[UInt(), size]'],
    ['split name', '= result;', '= res ult;'],
    ['lost else', 'else\n', ''],
    ['lost indentation', '\n    result = second', `${BREAK}result = second`],
  ])('is restored from the damage "%s", and says so in the file', async (damage, whole, damaged) => {
    const { outcome, changes, code, x0, text } = await mendScalar(WHOLE.replace(whole, damaged));
    expect([outcome, changes.map((change) => change.damage), code, x0]).toEqual(['mended', [damage], WHOLE, 0x6fff9n]);
    expect(text).toMatch(new RegExp(`// mended \\(${damage}.*agrees with gap in \\d+ cases`));
  });

  test.each([
    ['a value that nothing uses', 'integer spare = size *', 'no case depends on'],
    ['code that never runs', 'if size == 8 then\n    result = NOT(res', 'no case runs'],
  ])('keeps its error if the damage is in %s', async (_, lines, objection) => {
    const { outcome, status, candidates } = await mendScalar(WHOLE.replace('\nX[UInt(Rd)', `\n${lines}$&`));
    expect([outcome, status, candidates[0].objection]).toEqual([
      'refused',
      'error',
      expect.stringContaining(objection),
    ]);
  });
});
