import type { CaseMaker, Pass } from './case-maker.js';
import type { Obligation, Scope, Solution } from './concolic.js';
import type { Form } from './forms.js';
import type { Run } from './runner.js';
import { looseInput, maskOf, Taint, type TracedTerm } from './terms/index.js';
import type { TraceEvent } from './trace/index.js';

const SEGMENT = 128;
const MOST_FLAG_SETS = 4;
const MOST_SILENT_SITES = 2;
/** The first goal that raises a flag is met in each lane by itself, if there are no more than this. */
const MOST_LANES = 16;
/** Of the goals that raise the same flags, this many are met where they must not count. */
const HIDDEN_PER_FLAG_SET = { inactive: 8, unused: 2 };

/** Evenly spaced, from the first. */
function spread<Item>(items: readonly Item[], most: number): Item[] {
  const count = Math.min(items.length, most);
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]!);
}

/** Meets a few goals of one size again in chosen lanes, where a fault in one lane, or in one that should not count, shows. */
export class Isolator {
  /** The goals that raise sticky flags, in groups that raise the same ones at the same site. */
  private readonly raising: readonly (readonly Obligation[])[];
  /** One of each group, or without any, the outcomes and edges of the first comparisons in the lanes. */
  private readonly telling: readonly Obligation[];

  /** `scope` has the goals that were met with `first`. */
  constructor(
    private readonly maker: CaseMaker,
    private readonly first: Form,
    scope: Scope,
  ) {
    const met = [...scope.obligations.values()].flat().filter(({ outcome }) => outcome === 'met');
    const found = met.flatMap((obligation) =>
      obligation.goal.found?.isPlain ? { obligation, raised: obligation.goal.found.raised } : [],
    );
    const groups = new Map<string, Obligation[]>();
    for (const { obligation, raised } of [...first.branchesMet, ...found])
      if (raised !== 0)
        groups.set(`${obligation.site} ${raised}`, [...(groups.get(`${obligation.site} ${raised}`) ?? []), obligation]);
    this.raising = [...groups.values()].slice(0, MOST_FLAG_SETS);
    const isInLanes = ([event, another]: readonly TraceEvent[]): boolean =>
      another !== undefined &&
      (event!.terms[0]!.taint & Taint.data) !== 0 &&
      (event!.kind === 'comparison' || event!.kind === 'equality');
    const sites = [...first.known[0]!.sites]
      .flatMap(([site, events]) => (isInLanes(events) ? site : []))
      .slice(0, MOST_SILENT_SITES);
    const silent = sites.flatMap((site) => met.filter((obligation) => obligation.site === site).slice(0, 4));
    this.telling = groups.size > 0 ? this.raising.map(([obligation]) => obligation!) : silent;
  }

  /** Starts a case that meets each aim at its event, as far as that can be done. */
  private meet(parent: Run, pairs: readonly (readonly [Obligation, TraceEvent])[], where: string): Solution[] {
    const { maker } = this;
    if (maker.isSpent || pairs.length === 0) return [];
    maker.begin(parent, pairs[0]![1]);
    return pairs.flatMap(([model, event]) => {
      const obligation: Obligation = { ...model, goal: { ...model.goal, what: `${model.goal.what}, ${where}` } };
      const problem = maker.problemOf(parent, obligation.goal, event);
      return (problem && maker.solveFor(obligation, event, problem, true, true)) ?? [];
    });
  }

  private meetIn(parent: Run, obligation: Obligation, events: readonly TraceEvent[], where: string): void {
    const [solution] = this.meet(
      parent,
      events.map((event) => [obligation, event]),
      where,
    );
    if (solution) this.maker.finish(parent, [solution]);
  }

  private deactivate({ trace }: Run, { event }: Solution): boolean {
    const pathCondition = trace.pathCondition.slice(0, event.decisionCount);
    const test = pathCondition.findLast(({ term }) => term.taint === Taint.predicate && term.width === 1)?.term;
    const bit = test?.operator === 'equal' && test.a.source && test.a.width === 1 ? test.a : undefined;
    return bit !== undefined && this.maker.solver.values.set(bit, bit.traced ^ 1n);
  }

