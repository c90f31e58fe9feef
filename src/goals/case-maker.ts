import { FRACTION_BITS } from '../machine/index.js';
import { FPCR } from '../runtime/index.js';
import type { BitPattern } from '../spec/index.js';
import { ConcolicSearch, type Obligation, Scope, type Solution } from './concolic.js';
import { drawRun, firstRun, quietened } from './drawing.js';
import { floatClassGoals, type Goal, goalsOf } from './edges/index.js';
import { Collector } from './findings.js';
import { type Form, Forms } from './forms.js';
import { recipeOf } from './recipe.js';
import type { Filling, Run, Runner } from './runner.js';
import { inputsUnder } from './terms/index.js';
import { CoverageRecorder, isOfFieldsAlone, type TraceEvent } from './trace/index.js';

/** The work that one encoding may take, in traced statements. Running a case later is charged too. */
const STEPS = 360_000;
const SOLVER_STEPS_PER_STEP = 8;
const MOST_CASES = 3000;
/** How many cases share their registers and the values of their other lanes. */
const CASES_PER_PARENT = 10;
/** On how many fresh runs a goal is tried before it is left to the other runs known. */
const FRESH_TRIES = 2;
/** One aimed case in this many gets a longer vector than it needs, to show what happens to the rest of a register. */
const STRETCHED = 8;

const TWINNED: readonly TraceEvent['kind'][] = ['comparison', 'equality', 'division'];

/** What a series of cases is made for. */
export interface Pass {
  /** Undefined where the goals are on the opcode, and so may change its form. */
  readonly form: Form | undefined;
  readonly scope: Scope;
  /** How far apart its cases are in the final order. */
  readonly spacing: number;
  readonly isChosen?: (goal: Goal) => boolean;
  readonly withSummaries?: boolean;
  /** Opcode bits that every case has. */
  readonly fixed?: BitPattern;
  readonly vl?: number;
  readonly predicates?: Filling['predicates'];
  /** The goals of a pass that repeats others in new surroundings are not counted. */
  readonly isRepeat?: boolean;
}

export const isOnFields = ({ terms }: TraceEvent): boolean => terms.every(isOfFieldsAlone);

/** Makes the cases of one encoding for given goals. */
export class CaseMaker extends ConcolicSearch<Run> {
  protected readonly patience = 5;
  readonly forms: Forms;
  readonly collector = new Collector();
  /** Runs that showed new tests of the opcode's fields, and what they have shown. */
  decoding = { runs: [] as Run[], seen: new Set<number>() };
  private readonly strayCoverage = new CoverageRecorder();
  private pass!: Pass;
  private charged = 0;
  private limit = STEPS;

  constructor(private readonly runner: Runner) {
    super(runner.random);
    this.forms = new Forms(runner);
  }

  private get spent(): number {
    const { runner, solver } = this;
    return runner.steps + this.charged + (solver.values.steps + runner.solver.values.steps) / SOLVER_STEPS_PER_STEP;
  }

  get isSpent(): boolean {
    return !this.canAfford(0) || this.collector.count >= MOST_CASES;
  }

  canAfford(steps: number): boolean {
    return this.spent + steps < this.limit;
  }

  /** Lets `work` take only a share of the work that is left. */
  within(share: number, work: () => void): void {
    this.limit = this.spent + share * (STEPS - this.spent);
    work();
    this.limit = STEPS;
  }

  /** For the goals that depend on more than the opcode. */
  dataScope({ known: [first] }: Form, isWanted: (event: TraceEvent) => boolean = () => true): Scope {
    const { context, options } = this.runner;
    const usesFloatingPoint = first!.trace.sources.some(({ register }) => register === FPCR);
    return new Scope((event) => {
      if (isOnFields(event) || !isWanted(event)) return [];
      if (event.kind === 'summary') return context.summaries.at(event.site, options).goals;
      const isAlone = event.kind === 'lanes' && event.terms.length === 1;
      const fraction = usesFloatingPoint && isAlone && FRACTION_BITS[event.terms[0]!.width];
      return fraction ? [...floatClassGoals(fraction), ...goalsOf(event, false)] : goalsOf(event, false);
    });
  }

  begin(parent: Run, event: TraceEvent): void {
    this.solver.values.reset(parent.trace.sources);
    parent.opcode.locked |= isOnFields(event) ? BigInt((this.pass.fixed?.mask ?? 0) >>> 0) : -1n;
  }

