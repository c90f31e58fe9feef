import { type FlatMemory, PAGE_BYTES, READ, WRITE } from '../../compile/index.js';
import type { Machine } from '../../machine/index.js';
import { untagged } from '../../runtime/index.js';
import {
  type ByteString,
  byteString,
  Errno,
  OPEN,
  type OpenFile,
  type OpenOptions,
  type PathAt,
} from '../files/index.js';
import type { AddressSpace } from '../memory/index.js';
import type { KernelState } from './kernel-state.js';
import type { Process, Thread } from './tasks.js';
import type { Wait } from './wait.js';

const LONGEST_PATH = 4096;
export const TAGGED_ADDRESSES = 1;

/** A system call takes x0 to x5, and gives its result or what it waits for, or throws an `Errno`. */
export type SystemCall = (...args: [bigint, bigint, bigint, bigint, bigint, bigint]) => number | Wait;

/** A call that gives 0 unless it throws. */
export const succeeds =
  (action: (...args: Parameters<SystemCall>) => unknown): SystemCall =>
  (...args) => {
    action(...args);
    return 0;
  };

/** An argument that is a C int. */
export const int = (arg: bigint): number => Number(BigInt.asIntN(32, arg));
export const long = (arg: bigint): number => Number(BigInt.asIntN(64, arg));
export const pointer = (arg: bigint): number => Number(untagged(arg));

/** The kernel as one thread's system calls see it, with their checked way into its memory. An exec makes a new one. */
export class Kernel {
  readonly process: Process;
  readonly machine: Machine;
  readonly space: AddressSpace;
  readonly memory: FlatMemory;

  constructor(
    readonly shared: KernelState,
    readonly thread: Thread,
  ) {
    this.process = thread.process;
    ({ machine: this.machine, space: this.space, memory: this.memory } = this.process.core);
  }

  /** Gives the address as an index of memory's bytes. */
  private checked(address: bigint, length: number, permission: number): number {
    const start = this.thread.settings.tagControl & TAGGED_ADDRESSES ? pointer(address) : Number(address);
    const isBeyond = length > 0 && start + length > this.memory.size;
    if (isBeyond || this.memory.firstRefused(start, length, permission) !== undefined) throw new Errno('EFAULT');
    return start;
  }

  readable(address: bigint, length: number): Uint8Array {
    const start = this.checked(address, length, READ);
    return this.memory.bytes.subarray(start, start + length);
  }

  /** To be written before any other memory or file is touched, which might take a shared page away. */
  writable(address: bigint, length: number): Uint8Array {
    const start = this.checked(address, length, WRITE);
    if (length > 0) this.memory.willWrite(start, length);
    return this.memory.bytes.subarray(start, start + length);
  }

  /** Gives 0, for success, as do the other writes. */
  write(address: bigint, bytes: Uint8Array): number {
    if (bytes.length > 0) this.memory.copy('write', bytes, bytes.length, this.checked(address, bytes.length, WRITE), 0);
    return 0;
  }

  readWords(address: bigint, count: number): bigint[] {
    return [...new BigUint64Array(this.readable(address, 8 * count).slice().buffer)];
  }

  writeWords(address: bigint, words: readonly (number | bigint)[]): number {
    return this.write(address, new Uint8Array(BigUint64Array.from(words, (word) => BigInt(word)).buffer));
  }

  /** For a pointer that may be null, where the caller does not want the result. */
  offerWords(address: bigint, words: readonly (number | bigint)[]): number {
    return address ? this.writeWords(address, words) : 0;
  }

  readInt(address: bigint): number {
    return this.memory.view.getInt32(this.checked(address, 4, READ), true);
  }

  writeInts(address: bigint, ...values: number[]): number {
    return this.write(address, new Uint8Array(Int32Array.from(values).buffer));
  }

  /** Undefined if there is no zero among the first `most` bytes. */
  string(address: bigint, most: number): ByteString | undefined {
    let text = '';
    while (text.length < most) {
      const at = address + BigInt(text.length);
      const part = this.readable(at, Math.min(most - text.length, PAGE_BYTES - Number(at % BigInt(PAGE_BYTES))));
      if (part.includes(0)) return text + byteString(part.subarray(0, part.indexOf(0)));
      text += byteString(part);
    }
    return undefined;
  }

  path(address: bigint): ByteString {
    const path = this.string(address, LONGEST_PATH);
    if (path === undefined) throw new Errno('ENAMETOOLONG');
    return path;
  }

  open(at: PathAt, options: OpenOptions): OpenFile {
    const { pages, system } = this.shared;
    return pages.watch(system.files.open(at, options), options.truncates);
  }

  /** Gives a descriptor to a file that has no position. */
  install(file: OpenFile, flags: number): number {
    const { descriptors } = this.process;
    const description = { file, flags, position: undefined };
    return descriptors.set(descriptors.lowestFree(), description, (flags & OPEN.closeOnExec) !== 0);
  }
}

/** Gives undefined where the action fails as a system call would, for what Linux does without checking. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Errno) return undefined;
    throw error;
  }
}
