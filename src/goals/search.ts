import { digestOf, Random, STREAMING_WITH_ZA } from '../runtime/index.js';
import type { Encoding } from '../spec/index.js';
import { CaseMaker, isOnFields } from './case-maker.js';
import { Scope } from './concolic.js';
import type { SearchContext, SearchOptions } from './context.js';
import { looseRecipe, randomRecipe } from './drawing.js';
import { goalsOf } from './edges/index.js';
import type { Findings } from './findings.js';
import type { Form } from './forms.js';
import { Isolator } from './isolation.js';
import { FEW_FORMS, inTiers, Passes, type Size, SPACING } from './passes.js';
import { Runner } from './runner.js';
import { hashOf } from './trace/index.js';

/** Every size gets all its edges. Its further forms get theirs within this many times as many cases, and this total. */
const OPTIONS_PER_SIZE = 2;
const ROOM_FOR_OPTIONS = 360;
/** The share of the work left that the sizes' own edges may take. */
const SHARE_FOR_EDGES = 0.75;
const MOST_RESERVED = 8;
const FEWEST_RANDOM = 12;
const AIMED_PER_RANDOM = 16;
/** Decides which goals of an encoding are pursued with which of its forms, the most telling first. */
class Search {
  private readonly maker: CaseMaker;
  private readonly passes: Passes;

  constructor(private readonly runner: Runner) {
    this.maker = new CaseMaker(runner);
    this.passes = new Passes(runner, this.maker);
  }

  /** One case for each combination of options, and some for reserved ones and for lengths that are too short. */
  private surveyForms(): void {
    const { maker } = this;
    const { forms } = maker;
    let reserved = 0;
    maker.collector.startStream(SPACING.survey);
    for (const run of forms
      .survey()
      .sort((a, b) => Number(b.trace.status === 'ok') - Number(a.trace.status === 'ok'))) {
      const form = forms.formOf(run);
      maker.notice(run, form);
      if (form || reserved++ < MOST_RESERVED) maker.keepRun(run, form);
    }
    for (const {
      known: [run],
    } of forms.all)
      for (const vl of this.runner.options.lengths.filter((length) => length < run!.draft.vl))
        maker.keepRun(this.runner.run({ ...run!.draft, vl }), undefined);
    const first = forms.all[0]?.known[0];
    // It must trap unless both streaming mode and ZA are as it needs them.
    for (let svcr = 0; first && first.draft.svcr !== 0 && svcr < STREAMING_WITH_ZA; svcr++)
      maker.keepRun(this.runner.run({ ...first.draft, svcr }), undefined);
  }

  /** The tests of fields, which may lead to forms that no sample hit. */
  private pursueDecode(): Scope {
    const scope = new Scope((event) => (isOnFields(event) ? goalsOf(event, false) : []));
    this.maker.pursue({ form: undefined, scope, spacing: SPACING.branch }, this.maker.decoding.runs);
    return scope;
  }

  private addRandomCases(): void {
    const { runner, maker } = this;
    const { collector, forms } = maker;
    const count = forms.all.length === 0 ? 2 : FEWEST_RANDOM + Math.floor(collector.count / AIMED_PER_RANDOM);
    collector.startStream(SPACING.random);
    // What a recipe leaves to chance is drawn anew for each case.
    for (let made = 0; made < count; made += 2) {
      const known = maker.isSpent && forms.all.length > 0 ? runner.random.pick(forms.all).known[0] : undefined;
      const recipe = known ? looseRecipe(runner, known, runner.options.lengths) : randomRecipe(runner, false);
      for (const each of recipe ? [recipe, recipe] : []) collector.add(each, [], []);
    }
  }

  private sizes(): Size[] {
    const sizes = new Map<string, Size>();
    const lanes = ({ known }: Form): number => known[0]!.trace.events.length + known[0]!.trace.operands.length;
    for (const form of this.maker.forms.all.toSorted((a, b) => lanes(b) - lanes(a)))
      sizes.set(form.size, sizes.has(form.size) ? [...sizes.get(form.size)!, form] : [form]);
    return [...sizes.values()];
  }

