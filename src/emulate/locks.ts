import type { Description } from './descriptors.js';
import { Errno, type FileSystem, type OpenFile } from './files.js';
import { int, type Kernel, long, PROCESS_ID } from './kernel.js';
import { allows, OPEN } from './open-flags.js';

// Advisory locks. They hold among the processes of one run, and the host does not see them.

const LOCK_TYPE = { read: 0, write: 1, none: 2 };
const FLOCK = {
  types: { 1: LOCK_TYPE.read, 2: LOCK_TYPE.write, 8: LOCK_TYPE.none } as Record<number, number>,
  noWait: 4,
};
/** F_GETLK, F_SETLK and F_SETLKW, and the same for locks that an open file owns. */
const COMMANDS = { process: [5, 6, 7], openFile: [36, 37, 38] };
export const LOCK_COMMANDS = [...COMMANDS.process, ...COMMANDS.openFile];

interface Lock {
  /** An open file, or the descriptors of a process. */
  readonly owner: object;
  /** What F_GETLK shows. */
  readonly pid: number;
  /** Those of `flock` and those of `fcntl` do not meet. */
  readonly isFlock: boolean;
  readonly type: number;
  readonly start: number;
  /** Past the last byte. */
  readonly end: number;
}

function identity(file: OpenFile): string {
  const { dev, ino } = file.status();
  return `${dev}:${ino}`;
}

class Locks {
  private readonly byFile = new Map<string, Lock[]>();

  conflict(file: OpenFile, wanted: Lock): Lock | undefined {
    if (wanted.type === LOCK_TYPE.none) return undefined;
    return this.byFile
      .get(identity(file))
      ?.find(
        ({ owner, isFlock, type, start, end }) =>
          owner !== wanted.owner &&
          isFlock === wanted.isFlock &&
          start < wanted.end &&
          wanted.start < end &&
          (type === LOCK_TYPE.write || wanted.type === LOCK_TYPE.write),
      );
  }

  /** Replaces what the owner held in that range. */
  set(file: OpenFile, wanted: Lock, waits: boolean): void {
    if (this.conflict(file, wanted)) {
      if (waits) throw new Errno('EDEADLK', 'the program waits for a lock that it holds itself');
      throw new Errno('EAGAIN');
    }
    let { start, end } = wanted;
    const kept = (this.byFile.get(identity(file)) ?? []).flatMap((lock) => {
      const isOwn = lock.owner === wanted.owner && lock.isFlock === wanted.isFlock;
      if (!isOwn || lock.end < wanted.start || wanted.end < lock.start) return [lock];
      if (lock.type === wanted.type) {
        [start, end] = [Math.min(start, lock.start), Math.max(end, lock.end)];
        return [];
      }
      return [
        { ...lock, end: wanted.start },
        { ...lock, start: wanted.end },
      ].filter((part) => part.start < part.end);
    });
    this.keep(identity(file), wanted.type === LOCK_TYPE.none ? kept : [...kept, { ...wanted, start, end }]);
  }

  private keep(key: string, locks: Lock[]): void {
    locks.sort((first, second) => first.start - second.start);
    if (locks.length > 0) this.byFile.set(key, locks);
    else this.byFile.delete(key);
  }

  release(file: OpenFile, owner: object): void {
    if (this.byFile.size === 0) return;
    const key = identity(file);
    this.keep(key, this.byFile.get(key)?.filter((lock) => lock.owner !== owner) ?? []);
  }

  /** Gives the file, changed so that closing it drops locks as on Linux. */
  watch(file: OpenFile): OpenFile {
    if (!file.sync) return file;
    const watched: OpenFile = {
      ...file,
      flush: (descriptors) => this.release(file, descriptors),
      close: () => {
        this.release(file, watched);
        file.close?.();
      },
    };
    return watched;
  }
}

const LOCKS = new WeakMap<FileSystem, Locks>();

/** All the processes that share a file system share its locks. */
export function locksOf({ system: { files } }: Kernel): Locks {
  if (!LOCKS.has(files)) LOCKS.set(files, new Locks());
  return LOCKS.get(files)!;
}

export function flock(kernel: Kernel, { file }: Description, operation: bigint): void {
  const type = FLOCK.types[int(operation) & ~FLOCK.noWait];
  if (type === undefined) throw new Errno('EINVAL');
  if (!file.flush) return;
  const lock = { owner: file, pid: -1, isFlock: true, type, start: 0, end: Number.POSITIVE_INFINITY };
  const locks = locksOf(kernel);
  // A lock that is being converted is given up first.
  locks.set(file, { ...lock, type: LOCK_TYPE.none }, false);
  locks.set(file, lock, !(int(operation) & FLOCK.noWait));
}

/** The commands of `fcntl` in `LOCK_COMMANDS`. */
export function recordLock(
  kernel: Kernel,
  process: { readonly descriptors: object; readonly pid?: number },
  description: Description,
  command: number,
  address: bigint,
): number {
  const { file, flags, position = 0 } = description;
  if (flags & OPEN.pathOnly) throw new Errno('EBADF');
  const [head, offset, length, pid] = kernel.readWords(address, 4) as [bigint, bigint, bigint, bigint];
  const [type, whence] = [Number(head & 0xffffn), Number((head >> 16n) & 0xffffn)];
  const isOfFile = COMMANDS.openFile.includes(command);
  const [get, , setAndWait] = COMMANDS[isOfFile ? 'openFile' : 'process'];
  const from = ([0, position, file.status().size][whence] ?? Number.NaN) + long(offset);
  const start = from + Math.min(long(length), 0);
  const end = length === 0n ? Number.POSITIVE_INFINITY : from + Math.max(long(length), 0);
  const isValid = start >= 0 && type <= (command === get ? LOCK_TYPE.write : LOCK_TYPE.none);
  if (!isValid || (isOfFile && int(pid) !== 0)) throw new Errno('EINVAL');
  const holder = isOfFile ? { owner: file, pid: -1 } : { owner: process.descriptors, pid: process.pid ?? PROCESS_ID };
  const wanted = { ...holder, isFlock: false, type, start, end };
  const locks = locksOf(kernel);
  if (command === get) {
    const other = locks.conflict(file, wanted);
    if (!other) return kernel.writeWords(address, [(head & ~0xffffn) | BigInt(LOCK_TYPE.none)]);
    const size = Number.isFinite(other.end) ? other.end - other.start : 0;
    return kernel.writeWords(address, [other.type, other.start, size, other.pid >>> 0]);
  }
  if (type !== LOCK_TYPE.none && !allows(description, type === LOCK_TYPE.read ? 'read' : 'write'))
    throw new Errno('EBADF');
  if (file.flush) locks.set(file, wanted, command === setAndWait);
  return 0;
}
