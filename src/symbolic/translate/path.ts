import type { Routine } from '../../check/index.js';
import { Ending, Fault, Unwind } from '../../runtime/index.js';
import {
  between,
  greatest,
  least,
  limitByTruth,
  type Range,
  type RangeLimiter,
  type Term,
  type Terms,
} from '../terms/index.js';
import { Inexpressible, type Piece, type Vector } from '../values/index.js';
import type { Outcome, Step } from './meaning.js';

/** On this path, the term lies in the range. The latest fact comes first. */
interface Facts {
  readonly term: Term;
  readonly range: Range;
  readonly earlier: Facts | undefined;
}

/** When the code being translated is reached. */
export interface Position {
  /** The condition for entering the current routine, and that for getting here from its start. */
  readonly entered: Term;
  readonly within: Term;
  readonly facts: Facts | undefined;
}

/** Thrown to end the path. With no outcome, each of its branches has been ended already. */
export class PathEnd extends Unwind {
  constructor(
    readonly outcome: Outcome | undefined,
    reason: string,
  ) {
    super(reason);
  }
}

const REMEMBERED_FACTS = 32;
const IMPLICATION_DEPTH = 4;

export const ERROR: Outcome = { kind: 'error' };
export const INEXPRESSIBLE: Outcome = { kind: 'inexpressible' };

function outcomeOf(thrown: Unwind): Outcome | undefined {
  if (thrown instanceof PathEnd) return thrown.outcome;
  return thrown instanceof Inexpressible || thrown instanceof Ending ? INEXPRESSIBLE : ERROR;
}

/** Whether `term` cannot be zero, given that `condition` holds: one of its bits is a conjunct of the condition. */
function hasSetBit(terms: Terms, term: Term, condition: Term, depth = IMPLICATION_DEPTH): boolean {
  const { operator, a, b, low } = condition;
  if (operator === 'and') return depth > 0 && [a, b].some((part) => hasSetBit(terms, term, part, depth - 1));
  return operator === 'slice' && terms.slice(term, low, 1) === condition;
}

/**
 * Both sides of a branch are translated, and their results selected. A step has the condition for reaching it, which
 * need not rule out the paths that earlier steps have ended.
 */
export class Path implements RangeLimiter {
  position: Position;
  steps: Step[] = [];
  /** How many steps so far end the instruction. */
  endings = 0;
  /** The routines being inlined, the outermost first. */
  readonly calls: Routine[] = [];

  constructor(private readonly terms: Terms) {
    this.position = { entered: terms.one, within: terms.one, facts: undefined };
  }

  get condition(): Term {
    return this.terms.and(this.position.entered, this.position.within);
  }

  of({ range, bare }: Term, from = this.position): Range {
    let { facts } = from;
    for (let count = 0; facts && count < REMEMBERED_FACTS; facts = facts.earlier, count++)
      if (facts.term === bare) return between(greatest(range.min, facts.range.min), least(range.max, facts.range.max));
    return range;
  }

  limit(term: Term, min: bigint, max: bigint): void {
    if (term.value !== undefined) return;
    const known = this.of(term);
    if (min <= known.min && max >= known.max) return;
    const range = between(greatest(min, known.min), least(max, known.max));
    this.position = { ...this.position, facts: { term: term.bare, range, earlier: this.position.facts } };
  }

  /** The term, with the range that it has at the position. */
  refine(term: Term, from = this.position): Term {
    const range = term.value === undefined ? this.of(term, from) : term.range;
    return range === term.range ? term : this.terms.assume(term, range.min, range.max);
  }

  /** Goes down the side of a branch where `test` is true. */
  enter(test: Term): void {
    this.position = { ...this.position, within: this.terms.and(this.position.within, test) };
    limitByTruth(this, test, true);
  }

  end(condition: Term, outcome: Outcome, reason: string): void {
    if (condition === this.terms.zero) return;
    this.steps.push({ kind: 'end', condition, outcome, reason, calls: this.calls.slice() });
    this.endings++;
  }

  /** Ends the cases that get here with `test` true. */
  endWhere(test: Term, reason: string, outcome = ERROR): void {
    if (test === this.terms.one) throw new PathEnd(outcome, reason);
    if (test !== this.terms.zero) this.end(this.terms.and(this.condition, test), outcome, reason);
  }

  require(test: Term, reason: string, outcome = ERROR): void {
    if (test === this.terms.one) return;
    this.endWhere(this.terms.not(test), reason, outcome);
    limitByTruth(this, test, true);
  }

  /** Undefined if `translate` ended its path. */
  attempt<Result>(translate: () => Result): Result | undefined {
    try {
      return translate();
    } catch (thrown) {
      if (!(thrown instanceof Unwind) || (thrown instanceof Fault && thrown.kind === 'limit')) throw thrown;
      const outcome = outcomeOf(thrown);
      if (outcome) this.end(this.condition, outcome, thrown.message);
      return undefined;
    }
  }

  /** Leaves a path whose every branch has ended. */
  deadEnd(): never {
    throw new PathEnd(undefined, 'every path ends');
  }

  /** Drops tests for zero that this path has settled, such as whether any lane is active, within an active lane. */
  settle(vector: Vector): Vector {
    const [piece] = vector.pieces;
    if (!piece || vector.pieces.length > 1) return vector;
    const { terms } = this;
    const isFalse = ({ operator, a, b }: Term): boolean =>
      operator === 'equal' && b === terms.zero && hasSetBit(terms, a, this.condition);
    const settled = (term: Term): Term => (term.operator === 'select' && isFalse(term.c!) ? term.b : term);
    const known: Piece = { ...piece, term: settled(piece.term), missing: settled(piece.missing) };
    return known.term === piece.term && known.missing === piece.missing ? vector : { ...vector, pieces: [known] };
  }
}
