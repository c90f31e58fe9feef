import type { Span } from '../../../grammar/index.js';
import type { Bits, Register } from '../../runtime/index.js';
import { type Decision, InputSource, Taint, type TracedTerm } from '../terms/index.js';
import { CoverageRecorder } from './coverage-recorder.js';

/** The kinds of operation that have goals. `goalsOf` says what the terms of each are. */
export type EventKind =
  | 'test'
  | 'comparison'
  | 'equality'
  | 'conjunction'
  | 'disjunction'
  | 'sum'
  | 'narrowing'
  | 'discard'
  | 'shift'
  | 'division'
  | 'count'
  | 'index'
  | 'table'
  | 'access'
  | 'overlap'
  | 'lanes'
  | 'operands'
  | 'fields'
  | 'predicates'
  | 'call'
  | 'summary';

/** What some kinds of event have besides their terms. */
export interface EventDetails {
  /** Of the bit vectors that are compared, or of the one that a value is narrowed to. */
  readonly width?: number;
  /** In bytes. */
  readonly accessSize?: number;
  /** The greatest index that a look-up may have. */
  readonly lastIndex?: number;
  /** The distance between the bits of a predicate that stand for elements. */
  readonly stride?: number;
  /** For `lanes`: whether the lane is only moved, and not computed with. */
  readonly isMoved?: boolean;
  /** For `lanes`: the fraction bits of each term that is a floating-point number, and 0 for any other. */
  readonly formats?: readonly number[];
}

/** One execution of such an operation. */
export interface TraceEvent {
  readonly kind: EventKind;
  /** The same for every lane, but not for every call of the function that the operation is in. */
  readonly site: number;
  readonly span: Span;
  readonly terms: readonly TracedTerm[];
  readonly details: EventDetails;
  /** How many decisions came before it. */
  readonly decisionCount: number;
}

/** A use of an address, which a case must keep where a user-space program can have memory. */
export interface Access {
  readonly kind: 'load' | 'store' | 'tag' | 'branch';
  readonly address: TracedTerm;
  readonly size: number;
  /** What a load gave. */
  readonly loaded?: InputSource;
}

/** Why a run had to know a value. */
export type Use = 'branch' | 'size' | 'position' | 'register';

/** With `refused` the opcode is another encoding's. With `unmodelled` and `limit` there is no answer to compare. */
export type TraceStatus = 'ok' | 'undefined' | 'trap' | 'refused' | 'error' | 'unmodelled' | 'limit';

export const mix = (hash: number, value: number): number => Math.imul(hash ^ value ^ (hash >>> 15), 0x9e3779b1) | 0;

export function hashOf(text: string, hash = 0): number {
  let mixed = hash;
  for (let index = 0; index < text.length; index++) mixed = mix(mixed, text.charCodeAt(index));
  return mixed;
}

const INPUT_TAINT = Taint.data | Taint.flags | Taint.predicate | Taint.control;

export const isOfFieldsAlone = (term: TracedTerm): boolean => (term.taint & INPUT_TAINT) === 0;

/** What one run did. */
export class Trace {
  readonly sources: InputSource[] = [];
  readonly pathCondition: Decision[] = [];
  readonly events: TraceEvent[] = [];
  /** Comparisons of an input with what a summarised function gave, as when a pointer is authenticated. */
  readonly checks: TracedTerm[] = [];
  readonly accesses: Access[] = [];
  readonly written = new Set<Register>();
  /** What went to registers and memory, and where in the pseudocode. */
  readonly outputs: { readonly bits: Bits; readonly span: Span }[] = [];
  /** The branches and sizes that the opcode alone decided. */
  readonly options: Decision[] = [];
  private readonly sizes = new Set<TracedTerm>();
  readonly coverage = new CoverageRecorder();
  /** The opcode bits that named registers, and those that the run has had to know for any reason but a branch. */
  registerFields = 0;
  pinnedFields = 0;
  /** The opcode bits that chose among summaries. */
  summaryFields = 0;
  status: TraceStatus = 'ok';
  /** Measures its cost, in statements. */
  steps = 0;
  isUnpredictable = false;
  usesVectorLength = false;
  usesPc = false;
  /** Whether it makes a load that a processor is free to decline, as some do at the end of a page. */
  mayDecline = false;
  /** Whether it read a value that each implementation picks for itself. */
  readsChosen = false;
  /** The sticky flags that it raised. */
  raised = 0;

  get isComparable(): boolean {
    return !this.isUnpredictable && (this.status === 'ok' || this.status === 'undefined' || this.status === 'trap');
  }

  /** The same for runs that went the same way at every branch. */
  get path(): number {
    return this.pathCondition.reduce(
      (hash, { site, term }) => (term.width === 1 ? mix(hash, site + Number(term.traced)) : hash),
      0,
    );
  }

  addSource(name: string, taint: number, width: number, value: bigint, fixed = 0n, register?: Register): InputSource {
    const source = new InputSource(name, this.sources.length, taint, width, value, fixed, register);
    this.sources.push(source);
    return source;
  }

  /** The pieces of operands that were computed with or moved. */
  get operands(): TracedTerm[] {
    return this.sources.flatMap(({ taint, inputs }) => (taint === Taint.data ? [...inputs.values()] : []));
  }

  /** Whether the term can still vary on this path. */
  isLive(term: TracedTerm): boolean {
    return !term.isSettled && (!isOfFieldsAlone(term) || (term.opcodeMask & ~this.pinnedFields) !== 0);
  }

  /** Notes that the run goes on as it does because the term has this value. */
  settle(term: TracedTerm, site: number, use: Use): void {
    if (use === 'register') this.registerFields |= term.opcodeMask;
    // A value that was pinned as a position may turn out to be a size.
    if (use === 'size' && term.opcodeMask !== 0 && isOfFieldsAlone(term) && !this.sizes.has(term))
      this.options.push({ term, site });
    if (use === 'size') this.sizes.add(term);
    if (!this.isLive(term)) return;
    term.isSettled = true;
    if (term.taint & Taint.opaque) {
      if (term.operator === 'equal' && term.inputHash !== 0) this.checks.push(term);
      return;
    }
    this.pathCondition.push({ term, site });
    if (!isOfFieldsAlone(term)) return;
    if (use === 'branch') this.options.push({ term, site });
    else this.pinnedFields |= term.opcodeMask;
  }
}
