import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { AslError, emulate } from '../../src/index.js';
import { Random } from '../../src/runtime/index.js';
import { asl } from '../support/cli.js';
import { releasePath } from '../support/shared.js';
import { build, canBuild, release, testProgram } from './support.js';

describe.skipIf(!canBuild)('starting a program', { timeout: 60_000 }, () => {
  test("the streams, the exit status and what follows the name are the program's", () => {
    const args = ['--env', 'GREETING=a=b', build(testProgram('process')), '--version', '--vl', 'two words'];
    expect(asl(['emulate', '--spec', releasePath('A64-2025-03'), ...args], { input: 'shout\n' })).toEqual({
      status: 3,
      stdout: '[--version][--vl][two words] 41 0 2 4096 a=b\nSHOUT\nleaving with 42\n',
      stderr: 'errno 34\n',
    });
  });

  test('a file that cannot be run gets a clear error', async () => {
    const spec = await release();
    const file = readFileSync(build(testProgram('faults')));
    const patched = (offset, ...bytes) =>
      Buffer.concat([file.subarray(0, offset), Buffer.from(bytes), file.subarray(offset + bytes.length)]);
    const cases = [
      [new Uint8Array(), /is empty/],
      [Buffer.from('#!/bin/sh\n'), /not an ELF executable/],
      [file.subarray(0, 40), /cut short.*its header/],
      [file.subarray(0, 9000), /cut short.*a segment/],
      [patched(18, 62, 0), /is for x86-64, not AArch64/],
      [patched(16, 1), /object file/],
      [patched(24, 0, 0, 0), /entry point is not in its code/],
    ];
    for (const [bytes, message] of cases) expect(() => emulate(spec, bytes)).toThrow(message);
    const random = new Random(1);
    for (let done = 0; done < 40; done++) {
      try {
        expect(
          emulate(spec, patched(random.below(400), random.below(256)), { maxInstructions: 5, maxMemory: 2 ** 22 }).stop,
        ).toBeDefined();
      } catch (error) {
        expect(error).toBeInstanceOf(AslError);
      }
    }
  });
});
