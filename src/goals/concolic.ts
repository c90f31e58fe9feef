import type { Span } from '../../grammar/index.js';
import type { Random } from '../runtime/index.js';
import type { Goal } from './edges/index.js';
import { allows, inputsUnder, PathRanges, type Problem, Solver, type TracedTerm } from './terms/index.js';
import type { Trace, TraceEvent } from './trace/index.js';

/** A goal at one place in the pseudocode, and how it has fared. */
export interface Obligation {
  readonly goal: Goal;
  readonly site: number;
  readonly span: Span;
  /** `impossible` until it is seen on a path whose ranges allow it. Undefined while it has had no meaning. */
  outcome: 'met' | 'open' | 'impossible' | undefined;
  isTried?: boolean;
  failures: number;
  offPathTries: number;
}

/** The obligations of a search, by site. A goal is met once in each scope, so scopes pair goals with sizes and options. */
export class Scope {
  readonly obligations = new Map<number, Obligation[]>();

  constructor(private readonly goalsOf: (event: TraceEvent) => readonly Goal[]) {}

  at(event: TraceEvent): Obligation[] {
    const { site, span } = event;
    if (!this.obligations.has(site))
      this.obligations.set(
        site,
        this.goalsOf(event).map((goal) => ({ goal, site, span, outcome: undefined, failures: 0, offPathTries: 0 })),
      );
    return this.obligations.get(site)!;
  }
}

/** A run from which cases are made by changing some of its inputs. */
export class Execution {
  /** The executions of each operation, in order. */
  readonly sites = new Map<number, TraceEvent[]>();
  readonly tried = new Set<Obligation>();
  private readonly ranges = new Map<TraceEvent, PathRanges>();

  constructor(
    readonly trace: Trace,
    events: readonly TraceEvent[],
  ) {
    this.add(events);
  }

  add(events: readonly TraceEvent[]): void {
    for (const event of events) {
      const known = this.sites.get(event.site);
      if (known) known.push(event);
      else this.sites.set(event.site, [event]);
    }
  }

  rangesAt(event: TraceEvent): PathRanges {
    const reach = event.terms.reduce((all, term) => all | term.inputHash, 0);
    if (!this.ranges.has(event))
      this.ranges.set(event, new PathRanges(this.trace.pathCondition, event.decisionCount, reach));
    return this.ranges.get(event)!;
  }

  /** Adds to `seen` the ways that it went at its branches, and the operations that it reached. False if none is new. */
  isNewTo(seen: Set<number>, counts: (term: TracedTerm) => boolean = () => true): boolean {
    const before = seen.size;
    for (const [site, [event]] of this.sites) if (event!.terms.some(counts)) seen.add(site);
    for (const { site, term } of this.trace.pathCondition)
      if (term.width === 1 && counts(term)) seen.add(site + Number(term.traced));
    return seen.size > before;
  }

  meets({ goal, site }: Obligation): boolean {
    return (this.sites.get(site) ?? []).some((event) =>
      goal.constraints(event)?.every((constraint) => allows(constraint, constraint.term.traced)),
    );
  }
}

/** An obligation that the present assignment meets, at one execution. */
export interface Solution {
  readonly obligation: Obligation;
  readonly event: TraceEvent;
  readonly problem: Problem;
  /** Nothing is lost if it comes to nothing. */
  readonly isOffPath?: boolean;
}

const ATTEMPTS = 3;
const OFF_PATH_TRIES = 2;
/** A case is given up as full after this many goals in a row that do not fit in it. */
const MISSES = { solved: 4, direct: 16 };

/** Makes cases that meet goals. Subclasses say what a run is, and what becomes of a case. */
export abstract class ConcolicSearch<Run extends Execution> {
  readonly solver: Solver;
  /** How often a goal may fail before it is left. */
  protected abstract readonly patience: number;

  constructor(readonly random: Random) {
    this.solver = new Solver(random);
  }

  abstract get isSpent(): boolean;
  /** Starts the assignment for a case that aims at the event. */
  abstract begin(parent: Run, event: TraceEvent): void;
  /** Undefined for a goal that needs a case to itself. Otherwise goals with the same answer may share one. */
  protected abstract batchOf(parent: Run, obligation: Obligation, event: TraceEvent): string | undefined;
  /** Turns the assignment into a case, and gives the solutions that hold in it; undefined if it is another encoding's. */
  abstract finish(parent: Run, solutions: readonly Solution[]): readonly Solution[] | undefined;

  protected openObligations(
    parent: Run,
    scope: Scope,
    isChosen: (goal: Goal) => boolean,
    withSummaries = false,
  ): Obligation[] {
    // Asking for a summary's goals sets off its search.
    const events = [...parent.sites.values()].filter(([event]) => withSummaries || event!.kind !== 'summary');
    return events.flatMap(([event]) =>
      scope
        .at(event!)
        .filter(
          (obligation) =>
            obligation.outcome !== 'met' &&
            obligation.failures < this.patience &&
            isChosen(obligation.goal) &&
            !parent.tried.has(obligation),
        ),
    );
  }

