import { bitLength, ones, type Random } from '../../runtime/index.js';
import {
  ceilDivide,
  floorDivide,
  greatest,
  LONGEST_SHIFT,
  least,
  rangeOf,
  shifted,
  trailingZeros,
  twoTo,
} from '../../symbolic/index.js';
import type { Assignment } from './assignment.js';
import { type Constraint, constraint } from './constraints.js';
import { modularInverse, randomBetween, randomBits } from './numbers.js';
import { Taint, type TracedTerm } from './traced-term.js';

/** Which to take where several inputs would do. */
export type Bias = 'lowest' | 'highest' | 'nearest' | 'any';

const STEPS_PER_CONSTRAINT = 120;
const FACTOR_TRIES = 24;

/**
 * Pushes a constraint down a term to its inputs: each operation keeps one operand, and asks of the other what would give
 * the result. Where nothing gives it exactly, coming near still helps, as the solver goes round again.
 */
export class Inversion {
  bias: Bias = 'any';
  private fuel = 0;

  constructor(
    private readonly values: Assignment,
    private readonly random: Random,
  ) {}

  /** False if no input could be moved toward it. */
  pursue({ term, min, max, period }: Constraint): boolean {
    this.fuel = STEPS_PER_CONSTRAINT;
    return this.push(term, min, max, period);
  }

  private now(term: TracedTerm): bigint {
    return this.values.valueOf(term);
  }

  /** Of the intervals that a periodic constraint stands for, one that the term can reach: the nearest, as a rule. */
  private unwrap(term: TracedTerm, min: bigint, max: bigint, period: number): bigint | undefined {
    const range = rangeOf(term);
    const shift = BigInt(period);
    const [first, last] = [-((max - range.min) >> shift), (range.max - min) >> shift];
    if (first > last) return undefined;
    const nearest = ((this.now(term) - min) >> shift) + BigInt(this.bias === 'any' ? this.random.below(2) : 0);
    return greatest(first, least(last, nearest)) << shift;
  }

  private push(term: TracedTerm, min: bigint, max: bigint, period = 0): boolean {
    if (min > max) return false;
    const holds = this.values.holds(constraint(term, min, max, period));
    if (holds && (this.bias === 'any' || this.bias === 'nearest')) return true;
    // A constraint that holds may still not be at the end of its run of inputs.
    return (term.inputHash !== 0 && this.fuel-- > 0 && this.move(term, min, max, period)) || holds;
  }

  private move(term: TracedTerm, min: bigint, max: bigint, period: number): boolean {
    this.values.steps += 4;
    if (period > 0 && this.pushPeriodic(term, min, max, period)) return true;
    const offset = period > 0 ? this.unwrap(term, min, max, period) : 0n;
    if (offset === undefined) return false;
    const range = rangeOf(term);
    const [from, to] = [greatest(min + offset, range.min), least(max + offset, range.max)];
    return from <= to && this.pushInterval(term, from, to);
  }

  /** Tries the operands in a random order. */
  private either(
    { a, b }: TracedTerm,
    attempt: (moved: TracedTerm, kept: bigint, isFirst: boolean) => boolean,
  ): boolean {
    const first = (): boolean => a.inputHash !== 0 && attempt(a, this.now(b), true);
    const second = (): boolean => b.inputHash !== 0 && attempt(b, this.now(a), false);
    return this.random.oneIn(2) ? first() || second() : second() || first();
  }

  private pick(term: TracedTerm, min: bigint, max: bigint): bigint {
    if (this.bias === 'any') return randomBetween(this.random, min, max);
    return this.bias === 'lowest' ? min : this.bias === 'highest' ? max : greatest(min, least(max, this.now(term)));
  }

  /** For the operations that can leave the high bits of their result to chance. */
  private pushPeriodic(term: TracedTerm, min: bigint, max: bigint, period: number): boolean {
    const { operator, a, b } = term;
    if (operator === 'add' || operator === 'subtract') return this.pushSum(term, min, max, period);
    if (operator === 'multiply') return this.pushLowProduct(term, min, max, period);
    if (operator === 'divide') {
      // Only division by a power of two leaves the low bits of a quotient in the dividend's hands.
      const shift = bitLength(this.now(b)) - 1;
      if (shift < 0 || !this.push(b, twoTo(shift), twoTo(shift))) return false;
      return this.push(a, ...unshift(min, max, BigInt(-shift)), period + shift);
    }
    if (operator === 'signed') return period <= term.low && this.push(a, min, max, period);
    if (operator !== 'shiftLeft' && operator !== 'shiftRight') return false;
    const count = operator === 'shiftLeft' ? this.now(b) : -this.now(b);
    if (count >= period || -count > LONGEST_SHIFT) return false;
    return this.push(a, ...unshift(min, max, count), period - Number(count));
  }

