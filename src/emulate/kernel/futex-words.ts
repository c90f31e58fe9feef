import { Errno } from '../files/index.js';
import { attempt, type Kernel, pointer } from './kernel.js';

// The words of a thread's memory that are futexes.

/** The word of a lock that is robust or inherits priority. */
export const LOCK_WORD = { owner: 0x3fffffff, ownerDied: 1 << 30, waiters: 1 << 31 };
const LONGEST_ROBUST_LIST = 2048;

/** A word of a shared mapping is the same futex in every process. */
export function futexKey(kernel: Kernel, address: bigint, isPrivate: boolean): string {
  const at = pointer(address);
  if (at % 4 !== 0) throw new Errno('EINVAL');
  if (!isPrivate) kernel.readInt(address);
  const mapping = isPrivate ? undefined : kernel.space.files.at(at);
  return mapping?.shared
    ? `${mapping.shared} ${mapping.offset + at - mapping.start}`
    : `${kernel.process.core.id} ${at}`;
}

/** For a thread that is leaving its memory: marks the robust locks that it holds, and wakes whoever joins it. */
export function releaseFutexes(kernel: Kernel): void {
  const { thread, process, shared } = kernel;
  const { robustList, idAddress } = thread;
  const wake = (address: bigint): number => shared.futexes.wake(futexKey(kernel, address, false), 1);
  [thread.robustList, thread.idAddress] = [0n, 0n];
  attempt(() => {
    if (!robustList) return;
    const [first, offset, pending] = kernel.readWords(robustList, 3) as [bigint, bigint, bigint];
    const abandon = (entry: bigint): void => {
      const address = BigInt.asUintN(64, entry + offset);
      const word = kernel.readInt(address);
      if ((word & LOCK_WORD.owner) !== thread.id) return;
      kernel.writeInts(address, (word & LOCK_WORD.waiters) | LOCK_WORD.ownerDied);
      wake(address);
    };
    // Bit 0 of a link marks a lock that inherits priority.
    for (let entry = first & ~1n, count = 0; entry !== robustList && count < LONGEST_ROBUST_LIST; count++) {
      abandon(entry);
      entry = kernel.readWords(entry, 1)[0]! & ~1n;
    }
    if (pending) abandon(pending & ~1n);
  });
  if (idAddress && (process.threads.size > 1 || process.core.users > 1))
    attempt(() => kernel.writeInts(idAddress, 0) + wake(idAddress));
}
