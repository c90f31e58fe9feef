import type { MemoryBudget } from './budget.js';
import { Errno, FILE_TYPE, type FileStatus, type OpenFile, POLL } from './files.js';
import { MEMORY_DEVICE } from './memory-file.js';

/** PIPE_BUF: a write of no more is never split. */
const ATOMIC_BYTES = 4096;
const DEFAULT_CAPACITY = 65536;
const LARGEST_CAPACITY = 2 ** 20;

export class Pipe {
  /** What has been written and not read lies from `start` up to `end`. */
  private buffer = new Uint8Array(DEFAULT_CAPACITY);
  private start = 0;
  private end = 0;
  private readonly isOpen = { read: true, write: true };
  private changes = 0;

  constructor(
    private readonly ino: bigint,
    private readonly budget: MemoryBudget,
  ) {
    budget.take(this.buffer.length);
  }

  private get room(): number {
    return this.buffer.length - (this.end - this.start);
  }

  private read(bytes: Uint8Array): number {
    if (this.start === this.end && this.isOpen.write) throw new Errno('EAGAIN');
    const part = this.buffer.subarray(this.start, Math.min(this.end, this.start + bytes.length));
    // Only a pipe that was full gives its writer a new edge.
    if (this.room < ATOMIC_BYTES) this.changes++;
    bytes.set(part);
    this.start += part.length;
    return part.length;
  }

  private moveTo(buffer: Uint8Array<ArrayBuffer>): void {
    buffer.set(this.buffer.subarray(this.start, this.end));
    [this.buffer, this.start, this.end] = [buffer, 0, this.end - this.start];
  }

  private write(bytes: Uint8Array): number {
    if (!this.isOpen.read) throw new Errno('EPIPE');
    if (this.room < (bytes.length <= ATOMIC_BYTES ? bytes.length : 1)) throw new Errno('EAGAIN');
    const part = bytes.subarray(0, this.room);
    if (this.end + part.length > this.buffer.length) this.moveTo(this.buffer);
    this.buffer.set(part, this.end);
    this.end += part.length;
    this.changes++;
    return part.length;
  }

  private capacity(wanted?: number): number {
    if (wanted === undefined) return this.buffer.length;
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(wanted, ATOMIC_BYTES)));
    if (capacity > LARGEST_CAPACITY) throw new Errno('EPERM');
    if (capacity < this.end - this.start) throw new Errno('EBUSY');
    this.budget.take(capacity - this.buffer.length);
    this.moveTo(new Uint8Array(capacity));
    return capacity;
  }

  private poll(side: 'read' | 'write'): number {
    if (side === 'read') return (this.start < this.end ? POLL.readable : 0) | (this.isOpen.write ? 0 : POLL.hungUp);
    return (this.room >= ATOMIC_BYTES ? POLL.writable : 0) | (this.isOpen.read ? 0 : POLL.error);
  }

  open(side: 'read' | 'write'): OpenFile {
    const status: FileStatus = { mode: FILE_TYPE.pipe | 0o600, size: 0, dev: MEMORY_DEVICE, ino: this.ino };
    return {
      read: (bytes) => this.read(bytes),
      write: (bytes) => this.write(bytes),
      status: () => status,
      poll: () => this.poll(side),
      changes: () => this.changes,
      unread: () => this.end - this.start,
      capacity: (wanted) => this.capacity(wanted),
      close: () => {
        this.isOpen[side] = false;
        this.changes++;
        if (!this.isOpen.read && !this.isOpen.write) this.budget.take(-this.buffer.length);
      },
    };
  }
}
