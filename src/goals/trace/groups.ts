import type { Span } from '../../../grammar/index.js';
import { type InputSource, looseInput, Taint, type TracedTerm } from '../terms/index.js';
import { mix, type Trace, type TraceEvent } from './trace.js';
import { piecesOf, termOfPiece } from './traced-values.js';

// Finds the inputs that meet in one computation, so that their edges can be tried together.

const LARGEST_GROUP = 4;
const WIDEST_LANE = 128;

type Group = readonly TracedTerm[];

const byPlace = (a: TracedTerm, b: TracedTerm): number => a.source!.order - b.source!.order || a.low - b.low;
const contains = (a: TracedTerm, b: TracedTerm): boolean =>
  a.source === b.source && a.low <= b.low && a.low + a.width >= b.low + b.width;

function union(left: Group, right: Group): Group {
  const added = right.filter((input) => !left.some((known) => contains(known, input)));
  if (added.length === 0) return left;
  return [...left.filter((input) => !added.some((wider) => contains(wider, input))), ...added].sort(byPlace);
}

class Grouper {
  readonly found: { readonly group: Group; readonly span: Span; readonly isMoved?: boolean }[] = [];
  /** Undefined for a term of too many inputs. */
  private readonly known = new Map<TracedTerm, Group | undefined>();

  private readonly wholes = new Map<InputSource, TracedTerm>();

  constructor(private readonly excluded: ReadonlySet<TracedTerm>) {}

  add(terms: readonly TracedTerm[], span: Span, isOutput = false): void {
    const group = this.merge(terms, span);
    const [only] = terms;
    const isMoved = isOutput && (only!.source !== undefined || only!.a?.operator === 'signed');
    // What is left of a register beside a lane that was replaced is no lane.
    if (group?.length && !(isMoved && group[0]!.width & (group[0]!.width - 1)))
      this.found.push({ group, span, isMoved });
  }

  /** Where a computation grows too large, its parts are groups instead. */
  private merge(terms: readonly TracedTerm[], span: Span): Group | undefined {
    const parts = terms.map((term) => this.groupOf(term, span));
    const merged = parts.includes(undefined) ? undefined : (parts as Group[]).reduce(union);
    if (merged && merged.length <= LARGEST_GROUP) return merged;
    for (const group of parts) if (group?.length) this.found.push({ group, span });
    return undefined;
  }

  /** A general register that is rotated, or taken apart bit by bit, is still one number. */
  private laneOf(input: TracedTerm): TracedTerm {
    const source = input.source!;
    if (source.register?.size !== 64 || source.inputs.size === 1) return input;
    if (!this.wholes.has(source)) {
      const end = Math.max(...[...source.inputs.values()].map(({ low, width }) => low + width));
      this.wholes.set(source, looseInput(source, 0, Math.max(8, 2 ** Math.ceil(Math.log2(end)))));
    }
    return this.wholes.get(source)!;
  }

  private groupOf(term: TracedTerm, span: Span): Group | undefined {
    if (!(term.taint & (Taint.data | Taint.flags)) || term.operator === 'opaque') return [];
    if (term.source) return this.excluded.has(term) || term.width > WIDEST_LANE ? [] : [this.laneOf(term)];
    if (!this.known.has(term)) this.known.set(term, this.merge([term.a, term.b], span));
    return this.known.get(term);
  }
}

/** Lanes of one computation have the same site, as they take the same widths from the same operands. */
function siteOf(group: Group): number {
  const roleOf = ({ source }: TracedTerm): number =>
    source!.register === undefined ? -1 : source!.register.size === 'row' ? -2 : source!.order;
  return group.reduce((hash, input) => mix(mix(hash, roleOf(input)), input.width), 1);
}

/** Events for the largest groups of operands, and for the predicates. `excluded` inputs take no part. */
export function groupEvents(trace: Trace, excluded: ReadonlySet<TracedTerm>): TraceEvent[] {
  const grouper = new Grouper(excluded);
  // Making a piece's term adds it to its source's inputs, so all are made first.
  const results = trace.outputs.flatMap(({ bits, span }) =>
    piecesOf(bits).map((piece) => ({ term: termOfPiece(piece), span })),
  );
  for (const { kind, terms, span } of trace.events)
    if (kind !== 'summary' && kind !== 'access' && kind !== 'overlap') grouper.add(terms, span);
  for (const { term, span } of results) grouper.add([term], span, true);

  const groupsByInput = new Map<TracedTerm, Group[]>();
  const events: TraceEvent[] = [];
  for (const { group, span, isMoved } of grouper.found.sort((a, b) => b.group.length - a.group.length)) {
    if (groupsByInput.get(group[0]!)?.some((larger) => union(larger, group) === larger)) continue;
    for (const input of group) groupsByInput.set(input, [...(groupsByInput.get(input) ?? []), group]);
    if (group.some(({ width }) => width > 1))
      events.push({ kind: 'lanes', site: siteOf(group), span, terms: group, details: { isMoved }, decisionCount: 0 });
  }
  const terms = [...groupsByInput.keys()].filter(({ taint }) => taint === Taint.data);
  if (events[0] && terms.length > events[0].terms.length)
    events.push({ kind: 'operands', site: 0, span: events[0]!.span, terms, details: {}, decisionCount: 0 });
  return [...events, ...predicateEvents(trace, Math.max(8, ...terms.map(({ width }) => width)))];
}

function predicateEvents({ sources, outputs }: Trace, widestLane: number): TraceEvent[] {
  const predicates = sources.filter(({ taint }) => taint === Taint.predicate).slice(0, 3);
  const span = outputs.at(-1)?.span;
  if (predicates.length === 0 || !span) return [];
  const places = predicates
    .flatMap(({ inputs }) => [...inputs.values()])
    .filter(({ width, low }) => width === 1 && low > 0);
  const stride = places.reduce(
    (least, { low }) => Math.min(least, low & -low),
    places.length > 0 ? 16 : 2 ** Math.floor(Math.log2(widestLane / 8)),
  );
  const terms = predicates.map((source) => looseInput(source, 0, source.width));
  return [{ kind: 'predicates', site: terms.length, span, terms, details: { stride }, decisionCount: 0 }];
}
