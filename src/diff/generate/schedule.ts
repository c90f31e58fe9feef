import { inputError } from '../../../grammar/index.js';
import type { GoalCache } from '../../goals/index.js';
import type { Spec } from '../../link/index.js';
import { checkedLengths, findAllEncodings, type MachineOptions } from '../../machine/index.js';
import { VECTOR_LENGTHS } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';

export interface CaseOptions extends Omit<MachineOptions, 'vl' | 'svl'> {
  /** Globs on instruction names, encoding names and mnemonics; everything loaded by default. */
  readonly patterns?: readonly string[];
  readonly seed?: number;
  /** For each encoding; by default, those that its goals need and some random ones. */
  readonly cases?: number;
  /** The vector lengths to use; all five by default. */
  readonly vl?: readonly number[];
  /** This run is part `index`, counted from 1, of `count`. */
  readonly shard?: { readonly index: number; readonly count: number };
  readonly goalCache?: GoalCache;
}

/** A run of one encoding's cases: what a shard or a job takes at a time. */
export interface WorkUnit {
  /** An index into the schedule's encodings. */
  readonly encoding: number;
  readonly first: number;
  /** At most: how many cases an encoding needs is known only once its goals have been searched for. */
  readonly count: number;
}

/** More than any search finds, so that an encoding's first unit has all its aimed cases. */
const UNIT_SIZE = 4096;

/** Which cases a run is made of. */
export class Schedule {
  readonly encodings: readonly Encoding[];
  readonly seed: number;
  /** Undefined where each encoding gets what it needs. */
  readonly cases: number | undefined;
  readonly lengths: readonly number[];
  readonly machineOptions: MachineOptions;
  readonly shard: NonNullable<CaseOptions['shard']>;
  readonly goalCache: GoalCache | undefined;

  constructor(spec: Spec, options: CaseOptions) {
    const {
      patterns = [],
      seed = 1,
      cases,
      vl = VECTOR_LENGTHS,
      shard = { index: 1, count: 1 },
      goalCache,
      ...rest
    } = options;
    this.encodings = findAllEncodings(spec.catalog, patterns);
    if (this.encodings.length === 0) throw inputError('no instruction is loaded');
    if (!(shard.index >= 1 && shard.index <= shard.count))
      throw inputError(`there is no shard ${shard.index} of ${shard.count}`);
    this.cases = cases;
    this.lengths = [...new Set(vl.map((length) => checkedLengths({ vl: length }).vl))].sort((a, b) => a - b);
    this.seed = seed;
    this.shard = shard;
    this.goalCache = goalCache;
    this.machineOptions = rest;
  }

  private get unitsEach(): number {
    return Math.ceil((this.cases ?? UNIT_SIZE) / UNIT_SIZE);
  }

  /** This shard's units, in order. */
  *units(): Generator<WorkUnit> {
    const { shard, unitsEach, cases = UNIT_SIZE } = this;
    for (let number = shard.index - 1; number < this.encodings.length * unitsEach; number += shard.count) {
      const first = (number % unitsEach) * UNIT_SIZE;
      yield { encoding: Math.floor(number / unitsEach), first, count: Math.min(UNIT_SIZE, cases - first) };
    }
  }

  get unitCount(): number {
    const { index, count } = this.shard;
    return Math.ceil((this.encodings.length * this.unitsEach - (index - 1)) / count);
  }
}
