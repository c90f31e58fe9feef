import { bitLength } from '../../runtime/index.js';
import { greatest, type Range, type Term, type Terms, type Vector } from '../../symbolic/index.js';
import {
  addLimbs,
  equalLimbs,
  type Graph,
  type Limbs,
  lessThan,
  listOf,
  multiplySigned,
  packed,
  shiftLimbs,
  subtractLimbs,
  type Word,
  type WordPiece,
  windowAt,
} from '../graph/index.js';
import { signedQuotient } from './division.js';

/** What is known of a term's limbs. */
interface Narrowed {
  /** As many as its range needs, so that no operation can overflow. */
  readonly count: number;
  /** Less one that holds only the sign of a number that is never negative. */
  readonly significant: number;
  readonly words: Word[];
  all: Limbs | undefined;
}

const ONE_LIMB = 1n << 63n;
/** Past this depth, operands are narrowed from the leaves up, which needs no stack. */
const DEEPEST_RECURSION = 200;
/** These treat every bit alike, so their bits are best taken from where they lie. */
const BITWISE: ReadonlySet<Term['operator']> = new Set(['constant', 'input', 'opaque', 'and', 'or', 'xor', 'select']);

function limbCount({ min, max }: Range): number {
  return min >= -ONE_LIMB && max < ONE_LIMB ? 1 : (bitLength(greatest(max, ~min)) >> 6) + 1;
}

/**
 * Splits terms into 64-bit words, making only the limbs that are asked for. Off the path where a term is used, its
 * range may not hold, and its words may be anything.
 */
export class Narrowing {
  /** By the terms' ids. */
  private readonly narrowed: (Narrowed | undefined)[];
  /** The limbs of the opaque terms. Bits above a term's width may be anything. */
  private readonly sources = new Map<Term, Limbs>();
  private depth = 0;

  constructor(
    private readonly g: Graph,
    private readonly terms: Terms,
  ) {
    this.narrowed = new Array<Narrowed | undefined>(terms.size).fill(undefined);
  }

  define(opaque: Term, limbs: Limbs): void {
    this.sources.set(opaque, limbs);
  }

  /** The lowest limb. */
  word(term: Term): Word {
    return this.limb(term, 0);
  }

  /** As unsigned limbs. */
  limbsOfVector({ pieces }: Vector): Word[] {
    const parts: WordPiece[] = [];
    for (const { term, low, width } of pieces) this.addPieces(parts, term, low, width);
    return packed(this.g, parts);
  }

  private limbs(term: Term): Limbs {
    return (index) => this.limb(term, index);
  }

  private entryOf(term: Term): Narrowed {
    let entry = this.narrowed[term.id];
    if (!entry) {
      const { range } = term;
      const count = limbCount(range);
      const significant = range.min >= 0n && count > 1 ? (bitLength(range.max) + 63) >> 6 : count;
      entry = { count, significant, words: [], all: undefined };
      this.narrowed[term.id] = entry;
    }
    return entry;
  }

  private limb(term: Term, index: number): Word {
    const { g } = this;
    if (term.value !== undefined) return g.constant(index === 0 ? term.value : term.value >> BigInt(64 * index));
    const entry = this.entryOf(term);
    if (index >= entry.significant)
      return term.range.min >= 0n ? g.zero : g.shift('shrS', this.limb(term, entry.count - 1), 63);
    if (!entry.words[index]) {
      if (this.depth === DEEPEST_RECURSION) this.narrowOperands(term);
      this.depth++;
      entry.words[index] = this.make(term, index, entry);
      this.depth--;
    }
    return entry.words[index];
  }

  private narrowOperands(root: Term): void {
    const isDone = (term: Term): boolean =>
      term.operator === 'list' || term.value !== undefined || this.narrowed[term.id]?.words[0] !== undefined;
    const found = new Set([root]);
    for (const { operator, a, b, c } of found)
      for (const operand of operator === 'opaque' ? [] : [a, b, c]) if (operand && !isDone(operand)) found.add(operand);
    found.delete(root);
    this.depth++;
    for (const term of [...found].sort((x, y) => x.id - y.id)) listOf(this.entryOf(term).significant, this.limbs(term));
    this.depth--;
  }

  /** Adds `width` bits of the term, from `low` up. */
  private addPieces(pieces: WordPiece[], term: Term, low: number, width: number): void {
    const { g } = this;
    const { operator, a, b } = term;
    if (width <= 0) return;
    if (operator === 'join') {
      const lower = Math.max(0, Math.min(width, term.low - low));
      this.addPieces(pieces, b, low, lower);
      this.addPieces(pieces, a, low + lower - term.low, width - lower);
    } else if (operator === 'slice' || (operator === 'opaque' && low + width > term.width)) {
      const inside = Math.max(0, Math.min(width, term.width - low));
      this.addPieces(pieces, operator === 'slice' ? a : term, operator === 'slice' ? term.low + low : low, inside);
      this.addPieces(pieces, this.terms.zero, 0, width - inside);
    } else {
      const limbs = this.sources.get(term) ?? this.limbs(term);
      for (let at = low, end = low + width; at < end; ) {
        const isWindow = !BITWISE.has(operator) && (at & 63) + Math.min(64, end - at) > 64;
        const taken = Math.min(end - at, isWindow ? 64 : 64 - (at & 63));
        const word = isWindow ? windowAt(g, limbs, at) : limbs(at >> 6);
        pieces.push({ word, low: isWindow ? 0 : at & 63, width: taken });
        at += taken;
      }
    }
  }

