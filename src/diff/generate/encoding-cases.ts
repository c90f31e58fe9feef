import { type Findings, type GoalTally, searchEncoding, tallyGoals } from '../../goals/index.js';
import type { Encoding } from '../../spec/index.js';
import type { CaseSlot } from './case-slot.js';
import { Generator } from './generator.js';
import type { Schedule, WorkUnit } from './schedule.js';

/** What the compared cases of an encoding achieved. */
export interface Account {
  /** Only an encoding's first unit has goals. */
  readonly goals: GoalTally | undefined;
  /** The statements and branches that ran, by their coverage keys. */
  readonly reached: string[];
}

/**
 * The cases of one encoding: those that its search found, and after them as many random ones as are asked for. Each
 * depends only on the seed, the vector lengths, the processor's features, the encoding and its own index.
 */
export class EncodingCases {
  private readonly generator: Generator;
  private readonly findings: Findings;
  readonly count: number;

  constructor(slot: CaseSlot, schedule: Schedule, encoding: Encoding) {
    this.generator = new Generator(slot, encoding, schedule.seed, schedule.lengths);
    this.findings = searchEncoding(slot.searchContext, schedule, encoding);
    // Where the search found no opcode, one case is left to say so.
    this.count = schedule.cases ?? Math.max(1, this.findings.cases.length);
  }

  /** How many cases there are in the unit, from its first. */
  countIn({ first, count }: WorkUnit): number {
    return Math.min(count, this.count - first);
  }

  /** Puts a case in the slot. False if no opcode could be found for it. */
  place(index: number): boolean {
    const found = this.findings.cases[index];
    if (found) this.generator.filler.place(found.recipe, index);
    return found !== undefined || this.generator.generate(index) !== undefined;
  }

  /** `compared` holds the indexes of the unit's cases that were compared. */
  account({ first }: WorkUnit, compared: Iterable<number>): Account {
    const { findings } = this;
    if (first > 0) return { goals: undefined, reached: [] };
    const indexes = new Set(compared);
    const keys = new Set([...indexes].flatMap((index) => findings.cases[index]?.reached ?? []));
    return { goals: tallyGoals(findings, indexes), reached: [...keys].map((key) => findings.keys[key]!) };
  }
}
