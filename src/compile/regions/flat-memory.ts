import { Memory, Trap, untagged, untaggedHigh } from '../../runtime/index.js';
import { CELLS, LANDING_SLOTS, PAGE_BYTES, PAGE_SHIFT, WASM_PAGE_BYTES } from './layout.js';

export const READ = 1;
export const WRITE = 2;
export const EXECUTE = 4;
/** Set for every mapped page, even one that allows nothing. */
export const MAPPED = 8;
/** An indirect branch into the page must land on an instruction that accepts it. */
export const GUARDED = 0x10;
/** The page has allocation tags. */
export const TAGGED = 0x20;

/** Readies a page for an access that was withheld. It gives false if the page lies past the end of its file. */
export type Pager = (address: number, permission: number) => boolean;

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
  /** Set once any page has been guarded. */
  hasGuardedPages = false;
  /** Refuses every access to a tagged page, so that only the instructions that make one need run with tag checks. */
  refusesTaggedPages = false;
  /** The permission that the last refused access needed. */
  faultAccess = READ;
  pager: Pager = () => false;
  /** Is told of each write that compiled code does not make itself, beforehand. */
  onWrite: ((address: number, length: number) => void) | undefined;
  private readonly permissions: Uint8Array;
  /** By page, the permissions that wait for the pager. */
  private readonly withheld: Uint8Array;
  private readonly readLimits: Uint32Array;
  private readonly writeLimits: Uint32Array;
  private readonly landings: Uint32Array;
  /** By page and then by address, the opcodes that code has been made from. */
  private readonly code = new Map<number, Map<number, number>>();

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
    this.withheld = new Uint8Array(this.permissions.length);
    this.readLimits = new Uint32Array(buffer, CELLS.readLimits, this.permissions.length);
    this.writeLimits = new Uint32Array(buffer, CELLS.writeLimits, this.permissions.length);
    this.landings = new Uint32Array(buffer, CELLS.landings, (CELLS.readLimits - CELLS.landings) / 4);
  }

  permissionsAt(address: number): number {
    return this.permissions[Math.floor(address / PAGE_BYTES)] ?? 0;
  }

  withheldAt(address: number): number {
    return this.withheld[Math.floor(address / PAGE_BYTES)] ?? 0;
  }

  /** Whether there is an instruction here, without the pager's help. */
  isFetchable(address: number): boolean {
    return (this.permissionsAt(address) & ~this.withheldAt(address) & EXECUTE) !== 0;
  }

  /** For whole pages; 0 unmaps them. What can be written can be read. */
  permit(address: number, length: number, permissions: number): void {
    const [first, end] = [address / PAGE_BYTES, (address + length) / PAGE_BYTES];
    for (const page of this.codePagesIn(first, end))
      this.hasStaleCode ||= ((this.permissions[page]! ^ permissions) & (EXECUTE | GUARDED)) !== 0;
    if (permissions & GUARDED && !this.hasGuardedPages) {
      this.hasGuardedPages = true;
      // The branches that have been compiled so far do not check their targets.
      this.hasStaleCode ||= this.code.size > 0;
    }
    this.permissions.fill(permissions & WRITE ? permissions | READ : permissions, first, end);
    this.updateLimits(first, end);
  }

  /** For whole pages, has these accesses go to the pager first. */
  withhold(address: number, length: number, permissions: number): void {
    const [first, end] = [address / PAGE_BYTES, (address + length) / PAGE_BYTES];
    this.hasStaleCode ||= (permissions & EXECUTE) !== 0 && this.codePagesIn(first, end).length > 0;
    this.withheld.fill(permissions, first, end);
    this.updateLimits(first, end);
  }

  private codePagesIn(first: number, end: number): number[] {
    if (end - first === 1) return this.code.has(first) ? [first] : [];
    return [...this.code.keys()].filter((page) => page >= first && page < end);
  }

  /** Compiled code may not write to a page that holds code, so that every such write is seen here. Nor may it check tags. */
  private updateLimits(first: number, end: number): void {
    const { permissions, withheld, code, readLimits, writeLimits } = this;
    const open = (page: number): number => {
      const allowed = (permissions[page] ?? 0) & ~(withheld[page] ?? 0);
      return allowed & TAGGED ? 0 : allowed & WRITE && code.has(page) ? allowed & ~WRITE : allowed;
    };
    for (let page = Math.max(0, first - 1), here = open(page); page < end; page++) {
      const next = open(page + 1);
      readLimits[page] = here & READ ? (page + (next & READ ? 2 : 1)) * PAGE_BYTES : 0;
      writeLimits[page] = here & WRITE ? (page + (next & WRITE ? 2 : 1)) * PAGE_BYTES : 0;
      here = next;
    }
  }

  /** The first address of the range that lacks the permission; undefined if none does. It readies those before. */
  firstRefused(address: number, length: number, permission: number): number | undefined {
    for (let at = address; at < address + length; at += PAGE_BYTES - (at % PAGE_BYTES)) {
      const allowed = this.permissionsAt(at);
      if (!(allowed & permission) || (allowed & TAGGED && this.refusesTaggedPages)) return at;
      if (this.withheldAt(at) & permission && !this.pager(at - (at % PAGE_BYTES), permission)) return at;
    }
    return undefined;
  }

  /** Gives the address as an index of `bytes`. */
  private checked(low: number, high: number, length: number, permission: number): number {
    const address = low >>> 0;
    const isNear = untaggedHigh(high) === 0;
    const refused = isNear ? this.firstRefused(address, length, permission) : this.size;
    if (refused === undefined) return address;
    const [access, adjective] = VERBS[permission]!;
    const given = (BigInt(high >>> 0) << 32n) | BigInt(address);
    const what = permission === EXECUTE ? access : `${access} of ${length === 1 ? '1 byte' : `${length} bytes`}`;
    const where = isNear && refused !== address ? ` reaches 0x${refused.toString(16)}, which` : ', which';
    const problem = `${what} at 0x${given.toString(16)}${where}`;
    const allowed = this.permissionsAt(refused);
    this.faultAddress = isNear ? given + BigInt(refused - address) : given;
    this.faultAccess = permission;
    if (allowed === 0) throw new Trap('Translation', `${problem} is not mapped`);
    if (allowed & permission & this.withheldAt(refused))
      throw new Trap('EndOfFile', `${problem} lies past the end of the file that is mapped there`);
    throw new Trap('Permission', `${problem} is not ${adjective}`);
  }

  override copy(direction: 'read' | 'write', bytes: Uint8Array, length: number, low: number, high: number): void {
    const address = this.checked(low, high, length, direction === 'read' ? READ : WRITE);
    if ((address % PAGE_BYTES) + length > PAGE_BYTES) this.copyPages(direction, bytes.subarray(0, length), address);
    else if (direction === 'read') for (let at = 0; at < length; at++) bytes[at] = this.bytes[address + at]!;
    else {
      this.willWrite(address, length);
      for (let at = 0; at < length; at++) this.bytes[address + at] = bytes[at]!;
    }
  }

  /** A page at a time, as readying one may take away another that maps the same part of a file. */
  private copyPages(direction: 'read' | 'write', bytes: Uint8Array, address: number): void {
    for (let done = 0; done < bytes.length; ) {
      const at = address + done;
      const part = bytes.subarray(done, done + PAGE_BYTES - (at % PAGE_BYTES));
      this.checked(at, 0, part.length, direction === 'read' ? READ : WRITE);
      if (direction === 'read') part.set(this.bytes.subarray(at, at + part.length));
      else {
        this.willWrite(at, part.length);
        this.bytes.set(part, at);
      }
      done += part.length;
    }
  }

  private require(address: bigint, length: number, permission: number): number {
    return this.checked(Number(address & 0xffffffffn), Number(address >> 32n), length, permission);
  }

  override exchange(address: bigint, bytes: Uint8Array): Uint8Array {
    this.require(address, bytes.length, WRITE);
    return super.exchange(address, bytes);
  }

  override isReadable(address: bigint, length: number): boolean {
    const start = Number(untagged(address));
    if (start >= this.size) return false;
    const refused = this.firstRefused(start, length, READ);
    // The read itself then has the instruction run again with tag checks.
    return refused === undefined || (this.refusesTaggedPages && (this.permissionsAt(refused) & TAGGED) !== 0);
  }

  override keepsTag(address: bigint, access?: 'read' | 'write'): boolean {
    if (access) this.require(address, 1, access === 'read' ? READ : WRITE);
    const allowed = this.permissionsAt(Number(untagged(address)));
    return (allowed & TAGGED) !== 0 && (allowed & READ) !== 0;
  }

  /** The instruction at an aligned address. */
  fetch(low: number, high: number): number {
    const page = low >>> PAGE_SHIFT;
    const isPlain = high === 0 && this.permissions[page]! & ~this.withheld[page]! & EXECUTE;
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
      this.code.set(page, new Map());
      this.updateLimits(page, page + 1);
    }
    this.code.get(page)!.set(pc, this.view.getUint32(pc, true));
  }

  /** Lets compiled branches of this type go to the address without a check. */
  allowLanding(type: number, pc: number): void {
    if (pc % 4 !== 0 || !this.isFetchable(pc)) return;
    this.noteCode(pc);
    this.landings[type * LANDING_SLOTS + ((pc >>> 2) % LANDING_SLOTS)] = pc;
  }

  /** Runs an action that replaces all of memory, and keeps the compiled code if its instructions are still there. */
  replaceContents(replace: () => void): void {
    const [wasStale, wasGuarded] = [this.hasStaleCode, this.hasGuardedPages];
    const before = [...this.code].map(([page, opcodes]) => ({ page, opcodes, allowed: this.permissions[page]! }));
    replace();
    const isKept = ({ page, opcodes, allowed }: (typeof before)[number]): boolean =>
      this.permissions[page] === allowed &&
      this.firstRefused(page * PAGE_BYTES, 1, EXECUTE) === undefined &&
      [...opcodes].every(([pc, opcode]) => this.view.getUint32(pc, true) === opcode);
    this.hasStaleCode = wasStale || wasGuarded !== this.hasGuardedPages || !before.every(isKept);
  }

  forgetCode(): void {
    const pages = [...this.code.keys()];
    this.code.clear();
    this.hasStaleCode = false;
    if (this.hasGuardedPages) this.landings.fill(0);
    for (const page of pages) this.updateLimits(page, page + 1);
  }
}
