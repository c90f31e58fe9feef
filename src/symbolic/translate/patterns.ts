import type { Expr, Pattern } from '../../check/index.js';
import type { Term } from '../terms/index.js';
import { bitwise, type Composite, constantVector, Inexpressible, type Symbolic, type Vector } from '../values/index.js';
import { both, either, equal } from './comparisons.js';
import { evaluate, evaluateTerm } from './expressions.js';
import type { Translator } from './translator.js';

export function matches(t: Translator, pattern: Pattern, value: Symbolic): Term {
  const { terms } = t;
  switch (pattern.kind) {
    case 'any':
      return terms.one;
    case 'equal':
      return equal(t, value, evaluate(t, pattern.value));
    case 'mask': {
      const { width, mask, bits } = pattern;
      const masked = bitwise(terms, 'and', t.whole(value as Vector), constantVector(terms, width, mask));
      return equal(t, masked, constantVector(terms, width, bits));
    }
    case 'range': {
      if (value.kind !== 'integer') throw new Inexpressible('a range is not of integers');
      const isAbove = (low: Expr | undefined): Term =>
        low ? terms.atMost(evaluateTerm(t, low), value.term) : terms.one;
      const isBelow = (high: Expr | undefined): Term =>
        high ? terms.atMost(value.term, evaluateTerm(t, high)) : terms.one;
      return both(t, isAbove(pattern.low), () => isBelow(pattern.high));
    }
    case 'set':
      return pattern.members.reduce((any, member) => either(t, any, () => matches(t, member, value)), terms.zero);
    case 'tuple': {
      const { items } = value as Composite;
      return pattern.members.reduce(
        (all, member, at) => both(t, all, () => matches(t, member, t.read(items[at]))),
        terms.one,
      );
    }
    case 'not':
      return terms.not(matches(t, pattern.pattern, value));
  }
}
