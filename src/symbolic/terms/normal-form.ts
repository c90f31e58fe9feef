import { itemsOf, type Term, type Terms } from './terms.js';

/**
 * Rewrites terms so that more of those that are equal are the same object. What paths have assumed is dropped, and it
 * no longer shows whether an operand was signed above the bits that are kept.
 */
export class NormalForm {
  private readonly whole = new Map<Term, Term>();
  private readonly partial = new Map<string, Term>();

  constructor(private readonly terms: Terms) {}

  of(term: Term): Term {
    if (term.value !== undefined || term.operator === 'input') return term;
    if (!this.whole.has(term)) this.whole.set(term, this.rewritten(term));
    return this.whole.get(term)!;
  }

  private rewritten(term: Term): Term {
    const { terms } = this;
    const { operator, a, b, c, low, width } = term;
    const items = (list: Term): Term[] => itemsOf(list).map((item) => this.of(item));
    switch (operator) {
      case 'assume':
        return this.of(a);
      case 'list':
        return terms.list(items(term));
      case 'opaque':
        return terms.opaque(terms.symbolOf(low)!, items(a), width, term.range);
      case 'slice':
        return terms.slice(this.lowBits(a, low + width), low, width);
      default:
        return terms.rebuild(term, this.of(a), this.of(b), c && this.of(c));
    }
  }

  /** A term with the same low `count` bits. */
  private lowBits(term: Term, count: number): Term {
    const key = `${term.id} ${count}`;
    if (!this.partial.has(key)) this.partial.set(key, this.rewrittenBelow(term.bare, count));
    return this.partial.get(key)!;
  }

  private rewrittenBelow(term: Term, count: number): Term {
    const { terms } = this;
    const { operator, a, b, c, low, width } = term;
    const keepsThem = (operator === 'signed' && low >= count) || (operator === 'slice' && low === 0 && width >= count);
    if (keepsThem) return this.lowBits(a, count);
    if (operator === 'add' || operator === 'subtract' || operator === 'multiply' || operator === 'select')
      return terms.rebuild(term, this.lowBits(a, count), this.lowBits(b, count), c && this.of(c));
    if (operator === 'shiftLeft' && terms.isNatural(b)) return terms.rebuild(term, this.lowBits(a, count), this.of(b));
    if (operator === 'shiftRight' && b.value !== undefined)
      return terms.rebuild(term, this.lowBits(a, count + Number(b.value)), b);
    return this.of(term);
  }
}
