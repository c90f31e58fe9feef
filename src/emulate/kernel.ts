import { type FlatMemory, READ, WRITE } from '../compile/index.js';
import type { Machine } from '../machine/index.js';
import { Random, untagged } from '../runtime/index.js';
import type { AddressSpace } from './address-space.js';
import { type ByteString, byteString, Errno, type System } from './files.js';

export const PROCESS_ID = 1000;
export const USER_ID = 1000;
const LONGEST_PATH = 4096;

/** A system call takes x0 to x5, and gives its result or throws an `Errno`. */
export type SystemCall = (...args: [bigint, bigint, bigint, bigint, bigint, bigint]) => number;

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

/** What all the system calls share, and their checked way into the program's memory. */
export class Kernel {
  readonly memory: FlatMemory;
  /** Seeded alike in every run, so that runs can be repeated. */
  private readonly random = new Random(1);
  private readonly notes = new Set<string>();

  constructor(
    readonly machine: Machine,
    readonly space: AddressSpace,
    readonly system: System,
  ) {
    this.memory = space.memory;
  }

  note(text: string): void {
    if (!this.notes.has(text)) this.system.note(text);
    this.notes.add(text);
  }

  fillRandomly(bytes: Uint8Array): Uint8Array {
    for (let at = 0; at < bytes.length; at++) bytes[at] = this.random.word();
    return bytes;
  }

  private range(address: bigint, length: number, permission: number): Uint8Array {
    const start = pointer(address);
    const isBeyond = length > 0 && start + length > this.memory.size;
    if (isBeyond || this.memory.firstRefused(start, length, permission) !== undefined) throw new Errno('EFAULT');
    return this.memory.bytes.subarray(start, start + length);
  }

  readable(address: bigint, length: number): Uint8Array {
    return this.range(address, length, READ);
  }

  writable(address: bigint, length: number): Uint8Array {
    const bytes = this.range(address, length, WRITE);
    if (length > 0) this.memory.willWrite(pointer(address), length);
    return bytes;
  }

  readWords(address: bigint, count: number): bigint[] {
    return [...new BigUint64Array(this.readable(address, 8 * count).slice().buffer)];
  }

  /** Gives 0, for success. */
  writeWords(address: bigint, words: readonly (number | bigint)[]): number {
    const bytes = new Uint8Array(BigUint64Array.from(words, (word) => BigInt(word)).buffer);
    this.writable(address, bytes.length).set(bytes);
    return 0;
  }

  path(address: bigint): ByteString {
    for (let length = 0; length < LONGEST_PATH; length++) {
      if (this.readable(address + BigInt(length), 1)[0] === 0) return byteString(this.readable(address, length));
    }
    throw new Errno('ENAMETOOLONG');
  }
}
