import { type Diagnostic, locate, spanText } from '../../grammar/index.js';
import { type CaseAnswer, type CaseRequest, CaseRunner } from '../cases/index.js';
import { type CaseOptions, compareAnswers, Schedule, VectorWriter } from '../diff/index.js';
import type { Spec } from '../link/index.js';
import type { ExecuteOptions, MachineOptions } from '../machine/index.js';
import { admits, type Instruction } from '../spec/index.js';
import { namesIn, sourcesOf } from './clues.js';

type FeatureChoice = Pick<MachineOptions, 'without' | 'disable'>;

/** One of diff's cases on some processor, with the other definition's answer once that is known. */
interface CachedCase {
  readonly request: CaseRequest;
  readonly processor: FeatureChoice;
  expected?: CaseAnswer;
}

export interface Ruling {
  /** Absent if the two agree. */
  readonly difference?: string;
  readonly compared: number;
}

/** Most candidates are wrong in nearly every case, so a few small ones come first. */
const FIRST_CASES: CaseOptions = { cases: 48, vl: [128, 256] };
const CASES_IN_ALL = 2000;
const FEWEST_CASES_EACH = 200;
/** A wrong loop bound may run for ever. */
const MACHINE: MachineOptions = { maxSteps: 400_000 };

function casesOf(spec: Spec, options: CaseOptions): CaseRequest[] {
  const schedule = new Schedule(spec, { ...options, maxSteps: MACHINE.maxSteps });
  const writer = new VectorWriter(spec, schedule);
  const lines = [...schedule.units()].flatMap((unit) => writer.write(unit).text.split('\n').filter(Boolean));
  return lines.map((line) => {
    const { opcode, vl, svl, state } = JSON.parse(line) as CaseRequest;
    return { opcode, vl, svl, state };
  });
}

function allCasesOf(spec: Spec): CaseRequest[] {
  return casesOf(spec, { cases: Math.max(FEWEST_CASES_EACH, Math.ceil(CASES_IN_ALL / spec.catalog.encodings.length)) });
}

const USUAL: FeatureChoice = {};
const UNITS = ['FP', 'SVE', 'SME'];
const onUsualProcessor = (request: CaseRequest): CachedCase => ({ request, processor: USUAL });

/** Holds versions of a page to another definition of the same instruction, on the cases that `asl diff` makes. */
export class Referee {
  private readonly referenceSpec: Spec;
  private readonly runners = new Map<string, CaseRunner>();
  private readonly first: CachedCase[];
  private all: CachedCase[] | undefined;

  constructor(
    private readonly base: Spec,
    readonly reference: Instruction,
  ) {
    this.referenceSpec = base.withOnly(reference);
    this.first = casesOf(this.referenceSpec, FIRST_CASES).map(onUsualProcessor);
  }

  private runnerFor(spec: Spec, { processor }: CachedCase): CaseRunner {
    const key = `${spec === this.referenceSpec} ${JSON.stringify(processor)}`;
    const runner = this.runners.get(key) ?? new CaseRunner(spec, { ...MACHINE, ...processor });
    this.runners.set(key, runner);
    if (runner.machine.spec !== spec) runner.machine.useSpec(spec);
    return runner;
  }

  private answer(spec: Spec, trial: CachedCase, options?: ExecuteOptions): CaseAnswer {
    return this.runnerFor(spec, trial).answer(trial.request, options);
  }

  /** Undefined for a case on which the two cannot be compared, and '' for agreement. */
  private differenceIn(spec: Spec, trial: CachedCase): string | undefined {
    const { request, processor } = trial;
    const hasOpcode = ({ catalog }: Spec): boolean =>
      catalog.encodings.some((each) => admits(each, Number(request.opcode)));
    trial.expected ??= this.answer(this.referenceSpec, trial);
    const { expected } = trial;
    // Releases differ in whether a reserved value is left out of the diagram or is UNDEFINED in the decode.
    if (expected.status === 'error' || !hasOpcode(spec) || !hasOpcode(this.referenceSpec)) return undefined;
    const actual = this.answer(spec, trial);
    const isAsDefinite = JSON.stringify(actual.unknown) === JSON.stringify(expected.unknown);
    const kind = compareAnswers(request, expected, actual, () => true)?.kind ?? (isAsDefinite ? '' : 'UNKNOWN bits');
    const flags = Object.entries(processor).map(([flag, names]) => ` --${flag} ${names}`);
    return kind && `${kind}, at opcode ${request.opcode}${flags.join('')}`;
  }

