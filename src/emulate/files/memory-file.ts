import { PAGE_BYTES } from '../../compile/index.js';
import type { MemoryBudget } from './budget.js';
import { Errno, FILE_TYPE, type FileStatus, type OpenFile } from './files.js';

// Regular files that exist only in the emulator's memory.

/** No file of the host is on it. */
export const MEMORY_DEVICE = 0n;

/** A file that cannot be written. */
export function constantFile(content: Uint8Array): OpenFile {
  const refuse = (): never => {
    throw new Errno('EBADF');
  };
  return {
    read(bytes, position = 0) {
      const part = content.subarray(position, position + bytes.length);
      bytes.set(part);
      return part.length;
    },
    write: refuse,
    truncate: refuse,
    status: () => ({ mode: FILE_TYPE.regular | 0o444, size: content.length }),
  };
}

/** What `memfd_create` makes, and what lies behind a shared mapping of no file. */
export class MemoryFile implements OpenFile {
  private readonly pages = new Map<number, Uint8Array>();

  /** With a `budget`, its size counts toward the limit on memory. */
  constructor(
    private readonly ino: bigint,
    private size: number,
    private readonly budget?: MemoryBudget,
  ) {}

  private eachPart(bytes: Uint8Array, position: number, visit: (part: Uint8Array, page: number, at: number) => void) {
    for (let done = 0; done < bytes.length; ) {
      const at = (position + done) % PAGE_BYTES;
      const part = bytes.subarray(done, done + PAGE_BYTES - at);
      visit(part, Math.floor((position + done) / PAGE_BYTES), at);
      done += part.length;
    }
    return bytes.length;
  }

  read(bytes: Uint8Array, position = 0): number {
    return this.eachPart(bytes.subarray(0, Math.max(0, this.size - position)), position, (part, page, at) => {
      const held = this.pages.get(page);
      if (held) part.set(held.subarray(at, at + part.length));
      else part.fill(0);
    });
  }

  write(bytes: Uint8Array, position = 0): number {
    if (position + bytes.length > this.size) this.truncate(position + bytes.length);
    return this.eachPart(bytes, position, (part, page, at) => {
      if (!this.pages.has(page)) this.pages.set(page, new Uint8Array(PAGE_BYTES));
      this.pages.get(page)!.set(part, at);
    });
  }

  truncate(size: number): void {
    this.budget?.take(size - this.size);
    if (size < this.size) {
      for (const [page, held] of this.pages) {
        if (page * PAGE_BYTES >= size) this.pages.delete(page);
        else held.fill(0, size - page * PAGE_BYTES);
      }
    }
    this.size = size;
  }

  status(): FileStatus {
    const blocks = BigInt((this.pages.size * PAGE_BYTES) / 512);
    return { mode: FILE_TYPE.regular | 0o777, size: this.size, dev: MEMORY_DEVICE, ino: this.ino, nlink: 0n, blocks };
  }

  sync(): void {
    // There is no disk.
  }

  close(): void {
    this.truncate(0);
  }
}
