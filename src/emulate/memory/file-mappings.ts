import { EXECUTE, type FlatMemory, PAGE_BYTES, READ, WRITE } from '../../compile/index.js';
import { type Description, drop, Errno, hold, identityOf, type OpenFile } from '../files/index.js';

// Pages of files are read when they are first touched. A page of a shared mapping is absent, clean or dirty. While it
// is dirty in one place it is absent from all others, so every mapping, read and write sees the same bytes.

export const ABSENT = READ | WRITE | EXECUTE;
const CLEAN = WRITE;
const DIRTY = 0;
/** The pages of a private mapping are read in runs of this many bytes. */
const READ_AHEAD = 16 * PAGE_BYTES;

/** A place in a file that a range of addresses shows. */
export interface Source {
  readonly description: Description;
  readonly offset: number;
  /** The file's path, for reports. */
  readonly name: string;
  /** The file's identity, if the mapping is shared. */
  readonly shared?: string;
}

export interface FileMapping extends Source {
  readonly start: number;
  readonly end: number;
}

/** Keeps the shared mappings of all processes in step with one another and with their files. */
export class SharedPages {
  readonly users = new Set<FileMappings>();

  constructor(readonly note: (text: string) => void) {}

  /** Writes back what is dirty in this part of a file. With `evicts`, it also has every copy read again. */
  settle(file: string, from: number, to: number, evicts: boolean): void {
    for (const user of this.users) user.settle(file, from, to, evicts);
  }

  private settleFile(file: OpenFile, from: number, to: number, evicts: boolean): void {
    if (this.users.size > 0) this.settle(identityOf(file), from, to, evicts);
  }

  /** Gives the file with reads and writes that take its mappings into account. */
  watch(file: OpenFile, wasTruncated = false): OpenFile {
    if (!file.truncate) return file;
    const whole = [0, Number.POSITIVE_INFINITY] as const;
    if (wasTruncated) this.settleFile(file, ...whole, true);
    return {
      node: file.node,
      unwatched: file,
      read: (bytes, position = 0) => {
        this.settleFile(file, position, position + bytes.length, false);
        return file.read(bytes, position);
      },
      write: (bytes, position = 0) => {
        this.settleFile(file, position, position + bytes.length, true);
        return file.write(bytes, position);
      },
      truncate: (size) => {
        this.settleFile(file, ...whole, true);
        file.truncate!(size);
      },
      sync: () => {
        this.settleFile(file, ...whole, false);
        file.sync?.();
      },
      status: () => file.status(),
      close: () => file.close?.(),
    };
  }
}

const fileOf = ({ description: { file } }: Source): OpenFile => file.unwatched ?? file;

/** The mappings of files in one address space. */
export class FileMappings {
  /** It is replaced by every change. */
  mappings: readonly FileMapping[] = [];
  /** The page that is being brought in. It is not evicted with its copies, so its compiled code is kept. */
  private spared: number | undefined;

  constructor(
    private readonly memory: FlatMemory,
    private readonly sharedPages: SharedPages,
  ) {
    memory.pager = (address, permission) => this.bringIn(address, permission);
  }

  get hasShared(): boolean {
    return this.sharedPages.users.has(this);
  }

  at(address: number): FileMapping | undefined {
    return this.mappings.find(({ start, end }) => address >= start && address < end);
  }

  /** The parts that lie in a range. */
  within(from: number, to: number): FileMapping[] {
    return this.mappings.flatMap((mapping) => {
      const [start, end] = [Math.max(from, mapping.start), Math.min(to, mapping.end)];
      return start < end ? { ...mapping, start, end, offset: mapping.offset + start - mapping.start } : [];
    });
  }

  private replace(mappings: readonly FileMapping[]): void {
    for (const { description } of mappings) hold(description);
    for (const { description } of this.mappings) drop(description);
    this.mappings = mappings;
    this.sharedPages.users[mappings.some(({ shared }) => shared) ? 'add' : 'delete'](this);
  }

  /** For ranges that have no file yet. It leaves their pages as they are. */
  add(...mappings: FileMapping[]): void {
    this.replace([...this.mappings, ...mappings]);
  }

  remove(start: number, end: number): void {
    const removed = this.within(start, end);
    if (removed.length === 0) return;
    for (const mapping of removed) if (mapping.shared) this.writeBack(mapping, true);
    this.replace([...this.within(0, start), ...this.within(end, this.memory.size)]);
  }

  /** Leaves the pages clean, or with `evicts` absent. */
  writeBack(mapping: FileMapping, evicts: boolean): void {
    const { memory } = this;
    const { start, end, offset, name } = mapping;
    for (let address = start; address < end; address += PAGE_BYTES) {
      const state = memory.withheldAt(address);
      if (state === ABSENT || (state === CLEAN && !evicts) || address === this.spared) continue;
      memory.withhold(address, PAGE_BYTES, evicts ? ABSENT : CLEAN);
      if (state !== DIRTY) continue;
      try {
        const [file, position] = [fileOf(mapping), offset + address - start];
        const length = Math.min(PAGE_BYTES, file.status().size - position);
        if (length > 0) file.write(memory.bytes.subarray(address, address + length), position);
      } catch (error) {
        if (!(error instanceof Errno)) throw error;
        this.sharedPages.note(`what the program wrote to its mapping of ${name} was lost, with ${error.code}`);
      }
    }
  }

  settle(file: string, from: number, to: number, evicts: boolean): void {
    for (const mapping of this.mappings) {
      if (mapping.shared !== file) continue;
      const skipped = Math.max(0, from - (from % PAGE_BYTES) - mapping.offset);
      const end = Math.min(mapping.end, mapping.start + to - mapping.offset);
      this.writeBack({ ...mapping, start: mapping.start + skipped, end, offset: mapping.offset + skipped }, evicts);
    }
  }

  /** Gives how many bytes of whole pages the file had. */
  private load(mapping: FileMapping, address: number, length: number): number {
    const bytes = this.memory.bytes.subarray(address, address + length);
    try {
      const count = fileOf(mapping).read(bytes, mapping.offset + address - mapping.start);
      const filled = Math.ceil(count / PAGE_BYTES) * PAGE_BYTES;
      bytes.fill(0, count, filled);
      return filled;
    } catch (error) {
      if (error instanceof Errno) return 0;
      throw error;
    }
  }

  private bringIn(address: number, permission: number): boolean {
    const { memory } = this;
    const mapping = this.at(address);
    if (!mapping) return false;
    if (mapping.shared) {
      const position = mapping.offset + address - mapping.start;
      const isHere = memory.withheldAt(address) !== ABSENT;
      this.spared = address;
      this.sharedPages.settle(mapping.shared, position, position + PAGE_BYTES, permission === WRITE);
      this.spared = undefined;
      const isBacked = isHere || this.load(mapping, address, PAGE_BYTES) > 0;
      memory.withhold(address, PAGE_BYTES, !isBacked ? ABSENT : permission === WRITE ? DIRTY : CLEAN);
      return isBacked;
    }
    let end = address;
    while (end < Math.min(mapping.end, address + READ_AHEAD) && memory.withheldAt(end) === ABSENT) end += PAGE_BYTES;
    const filled = this.load(mapping, address, end - address);
    memory.withhold(address, filled, 0);
    return filled > 0;
  }
}
