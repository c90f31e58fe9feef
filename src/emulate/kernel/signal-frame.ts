import type { Machine } from '../../machine/index.js';
import { type Bits, FPCR, FPSR, type Register, type State, VECTOR_LENGTHS } from '../../runtime/index.js';
import { Errno } from '../files/index.js';
import {
  bytesIn,
  callLibrary,
  hasFeature,
  MODE,
  modeOf,
  PREDICATES,
  registerOf,
  setMode,
  Z,
  ZA,
} from '../processor/index.js';

// The records that follow a signal frame's general registers, as Linux's asm/sigcontext.h lays them out.

const MAGIC = {
  fpsimd: 0x46508001,
  esr: 0x45535201,
  sve: 0x53564501,
  tpidr2: 0x54504902,
  za: 0x54366345,
  zt: 0x5a544e01,
  fpmr: 0x46504d52,
  extra: 0x45585401,
};
/** A magic number, a size, and 8 bytes that each kind uses in its own way. */
const HEAD_BYTES = 16;
const EXTRA_BYTES = 32;
const RESERVED_BYTES = 4096;
/** Where the records start, after the siginfo_t and the rest of the ucontext_t. */
export const RECORDS_OFFSET = 592;
const ZT0_BYTES = 64;
const [TPIDR2, FPMR, ZT0] = ['_TPIDR2_EL0', '_FPMR', '_ZT0'].map(registerOf) as [Register, Register, Register];

/** A register, and how many of its bytes a record holds. */
type Part = readonly [register: Register, length: number];

const partsOf = (registers: readonly Register[], length: number): Part[] =>
  registers.map((register) => [register, length]);
const vectorParts = (length: number): Part[] => [...partsOf(Z, length), ...partsOf(PREDICATES, length / 8)];
const zaParts = (length: number): Part[] => partsOf(ZA.slice(0, length), length);
const sizeOf = (parts: readonly Part[]): number => parts.reduce((sum, [, length]) => sum + length, HEAD_BYTES);
const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView => new DataView(buffer, byteOffset, length);

const longest = VECTOR_LENGTHS.at(-1)! / 8;
/** AT_MINSIGSTKSZ. It allows for the longest vectors, which any thread can ask for. */
export const LARGEST_FRAME = RECORDS_OFFSET + RESERVED_BYTES + sizeOf(vectorParts(longest)) + sizeOf(zaParts(longest));

function record(state: State, magic: number, word: bigint | number, parts: readonly Part[] = []): Uint8Array {
  const bytes = new Uint8Array(16 * Math.ceil(sizeOf(parts) / 16));
  const view = viewOf(bytes);
  view.setUint32(0, magic, true);
  view.setUint32(4, bytes.length, true);
  view.setBigUint64(8, BigInt(word), true);
  let at = HEAD_BYTES;
  for (const [register, length] of parts) {
    bytes.set(bytesIn(state, register, length), at);
    at += length;
  }
  return bytes;
}

function recordsOf(machine: Machine, syndrome: number | undefined): Uint8Array[] {
  const { state } = machine;
  const has = (feature: string): boolean => hasFeature(machine, feature);
  const [isStreaming, hasZa] = [modeOf(state) & MODE.streaming, modeOf(state) & MODE.za];
  const [length, streamingLength] = [(isStreaming ? machine.svl : machine.vl) / 8, machine.svl / 8];
  const vectors = has('SVE') || isStreaming ? vectorParts(length) : [];
  return [
    has('FP') && record(state, MAGIC.fpsimd, state.read(FPSR) | (state.read(FPCR) << 32n), partsOf(Z, 16)),
    syndrome !== undefined && record(state, MAGIC.esr, syndrome),
    (has('SVE') || has('SME')) && record(state, MAGIC.sve, length | (isStreaming << 16), vectors),
    has('SME') && record(state, MAGIC.tpidr2, state.read(TPIDR2)),
    has('SME') && record(state, MAGIC.za, streamingLength, hasZa ? zaParts(streamingLength) : []),
    has('SME2') && hasZa !== 0 && record(state, MAGIC.zt, 1, [[ZT0, ZT0_BYTES]]),
    has('FPMR') && record(state, MAGIC.fpmr, state.read(FPMR)),
  ].filter((bytes) => bytes !== false);
}

/** The records of the thread that is in the machine. Those that do not fit go on past the reserved bytes. */
export class Records {
  readonly size: number;
  private readonly placed: (readonly [offset: number, bytes: Uint8Array])[] = [];
  /** The offset of the record that announces the extra ones. */
  private readonly extra: number | undefined;
  private readonly end: number;

  constructor(machine: Machine, syndrome: number | undefined) {
    let at = 0;
    for (const bytes of recordsOf(machine, syndrome)) {
      if (this.extra === undefined && at + bytes.length > RESERVED_BYTES - EXTRA_BYTES - HEAD_BYTES) {
        this.extra = at;
        at += EXTRA_BYTES + HEAD_BYTES;
      }
      this.placed.push([at, bytes]);
      at += bytes.length;
    }
    this.end = at + HEAD_BYTES;
    this.size = Math.max(RESERVED_BYTES, this.end);
  }

