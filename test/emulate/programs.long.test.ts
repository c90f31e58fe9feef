import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { emulate } from '../../src/index.js';
import { asl, scratch } from '../support/cli.js';
import { projectPath, RELEASES, releasePath } from '../support/shared.js';
import { build, canCompare, release, testProgram, underQemu } from './support.js';

const SOURCES = ['bench/programs', 'test/emulate/programs']
  .flatMap((folder) => readdirSync(projectPath(folder)).map((name) => projectPath(`${folder}/${name}`)))
  .filter((path) => path.endsWith('.c') && !/(faults|system-calls|file-.*)\.c$/.test(path));
const LEVELS = ['-O0', '-O2', '-O3'];
const LENGTHS = [128, 256, 512, 1024, 2048];

// Each program meets every level and every release, and three of the vector lengths.
const RUNS = SOURCES.flatMap((source, index) =>
  LEVELS.map((level, at) => ({
    name: basename(source),
    source,
    level,
    vl: LENGTHS[(index + 2 * at) % LENGTHS.length],
    pages: RELEASES[(index + at) % RELEASES.length],
  })),
);

describe.skipIf(!canCompare)('programs print what they print under QEMU', () => {
  test('there are at least 20', () => expect(SOURCES.length).toBeGreaterThanOrEqual(20));

  test.each(RUNS)('$name $level, VL $vl, $pages', { timeout: 120_000 }, async ({ source, level, vl, pages }) => {
    const program = build(source, [level, '-static']);
    const { exitCode, stdout, stderr, stop, notes } = emulate(await release(pages), program, { vl, args: ['12'] });
    expect({ exitCode, stdout, stderr, stop, notes }).toEqual({ ...underQemu(program, ['12'], vl), notes: [] });
  });

  test("from the command, which has the host's fused multiply-add", { timeout: 120_000 }, () => {
    const program = build(testProgram('float-flags'));
    const { stdout } = asl(['emulate', '--spec', releasePath('A64-2025-03'), program, '8']);
    expect(stdout).toBe(underQemu(program, ['8'], 128).stdout);
  });

  test('and system calls give what Linux gives', { timeout: 120_000 }, async () => {
    const [program, folder] = [build(testProgram('system-calls')), scratch()()];
    const { stdout } = emulate(await release(), program, { args: [folder], folders: [folder] });
    expect(stdout).toBe(underQemu(program, [folder], 128).stdout);
  });

  test.each(['-mbranch-protection=standard', '-static-pie'])('with %s', { timeout: 120_000 }, async (flag) => {
    const program = build(testProgram('process'), ['-O2', flag, ...(flag === '-static-pie' ? [] : ['-static'])]);
    expect(emulate(await release(), program)).toMatchObject(underQemu(program, [], 128));
  });
});

describe.skipIf(!canCompare)('in lockstep with the interpreter', () => {
  test.each([
    testProgram('float-flags'),
    testProgram('page-ends'),
    projectPath('bench/programs/neon-image.c'),
    projectPath('bench/programs/sve-intrinsics.c'),
  ])('%s', { timeout: 120_000 }, async (source) => {
    const program = build(source);
    const result = emulate(await release(), program, { vl: 256, args: ['1'], lockstep: true, engine: 'compiled' });
    expect(result).toMatchObject(underQemu(program, ['1'], 256));
    expect(result.stepped).toBeLessThan(result.instructions / 2);
  });
});
