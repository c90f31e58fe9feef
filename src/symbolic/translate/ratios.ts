import { largestMagnitude, type Term } from '../terms/index.js';
import { Inexpressible, type Ratio, type Symbolic, truth } from '../values/index.js';
import { divideDown } from './arithmetic.js';
import type { Translator } from './translator.js';

// Enough of real arithmetic for the releases that write integer division as the rounded quotient of two reals.

export function ratioOf(numerator: Term): Ratio {
  if (largestMagnitude(numerator.range) >> 64n !== 0n) throw new Inexpressible('a real number depends on the state');
  return { kind: 'ratio', numerator, denominator: undefined };
}

function asInteger({ terms }: Translator, x: Symbolic): Term | undefined {
  if (x.kind === 'ratio') return x.denominator ? undefined : x.numerator;
  const isWhole = x.kind === 'real' && x.value.denominator === 1n && x.value.exponent >= 0 && x.value.exponent <= 64;
  return isWhole ? terms.constant(x.value.floor()) : undefined;
}

/** Undefined for anything but the quotient of two whole numbers and a test for being negative. */
export function applyToRatios(t: Translator, operator: string, a: Symbolic, b: Symbolic): Symbolic | undefined {
  const { terms } = t;
  const { zero } = terms;
  const [x, y] = [asInteger(t, a), asInteger(t, b)];
  if (operator === '/' && x && y) {
    t.path.require(terms.not(terms.equal(y, zero)), 'division by zero');
    return { kind: 'ratio', numerator: x, denominator: y };
  }
  if (operator !== '<' || a.kind !== 'ratio' || y !== zero) return undefined;
  const signsDiffer = terms.operation('xor', terms.less(a.numerator, zero), terms.less(a.denominator ?? zero, zero));
  return truth(terms.and(signsDiffer, terms.not(terms.equal(a.numerator, zero))));
}

export function roundDown(t: Translator, { numerator, denominator }: Ratio): Term {
  return denominator ? divideDown(t, 'divide', numerator, denominator) : numerator;
}
