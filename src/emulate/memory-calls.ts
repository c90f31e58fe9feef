import { EXECUTE, MAPPED, PAGE_BYTES, READ, WRITE } from '../compile/index.js';
import { formatSize, pageAbove } from './address-space.js';
import type { Descriptors } from './descriptors.js';
import { transfer } from './file-calls.js';
import { Errno } from './files.js';
import { int, type Kernel, long, pointer, type SystemCall } from './kernel.js';
import { allows } from './open-flags.js';

// The system calls that map memory.

const MAP = { type: 0xf, private: 2, fixed: 0x10, anonymous: 0x20, fixedNoReplace: 0x100000 };
const REMAP_MAY_MOVE = 1;
const ADVICE_DONT_NEED = 4;
/** PROT_READ, PROT_WRITE and PROT_EXEC have the same values. PROT_BTI and PROT_MTE change nothing here. */
const PERMISSIONS = READ | WRITE | EXECUTE;
/** With PROT_SEM, those two and PROT_GROWSDOWN. */
const PROTECTIONS = 0x100003f;

function aligned(address: bigint): number {
  if (address % BigInt(PAGE_BYTES) !== 0n) throw new Errno('EINVAL');
  return pointer(address);
}

function lengthOf(length: bigint): number {
  if (length === 0n) throw new Errno('EINVAL');
  return pageAbove(Number(length));
}

export function memoryCalls(kernel: Kernel, descriptors: Descriptors): Record<string, SystemCall> {
  const { space, memory } = kernel;
  let heapEnd = space.heapStart;

  const limitNote = `the program was refused memory at the limit of ${formatSize(space.limit)}`;
  const requireAvailable = (bytes: number): void => {
    if (bytes > space.available) throw new Errno('ENOMEM', limitNote);
  };
  const roomFor = (length: number): number => {
    const address = space.findRoom(length);
    if (address === undefined) throw new Errno('ENOMEM', limitNote);
    return address;
  };
  const isFree = (address: number, length: number): boolean => space.freeWithin(address, length) === length;
  const requireMapped = (address: number, length: number, code: Errno['code']): void => {
    if (address + length > memory.size || memory.firstRefused(address, length, MAPPED) !== undefined)
      throw new Errno(code);
  };

  return {
    brk(given) {
      const [from, to] = [pageAbove(heapEnd), pageAbove(Number(given))];
      // It fails by giving the old end.
      if (given < space.heapStart || (to > from && (to - from > space.available || !isFree(from, to - from))))
        return heapEnd;
      if (to > from) space.claim(from, to - from, READ | WRITE);
      else space.release(to, from - to);
      heapEnd = Number(given);
      return heapEnd;
    },
    mmap(hint, size, protection, given, number, offset) {
      const [length, flags] = [lengthOf(size), int(given)];
      aligned(offset);
      if ((flags & MAP.type) === 0) throw new Errno('EINVAL');
      const file = flags & MAP.anonymous ? undefined : descriptors.get(int(number));
      const writesToFile = (flags & MAP.type) !== MAP.private && int(protection) & WRITE;
      if (file && file.position === undefined) throw new Errno('ENODEV');
      if (file && !allows(file, 'read')) throw new Errno('EACCES');
      if (file && writesToFile) throw new Errno('ENODEV', 'a shared, writable mapping of a file is not provided');
      const isFixed = flags & (MAP.fixed | MAP.fixedNoReplace);
      let address = isFixed ? aligned(hint) : pageAbove(pointer(hint));
      if (isFixed && !space.contains(address, length)) throw new Errno('ENOMEM');
      if (flags & MAP.fixedNoReplace && !isFree(address, length)) throw new Errno('EEXIST');
      requireAvailable(isFixed ? space.freeWithin(address, length) : length);
      if (!isFixed && !isFree(address, length)) address = roomFor(length);
      space.claim(address, length, int(protection) & PERMISSIONS);
      if (file) transfer(file, 'read', memory.bytes.subarray(address, address + length), long(offset));
      return address;
    },
    munmap(address, size) {
      space.release(aligned(address), lengthOf(size));
      return 0;
    },
    mremap(given, oldSize, newSize, flags) {
      const [address, before, after] = [aligned(given), lengthOf(oldSize), lengthOf(newSize)];
      if (int(flags) & ~REMAP_MAY_MOVE)
        throw new Errno('EINVAL', 'of the flags of mremap, only MREMAP_MAYMOVE is provided');
      requireMapped(address, before, 'EFAULT');
      const permissions = memory.permissionsAt(address) & PERMISSIONS;
      requireAvailable(after - before);
      if (after <= before) space.release(address + after, before - after);
      else if (isFree(address + before, after - before)) space.claim(address + before, after - before, permissions);
      else {
        if (int(flags) !== REMAP_MAY_MOVE) throw new Errno('ENOMEM');
        const moved = roomFor(after);
        space.claim(moved, after, permissions);
        memory.bytes.copyWithin(moved, address, address + before);
        space.release(address, before);
        return moved;
      }
      return address;
    },
    mprotect(given, size, protection) {
      const [address, length] = [aligned(given), pageAbove(Number(size))];
      if (int(protection) & ~PROTECTIONS) throw new Errno('EINVAL');
      requireMapped(address, length, 'ENOMEM');
      memory.permit(address, length, MAPPED | (int(protection) & PERMISSIONS));
      return 0;
    },
    madvise(given, size, advice) {
      const [address, length] = [aligned(given), pageAbove(Number(size))];
      requireMapped(address, length, 'ENOMEM');
      if (int(advice) === ADVICE_DONT_NEED && address >= space.heapStart) space.zero(address, length);
      return 0;
    },
  };
}
