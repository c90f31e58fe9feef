import { answerOf, type CaseAnswer, type CaseRequest, CaseRunner } from '../../cases/index.js';
import type { Spec } from '../../link/index.js';
import type { MachineOptions } from '../../machine/index.js';
import { REGISTERS_BY_NAME, type Register } from '../../runtime/index.js';
import type { CaseSlot } from '../generate/index.js';
import { type AnswerOptions, askOne, type Reply, type Target } from '../targets/index.js';
import { accessesIn } from './accesses.js';
import { RESULT, type Symptom, symptomsOf, UPPER_BITS } from './answers.js';
import { type LaneWidths, laneWidthIn, laneWidthsOf } from './explain.js';
import { hidesResults, IgnoredState, maskedBy, resultNamesOf } from './masks.js';
import * as reasons from './reasons.js';
import { canonicalName, hasLanes } from './values.js';

export type Verdict =
  | { readonly outcome: 'skipped'; readonly reason: string }
  | { readonly outcome: 'same'; readonly hasResults: boolean }
  | { readonly outcome: 'different'; readonly symptoms: readonly Symptom[] };

/** A case, the specification's answer, and the registers that it wrote whether or not they changed. */
export interface Expectation {
  readonly request: CaseRequest;
  readonly answer: CaseAnswer;
  readonly outputs: readonly Register[];
}

export interface Examination extends Expectation {
  readonly actual: Reply;
  readonly verdict: Verdict;
}

export interface JudgeOptions {
  /** State that is not compared, as `--ignore` names it. */
  readonly ignore?: readonly string[];
  /** Features that the target may or may not have. */
  readonly unjudged?: readonly string[];
  readonly takesSequences?: boolean;
}

const skipped = (reason: string): Verdict => ({ outcome: 'skipped', reason });

/** State that only a target that states its features is expected to keep. */
function isAdvanced(name: string): boolean {
  const role = REGISTERS_BY_NAME.get(name)?.role;
  return role === 'setting' || role === 'chosen' || name.startsWith('tags');
}

/** Decides, case by case, whether a target agrees with the specification. */
export class Judge {
  readonly runner: CaseRunner;
  readonly ignored: IgnoredState;
  private readonly unjudged: readonly string[];
  private readonly takesSequences: boolean;
  /** The specification without the unjudged features. */
  private lesserRunner: CaseRunner | undefined;
  private readonly laneWidths = new Map<string, LaneWidths>();
  private hasMetChosenValue = false;
  private readonly upperBitZeroers = new Map<string | undefined, boolean>();

  constructor(
    spec: Spec,
    private readonly machineOptions: MachineOptions,
    readonly target: Target,
    { ignore = [], unjudged = [], takesSequences = false }: JudgeOptions = {},
  ) {
    this.runner = new CaseRunner(spec, machineOptions);
    this.ignored = new IgnoredState(this.runner.machine, ignore);
    this.unjudged = unjudged;
    this.takesSequences = takesSequences;
  }

  /** Drops what was learned from earlier cases, so that no verdict depends on which tasks a job was given. */
  forget(): void {
    this.laneWidths.clear();
    this.upperBitZeroers.clear();
    this.hasMetChosenValue = false;
  }

  expect(request: CaseRequest): Expectation {
    const answer = this.runner.answer(request);
    const changed = request.then ? Object.keys(answer.changed ?? {}) : [];
    const earlier = changed.flatMap((name) => REGISTERS_BY_NAME.get(name) ?? []);
    return { request, answer, outputs: [...new Set([...this.runner.machine.state.written, ...earlier])] };
  }

  /** As `expect`, without reading the case back from its text. */
  expectPlaced(slot: CaseSlot): Expectation {
    const { machine, opcode } = slot;
    slot.copyTo(machine.state);
    const { answer } = answerOf(machine, () => machine.execute(opcode));
    return { request: slot.request(), answer, outputs: machine.state.written };
  }

  private static flawOf({ status, message, unpredictable }: CaseAnswer): string | undefined {
    if (unpredictable) return reasons.UNPREDICTABLE;
    if (status === 'unsupported') return reasons.NO_ENCODING;
    return status === 'error' ? `${reasons.PSEUDOCODE_FAILED}: ${message?.split('\n')[0]}` : undefined;
  }

  /** Why the case is not to be sent to the target, if it is not. */
  obstacle({ request, answer }: Expectation): string | undefined {
    if (request.then?.length && !this.takesSequences) return reasons.NO_SEQUENCES;
    const isTooNew = this.unjudged.length > 0 && Object.keys(request.state ?? {}).some(isAdvanced);
    return Judge.flawOf(answer) ?? (isTooNew ? reasons.UNSTATED : undefined);
  }

