import type { Term, Terms } from '../../symbolic/index.js';

/** a ÷ b rounded down, by way of the quotient of their magnitudes, which is all that the host has for 64 bits. */
export function signedQuotient(terms: Terms, a: Term, b: Term): Term {
  const { zero, one } = terms;
  const [dividend, size] = [terms.magnitude(a), terms.magnitude(b)];
  const divisor = terms.assume(size, 1n, size.range.max);
  const whole = terms.operation('divide', dividend, divisor);
  const isExact = terms.equal(terms.operation('multiply', whole, divisor), dividend);
  const isNegative = terms.operation('xor', terms.less(a, zero), terms.less(b, zero));
  return terms.select(isNegative, terms.subtract(zero, terms.select(isExact, whole, terms.add(whole, one))), whole);
}
