import { Errno, type OpenFile } from './files.js';

export const MOST_DESCRIPTORS = 1024;

/** An open file, which the descriptors made by `dup` and `fork` share. */
export interface Description {
  readonly file: OpenFile;
  /** Those of `open`. */
  flags: number;
  /** Undefined where there is no seeking. In a folder it counts entries. */
  position: number | undefined;
  /** The descriptors and mappings that keep it open. */
  holders?: number;
}

export function hold(description: Description): void {
  description.holders = (description.holders ?? 0) + 1;
}

export function drop(description: Description): void {
  description.holders! -= 1;
  if (description.holders === 0) description.file.close?.();
}

/** A process's file descriptors. */
export class Descriptors {
  readonly closedOnExec = new Set<number>();
  /** No new descriptor is this high. */
  limit = MOST_DESCRIPTORS;
  private readonly table: (Description | undefined)[] = [];

  /** `onClose` is told of each descriptor that is about to be closed. */
  constructor(private readonly onClose: (description: Description) => void) {}

  find(number: number): Description | undefined {
    return this.table[number];
  }

  get(number: number): Description {
    const description = this.table[number];
    if (!description) throw new Errno('EBADF');
    return description;
  }

  lowestFree(from = 0): number {
    for (let number = from; number < this.limit; number++) if (!this.table[number]) return number;
    throw new Errno('EMFILE');
  }

  /** Closes what had the number, and gives the number. */
  set(number: number, description: Description | undefined, closesOnExec = false): number {
    this.closedOnExec[closesOnExec ? 'add' : 'delete'](number);
    const before = this.table[number];
    this.table[number] = description;
    if (description) hold(description);
    if (before) {
      this.onClose(before);
      drop(before);
    }
    return number;
  }

  /** Those that are open. */
  numbers(): number[] {
    return [...this.table.keys()].filter((number) => this.table[number]);
  }

  inherit(parent: Descriptors): void {
    this.limit = parent.limit;
    for (const number of parent.numbers()) this.set(number, parent.get(number), parent.closedOnExec.has(number));
  }

  close(numbers: Iterable<number>): void {
    for (const number of [...numbers]) this.set(number, undefined);
  }
}
