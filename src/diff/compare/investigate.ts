// Shrinks a differing case, and explains it.

import { disassemble } from '../../asm/index.js';
import type { CaseAnswer, CaseRequest } from '../../cases/index.js';
import { TargetFailure } from '../targets/index.js';
import type { DifferingCase } from './comparison.js';
import { type Diagnosis, diagnose } from './diagnose.js';
import { type Explanation, explain, laneWidthIn } from './explain.js';
import type { Finding } from './findings.js';
import type { Judge } from './judge.js';
import { shrink } from './shrink.js';
import { hasLanes } from './values.js';

/** The smallest case that could be found for a kind of difference. */
export interface Example {
  /** The case's instruction as assembly text, where the page's syntax gives one. */
  readonly asm?: string;
  readonly case: CaseRequest;
  readonly expected: CaseAnswer;
  /** After a crash or a hang its status is `error`, and its message says what happened. */
  readonly actual: CaseAnswer;
  /** The registers and bytes that differ. */
  readonly wrong: readonly string[];
  readonly explanation: Explanation;
  readonly diagnosis: Diagnosis;
}

export interface Investigation {
  readonly example: Example;
  /** Every kind of difference that the example shows. */
  readonly kinds: readonly string[];
  /** False if the case agreed when it was run again. */
  readonly isRepeatable: boolean;
}

type UnindexedCase = Omit<DifferingCase, 'index'>;

/** How many smaller cases that still fail may be tried, where each costs a restart or a wait. */
const MOST_FAILURES: Readonly<Record<string, number>> = { crash: 40, hang: 12 };

function describe(judge: Judge, kind: string, sighting: UnindexedCase, isRepeatable: boolean): Investigation {
  const { request, answer: expected, symptoms } = sighting;
  const { failure: _, ...actual } = sighting.actual;
  const symptom = symptoms.find((each) => each.kind === kind)!;
  const observation = explain(judge.runner, request, symptom.mismatches[0]);
  const { machine } = judge.runner;
  const texts = [request.opcode, ...(request.then ?? [])].map((opcode) => disassemble(machine.spec, Number(opcode)));
  const example = {
    asm: texts.includes(undefined) ? undefined : texts.join('; '),
    case: request,
    expected,
    actual,
    wrong: [...new Set([symptom, ...symptoms].flatMap(({ mismatches }) => mismatches.map(({ name }) => name)))],
    explanation: observation.explanation,
    diagnosis: diagnose(machine, { request, expected, actual, symptom }, observation),
  };
  return { example, kinds: symptoms.map((each) => each.kind), isRepeatable };
}

/** Gives the best that it has when the signal comes, or the target can no longer be used. */
export async function investigate(
  judge: Judge,
  { kind, isSecondary, isUnlikeKnown, known }: Finding,
  first: UnindexedCase,
  signal?: AbortSignal,
): Promise<Investigation> {
  // Where it leads among the symptoms, it must not slip behind another.
  const mayTrail = isSecondary || known !== undefined || first.symptoms[0]!.kind !== kind;
  let failuresLeft = MOST_FAILURES[kind] ?? Number.POSITIVE_INFINITY;
  let isLost = false;
  const isOver = (): boolean => isLost || signal?.aborted === true;
  async function retry(request: CaseRequest, isHasty: boolean): Promise<UnindexedCase | undefined> {
    const outcome = await judge.examine(request, { isHasty }).catch((error: unknown) => {
      if (!(error instanceof TargetFailure)) throw error;
      isLost = true;
    });
    if (outcome?.actual.failure) failuresLeft = Math.min(failuresLeft, MOST_FAILURES[outcome.actual.failure]!) - 1;
    if (outcome?.verdict.outcome !== 'different') return undefined;
    const { symptoms } = outcome.verdict;
    const position = symptoms.findIndex((each) => each.kind === kind);
    return position === 0 || (position > 0 && mayTrail) ? { ...outcome, symptoms } : undefined;
  }

  const isHang = kind === 'hang';
  if (isOver()) return describe(judge, kind, first, true);
  if (!(await retry(first.request, isHang))) return describe(judge, kind, first, isOver());
  // Shrinking could end on the accepted fault, which is of the same kind.
  if (isUnlikeKnown) return describe(judge, kind, first, true);

  let best = first;
  const laneWidths = judge.laneWidthsOf(first.request);
  await shrink(first.request, {
    laneWidthOf: (name) => laneWidthIn(laneWidths, name) ?? (hasLanes(name) ? 32 : 64),
    isOver: () => isOver() || failuresLeft <= 0,
    async stillFails(candidate) {
      const smaller = await retry(candidate, isHang);
      best = smaller ?? best;
      return smaller !== undefined;
    },
  });
  // The hasty trials may have taken slowness for a hang.
  if (isHang && best !== first) best = (!isOver() && (await retry(best.request, false))) || first;
  return describe(judge, kind, best, true);
}