  private pushInterval(term: TracedTerm, min: bigint, max: bigint): boolean {
    const { a, b } = term;
    switch (term.operator) {
      case 'input':
        return this.values.set(term, this.pick(term, min, max));
      case 'add':
      case 'subtract':
        return this.pushSum(term, min, max, 0) || this.splitSum(term, min, max);
      case 'multiply':
        return this.pushProduct(term, min, max);
      case 'divide':
        return this.pushQuotient(term, min, max);
      case 'modulo': {
        const divisor = this.now(b);
        if (divisor > 1n && (divisor & (divisor - 1n)) === 0n && max < divisor)
          return this.push(a, min, max, bitLength(divisor) - 1);
        const base = this.now(a) - this.now(term);
        return this.push(a, base + min, base + max) || this.push(a, min, max);
      }
      case 'shiftLeft':
      case 'shiftRight':
        return this.pushShift(term, min, max);
      case 'slice': {
        const at = BigInt(term.low);
        const exact = this.now(a) + ((this.pick(term, min, max) - this.now(term)) << at);
        const period = term.low + term.width;
        // Arithmetic cannot be told to leave its other bits alone.
        if (!(a.taint & Taint.arithmetic) && this.push(a, exact, exact)) return true;
        return this.push(a, min << at, ((max + 1n) << at) - 1n, period);
      }
      case 'join': {
        const value = this.pick(term, min, max);
        const [upper, lower] = [value >> BigInt(term.low), BigInt.asUintN(term.low, value)];
        return this.push(a, upper, upper) && this.push(b, lower, lower);
      }
      case 'signed': {
        const value = BigInt.asUintN(term.low, this.pick(term, min, max));
        return a.source || min === max ? this.push(a, value, value) : this.push(a, min, max, term.low);
      }
      case 'and':
      case 'or':
      case 'xor':
        return this.pushBitwise(term, this.pick(term, min, max));
      case 'equal':
      case 'less':
        return this.pushComparison(term, min === 1n);
      case 'bitLength': {
        const [from, to] = [min === 0n ? 0n : shifted(1n, min - 1n), shifted(1n, max) - 1n];
        return this.now(a) < 0n ? this.push(a, -to, -from) : this.push(a, from, to);
      }
      case 'popCount': {
        const value = ones(Number(this.pick(term, min, max)));
        return this.push(a, value, value);
      }
      case 'squareRoot':
        return this.push(a, min * min, (max + 1n) * (max + 1n) - 1n);
      default:
        return false;
    }
  }

  private pushSum(term: TracedTerm, min: bigint, max: bigint, period: number): boolean {
    return this.either(term, (moved, kept, isFirst) => {
      if (term.operator === 'add') return this.push(moved, min - kept, max - kept, period);
      return isFirst
        ? this.push(moved, min + kept, max + kept, period)
        : this.push(moved, kept - max, kept - min, period);
    });
  }

  /** Neither operand can do it alone, so one moves to where the other can. */
  private splitSum(term: TracedTerm, min: bigint, max: bigint): boolean {
    const { operator, a, b } = term;
    if (a.inputHash === 0 || b.inputHash === 0) return false;
    const isMoved = this.either(term, (moved, _, isFirst) => {
      const other = rangeOf(isFirst ? b : a);
      if (operator === 'add') return this.push(moved, min - other.max, max - other.min);
      return isFirst
        ? this.push(moved, min + other.min, max + other.max)
        : this.push(moved, other.min - max, other.max - min);
    });
    return isMoved && this.pushSum(term, min, max, 0);
  }

  /** Looks for a factor, the present one first, that some value of the other operand completes. */
  private pushProduct(term: TracedTerm, min: bigint, max: bigint): boolean {
    return this.either(term, (moved, kept, isFirst) => {
      const other = isFirst ? term.b : term.a;
      const range = rangeOf(moved);
      for (let tries = other.inputHash === 0 ? 1 : FACTOR_TRIES, factor = kept; tries > 0; tries--) {
        this.values.steps += 4;
        if (factor !== 0n) {
          const [first, last] = factor > 0n ? [min, max] : [max, min];
          const [from, to] = [
            greatest(ceilDivide(first, factor), range.min),
            least(floorDivide(last, factor), range.max),
          ];
          if (from <= to) return this.push(other, factor, factor) && this.push(moved, from, to);
        }
        factor = this.guessFactor(other);
      }
      const near = kept === 0n ? 0n : floorDivide(min, kept);
      return this.push(moved, near, near);
    });
  }

