import { Memory, Trap, untagged, untaggedHigh } from '../../runtime/index.js';
import { CELLS, PAGE_BYTES, PAGE_SHIFT, WASM_PAGE_BYTES } from './layout.js';

export const READ = 1;
export const WRITE = 2;
export const EXECUTE = 4;
/** Set for every mapped page, even one that allows nothing. */
export const MAPPED = 8;

const VERBS: Readonly<Record<number, readonly [string, string]>> = {
  [READ]: ['a read', 'readable'],
  [WRITE]: ['a write', 'writable'],
  [EXECUTE]: ['an instruction fetch', 'executable'],
};

/** A program's memory: pages with permissions, at addresses that are offsets in one WebAssembly memory. */
export class FlatMemory extends Memory {
  /** Undefined where the host has no WebAssembly. */
  readonly wasmMemory: WebAssembly.Memory | undefined;
  /** Indexed by address, with no checks. */
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Set once an instruction that was noted as code has been overwritten, unmapped or made not executable. */
  hasStaleCode = false;
  /** Is told of each write that compiled code does not make itself, beforehand. */
  onWrite: ((address: number, length: number) => void) | undefined;
  private readonly permissions: Uint8Array;
  private readonly readLimits: Uint32Array;
  private readonly writeLimits: Uint32Array;
  /** By page, the addresses of the instructions that code has been made from. */
  private readonly code = new Map<number, Set<number>>();

  /** `size` is a multiple of 64 KiB. Only the pages that are touched take up the host's memory. */
  constructor(readonly size: number) {
    super();
    const pages = (CELLS.program + size) / WASM_PAGE_BYTES + 1;
    if (typeof WebAssembly !== 'undefined')
      this.wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const buffer = this.wasmMemory?.buffer ?? new ArrayBuffer(pages * WASM_PAGE_BYTES);
    this.bytes = new Uint8Array(buffer, CELLS.program, size);
    this.view = new DataView(buffer, CELLS.program, size);
    this.permissions = new Uint8Array(size / PAGE_BYTES);
    this.readLimits = new Uint32Array(buffer, CELLS.readLimits, this.permissions.length);
    this.writeLimits = new Uint32Array(buffer, CELLS.writeLimits, this.permissions.length);
  }

  permissionsAt(address: number): number {
    return this.permissions[Math.floor(address / PAGE_BYTES)] ?? 0;
  }

  /** For whole pages; 0 unmaps them. What can be written can be read. */
  permit(address: number, length: number, permissions: number): void {
    const [first, end] = [address / PAGE_BYTES, (address + length) / PAGE_BYTES];
    this.permissions.fill(permissions & WRITE ? permissions | READ : permissions, first, end);
    if (!(permissions & EXECUTE))
      for (const page of this.code.keys()) this.hasStaleCode ||= page >= first && page < end;
    this.updateLimits(first, end);
  }

  /** Compiled code may not write to a page that holds code, so that every such write is seen here. */
  private updateLimits(first: number, end: number): void {
    const { permissions, code } = this;
    const isReadable = (page: number): boolean => ((permissions[page] ?? 0) & READ) !== 0;
    const isWritable = (page: number): boolean => ((permissions[page] ?? 0) & WRITE) !== 0 && !code.has(page);
    for (let page = Math.max(0, first - 1); page < end; page++) {
      this.readLimits[page] = isReadable(page) ? (page + (isReadable(page + 1) ? 2 : 1)) * PAGE_BYTES : 0;
      this.writeLimits[page] = isWritable(page) ? (page + (isWritable(page + 1) ? 2 : 1)) * PAGE_BYTES : 0;
    }
  }

  /** The first address of the range that lacks the permission; undefined if none does. */
  firstRefused(address: number, length: number, permission: number): number | undefined {
    for (let at = address; at < address + length; at += PAGE_BYTES - (at % PAGE_BYTES)) {
      if (!(this.permissionsAt(at) & permission)) return at;
    }
    return undefined;
  }

  /** Gives the address as an index of `bytes`. */
  private checked(low: number, high: number, length: number, permission: number): number {
    const address = low >>> 0;
    const isNear = untaggedHigh(high) === 0;
    const refused = isNear ? this.firstRefused(address, length, permission) : this.size;
    if (refused === undefined) return address;
    const [access, allowed] = VERBS[permission]!;
    const given = (BigInt(high >>> 0) << 32n) | BigInt(address);
    const what = permission === EXECUTE ? access : `${access} of ${length === 1 ? '1 byte' : `${length} bytes`}`;
    const where = isNear && refused !== address ? ` reaches 0x${refused.toString(16)}, which` : ', which';
    const isMapped = this.permissionsAt(refused) !== 0;
    const message = `${what} at 0x${given.toString(16)}${where} is not ${isMapped ? allowed : 'mapped'}`;
    this.faultAddress = isNear ? given + BigInt(refused - address) : given;
    throw new Trap(isMapped ? 'Permission' : 'Translation', message);
  }

  override copy(direction: 'read' | 'write', bytes: Uint8Array, length: number, low: number, high: number): void {
    const address = this.checked(low, high, length, direction === 'read' ? READ : WRITE);
    if (direction === 'read') for (let at = 0; at < length; at++) bytes[at] = this.bytes[address + at]!;
    else {
      this.willWrite(address, length);
      for (let at = 0; at < length; at++) this.bytes[address + at] = bytes[at]!;
    }
  }

  override exchange(address: bigint, bytes: Uint8Array): Uint8Array {
    this.checked(Number(address & 0xffffffffn), Number(address >> 32n), bytes.length, WRITE);
    return super.exchange(address, bytes);
  }

  override isReadable(address: bigint, length: number): boolean {
    const start = untagged(address);
    return start < this.size && this.firstRefused(Number(start), length, READ) === undefined;
  }

  /** The instruction at an aligned address. */
  fetch(low: number, high: number): number {
    const isPlain = high === 0 && this.permissions[low >>> PAGE_SHIFT]! & EXECUTE;
    return this.view.getUint32(isPlain ? low : this.checked(low, high, 4, EXECUTE), true);
  }

  /** To be called before any write straight to `bytes`. */
  willWrite(address: number, length: number): void {
    this.onWrite?.(address, length);
    const end = address + length;
    for (let page = address >>> PAGE_SHIFT; page * PAGE_BYTES < end; page++) {
      const instructions = this.code.get(page);
      if (!instructions) continue;
      const last = Math.min(end, (page + 1) * PAGE_BYTES);
      for (let at = Math.max(address - (address % 4), page * PAGE_BYTES); at < last; at += 4) {
        this.hasStaleCode ||= instructions.has(at);
      }
    }
  }

  noteCode(pc: number): void {
    const page = pc >>> PAGE_SHIFT;
    if (!this.code.has(page)) {
      this.code.set(page, new Set());
      this.updateLimits(page, page + 1);
    }
    this.code.get(page)!.add(pc);
  }

  forgetCode(): void {
    const pages = [...this.code.keys()];
    this.code.clear();
    this.hasStaleCode = false;
    for (const page of pages) this.updateLimits(page, page + 1);
  }
}
