import { Errno } from './files/index.js';

export const MILLISECOND = 1e6;
export const SECOND = 1e9;

export const CLOCK_SOURCES = ['instructions', 'host'] as const;
export type ClockSource = (typeof CLOCK_SOURCES)[number];

/** Counts the instructions of all threads. */
export class Meter {
  instructions = 0;
  /** Those that ran outside compiled regions. */
  stepped = 0;
  /** The count at which the running thread's turn ends. */
  pauseAt = Number.POSITIVE_INFINITY;

  constructor(readonly limit: number) {}
}

/** The monotonic clock, in nanoseconds. Unless it follows the host's, an instruction takes one, so runs repeat. */
export class Clock {
  /** Some runtimes take a time of zero for a broken clock. */
  private skipped = SECOND;
  private readonly started = performance.now();

  constructor(
    private readonly meter: Meter,
    private readonly source: ClockSource,
  ) {}

  get now(): number {
    if (this.source === 'instructions') return this.skipped + this.meter.instructions;
    return SECOND + Math.floor((performance.now() - this.started) * MILLISECOND);
  }

  /** For time in which no instruction ran. */
  skip(nanoseconds: number): void {
    this.skipped += nanoseconds;
  }

  /** What to add to the clock to have the host's date. Whole seconds keep the fraction the same in every run. */
  epoch(): bigint {
    const exact = BigInt(Date.now()) * BigInt(MILLISECOND) - BigInt(this.now);
    return this.source === 'host' ? exact : (exact / BigInt(SECOND) + 1n) * BigInt(SECOND);
  }
}

/** For a timespec, or with a `unit` of 1000 a timeval. */
export function fromTimeWords([seconds, fraction]: readonly bigint[], unit = 1): bigint {
  if (BigInt.asIntN(64, seconds!) < 0n || fraction! >= SECOND / unit) throw new Errno('EINVAL');
  return seconds! * BigInt(SECOND) + fraction! * BigInt(unit);
}

export function toTimeWords(nanoseconds: number | bigint, unit = 1): bigint[] {
  const time = BigInt(nanoseconds);
  return [time / BigInt(SECOND), (time % BigInt(SECOND)) / BigInt(unit)];
}
