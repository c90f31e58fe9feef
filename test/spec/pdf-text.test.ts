import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CaseRunner, importSpec, loadSpec, Machine } from '../../src/index.js';
import { scratch } from '../support/cli.js';
import { hasShared, readSuite, sharedPath } from '../support/shared.js';

const FENCE = '```';
const BREAK = `${FENCE}\n\nBase Instructions\n\n${FENCE}`;

/** Text as a PDF converter gives it, of pseudocode written here. The operation starts on line 17. */
const page = (operation, title = 'SQRDMULH (vectors)') => `SVE Instructions

## **${title}**

31 30 29 28 27 26 25 24 23 2\t22 21 0 0 0 siz e Zm Zn Zd

SQRDMULH <Zd>.<T>, <Zn>.<T>, <Zm>.<T>

${FENCE}
if size == '00' |  | size == '11' then UNDEFINED;
integer step = <u>UInt</u>(Zn);</pre>
${FENCE}

Operation

${FENCE}
${operation}
${FENCE}
`;

const LOOP = 'integer total = 0;\nfor i = 1 to 3\n    total = total + step;';
const STORE = 'X[0, 64] = total<63:0>;';

async function run(path) {
  const machine = new Machine(await loadSpec([path]));
  return {
    ...machine.execute(0x046274a0),
    x0: machine.get('x0'),
    remarks: machine.lastEncoding.instruction.diagnostics,
  };
}

test('markup goes, split blocks join, and what has one reading is repaired and reported', async () => {
  const { x0, remarks } = await run(
    scratch({ 'p.txt': page(`${LOOP}\n${BREAK}\n    total = total + Abs(i)\n${STORE}`) })(),
  );
  expect(x0).toBe(21n);
  expect(remarks.map(({ message, location }) => [location?.line, message])).toEqual([
    [10, "read '|  |' as '||'"],
    [25, "added the ';' that this line lost"],
    [undefined, expect.stringContaining('the layout is that of sqrdmulh_z_zz')],
  ]);
});

test.each([
  ['a line cut off in brackets', `${LOOP}\n    total = Abs((total + 1) >> st\n${STORE}`, 20, 'cut off'],
  ['a line cut off in a number', `${LOOP}\n    total = total + 1\n${STORE}`, 20, 'more digits'],
  [
    'a line cut off in a name',
    `${LOOP}\n    total = total + i\n${STORE.replace('total', 'index')}`,
    20,
    "'i' may be the start",
  ],
  [
    'a line cut off before a variable',
    `integer bias = 1;\n${LOOP}\n    total = Abs(total)\n${STORE}`,
    21,
    "nothing uses 'bias'",
  ],
  ['a lost else', `${LOOP}\nif step == 0 then\n    total = 1;\n    total = 2;\n${STORE}`, 22, "'else' lost"],
  ['a split name', `${LOOP}\ninteger total 2 = 0;\n${STORE}`, 20, "expected ';'"],
  ['indentation lost at a page break', `${LOOP}\n${BREAK}\ntotal = total + 1;\n${STORE}`, 25, 'indentation was lost'],
])('%s is an error at its line, before and after import', async (_, operation, line, message) => {
  const folder = scratch({ 'p.txt': page(operation) });
  const { diagnostic } = await run(folder('p.txt'));
  expect([diagnostic.location.line, diagnostic.message]).toEqual([line, expect.stringContaining(message)]);
  await importSpec([folder('p.txt')], folder('out'));
  expect(await run(folder('out'))).toMatchObject({ status: 'error', message: expect.stringContaining(message) });
});

test('a marked place runs once it is mended', async () => {
  const folder = scratch({ 'p.txt': page(`${LOOP}\nif step == 0 then\n    total = 1;\n    total = 2;\n${STORE}`) });
  const [file] = (await importSpec([folder('p.txt')], folder('out'))).written;
  writeFileSync(file, readFileSync(file, 'utf8').replace('total = 1;', 'total = 1;\n        else'));
  expect(await run(file)).toMatchObject({ status: 'ok', x0: 2n });
});

test('a page of an unknown title runs by field values, none of which is guessed', async () => {
  const machine = new Machine(await loadSpec([scratch({ 'p.txt': page(`${LOOP}\n${STORE}`, 'TRIPLE (vectors)') })()]));
  expect(() => machine.executeFields('triple', { Zn: 2 })).toThrow('needs a value for size');
  expect(machine.executeFields('triple', { Zn: 2, size: 0 }).status).toBe('undefined');
  machine.executeFields('triple', { Zn: 2, size: 1 });
  expect(machine.get('x0')).toBe(6n);
});

describe.skipIf(!hasShared)("Arm's ten pages", () => {
  test('five run and are right; the five that lost text say so', async () => {
    const runner = new CaseRunner(await loadSpec([sharedPath('pages')], { bundled: false }));
    const reference = new CaseRunner(await loadSpec());
    const failing = new Set();
    for (const request of readSuite('core')) {
      const { status, changed, message } = runner.answer(request);
      if (status === 'error') failing.add(/(\w+\.txt:\d+)/.exec(message)[1]);
      else expect([status, changed]).toEqual([request.expect.status, reference.answer(request).changed]);
    }
    expect([...failing].sort()).toEqual([
      'sqdmlal_advsimd_elt.txt:177',
      'sqrdmlah_z_zzz.txt:70',
      'sqrdmulh_advsimd_vec.txt:124',
      'sqrdmulh_z_zz.txt:57',
      'sqrdmulh_z_zzi.txt:95',
    ]);
  });
});
