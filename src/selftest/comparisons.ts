import { formatHex } from '../../grammar/index.js';
import { type CaseAnswer, type CaseRequest, CaseRunner } from '../cases/index.js';
import { type Routine, survey } from '../check/index.js';
import { compareAnswers, Schedule, VectorWriter } from '../diff/index.js';
import type { Spec } from '../link/index.js';
import type { Encoding } from '../spec/index.js';

/** A request with the answer that something else gave. */
export interface KnownCase extends CaseRequest {
  readonly page: string;
  readonly asm?: string | null;
  readonly expect: CaseAnswer;
}

export interface Disagreement {
  readonly page: string;
  readonly what: string;
  readonly case: CaseRequest;
}

export interface Agreement {
  readonly compared: number;
  readonly differing: number;
  readonly notCompared: number;
  /** The first for each page. */
  readonly disagreements: readonly Disagreement[];
}

/** Each of Arm's functions is tried through this many encodings, where there are so many. */
const ENCODINGS_EACH = 2;
const CASES_EACH = 100;
const MOST_ENCODINGS = 400;

function differenceOf({ expect, ...request }: KnownCase, answer: CaseAnswer): string | undefined {
  const symptom = compareAnswers(request, expect, answer, () => true);
  const [mismatch] = symptom?.mismatches ?? [];
  if (mismatch) return `${mismatch.name} is ${formatHex(mismatch.actual)}, not ${formatHex(mismatch.expected)}`;
  return symptom && [symptom.kind, answer.message?.split('\n')[0]].filter(Boolean).join(': ');
}

/** `isComparable` sees each answer just after the machine gave it. */
function compare(
  runner: CaseRunner,
  cases: Iterable<KnownCase>,
  isComparable: (answer: CaseAnswer) => boolean,
): Agreement {
  const disagreements = new Map<string, Disagreement>();
  let [compared, differing, notCompared] = [0, 0, 0];
  for (const known of cases) {
    const { page, asm, opcode, vl, svl, state } = known;
    const request = { opcode, vl, svl, state };
    const answer = runner.answer(request);
    if (!isComparable(answer)) {
      notCompared++;
      continue;
    }
    compared++;
    const difference = differenceOf(known, answer);
    if (difference === undefined) continue;
    differing++;
    if (!disagreements.has(page))
      disagreements.set(page, { page, what: `${asm ?? opcode}: ${difference}`, case: request });
  }
  return { compared, differing, notCompared, disagreements: [...disagreements.values()] };
}

/** A case of an instruction that the release lacks is not compared. */
export function compareWithRecord(spec: Spec, recorded: readonly KnownCase[]): Agreement {
  return compare(new CaseRunner(spec), recorded, ({ status }) => status !== 'unsupported');
}

export function armsRoutinesOf(spec: Spec, encoding: Encoding): Routine[] {
  const { routines } = survey(spec.program(encoding).procedure);
  return [...routines].filter((routine) => spec.library.unitOf(routine).role === 'shared');
}

/** A few of `encodings` that between them can reach all of Arm's functions that any can. */
export function coveringEncodings(spec: Spec, encodings: readonly Encoding[]): Encoding[] {
  const uses = new Map<Routine, number>();
  const chosen = new Set<Encoding>();
  const reach = encodings.map((encoding) => [encoding, armsRoutinesOf(spec, encoding)] as const);
  for (let wanted = 1; wanted <= ENCODINGS_EACH; wanted++) {
    // Pages that are far apart in the alphabet are less alike.
    for (const [encoding, routines] of reach.reverse()) {
      if (chosen.has(encoding) || routines.every((routine) => (uses.get(routine) ?? 0) >= wanted)) continue;
      chosen.add(encoding);
      for (const routine of routines) uses.set(routine, (uses.get(routine) ?? 0) + 1);
    }
  }
  return [...chosen].slice(0, MOST_ENCODINGS);
}

/** Runs diff's cases for `encodings` on both libraries. Arm's answers are held to the bundled one's. */
export function compareLibraries(spec: Spec, encodings: readonly Encoding[], onEncoding: () => void): Agreement {
  function* cases(): Generator<KnownCase> {
    if (encodings.length === 0) return;
    const own = spec.withOwnLibrary;
    const schedule = new Schedule(own, {
      patterns: encodings.map(({ name }) => name),
      cases: CASES_EACH,
      vl: [128, 256],
    });
    const writer = new VectorWriter(own, schedule);
    for (const unit of schedule.units()) {
      yield* writer
        .write(unit)
        .text.split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line) as KnownCase);
      onEncoding();
    }
  }
  let retreats = spec.retreatCount;
  return compare(new CaseRunner(spec), cases(), () => {
    // A case that had to run on the bundled library says nothing of Arm's.
    const ranOnArms = retreats === spec.retreatCount;
    retreats = spec.retreatCount;
    return ranOnArms;
  });
}
