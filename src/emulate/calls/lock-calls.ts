import type { Description, Lock } from '../files/index.js';
import { allows, Errno, identityOf, OPEN } from '../files/index.js';
import type { Wait } from '../kernel/index.js';
import { int, type Kernel, long } from '../kernel/index.js';

// flock, and the commands of fcntl that lock.

const LOCK_TYPE = { read: 0, write: 1, none: 2 };
const FLOCK = { shared: 1, exclusive: 2, noWait: 4, unlock: 8 };
/** F_GETLK, F_SETLK and F_SETLKW, and the same for locks that an open file owns. */
const COMMANDS = { process: [5, 6, 7], openFile: [36, 37, 38] };
export const LOCK_COMMANDS = [...COMMANDS.process, ...COMMANDS.openFile];

function acquire({ shared: { locks } }: Kernel, lock: Lock, waits: boolean): number | Wait {
  if (locks.acquire(lock)) return 0;
  if (!waits) throw new Errno('EAGAIN');
  const wait = { poll: () => (locks.acquire(lock) ? 0 : undefined), restarts: true };
  const { owner } = lock;
  if (typeof owner !== 'number') return wait;
  if (locks.wouldDeadlock(lock)) throw new Errno('EDEADLK');
  locks.awaited.set(owner, lock);
  return { ...wait, cancel: () => locks.awaited.delete(owner) };
}

export function flock(kernel: Kernel, description: Description, operation: bigint): number | Wait {
  const type = int(operation) & ~FLOCK.noWait;
  if (![FLOCK.shared, FLOCK.exclusive, FLOCK.unlock].includes(type)) throw new Errno('EINVAL');
  const file = `flock ${identityOf(description.file)}`;
  const lock = { file, owner: description, start: 0, end: 1, isExclusive: type === FLOCK.exclusive };
  // A lock that is being converted is given up first.
  kernel.shared.locks.release(lock);
  return type === FLOCK.unlock ? 0 : acquire(kernel, lock, !(int(operation) & FLOCK.noWait));
}

/** The commands of `fcntl` in `LOCK_COMMANDS`. */
export function recordLock(kernel: Kernel, description: Description, command: number, address: bigint): number | Wait {
  const { file, flags, position = 0 } = description;
  const { locks } = kernel.shared;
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
  const owner = isOfFile ? description : kernel.process.id;
  const lock = { file: identityOf(file), owner, start, end, isExclusive: type === LOCK_TYPE.write };
  if (command === get) {
    const other = locks.conflictWith(lock);
    if (!other) return kernel.writeWords(address, [(head & ~0xffffn) | BigInt(LOCK_TYPE.none)]);
    const size = Number.isFinite(other.end) ? other.end - other.start : 0;
    const holder = typeof other.owner === 'number' ? other.owner : -1;
    return kernel.writeWords(address, [
      LOCK_TYPE[other.isExclusive ? 'write' : 'read'],
      other.start,
      size,
      holder >>> 0,
    ]);
  }
  if (type === LOCK_TYPE.none) locks.release(lock);
  else if (!allows(description, lock.isExclusive ? 'write' : 'read')) throw new Errno('EBADF');
  else if (file.truncate) return acquire(kernel, lock, command === setAndWait);
  return 0;
}
