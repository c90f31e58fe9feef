import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { projectPath } from './shared.js';

export const CLI = projectPath('dist/asl.js');

/** Runs the built command. */
export function asl(args, { input, env, cwd = projectPath() } = {}) {
  const options = { input, cwd, encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...process.env, ASL_SPEC: '', ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

/** A new folder holding `files`, removed when the tests end. Gives a function from a name to its path there. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(inject('scratchRoot'), 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name = '') => join(folder, name);
}

/** A whole instruction file: `opcode` is its 32-character pattern, with Rd, Rn and Rm in their usual places. */
export function instructionFile(name, opcode, operation, decode = '') {
  const indent = (text, depth) => text.replace(/^/gm, ' '.repeat(depth));
  return `__instruction ${name}
    __encoding ${name}_only
        __instruction_set A64
        __field Rm 16 +: 5
        __field Rn 5 +: 5
        __field Rd 0 +: 5
        __opcode '${opcode}'
        __guard TRUE
        __decode
${indent(`integer d = UInt(Rd);\ninteger n = UInt(Rn);\ninteger m = UInt(Rm);\n${decode}`, 12)}
    __execute
${indent(operation, 8)}
`;
}

/** An unallocated corner of the encoding space, and its opcode with Rd = 0, Rn = 1 and Rm = 2. */
export const SPARE = '00000011 111xxxxx 000000xx xxxxxxxx';
export const SPARE_OPCODE = 0x03e20020;
