import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { importSpec, loadSpec } from '../../src/index.js';
import { CLI, scratch } from '../support/cli.js';
import { ARM_LIBRARIES, downloadPath } from '../support/download.js';
import { hasShared, projectPath, RELEASES, readSuite, releasePath, sharedPath } from '../support/shared.js';

/** Pipes recorded cases through `asl batch`, and gives the number that agree once all have. */
function agreeing(suites, batchArgs, pages = '') {
  const lists = suites
    .map((suite) => projectPath(`test/library/allowed/${suite}.txt`))
    .filter((path) => existsSync(path));
  const allowed = scratch({ list: lists.map((path) => readFileSync(path, 'utf8')).join('\n') })('list');
  const files = suites.map((suite) => sharedPath(`vectors/${suite}.jsonl.gz`));
  const args = [
    sharedPath('vectors/check.mjs'),
    '--page',
    pages,
    '--allow',
    allowed,
    ...files,
    '--',
    process.execPath,
    CLI,
    'batch',
    ...batchArgs,
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(status, stdout).toBe(0);
  return Number(/^(\d+) of \1 cases agree/m.exec(stdout)[1]);
}

const SUITES = ['core', 'base', 'advsimd', 'sve', 'sve2', 'float'];
const ALL_BUT_ALLOWED = 48_472 - 73;

describe.skipIf(!hasShared)('cases recorded from QEMU', () => {
  test('the bundled instructions agree on the core suite', () => {
    expect(agreeing(['core'], [])).toBe(4749);
  });

  test('their siblings agree too', async () => {
    const names = (await loadSpec()).catalog.instructions.map(({ name }) => name);
    const suites = ['advsimd', 'sve2'];
    const expected = suites.flatMap(readSuite).filter(({ page }) => names.includes(page));
    expect(new Set([...expected, ...readSuite('core')].map(({ page }) => page)).size).toBe(names.length);
    expect(agreeing(suites, [], `^(${names.join('|')})$`)).toBe(expected.length);
  });

  test.each(RELEASES)('%s agrees on every suite', (release) => {
    expect(agreeing(SUITES, ['--no-bundled', '--spec', releasePath(release)])).toBe(ALL_BUT_ALLOWED);
  });

  test.each(RELEASES)('%s agrees after import', async (release) => {
    const folder = scratch()();
    await importSpec([releasePath(release)], folder);
    const isLatest = release === RELEASES.at(-1);
    expect(agreeing(isLatest ? SUITES : ['core'], ['--no-bundled', '--spec', folder])).toBe(
      isLatest ? ALL_BUT_ALLOWED : 4749,
    );
  });

  test.each(ARM_LIBRARIES)("a download agrees on every suite, with Arm's %s library in force", (library) => {
    expect(agreeing(SUITES, ['--no-bundled', '--spec', downloadPath(library)])).toBe(ALL_BUT_ALLOWED);
  });
});
