import { inputError } from '../../../grammar/index.js';
import { EXECUTE, READ, WRITE } from '../../compile/index.js';
import { type ByteString, byteString } from '../files/index.js';
import { type FunctionSymbol, Symbols } from './symbols.js';

// Reads an AArch64 executable or library, as the System V ABI lays it out.

export interface Segment {
  readonly address: number;
  readonly size: number;
  /** In the file. */
  readonly offset: number;
  /** What it starts with. The rest is zero. */
  readonly bytes: Uint8Array;
  readonly permissions: number;
}

/** Its addresses are the file's own, to which a loader adds a base if it is relocatable. */
export interface Executable {
  readonly isRelocatable: boolean;
  /** The path of its dynamic loader. */
  readonly loader: ByteString | undefined;
  /** Whether it asks for its code to be in guarded pages. */
  readonly isGuarded: boolean;
  readonly entry: number;
  /** In ascending order. */
  readonly segments: readonly Segment[];
  /** Where the program headers lie in memory, and how many there are. */
  readonly headers: { readonly address: number; readonly count: number };
  readonly hasExecutableStack: boolean;
  readonly symbols: Symbols;
}

const HEADER_BYTES = 64;
export const PROGRAM_HEADER_BYTES = 56;
const SECTION_HEADER_BYTES = 64;
const SYMBOL_BYTES = 24;
const LONGEST_NAME = 1024;
const AARCH64 = 183;
const FILE_TYPE = { object: 1, executable: 2, shared: 3, core: 4 };
const SEGMENT_TYPE = { load: 1, dynamic: 2, interpreter: 3, stack: 0x6474e551, properties: 0x6474e553 };
const SYMBOL_TABLE = { full: 2, dynamic: 11 };
const PROPERTY = { noteHeadBytes: 16, features: 0xc0000000, branchTargets: 1 };
const LONGEST_PATH = 4096;
const SYMBOL_TYPE = { label: 0, function: 2, resolver: 10 };
const NEEDED_LIBRARY = 1;
const MACHINES: Readonly<Record<number, string>> = {
  3: '32-bit x86',
  8: 'MIPS',
  20: 'PowerPC',
  21: '64-bit PowerPC',
  22: 'IBM Z',
  40: '32-bit Arm',
  62: 'x86-64',
  243: 'RISC-V',
  258: 'LoongArch',
};
const HOW_TO_BUILD = 'build it with aarch64-linux-gnu-gcc';

class ElfReader {
  private readonly view: DataView;

  constructor(
    private readonly name: string,
    private readonly file: Uint8Array,
  ) {
    this.view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  }

  private refuse(problem: string): never {
    throw inputError(`${this.name} ${problem}`);
  }

  private readonly u16 = (at: number): number => this.view.getUint16(at, true);
  private readonly u32 = (at: number): number => this.view.getUint32(at, true);
  private readonly u64 = (at: number): number => Number(this.view.getBigUint64(at, true));

  private part(what: string, offset: number, length: number): Uint8Array {
    const { length: size } = this.file;
    if (offset + length <= size) return this.file.subarray(offset, offset + length);
    this.refuse(
      `is cut short or corrupt: it has ${size} bytes, but ${what} would end at byte ${BigInt(offset + length)}`,
    );
  }

  /** The offsets of a table's entries. */
  private table(what: string, offset: number, count: number, entryBytes: number): number[] {
    this.part(what, offset, count * entryBytes);
    return Array.from({ length: count }, (_, index) => offset + index * entryBytes);
  }

  private checkHeader(): void {
    const { file, view } = this;
    if (file.length === 0) this.refuse('is empty');
    if (String.fromCharCode(...file.subarray(0, 4)) !== '\x7fELF')
      this.refuse(`is not an ELF executable; ${HOW_TO_BUILD}`);
    this.part('its header', 0, HEADER_BYTES);
    const [wordSize, byteOrder] = [file[4]!, file[5]!];
    if (![1, 2].includes(wordSize) || ![1, 2].includes(byteOrder))
      this.refuse('is corrupt: its class or byte order is invalid');
    const machine = view.getUint16(18, byteOrder === 1);
    if (machine !== AARCH64)
      this.refuse(`is for ${MACHINES[machine] ?? `machine ${machine}`}, not AArch64; ${HOW_TO_BUILD}`);
    if (byteOrder === 2) this.refuse('is big-endian, and only little-endian programs run');
    if (wordSize === 1) this.refuse('is a 32-bit (ILP32) program, and only 64-bit programs run');
    const type = this.u16(16);
    if (type === FILE_TYPE.object) this.refuse('is an object file, not an executable; link it');
    if (type === FILE_TYPE.core) this.refuse('is a core dump, not an executable');
    if (type !== FILE_TYPE.executable && type !== FILE_TYPE.shared) this.refuse(`is corrupt: its type is ${type}`);
    if (this.u16(54) !== PROGRAM_HEADER_BYTES) this.refuse('is corrupt: its program headers have the wrong size');
  }

  private segmentAt(header: number): Segment {
    const [flags, fileSize, size] = [this.u32(header + 4), this.u64(header + 32), this.u64(header + 40)];
    const bytes = fileSize === 0 ? new Uint8Array() : this.part('a segment', this.u64(header + 8), fileSize);
    if (fileSize > size) this.refuse('is corrupt: a segment is larger in the file than in memory');
    const permissions = (flags & 4 ? READ : 0) | (flags & 2 ? WRITE : 0) | (flags & 1 ? EXECUTE : 0);
    return { address: this.u64(header + 16), size, offset: this.u64(header + 8), bytes, permissions };
  }

