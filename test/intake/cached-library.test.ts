import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { loadSpec, Machine, Session } from '../../src/index.js';
import { scratch } from '../support/cli.js';

const BLOCKS = [
  'type Hue of enumeration {Hue_Red, Hue_Blue};\nconstant Huge = 0x1_0000_0000_0000_0001;',
  'func Scale(x : integer) => real\nbegin\n    return Real(x) * 2.5; // é\nend;',
  'func Scale(x : Hue) => integer\nbegin\n    return if x == Hue_Blue then Huge else 1 DIV 0;\nend;',
  'func constructor() => integer\nbegin\n    return 7;\nend;',
  'func Broken() => integer\nbegin\n    return (;\nend;',
  `func Long() => integer\nbegin\n    return 1${' + 1'.repeat(150)};\nend;`,
];

/** Compressed, since that alone makes a file worth caching. */
function library(blocks) {
  const body = blocks.map((block) => `<ps><pstext>${block.replaceAll('>', '&gt;')}</pstext></ps>\n`).join('');
  const xml = `<instructionsection id="shared_pseudocode" type="pseudocode"><ps_section>\n${body}</ps_section></instructionsection>`;
  return gzipSync(xml);
}

let cache: (name?: string) => string;
beforeEach(() => {
  cache = scratch();
  vi.stubEnv('ASL_CACHE_DIR', cache());
});
afterEach(() => vi.unstubAllEnvs());

async function answers(path, options) {
  const session = new Session(new Machine(await loadSpec([path], options)));
  const calls = [
    'Scale(3)',
    'Scale(Hue_Blue)',
    'Scale(Hue_Red)',
    'constructor()',
    'toString()',
    'Broken()',
    'Long()',
    'Scael(3)',
  ];
  return calls.map((call) => {
    const { text, diagnostic } = session.evaluate(call, { dialect: 'asl1' });
    return diagnostic ?? text;
  });
}

test('a library answers the same when read, when unpacked, with its trees saved, and with those damaged', async () => {
  const path = scratch({ 'shared_pseudocode.xml.gz': library(BLOCKS) })('shared_pseudocode.xml.gz');
  const first = await answers(path);
  expect(first).toMatchObject([
    expect.stringContaining('7.5'),
    expect.stringContaining('18446744073709551617'),
    { location: { line: 10, sourceLine: expect.stringContaining('1 DIV 0') } },
    '7',
    { kind: 'name' },
    { kind: 'syntax' },
    expect.stringContaining('151'),
    { message: expect.stringContaining("'Scale'") },
  ]);
  expect([await answers(path), await answers(path)]).toEqual([first, first]);
  const trees = readdirSync(cache('trees'));
  expect(trees.length).toBeGreaterThan(4);
  for (const name of trees) writeFileSync(join(cache('trees'), name), 'damaged');
  expect(await answers(path)).toEqual(first);
});

test('an edit of the same length shows, and so does --dialect', async () => {
  const path = scratch({ 'shared_pseudocode.xml.gz': library(BLOCKS) })('shared_pseudocode.xml.gz');
  for (const factor of ['2.5', '3.5']) {
    writeFileSync(path, library(BLOCKS.map((block) => block.replace('2.5', factor))));
    for (let load = 0; load < 3; load++) expect((await answers(path))[0]).toContain(String(3 * Number(factor)));
  }
  const forced = await answers(path, { dialect: 'asl0' });
  expect(forced[0]).toHaveProperty('kind');
  expect(await answers(path, { dialect: 'asl0' })).toEqual(forced);
});

test('finds the declarations that hold a text, as the outline of the file does', async () => {
  const path = scratch({ 'shared_pseudocode.xml.gz': library(BLOCKS) })('shared_pseudocode.xml.gz');
  const holders = async (text) => {
    const { outline } = (await loadSpec([path])).library.units.at(-1);
    return [...outline.containing(text)].map(({ names }) => names[0]);
  };
  expect(await holders('Hue_Blue')).toEqual(['Hue', 'Scale']);
  expect([await holders('Hue_Blue'), await holders('1;\nend'), await holders('entries')]).toEqual([
    ['Hue', 'Scale'],
    ['Long'],
    [],
  ]);
});
