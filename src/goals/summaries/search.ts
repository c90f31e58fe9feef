import { type Location, locate } from '../../../grammar/index.js';
import type { Random } from '../../runtime/index.js';
import { ConcolicSearch, type Obligation, Scope, type Solution } from '../concolic.js';
import { type Goal, goalsOf } from '../edges/index.js';
import { LocationTable } from '../locations.js';
import type { UnreachedGoal } from '../tally.js';
import { distanceTo, Taint } from '../terms/index.js';
import { CoverageRecorder } from '../trace/index.js';
import type { Arguments, Call, Caller } from './caller.js';
import { variations, type Witness } from './variations.js';

/** Inputs that meet a goal. Numbers are decimal strings. */
export interface SummaryEntry {
  readonly what: string;
  readonly place: number;
  readonly operands: readonly string[];
  readonly controls: readonly string[];
  readonly raised: number;
  readonly isSolved: boolean;
  readonly isCore: boolean;
  /** The statements and branches that it was the first to reach. */
  readonly reached: readonly string[];
}

/** Plain data, for the cache. */
export interface SummaryFindings {
  readonly entries: readonly SummaryEntry[];
  readonly places: readonly Location[];
  /** The bits of each control register that the function looks at. */
  readonly controlMasks: readonly string[];
  readonly impossible: number;
  readonly unreached: readonly UnreachedGoal[];
}

/** For each stage of the search. */
const STEPS = 200_000;
const RANDOM_CALLS = 16;
const MOST_PATHS = 48;
const MOST_NOTABLE = 240;
const NEAREST_TRIED = 5;

/** Entries can share a case if they set the same controls and raise the same flags. */
export const batchOf = ({ controls, raised }: SummaryEntry): string => `${controls} ${raised}`;

/** Those that can share a case come together, and those with no control set come first. */
export function inBatches(entries: readonly SummaryEntry[]): SummaryEntry[] {
  return entries
    .map((entry) => ({ entry, batch: batchOf(entry) }))
    .sort((a, b) => (a.batch < b.batch ? -1 : Number(a.batch > b.batch)))
    .map(({ entry }) => entry);
}

/** Finds inputs that meet the goals of one function. */
export class SummarySearch extends ConcolicSearch<Call> {
  protected readonly patience = 8;
  private limit = STEPS;
  private readonly scope = new Scope((event) => goalsOf(event, true));
  /** The calls that goals are first tried from, and all that are worth coming back to. */
  private readonly parents: Call[] = [];
  private readonly notable: { readonly obligation: Obligation; readonly call: Call }[] = [];
  private readonly seen = new Set<number>();
  private readonly paths = new Set<number>();
  private readonly witnesses = new Map<string, Witness & Pick<SummaryEntry, 'reached'>>();
  private readonly coverage = new CoverageRecorder();

  constructor(
    private readonly caller: Caller,
    random: Random,
  ) {
    super(random);
  }

  get isSpent(): boolean {
    return this.caller.steps + this.solver.values.steps / 2 > this.limit;
  }

  private allowMore(): void {
    this.limit = this.caller.steps + this.solver.values.steps / 2 + STEPS;
  }

  begin({ trace }: Call): void {
    this.solver.values.reset(trace.sources);
  }

  protected batchOf(): undefined {
    return undefined;
  }

  finish(parent: Call, solutions: readonly Solution[]): readonly Solution[] {
    const call = this.caller.call(new Map([...parent.values, ...this.solver.values.values()]));
    const { obligation } = solutions[0]!;
    const { status, path } = call.trace;
    if (status !== 'ok') return [];
    const isNewPath = !this.paths.has(path);
    this.paths.add(path);
    if (call.isNewTo(this.seen) || (isNewPath && this.parents.length < MOST_PATHS)) this.parents.push(call);
    if (obligation.goal.tier !== 'values' && !call.meets(obligation)) return [];
    if (obligation.goal.tier === 'edge' || (isNewPath && this.notable.length < MOST_NOTABLE))
      this.notable.push({ obligation, call });
    this.keep(obligation, call, obligation.goal.what);
    return solutions;
  }

