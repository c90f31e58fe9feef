import {
  between,
  ceilDivide,
  floorDivide,
  greatest,
  LONGEST_SHIFT,
  least,
  limitOperands,
  type Range,
  type RangeLimiter,
  rangeOf,
  rangeOfOperation,
  twoTo,
} from '../../symbolic/index.js';
import type { Constraint, Decision } from './constraints.js';
import type { TracedTerm } from './traced-term.js';

/** The values that terms can have once a run has passed some decisions. */
export class PathRanges implements RangeLimiter {
  private readonly limits = new Map<TracedTerm, Range>();
  private readonly known = new Map<TracedTerm, Range>();
  /** Values that a term is known not to have. */
  private readonly holes: { readonly term: TracedTerm; readonly value: bigint }[] = [];
  private limited = 0;

  /** Heeds those of the first `count` decisions that `reach` may bear on. */
  constructor(pathCondition: readonly Decision[], count: number, reach: number) {
    for (let index = 0; index < count; index++) {
      const { term } = pathCondition[index]!;
      if ((term.inputHash & reach) !== 0) this.limit(term, term.traced, term.traced);
    }
  }

  /** Takes these inputs to have the values that they had. */
  fix(inputs: readonly TracedTerm[]): this {
    for (const input of inputs) this.limit(input, input.traced, input.traced);
    return this;
  }

  limit(term: TracedTerm, min: bigint, max: bigint): void {
    if (term.operator === 'constant') return;
    const old = this.of(term);
    if (min <= old.min && max >= old.max) return;
    this.limits.set(term, between(greatest(min, old.min), least(max, old.max), old.zeros));
    this.limited |= term.inputHash;
    this.known.clear();
    if (term.a) limitOperands(this, term, min, max);
  }

  exclude(term: TracedTerm, value: bigint): void {
    this.holes.push({ term, value });
  }

  of(term: TracedTerm): Range {
    if ((term.inputHash & this.limited) === 0) return rangeOf(term);
    let range = this.known.get(term);
    if (range) return range;
    range = term.a ? rangeOfOperation(term, this.of(term.a), this.of(term.b)) : rangeOf(term);
    const limit = this.limits.get(term);
    if (limit) range = between(greatest(range.min, limit.min), least(range.max, limit.max), range.zeros);
    this.known.set(term, range);
    return range;
  }

  /** Whether no inputs that take this path can satisfy the constraint. */
  excludes({ term, min, max, period }: Constraint): boolean {
    const range = this.of(term);
    const isOffset = term.operator === 'subtract' && term.b.operator === 'constant';
    const [subject, value] = isOffset ? [term.a, min + term.b.traced] : [term, min];
    if (period === 0 && min === max && this.holes.some((hole) => hole.term === subject && hole.value === value))
      return true;
    if (period === 0) return !hasMultiple(greatest(min, range.min), least(max, range.max), range.zeros);
    const cycle = twoTo(period);
    const isApart = ceilDivide(range.min - max, cycle) > floorDivide(range.max - min, cycle);
    return isApart || !hasMultiple(min, max, Math.min(range.zeros, period));
  }
}

function hasMultiple(min: bigint, max: bigint, zeros: number): boolean {
  const shift = BigInt(Math.min(zeros, Number(LONGEST_SHIFT)));
  return min <= max && (max >> shift) << shift >= min;
}
