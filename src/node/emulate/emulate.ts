import { readFileSync } from 'node:fs';
import { Errno, type OpenFile, type ProgramOptions, type ProgramResult, runProgram } from '../../emulate/index.js';
import type { Spec } from '../../link/index.js';
import type { Machine } from '../../machine/index.js';
import { notingRefusals } from '../../stand-ins/index.js';
import { packagePath } from '../system/index.js';
import { DiskCodeStore } from './code-store.js';
import { Folders } from './folders.js';
import { defaultSysroot, programInSysroot, programOnHost } from './program-file.js';
import { hostInput, hostOutput, inputStream, outputStream, sleep } from './streams.js';

/** `inherit` is this process's own stream, and a function is given each write. */
export type Output = 'inherit' | ((bytes: Uint8Array) => void);

export interface EmulateOptions extends ProgramOptions {
  /** All of the standard input; empty by default. */
  readonly stdin?: string | Uint8Array | { readonly inherit: true };
  /** By default these are kept for the result. */
  readonly stdout?: Output;
  readonly stderr?: Output;
  /** The host's folders in which the program may read and write. */
  readonly folders?: readonly string[];
  /** A folder in which an absolute path is looked for first. It is read-only, and holds the loader and libraries. */
  readonly sysroot?: string;
  /** Is given each note as it arises. */
  readonly onNote?: (text: string) => void;
}

export interface EmulateResult extends ProgramResult {
  /** As UTF-8. Empty for a stream that went elsewhere. */
  readonly stdout: string;
  readonly stderr: string;
  /** Such as a system call that is not provided. */
  readonly notes: readonly string[];
}

const MOST_KEPT_BYTES = 2 ** 28;

function outputTo(descriptor: number, output: Output | undefined, kept: Uint8Array[]): OpenFile {
  let size = 0;
  const keep = (bytes: Uint8Array): void => {
    size += bytes.length;
    if (size > MOST_KEPT_BYTES)
      throw new Errno('ENOSPC', 'only 256 MiB of output is kept; pass a function to take more');
    kept.push(bytes);
  };
  return output === 'inherit' ? hostOutput(descriptor) : outputStream(output ?? keep);
}

/** Runs an AArch64 Linux executable, given by its path or its bytes. Throws an AslError if it cannot be started. */
export function emulate(spec: Spec, program: string | Uint8Array, options: EmulateOptions = {}): EmulateResult {
  const { stdin = '', folders = [], sysroot, onNote } = options;
  const [stdout, stderr, notes]: [Uint8Array[], Uint8Array[], string[]] = [[], [], []];
  const input =
    typeof stdin === 'string' || stdin instanceof Uint8Array ? inputStream(Buffer.from(stdin)) : hostInput();
  const note = (text: string): void => {
    notes.push(text);
    onNote?.(text);
  };
  const isInSysroot = sysroot !== undefined && typeof program === 'string';
  const file = (isInSysroot && programInSysroot(program, new Folders([], sysroot))) || programOnHost(program);
  let store: DiskCodeStore | undefined;
  const system = {
    streams: [input, outputTo(1, options.stdout, stdout), outputTo(2, options.stderr, stderr)] as const,
    files: new Folders(folders, sysroot ?? defaultSysroot(file, note)),
    capabilityTable: readFileSync(packagePath('runner/hwcaps.def'), 'utf8'),
    sleep,
    openStore({ state, maxSteps }: Machine): DiskCodeStore {
      store = new DiskCodeStore(spec, state.configuration, maxSteps);
      return store;
    },
    note,
  };
  const result = notingRefusals(spec, note, () => runProgram(spec, file, system, options));
  store?.save();
  return { ...result, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString(), notes };
}
