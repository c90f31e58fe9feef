import { bitLength, ones } from '../../runtime/index.js';
import { greatest, least } from './numbers.js';
import type { PureOperator } from './term.js';
import type { Term, Terms } from './terms.js';

// Identities of logic, comparison and selection. Of a commutative operation, only the second operand can be a
// constant. Each gives undefined if none applies.

function isNegation(terms: Terms, { operator, b }: Term): boolean {
  return operator === 'xor' && b === terms.one;
}

function areOpposite(terms: Terms, a: Term, b: Term): boolean {
  return ((isNegation(terms, a) && a.a === b) || (isNegation(terms, b) && b.a === a)) && a.fits(1);
}

/** Whether the constant has every bit that the term can have. */
function covers({ value }: Term, x: Term): boolean {
  return value !== undefined && !x.isAssumed && BigInt.asUintN(bitLength(x.range.max), ~value) === 0n;
}

function ofAnd(terms: Terms, a: Term, b: Term): Term | undefined {
  if (a === b || covers(b, a)) return a;
  if (b.value === undefined) return areOpposite(terms, a, b) ? terms.zero : undefined;
  const length = bitLength(b.value);
  if (b.value === ones(length)) return terms.slice(a, 0, length);
  return a.operator === 'and' && a.b.value !== undefined ? terms.and(a.a, terms.and(a.b, b)) : undefined;
}

function ofOr(terms: Terms, a: Term, b: Term): Term | undefined {
  if (a === b || b === terms.zero) return a;
  return covers(b, a) ? b : areOpposite(terms, a, b) ? terms.one : undefined;
}

function ofXor(terms: Terms, a: Term, b: Term): Term | undefined {
  if (b === terms.zero) return a;
  if (a === b) return terms.zero;
  const flipsTwice = b.value !== undefined && a.operator === 'xor' && a.b.value !== undefined;
  return flipsTwice ? terms.operation('xor', a.a, terms.operation('xor', a.b, b)) : undefined;
}

/** A constant, or a selection that has one on a side. */
const isChoiceOfConstants = ({ operator, value }: Term): boolean => value !== undefined || operator === 'select';

function ofEqual(terms: Terms, x: Term, y: Term): Term | undefined {
  if (x.bare === y.bare) return terms.one;
  const { value } = y;
  if (value === undefined) return undefined;
  const { operator, a, b, range } = x;
  if (value < range.min || value > range.max || BigInt.asUintN(range.zeros, value) !== 0n) return terms.zero;
  if (x.fits(1)) return y === terms.one ? x : terms.not(x);
  if (operator === 'select' && (a.value ?? b.value) !== undefined && isChoiceOfConstants(a) && isChoiceOfConstants(b))
    return terms.select(x.c!, terms.equal(a, y), terms.equal(b, y));
  if (operator !== 'join' || (a.value ?? b.value) === undefined) return undefined;
  return terms.and(terms.equal(a, terms.shift(y, -x.low)), terms.equal(b, terms.slice(y, 0, x.low)));
}

export function simplifyLogic(terms: Terms, operator: PureOperator, a: Term, b: Term): Term | undefined {
  if (operator === 'less') return a.bare === b.bare ? terms.zero : undefined;
  return (operator === 'and' ? ofAnd : operator === 'or' ? ofOr : operator === 'xor' ? ofXor : ofEqual)(terms, a, b);
}

/** One side of a selection, given that `holds` is true there. */
function within(terms: Terms, holds: Term, side: Term): Term {
  if (side.operator !== 'select') return side;
  const [test, { a, b }] = [side.c!, side];
  if (test === holds || areOpposite(terms, test, holds)) return test === holds ? a : b;
  return test.operator === 'and' && test.a === holds ? terms.select(test.b, a, b) : side;
}

/** Many lanes may each set one register to the same value. Then it matters only whether any does. */
function merged(terms: Terms, holds: Term, value: Term, { operator, a, b, c }: Term): Term | undefined {
  if (operator !== 'select') return undefined;
  if (a === value) return terms.select(terms.or(holds, c!), value, b);
  return b === value ? terms.select(terms.or(holds, terms.not(c!)), value, a) : undefined;
}

export function simplifySelect(terms: Terms, condition: Term, a: Term, b: Term): Term | undefined {
  const { zero, one } = terms;
  if (condition === one || a === b) return a;
  if (condition === zero) return b;
  if (a.bare === b.bare)
    return terms.assume(a.bare, least(a.range.min, b.range.min), greatest(a.range.max, b.range.max));
  if (isNegation(terms, condition)) return terms.select(condition.a, b, a);
  if (a.fits(1) && b.fits(1) && condition.fits(1)) {
    if (a.value !== undefined) return a === one ? terms.or(condition, b) : terms.and(terms.not(condition), b);
    if (b.value !== undefined) return b === one ? terms.or(terms.not(condition), a) : terms.and(condition, a);
  }
  if (a.operator !== 'select' && b.operator !== 'select') return undefined;
  const fails = terms.not(condition);
  const [first, second] = [within(terms, condition, a), within(terms, fails, b)];
  if (first !== a || second !== b) return terms.select(condition, first, second);
  return merged(terms, condition, a, b) ?? merged(terms, fails, b, a);
}
