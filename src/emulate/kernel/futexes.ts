export const ANY_BITS = -1;

export interface FutexWaiter {
  key: string;
  readonly bits: number;
  isWoken: boolean;
}

/** The threads that wait on futexes, in the order in which they came. A key names a word of memory. */
export class Futexes {
  private readonly waiters = new Set<FutexWaiter>();

  enqueue(key: string, bits: number): FutexWaiter {
    const waiter = { key, bits, isWoken: false };
    this.waiters.add(waiter);
    return waiter;
  }

  dequeue(waiter: FutexWaiter): void {
    this.waiters.delete(waiter);
  }

  private take(key: string, most: number, bits: number): FutexWaiter[] {
    const taken = [...this.waiters].filter((waiter) => waiter.key === key && waiter.bits & bits).slice(0, most);
    for (const waiter of taken) this.dequeue(waiter);
    return taken;
  }

  /** Gives how many it woke. */
  wake(key: string, most: number, bits = ANY_BITS): number {
    const woken = this.take(key, most, bits);
    for (const waiter of woken) waiter.isWoken = true;
    return woken.length;
  }

  /** Gives how many it moved. */
  requeue(from: string, to: string, most: number): number {
    const moved = this.take(from, most, ANY_BITS);
    for (const waiter of moved) this.waiters.add(Object.assign(waiter, { key: to }));
    return moved.length;
  }
}
