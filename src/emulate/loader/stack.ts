import { inputError } from '../../../grammar/index.js';
import { PAGE_BYTES } from '../../compile/index.js';
import { type ByteString, bytesOf, USER_ID } from '../files/index.js';
import type { AddressSpace } from '../memory/index.js';
import { PROGRAM_HEADER_BYTES } from './elf.js';
import type { Image, Placement } from './image.js';

/** Pushes data on a program's stack. */
export class StackWriter {
  constructor(
    private readonly space: AddressSpace,
    public pointer: number,
  ) {}

  /** Gives their address, which is a multiple of 16. */
  push(bytes: Uint8Array): number {
    this.pointer = 16 * Math.floor((this.pointer - bytes.length) / 16);
    if (this.pointer < this.space.stackBottom) throw inputError('the arguments do not fit on the stack');
    this.space.memory.bytes.set(bytes, this.pointer);
    return this.pointer;
  }

  /** Gives their addresses. Each ends with a zero, and the next follows at once. */
  pushStrings(strings: readonly ByteString[]): number[] {
    let next = this.push(bytesOf(strings.map((text) => `${text}\0`).join('')));
    return strings.map(({ length }) => {
      next += length + 1;
      return next - length - 1;
    });
  }
}

export interface Invocation {
  /** The path by which the program was named. */
  readonly name: ByteString;
  readonly args: readonly ByteString[];
  /** Each as NAME=VALUE. */
  readonly env: readonly ByteString[];
}

/** What the auxiliary vector tells of the system. */
export interface Auxiliary {
  readonly capabilities: readonly [bigint, bigint];
  readonly largestSignalFrame: number;
  /** The 16 bytes that seed the stack protector. */
  readonly random: Uint8Array;
}

/** Lays out the arguments, the environment and the auxiliary vector as Linux does, and gives the stack pointer. */
export function buildStack(
  space: AddressSpace,
  { executable }: Image,
  { base, loaderBase }: Placement,
  { name, args, env }: Invocation,
  { capabilities, largestSignalFrame, random }: Auxiliary,
): number {
  const stack = new StackWriter(space, space.stackTop - 16);
  const strings = stack.pushStrings([...args, ...env, name, 'aarch64']);
  const auxiliary = {
    AT_PHDR: [3, base + executable.headers.address],
    AT_PHENT: [4, PROGRAM_HEADER_BYTES],
    AT_PHNUM: [5, executable.headers.count],
    AT_PAGESZ: [6, PAGE_BYTES],
    AT_BASE: [7, loaderBase],
    AT_FLAGS: [8, 0],
    AT_ENTRY: [9, base + executable.entry],
    AT_UID: [11, USER_ID],
    AT_EUID: [12, USER_ID],
    AT_GID: [13, USER_ID],
    AT_EGID: [14, USER_ID],
    AT_PLATFORM: [15, strings.at(-1)!],
    AT_HWCAP: [16, capabilities[0]],
    AT_CLKTCK: [17, 100],
    AT_SECURE: [23, 0],
    AT_RANDOM: [25, stack.push(random)],
    AT_HWCAP2: [26, capabilities[1]],
    AT_EXECFN: [31, strings.at(-2)!],
    AT_MINSIGSTKSZ: [51, largestSignalFrame],
    AT_NULL: [0, 0],
  };
  const lists = [strings.slice(0, args.length), 0, strings.slice(args.length, -2), 0];
  const words = [args.length, ...lists, ...Object.values(auxiliary)].flat();
  return stack.push(new Uint8Array(BigUint64Array.from(words, (word) => BigInt(word)).buffer));
}