  /** Goals that the work ran out before, and those that a summary's own search left, are not reached. */
  private account(form: Form): void {
    const { context, options } = this.runner;
    const scope = this.passes.scopes.get(form)!;
    const events = new Map(
      form.known.flatMap((run) => [...run.withGroups().sites].map(([site, [event]]) => [site, event!])),
    );
    for (const event of events.values()) {
      for (const obligation of scope.at(event))
        if (!obligation.isTried && !obligation.outcome && obligation.goal.constraints(event))
          obligation.outcome = 'open';
      if (event.kind === 'summary') this.maker.collector.adopt(context.summaries.at(event.site, options).findings);
    }
  }

  run(): Findings {
    const { maker, passes } = this;
    const { collector, forms } = maker;
    if (!this.runner.encoding.pattern) return collector.findings();
    this.surveyForms();
    const decoding = this.pursueDecode();
    const sizes = this.sizes();
    for (const form of forms.all) maker.pursue(passes.passOf(form, SPACING.branch, inTiers('branch')), form.known);
    for (const [index, [first]] of sizes.entries()) passes.pursueFields(first, index === 0 ? 'all' : 'size');
    const before = collector.count;
    for (const [index, [first]] of sizes.entries())
      maker.within(SHARE_FOR_EDGES / (sizes.length - index), () =>
        passes.pursueEdges(passes.passOf(first, SPACING.edge)),
      );
    const needed = collector.count - before;
    const isolators = sizes.map(([first]) => new Isolator(maker, first, passes.scopes.get(first)!));
    for (const [index, size] of sizes.entries()) {
      for (const form of size) isolators[index]!.isolate(maker.start(passes.passOf(form, SPACING.isolation)));
      if (forms.all.length <= FEW_FORMS) for (const form of size.slice(1)) passes.pursueFields(form, 'aliases');
    }
    for (const size of sizes) for (const form of size) passes.pursueCore(form, form === size[0]);
    const isCounted = maker.decoding.runs.some(({ trace }) =>
      trace.events.some((event) => event.kind === 'comparison' && isOnFields(event)),
    );
    for (const [first] of isCounted && sizes.length > 1 ? sizes : []) passes.pursueCounts(first);
    for (const [first] of sizes) passes.pursuePartialAccesses(first);
    for (const [index, [first]] of sizes.entries()) passes.pursueLengths(first, isolators[index]!);
    passes.pursueOptions(sizes, Math.min(OPTIONS_PER_SIZE * needed, ROOM_FOR_OPTIONS - needed));
    for (const [first] of sizes) passes.pursueZeroRegisters(first);
    this.addRandomCases();
    for (const [first] of sizes) this.account(first);
    for (const { obligations } of [decoding, ...passes.scopes.values()])
      collector.close([...obligations.values()].flat());
    return collector.findings();
  }
}

/** All that the search of an encoding depends on, besides what every encoding shares. */
function keyOf({ name, fields, pattern, exclusions, shouldBe, guard, decode, instruction }: Encoding): string {
  const texts = [guard, decode, instruction.postdecode, instruction.execute].map((source) =>
    JSON.stringify(source ?? null),
  );
  return JSON.stringify([name, fields, pattern, exclusions, shouldBe, digestOf(texts.join())]);
}

/** The cases that an encoding's goals need, and some random ones. They depend on nothing else that is selected. */
export function searchEncoding(context: SearchContext, options: SearchOptions, encoding: Encoding): Findings {
  return context.cached(options, `${options.lengths} ${keyOf(encoding)}`, () => {
    const random = new Random(0);
    random.reseed(options.seed, hashOf(encoding.name.toLowerCase()));
    return new Search(new Runner(context, options, encoding, random)).run();
  });
}
