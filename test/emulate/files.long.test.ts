import { realpathSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { emulate } from '../../src/index.js';
import { scratch } from '../support/cli.js';
import { build, canCompare, release, testProgram, underQemu } from './support.js';

describe.skipIf(!canCompare)('the calls on files give what Linux gives', { timeout: 120_000 }, () => {
  test.each([
    ['file-status', [], 60],
    ['file-paths', [process.env.PATH_ROUNDS ?? '15'], 1500],
  ])('%s', async (name, args, leastLines) => {
    const program = build(testProgram(name));
    const [ours, theirs] = [realpathSync(scratch()()), realpathSync(scratch()())];
    const { stdout, notes } = emulate(await release(), program, { args: [ours, ...args], folders: [ours] });
    expect(stdout.split('\n')).toEqual(underQemu(program, [theirs, ...args], 128).stdout.split('\n'));
    expect(stdout.split('\n').length).toBeGreaterThan(leastLines);
    expect(notes).toEqual([]);
  });
});
