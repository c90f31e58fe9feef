// Compares an encoding's generated cases, unless a few probes show that the target does not have it.

import { CaseRunner } from '../../cases/index.js';
import type { Spec } from '../../link/index.js';
import { mixWord } from '../../runtime/index.js';
import {
  addCount,
  type Comparison,
  CoverageSurveyor,
  type DifferingCase,
  type Judge,
  LACKED,
  MASKED,
  UNSUPPORTED,
} from '../compare/index.js';
import { type CaseSlot, EncodingCases, liveWordCount, type Schedule, type WorkUnit } from '../generate/index.js';
import type { EncodingRecord, RecordPart } from '../report/index.js';
import { TargetFailure } from '../targets/index.js';
import { isRefused, PROBE_COUNT } from './probes.js';

export interface GeneratedOutcome
  extends Pick<EncodingRecord, 'goals' | 'hasFirstCases'>,
    Pick<RecordPart, 'coverage'> {
  /** For each case a hash of it and of all before it, if these are the encoding's first and some of them differed. */
  readonly caseHashes?: readonly number[];
}

/** In a run of no more encodings than this, each gets all its cases whatever the target says to the first. */
const FEW_ENCODINGS = 50;

function hashOfCase(hash: number, { opcode, input, memory }: CaseSlot): number {
  let mixed = mixWord(mixWord(hash, opcode), input.configuration.vl);
  for (const register of input.written) {
    const first = register.byteOffset >> 2;
    for (const word of input.words.subarray(first, first + liveWordCount(input, register)))
      mixed = mixWord(mixed, word);
  }
  for (const { bytes } of memory) mixed = bytes.reduce(mixWord, mixed);
  return mixed;
}

/** A processor that was built without an instruction calls it undefined, and so does a faulty one. */
export function mayBeLacked({ target }: Judge, { actual }: DifferingCase): boolean {
  return target.isProcessor === true && actual.status === 'undefined';
}

export class GeneratedCases {
  private readonly surveyor = new CoverageSurveyor();
  private fullRunner: CaseRunner | undefined;
  /** Kept for the encoding's next unit. */
  private latest: { readonly encoding: number; readonly cases: EncodingCases } | undefined;

  constructor(
    private readonly spec: Spec,
    private readonly schedule: Schedule,
    private readonly slot: CaseSlot,
    private readonly judge: Judge,
  ) {}

  async compare(unit: WorkUnit, comparison: Comparison): Promise<GeneratedOutcome> {
    const { spec, schedule, slot } = this;
    const encoding = schedule.encodings[unit.encoding]!;
    if (this.latest?.encoding !== unit.encoding) {
      this.latest = undefined;
      if (schedule.encodings.length > FEW_ENCODINGS && (await this.isSkipped(unit, comparison))) return {};
      this.latest = { encoding: unit.encoding, cases: new EncodingCases(slot, schedule, encoding) };
    }
    const { cases } = this.latest;
    const count = cases.countIn(unit);
    const place = (index: number): boolean => cases.place(unit.first + index);
    await comparison.comparePlaced(slot, count, place);

    const { tally, compared, differing, hasGivenUp } = comparison;
    if (this.isLacked(comparison, place)) comparison.discount(LACKED);
    // What agrees beside masked results, such as a write to the zero register, shows nothing.
    if (tally.telling === 0 && tally.skipped[MASKED]) comparison.discount(MASKED);
    if (tally.compared === 0) return {};

    const indexes = compared.map((index) => unit.first + index).sort((a, b) => a - b);
    const { goals, reached } = cases.account(unit, indexes);
    const hasFirstCases = unit.first === 0 && !hasGivenUp;
    const caseHashes: number[] = [];
    for (let index = 0; hasFirstCases && differing.length > 0 && index < count; index++)
      caseHashes.push(place(index) ? hashOfCase(caseHashes.at(-1) ?? 1, slot) : 0);
    return {
      ...(goals && { goals }),
      ...(hasFirstCases && { hasFirstCases, caseHashes }),
      ...(reached.length > 0 && { coverage: this.surveyor.partFor(spec, encoding, new Set(reached)) }),
    };
  }

  /** If the target refuses every probe, the unit's cases are counted as skipped. */
  private async isSkipped(unit: WorkUnit, comparison: Comparison): Promise<boolean> {
    const { slot, schedule, judge } = this;
    try {
      if (!(await isRefused(judge, slot, schedule, schedule.encodings[unit.encoding]!))) return false;
      addCount(comparison.tally.skipped, UNSUPPORTED, schedule.cases === undefined ? PROBE_COUNT : unit.count);
    } catch (error) {
      if (!(error instanceof TargetFailure)) throw error;
      comparison.failure = error;
    }
    return true;
  }

  /** Whether a processor ran none of the cases because it was built without the instruction. */
  private isLacked({ tally, differing, compared }: Comparison, place: (index: number) => boolean): boolean {
    const { spec, schedule, slot, judge } = this;
    if (!judge.target.isProcessor || tally.ran > 0) return false;
    if (differing.length > 0) return differing.every((each) => mayBeLacked(judge, each));
    // The specification has the same features, so it may agree only because it lacks the instruction too.
    this.fullRunner ??= new CaseRunner(spec, { ...schedule.machineOptions, without: [] });
    return compared.some((index) => {
      const request = place(index) && slot.request();
      return (
        judge.runner.answer(request).status === 'undefined' && this.fullRunner!.answer(request).status !== 'undefined'
      );
    });
  }
}
