import { freeFields } from '../machine/index.js';
import { ANY_OPCODE, type BitPattern, combine } from '../spec/index.js';
import { type CaseMaker, isOnFields, type Pass } from './case-maker.js';
import { Scope } from './concolic.js';
import { type FieldExtent, fieldGoals, type Goal, goalsOf, type Tier } from './edges/index.js';
import type { Form } from './forms.js';
import type { Isolator } from './isolation.js';
import type { Runner } from './runner.js';
import { looseInput } from './terms/index.js';
import type { TraceEvent } from './trace/index.js';

/** An encoding with no more forms than this has room to pair each with aliases and extreme immediates. */
export const FEW_FORMS = 8;
/** By the number of doublings from the shortest length, the goals picked at random that each size gets cases for. */
const LONG_CASES = [0, 4, 2, 1, 1];
/** About how many runs' worth of work a longer length takes. */
const RUNS_PER_LENGTH = 8;

/** How far apart the cases of each kind of pass are in the final order. */
export const SPACING = { survey: 1, branch: 1, edge: 2, random: 3, isolation: 4, options: 6, long: 8 };

export const inTiers =
  (...tiers: Tier[]) =>
  ({ tier }: Goal): boolean =>
    tiers.includes(tier);

/** The forms of one size. The first has the most lanes. */
export type Size = readonly [Form, ...Form[]];

/** The ways in which goals are paired with a form's fields, options, predicates and vector lengths. */
export class Passes {
  /** The goals that are counted for each form. */
  readonly scopes = new Map<Form, Scope>();

  constructor(
    private readonly runner: Runner,
    private readonly maker: CaseMaker,
  ) {}

  /** A pass over the goals that are counted for the form. */
  passOf(form: Form, spacing: number, isChosen?: Pass['isChosen']): Pass {
    if (!this.scopes.has(form)) this.scopes.set(form, this.maker.dataScope(form));
    return { form, scope: this.scopes.get(form)!, spacing, isChosen };
  }

  /** Comparisons of an immediate with a number of elements have other edges in each size. */
  pursueCounts({ known: [run] }: Form): void {
    const { maker } = this;
    const { pinnedFields, usesVectorLength } = run!.trace;
    const fixed = { mask: pinnedFields & maker.forms.optionFields, value: run!.draft.opcode };
    if (!usesVectorLength) return;
    const testsImmediate = (event: TraceEvent): boolean =>
      isOnFields(event) && (event.terms[0]!.opcodeMask & ~maker.forms.registerFields) !== 0;
    const scope = new Scope((event) => (testsImmediate(event) ? goalsOf(event, false) : []));
    maker.decoding = { runs: [], seen: new Set() };
    maker.notice(run!, undefined);
    maker.pursue({ form: undefined, scope, spacing: SPACING.options, fixed }, maker.decoding.runs);
  }

  /** A limit that is not met belongs to no opcode of the encoding, so it is no gap. */
  pursueFields(form: Form, extent: FieldExtent): void {
    const { maker, runner } = this;
    const fields = freeFields(runner.encoding);
    const run = fields.length > 0 && !maker.isSpent ? maker.forms.draw(form) : undefined;
    const span = run?.trace.outputs[0]?.span ?? runner.firstSpan;
    if (!run || !span) return;
    const terms = fields.map(({ low, width }) => looseInput(run.opcode, low, width));
    const event: TraceEvent = { kind: 'fields', site: -1, span, terms, details: {}, decisionCount: 0 };
    const goals = fieldGoals(
      event,
      fields.map(({ name }) => name),
      maker.forms.registerFields,
      extent,
    );
    run.add([event]);
    maker.pursue(
      { form: undefined, scope: new Scope((each) => (each === event ? goals : [])), spacing: SPACING.edge },
      [run],
    );
  }

  pursueEdges(pass: Pass): void {
    const { maker } = this;
    const runs = pass.fixed ? [maker.drawParent(pass, true) ?? []].flat() : pass.form!.known;
    maker.pursue({ ...pass, isChosen: inTiers('branch', 'edge') }, runs);
    // With other immediates, a summary needs only the edges that those move.
    const staysPut = ({ found }: Goal): boolean => found !== undefined && !(found.isSolved && found.isPlain);
    const isChosen = (goal: Goal): boolean => goal.tier === 'values' && !(pass.fixed && staysPut(goal));
    maker.pursue({ ...pass, isChosen, withSummaries: true }, runs);
  }

  /** The form's goals again, with some of the opcode's bits fixed. */
  private repeatWith(form: Form, fixed: BitPattern, isWanted?: (event: TraceEvent) => boolean): void {
    const scope = this.maker.dataScope(form, isWanted);
    this.pursueEdges({ form, scope, spacing: SPACING.options, fixed, isRepeat: true });
  }

