import { rangeOf } from './ranges.js';
import type { BaseTerm, TermBuilder } from './term.js';

const MOST_ADDENDS = 16;

function isSame(a: BaseTerm, b: BaseTerm): boolean {
  const [x, y] = [rangeOf(a), rangeOf(b)];
  return a === b || (x.min === x.max && y.min === y.max && x.min === y.min);
}

/** Adds `sign` times each addend of the term to `counts`, and gives the sum of its constants. */
function gather<Built extends BaseTerm>(term: Built, sign: number, counts: Map<Built, number>): bigint {
  const { operator, a, b, value } = term;
  if (value !== undefined) return sign > 0 ? value : -value;
  if ((operator === 'add' || operator === 'subtract') && counts.size < MOST_ADDENDS)
    return gather(a, sign, counts) + gather(b, operator === 'add' ? sign : -sign, counts);
  counts.set(term, (counts.get(term) ?? 0) + sign);
  return 0n;
}

/**
 * a - b, less what cancels, or undefined if nothing does. Ranges treat the two sides as independent, so they would be
 * misled by `(exponent + length) - exponent`, or by a remainder written as `x - ((x >> n) << n)`.
 */
export function cancelled<Built extends BaseTerm>(terms: TermBuilder<Built>, a: Built, b: Built): Built | undefined {
  if ((a.inputHash & b.inputHash) === 0) return undefined;
  const isRoundedDown =
    b.operator === 'shiftLeft' && b.a.operator === 'shiftRight' && b.a.a === a && isSame(b.a.b, b.b);
  if (isRoundedDown && terms.isNatural(b.b))
    return terms.operation('modulo', a, terms.operation('shiftLeft', terms.constant(1n), b.b));
  const counts = new Map<Built, number>();
  const offset = gather(a, 1, counts) + gather(b, -1, counts);
  if (![...counts.values()].includes(0)) return undefined;
  let sum = terms.constant(offset);
  for (const [addend, count] of counts)
    for (let copy = 0; copy < Math.abs(count); copy++)
      sum = terms.operation(count > 0 ? 'add' : 'subtract', sum, addend);
  return sum;
}
