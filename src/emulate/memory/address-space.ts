import { inputError } from '../../../grammar/index.js';
import { EXECUTE, FlatMemory, MAPPED, PAGE_BYTES, READ, TAGGED, WRITE } from '../../compile/index.js';
import type { Tags } from '../../runtime/index.js';
import { formatSize, type MemoryBudget } from '../files/index.js';
import { ABSENT, FileMappings, type SharedPages, type Source } from './file-mappings.js';

export const pageBelow = (address: number): number => address - (address % PAGE_BYTES);
export const pageAbove = (address: number): number => Math.ceil(address / PAGE_BYTES) * PAGE_BYTES;

/** As Linux's mmap_min_addr, so that a null pointer always faults. */
export const LOWEST_ADDRESS = 0x1000;
/** Nothing is put this close under the stack, so that running off its end faults. */
export const STACK_GAP = 2 ** 20;
/** Code runs faster below this, where V8 keeps an address as a small integer. */
const SMALL_ADDRESSES = 2 ** 31;
export const ACCESS = READ | WRITE | EXECUTE;

type Range = readonly [start: number, end: number];

export function allocateMemory(size: number): FlatMemory {
  try {
    return new FlatMemory(size);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw inputError(
      `this host refuses the program's ${formatSize(size)} of addresses (${error.message}); lower the memory limit`,
    );
  }
}

/**
 * Which pages a program has: its file, then its heap, and from the top down the page that signal handlers return to,
 * its stack and its other mappings.
 */
export class AddressSpace {
  readonly files: FileMappings;
  readonly stackTop: number;
  readonly stackBottom: number;
  heapStart = 0;
  heapEnd = 0;
  /** The bytes that count toward the limit. Those of the stack, and those that allow no access, do not. */
  charged = 0;
  /** The unmapped ranges, in ascending order. */
  private gaps: readonly Range[];
  /** By page, whether it has allowed an access since it was last zeroed. */
  private readonly used: Uint8Array;
  private readonly words: Int32Array;

  constructor(
    readonly memory: FlatMemory,
    private readonly tags: Tags,
    stackSize: number,
    private readonly budget: MemoryBudget,
    sharedPages: SharedPages,
  ) {
    this.files = new FileMappings(memory, sharedPages);
    this.stackTop = memory.size - PAGE_BYTES;
    this.stackBottom = this.stackTop - pageAbove(stackSize);
    this.used = new Uint8Array(memory.size / PAGE_BYTES);
    this.words = new Int32Array(memory.bytes.buffer, memory.bytes.byteOffset, memory.size / 4);
    this.gaps = [[LOWEST_ADDRESS, memory.size]];
  }

  /** Whether the address lies just beyond the end of the stack. */
  isUnderStack(address: number): boolean {
    return address < this.stackBottom && address >= this.stackBottom - STACK_GAP;
  }

  /** Whether a program can make and remove mappings in this range. */
  contains(address: number, length: number): boolean {
    return address >= LOWEST_ADDRESS && address + length <= this.stackBottom - STACK_GAP;
  }

  isFree(address: number, length: number): boolean {
    const isInGap = this.gaps.some(([start, end]) => start <= address && address + length <= end);
    return isInGap && this.contains(address, length);
  }

  isMapped(address: number, length: number): boolean {
    const isInside = address >= LOWEST_ADDRESS && address + length <= this.memory.size;
    return length === 0 || (isInside && !this.gaps.some(([start, end]) => start < address + length && address < end));
  }

  /** The highest place with room. */
  findRoom(length: number, mayHoldCode = false): number | undefined {
    const top = Math.min(this.stackBottom - STACK_GAP, mayHoldCode ? SMALL_ADDRESSES : Number.POSITIVE_INFINITY);
    const gap = this.gaps.findLast(([start, end]) => Math.min(end, top) - start >= length);
    return gap ? Math.min(gap[1], top) - length : mayHoldCode ? this.findRoom(length) : undefined;
  }

  /** The mapped parts of a range, split where their permissions change, or what is withheld from them. */
  *runs(from = 0, to = this.memory.size): Generator<Range> {
    const { memory, gaps } = this;
    const kindOf = (address: number): number => memory.permissionsAt(address) | (memory.withheldAt(address) << 8);
    for (let index = 0; index <= gaps.length; index++) {
      const last = Math.min(to, gaps[index]?.[0] ?? memory.size);
      for (let start = Math.max(from, gaps[index - 1]?.[1] ?? LOWEST_ADDRESS), end = start; start < last; start = end) {
        for (const kind = kindOf(start); end < last && kindOf(end) === kind; ) end += PAGE_BYTES;
        yield [start, end];
      }
    }
  }

  /** The bytes of a range that count toward the limit. */
  chargedWithin(address: number, length: number): number {
    let bytes = 0;
    for (let at = address; at < Math.min(address + length, this.stackBottom); at += PAGE_BYTES)
      if (this.memory.permissionsAt(at) & ACCESS) bytes += PAGE_BYTES;
    return bytes;
  }

