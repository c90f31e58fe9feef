import type { Global, Routine } from '../../check/index.js';
import { charge, Fault, isLarge, metered } from '../../runtime/index.js';
import { type Field, fieldMask } from '../../spec/index.js';
import { greatest, type Term, type Terms } from '../terms/index.js';
import {
  anyMissing,
  Inexpressible,
  integer,
  type Stored,
  type Symbolic,
  select,
  type Vector,
} from '../values/index.js';
import type { Client } from './client.js';
import { Effects } from './effects.js';
import { Path, type Position } from './path.js';

/** Thrown to start again with these bits of the opcode fixed. */
export class NeedsOpcodeBits {
  /** `calls` are the routines that need them, the outermost first. */
  constructor(
    readonly mask: number,
    readonly calls: readonly Routine[],
  ) {}
}

/** A way out of a routine. */
export interface Exit {
  /** False for running off the end. */
  readonly isReturn: boolean;
  readonly condition: Term;
  readonly value: Stored;
  readonly frame: readonly Stored[];
}

/** One side of a branch, after it has been translated. */
interface Side<Result> {
  readonly result: Result;
  readonly frame: Stored[];
  readonly position: Position;
  /** Whether all that enters it reaches its end. */
  readonly isWhole: boolean;
}

const MOST_TERMS = 80_000;

/** The state of one translation, which runs an instruction's tree on symbolic values. */
export class Translator {
  readonly path: Path;
  readonly effects: Effects;
  readonly constants = new Map<Global, Stored>();
  frame: Stored[] = [];
  exits: Exit[] = [];
  /** How many rolled loops it is inside. */
  loopDepth = 0;
  usesVectorLength = false;
  private work = 0;
  private readonly mostTerms: number;

  /** The values of `openFields` are left open. */
  constructor(
    readonly client: Client,
    readonly terms: Terms,
    private readonly openFields: readonly Field[],
  ) {
    this.path = new Path(terms);
    this.effects = new Effects(terms, this.path, client);
    this.mostTerms = terms.size + MOST_TERMS;
  }

  /** Bounds the time and memory that translating takes. */
  spend(work: number): void {
    charge(work);
    this.work += work;
    if (this.work > this.client.maxWork || this.terms.size > this.mostTerms)
      throw new Fault('the code would be too long', 'limit');
  }

  private fixFields({ readsState, opcodeMask }: Term, isWorthFixing: (width: number) => boolean): void {
    if (readsState || opcodeMask === 0) return;
    const fields = this.openFields.filter((field) => fieldMask(field) & opcodeMask && isWorthFixing(field.width));
    if (fields.length > 0)
      throw new NeedsOpcodeBits(
        fields.reduce((mask, field) => mask | fieldMask(field), 0),
        this.path.calls.slice(),
      );
  }

  /** For a term that gives a simpler meaning as a constant. */
  preferFixed(term: Term): void {
    this.fixFields(term, (width) => this.client.prefersFixed(width));
  }

  /** For a term that must be a constant. It returns if no bits of the opcode would make it so. */
  tryToFix(term: Term): void {
    this.preferFixed(term);
    this.fixFields(term, () => true);
  }

  /** A width or the like. */
  fixed(term: Term): number {
    if (term.value !== undefined) return Number(term.value);
    this.tryToFix(term);
    throw new Inexpressible('a width or an index depends on the state');
  }

  /** What a variable holds, which must have been assigned. */
  read(stored: Stored): Symbolic {
    if (stored === undefined) throw new Fault('a value is read, but was never assigned');
    switch (stored.kind) {
      case 'integer': {
        // The interpreter charges each use of a large operand by its size, up to a few times.
        const { min, max } = stored.term.range;
        if (isLarge(min) || isLarge(max)) for (let use = 0; use < 3; use++) metered(greatest(max, -min));
        return this.refined(stored, this.path.position) as Symbolic;
      }
      case 'partial':
        this.path.endWhere(this.terms.not(stored.assigned), 'a value is read, but was never assigned');
        return this.read(stored.value);
      case 'conflict':
        this.tryToFix(stored.condition);
        throw new Inexpressible('a width or a real number depends on the state');
      case 'stale':
        throw new Inexpressible('a variable is first assigned in a rolled loop, and read in another pass or after it');
      default:
        return stored;
    }
  }

