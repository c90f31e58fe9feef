import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { WordEmitter } from '../../src/compile/wasm/index.js';
import { emulate, loadSpec, type Spec } from '../../src/index.js';
import { asl, instructionFile, scratch } from '../support/cli.js';
import { releasePath } from '../support/shared.js';
import { build, canBuild, release, testProgram } from './support.js';

describe.skipIf(!canBuild)('emulate', { timeout: 60_000 }, () => {
  let spec: Spec;
  let faults: string;
  const run = (args, options = {}) => emulate(spec, faults, { args, ...options });
  const call = (name, args, options = {}) => run([], { call: { name, args }, ...options });
  const command = (args, options) => asl(['emulate', '--spec', releasePath('A64-2025-03'), ...args], options);

  beforeAll(async () => {
    spec = await release();
    faults = build(testProgram('faults'));
  }, 60_000);

  test('a fault in hot code is reported with its pc, symbol, instruction and line of ASL', () => {
    const { status, stderr } = command([faults, 'overrun']);
    expect(status).toBe(139);
    expect(stderr).toMatch(
      /a read of 8 bytes at 0x\w+000, which is not mapped\n {2}at 0x\w+ <overrun\+0x\w+> .* ldr x/,
    );
    expect(stderr).toMatch(/ldr_imm_gen.xml:\d+:\d+: note: this line decided it\n.*Mem\[/);
  });

  test.each([
    ['constant', 'memory', 'SIGSEGV', /a write of 1 byte at .* not writable/],
    ['jump', 'memory', 'SIGBUS', /not a multiple of 4/],
    ['undefined', 'undefined', 'SIGILL', /UNDEFINED/],
    ['trap', 'trap', 'SIGTRAP', /BRK/],
    ['authenticate', 'trap', 'SIGSEGV', /failed authentication/],
    ['abort', 'signal', 'SIGABRT', /got SIGABRT/],
    ['stack', 'memory', 'SIGSEGV', /stack of 8 MiB has overflowed/],
  ])('%s stops it', (way, reason, signal, message) => {
    expect(run([way]).stop).toMatchObject({ reason, signal, message: expect.stringMatching(message) });
  });

  test('the limit on instructions is exact, and both engines stop in the same state', () => {
    const [compiled, interpreted] = ['auto', 'interp'].map((engine) =>
      run(['loop'], { engine, maxInstructions: 20_001, stats: true }),
    );
    expect(compiled).toMatchObject({
      instructions: 20_001,
      exitCode: 152,
      stop: interpreted.stop,
      pages: interpreted.pages,
    });
    expect(compiled.machine.get('x9')).toBe(interpreted.machine.get('x9'));
    expect(compiled.stepped).toBeLessThan(15_000);
    expect(compiled.pages.reduce((sum, [, count]) => sum + count, 0)).toBe(20_001);
  });

  test('memory past the limit is refused, with a note', () => {
    expect(run(['memory', '20'], { maxMemory: 2 ** 25 }).stdout).toBe('');
    expect(run(['memory', '40'], { maxMemory: 2 ** 25 })).toMatchObject({
      stdout: 'no room\n',
      notes: ['the program was refused memory at the limit of 32 MiB'],
    });
  });

  test('a system call that is not provided gives ENOSYS and one note, and a bad pointer EFAULT', () => {
    expect(run(['calls'])).toMatchObject({
      stdout: '38 14 38 14 ',
      notes: ['system call 999 is not provided, and returns ENOSYS'],
    });
  });

  test('the auxiliary vector follows the features', () => {
    expect([[], ['SVE2'], ['SVE']].map((without) => run(['features'], { without }).stdout)).toEqual([
      '1 1\n',
      '1 0\n',
      '0 0\n',
    ]);
  });

  test('only files in a named folder are reached', () => {
    const path = scratch({ 'open/a.txt': 'inside\n', 'secret.txt': 'outside\n' });
    symlinkSync(path('secret.txt'), path('open/link'));
    symlinkSync(path('new.txt'), path('open/dangling'));
    const files = ['open/a.txt', 'secret.txt', 'open/link', 'open/dangling']
      .map(path)
      .concat(`${path('open')}/../secret.txt`);
    expect(run(['files', files[0]]).stdout).toBe('Permission denied\n');
    const { stdout, notes } = run(['files', ...files], { folders: [path('open')] });
    expect(stdout).toMatch(/^side\nPermission denied\nPermission denied\nPermission denied\nPermission denied\n$/);
    expect(notes).toHaveLength(1);
    expect(['open/a.txt', 'secret.txt'].map((name) => readFileSync(path(name), 'utf8'))).toEqual([
      'inside\nmore\n',
      'outside\n',
    ]);
    expect(run(['list', path('open')], { folders: [path('open')] }).stdout).toBe('.\n..\na.txt\ndangling\nlink\n');
  });

  test('one function is called, after the C library has started', () => {
    expect(call('scale', [1.5, -4, { float: 0.25 }]).returned).toMatchObject({ double: -5.75, mayBeFloat: true });
    expect(call('greet', ['world'])).toMatchObject({ stdout: 'hello, world\n', returned: { int: -13 } });
    expect(call('strlen', ['four']).returned.long).toBe(4n);
    expect(() => call('greets', [])).toThrow("no function 'greets'; did you mean 'greet'?");
  });

  test('a trace is held to one function', () => {
    const { stdout, stderr } = command(['--trace-only', 'gcd', '--stats', '--call', 'gcd', faults, '0x12', '12']);
    expect(stdout).toBe('x0 = 6 (0x6)\n');
    const lines = stderr.split('\n').filter((line) => line.startsWith('0x'));
    expect(lines.every((line) => line.includes('<gcd'))).toBe(true);
    expect(lines.filter((line) => /sdiv x.* x\d=0x[12]$/.test(line))).toHaveLength(2);
    expect(stderr).toMatch(/^ +2 +0\.\d+% +sdiv$/m);
  });

  test("an edited page and the user's own FPMulAdd are what run, whatever an earlier run has kept", async () => {
    const page = (operation) => instructionFile('sdiv', '10011010 110xxxxx 000011xx xxxxxxxx', operation);
    const own = (result) =>
      `bits(N) FPMulAdd(bits(N) addend, bits(N) op1, bits(N) op2, FPCRType fpcr)\n    return ${result};`;
    const path = scratch({
      'own.asl': own('addend'),
      'page.asl': page('X[d, 64] = (SInt(X[n, 64]) DIV SInt(X[m, 64]))<63:0>;'),
    });
    const callEdited = async (name, args) => {
      const edited = await loadSpec([releasePath('A64-2025-03'), path('own.asl'), path('page.asl')]);
      return emulate(edited, faults, { engine: 'compiled', call: { name, args } });
    };
    expect((await callEdited('scale', [1.5, -4, { float: 0.25 }])).returned.double).toBe(0.25);
    expect((await callEdited('gcd', [18, 12])).returned.long).toBe(6n);
    writeFileSync(path('page.asl'), page('X[d, 64] = X[n, 64];\nif UInt(X[m, 64]) == 12 then UNDEFINED;'));
    expect((await callEdited('gcd', [18, 12])).stop).toMatchObject({
      reason: 'undefined',
      symbol: expect.stringMatching(/^gcd/),
    });
    writeFileSync(path('own.asl'), own('Zeros(N)'));
    expect((await callEdited('scale', [1.5, -4, { float: 0.25 }])).returned.double).toBe(0);
  });

  test('lockstep stops at a fault that is planted in the compiler', () => {
    expect(call('gcd', [2 ** 50 + 1, 987654321], { lockstep: true }).stop).toBeUndefined();
    const { store } = WordEmitter.prototype;
    WordEmitter.prototype.store = function (value, width, offset) {
      store.call(this, value.op === 'sub' ? value.args[0] : value, width, offset);
    };
    try {
      expect(call('gcd', [2 ** 50 + 1, 987654321], { lockstep: true }).stop).toMatchObject({
        reason: 'difference',
        message: expect.stringMatching(/^the engines differ in x\d+: compiled code gives 0x/),
        asm: expect.stringMatching(/^m?sub/),
      });
    } finally {
      WordEmitter.prototype.store = store;
    }
  });
});
