import { freeFields } from '../machine/index.js';
import { ANY_OPCODE, admits, type BitPattern, countBits, type Field, fieldMask, withField } from '../spec/index.js';
import type { Obligation } from './concolic.js';
import { drawRun, firstRun } from './drawing.js';
import type { Draft, Run, Runner } from './runner.js';
import { Taint } from './terms/index.js';
import { CoverageRecorder, hashOf, mix } from './trace/index.js';

/** The opcodes of an encoding whose fields choose the same sizes and options, whatever registers they name. */
export interface Form {
  /** The same for forms whose operands have the same widths. */
  readonly size: string;
  readonly opcodes: number[];
  /** Runs of it, each of which was the first to reach some operation. */
  readonly known: Run[];
  readonly sites: Set<number>;
  /** The branch goals met, with the sticky flags that their cases raised. */
  readonly branchesMet: { readonly obligation: Obligation; readonly raised: number }[];
  readonly coverage: CoverageRecorder;
  /** Which values leave its lanes quiet. */
  readonly quiet: { style: number };
  /** The length, mode and filling under which it does its work. */
  draft: Draft;
}

const MOST_ENUMERATED_BITS = 5;
const WIDEST_OPTION = 4;
const FEWEST_SAMPLES = 12;
const MOST_FORMS = 48;
const MOST_STEPS = 150_000;

/** Spreads the low bits of `value` over the set bits of `mask`. */
export function deposit(value: number, mask: number): number {
  let [result, next] = [0, value];
  for (let rest = mask; rest !== 0; rest &= rest - 1, next >>= 1) if (next & 1) result |= rest & -rest;
  return result;
}

const blend = (opcode: number, mask: number, bits: number): number => ((opcode & ~mask) | (bits & mask)) >>> 0;

function sizeOf(run: Run): string {
  const events = [...run.withGroups().sites.values()].flatMap(([event]) =>
    event!.kind === 'lanes' || event!.kind === 'summary' ? event! : [],
  );
  const widths = events.flatMap(({ terms }) =>
    terms.flatMap(({ taint, width }) => (taint & Taint.data && width >= 8 && (width & (width - 1)) === 0 ? width : [])),
  );
  const summaries = events.flatMap(({ kind, site }) =>
    kind === 'summary' && run.trace.summaryFields === 0 ? site : [],
  );
  // An Advanced SIMD vector's own length is an option, and not a size.
  const { options, usesVectorLength } = run.trace;
  const counts = usesVectorLength ? options.flatMap(({ term }) => (term.width === 1 ? [] : term.traced)) : [];
  return `${Math.min(...widths)} ${Math.max(...widths)} ${summaries} ${counts[0]}`;
}

/** Sorts an encoding's opcodes into forms, and draws new runs of each. */
export class Forms {
  readonly all: Form[] = [];
  /** The opcode bits that name registers, that choose options, and that choose among summaries. */
  registerFields = 0;
  optionFields = 0;
  private summaryFields = 0;
  private readonly byOptions = new Map<number, Form>();
  private readonly byBits = new Map<number, Form>();
  private readonly fields: readonly Field[];
  readonly freeBits: number;

  constructor(private readonly runner: Runner) {
    const { encoding } = runner;
    this.fields = freeFields(encoding);
    this.freeBits = ~((encoding.pattern?.mask ?? 0) | (encoding.shouldBe?.mask ?? 0));
  }

  /** A random opcode with the bits of `mask` as given. Its registers differ, and none is the last. */
  private opcodeWith(mask: number, bits: number): number {
    const { runner } = this;
    const { random } = runner;
    const { pattern, shouldBe } = runner.encoding;
    const taken = new Set<number>();
    let opcode = random.word();
    for (const field of this.fields) {
      if (
        field.width < 3 ||
        field.width > 5 ||
        (this.registerFields !== 0 && !(fieldMask(field) & this.registerFields))
      )
        continue;
      let number: number;
      do number = random.below(Math.min(31, 2 ** field.width));
      while (taken.has(number) && taken.size < 7);
      taken.add(number);
      opcode = withField(opcode, field, number);
    }
    return blend(blend(opcode, mask, bits), ~this.freeBits, pattern!.value | ((shouldBe?.value ?? 0) & ~pattern!.mask));
  }

  private learn({ trace }: Run): void {
    this.registerFields |= trace.registerFields & this.freeBits;
    this.summaryFields |= trace.summaryFields & this.freeBits;
    for (const { term } of trace.options)
      if (!(term.opcodeMask & this.registerFields & ~this.optionFields))
        this.optionFields |= term.opcodeMask & this.freeBits;
  }

  /** The form of a run that did its work, which is new if need be. */
  formOf(run: Run): Form | undefined {
    const { trace, draft } = run;
    if (trace.status !== 'ok' || trace.isUnpredictable) return undefined;
    const known = this.byBits.get(draft.opcode & this.optionFields);
    if (known) return known;
    const size = sizeOf(run);
    const options = trace.options.filter(({ term }) => (term.opcodeMask & this.freeBits & ~this.optionFields) === 0);
    const key = options.reduce((hash, { site, term }) => mix(mix(hash, site), Number(term.traced)), hashOf(size));
    if (!this.byOptions.has(key)) {
      if (this.all.length === MOST_FORMS) return undefined;
      const form = {
        size,
        opcodes: [],
        known: [],
        branchesMet: [],
        sites: new Set<number>(),
        coverage: new CoverageRecorder(),
        quiet: { style: 0 },
        draft,
      };
      this.byOptions.set(key, form);
      this.all.push(form);
      this.chooseFilling(form, run);
    }
    const form = this.byOptions.get(key)!;
    this.byBits.set(draft.opcode & this.optionFields, form);
    form.opcodes.push(draft.opcode);
    return form;
  }

