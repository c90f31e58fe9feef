import type { Description } from './descriptors.js';
import { Errno, type FileStatus, type OpenFile, POLL } from './files.js';

// Files that have no name and no contents, and only tell of events.

const HIGHEST_COUNT = 2n ** 64n - 2n;
const MOST_INTERESTS = 4096;
export const EPOLL = { exclusive: 1 << 28, oneShot: 1 << 30, edge: 1 << 31 };

export abstract class EventFile implements OpenFile {
  abstract poll(): number;
  abstract changes(): number;

  read(_bytes: Uint8Array): number {
    throw new Errno('EINVAL');
  }

  write(_bytes: Uint8Array): number {
    throw new Errno('EINVAL');
  }

  status(): FileStatus {
    return { mode: 0o600, size: 0 };
  }
}

function wordIn(bytes: Uint8Array): DataView {
  if (bytes.length < 8) throw new Errno('EINVAL');
  return new DataView(bytes.buffer, bytes.byteOffset, 8);
}

/** An eventfd, and the count of a timerfd. */
export class Counter extends EventFile {
  private additions = 0;

  constructor(
    protected count: bigint,
    private readonly isSemaphore: boolean,
  ) {
    super();
  }

  add(amount: bigint): void {
    this.count += amount;
    this.additions++;
  }

  override read(bytes: Uint8Array): number {
    const word = wordIn(bytes);
    if (this.count === 0n) throw new Errno('EAGAIN');
    const taken = this.isSemaphore ? 1n : this.count;
    if (this.count === HIGHEST_COUNT) this.additions++;
    word.setBigUint64(0, taken, true);
    this.count -= taken;
    return 8;
  }

  override write(bytes: Uint8Array): number {
    const amount = wordIn(bytes).getBigUint64(0, true);
    if (amount > HIGHEST_COUNT) throw new Errno('EINVAL');
    if (this.count + amount > HIGHEST_COUNT) throw new Errno('EAGAIN');
    this.add(amount);
    return 8;
  }

  poll(): number {
    return (this.count > 0n ? POLL.readable : 0) | (this.count < HIGHEST_COUNT ? POLL.writable : 0);
  }

  changes(): number {
    return this.additions;
  }
}

interface Interest {
  readonly number: number;
  readonly description: Description;
  readonly events: number;
  readonly data: bigint;
  /** The file's count of changes when it was last reported. */
  reportedAt?: number;
  /** A one-shot interest that has been reported. */
  isSpent?: boolean;
}

/** An epoll instance. One may watch another, but not one that watches a third. */
export class Epoll extends EventFile {
  private all: Interest[] = [];
  private isWatched = false;

  private get interests(): Interest[] {
    if (this.all.some(({ description }) => !description.holders))
      this.all = this.all.filter(({ description }) => description.holders);
    return this.all;
  }

  get isExternal(): boolean {
    return this.interests.some(({ description }) => description.file.isExternal);
  }

  private find(number: number, description: Description): Interest | undefined {
    return this.interests.find((each) => each.number === number && each.description === description);
  }

  add(number: number, description: Description, events: number, data: bigint): void {
    const { file } = description;
    if (this.find(number, description)) throw new Errno('EEXIST');
    if (this.all.length === MOST_INTERESTS) throw new Errno('ENOSPC');
    if (file instanceof Epoll) {
      if (this.isWatched || file.interests.some((each) => each.description.file instanceof Epoll))
        throw new Errno('ELOOP');
      file.isWatched = true;
    }
    this.all.push({ number, description, events, data });
  }

  remove(number: number, description: Description): void {
    const interest = this.find(number, description);
    if (!interest) throw new Errno('ENOENT');
    this.all.splice(this.all.indexOf(interest), 1);
  }

  private eventsOf({ description: { file }, events, reportedAt, isSpent }: Interest): number {
    const ready = isSpent ? 0 : file.poll!() & (events | POLL.error | POLL.hungUp);
    return events & EPOLL.edge && reportedAt === (file.changes?.() ?? 0) ? 0 : ready;
  }

  /** Those that it reports go to the back, so that none is starved. */
  take(most: number): { events: number; data: bigint }[] {
    const ready = this.interests.filter((interest) => this.eventsOf(interest) !== 0).slice(0, most);
    if (ready.length > 0) this.all = [...new Set([...this.all.filter((each) => !ready.includes(each)), ...ready])];
    return ready.map((interest) => {
      const events = this.eventsOf(interest);
      interest.reportedAt = interest.description.file.changes?.() ?? 0;
      interest.isSpent = (interest.events & EPOLL.oneShot) !== 0;
      return { events, data: interest.data };
    });
  }

  poll(): number {
    return this.interests.some((interest) => this.eventsOf(interest) !== 0) ? POLL.readable : 0;
  }

  changes(): number {
    return this.interests.reduce((sum, { description }) => sum + (description.file.changes?.() ?? 0), 0);
  }
}
