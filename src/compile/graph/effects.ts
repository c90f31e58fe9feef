import { REGISTERS, type Register, type State } from '../../runtime/index.js';
import type { Graph } from './graph.js';
import { splitOffset, type Word } from './word.js';

// What compiled code does to registers and memory, in words.

/** Whatever the inputs, `number` keeps the register's address within the state's buffer. `limbs` fill the register. */
export interface RegisterUpdate {
  readonly bank: readonly Register[];
  readonly number: Word;
  readonly condition: Word;
  readonly limbs: readonly Word[];
}

/** Of eight bytes at most. */
export interface MemoryAccess {
  readonly condition: Word;
  readonly address: Word;
  readonly value: Word;
  readonly bytes: number;
}

/** Nothing is stored until all is computed, so a hand-over has nothing to undo. */
export interface Effects {
  readonly registerWrites: readonly RegisterUpdate[];
  readonly memoryReads: readonly MemoryAccess[];
  readonly memoryWrites: readonly MemoryAccess[];
  /** What is written to the pc unless the instruction branches. */
  readonly nextPc: Word;
}

/** No instruction changes it, and it gives the width of a store. */
const ZEROED_BLOCK_SIZE = 'dczid_el0';

/** The registers that code for a whole program takes as fixed. */
export const MODE_REGISTERS: readonly Register[] = REGISTERS.filter(
  ({ role, name }) => role === 'control' || role === 'setting' || name === ZEROED_BLOCK_SIZE,
);

export function modeKeyOf(state: State): string {
  return MODE_REGISTERS.map((register) => state.read(register)).join();
}

/** The distance from the bank's first register. */
export function displacement(g: Graph, { bank, number }: Pick<RegisterUpdate, 'bank' | 'number'>): Word {
  return bank[1] ? g.apply('mul', number, g.constant(bank[1].byteOffset - bank[0]!.byteOffset)) : g.zero;
}

const FARTHEST_OFFSET = 1n << 16n;

/** An address as a base that neighbouring accesses share, and a small offset. */
export function nearBase(g: Graph, address: Word): { readonly base: Word; readonly offset: number } {
  const { base = g.zero, offset } = splitOffset(address);
  const isNear = offset >= -FARTHEST_OFFSET && offset <= FARTHEST_OFFSET;
  return isNear ? { base, offset: Number(offset) } : { base: address, offset: 0 };
}

/** At least `bytes` of flat memory. */
export function fetch(g: Graph, address: Word, bytes: number): Word {
  const { base, offset } = nearBase(g, address);
  return g.load('fetchU', base, offset, 8 << (32 - Math.clz32(bytes - 1)));
}
