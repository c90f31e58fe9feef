import { exactLog2, greatest, least, trailingZeros } from './numbers.js';
import { cancelled } from './sums.js';
import { LONGEST_SHIFT, type PureOperator } from './term.js';
import type { Term, Terms } from './terms.js';

// Identities of arithmetic. Of a commutative operation, only the second operand can be a constant. A shift to the left
// by a constant is moved outward, so that the arithmetic needs fewer bits and equal products look alike.

/** The count, if the term is a shift to the left by a constant. */
function scaleOf({ bare }: Term): number {
  return bare.operator === 'shiftLeft' && bare.b.value !== undefined ? Number(bare.b.value) : 0;
}

/** Takes out the power of two that both operands have. */
function unscaled(terms: Terms, operator: PureOperator, a: Term, b: Term): Term | undefined {
  if (scaleOf(a) === 0 && scaleOf(b) === 0) return undefined;
  const zerosOf = (x: Term): number => (x.value ? trailingZeros(x.value) : scaleOf(x));
  const count = Math.min(zerosOf(a), zerosOf(b));
  if (count === 0) return undefined;
  return terms.shift(terms.operation(operator, terms.shift(a, -count), terms.shift(b, -count)), count);
}

function ofSum(terms: Terms, a: Term, b: Term): Term | undefined {
  if (b === terms.zero) return a;
  const addsTwice = b.value !== undefined && a.operator === 'add' && a.b.value !== undefined;
  return addsTwice ? terms.add(a.a, terms.add(a.b, b)) : unscaled(terms, 'add', a, b);
}

function ofDifference(terms: Terms, a: Term, b: Term): Term | undefined {
  if (b.value !== undefined) return terms.add(a, terms.constant(-b.value));
  return a.bare === b.bare ? terms.zero : (cancelled<Term>(terms, a, b) ?? unscaled(terms, 'subtract', a, b));
}

function ofProduct(terms: Terms, a: Term, b: Term): Term | undefined {
  const exponent = exactLog2(b.value);
  if (exponent !== undefined) return terms.shift(a, exponent);
  const [first, second] = [scaleOf(a), scaleOf(b)];
  if (first + second === 0) return undefined;
  return terms.shift(terms.operation('multiply', terms.shift(a, -first), terms.shift(b, -second)), first + second);
}

function ofShift(terms: Terms, isLeft: boolean, a: Term, { value }: Term): Term | undefined {
  if (value === undefined) return undefined;
  if (value === 0n) return a;
  if (value < 0n || value > LONGEST_SHIFT) {
    const count = terms.constant(least(greatest(value, -value), LONGEST_SHIFT));
    return terms.operation(isLeft === value > 0n ? 'shiftLeft' : 'shiftRight', a, count);
  }
  if (scaleOf(a) === 0) return undefined;
  const count = isLeft ? value : -value;
  return terms.assume(terms.shift(a.bare.a, scaleOf(a) + Number(count)), a.range.min << count, a.range.max << count);
}

/** Undefined if no identity applies. */
export function simplifyArithmetic(terms: Terms, operator: PureOperator, a: Term, b: Term): Term | undefined {
  switch (operator) {
    case 'add':
      return ofSum(terms, a, b);
    case 'subtract':
      return ofDifference(terms, a, b);
    case 'multiply':
      return ofProduct(terms, a, b);
    case 'shiftLeft':
    case 'shiftRight':
      return ofShift(terms, operator === 'shiftLeft', a, b);
    case 'divide':
    case 'modulo': {
      const exponent = exactLog2(b.value);
      if (exponent === undefined) return undefined;
      return operator === 'divide' ? terms.shift(a, -exponent) : terms.slice(a, 0, exponent);
    }
    default:
      return undefined;
  }
}