  /** Where a register is the zero register, the comparisons and the edges of an operand that is left alone. */
  pursueZeroRegisters(form: Form): void {
    const isLoneOperand = ({ kind, terms, details }: TraceEvent): boolean =>
      kind === 'lanes' && !details.isMoved && terms.filter(({ width }) => width > 1).length === 1;
    const isWanted = (event: TraceEvent): boolean => event.kind === 'equality' || isLoneOperand(event);
    const isScalar = form.known[0]!.trace.sources.every(({ register }) => register?.size !== 'vector');
    const { forms } = this.maker;
    const hasFreeImmediates = forms.hasImmediates(form) && form.known[0]!.trace.summaryFields === 0;
    const plain = hasFreeImmediates ? forms.extreme(form, 'least') : ANY_OPCODE;
    for (const register of isScalar ? forms.specialRegisters(form) : [])
      this.repeatWith(form, combine(register, plain), isWanted);
  }

  /** The few goals that every form gets, and gets again at both ends of its immediates if there are few forms. */
  pursueCore(form: Form, isFirst: boolean): void {
    const { maker } = this;
    const { forms } = maker;
    const { summaryFields, pinnedFields, accesses } = form.known[0]!.trace;
    const isChosen = ({ isCore }: Goal): boolean => isCore === true;
    if (!isFirst)
      maker.pursue(
        { ...this.passOf(form, SPACING.options, isChosen), withSummaries: summaryFields === 0 },
        form.known.slice(0, 1),
      );
    const positionFields = pinnedFields & ~forms.registerFields & ~forms.optionFields & forms.freeBits;
    const choosesPosition = positionFields !== 0 && accesses.length <= 1;
    const computesWithImmediates = summaryFields === 0 && forms.hasImmediates(form);
    const hasRoom = forms.all.length <= FEW_FORMS;
    if (!hasRoom || !(choosesPosition || computesWithImmediates)) return;
    for (const end of ['least', 'greatest'] as const) {
      const pass: Pass = {
        form,
        scope: maker.dataScope(form),
        spacing: SPACING.options,
        fixed: forms.extreme(form, end),
        isRepeat: true,
      };
      maker.pursue(
        { ...pass, isChosen: (goal) => goal.tier === 'branch' || isChosen(goal) },
        [maker.drawParent(pass, true) ?? []].flat(),
      );
    }
  }

  /** The edges of accesses again, with only the lower half of the elements active. */
  pursuePartialAccesses(form: Form): void {
    const { accesses, sources } = form.known[0]!.trace;
    const isPredicated = sources.some(({ register }) => register?.role === 'predicate');
    if (accesses.length < 2 || !isPredicated) return;
    const scope = this.maker.dataScope(form, ({ kind }) => kind === 'access');
    this.maker.pursue(
      { form, scope, spacing: SPACING.options, predicates: 'leading', isRepeat: true },
      form.known.slice(0, 1),
    );
  }

  /** Some goals again at each longer vector length. */
  pursueLengths(form: Form, isolator: Isolator): void {
    const { maker, runner } = this;
    const { trace, draft } = form.known[0]!;
    for (const vl of trace.usesVectorLength ? runner.options.lengths : []) {
      const growth = (vl / draft.vl) ** (draft.svcr === 0 ? 1 : 2);
      if (growth <= 1 || !maker.canAfford(trace.steps * growth * RUNS_PER_LENGTH)) continue;
      const pass: Pass = {
        form,
        scope: maker.dataScope(form),
        spacing: SPACING.long,
        vl,
        isRepeat: true,
        withSummaries: true,
      };
      const parent = maker.drawParent(pass, true);
      if (!parent) continue;
      maker.sample(pass, parent, LONG_CASES[Math.log2(vl / draft.vl)]!);
      maker.sample(
        {
          ...pass,
          scope: maker.dataScope(form, ({ kind }) => kind === 'predicates'),
          isChosen: ({ isCore }) => isCore === true,
        },
        parent,
        3,
      );
      maker.start({ ...pass, isRepeat: false });
      isolator.atLength(parent, vl === 2 * draft.vl);
    }
  }

  /** Each size's further forms and extreme immediates, taking from the sizes in turn. */
  pursueOptions(sizes: readonly Size[], room: number): void {
    const { forms, collector } = this.maker;
    const full = collector.count + room;
    const lists = sizes.map(([first, ...others]) => {
      const list = others.map((form) => (): void => this.pursueEdges(this.passOf(form, SPACING.options)));
      if (!forms.hasImmediates(first)) return list;
      // With immediates of zero an instruction is in its plainest form, which is never left out.
      this.repeatWith(first, forms.extreme(first, 'least'));
      return [(): void => this.repeatWith(first, forms.extreme(first, 'greatest')), ...list];
    });
    for (let turn = 0; lists.some(({ length }) => turn < length); turn++)
      for (const list of lists) if (collector.count < full) list[turn]?.();
  }
}