  /** A predicate of all ones, read as a count, leaves nearly nothing active. */
  private chooseFilling(form: Form, { trace, draft }: Run): void {
    if (!trace.pathCondition.some(({ term }) => term.taint & Taint.predicate && term.width !== 1)) return;
    const counted = drawRun(this.runner, {
      ...draft,
      filling: { ...draft.filling, predicates: 'counted' },
      values: new Map(),
    });
    if (counted.trace.isComparable && counted.trace.steps > trace.steps) form.draft = counted.draft;
  }

  /** Runs every combination of the fields that choose options, or a sample where there are many. */
  survey(): Run[] {
    const { runner } = this;
    const { random } = runner;
    const runs: Run[] = [];
    const tried = new Set<number>();
    let like: Draft | undefined;
    const sample = (mask: number, bits: number): void => {
      const opcode = [0, 1, 2].map(() => this.opcodeWith(mask, bits)).find((each) => admits(runner.encoding, each));
      if (opcode === undefined || tried.has(opcode) || runner.steps > MOST_STEPS) return;
      tried.add(opcode);
      const run = firstRun(runner, opcode, like);
      if (run.trace.status === 'ok') like = run.draft;
      this.learn(run);
      if (run.trace.status !== 'refused') runs.push(run);
    };
    for (let attempt = 0; attempt < FEWEST_SAMPLES && !like; attempt++) sample(0, 0);
    // An option on a register's number, such as that for the zero register, shows up before the register does.
    this.optionFields = 0;
    for (const run of runs) this.learn(run);
    for (let done = 0; done !== this.optionFields && runs.length < 3 * MOST_FORMS; ) {
      done = this.optionFields;
      const narrow =
        this.fields.reduce((mask, field) => (field.width <= WIDEST_OPTION ? mask | fieldMask(field) : mask), 0) & done;
      const wide = done & ~narrow;
      const combinations = 2 ** Math.min(MOST_ENUMERATED_BITS, countBits(narrow));
      for (let index = 0; index < (wide === 0 ? combinations : Math.max(FEWEST_SAMPLES, combinations)); index++) {
        const bits = countBits(narrow) > MOST_ENUMERATED_BITS ? random.word() & narrow : deposit(index, narrow);
        const round = Math.floor(index / combinations);
        const isSeen = wide === 0 && runs.some(({ draft }) => (draft.opcode & narrow) === bits);
        if (!isSeen) sample(done, bits | (wide & (round === 1 ? 0 : random.word())));
      }
    }
    return runs;
  }

  /** Whether the form has immediates that go into its arithmetic. */
  hasImmediates({ known: [first] }: Form): boolean {
    const free = this.freeBits & ~this.registerFields & ~(first!.trace.pinnedFields & ~this.summaryFields);
    const isMixed = first!.trace.events.some(
      ({ kind, terms }) =>
        kind !== 'access' &&
        kind !== 'overlap' &&
        kind !== 'summary' &&
        terms.some((term) => term.opcodeMask & free && term.taint & Taint.data),
    );
    return isMixed || countBits(this.summaryFields & ~this.optionFields) > 0;
  }

  /** The form's immediates at one end of their range. */
  extreme({ opcodes }: Form, end: 'least' | 'greatest'): BitPattern {
    const options = opcodes.map((opcode) => (opcode & this.optionFields) >>> 0);
    const value = end === 'least' ? Math.min(...options) : Math.max(...options) | ~this.optionFields;
    return { mask: this.freeBits & ~this.registerFields, value };
  }

  /** For each register field that the form tests for its last number, that number. */
  specialRegisters({ known: [first] }: Form): BitPattern[] {
    const masks = this.fields.map(fieldMask).filter((mask) => mask & this.registerFields);
    const isTested = (mask: number): boolean => first!.trace.options.some(({ term }) => term.opcodeMask >>> 0 === mask);
    return masks.filter(isTested).map((mask) => ({ mask, value: mask }));
  }

  /** A fresh run of the form. Immediates that choose a summary stay as they are, as each is a search of its own. */
  draw(form: Form, fixed = ANY_OPCODE, changes: Partial<Draft> = {}): Run | undefined {
    const { runner, optionFields, summaryFields } = this;
    for (let attempt = 0; attempt < 4; attempt++) {
      const like = summaryFields !== 0 ? form.draft.opcode : runner.random.pick(form.opcodes);
      const opcode = this.opcodeWith(optionFields | summaryFields | fixed.mask, blend(like, fixed.mask, fixed.value));
      if (!admits(runner.encoding, opcode)) continue;
      const run = drawRun(runner, { ...form.draft, opcode, values: new Map(), ...changes });
      if (run.trace.status === 'ok' && !run.trace.isUnpredictable) return run;
    }
    return undefined;
  }
}
