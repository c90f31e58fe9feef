import { spawnSync } from 'node:child_process';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { assemble, loadSpec } from '../../src/index.js';
import { assembleExternally } from '../../src/node/external-assembler.js';
import { instructionFile, scratch } from '../support/cli.js';

const page = instructionFile('rotate', '10011010 110xxxxx 001011xx xxxxxxxx', 'X[d, 64] = X[n, 64];').replace(
  '        __instruction_set',
  '        // @asm ROR <operands>\n        // @symbol <operands> unknown\n$&',
);
const spec = await loadSpec([scratch({ 'rotate.asl': page })()]);

afterEach(() => vi.unstubAllEnvs());

for (const program of ['aarch64-linux-gnu-as', 'llvm-mc']) {
  describe.skipIf(spawnSync(program, ['--version']).error)(program, () => {
    test('assembles what the page leaves to prose', () => {
      vi.stubEnv('ASL_ASSEMBLER', program);
      expect(assemble(spec, 'ror x0, x1, x2')).toBe(0x9ac22c20);
      expect(assembleExternally('sqrdmulh z0.h, z1.h, z2.h[1]')).toBe(0x442af420);
      expect(() => assemble(spec, 'ror x0, x1, w2')).toThrow(`${program} refuses it`);
    });

    test('is not trusted with what a linker would finish', () => {
      vi.stubEnv('ASL_ASSEMBLER', program);
      expect(assembleExternally('b somewhere')).toMatch('does not make one finished instruction');
    });

    test('is not asked about text that the pages rule out', () => {
      vi.stubEnv('ASL_ASSEMBLER', program);
      expect(() => assemble(spec, 'add x0, x1, x2')).toThrow(/written 'add' \(--spec adds Arm's pages\)$/);
    });
  });
}

test.each(['.inst 0', 'here: nop', 'ldr x0, =5', 'nop; nop', 'nop\n.word 0'])('%j is never passed on', (text) =>
  expect(assembleExternally(text)).toMatch('only a plain instruction'),
);

test('with none installed, the error says so and shows the fields', () => {
  vi.stubEnv('ASL_ASSEMBLER', '');
  vi.stubEnv('PATH', scratch()());
  expect(() => assemble(spec, 'ror x0, x1, x2')).toThrow(
    /only in prose, and neither GNU as.*rotate_only Rm=… Rn=… Rd=…/s,
  );
});
