import { Fault } from '../../runtime/index.js';
import {
  type Effects,
  fetch,
  type Graph,
  isLoad,
  type MemoryAccess,
  nearBase,
  packed,
  reachable,
  VECTOR_BITS,
  type Word,
} from '../graph/index.js';
import { inPairs, isVectorRegister } from '../wasm/index.js';
import { PAGE_BYTES } from './layout.js';

// An instruction's accesses to memory, which its ASL makes an element at a time, gathered into few and wide ones.

/** The bytes from `base + low` up to `base + high`, which are checked together where `condition` holds. */
export interface Span {
  readonly base: Word;
  low: number;
  high: number;
  condition: Word;
  isWritten: boolean;
}

export interface MemoryStore {
  readonly condition: Word;
  readonly base: Word;
  readonly offset: number;
  readonly width: number;
  readonly value: Word;
}

/** A check looks at one page and its successor. */
export const LONGEST_SPAN = PAGE_BYTES;

/** A span may take in inactive elements. If they alone are out of bounds, the interpreter finds that nothing is wrong. */
export function spansOf(g: Graph, { memoryReads, memoryWrites }: Effects): Span[] {
  const spans = new Map<Word, Span>();
  for (const [index, { address, bytes, condition }] of [...memoryReads, ...memoryWrites].entries()) {
    const { base, offset } = nearBase(g, address);
    const span = spans.get(base) ?? { base, low: offset, high: offset, condition, isWritten: false };
    span.low = Math.min(span.low, offset);
    span.high = Math.max(span.high, offset + bytes);
    span.isWritten ||= index >= memoryReads.length;
    if (condition !== span.condition) span.condition = g.one;
    if (span.high - span.low > LONGEST_SPAN) throw new Fault('the accesses lie too far apart');
    spans.set(base, span);
  }
  return [...spans.values()];
}

/** In sizes that the host has. */
function scalarStores(g: Graph, { condition, address, value, bytes }: MemoryAccess): MemoryStore[] {
  const { base, offset } = nearBase(g, address);
  return [8, 4, 2, 1].flatMap((size) => {
    const done = bytes & ~(2 * size - 1);
    const part = done === 0 ? value : g.shift('shrU', value, 8 * done);
    return bytes & size ? [{ condition, base, offset: offset + done, width: 8 * size, value: part }] : [];
  });
}

const sizeOf = (writes: readonly MemoryAccess[]): number => writes.reduce((sum, { bytes }) => sum + bytes, 0);

/** Whether the writes fill one stretch of memory in order, from lanes or with constants. */
function areOneVector(g: Graph, writes: readonly MemoryAccess[]): boolean {
  const follows = ({ address }: MemoryAccess, at: number): boolean =>
    at === 0 || address === g.apply('add', writes[at - 1]!.address, g.constant(writes[at - 1]!.bytes));
  const bases = new Set(writes.map(({ address }) => nearBase(g, address).base));
  if (writes.length < 2 || bases.size > 1 || !writes.every(follows)) return false;
  const loads = [...reachable(writes.map(({ value }) => value))].filter(isLoad);
  return loads.length === 0 || loads.some(({ offset }) => isVectorRegister(offset));
}

/** Stores whose values are yet to be vectorised. */
export interface PendingStores {
  readonly halves: readonly [Word, Word][];
  readonly words: readonly Word[];
  complete(vectors: readonly Word[], words: readonly Word[]): MemoryStore[];
}

/** The limbs of what the stretch holds afterwards. There is one thread, so an inactive element may be written back. */
function blended(g: Graph, writes: readonly MemoryAccess[], isUniform: boolean): Word[] {
  const elements = writes.map(({ condition, address, value, bytes }) => ({
    word: isUniform ? value : g.select(condition, value, g.extract(fetch(g, address, bytes), 0, 8 * bytes)),
    low: 0,
    width: 8 * bytes,
  }));
  return packed(g, elements);
}

export function memoryStoresOf(g: Graph, writes: readonly MemoryAccess[]): PendingStores {
  let rest = writes;
  let halves: [Word, Word][] = [];
  const isUniform = writes.every(({ condition }) => condition === writes[0]!.condition);
  const condition = isUniform && writes[0] ? writes[0].condition : g.one;
  if (areOneVector(g, writes)) {
    const total = sizeOf(writes);
    const limbs = blended(g, writes, isUniform);
    halves = inPairs(limbs.slice(0, total >> 3));
    rest = limbs.slice(2 * halves.length).map((value, index) => {
      const start = 16 * halves.length + 8 * index;
      const address = g.apply('add', writes[0]!.address, g.constant(start));
      return { condition, address, value, bytes: Math.min(8, total - start) };
    });
  }
  const scalars = rest.flatMap((write) => scalarStores(g, write));
  return {
    halves,
    words: scalars.map(({ value }) => value),
    complete: (vectors, words) => [
      ...vectors.map((value, index): MemoryStore => {
        const { base, offset } = nearBase(g, writes[0]!.address);
        return { condition, base, offset: offset + 16 * index, width: VECTOR_BITS, value };
      }),
      ...scalars.map((store, index) => ({ ...store, value: words[index]! })),
    ],
  };
}
