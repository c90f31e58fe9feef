import { Memory, type MemoryRange, untagged } from './memory.js';
import { PC, REGISTER_FILE_BYTES, REGISTERS, type Register, SVCR } from './registers.js';
import { LAYOUT, STATE_BYTES } from './state-layout.js';
import { Tags } from './tags.js';
import { Aggregate, type Value } from './value.js';

const ADDRESS_SPACE = 1n << 64n;

function readLimbs(limbs: BigUint64Array, register: Register, width: number): bigint {
  const first = register.byteOffset / 8;
  let limb = first + ((width - 1) >> 6);
  let value = width === 0 ? 0n : limbs[limb]!;
  if (width & 63) value = BigInt.asUintN(width & 63, value);
  while (limb > first) value = (value << 64n) | limbs[--limb]!;
  return value;
}

export interface Configuration {
  readonly vl: number;
  readonly svl: number;
  /** Members of the library's `Feature` enumeration. */
  readonly switchedOff: ReadonlySet<string>;
  /** Members of the library's `_Unit` enumeration. */
  readonly disabled: ReadonlySet<string>;
}

/**
 * The architectural state. Writes are journalled from `begin()` on, so that an instruction can be undone and its
 * changes listed.
 */
export class State {
  /** Every register, at its `byteOffset`. Code that writes here directly calls `willWrite` first. */
  readonly buffer: ArrayBuffer;
  readonly words: Uint32Array;
  private readonly limbs: BigUint64Array;
  readonly tags = new Tags();
  /** Global variables that the loaded ASL declares, by declaration. */
  globals = new Map<object, Value | undefined>();

  /** The word being executed. */
  opcode = 0;
  /** The byte that fills an UNKNOWN bit vector; any other than 0 also makes other types take another value. */
  unknownFill = 0;
  /** What `_NoteBranchType` was last told. */
  branchType = 0;
  usedUnknown = false;
  unpredictable: string[] | undefined;

  private readonly savedWords: Uint32Array;
  private readonly savedLimbs: BigUint64Array;
  private readonly writtenIds: Int32Array;
  private readonly positions: Int32Array;
  private readonly writtenCount: Int32Array;
  /** Marks the registers that may not be zero, so that `reset()` need not clear all of ZA. */
  private readonly used: Uint8Array;
  private readonly usedByFours: Int32Array;
  private readonly overwritten: MemoryRange[] = [];
  private savedGlobals: State['globals'] | undefined;

  /** Compiled code can run only on a state that lies in `wasmMemory`. */
  constructor(
    public configuration: Configuration,
    readonly wasmMemory?: WebAssembly.Memory,
    readonly memory = new Memory(),
  ) {
    const buffer = wasmMemory?.buffer ?? new ArrayBuffer(STATE_BYTES);
    this.buffer = buffer;
    this.words = new Uint32Array(buffer, 0, REGISTER_FILE_BYTES / 4);
    this.limbs = new BigUint64Array(buffer, 0, REGISTER_FILE_BYTES / 8);
    this.savedWords = new Uint32Array(buffer, LAYOUT.saved, REGISTER_FILE_BYTES / 4);
    this.savedLimbs = new BigUint64Array(buffer, LAYOUT.saved, REGISTER_FILE_BYTES / 8);
    this.writtenIds = new Int32Array(buffer, LAYOUT.writtenIds, REGISTERS.length);
    this.positions = new Int32Array(buffer, LAYOUT.positions, REGISTERS.length);
    this.writtenCount = new Int32Array(buffer, LAYOUT.writtenCount, 1);
    this.used = new Uint8Array(buffer, LAYOUT.used, REGISTERS.length);
    this.usedByFours = new Int32Array(buffer, LAYOUT.used, Math.ceil(REGISTERS.length / 4));
    for (const register of REGISTERS) if (register.initial !== 0n) this.restore(register);
  }

  /** The registers written since `begin()`. */
  get written(): Register[] {
    const registers: Register[] = [];
    for (let i = 0; i < this.writtenCount[0]!; i++) registers.push(REGISTERS[this.writtenIds[i]!]!);
    return registers;
  }

  isWritten({ id }: Register): boolean {
    const position = this.positions[id]!;
    return position < this.writtenCount[0]! && this.writtenIds[position] === id;
  }

  /** The width that the architecture gives the register now. */
  widthOf({ size }: Register): number {
    if (typeof size === 'number') return size;
    const { vl, svl } = this.configuration;
    const length = size === 'row' || this.words[SVCR.byteOffset / 4]! & 1 ? svl : vl;
    return size === 'predicate' ? length / 8 : length;
  }

  /** The most bits that the register can hold in this configuration, whatever the mode. */
  capacityOf({ size }: Register): number {
    if (typeof size === 'number') return Math.max(size, 64);
    const { vl, svl } = this.configuration;
    return size === 'row' ? svl : Math.max(vl, svl) / (size === 'predicate' ? 8 : 1);
  }

  /** The 32-bit words that hold the register's capacity: always an even number. */
  wordCount(register: Register): number {
    return ((this.capacityOf(register) + 63) >> 6) * 2;
  }

  /** The low `width` bits. */
  read(register: Register, width = this.widthOf(register)): bigint {
    return readLimbs(this.limbs, register, width);
  }

  /** The value that the register had at `begin()`. */
  readSaved(register: Register): bigint {
    return readLimbs(this.isWritten(register) ? this.savedLimbs : this.limbs, register, this.widthOf(register));
  }

