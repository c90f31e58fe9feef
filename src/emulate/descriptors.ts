import { Errno, type OpenFile } from './files.js';

export const MOST_DESCRIPTORS = 1024;

/** An open file, which the descriptors made by `dup` share. */
export interface Description {
  readonly file: OpenFile;
  /** Those of `open`. */
  flags: number;
  /** Undefined where there is no seeking. In a folder it counts entries. */
  position: number | undefined;
}

/** A program's file descriptors. */
export class Descriptors {
  /** Those with the close-on-exec flag, which can be set and read though no program can call exec. */
  readonly closedOnExec = new Set<number>();
  private readonly table: (Description | undefined)[];

  constructor(streams: readonly OpenFile[]) {
    this.table = streams.map((file, number) => ({
      file,
      flags: Math.min(number, 1),
      position: undefined,
    }));
  }

  get(number: number): Description {
    const description = this.table[number];
    if (!description) throw new Errno('EBADF');
    return description;
  }

  lowestFree(from = 0): number {
    for (let number = from; number < MOST_DESCRIPTORS; number++) if (!this.table[number]) return number;
    throw new Errno('EMFILE');
  }

  /** Closes what had the number, and gives the number. */
  set(number: number, description: Description | undefined, closesOnExec = false): number {
    this.closedOnExec[closesOnExec ? 'add' : 'delete'](number);
    const before = this.table[number];
    this.table[number] = description;
    if (before !== description) before?.file.flush?.(this);
    if (before && !this.table.includes(before)) before.file.close?.();
    return number;
  }

  closeAll(): void {
    for (const number of this.table.keys()) this.set(number, undefined);
  }
}
