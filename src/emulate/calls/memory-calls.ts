import { GUARDED, MAPPED, PAGE_BYTES, TAGGED, WRITE } from '../../compile/index.js';
import {
  allows,
  Errno,
  FILE_TYPE,
  identityOf,
  isType,
  MemoryFile,
  OPEN,
  type OpenFile,
  textOf,
} from '../files/index.js';
import { attempt, int, type Kernel, long, pointer, type SystemCall, succeeds } from '../kernel/index.js';
import type { Source } from '../memory/index.js';
import { ACCESS, LOWEST_ADDRESS, pageAbove, pageBelow, STACK_GAP } from '../memory/index.js';
import { hasFeature } from '../processor/index.js';
import { checkedFlags } from './path-arguments.js';

// The system calls that map memory.

const MAP = { type: 0xf, shared: 1, private: 2, validated: 3, fixed: 0x10, anonymous: 0x20, fixedNoReplace: 0x100000 };
/** Huge pages, and writes that reach the disk at once. */
const UNAVAILABLE = { hugePages: 0x40000, synchronous: 0x80000 };
const REMAP = { mayMove: 1, fixed: 2, keepsOld: 4 };
const SYNC = { later: 1, invalidate: 2, now: 4 };
const ADVICE = { dontNeed: [4, 24], free: 8, remove: 9, populateRead: 22, populateWrite: 23 };
/** These change nothing that a program can see. */
const HINTS = [0, 1, 2, 3, 8, 11, 12, 13, 14, 15, 16, 17, 19, 20, 21];
/** PROT_READ, PROT_WRITE, PROT_EXEC, PROT_BTI and PROT_MTE have the same values. */
const PERMISSIONS = ACCESS | GUARDED | TAGGED;
/** With PROT_SEM and PROT_GROWSDOWN. */
const PROTECTIONS = PERMISSIONS | 8 | 0x1000000;
const MEMORY_FILE = { closeOnExec: 1, allowSealing: 2, longestName: 249 };
const ZERO_DEVICE = 0x105n;

function aligned(address: bigint): number {
  if (address % BigInt(PAGE_BYTES) !== 0n) throw new Errno('EINVAL');
  return pointer(address);
}

function lengthOf(length: bigint): number {
  if (length === 0n) throw new Errno('EINVAL');
  return pageAbove(Number(length));
}

const nameOf = ({ node }: OpenFile): string => (node ? textOf(attempt(() => node.path()) ?? '(deleted)') : '');

