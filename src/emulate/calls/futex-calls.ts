import { fromTimeWords } from '../clock.js';
import { ERRNO, Errno } from '../files/index.js';
import type { Wait } from '../kernel/index.js';
import { ANY_BITS, futexKey, int, type Kernel, LOCK_WORD, type SystemCall } from '../kernel/index.js';

const FUTEX = {
  wait: 0,
  wake: 1,
  requeue: 3,
  compareAndRequeue: 4,
  wakeWithOperation: 5,
  lock: 6,
  unlock: 7,
  tryLock: 8,
  waitForBits: 9,
  wakeBits: 10,
  lockByClock: 13,
};
const FLAG = { private: 0x80, realTime: 0x100 };
const ROBUST_HEAD_BYTES = 24n;

/** FUTEX_WAKE_OP's change to a word, and its test of what the word held. */
function operate(encoded: number, old: number): [changed: number, passes: boolean] {
  const [given, limit] = [(encoded << 8) >> 20, (encoded << 20) >> 20];
  const operand = encoded < 0 ? 1 << given : given;
  const changed = [operand, old + operand, old | operand, old & ~operand, old ^ operand][(encoded >> 28) & 7];
  const passes = [old === limit, old !== limit, old < limit, old <= limit, old > limit, old >= limit][
    (encoded >> 24) & 15
  ];
  if (changed === undefined || passes === undefined) throw new Errno('ENOSYS');
  return [changed, passes];
}

export function futexCalls(kernel: Kernel): Record<string, SystemCall> {
  const { shared, thread, process } = kernel;
  const { futexes, clock } = shared;
  const expire = (): number => -ERRNO.ETIMEDOUT;

  const deadlineAt = (address: bigint, origin: 'now' | 'monotonic' | 'date'): number | undefined => {
    if (!address) return undefined;
    const time = fromTimeWords(kernel.readWords(address, 2));
    return origin === 'now' ? clock.now + Number(time) : Number(origin === 'date' ? time - process.epoch : time);
  };

  const wait = (key: string, address: bigint, expected: number, bits: number, deadline: number | undefined): Wait => {
    if (bits === 0) throw new Errno('EINVAL');
    if (kernel.readInt(address) !== expected) throw new Errno('EAGAIN');
    const waiter = futexes.enqueue(key, bits);
    const poll = (): number | undefined => (waiter.isWoken ? 0 : undefined);
    return { poll, deadline, expire, restarts: deadline === undefined, cancel: () => futexes.dequeue(waiter) };
  };

  /** All threads have one priority, so there is none to inherit. */
  const lock = (address: bigint, waits: boolean, deadline?: number): number | Wait => {
    const take = (others: number): number | undefined => {
      const word = kernel.readInt(address);
      const isFree = (word & LOCK_WORD.owner) === 0;
      kernel.writeInts(address, isFree ? word | thread.id | others : word | LOCK_WORD.waiters);
      return isFree ? 0 : undefined;
    };
    const owner = kernel.readInt(address) & LOCK_WORD.owner;
    if (owner === thread.id) throw new Errno('EDEADLK');
    if (owner !== 0 && !shared.tasks.thread(owner)) throw new Errno('ESRCH');
    if (take(0) === 0) return 0;
    if (!waits) throw new Errno('EAGAIN');
    return { poll: () => take(LOCK_WORD.waiters), deadline, expire, restarts: 'always' };
  };

  return {
    futex(address, operation, value, timeout, second, third) {
      const command = int(operation) & ~(FLAG.private | FLAG.realTime);
      const keyAt = (at: bigint): string => futexKey(kernel, at, (int(operation) & FLAG.private) !== 0);
      const origin = int(operation) & FLAG.realTime ? 'date' : 'monotonic';
      if (origin === 'date' && ![FUTEX.wait, FUTEX.waitForBits, FUTEX.lockByClock].includes(command))
        throw new Errno('ENOSYS');
      const key = keyAt(address);
      switch (command) {
        case FUTEX.wait:
          return wait(key, address, int(value), ANY_BITS, deadlineAt(timeout, 'now'));
        case FUTEX.waitForBits:
          return wait(key, address, int(value), int(third), deadlineAt(timeout, origin));
        case FUTEX.wake:
        case FUTEX.wakeBits:
          if (command === FUTEX.wakeBits && int(third) === 0) throw new Errno('EINVAL');
          return futexes.wake(key, Math.max(1, int(value)), command === FUTEX.wake ? ANY_BITS : int(third));
        case FUTEX.requeue:
        case FUTEX.compareAndRequeue: {
          const target = keyAt(second);
          if (int(value) < 0 || int(timeout) < 0) throw new Errno('EINVAL');
          if (command === FUTEX.compareAndRequeue && kernel.readInt(address) !== int(third)) throw new Errno('EAGAIN');
          return futexes.wake(key, int(value)) + futexes.requeue(key, target, int(timeout));
        }
        case FUTEX.wakeWithOperation: {
          const [other, [changed, passes]] = [keyAt(second), operate(int(third), kernel.readInt(second))];
          kernel.writeInts(second, changed);
          return (
            futexes.wake(key, Math.max(1, int(value))) + (passes ? futexes.wake(other, Math.max(1, int(timeout))) : 0)
          );
        }
        case FUTEX.lock:
        case FUTEX.lockByClock:
          return lock(address, true, deadlineAt(timeout, command === FUTEX.lock ? 'date' : origin));
        case FUTEX.tryLock:
          return lock(address, false);
        case FUTEX.unlock:
          if ((kernel.readInt(address) & LOCK_WORD.owner) !== thread.id) throw new Errno('EPERM');
          // The turn ends, so that a waiter has the lock before this thread can take it again.
          shared.meter.pauseAt = shared.meter.instructions;
          return kernel.writeInts(address, 0);
        default:
          throw new Errno('ENOSYS', `operation ${command} of futex is not provided, and returns ENOSYS`);
      }
    },
    set_robust_list(head, size) {
      if (size !== ROBUST_HEAD_BYTES) throw new Errno('EINVAL');
      thread.robustList = head;
      return 0;
    },
    get_robust_list(id, head, size) {
      const other = int(id) === 0 ? thread : shared.tasks.thread(int(id));
      if (!other) throw new Errno('ESRCH');
      return kernel.writeWords(size, [ROBUST_HEAD_BYTES]) + kernel.writeWords(head, [other.robustList]);
    },
  };
}
