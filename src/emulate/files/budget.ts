import { Errno } from './files.js';

export function formatSize(bytes: number): string {
  const unit = [3, 2, 1].find((power) => bytes % 1024 ** power === 0) ?? 0;
  return `${(bytes / 1024 ** unit).toLocaleString('en-US')} ${['bytes', 'KiB', 'MiB', 'GiB'][unit]}`;
}

/** The memory that all the processes of a run may hold between them, in mappings, pipes and files in memory. */
export class MemoryBudget {
  used = 0;

  constructor(readonly limit: number) {}

  get available(): number {
    return Math.max(0, this.limit - this.used);
  }

  refusal(): Errno {
    return new Errno('ENOMEM', `the program was refused memory at the limit of ${formatSize(this.limit)}`);
  }

  require(bytes: number): void {
    if (bytes > this.available) throw this.refusal();
  }

  take(bytes: number): void {
    this.require(bytes);
    this.used += bytes;
  }
}
