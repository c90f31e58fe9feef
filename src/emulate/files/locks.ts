import type { Description } from './descriptors.js';
import { Errno } from './files.js';

const MOST_LOCKS = 4096;

/** A lock on the bytes of a file from `start` up to `end`. */
export interface Lock {
  /** The file's identity. The locks of `flock` have a space of their own, and so add to it. */
  readonly file: string;
  /** A process's id, or the open file that holds it until it is closed. */
  readonly owner: number | Description;
  readonly start: number;
  readonly end: number;
  readonly isExclusive: boolean;
}

const overlap = (a: Lock, b: Lock): boolean => a.file === b.file && a.start < b.end && b.start < a.end;

/** The advisory locks of a run's processes. The host's own processes neither see them nor hold them up. */
export class Locks {
  private held: Lock[] = [];
  /** By process, the lock that it waits for. */
  readonly awaited = new Map<number, Lock>();

  get isEmpty(): boolean {
    return this.held.length === 0;
  }

  conflictWith(wanted: Lock): Lock | undefined {
    this.held = this.held.filter(({ owner }) => typeof owner === 'number' || owner.holders);
    return this.held.find(
      (lock) => lock.owner !== wanted.owner && overlap(lock, wanted) && (lock.isExclusive || wanted.isExclusive),
    );
  }

  /** Whether the lock is held by a process that waits, in the end, for the one that wants it. */
  wouldDeadlock(wanted: Lock): boolean {
    let lock: Lock | undefined = wanted;
    for (let steps = 0; lock && steps <= this.awaited.size; steps++) {
      const owner: Lock['owner'] | undefined = this.conflictWith(lock)?.owner;
      if (owner === wanted.owner) return true;
      lock = typeof owner === 'number' ? this.awaited.get(owner) : undefined;
    }
    return false;
  }

  release(range: Lock): void {
    this.held = this.held.flatMap((lock) => {
      if (lock.owner !== range.owner || !overlap(lock, range)) return lock;
      return [
        { ...lock, end: range.start },
        { ...lock, start: range.end },
      ].filter(({ start, end }) => start < end);
    });
  }

  /** Gives false if another owner is in the way. */
  acquire(wanted: Lock): boolean {
    if (this.conflictWith(wanted)) return false;
    if (this.held.length >= MOST_LOCKS) throw new Errno('ENOLCK');
    const joined = this.held.filter(
      (lock) =>
        lock.owner === wanted.owner &&
        lock.isExclusive === wanted.isExclusive &&
        overlap(lock, { ...wanted, start: wanted.start - 1, end: wanted.end + 1 }),
    );
    const start = Math.min(wanted.start, ...joined.map((lock) => lock.start));
    const lock = { ...wanted, start, end: Math.max(wanted.end, ...joined.map(({ end }) => end)) };
    this.release(lock);
    this.held = [...this.held, lock].sort((a, b) => a.start - b.start);
    return true;
  }
}