  /** For a place in the program's memory, which the extra record has to point into. */
  bytesAt(address: bigint): Uint8Array {
    const { extra } = this;
    const all = new Uint8Array(this.size);
    for (const [offset, bytes] of this.placed) all.set(bytes, offset);
    if (extra === undefined) return all;
    const [view, start] = [viewOf(all.subarray(extra)), extra + EXTRA_BYTES + HEAD_BYTES];
    view.setUint32(0, MAGIC.extra, true);
    view.setUint32(4, EXTRA_BYTES, true);
    view.setBigUint64(8, address + BigInt(start), true);
    view.setUint32(16, this.end - start, true);
    return all;
  }
}

function check(isValid: boolean): void {
  if (!isValid) throw new Errno('EINVAL');
}

type Read = (address: bigint, length: number) => Uint8Array;

/** By magic number. */
function findRecords(address: bigint, read: Read): Map<number, Uint8Array> {
  const found = new Map<number, Uint8Array>();
  for (let at = 0, limit = RESERVED_BYTES; ; ) {
    check(at % 16 === 0 && at + 8 <= limit);
    const head = viewOf(read(address + BigInt(at), 8));
    const [magic, size] = [head.getUint32(0, true), head.getUint32(4, true)];
    if (magic === 0 && size === 0) return found;
    check(Object.values(MAGIC).includes(magic) && !found.has(magic) && size >= HEAD_BYTES && at + size <= limit);
    const bytes = read(address + BigInt(at), size).slice();
    found.set(magic, bytes);
    at += size;
    if (magic !== MAGIC.extra) continue;
    at += HEAD_BYTES;
    check(size >= EXTRA_BYTES && viewOf(bytes).getBigUint64(8, true) === address + BigInt(at));
    limit = at + viewOf(bytes).getUint32(16, true);
    check(limit <= 4 * LARGEST_FRAME);
  }
}

/** Puts back what the records hold, for a thread whose system call has just discarded its vector state. */
export function restoreRecords(machine: Machine, address: bigint, read: Read): void {
  const { state } = machine;
  const found = findRecords(address, read);
  const wordOf = (magic: number): bigint => (found.has(magic) ? viewOf(found.get(magic)!).getBigUint64(8, true) : 0n);
  const hasBody = (magic: number): boolean => (found.get(magic)?.length ?? 0) > HEAD_BYTES;
  const restore = (magic: number, parts: readonly Part[]): void => {
    const bytes = found.get(magic);
    check(bytes !== undefined && bytes.length >= sizeOf(parts));
    let at = HEAD_BYTES;
    for (const [register, length] of parts) {
      bytesIn(state, register, length).set(bytes!.subarray(at, at + length));
      at += length;
    }
  };
  const [isStreaming, hasZa] = [(wordOf(MAGIC.sve) & 0x10000n) !== 0n, hasBody(MAGIC.za)];
  const length = (isStreaming ? machine.svl : machine.vl) / 8;
  check(!found.has(MAGIC.sve) || Number(wordOf(MAGIC.sve) & 0xffffn) === length);
  check(!found.has(MAGIC.za) || Number(wordOf(MAGIC.za) & 0xffffn) === machine.svl / 8);
  check(!(isStreaming || hasZa) || hasFeature(machine, 'SME'));
  check(!found.has(MAGIC.zt) || hasZa);
  const keptZa = found.has(MAGIC.za) ? 0 : modeOf(state) & MODE.za;
  setMode(machine, (isStreaming ? MODE.streaming : 0) | (hasZa ? MODE.za : keptZa));
  if (hasBody(MAGIC.sve) || isStreaming) restore(MAGIC.sve, vectorParts(length));
  if (hasZa) restore(MAGIC.za, zaParts(machine.svl / 8));
  if (found.has(MAGIC.zt)) restore(MAGIC.zt, [[ZT0, ZT0_BYTES]]);
  if (found.has(MAGIC.tpidr2)) state.write(TPIDR2, wordOf(MAGIC.tpidr2));
  if (found.has(MAGIC.fpmr)) setAsProgram(machine, FPMR, wordOf(MAGIC.fpmr));
  if (!hasFeature(machine, 'FP')) return;
  // A handler that knows nothing of SVE changes the low bits here, so these win.
  restore(MAGIC.fpsimd, partsOf(Z, 16));
  setAsProgram(machine, FPSR, wordOf(MAGIC.fpsimd) & 0xffffffffn);
  setAsProgram(machine, FPCR, wordOf(MAGIC.fpsimd) >> 32n);
}

/** Keeps only the bits that a program could set itself. */
function setAsProgram(machine: Machine, register: Register, value: bigint): void {
  const settable = callLibrary(machine, '_SettableBits', [register.bank]) as Bits;
  machine.state.write(register, value & settable.value);
}