  /** For whole pages, with the permissions that FlatMemory takes. */
  protect(address: number, length: number, permissions: number): void {
    const counted = permissions & ACCESS ? Math.max(0, Math.min(length, this.stackBottom - address)) : 0;
    const growth = counted - this.chargedWithin(address, length);
    this.charged += growth;
    this.budget.used += growth;
    if (permissions & ACCESS) this.used.fill(1, address / PAGE_BYTES, (address + length) / PAGE_BYTES);
    this.memory.permit(address, length, permissions);
  }

  /** Reading a page that was never touched takes none of the host's memory, where zeroing it would. */
  private holdsData(address: number): boolean {
    if (!this.used[address / PAGE_BYTES]) return false;
    const { words } = this;
    for (let at = address / 4, end = at + PAGE_BYTES / 4; at < end; at += 4)
      if (words[at]! | words[at + 1]! | words[at + 2]! | words[at + 3]!) return true;
    return false;
  }

  private zero(address: number, length: number): void {
    for (let at = address; at < address + length; at += PAGE_BYTES) {
      if (this.holdsData(at)) {
        this.memory.willWrite(at, PAGE_BYTES);
        this.memory.bytes.fill(0, at, at + PAGE_BYTES);
      }
      if (!(this.memory.permissionsAt(at) & ACCESS)) this.used[at / PAGE_BYTES] = 0;
    }
    this.tags.replacePages(address, length);
  }

  /** Maps pages in place of whatever is there. They are zeros, unless they have a `source`. */
  claim(address: number, length: number, permissions: number, source?: Source): void {
    const end = address + length;
    if (length === 0) return;
    this.files.remove(address, end);
    this.gaps = this.gaps
      .flatMap(([from, to]): Range[] => [
        [from, Math.min(to, address)],
        [Math.max(from, end), to],
      ])
      .filter(([from, to]) => from < to);
    if (source) this.files.add({ ...source, start: address, end });
    this.zero(address, length);
    this.memory.withhold(address, length, source ? ABSENT : 0);
    this.protect(address, length, MAPPED | permissions);
  }

  release(start: number, length: number): void {
    const end = start + length;
    if (length <= 0) return;
    this.files.remove(start, end);
    for (const [from, to] of [...this.runs(start, end)]) this.protect(from, to - from, 0);
    const touching = this.gaps.filter(([from, to]) => to >= start && from <= end);
    const joined = [Math.min(start, touching[0]?.[0] ?? start), Math.max(end, touching.at(-1)?.[1] ?? end)] as const;
    this.gaps = [...this.gaps.filter(([, to]) => to < start), joined, ...this.gaps.filter(([from]) => from > end)];
  }

  /** Has pages start afresh: as zeros, or as their file has them. */
  discard(address: number, length: number): void {
    let next = address;
    for (const mapping of this.files.within(address, address + length).sort((a, b) => a.start - b.start)) {
      this.zero(next, mapping.start - next);
      if (!mapping.shared) this.memory.withhold(mapping.start, mapping.end - mapping.start, ABSENT);
      next = mapping.end;
    }
    this.zero(next, address + length - next);
  }

  /** Gives pages that were just claimed the private contents of those at `from`, which may be in another space. */
  copyPages(address: number, length: number, source: AddressSpace, from: number): void {
    for (const [start, end] of [...source.runs(from, from + length)]) {
      if (source.memory.withheldAt(start) !== 0) continue;
      for (let at = start; at < end; at += PAGE_BYTES) {
        const target = address + at - from;
        if (source.files.hasShared && source.files.at(at)?.shared) continue;
        if (this.memory.withheldAt(target) !== 0) this.memory.withhold(target, PAGE_BYTES, 0);
        if (!source.holdsData(at)) continue;
        this.used[target / PAGE_BYTES] = 1;
        this.memory.bytes.set(source.memory.bytes.subarray(at, at + PAGE_BYTES), target);
      }
      if (source.memory.permissionsAt(start) & TAGGED)
        this.tags.replacePages(address + start - from, end - start, source.tags, start);
    }
  }

  /** Lets go of the files and of its share of the limit. The pages can still be read, until it is used again. */
  close(): void {
    this.files.remove(0, this.memory.size);
    this.budget.used -= this.charged;
    this.charged = 0;
  }

  /** For a space that is new or closed. */
  clear(): void {
    for (const [start, end] of [...this.runs()]) this.memory.permit(start, end - start, 0);
    this.gaps = [[LOWEST_ADDRESS, this.memory.size]];
  }

  /** For a space that is new or closed, and of the same size. */
  fork(parent: AddressSpace): void {
    this.memory.replaceContents(() => {
      this.clear();
      const mappings = parent.files.within(0, this.memory.size);
      for (const [start, end] of parent.runs()) {
        this.zero(start, end - start);
        this.memory.withhold(start, end - start, 0);
        this.protect(start, end - start, parent.memory.permissionsAt(start));
      }
      for (const { start, end } of mappings) this.memory.withhold(start, end - start, ABSENT);
      this.files.add(...mappings);
      [this.gaps, this.heapStart, this.heapEnd] = [parent.gaps, parent.heapStart, parent.heapEnd];
      this.copyPages(0, this.memory.size, parent, 0);
    });
  }
}
