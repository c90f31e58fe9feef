import { inputError } from '../../../grammar/index.js';
import type { CaseRequest } from '../../cases/index.js';
import { Random } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import { addCount, breathe, type Comparison, type Judge } from '../compare/index.js';
import type { CaseSlot, Schedule, WorkUnit } from '../generate/index.js';
import { type TargetDescription, TargetFailure } from '../targets/index.js';
import { ChainMaker } from './chain.js';
import { InputMaker } from './inputs.js';
import { outcomesOf } from './outcomes.js';
import { findPartners } from './partners.js';
import { shorten } from './shorten.js';
import { learnStep, runnableOpcode, type Step } from './step.js';

export interface SequenceUnit extends WorkUnit {
  readonly isSequences: true;
}

interface SequenceCases {
  /** Those that end with an instruction of the unit's encoding. Any that differs has the fewest instructions that do. */
  readonly requests: readonly CaseRequest[];
  readonly strays: readonly Stray[];
}

/** A differing case that ends with another encoding's instruction, once it has been shortened. */
export interface Stray {
  readonly encoding: number;
  /** Places it after that encoding's own cases, and among other strays, however the run is divided. */
  readonly first: number;
  readonly requests: readonly [CaseRequest];
}

const DEFAULT_TOTAL = 50_000;
const [FEWEST_BY_DEFAULT, MOST_BY_DEFAULT] = [32, 1024];
const UNIT_SIZE = 256;
/** Learning what an opcode uses is slow, so it ends several sequences. */
const SEQUENCES_PER_OPCODE = 8;
const CHAIN_ATTEMPTS = 8;
const MOST_STRAYS = 4;

const NO_SEQUENCE = 'no sequence could be made that runs it';
const STRAYED = 'an earlier instruction went wrong, and is reported under its own encoding';

export function requireSequences({ sequences }: TargetDescription): void {
  if (sequences) return;
  throw inputError(
    '--sequences needs a target that runs them, and this one does not say that it does. A program must answer ' +
      '"sequences":true when asked to describe itself, as asl-exec.h does, and a module must export execute or ' +
      'executeBlock; see docs/sequences.md',
  );
}

/** `cases` is the number of sequences that end with each encoding. */
export function sequenceUnits({ encodings }: Schedule, cases?: number): SequenceUnit[] {
  const share = Math.floor(DEFAULT_TOTAL / encodings.length);
  const each = cases ?? Math.max(FEWEST_BY_DEFAULT, Math.min(MOST_BY_DEFAULT, share));
  const firsts = Array.from({ length: Math.ceil(each / UNIT_SIZE) }, (_, part) => part * UNIT_SIZE);
  return [...encodings.keys()].flatMap((encoding) =>
    firsts.map((first) => ({ encoding, first, count: Math.min(UNIT_SIZE, each - first), isSequences: true as const })),
  );
}

/** Makes sequences for one target. Those of a unit do not depend on which other units were made before. */
export class Sequences {
  private readonly random = new Random(0);
  private readonly inputs: InputMaker;
  private chains: ChainMaker | undefined;

  constructor(
    private readonly slot: CaseSlot,
    private readonly schedule: Schedule,
    private readonly judge: Judge,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.inputs = new InputMaker(slot, this.random);
  }

  async compare(unit: WorkUnit, comparison: Comparison): Promise<readonly Stray[]> {
    try {
      const { requests, strays } = await this.casesOf(unit);
      addCount(comparison.tally.skipped, NO_SEQUENCE, unit.count - requests.length - strays.length);
      addCount(comparison.tally.skipped, STRAYED, strays.length);
      await comparison.compareRequests(requests);
      return strays.slice(0, MOST_STRAYS);
    } catch (error) {
      if (!(error instanceof TargetFailure)) throw error;
      comparison.failure = error;
      return [];
    }
  }

  private async casesOf(unit: WorkUnit): Promise<SequenceCases> {
    const { slot, schedule, judge, signal } = this;
    this.chains ??= new ChainMaker(await findPartners(slot, schedule, judge, signal), this.random);
    const encoding = schedule.encodings[unit.encoding]!;
    const made = this.make(this.chains, encoding, unit);
    const outcomes = await outcomesOf(judge, made);
    const requests: CaseRequest[] = [];
    const strays: Stray[] = [];
    for (const [index, whole] of made.entries()) {
      await breathe();
      const request = outcomes[index] === 'different' && !signal?.aborted ? await shorten(judge, whole) : whole;
      const last = request === whole ? unit.encoding : this.lastEncodingOf(request);
      const first = (unit.encoding + 1) * 2 ** 32 + unit.first + index;
      // A changed register number can make an opcode another encoding's, which may not be selected.
      if (last === unit.encoding || last < 0) requests.push(request);
      else strays.push({ encoding: last, first, requests: [request] });
    }
    return { requests, strays };
  }

  private lastEncodingOf(request: CaseRequest): number {
    const { runner } = this.judge;
    runner.answer(request);
    return this.schedule.encodings.indexOf(runner.machine.lastEncoding!);
  }

  private make(chains: ChainMaker, encoding: Encoding, unit: WorkUnit): CaseRequest[] {
    const { slot, random } = this;
    random.reseed(this.schedule.seed, unit.encoding, unit.first);
    const requests: CaseRequest[] = [];
    for (let done = 0; done < unit.count; done += SEQUENCES_PER_OPCODE) {
      const opcode = runnableOpcode(slot, encoding, random);
      const last = opcode === undefined ? undefined : learnStep(slot, opcode);
      for (let count = Math.min(SEQUENCES_PER_OPCODE, unit.count - done); last && count > 0; count--) {
        const request = this.endingWith(chains, last);
        if (request) requests.push(request);
      }
    }
    return requests;
  }

  private endingWith(chains: ChainMaker, last: Step): CaseRequest | undefined {
    const { lengths } = this.schedule;
    for (let attempt = 0; attempt < CHAIN_ATTEMPTS; attempt++) {
      // Each length is half as likely as the one before. Work on ZA grows with the square of the length.
      const rank = Math.clz32(this.random.word()) >> Number(last.needsStreaming);
      const request = this.inputs.requestFor(chains.endingWith(last), lengths[Math.min(rank, lengths.length - 1)]!);
      if (request) return request;
    }
    return undefined;
  }
}
