import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { emulate, type Spec } from '../../src/index.js';
import { asl, scratch } from '../support/cli.js';
import { projectPath, releasePath } from '../support/shared.js';
import { build, canBuild, release } from './support.js';

const CROSS_FOLDER = '/usr/aarch64-linux-gnu';
const source = (name) => projectPath(`test/emulate/linux/${name}.c`);

describe.skipIf(!canBuild)('Linux', { timeout: 120_000 }, () => {
  let spec: Spec;
  let scenes: string;
  const play = (args, options = {}) => emulate(spec, scenes, { args, ...options });
  const command = ['emulate', '--spec', releasePath('A64-2025-03')];

  beforeAll(async () => {
    spec = await release();
    scenes = build(source('scenes'));
  }, 60_000);

  function checks(program, options = {}) {
    const folder = realpathSync(scratch()());
    return { folder, ...emulate(spec, program, { args: [folder], folders: [folder], vl: 256, ...options }) };
  }

  test.each([
    ['threads', 30],
    ['processes', 29],
    ['events', 43],
    ['signals', 31],
    ['copies', 12],
  ])('%s are as its manual has them', (name, count) => {
    expect(checks(build(source(name)))).toMatchObject({ stdout: `${count} passed\n`, exitCode: 0 });
  });

  test('mappings are too, and what is written to a shared one reaches its file', () => {
    const { stdout, folder } = checks(build(source('mappings')));
    expect(stdout).toBe('33 passed\n');
    expect(readFileSync(`${folder}/mapped`, 'latin1').slice(0, 2)).toBe('z!');
  });

  test.each([
    ['vectors', 24],
    ['protection', 43],
  ])('%s: both engines pass, in the same number of instructions', (name, count) => {
    const program = build(source(name));
    const [compiled, interpreted] = ['auto', 'interp'].map((engine) => checks(program, { engine }));
    expect([compiled.stdout, interpreted.stdout]).toEqual(new Array(2).fill(`${count} passed\n`));
    expect(compiled.instructions).toBe(interpreted.instructions);
    expect(compiled.stepped).toBeLessThan(0.9 * compiled.instructions);
  });

  test('a race ends the same way in every run, on either engine', () => {
    const [first, ...others] = ['auto', 'auto', 'interp'].map((engine) => play(['race'], { engine }));
    for (const other of others) expect(other).toMatchObject({ stdout: first.stdout, instructions: first.instructions });
    // The threads took turns in the middle of their loops.
    expect(first.stdout).toMatch(/^\w+ after [3-9] turns, at 1000\n/);
  });

  test("the clocks can follow the host's", () => {
    const [, milliseconds] = /at (\d+)/.exec(play(['race'], { clock: 'host' }).stdout);
    expect(Number(milliseconds)).toBeGreaterThan(1000);
    expect(() => play([], { clock: 'wall' })).toThrow('clock must be one of instructions, host');
  });

  test('a deadlock is reported, with where each thread waits', () => {
    const { status, stderr } = asl([...command, scenes, 'deadlock']);
    expect(status).toBe(137);
    expect(stderr.trimEnd().split('\n')).toEqual([
      expect.stringContaining('deadlock: every thread waits'),
      expect.stringMatching(/thread 1000 of process 1000 waits in futex, at .*pthread_clockjoin/),
      expect.stringMatching(/thread 1001 of process 1000 waits in futex, at .* < lock_both\+0x/),
      expect.stringMatching(/thread 1002 of process 1000 waits in futex, at .* < lock_both\+0x/),
    ]);
  });

  test('threads, processes and their memory together have limits', () => {
    expect(play(['threads'])).toMatchObject({
      stdout: '1023\n0 passed\n',
      notes: [expect.stringContaining('1024 threads')],
    });
    expect(play(['processes'])).toMatchObject({ exitCode: 63, notes: [expect.stringContaining('limit of 64')] });
    expect(play(['copies'], { maxMemory: 2 ** 26 })).toMatchObject({
      stdout: '2\n0 passed\n',
      notes: [expect.stringContaining('limit of 64 MiB')],
    });
  });

  test('a child outlives its parent, and is ended once it can only wait', () => {
    expect(play(['orphan'])).toMatchObject({
      stdout: '0 passed\nparent 1\n',
      exitCode: 0,
      notes: [expect.stringContaining('left processes behind')],
    });
  });

  test("no program of the host's is started, and none from outside the named folders", () => {
    const path = scratch({ 'open/script': '#!/bin/sh\necho ran\n' });
    const foreign = readFileSync(scenes).fill(62, 18, 19);
    writeFileSync(path('open/foreign'), foreign, { mode: 0o700 });
    writeFileSync(path('outside'), readFileSync(scenes), { mode: 0o700 });
    chmodSync(path('open/script'), 0o700);
    const results = ['open/foreign', 'open/script', 'outside'].map((name) =>
      play(['execute', path(name), 'race'], { folders: [path('open')] }),
    );
    expect(results.map(({ stdout }) => Number.parseInt(stdout, 10))).toEqual([8, 2, 13]);
    expect(results[0].notes).toEqual([expect.stringMatching(/cannot execute .*foreign, which is for x86-64/)]);
  });

  test('standard input can be non-blocking, and a thread that waits for it holds up no other', async () => {
    const child = spawn(process.execPath, [projectPath('dist/asl.js'), ...command, scenes, 'input']);
    let output = '';
    child.stdout.on('data', (text) => {
      if (output === '') setTimeout(() => child.stdin.end('abc'), 500);
      output += text;
    });
    await once(child, 'close');
    expect(output).toBe('ready\n3 passed\n');
  });

  describe.skipIf(!existsSync(`${CROSS_FOLDER}/lib/ld-linux-aarch64.so.1`))('a dynamically linked program', () => {
    let dynamic: string;
    beforeAll(() => {
      dynamic = build(source('scenes'), ['-O2']);
    });

    test('is stopped with the names of symbols in libraries', () => {
      const { stop, notes } = emulate(spec, dynamic, { args: ['crash'], sysroot: CROSS_FOLDER });
      expect(stop).toMatchObject({ signal: 'SIGSEGV', thread: 1001, symbol: expect.stringContaining('libc.so.6') });
      expect([stop.link, notes]).toEqual([expect.stringMatching(/^crash\+0x/), []]);
      const called = emulate(spec, dynamic, { sysroot: CROSS_FOLDER, call: { name: 'qsort', args: [0, 2, 8, 0] } });
      expect(called.stop.symbol ?? called.stop.link).toMatch(/libc\.so\.6/);
    });

    test('can have a function of a library called and traced', () => {
      const steps = [];
      const options = {
        call: { name: 'labs', args: [-5] },
        traceOnly: 'labs',
        trace: (step) => steps.push(step.symbol),
      };
      expect(emulate(spec, dynamic, { sysroot: CROSS_FOLDER, ...options }).returned.long).toBe(5n);
      expect(steps).toEqual(['labs in libc.so.6', 'labs+0x4 in libc.so.6', 'labs+0x8 in libc.so.6']);
    });

    test("finds its loader by -L, by QEMU_LD_PREFIX or in Debian's folder", () => {
      const run = (flags, QEMU_LD_PREFIX) => asl([...command, ...flags, dynamic, 'none'], { env: { QEMU_LD_PREFIX } });
      const empty = scratch()();
      expect(run(['-L', CROSS_FOLDER], empty)).toEqual({ status: 0, stdout: '0 passed\n', stderr: '' });
      expect(run([], '')).toMatchObject({ status: 0, stderr: expect.stringContaining(`come from ${CROSS_FOLDER};`) });
      expect(run([], empty)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(
          /QEMU_LD_PREFIX names.*\n.*loader \/lib\/ld-linux-aarch64.so.1 was not found.*--sysroot/,
        ),
      });
    });
  });
});