  /** What the routine's parameters hold in the frame. */
  argumentsOf({ parameters }: Routine): Symbolic[] {
    return parameters.map((_, slot) => this.read(this.frame[slot]));
  }

  private refined(stored: Stored, position: Position): Stored {
    if (stored?.kind !== 'integer') return stored;
    const term = this.path.refine(stored.term, position);
    return term === stored.term ? stored : integer(term);
  }

  /** For a vector whose bits are about to be looked at. */
  whole(vector: Vector): Vector {
    if (anyMissing(this.terms, vector) !== this.terms.zero)
      this.path.endWhere(anyMissing(this.terms, this.path.settle(vector)), 'bits are used that were never assigned');
    return vector;
  }

  private side<Result>(test: Term, translate: () => Result | undefined): Side<Result> | undefined {
    const { frame, path } = this;
    const before = path.position;
    this.frame = frame.slice();
    path.enter(test);
    const { within } = path.position;
    const isExcused = this.loopDepth === 0 && this.client.excuses?.(path.condition, path.endings);
    if (isExcused) path.endings++;
    const result = isExcused ? undefined : path.attempt(translate);
    const [{ position }, after] = [path, this.frame];
    this.frame = frame;
    path.position = before;
    return result === undefined ? undefined : { result, frame: after, position, isWhole: position.within === within };
  }

  /**
   * Translates both sides of a branch and joins them. A side gives undefined if it does not reach its end, and so
   * does this if neither does.
   */
  branch<Result>(
    test: Term,
    ifTrue: () => Result | undefined,
    ifFalse: () => Result | undefined,
    join: (a: Result, b: Result) => Result,
  ): Result | undefined {
    const { terms, path } = this;
    if (test.value !== undefined) return test === terms.one ? ifTrue() : ifFalse();
    this.preferFixed(test);
    this.spend(this.frame.length >> 3);
    const exitCount = this.exits.length;
    const [a, b] = [this.side(test, ifTrue), this.side(terms.not(test), ifFalse)];
    if (!a || !b) {
      const survivor = a ?? b;
      if (!survivor) return undefined;
      this.frame = survivor.frame;
      // What has ended need not be told apart from what goes on; what has returned must be.
      const { within } = this.exits.length === exitCount ? path.position : survivor.position;
      path.position = { ...survivor.position, within };
      return survivor.result;
    }
    // Each side gives an integer with its narrower range, as in `if x > 9 then x = 9;`.
    const joinSlot = (x: Stored, y: Stored): Stored =>
      x === y ? x : select(terms, test, this.refined(x, a.position), this.refined(y, b.position));
    const { length } = a.frame.length > b.frame.length ? a.frame : b.frame;
    this.frame = Array.from({ length }, (_, slot) => joinSlot(a.frame[slot], b.frame[slot]));
    if (!a.isWhole || !b.isWhole) {
      path.position = { ...path.position, within: terms.or(a.position.within, b.position.within) };
    }
    return join(a.result, b.result);
  }

  /** A branch within an expression. */
  choose(test: Term, ifTrue: () => Symbolic, ifFalse: () => Symbolic): Symbolic {
    const join = (a: Stored, b: Stored): Stored => select(this.terms, test, a, b);
    return this.read(this.branch<Stored>(test, ifTrue, ifFalse, join) ?? this.path.deadEnd());
  }

  /** The same, between two terms. */
  chooseTerm(test: Term, ifTrue: () => Term, ifFalse: () => Term): Term {
    return this.branch(test, ifTrue, ifFalse, (a, b) => this.terms.select(test, a, b)) ?? this.path.deadEnd();
  }
}
