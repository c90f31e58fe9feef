import type { Term } from '../terms/index.js';
import { Inexpressible, requireWidth, type Symbolic, unsignedOf } from '../values/index.js';
import { ERROR, INEXPRESSIBLE } from './path.js';
import type { Translator } from './translator.js';

export function equal(t: Translator, a: Symbolic, b: Symbolic): Term {
  const { terms } = t;
  if ('term' in a && 'term' in b) return terms.equal(a.term, b.term);
  if (a.kind === 'bits' && b.kind === 'bits') {
    requireWidth(a.width, b);
    return terms.equal(unsignedOf(terms, t.whole(a)), unsignedOf(terms, t.whole(b)));
  }
  if (a.kind === 'real' && b.kind === 'real') return terms.constant(a.value.compare(b.value) === 0);
  if (a.kind === 'composite' && b.kind === 'composite' && a.items.length === b.items.length) {
    t.spend(a.items.length);
    // The interpreter stops at the first difference, and so never looks at what comes after it.
    return a.items.reduce(
      (all, item, index) => both(t, all, () => equal(t, t.read(item), t.read(b.items[index]))),
      terms.one,
    );
  }
  throw new Inexpressible('these values cannot be compared');
}

/** `first && second()`. */
export function both(t: Translator, first: Term, second: () => Term): Term {
  return t.chooseTerm(first, second, () => t.terms.zero);
}

/** `first || second()`. */
export function either(t: Translator, first: Term, second: () => Term): Term {
  const { terms } = t;
  return terms.not(both(t, terms.not(first), () => terms.not(second())));
}

function within(t: Translator, x: Term, min: bigint | number, max: bigint | number, outcome = ERROR): Term {
  const { terms, path } = t;
  if (x.range.min >= min && x.range.max <= max) return x;
  const reason = 'an index or a count is out of range';
  path.require(terms.atMost(terms.constant(min), x), reason, outcome);
  path.require(terms.atMost(x, terms.constant(max)), reason, outcome);
  return terms.assume(x, BigInt(min), BigInt(max));
}

/** It is an error for `x` to be outside the range. */
export function confined(t: Translator, x: Term, min: bigint | number, max: bigint | number): Term {
  return within(t, x, min, max);
}

/** The cases where `x` is above the limit are inexpressible. */
export function limited(t: Translator, x: Term, limit: number): Term {
  return within(t, x, x.range.min, limit, INEXPRESSIBLE);
}