  problemOf({ trace }: Run, goal: Goal, event: TraceEvent): Problem | undefined {
    const constraints = (goal.approach ?? goal.constraints)(event);
    if (!constraints) return undefined;
    const inputs = inputsUnder(constraints.map(({ term }) => term));
    return {
      constraints,
      inputs,
      pathCondition: trace.pathCondition,
      decisionCount: goal.tier === 'values' ? 0 : event.decisionCount,
      bias: goal.bias,
    };
  }

  /** Adds the obligation to the case being made, and locks the inputs that it needs. */
  solveFor(
    obligation: Obligation,
    event: TraceEvent,
    problem: Problem,
    isFirst: boolean,
    isShaken: boolean,
  ): Solution | undefined {
    const { solver } = this;
    const { values } = solver;
    const start = values.mark;
    const isDirect = obligation.goal.tier === 'values';
    if (isDirect && !obligation.goal.found) solver.shake(event.terms);
    else if (isShaken && !isDirect) solver.shake(problem.inputs);
    if (!solver.solve(problem, isFirst ? ATTEMPTS : 1, isFirst && obligation.failures % 2 === 1, start))
      return undefined;
    values.lock(problem.inputs);
    return { obligation, event, problem };
  }

  private firstSolution(parent: Run, obligation: Obligation, isShaken: boolean): Solution | undefined {
    const event = this.random.pick(parent.sites.get(obligation.site)!);
    const problem = this.problemOf(parent, obligation.goal, event);
    if (!problem) return undefined;
    const isExcluded = (): boolean =>
      problem.constraints.some((constraint) => parent.rangesAt(event).excludes(constraint));
    const isDirect = obligation.goal.tier === 'values';
    if (isDirect || !isExcluded()) {
      // What these immediates rule out, others may allow.
      const fields = problem.inputs.filter(({ source }) => source!.isOpcode);
      const ranges =
        fields.length > 0 && fields.length < problem.inputs.length ? new PathRanges([], 0, 0).fix(fields) : undefined;
      if (ranges && problem.constraints.some((constraint) => ranges.excludes(constraint))) return undefined;
      this.begin(parent, event);
      const solution = this.solveFor(obligation, event, problem, true, isShaken);
      if (solution) return solution;
      obligation.failures++;
      const verdict = isDirect && isExcluded() ? 'refuted' : this.solver.exhaust(problem);
      if (verdict === 'solved') return { obligation, event, problem };
      if (verdict !== 'refuted') obligation.outcome = 'open';
    }
    obligation.outcome ??= 'impossible';
    if (obligation.goal.tier !== 'branch' || obligation.offPathTries++ >= OFF_PATH_TRIES) return undefined;
    // This path does not lead there, but the inputs that would may take another that does.
    this.begin(parent, event);
    const offPath = this.solveFor(obligation, event, { ...problem, decisionCount: 0 }, false, false);
    return offPath && { ...offPath, isOffPath: true };
  }

  /** Fills the other lanes of the case with more of the pending obligations, which it takes from the list. */
  private pack(parent: Run, first: Solution, pending: Obligation[], isShaken: boolean): Solution[] {
    const solutions = [first];
    const batch = this.batchOf(parent, first.obligation, first.event);
    const used = new Set([first.event]);
    const isFree = (term: TracedTerm): boolean => term.source === undefined || !this.solver.values.isLocked(term);
    const limit = first.obligation.goal.tier === 'values' ? MISSES.direct : MISSES.solved;
    for (let index = 0, misses = 0; batch !== undefined && index < pending.length && misses < limit; index++) {
      const obligation = pending[index]!;
      const events = parent.sites.get(obligation.site)!;
      const start = this.random.below(events.length);
      const at = events.findIndex((_, step) => {
        const event = events[(start + step) % events.length]!;
        return !used.has(event) && event.terms.some(isFree);
      });
      const event = at < 0 ? undefined : events[(start + at) % events.length];
      const problem =
        event && this.batchOf(parent, obligation, event) === batch && this.problemOf(parent, obligation.goal, event);
      const solution = problem && this.solveFor(obligation, event, problem, false, isShaken);
      misses = solution ? 0 : misses + 1;
      if (!solution) continue;
      solutions.push(solution);
      used.add(solution.event);
      pending.splice(index--, 1);
    }
    return solutions;
  }

  /** Makes up to `quota` cases from the parent. The obligations that it does not get to stay in `pending`. */
  protected work(parent: Run, pending: Obligation[], quota: number, isShaken: boolean): void {
    for (let made = 0; made < quota && pending.length > 0 && !this.isSpent; ) {
      const obligation = pending.shift()!;
      parent.tried.add(obligation);
      obligation.isTried = true;
      const first = this.firstSolution(parent, obligation, isShaken);
      if (!first) continue;
      const solutions = this.pack(parent, first, pending, isShaken);
      const met = this.finish(parent, solutions);
      for (const solution of solutions) {
        const isMet = met?.includes(solution);
        if (isMet || (met && !solution.isOffPath)) solution.obligation.outcome = isMet ? 'met' : 'open';
        if (!isMet) solution.obligation.failures++;
      }
      made++;
    }
  }
}