  protected batchOf(parent: Run, { goal }: Obligation, event: TraceEvent): string | undefined {
    if (goal.found) return goal.found.batch;
    if (goal.tier === 'branch' || event.kind === 'operands' || event.kind === 'predicates' || isOnFields(event))
      return undefined;
    // One lane's flag would hide another's.
    if (event.kind === 'comparison' && this.pass.form?.branchesMet.some(({ raised }) => raised !== 0)) return undefined;
    const { inputs } = parent.addressing;
    return inputs.size > 0 && inputsUnder(event.terms).some((input) => inputs.has(input)) ? undefined : '';
  }

  /** Notes a run that has reached operations, or gone ways, that none before it did. */
  notice(run: Run, form: Form | undefined): void {
    if (run.isNewTo(this.decoding.seen, isOfFieldsAlone)) this.decoding.runs.push(run);
    const { status, isUnpredictable, summaryFields } = run.trace;
    if (!form || status !== 'ok' || isUnpredictable || (run.draft.opcode ^ form.draft.opcode) & summaryFields) return;
    if (run.isNewTo(form.sites, (term) => !isOfFieldsAlone(term)) || form.known.length === 0) form.known.push(run);
  }

  /** Keeps the case that the assignment makes of the run. */
  private keep(run: Run, solutions: readonly Solution[], form: Form | undefined): void {
    const recipe = recipeOf(this.runner.encoding, run, this.solver.values, false);
    const isStretchable = recipe.isStretchable && this.random.oneIn(STRETCHED);
    const reached = run.trace.isComparable ? (form?.coverage ?? this.strayCoverage).absorb(run.trace.coverage) : [];
    const met = solutions.length > 0 && this.pass.isRepeat ? [] : solutions.map(({ obligation }) => obligation);
    this.collector.add({ ...recipe, isStretchable }, met, reached);
    this.charged += run.trace.steps / 2;
  }

  /** Starts an assignment under which the run's addresses are usable and the solutions' inputs stay. False if none is. */
  private settle(run: Run, held: readonly Solution[]): boolean {
    const locks = new Map(
      held.flatMap(({ problem }) => problem.inputs.map(({ source }) => [source!.name, source!.locked])),
    );
    this.solver.values.reset(run.trace.sources);
    run.opcode.locked = -1n;
    for (const source of run.trace.sources) source.locked |= locks.get(source.name) ?? 0n;
    return run.addressing.place(this.solver, this.random);
  }

  keepRun(run: Run, form: Form | undefined): void {
    if (this.settle(run, [])) this.keep(run, [], form);
  }

  /** For a case that was changed so that a run no longer gets to its goals. */
  keepAsItIs(parent: Run, solutions: readonly Solution[]): void {
    if (solutions.length > 0 && parent.addressing.place(this.solver, this.random))
      this.keep(parent, solutions, this.pass.form);
  }

  /** A scalar goal that leaves an operand free is met again with that operand's bits inverted, and so with each sign. */
  private keepTwin(parent: Run, { kind }: TraceEvent): void {
    const { values } = this.solver;
    const free = parent.trace.operands.filter((input) => input.width >= 8 && !values.isLocked(input));
    if (parent.trace.accesses.length > 0 || free.length === 0 || !TWINNED.includes(kind)) return;
    for (const [input, value] of free.map((each) => [each, ~values.valueOf(each)] as const)) values.set(input, value);
    this.keep(parent, [], this.pass.form);
  }

  /** Runs the assignment. Another opcode may name registers that are not yet aligned, or may need another mode. */
  private rerun(parent: Run): Run {
    const { runner } = this;
    const values = new Map([...parent.draft.values, ...this.solver.values.values()]);
    const draft = { ...parent.draft, opcode: Number(parent.opcode.value), values };
    if (draft.opcode === parent.draft.opcode) return runner.run(draft);
    const run = drawRun(runner, draft);
    return run.trace.status === 'trap' ? firstRun(runner, draft.opcode, draft) : run;
  }

