import { execFileSync, spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { loadSpec } from '../../src/index.js';
import { findCompiler, findQemu } from '../../src/node/diff/index.js';
import { scratch } from '../support/cli.js';
import { hasShared, projectPath, releasePath } from '../support/shared.js';

export const canBuild = hasShared && findCompiler() !== undefined;
export const canCompare = canBuild && findQemu() !== undefined;

const specs = new Map();

export function release(name = 'A64-2025-03') {
  if (!specs.has(name)) specs.set(name, loadSpec([releasePath(name)]));
  return specs.get(name);
}

export const testProgram = (name) => projectPath(`test/emulate/programs/${name}.c`);

/** Gives the path of the executable. */
export function build(source, flags = ['-O2', '-static']) {
  const output = scratch()(basename(source, '.c'));
  execFileSync(findCompiler(), [...flags, '-w', '-march=armv9-a', '-o', output, source, '-lm']);
  return output;
}

export function underQemu(program, args, vl) {
  const cpu = `max,sve-default-vector-length=${vl / 8}`;
  const { status, stdout, stderr } = spawnSync(findQemu(), ['-cpu', cpu, program, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return { exitCode: status, stdout, stderr };
}