  private keep(obligation: Obligation, { values, outcome, trace }: Call, what: string): void {
    const key = `${this.caller.operandsOf(values)} ${this.caller.controlsOf(values)}`;
    if (this.witnesses.has(key)) return;
    this.witnesses.set(key, {
      obligation,
      what,
      values,
      outcome,
      path: trace.path,
      reached: this.coverage.absorb(trace.coverage),
    });
  }

  private pursue(parent: Call, scope: Scope, isChosen: (goal: Goal) => boolean): void {
    this.work(parent, this.openObligations(parent, scope, isChosen), Number.POSITIVE_INFINITY, false);
  }

  /** Tries a goal that is left again, from the calls that came nearest to it. */
  private pursueFromNearest(obligation: Obligation): void {
    const near = [...new Set([...this.notable.map(({ call }) => call), ...this.parents])].flatMap((call) => {
      const [event] = call.sites.get(obligation.site) ?? [];
      const constraints = event && obligation.goal.constraints(event);
      return constraints
        ? { call, distance: constraints.reduce((sum, constraint) => sum + distanceTo(constraint), 0) }
        : [];
    });
    for (const { call } of near.sort((a, b) => a.distance - b.distance).slice(0, NEAREST_TRIED))
      if (obligation.outcome !== 'met') this.work(call, [obligation], 1, false);
  }

  /** Carries matter most where they take a result across another edge, such as the smallest normal number. */
  private pursueCarries(): void {
    for (const { obligation, call } of [...this.notable]) {
      const event = obligation.goal.tier === 'edge' ? call.sites.get(obligation.site)![0]! : undefined;
      // The edges of rounding itself have been paired with carries already.
      const taint = event?.kind === 'comparison' && obligation.goal.bias !== 'highest' ? event.terms[0]!.taint : 0;
      if (!(taint & Taint.arithmetic)) continue;
      const scope = new Scope((each) => goalsOf(each, true));
      for (let round = 0; round < 2; round++) {
        call.tried.clear();
        this.pursue(call, scope, ({ isCarry }) => isCarry === true);
      }
    }
  }

  run(): SummaryFindings {
    const { parents, caller, scope } = this;
    caller.survey();
    for (let number = 0; number < RANDOM_CALLS; number++) parents.push(caller.randomCall(number % 4));
    parents[0]!.add([caller.operandsEvent(parents[0]!)]);
    for (const parent of parents) this.pursue(parent, scope, ({ tier }) => tier === 'branch');
    this.allowMore();
    this.pursue(parents[0]!, scope, ({ tier }) => tier === 'values');
    this.allowMore();
    for (const parent of parents) this.pursue(parent, scope, ({ tier }) => tier !== 'values');
    const obligations = [...scope.obligations.values()].flat();
    for (const obligation of obligations)
      if (obligation.outcome !== 'met' && obligation.goal.tier !== 'values' && !this.isSpent)
        this.pursueFromNearest(obligation);
    this.allowMore();
    this.pursueCarries();
    for (const { obligation, values, what } of variations(caller, this.random, [...this.witnesses.values()]))
      this.keep(obligation, caller.call(values), what);
    return this.findings(obligations);
  }

  private findings(obligations: readonly Obligation[]): SummaryFindings {
    const { caller } = this;
    const places = new LocationTable();
    const controlsOf = (values?: Arguments): string[] => caller.controlsOf(values).map(([, bits]) => String(bits));
    const entries = [...this.witnesses.values()].map(({ obligation, what, values, outcome: { raised }, reached }) => {
      return {
        what,
        place: places.indexOf(obligation.span),
        operands: caller.operandsOf(values).map(String),
        controls: controlsOf(values),
        raised,
        isSolved: obligation.goal.tier !== 'values',
        isCore: obligation.goal.isCore === true && what === obligation.goal.what,
        reached,
      };
    });
    const open = obligations.filter(({ outcome }) => outcome === 'open');
    return {
      entries: inBatches(entries),
      places: places.locations,
      controlMasks: controlsOf(),
      impossible: obligations.filter(({ outcome }) => outcome === 'impossible').length,
      unreached: open.map(({ goal, span }) => ({ what: goal.what, location: locate(span) })),
    };
  }
}
