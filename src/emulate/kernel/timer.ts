/** Goes off once, or again and again. Times are in nanoseconds, by the timer's own clock. */
export class Timer {
  interval = 0;
  private deadline = 0;

  /** `armed` holds the timers that the scheduler looks at. `onExpiry` is told how often this one has gone off. */
  constructor(
    private readonly armed: Set<Timer>,
    private readonly now: () => number,
    /** Its clock stands still while every thread waits. */
    readonly countsProcessorTime: boolean,
    private readonly onExpiry: (count: number) => void,
  ) {}

  /** 0 only if it is not armed. */
  get remaining(): number {
    return this.armed.has(this) ? Math.max(1, this.deadline - this.now()) : 0;
  }

  /** A delay that is negative lies in the past. */
  arm(delay: number, interval: number): void {
    this.deadline = this.now() + delay;
    this.interval = interval;
    this.armed.add(this);
  }

  disarm(): void {
    this.interval = 0;
    this.armed.delete(this);
  }

  check(): void {
    const late = this.now() - this.deadline;
    if (late < 0 || !this.armed.has(this)) return;
    const count = this.interval === 0 ? 1 : 1 + Math.floor(late / this.interval);
    this.deadline += count * this.interval;
    if (this.interval === 0) this.disarm();
    this.onExpiry(count);
  }
}
