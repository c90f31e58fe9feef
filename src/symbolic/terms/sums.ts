import { rangeOf } from './ranges.js';
import type { BaseTerm, TermBuilder } from './term.js';

const MOST_ADDENDS = 16;
/** A sum that doubles itself in a loop has few terms, but very many ways through them. */
const MOST_VISITS = 256;

function isSame(a: BaseTerm, b: BaseTerm): boolean {
  const [x, y] = [rangeOf(a), rangeOf(b)];
  return a === b || (x.min === x.max && y.min === y.max && x.min === y.min);
}

/** How often each addend is added in a - b, and the sum of the constants. */
function addendsOf<Built extends BaseTerm>(a: Built, b: Built): { counts: Map<Built, number>; offset: bigint } {
  const counts = new Map<Built, number>();
  let visits = 0;
  const gather = (term: Built, sign: number): bigint => {
    const { operator, value } = term;
    if (value !== undefined) return sign > 0 ? value : -value;
    if ((operator === 'add' || operator === 'subtract') && counts.size < MOST_ADDENDS && ++visits < MOST_VISITS)
      return gather(term.a, sign) + gather(term.b, operator === 'add' ? sign : -sign);
    counts.set(term, (counts.get(term) ?? 0) + sign);
    return 0n;
  };
  return { counts, offset: gather(a, 1) + gather(b, -1) };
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
  const { counts, offset } = addendsOf(a, b);
  if (![...counts.values()].includes(0)) return undefined;
  let sum = terms.constant(offset);
  for (const [addend, count] of counts)
    for (let copy = 0; copy < Math.abs(count); copy++)
      sum = terms.operation(count > 0 ? 'add' : 'subtract', sum, addend);
  return sum;
}