  /** For a case that has no obstacle. */
  decide(expectation: Expectation, actual: Reply): Verdict {
    const { request, answer: expected, outputs } = expectation;
    if (actual.status === 'unsupported') return skipped(reasons.UNSUPPORTED);
    if (actual.unpredictable) return skipped(reasons.UNPREDICTABLE);
    if (this.target.isProcessor && expected.status === 'trap' && actual.status === 'undefined')
      return { outcome: 'same', hasResults: false };
    const symptoms = actual.failure ? [{ kind: actual.failure, mismatches: [] }] : this.symptoms(expectation, actual);
    if (symptoms.length > 0) {
      const excuse = symptoms[0]!.kind !== UPPER_BITS && this.excuse(expectation, actual);
      return excuse ? skipped(excuse) : { outcome: 'different', symptoms };
    }
    // Such a case can agree by chance.
    if (this.hasMetChosenValue && this.readsChosenValue(request)) return skipped(reasons.CHOSEN);
    if (expected.status !== 'ok') return { outcome: 'same', hasResults: false };
    if (!actual.unknown && this.ignored.labels.length === 0) return { outcome: 'same', hasResults: true };
    const results = resultNamesOf(expected, outputs);
    if (hidesResults(request, expected, actual, results, this.ignored)) return skipped(reasons.MASKED);
    return { outcome: 'same', hasResults: results.length > 0 };
  }

  maskedBy({ answer }: Expectation, actual: Reply): string[] {
    return actual.unknown && actual.status === 'ok' ? maskedBy(this.runner.machine, answer, actual) : [];
  }

  private symptoms({ request, answer: expected, outputs }: Expectation, actual: Reply): Symptom[] {
    const symptoms = symptomsOf(request, expected, actual, {
      isOutput: (name) => outputs.some((register) => register.name === name),
      zeroesUpperBits: (register) => this.zeroesUpperBits(request, expected, register),
      ignoredBits: (name) => (this.unjudged.length > 0 && isAdvanced(name) ? -1n : this.ignored.bitsOf(name)),
    });
    // Implementations have separate code for each lane size, so each is a kind of difference of its own.
    const [first] = symptoms;
    const width =
      first?.kind === RESULT &&
      hasLanes(first.mismatches[0]!.name) &&
      laneWidthIn(this.laneWidthsOf(request), first.mismatches[0]!.name);
    return width ? symptoms.with(0, { ...first, kind: `${RESULT} in ${width}-bit lanes` }) : symptoms;
  }

  laneWidthsOf(request: CaseRequest): LaneWidths {
    const key = [request.opcode, request.then, request.state?.svcr].join();
    if (!this.laneWidths.has(key)) this.laneWidths.set(key, laneWidthsOf(this.runner, request));
    return this.laneWidths.get(key)!;
  }

  /** Watching is slow, and one opcode speaks for its encoding. */
  private zeroesUpperBits(request: CaseRequest, { encoding }: CaseAnswer, register: Register): boolean {
    const observe = (): boolean => (accessesIn(this.runner, request).written.get(register) ?? 0) <= 128;
    if (request.then) return observe();
    if (!this.upperBitZeroers.has(encoding)) this.upperBitZeroers.set(encoding, observe());
    return this.upperBitZeroers.get(encoding)!;
  }

  /** Why a disagreement is no fault of the target's, if it is not. */
  private excuse({ request, answer }: Expectation, actual: Reply): string | undefined {
    const isAnotherModel = actual.status === 'error' && !actual.failure && /not modelled/.test(actual.message ?? '');
    if (isAnotherModel) return reasons.UNSUPPORTED;
    if (this.unjudged.length > 0) {
      const without = [...(this.machineOptions.without ?? []), ...this.unjudged];
      this.lesserRunner ??= new CaseRunner(this.runner.machine.spec, { ...this.machineOptions, without });
      const lesser = this.lesserRunner.answer(request);
      if (symptomsOf(request, answer, lesser, { isOutput: () => true }).length > 0) return reasons.UNSTATED;
      // Ignoring the top byte of an address came into the model together with tags.
      if (accessesIn(this.runner, request).hasTaggedAddress) return reasons.UNSTATED;
    }
    return !actual.failure && this.readsChosenValue(request) ? reasons.CHOSEN : undefined;
  }

  /** Such as a key, or the size of a cache line, that the case does not give. */
  private readsChosenValue(request: CaseRequest): boolean {
    const given = Object.keys(request.state ?? {}).map(canonicalName);
    const { read } = accessesIn(this.runner, request);
    const isRead = [...read].some(({ role, name }) => role === 'chosen' && !given.includes(name));
    this.hasMetChosenValue ||= isRead;
    return isRead;
  }

  /** Runs one case on both sides. Undefined if it is not one to send. */
  async examine(request: CaseRequest, options?: AnswerOptions): Promise<Examination | undefined> {
    const expectation = this.expect(request);
    if (this.obstacle(expectation)) return undefined;
    const actual = await askOne(this.target, request, options);
    return { ...expectation, actual, verdict: this.decide(expectation, actual) };
  }
}