  private compare(spec: Spec, stages: readonly (() => readonly CachedCase[])[]): Ruling {
    let compared = 0;
    for (const stage of stages) {
      for (const trial of stage()) {
        const difference = this.differenceIn(spec, trial);
        if (difference !== undefined) compared++;
        if (!difference) continue;
        // A case that has refuted one candidate is likely to refute the next.
        const at = this.first.indexOf(trial);
        this.first.unshift(at < 0 ? trial : this.first.splice(at, 1)[0]!);
        return { difference, compared };
      }
    }
    return { compared };
  }

  /** The features that the text tests, itself or through a function such as `HaveSVE2`. */
  private featuresIn(text: string): string[] {
    const { library } = this.base;
    const helpers = namesIn(text)
      .filter((name) => name.startsWith('Have'))
      .flatMap((name) => library.entriesOf(name));
    const names = namesIn([text, ...helpers.map(({ span }) => spanText(span))].join('\n'));
    return [...new Set(names)].filter((name) => name.startsWith('FEAT_') && library.value(name, undefined));
  }

  /** A mended test for a feature, or check that a unit is enabled, shows only on processors that lack those. */
  private lesserProcessors(mendedText: string): CachedCase[] {
    const texts = [mendedText, ...sourcesOf(this.reference).map(({ text }) => text)];
    const features = /\b(Have|FEAT_|IsFeature)/.test(mendedText) ? this.featuresIn(texts.join('\n')) : [];
    const pairs = features.flatMap((one, index) => features.slice(0, index).map((other) => [other, one]));
    const processors: FeatureChoice[] = [
      ...[...features.map((feature) => [feature]), ...pairs].map((without) => ({ without })),
      ...(/\bCheck/.test(mendedText) ? UNITS.map((unit) => ({ disable: [unit] })) : []),
    ];
    const requests = this.first.filter(({ processor }) => processor === USUAL).map(({ request }) => request);
    return processors.flatMap((processor) => requests.map((request) => ({ request, processor })));
  }

  /** With `isThorough`, also on the cases that are aimed at the candidate's own branches. */
  judge(candidate: Instruction, mendedText: string, isThorough: boolean): Ruling {
    const spec = this.base.withOnly(candidate);
    return this.compare(spec, [
      () => [...this.first],
      () => this.lesserProcessors(mendedText),
      () => (this.all ??= allCasesOf(this.referenceSpec).map(onUsualProcessor)),
      () => (isThorough ? allCasesOf(spec).map(onUsualProcessor) : []),
    ]);
  }

  /** Where the candidate ends in an error, if it does in the case that refuted it last. */
  failureOf(candidate: Instruction): Diagnostic | undefined {
    const [spec, trial] = [this.base.withOnly(candidate), this.first[0]!];
    if (this.answer(spec, trial).status !== 'error') return undefined;
    // The state is as the case gave it, since an error changes nothing.
    const { diagnostic } = this.runnerFor(spec, trial).machine.execute(Number(trial.request.opcode));
    return diagnostic?.location?.file === candidate.file ? diagnostic : undefined;
  }

  /** Those of the lines `wanted` on which no statement starts that some compared case runs. */
  unreached(candidate: Instruction, wanted: readonly number[]): number[] {
    const spec = this.base.withOnly(candidate);
    const left = new Set(wanted);
    for (const trial of [...this.first, ...(this.all ?? [])]) {
      if (left.size === 0) break;
      if (trial.expected?.status === 'error') continue;
      this.answer(spec, trial, {
        observer: {
          statement: ({ span }) => void (span.source.file === candidate.file && left.delete(locate(span).line)),
        },
      });
    }
    return [...left];
  }
}