export function memoryCalls(kernel: Kernel): Record<string, SystemCall> {
  const { space, memory, machine, shared } = kernel;
  const { budget } = shared;
  const { descriptors } = kernel.process;

  const roomFor = (length: number, mayHoldCode = false): number => {
    const address = space.findRoom(length, mayHoldCode);
    if (address === undefined) throw budget.refusal();
    return address;
  };

  /** Gives the whole pages of a range that must be mapped. */
  const mapped = (address: bigint, size: bigint): [address: number, length: number] => {
    const [start, length] = [aligned(address), pageAbove(Number(size))];
    if (!space.isMapped(start, length)) throw new Errno('ENOMEM');
    return [start, length];
  };

  const permissionsOf = (protection: bigint, sources: readonly Source[]): number => {
    const permissions = int(protection) & PERMISSIONS;
    if (permissions & GUARDED && !hasFeature(machine, 'BTI')) throw new Errno('EINVAL');
    if (permissions & TAGGED && !hasFeature(machine, 'MTE2')) throw new Errno('EINVAL');
    if (permissions & TAGGED && sources.length > 0)
      throw new Errno('EINVAL', 'only private memory that maps no file can have tags');
    if (permissions & WRITE && sources.some((source) => source.shared && !allows(source.description, 'write')))
      throw new Errno('EACCES');
    return permissions;
  };

  /** Undefined for private zeros. */
  const sourceOf = (flags: number, number: bigint, offset: number, length: number): Source | undefined => {
    const isShared = (flags & MAP.type) !== MAP.private;
    const description = flags & MAP.anonymous ? undefined : descriptors.get(int(number));
    if (description && description.flags & OPEN.pathOnly) throw new Errno('EBADF');
    if (description && !allows(description, 'read')) throw new Errno('EACCES');
    if (description && description.file.status().rdev !== ZERO_DEVICE) {
      const { file } = description;
      if (!isType(file.status(), FILE_TYPE.regular)) throw new Errno('ENODEV');
      if (offset < 0 || !Number.isSafeInteger(offset + length)) throw new Errno('EOVERFLOW');
      return { description, offset, name: nameOf(file), shared: isShared ? identityOf(file) : undefined };
    }
    if (!isShared) return undefined;
    const file = new MemoryFile(shared.newInode(), length);
    const name = nameOf(file);
    return { description: { file, flags: OPEN.readWrite, position: 0 }, offset: 0, name, shared: identityOf(file) };
  };

  /** What lies behind a range that must be all of one mapping. */
  const oneMapping = (address: number, length: number): { permissions: number; source: Source | undefined } => {
    if (!space.contains(address, length) || !space.isMapped(address, length)) throw new Errno('EFAULT');
    const permissions = memory.permissionsAt(address);
    const parts = space.files.within(address, address + length).sort((a, b) => a.start - b.start);
    const [source] = parts;
    const isOneFile = parts.every(
      ({ description, start, offset }) =>
        description === source!.description && offset - source!.offset === start - address,
    );
    const covered = parts.reduce((sum, { start, end }) => sum + end - start, 0);
    const isUniform = [...space.runs(address, address + length)].every(
      ([start]) => memory.permissionsAt(start) === permissions,
    );
    if (!isUniform || !isOneFile || (source && covered < length)) throw new Errno('EFAULT');
    return { permissions: permissions & PERMISSIONS, source };
  };

  const lock = succeeds((address, size) => {
    const start = pageBelow(pointer(address));
    mapped(BigInt(start), size === 0n ? size : size + BigInt(pointer(address) - start));
  });

  return {
    brk(given) {
      const [from, to] = [pageAbove(space.heapEnd), pageAbove(Number(given))];
      // It fails by giving the old end.
      if (given < space.heapStart || (to > from && (to - from > budget.available || !space.isFree(from, to - from))))
        return space.heapEnd;
      if (to > from) space.claim(from, to - from, WRITE);
      else space.release(to, from - to);
      space.heapEnd = Number(given);
      return space.heapEnd;
    },
    mmap(hint, size, protection, given, number, offset) {
      const [length, flags] = [lengthOf(size), int(given)];
      aligned(offset);
      if (![MAP.shared, MAP.private, MAP.validated].includes(flags & MAP.type)) throw new Errno('EINVAL');
      if (flags & UNAVAILABLE.hugePages) throw new Errno('ENOMEM');
      if ((flags & MAP.type) === MAP.validated && flags & UNAVAILABLE.synchronous) throw new Errno('ENOTSUP');
      const source = sourceOf(flags, number, long(offset), length);
      const permissions = permissionsOf(protection, source ? [source] : []);
      const isFixed = flags & (MAP.fixed | MAP.fixedNoReplace);
      let address = isFixed ? aligned(hint) : pageBelow(pointer(hint));
      if (isFixed && !space.contains(address, length)) throw new Errno(address < LOWEST_ADDRESS ? 'EPERM' : 'ENOMEM');
      if (flags & MAP.fixedNoReplace && !space.isFree(address, length)) throw new Errno('EEXIST');
      if (permissions & ACCESS) budget.require(length - (isFixed ? space.chargedWithin(address, length) : 0));
      // A loader reserves the room for a library with no access, and then maps the file over it.
      if (!isFixed && !space.isFree(address, length)) address = roomFor(length, !!source || !(permissions & WRITE));
      space.claim(address, length, permissions, source);
      return address;
    },
    munmap: succeeds((address, size) => {
      const end = Math.min(aligned(address) + lengthOf(size), space.stackBottom - STACK_GAP);
      const start = Math.max(aligned(address), LOWEST_ADDRESS);
      space.release(start, end - start);
    }),
    mremap(given, oldSize, newSize, givenFlags, place) {
      const [address, before, after] = [aligned(given), pageAbove(Number(oldSize)), lengthOf(newSize)];
      const flags = checkedFlags(givenFlags, REMAP.mayMove | REMAP.fixed | REMAP.keepsOld);
      const mustMove = flags & ~REMAP.mayMove || before === 0;
      if ((mustMove && !(flags & REMAP.mayMove)) || (flags & REMAP.keepsOld && before !== after))
        throw new Errno('EINVAL');
      const { permissions, source } = oneMapping(address, Math.min(before, after) || PAGE_BYTES);
      if (before === 0 && !source?.shared) throw new Errno('EINVAL');
      if (permissions & ACCESS) budget.require(flags & REMAP.keepsOld ? after : after - before);
      const releaseOld = (from: number): void =>
        space.release(from, Math.min(address + before, space.stackBottom - STACK_GAP) - from);
      if (!mustMove && after <= before) releaseOld(address + after);
      else if (!mustMove && space.isFree(address + before, after - before))
        space.claim(
          address + before,
          after - before,
          permissions,
          source && { ...source, offset: source.offset + before },
        );
      else {
        if (!(flags & REMAP.mayMove)) throw new Errno('ENOMEM');
        const moved = flags & REMAP.fixed ? aligned(place) : roomFor(after);
        if (!space.contains(moved, after) || (moved < address + before && address < moved + after))
          throw new Errno('EINVAL');
        space.claim(moved, after, permissions, source);
        space.copyPages(moved, Math.min(before, after), space, address);
        if (flags & REMAP.keepsOld) space.discard(address, before);
        else releaseOld(address);
        return moved;
      }
      return address;
    },
    mprotect: succeeds((given, size, protection) => {
      checkedFlags(protection, PROTECTIONS);
      const [address, length] = mapped(given, size);
      const permissions = permissionsOf(protection, space.files.within(address, address + length));
      if (permissions & ACCESS && address < space.stackBottom)
        budget.require(length - space.chargedWithin(address, length));
      // Memory that has tags keeps them.
      for (const [start, end] of [...space.runs(address, address + length)])
        space.protect(start, end - start, MAPPED | permissions | (memory.permissionsAt(start) & TAGGED));
    }),
    madvise: succeeds((given, size, givenAdvice) => {
      const [advice, isPopulating] = [int(givenAdvice), [ADVICE.populateRead, ADVICE.populateWrite]];
      const isKnown = [...HINTS, ...ADVICE.dontNeed, ADVICE.remove, ...isPopulating].includes(advice);
      if (!isKnown || long(size) < 0) throw new Errno('EINVAL');
      const [address, length] = mapped(given, size);
      const files = space.files.within(address, address + length);
      if (ADVICE.dontNeed.includes(advice)) space.discard(address, length);
      else if (advice === ADVICE.free && files.length > 0) throw new Errno('EINVAL');
      else if (advice === ADVICE.populateRead) kernel.readable(BigInt(address), length);
      else if (advice === ADVICE.populateWrite) kernel.writable(BigInt(address), length);
      else if (advice === ADVICE.remove) {
        if (length > 0 && !oneMapping(address, length).source) throw new Errno('EINVAL');
        if (files.some((file) => !file.shared || !allows(file.description, 'write'))) throw new Errno('EACCES');
        for (const { description, start, end, offset } of files) {
          const size = Math.min(end - start, description.file.status().size - offset);
          shared.pages.watch(description.file).write(new Uint8Array(Math.max(0, size)), offset);
        }
      }
    }),
    msync: succeeds((given, size, givenFlags) => {
      const flags = checkedFlags(givenFlags, SYNC.later | SYNC.invalidate | SYNC.now);
      if (flags & SYNC.later && flags & SYNC.now) throw new Errno('EINVAL');
      const [address, length] = mapped(given, size);
      for (const { shared: file, description, start, end, offset } of space.files.within(address, address + length)) {
        if (!file) continue;
        shared.pages.settle(file, offset, offset + end - start, (flags & SYNC.invalidate) !== 0);
        if (flags & SYNC.now) description.file.sync?.();
      }
    }),
    // No page is ever swapped out.
    mincore: succeeds((address, size, vector) =>
      kernel.writable(vector, mapped(address, size)[1] / PAGE_BYTES).fill(1),
    ),
    mlock: lock,
    mlock2: lock,
    munlock: lock,
    mlockall: succeeds((flags) => {
      if (!(checkedFlags(flags, 7) & 3)) throw new Errno('EINVAL');
    }),
    munlockall: () => 0,
    memfd_create(name, given) {
      const flags = checkedFlags(given, MEMORY_FILE.closeOnExec | MEMORY_FILE.allowSealing);
      if (kernel.path(name).length > MEMORY_FILE.longestName) throw new Errno('EINVAL');
      const file = shared.pages.watch(new MemoryFile(shared.newInode(), 0, budget));
      const description = { file, flags: OPEN.readWrite, position: 0 };
      return descriptors.set(descriptors.lowestFree(), description, (flags & MEMORY_FILE.closeOnExec) !== 0);
    },
  };
}
