import type { Graph } from './graph.js';
import type { Word } from './word.js';

/** A number in two's complement: gives its 64-bit limb at any index from 0 up, the sign filling those above it. */
export type Limbs = (index: number) => Word;

export function listOf(count: number, limbs: Limbs): Word[] {
  const list: Word[] = [];
  for (let index = 0; index < count; index++) list.push(limbs(index));
  return list;
}

export function addLimbs(g: Graph, a: Limbs, b: Limbs, count: number): Word[] {
  let carry = g.zero;
  return listOf(count, (index) => {
    const partial = g.apply('add', a(index), b(index));
    const sum = g.apply('add', partial, carry);
    if (index < count - 1) carry = g.or(carryOut(g, partial, a(index), b(index)), carryOut(g, sum, partial, carry));
    return sum;
  });
}

function carryOut(g: Graph, sum: Word, a: Word, b: Word): Word {
  return a === g.zero || (a.bits < 64 && b.bits < 64) ? g.zero : g.apply('ltU', sum, b);
}

export function subtractLimbs(g: Graph, a: Limbs, b: Limbs, count: number): Word[] {
  let borrow = g.zero;
  return listOf(count, (index) => {
    const partial = g.apply('sub', a(index), b(index));
    const difference = g.apply('sub', partial, borrow);
    if (index < count - 1) borrow = g.or(g.apply('ltU', a(index), b(index)), g.apply('ltU', partial, borrow));
    return difference;
  });
}

/** The upper 64 bits of the 128-bit product, from four products of halves. */
function multiplyHigh(g: Graph, a: Word, b: Word, isSigned: boolean): Word {
  if (a.bits + b.bits <= 64 && a.bits < 64 && b.bits < 64) return g.zero;
  const upper = (word: Word): Word => g.shift(isSigned ? 'shrS' : 'shrU', word, 32);
  const lower = (word: Word): Word => g.extract(word, 0, 32);
  const multiplyAdd = (x: Word, y: Word, addend: Word): Word => g.apply('add', g.apply('mul', x, y), addend);
  const first = multiplyAdd(upper(a), lower(b), g.shift('shrU', g.apply('mul', lower(a), lower(b)), 32));
  const second = multiplyAdd(lower(a), upper(b), lower(first));
  return g.apply('add', multiplyAdd(upper(a), upper(b), upper(first)), upper(second));
}

/** `count` limbs of the product of two unsigned numbers. */
function multiplyLimbs(g: Graph, a: readonly Word[], b: readonly Word[], count: number): Word[] {
  let product = listOf(count, () => g.zero);
  for (const [i, x] of a.entries()) {
    const lows: Limbs = (index) => g.apply('mul', x, b[index - i] ?? g.zero);
    const highs: Limbs = (index) => (b[index - i - 1] ? multiplyHigh(g, x, b[index - i - 1]!, false) : g.zero);
    for (const row of [lows, highs]) {
      const [sum, addend] = [product, listOf(count, row)];
      product = addLimbs(
        g,
        (index) => sum[index]!,
        (index) => addend[index]!,
        count,
      );
    }
  }
  return product;
}

/** `count` limbs of the product of two signed numbers, which have `aCount` and `bCount` limbs. */
export function multiplySigned(g: Graph, a: Limbs, aCount: number, b: Limbs, bCount: number, count: number): Word[] {
  const [x, y] = [listOf(aCount, a), listOf(bCount, b)];
  if (aCount === 1 && bCount === 1) return [g.apply('mul', x[0]!, y[0]!), multiplyHigh(g, x[0]!, y[0]!, true)];
  // Taken as unsigned, a negative factor of k limbs is too large by 2^(64k).
  const corrected = (product: Word[], factor: Limbs, length: number, other: Word[]): Word[] => {
    const excess: Limbs = (index) => g.and(other[index - length] ?? g.zero, factor(length));
    return subtractLimbs(g, (index) => product[index]!, excess, count);
  };
  return corrected(corrected(multiplyLimbs(g, x, y, count), a, aCount, y), b, bCount, x);
}

export function lessThan(g: Graph, a: Limbs, b: Limbs, count: number): Word {
  let less = g.zero;
  for (let index = 0; index < count; index++) {
    const here = g.apply(index === count - 1 ? 'ltS' : 'ltU', a(index), b(index));
    less = g.or(here, g.and(g.apply('eq', a(index), b(index)), less));
  }
  return less;
}

export function equalLimbs(g: Graph, a: Limbs, b: Limbs, count: number): Word {
  if (count === 1) return g.apply('eq', a(0), b(0));
  const differences = listOf(count, (index) => g.apply('xor', a(index), b(index)));
  return g.apply(
    'eq',
    differences.reduce((x, y) => g.or(x, y)),
    g.zero,
  );
}

/** The 64 bits from bit `low` up. Those below bit 0 are zero. */
export function windowAt(g: Graph, a: Limbs, low: number): Word {
  const [index, shift] = [low >> 6, low & 63];
  const limb: Limbs = (at) => (at < 0 ? g.zero : a(at));
  if (shift === 0) return limb(index);
  const [lower, upper] = [limb(index), limb(index + 1)];
  if (upper.span === 1 && upper === g.shift('shrS', lower, 63)) return g.shift('shrS', lower, shift);
  return g.or(g.shift('shrU', lower, shift), g.shift('shl', upper, 64 - shift));
}

/** Moves whole limbs by bits 6 and up of `amount`, one stage a bit, building only the limbs that are asked for. */
function moveLimbs(g: Graph, a: Limbs, amount: Word, most: number, direction: 1 | -1): Limbs {
  let moved: Limbs = (index) => (index < 0 ? g.zero : a(index));
  for (let stage = 31 - Math.clz32(most >> 6); stage >= 0; stage--) {
    const [before, isSet, made] = [moved, g.extract(amount, 6 + stage, 1), new Map<number, Word>()];
    moved = (index) => {
      if (!made.has(index)) made.set(index, g.select(isSet, before(index + direction * 2 ** stage), before(index)));
      return made.get(index)!;
    };
  }
  return moved;
}

/** By an `amount` from 0 to `most`. */
export function shiftLimbs(g: Graph, a: Limbs, amount: Word, most: number, direction: 'left' | 'right'): Limbs {
  const step = direction === 'right' ? 1 : -1;
  const [along, against] = direction === 'right' ? (['shrU', 'shl'] as const) : (['shl', 'shrU'] as const);
  const moved = moveLimbs(g, a, amount, most, step);
  // The neighbour goes by 64 - amount, in two steps because a count of 64 would be taken as 0.
  const rest = g.apply('xor', amount, g.constant(63));
  return (index) =>
    g.or(g.apply(along, moved(index), amount), g.apply(against, g.shift(against, moved(index + step), 1), rest));
}