  finish(parent: Run, solutions: readonly Solution[]): readonly Solution[] | undefined {
    const { values } = this.solver;
    const { pathCondition, accesses } = parent.trace;
    const { form, isRepeat } = this.pass;
    const isNewOpcode = parent.opcode.value !== parent.opcode.traced;
    if (!isNewOpcode && !parent.addressing.place(this.solver, this.random)) return [];
    // The path past the last goal matters only where it leads to new goals or to other memory.
    const isWhole = accesses.length > 0 || solutions[0]!.obligation.goal.tier === 'branch';
    const needed = isWhole ? pathCondition.length : Math.max(...solutions.map(({ event }) => event.decisionCount));
    let [run, met] = [
      parent,
      solutions.filter(({ problem }) => problem.constraints.every((constraint) => values.holds(constraint))),
    ];
    if (isNewOpcode || values.brokenDecision(pathCondition, needed)) {
      run = this.rerun(parent);
      const { status } = run.trace;
      if (status === 'refused') return undefined;
      if (status === 'limit' || status === 'unmodelled') return [];
      met = met.filter(({ obligation, event }) => event.decisionCount === 0 || run.meets(obligation));
      if (!isRepeat) this.notice(run, isNewOpcode ? this.forms.formOf(run) : form);
      if (!this.settle(run, met)) return [];
    }
    if (met.length === 0) return [];
    this.keep(run, met, isNewOpcode ? undefined : form);
    const { obligation, event } = met[0]!;
    if (run === parent && obligation.goal.tier === 'edge' && parent.sites.get(obligation.site)!.length === 1)
      this.keepTwin(parent, event);
    if (!isRepeat && obligation.goal.tier === 'branch')
      form?.branchesMet.push({ obligation, raised: run.trace.raised });
    return met;
  }

  /** A fresh run for the pass, in which no lane raises a flag. With `isFull`, every element is active. */
  drawParent({ form, fixed, vl, predicates: chosen }: Pass, isFull: boolean): Run | undefined {
    const { random, runner } = this;
    if (!form) return undefined;
    const { draft, known } = form;
    const { trace } = known[0]!;
    const longer = runner.options.lengths.find((length) => length > draft.vl);
    const isLonger = longer !== undefined && trace.usesVectorLength && draft.svcr === 0 && random.oneIn(5);
    const callsSummarised = trace.events.some(({ kind }) => kind === 'summary');
    const predicates = chosen ?? (!isFull && !callsSummarised && random.oneIn(3) ? 'random' : draft.filling.predicates);
    const run = this.forms.draw(form, fixed, {
      vl: vl ?? (isLonger ? longer : draft.vl),
      filling: { ...draft.filling, predicates },
    });
    return run && quietened(runner, run, form.quiet);
  }

  /** The cases from now on are the pass's. */
  start(pass: Pass): Pass {
    this.pass = pass;
    this.collector.startStream(pass.spacing);
    return pass;
  }

  private pendingOn(run: Run): Obligation[] {
    const { scope, isChosen = (): boolean => true, withSummaries } = this.pass;
    return this.openObligations(run.withGroups(), scope, isChosen, withSummaries);
  }

  /** Makes a few cases from the run, for goals picked at random. */
  sample(pass: Pass, parent: Run, count: number): void {
    this.start(pass);
    const ranked = this.pendingOn(parent).map((obligation) => ({ obligation, rank: this.random.word() }));
    this.work(
      parent,
      ranked.sort((a, b) => a.rank - b.rank).map(({ obligation }) => obligation),
      count,
      true,
    );
  }

  /** Pursues the open goals that the runs show: those of the first on fresh runs of the form, where they show too. */
  pursue(pass: Pass, runs: readonly Run[]): void {
    this.start(pass);
    for (const known of runs) {
      for (let barren = 0; barren < FRESH_TRIES && !this.isSpent && this.pendingOn(known).length > 0; ) {
        const fresh = known === runs[0] ? this.drawParent(pass, barren > 0) : undefined;
        const onFresh = fresh ? this.pendingOn(fresh) : [];
        const [parent, pending] = onFresh.length > 0 ? [fresh!, onFresh] : [known, this.pendingOn(known)];
        const before = [...pending];
        this.work(parent, pending, parent === known ? Number.POSITIVE_INFINITY : CASES_PER_PARENT, true);
        // What this run could not even try, no other run of the same path can.
        for (const obligation of before)
          if (parent.tried.has(obligation) && obligation.outcome === 'impossible') known.tried.add(obligation);
        if (pending.length === 0) barren++;
      }
    }
  }
}
