// Finds QEMU and a compiler for AArch64, and builds the program in runner/ that answers cases on a processor.

import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { inputError } from '../../../grammar/index.js';
import { digestOf } from '../../runtime/index.js';
import { cacheFolder, packagePath } from '../system/index.js';

const COMPILER_FLAGS = [
  '-O2',
  // Position-independent, so that it lies far from the addresses that cases use.
  '-static-pie',
  // Its signal handler starts with a case's thread pointer and stack pointer.
  '-fno-stack-protector',
  '-mbranch-protection=none',
  // QEMU runs vector code more slowly than plain loops.
  '-mgeneral-regs-only',
];
const IS_ARM_LINUX = process.arch === 'arm64' && process.platform === 'linux';

function findTool(names: readonly (string | undefined)[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => (!name ? [] : name.includes('/') ? [name] : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

export function findQemu(): string | undefined {
  return findTool(process.env.ASL_QEMU ? [process.env.ASL_QEMU] : ['qemu-aarch64', 'qemu-aarch64-static']);
}

export function findCompiler(): string | undefined {
  return findTool(
    process.env.ASL_CC ? [process.env.ASL_CC] : ['aarch64-linux-gnu-gcc', IS_ARM_LINUX ? 'cc' : undefined],
  );
}

export function canRunQemu(): boolean {
  return findQemu() !== undefined && findCompiler() !== undefined;
}

function writableFolder(): string {
  try {
    const folder = cacheFolder('runner');
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    return mkdtempSync(join(tmpdir(), 'asl-runner-'));
  }
}

/** The runner's executable, built on first use and kept under the hash of its source. */
function builtRunner(): string {
  const files = readdirSync(packagePath('runner'))
    .sort()
    .map((name) => packagePath(`runner/${name}`));
  const contents = [...files, packagePath('include/asl-exec.h')].map((file) => readFileSync(file, 'utf8'));
  const path = join(writableFolder(), `runner-${digestOf(JSON.stringify([contents, COMPILER_FLAGS]))}`);
  if (existsSync(path)) return path;
  const compiler = findCompiler();
  const advice =
    'on Debian or Ubuntu: apt-get install gcc-aarch64-linux-gnu libc6-dev-arm64-cross; or name a compiler in ASL_CC';
  if (!compiler)
    throw inputError(`building the AArch64 runner needs aarch64-linux-gnu-gcc, which was not found (${advice})`);
  const draft = `${path}.${randomUUID()}`;
  const sources = files.filter((file) => /\.[cS]$/.test(file));
  const { status, stderr, error } = spawnSync(compiler, [...COMPILER_FLAGS, '-o', draft, ...sources], {
    encoding: 'utf8',
  });
  if (status !== 0)
    throw inputError(
      `${compiler} could not build the AArch64 runner (${advice}):\n${error?.message ?? stderr.slice(0, 1000)}`,
    );
  renameSync(draft, path);
  return path;
}

function nameOfQemu(qemu: string): string {
  const { stdout } = spawnSync(qemu, ['--version'], { encoding: 'utf8', timeout: 5000 });
  return `QEMU ${/version (\S+)/.exec(stdout ?? '')?.[1] ?? ''}`.trim();
}

/** The runner, which is a program of the case format, as a command line. */
export function runnerCommand(where: 'qemu' | 'host'): { command: string; args: string[] } {
  if (where === 'host') {
    if (!IS_ARM_LINUX) throw inputError("'host' needs Linux on AArch64; elsewhere use --against qemu");
    return { command: builtRunner(), args: [] };
  }
  const qemu = findQemu();
  if (!qemu) {
    throw inputError(
      'qemu-aarch64 was not found (on Debian or Ubuntu: apt-get install qemu-user; or give its path in ASL_QEMU)',
    );
  }
  return { command: qemu, args: ['-cpu', process.env.QEMU_CPU ?? 'max', builtRunner(), nameOfQemu(qemu)] };
}
