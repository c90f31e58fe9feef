import { bitLength, ones } from '../../runtime/index.js';
import { floorDivide, greatest, least, magnitude, trailingZeros, twoTo } from './numbers.js';
import { type BaseTerm, compute, LONGEST_SHIFT, type Operation, type Range, shifted } from './term.js';

// Interval analysis: forwards from operands to their result, and backwards from a known result to its operands.

const ALL_ZEROS = 1 << 20;
const DEEPEST_CONNECTIVE = 6;

export const between = (min: bigint, max: bigint, zeros = 0): Range => ({ min, max, zeros });
export const unsigned = (width: number, zeros = 0): Range => between(0n, ones(width), Math.max(0, zeros));
const exactly = (value: bigint): Range => between(value, value, value === 0n ? ALL_ZEROS : trailingZeros(value));

export const largestMagnitude = ({ min, max }: Range): bigint => greatest(magnitude(min), magnitude(max));

/** For an operation that rises or falls with each operand. */
function byCorners(a: Range, b: Range, apply: (a: bigint, b: bigint) => bigint, zeros: number): Range {
  const corners = [apply(a.min, b.min), apply(a.min, b.max), apply(a.max, b.min), apply(a.max, b.max)];
  return between(corners.reduce(least), corners.reduce(greatest), Math.max(0, zeros));
}

function shiftRange(a: Range, min: bigint, max: bigint): Range {
  return byCorners(
    a,
    between(min, max),
    shifted,
    a.zeros + Number(greatest(least(min, LONGEST_SHIFT), -LONGEST_SHIFT)),
  );
}

function sliceRange({ low, width }: Operation, a: Range): Range {
  const [first, last] = [a.min >> BigInt(low), a.max >> BigInt(low)];
  if (first >> BigInt(width) !== last >> BigInt(width)) return unsigned(width, a.zeros - low);
  return between(BigInt.asUintN(width, first), BigInt.asUintN(width, last), Math.max(0, a.zeros - low));
}

export function rangeOfOperation(term: Operation, a: Range, b: Range): Range {
  const zeros = Math.min(a.zeros, b.zeros);
  if (term.operator === 'select') return between(least(a.min, b.min), greatest(a.max, b.max), zeros);
  if (a.min === a.max && b.min === b.max) return exactly(compute(term, a.min, b.min));
  switch (term.operator) {
    case 'add':
      return between(a.min + b.min, a.max + b.max, zeros);
    case 'subtract':
      return between(a.min - b.max, a.max - b.min, zeros);
    case 'multiply':
      return byCorners(a, b, (x, y) => x * y, Math.min(ALL_ZEROS, a.zeros + b.zeros));
    case 'divide':
      if (b.min > 0n || b.max < 0n) return byCorners(a, b, floorDivide, 0);
      return between(-largestMagnitude(a), largestMagnitude(a));
    case 'modulo':
      if (a.min >= 0n && a.max < b.min) return a;
      return between(least(0n, b.min + 1n), greatest(0n, b.max - 1n), zeros);
    case 'shiftLeft':
      return shiftRange(a, b.min, b.max);
    case 'shiftRight':
      return shiftRange(a, -b.max, -b.min);
    case 'slice':
      return sliceRange(term, a);
    case 'join':
      return between(compute(term, a.min, b.min), compute(term, a.max, b.max), Math.min(a.zeros + term.low, b.zeros));
    case 'signed': {
      const half = twoTo(term.low - 1);
      if (a.min < half && a.max >= half) return between(-half, half - 1n, a.zeros);
      return between(compute(term, a.min, 0n), compute(term, a.max, 0n), a.zeros);
    }
    case 'and':
      return between(0n, least(a.max, b.max), Math.max(a.zeros, b.zeros));
    case 'or':
    case 'xor':
      return between(term.operator === 'or' ? greatest(a.min, b.min) : 0n, ones(bitLength(a.max | b.max)), zeros);
    case 'equal':
      return a.max < b.min || b.max < a.min ? exactly(0n) : unsigned(1);
    case 'less':
      return between(a.max < b.min ? 1n : 0n, a.min >= b.max ? 0n : 1n);
    case 'popCount':
      return between(a.min > 0n ? 1n : 0n, BigInt(bitLength(largestMagnitude(a))));
    default:
      return between(compute(term, a.min > 0n ? a.min : 0n, 0n), compute(term, largestMagnitude(a), 0n));
  }
}

/** The values that a term can have, whatever the inputs. */
export function rangeOf(term: BaseTerm): Range {
  if (term.range) return term.range;
  if (term.a) term.range = rangeOfOperation(term, rangeOf(term.a), rangeOf(term.b));
  else term.range = term.value === undefined ? term.declaredRange() : exactly(term.value);
  return term.range;
}

/** Takes in what follows from a decision. */
export interface RangeLimiter {
  of(term: BaseTerm): Range;
  limit(term: BaseTerm, min: bigint, max: bigint): void;
  /** The term does not have this value. */
  exclude?(term: BaseTerm, value: bigint): void;
}

/** Tells `ranges` what follows for the operands of a term that lies in `min` … `max`. */
export function limitOperands(ranges: RangeLimiter, { operator, a, b }: BaseTerm, min: bigint, max: bigint): void {
  const [left, right] = [ranges.of(a), ranges.of(b)];
  if (operator === 'add') {
    ranges.limit(a, min - right.max, max - right.min);
    ranges.limit(b, min - left.max, max - left.min);
  } else if (operator === 'subtract') {
    ranges.limit(a, min + right.min, max + right.max);
    ranges.limit(b, left.min - max, left.max - min);
  } else if (operator === 'less') {
    ranges.limit(a, min === 1n ? left.min : right.min, min === 1n ? right.max - 1n : left.max);
    ranges.limit(b, min === 1n ? left.min + 1n : right.min, min === 1n ? right.max : left.max);
  } else if (operator === 'equal' && min === 1n) {
    ranges.limit(a, right.min, right.max);
    ranges.limit(b, left.min, left.max);
  } else if (operator === 'equal' && right.min === right.max) {
    ranges.exclude?.(a, right.min);
    ranges.limit(a, left.min + BigInt(left.min === right.min), left.max - BigInt(left.max === right.min));
  }
}

/** Tells `ranges` what follows for the operands of the comparisons in a truth value, given whether it holds. */
export function limitByTruth(ranges: RangeLimiter, truth: BaseTerm, holds: boolean, depth = DEEPEST_CONNECTIVE): void {
  const { operator, a, b } = truth;
  if (operator === 'less' || operator === 'equal') limitOperands(ranges, truth, BigInt(holds), BigInt(holds));
  else if (depth === 0) return;
  else if (operator === 'xor' && b.value === 1n) limitByTruth(ranges, a, !holds, depth - 1);
  else if (operator === (holds ? 'and' : 'or') && rangeOf(a).max <= 1n && rangeOf(b).max <= 1n) {
    limitByTruth(ranges, a, holds, depth - 1);
    limitByTruth(ranges, b, holds, depth - 1);
  }
}