  /** `value` is not negative and fits the register. */
  write(register: Register, value: bigint): void {
    this.willWrite(register);
    const first = register.byteOffset / 8;
    const last = first + this.wordCount(register) / 2 - 1;
    let rest = value;
    for (let limb = first; limb < last; limb++) {
      this.limbs[limb] = rest;
      rest >>= 64n;
    }
    this.limbs[last] = rest;
  }

  willWrite(register: Register): void {
    if (this.isWritten(register)) return;
    const { id } = register;
    const position = this.writtenCount[0]!++;
    this.writtenIds[position] = id;
    this.positions[id] = position;
    this.used[id] = 1;
    this.copyWords(register, this.words, this.savedWords);
  }

  private copyWords(register: Register, from: Uint32Array, to: Uint32Array): void {
    const first = register.byteOffset / 4;
    for (let word = first + this.wordCount(register) - 1; word >= first; word--) to[word] = from[word]!;
  }

  writeMemory(address: bigint, bytes: Uint8Array): void {
    this.overwritten.push({ address: untagged(address), bytes: this.memory.exchange(address, bytes) });
  }

  get hasWrittenMemory(): boolean {
    return this.overwritten.length > 0 || this.tags.isWritten;
  }

  writeGlobal(declaration: object, value: Value): void {
    this.willWriteGlobals();
    this.globals.set(declaration, value);
  }

  /** Needed before a global record or array is updated in place. */
  willWriteGlobals(): void {
    if (this.savedGlobals) return;
    for (const value of this.globals.values()) if (value instanceof Aggregate) value.owned = false;
    this.savedGlobals = new Map(this.globals);
  }

  /** Moves to the next instruction, unless this one branched. */
  advancePc(): void {
    if (this.isWritten(PC)) return;
    this.willWrite(PC);
    const low = PC.byteOffset / 4;
    this.words[low]! += 4;
    if (this.words[low]! < 4) this.words[low + 1]! += 1;
  }

  noteUnpredictable(which: string): void {
    this.unpredictable ??= [];
    if (!this.unpredictable.includes(which)) this.unpredictable.push(which);
  }

  begin(): void {
    this.forgetWrites();
    this.usedUnknown = false;
    this.unpredictable = undefined;
  }

  private forgetWrites(): void {
    this.writtenCount[0] = 0;
    if (this.overwritten.length > 0) this.overwritten.length = 0;
    this.tags.forgetWrites();
    this.savedGlobals = undefined;
  }

  /** Puts back the state as it was at `begin()`. */
  rollBack(): void {
    for (const register of this.written) this.copyWords(register, this.savedWords, this.words);
    for (const { address, bytes } of this.overwritten.reverse()) this.memory.write(address, bytes);
    this.tags.rollBack();
    this.globals = this.savedGlobals ?? this.globals;
    this.forgetWrites();
  }

  /** The registers whose value is not what it was at `begin()`, in the order of `REGISTERS`. */
  changedRegisters(): Register[] {
    const changed: Register[] = [];
    for (let i = 0; i < this.writtenCount[0]!; i++) {
      const register = REGISTERS[this.writtenIds[i]!]!;
      if (!this.differsFromSaved(register)) continue;
      let at = changed.length;
      for (; at > 0 && changed[at - 1]!.id > register.id; at--) changed[at] = changed[at - 1]!;
      changed[at] = register;
    }
    return changed;
  }

  private differsFromSaved(register: Register): boolean {
    const first = register.byteOffset / 4;
    for (let word = first + this.wordCount(register) - 1; word >= first; word--) {
      if (this.words[word] !== this.savedWords[word]) return true;
    }
    return false;
  }

  /** The memory written since `begin()`, as it is now, in ascending ranges that do not touch. */
  writtenMemory(): MemoryRange[] {
    if (this.overwritten.length === 0) return [];
    const spans = this.overwritten.flatMap(({ address, bytes }) => {
      const end = address + BigInt(bytes.length);
      if (end <= ADDRESS_SPACE) return { address, end };
      return [
        { address, end: ADDRESS_SPACE },
        { address: 0n, end: end - ADDRESS_SPACE },
      ];
    });
    const ranges: typeof spans = [];
    for (const span of spans.sort((a, b) => (a.address < b.address ? -1 : 1))) {
      const last = ranges.at(-1);
      if (!last || span.address > last.end) ranges.push(span);
      else if (span.end > last.end) last.end = span.end;
    }
    return ranges.map(({ address, end }) => ({ address, bytes: this.memory.read(address, Number(end - address)) }));
  }

  private restore(register: Register): void {
    const first = register.byteOffset / 4;
    for (let word = first + this.wordCount(register) - 1; word >= first; word--) this.words[word] = 0;
    if (register.initial === 0n) return;
    for (let limb = first / 2, rest = register.initial; rest !== 0n; rest >>= 64n) this.limbs[limb++] = rest;
  }

  /** Gives every register its initial value, which is zero for most, and zeroes memory and tags. */
  reset(configuration = this.configuration): void {
    for (let four = 0; four < this.usedByFours.length; four++) {
      if (this.usedByFours[four] === 0) continue;
      for (let id = 4 * four; id < 4 * four + 4; id++) if (this.used[id]) this.restore(REGISTERS[id]!);
      this.usedByFours[four] = 0;
    }
    this.memory.clear();
    this.tags.clear();
    if (this.globals.size > 0) this.globals.clear();
    this.configuration = configuration;
    this.begin();
  }
}