  private needsLibraries(header: number): boolean {
    const entries = this.table('its dynamic section', this.u64(header + 8), Math.floor(this.u64(header + 32) / 16), 16);
    return entries.some((entry) => this.u64(entry) === NEEDED_LIBRARY);
  }

  private sectionHeaders(): number[] {
    const count = this.u64(40) === 0 ? 0 : this.u16(60);
    if (count > 0 && this.u16(58) !== SECTION_HEADER_BYTES)
      this.refuse('is corrupt: its section headers have the wrong size');
    return this.table('its section headers', this.u64(40), count, SECTION_HEADER_BYTES);
  }

  /** Gives a function that reads the symbols, as most runs never need them. */
  private symbolReader(): () => FunctionSymbol[] {
    const sections = this.sectionHeaders();
    const [section] = Object.values(SYMBOL_TABLE).flatMap((type) =>
      sections.filter((header) => this.u32(header + 4) === type),
    );
    if (section === undefined) return () => [];
    const link = sections[this.u32(section + 40)] ?? this.refuse('is corrupt: its symbols have no names');
    const names = this.part('the names of its symbols', this.u64(link + 24), this.u64(link + 32));
    const entries = this.table(
      'its symbols',
      this.u64(section + 24),
      Math.floor(this.u64(section + 32) / SYMBOL_BYTES),
      SYMBOL_BYTES,
    );
    const decoder = new TextDecoder();
    return () =>
      entries.flatMap((entry) => {
        const [info, start, owner] = [this.file[entry + 4]!, this.u32(entry), sections[this.u16(entry + 6)]];
        const isCode = owner !== undefined && (this.u32(owner + 8) & 4) !== 0;
        if (!isCode || !Object.values(SYMBOL_TYPE).includes(info & 15)) return [];
        const text = names.subarray(start, start + LONGEST_NAME);
        const name = decoder.decode(text.includes(0) ? text.subarray(0, text.indexOf(0)) : text);
        // Names that begin with $ only mark where code and data start.
        if (name === '' || name.startsWith('$')) return [];
        const isResolver = (info & 15) === SYMBOL_TYPE.resolver;
        return [{ name, address: this.u64(entry + 8), size: this.u64(entry + 16), isResolver }];
      });
  }

  private contentsOf(what: string, header: number): Uint8Array {
    return this.part(what, this.u64(header + 8), this.u64(header + 32));
  }

  private loaderAt(header: number): ByteString {
    const path = this.contentsOf('the path of its loader', header);
    if (path.length > LONGEST_PATH || path.indexOf(0) < 1) this.refuse('is corrupt: the path of its loader is invalid');
    return byteString(path.subarray(0, path.indexOf(0)));
  }

  /** The segment is one GNU note, which lists properties as a type, a size and data padded to 8 bytes. */
  private asksForGuards(header: number): boolean {
    const start = this.u64(header + 8);
    const end = start + this.contentsOf('its properties', header).length;
    for (let at = start + PROPERTY.noteHeadBytes; at + 12 <= end; at += 8 + 8 * Math.ceil(this.u32(at + 4) / 8))
      if (this.u32(at) === PROPERTY.features) return (this.u32(at + 8) & PROPERTY.branchTargets) !== 0;
    return false;
  }

  read(mustRun: boolean): Executable {
    this.checkHeader();
    const isRelocatable = this.u16(16) === FILE_TYPE.shared;
    const [entry, headerOffset] = [this.u64(24), this.u64(32)];
    const headers = this.table('its program headers', headerOffset, this.u16(56), PROGRAM_HEADER_BYTES);
    const ofType = (type: number): number[] => headers.filter((header) => this.u32(header) === type);
    const [loader] = ofType(SEGMENT_TYPE.interpreter).map((header) => this.loaderAt(header));
    const lacksLoader = !loader && ofType(SEGMENT_TYPE.dynamic).some((header) => this.needsLibraries(header));
    if (mustRun && ((isRelocatable && entry === 0) || lacksLoader))
      this.refuse('is a shared library, not an executable');
    const loads = ofType(SEGMENT_TYPE.load).filter((header) => this.u64(header + 40) > 0);
    const segments = loads.map((header) => this.segmentAt(header));
    if (segments.some(({ address }, at) => at > 0 && address < segments[at - 1]!.address + segments[at - 1]!.size)) {
      this.refuse('is corrupt: its segments overlap or are out of order');
    }
    const holdsEntry = ({ address, size, permissions }: Segment): boolean =>
      (permissions & EXECUTE) !== 0 && entry >= address && entry < address + size;
    if (segments.length === 0 || (mustRun && !segments.some(holdsEntry)))
      this.refuse('is corrupt: its entry point is not in its code');
    return {
      isRelocatable,
      loader,
      isGuarded: ofType(SEGMENT_TYPE.properties).some((header) => this.asksForGuards(header)),
      entry,
      segments,
      headers: { address: segments[0]!.address - segments[0]!.offset + headerOffset, count: headers.length },
      hasExecutableStack: ofType(SEGMENT_TYPE.stack).some((header) => (this.u32(header + 4) & 1) !== 0),
      symbols: new Symbols(this.symbolReader()),
    };
  }
}

/** Throws an AslError that says what is wrong with a file that cannot be run. */
export function readExecutable(name: string, file: Uint8Array): Executable {
  return new ElfReader(name, file).read(true);
}

/** As `readExecutable`, for a file that need have no entry point. */
export function readLibrary(name: string, file: Uint8Array): Executable {
  return new ElfReader(name, file).read(false);
}
