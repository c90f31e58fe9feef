import { bitLength, Fault } from '../../runtime/index.js';
import { exactLog2, largestMagnitude, type Term, twoTo } from '../terms/index.js';
import { Inexpressible, MAX_WIDTH } from '../values/index.js';
import { confined, limited } from './comparisons.js';
import type { Translator } from './translator.js';

// The integer operators that are not defined, or not bounded, for all operands.

const HIGHEST_POWER = 8;
/** The widest vector, with a word to spare for its sign and for carries. */
const HIGHEST_INTEGER = twoTo(MAX_WIDTH + 63);
const LOWEST_INTEGER = -HIGHEST_INTEGER;

export function bounded(x: Term): Term {
  if (x.range.min < LOWEST_INTEGER || x.range.max > HIGHEST_INTEGER)
    throw new Inexpressible('an integer may be too large');
  return x;
}

function shiftOneWay(t: Translator, x: Term, count: Term, isLeft: boolean): Term {
  if (!isLeft) return t.terms.operation('shiftRight', x, count);
  const longest = count.value === undefined ? t.client.longestVaryingShift : MAX_WIDTH;
  return bounded(t.terms.operation('shiftLeft', x, limited(t, count, longest)));
}

/** A negative count shifts the other way. In the terms that it gives, no count is negative. */
export function shift(t: Translator, x: Term, count: Term, direction: 'left' | 'right'): Term {
  const { terms } = t;
  const { min, max } = count.range;
  t.preferFixed(count);
  return t.chooseTerm(
    terms.less(count, terms.zero),
    () => shiftOneWay(t, x, terms.subtract(terms.zero, terms.assume(count, min, -1n)), direction !== 'left'),
    () => shiftOneWay(t, x, terms.assume(count, 0n, max), direction === 'left'),
  );
}

/** `b`, which must not be zero. */
function divisor(t: Translator, a: Term, b: Term): Term {
  const { terms, path } = t;
  path.require(terms.not(terms.equal(b, terms.zero)), 'division by zero');
  const isTooWide = ({ range }: Term): boolean => bitLength(largestMagnitude(range)) > t.client.widestDivision;
  if (exactLog2(b.value) === undefined && (isTooWide(a) || isTooWide(b)))
    throw new Inexpressible(`a division is of more than ${t.client.widestDivision} bits`);
  return path.refine(b);
}

export function divideDown(t: Translator, operator: 'divide' | 'modulo', a: Term, b: Term): Term {
  return t.terms.operation(operator, a, divisor(t, a, b));
}

/** The quotient, or the remainder that goes with it. */
export function divideTowardZero(t: Translator, operator: 'divide' | 'modulo', a: Term, b: Term): Term {
  const { terms } = t;
  const size = terms.magnitude(divisor(t, a, b));
  const unsigned = terms.operation(operator, terms.magnitude(a), terms.assume(size, 1n, size.range.max));
  const isBelowZero = (x: Term): Term => terms.less(x, terms.zero);
  const isNegative = operator === 'modulo' ? isBelowZero(a) : terms.operation('xor', isBelowZero(a), isBelowZero(b));
  return terms.select(isNegative, terms.subtract(terms.zero, unsigned), unsigned);
}

export function divideExactly(t: Translator, a: Term, b: Term): Term {
  const { terms, path } = t;
  path.require(terms.less(terms.zero, b), 'a divisor is not positive');
  const positive = terms.assume(b, 1n, b.range.max);
  path.require(terms.equal(divideDown(t, 'modulo', a, positive), terms.zero), 'a division leaves a remainder');
  return divideDown(t, 'divide', a, positive);
}

export function power(t: Translator, base: Term, exponent: Term): Term {
  const { terms } = t;
  if (exponent.range.max < 0n) throw new Fault('an exponent is negative');
  if (base.value === 2n) return shift(t, terms.one, confined(t, exponent, 0, exponent.range.max), 'left');
  const count = t.fixed(exponent);
  if (count > HIGHEST_POWER) throw new Inexpressible('a power is too high');
  let product = terms.one;
  for (let done = 0; done < count; done++) product = bounded(terms.operation('multiply', product, base));
  return product;
}