  private make(term: Term, index: number, entry: Narrowed): Word {
    const { g } = this;
    const { operator, a, b, low, width } = term;
    switch (operator) {
      case 'input':
        return g.opcode(low, width);
      case 'assume':
        return this.limb(a, index);
      case 'select':
        return g.select(this.word(term.c!), this.limb(a, index), this.limb(b, index));
      case 'and':
      case 'or':
      case 'xor':
        // The vectoriser takes the order in which words were made for that of their lanes.
        if (b.id < a.id) this.limb(b, index);
        return g.apply(operator, this.limb(a, index), this.limb(b, index));
      case 'opaque':
      case 'slice':
      case 'join': {
        const pieces: WordPiece[] = [];
        this.addPieces(pieces, term, 64 * index, 64);
        return packed(g, pieces)[0]!;
      }
      case 'signed':
        return g.extract(this.limb(a, index), 0, Math.min(64, low - 64 * index), true);
      case 'equal':
        return equalLimbs(g, this.limbs(a), this.limbs(b), Math.max(limbCount(a.range), limbCount(b.range)));
      case 'less':
        return this.isLess(a, b);
      case 'popCount':
        return listOf(limbCount(a.range), (at) => g.count('popcnt', this.limb(a, at))).reduce((x, y) =>
          g.apply('add', x, y),
        );
      case 'bitLength':
        return this.bitLength(a);
      case 'add':
      case 'subtract':
      case 'multiply':
        if (index === 0)
          return g.apply(
            ({ add: 'add', subtract: 'sub', multiply: 'mul' } as const)[operator],
            this.word(a),
            this.word(b),
          );
    }
    entry.all ??= this.arithmetic(term, entry.count);
    return entry.all(index);
  }

  private arithmetic({ operator, a, b }: Term, count: number): Limbs {
    const { g, terms } = this;
    const listed =
      (words: readonly Word[]): Limbs =>
      (index) =>
        words[index]!;
    const [x, y] = [this.limbs(a), this.limbs(b)];
    switch (operator) {
      case 'add':
        return listed(addLimbs(g, x, y, count));
      case 'subtract':
        return listed(subtractLimbs(g, x, y, count));
      case 'multiply':
        return listed(multiplySigned(g, x, limbCount(a.range), y, limbCount(b.range), count));
      case 'shiftLeft':
      case 'shiftRight':
        return this.shift(a, b, operator === 'shiftLeft' ? 'left' : 'right', count);
      case 'divide': {
        if (!terms.isNatural(a) || !terms.isNatural(b)) return this.limbs(signedQuotient(terms, a, b));
        // Off its path the divisor may be zero, and the division still happens.
        return listed([g.apply('divU', x(0), g.select(g.apply('eq', y(0), g.zero), g.one, y(0)))]);
      }
      case 'modulo': {
        if (b.operator !== 'shiftLeft' || b.a !== terms.one)
          return this.limbs(terms.subtract(a, terms.operation('multiply', terms.operation('divide', a, b), b)));
        const mask = this.limbs(terms.subtract(b, terms.one));
        return (index) => g.and(x(index), mask(index));
      }
      default:
        throw new Error(`the translation gave a '${operator}' term`);
    }
  }

  private shift(x: Term, count: Term, direction: 'left' | 'right', limbsNeeded: number): Limbs {
    const { g, terms } = this;
    const limbs = this.limbs(x);
    // Beyond this, only the sign is left.
    const enough = terms.constant(64 * limbCount(x.range) - 1);
    const clamped = (): Term => terms.assume(terms.select(terms.less(enough, count), enough, count), 0n, enough.value!);
    const amount = direction === 'left' ? count : clamped();
    const most = Number(amount.range.max);
    if (amount.value !== undefined)
      return (index) => windowAt(g, limbs, 64 * index + (direction === 'left' ? -most : most));
    if (limbsNeeded > 1 || limbCount(x.range) > 1 || most > 63)
      return shiftLimbs(g, limbs, this.word(amount), most, direction);
    return () => g.apply(direction === 'left' ? 'shl' : 'shrS', limbs(0), this.word(amount));
  }

  private isLess(a: Term, b: Term): Word {
    const { g, terms } = this;
    const { bare, range } = a;
    const limit = b.value;
    if (limit !== undefined && bare.operator === 'shiftLeft' && bare.b.value !== undefined)
      return this.word(terms.less(bare.a, terms.constant(-(-limit >> bare.b.value))));
    if ((limit === ONE_LIMB || limit === -ONE_LIMB) && range.min >= -2n * ONE_LIMB && range.max < 2n * ONE_LIMB) {
      // A number of 65 bits fits in 64 if the signs of its limbs agree.
      const [isLowNegative, isNegative] = listOf(2, (index) => g.apply('ltS', this.limb(a, index), g.zero));
      return g.apply(limit > 0n ? 'or' : 'and', isNegative!, g.not(isLowNegative!));
    }
    return lessThan(g, this.limbs(a), this.limbs(b), Math.max(limbCount(range), limbCount(b.range)));
  }

  /** Of a number that is not negative. */
  private bitLength(x: Term): Word {
    const { g } = this;
    let length = g.zero;
    for (const [index, limb] of listOf(limbCount(x.range), this.limbs(x)).entries()) {
      const here = g.apply('sub', g.constant(64 * (index + 1)), g.count('clz', limb));
      length = index === 0 ? here : g.select(g.apply('eq', limb, g.zero), length, here);
    }
    return length;
  }
}