  /** Exact products have few factors, and most are powers of two, beside one, or small, perhaps scaled up. */
  private guessFactor(term: TracedTerm): bigint {
    const { random } = this;
    const { min, max, zeros } = rangeOf(term);
    const choice = random.below(6);
    if (choice === 0) return random.oneIn(2) ? min : max;
    if (choice === 1) return randomBetween(random, min, max);
    const length = Math.min(bitLength(greatest(max, -min)), bitLength(this.now(term)) + 2);
    const odd =
      choice < 4 ? BigInt(1 + 2 * random.below(8)) : twoTo(random.below(length)) + BigInt(random.below(3) - 1);
    const scale =
      min > 0n ? bitLength(this.now(term)) - bitLength(odd) : zeros + (random.oneIn(2) ? 0 : random.below(length));
    const factor = shifted(min < 0n && random.oneIn(2) ? -odd : odd, BigInt(scale));
    return greatest(min, least(max, factor));
  }

  private pushLowProduct(term: TracedTerm, min: bigint, max: bigint, period: number): boolean {
    return this.either(term, (moved, kept, isFirst) => {
      const other = isFirst ? term.b : term.a;
      const { zeros } = rangeOf(other);
      if (other.inputHash !== 0 && zeros < period && ((kept >> BigInt(zeros)) & 1n) === 0n) {
        const odd = kept | twoTo(zeros);
        this.push(other, odd, odd);
      }
      const factor = this.now(other);
      const shift = factor === 0n ? period : trailingZeros(factor);
      if (shift >= period) return false;
      const [from, to] = unshift(min, max, BigInt(shift));
      const width = period - shift;
      const inverse = modularInverse(factor >> BigInt(shift), width);
      const range = rangeOf(moved);
      for (let tries = from === to ? 1 : from < to ? FACTOR_TRIES : 0; tries > 0; tries--) {
        const value = BigInt.asUintN(width, randomBetween(this.random, from, to) * inverse);
        if (BigInt.asUintN(width, value - range.min) <= range.max - range.min)
          return this.push(moved, value, value, width);
      }
      return false;
    });
  }

  private pushQuotient({ a, b }: TracedTerm, min: bigint, max: bigint): boolean {
    const scale = (divisor: bigint): boolean =>
      divisor > 0n
        ? this.push(a, min * divisor, (max + 1n) * divisor - 1n)
        : this.push(a, (max + 1n) * divisor + 1n, min * divisor);
    if (scale(this.now(b))) return true;
    if (this.random.oneIn(2) && this.push(b, 1n, 1n)) return scale(1n);
    return this.push(b, 1n, greatest(1n, rangeOf(a).max / greatest(1n, max + 1n))) && scale(this.now(b));
  }

  private pushShift(term: TracedTerm, min: bigint, max: bigint): boolean {
    const { a, b } = term;
    const sign = term.operator === 'shiftLeft' ? 1n : -1n;
    const byValue = (): boolean => {
      const [from, to] = unshift(min, max, sign * this.now(b));
      return this.push(a, least(from, to), to);
    };
    const byCount = (): boolean => {
      // The count that gives the result the right length.
      const length = bitLength(this.pick(term, min, max));
      const count = sign * BigInt(length - bitLength(this.now(a)));
      return (
        b.inputHash !== 0 && count !== this.now(b) && this.push(b, count, count) && (byValue() || a.inputHash === 0)
      );
    };
    return this.random.oneIn(3) ? byCount() || byValue() : byValue() || byCount();
  }

  private pushBitwise(term: TracedTerm, value: bigint): boolean {
    const { operator, width } = term;
    return this.either(term, (moved, kept, isFirst) => {
      if (operator === 'xor') return this.push(moved, value ^ kept, value ^ kept);
      const other = isFirst ? term.b : term.a;
      const able = operator === 'and' ? kept | value : kept & value;
      if (able !== kept) this.push(other, able, able);
      const decided = operator === 'and' ? this.now(other) : ones(width) ^ this.now(other);
      const rest = this.bias === 'any' && moved.taint & Taint.data ? randomBits(this.random, width) : this.now(moved);
      const needed = (value & decided) | (rest & ~decided);
      return this.push(moved, needed, needed);
    });
  }

  private pushComparison(term: TracedTerm, outcome: boolean): boolean {
    return this.either(term, (moved, kept, isFirst) => {
      const { min, max } = rangeOf(moved);
      const below = (limit: bigint): boolean => this.push(moved, min, limit);
      const above = (limit: bigint): boolean => this.push(moved, limit, max);
      if (term.operator === 'less') {
        if (outcome) return isFirst ? below(kept - 1n) : above(kept + 1n);
        return isFirst ? above(kept) : below(kept);
      }
      if (outcome) return this.push(moved, kept, kept);
      return this.random.oneIn(2) ? below(kept - 1n) || above(kept + 1n) : above(kept + 1n) || below(kept - 1n);
    });
  }
}

/** The values that a shift left by `count` takes into the interval. There are none if the first exceeds the second. */
function unshift(min: bigint, max: bigint, count: bigint): [bigint, bigint] {
  return [-shifted(-min, -count), count >= 0n ? shifted(max, -count) : shifted(max + 1n, -count) - 1n];
}