  /** Fills all lanes but one with the obligations, and makes those lanes inactive. */
  private meetInInactive(parent: Run, obligations: readonly Obligation[]): void {
    const events = parent.sites.get(obligations[0]!.site) ?? [];
    const room = Math.max(1, events.length - 1);
    for (let done = 0; done < obligations.length && events.length > 0; done += room) {
      const start = this.maker.random.below(events.length);
      const pairs = obligations
        .slice(done, done + room)
        .map((obligation, index) => [obligation, events[(start + index) % events.length]!] as const);
      const hidden = this.meet(parent, pairs, 'only in an inactive lane').filter((solution) =>
        this.deactivate(parent, solution),
      );
      this.maker.keepAsItIs(parent, hidden);
    }
  }

  /** Copies the lanes into the bits of their registers that are never read, and takes one of them back. */
  private moveToUnused(lanes: readonly TracedTerm[], restored: TracedTerm): boolean {
    const { values } = this.maker.solver;
    let isMoved = false;
    for (const lane of lanes) {
      const source = lane.source!;
      const used = [...source.inputs.values()].reduce((mask, input) => mask | maskOf(input), 0n);
      for (let low = 0; low + lane.width <= Math.min(source.width, SEGMENT); low += lane.width) {
        const spare = looseInput(source, low, lane.width);
        if ((maskOf(spare) & used) === 0n && values.set(spare, values.valueOf(lane)) && lane === restored)
          isMoved = true;
      }
    }
    values.unlock(restored);
    values.set(restored, restored.traced);
    return isMoved;
  }

  private meetInUnused(parent: Run, obligation: Obligation): void {
    const event = parent.sites.get(obligation.site)?.at(-1);
    const isLane = ({ source, width }: TracedTerm): boolean => source!.register?.size === 'vector' && width >= 8;
    const lanes = (event && this.maker.problemOf(parent, obligation.goal, event)?.inputs.filter(isLane)) ?? [];
    for (const lane of lanes.slice(0, 3)) {
      const solutions = this.meet(parent, [[obligation, event!]], 'only in unused lanes');
      if (solutions.length > 0 && this.moveToUnused(lanes, lane)) this.maker.keepAsItIs(parent, solutions);
    }
  }

  /** At the ends of a run at a longer length, and on both sides of its middle, which is the end of a segment. */
  atLength(parent: Run, isShortest: boolean): void {
    for (const [index, obligation] of this.telling.slice(0, this.raising.length > 0 ? 2 : 4).entries()) {
      const events = parent.sites.get(obligation.site) ?? [];
      const middle = events.length >> 1;
      if (middle === 0) continue;
      // Lanes that count up from a scalar end in a different place at each length.
      const isCounted = events[0]!.terms[0]!.inputHash === events.at(-1)!.terms[0]!.inputHash;
      if (index === 0 || isCounted) this.meetIn(parent, obligation, events.slice(-1), 'only in the last lane');
      if (!isShortest || index > 1) continue;
      for (const event of events.slice(middle - 1, middle + 1))
        this.meetIn(parent, obligation, [event], 'only beside a segment boundary');
    }
  }

  isolate(pass: Pass): void {
    const { maker, raising, telling } = this;
    const isFirst = pass.form === this.first;
    const parent =
      telling.length > 0 && !maker.isSpent ? maker.drawParent({ ...pass, vl: pass.form!.draft.vl }, true) : undefined;
    if (!parent) return;
    for (const [index, obligation] of telling.slice(0, isFirst ? undefined : 2).entries()) {
      const events = parent.sites.get(obligation.site) ?? [];
      if (events.length < 2) continue;
      const isThorough = index === 0 && raising.length > 0 && isFirst && events.length <= MOST_LANES;
      for (const [lane, event] of events.entries())
        if (isThorough || lane === 0 || lane === events.length - 1)
          this.meetIn(parent, obligation, [event], `only in lane ${lane}`);
      if (obligation.goal.tier !== 'edge') this.meetIn(parent, obligation, events, 'in every lane');
    }
    if (parent.trace.sources.some(({ taint }) => taint === Taint.predicate)) {
      const groups =
        raising.length > 0
          ? raising.map((obligations) => spread(obligations, HIDDEN_PER_FLAG_SET.inactive))
          : telling.slice(0, 2).map((obligation) => [obligation]);
      for (const obligations of groups) this.meetInInactive(parent, obligations);
    } else if (!parent.trace.usesVectorLength) {
      // The lanes beside a scalar are unused too, but matter less.
      const most = [...parent.sites.values()].some(({ length }) => length > 1) ? HIDDEN_PER_FLAG_SET.unused : 1;
      for (const obligation of raising.flatMap((obligations) => spread(obligations, most)))
        this.meetInUnused(parent, obligation);
    }
  }
}
