import type { Library, Routine } from '../check/index.js';
import type { Program, Spec } from '../link/index.js';
import { Bits, type Configuration, type Value } from '../runtime/index.js';
import { type Pair, SHIFT_COUNTS } from './candidates.js';
import { describeUse, Judge } from './judge.js';
import { Substitution } from './substitute.js';

interface StandIns {
  readonly judge: Judge;
  readonly substitution: Substitution;
}

const byLibrary = new WeakMap<Library, StandIns>();

function standInsOf(spec: Spec): StandIns {
  if (!byLibrary.has(spec.library)) {
    const judge = new Judge(spec);
    byLibrary.set(spec.library, { judge, substitution: new Substitution(spec, judge) });
  }
  return byLibrary.get(spec.library)!;
}

export const judgeOf = (spec: Spec): Judge => standInsOf(spec).judge;

/** Undefined unless the routine runs some of Arm's text, and the bundled library has the like. */
export function counterpartOf(spec: Spec, routine: Routine): Pair | undefined {
  return spec.usesArmLibrary ? judgeOf(spec).pairOf(routine) : undefined;
}

/** Whether ours stands in for one of the `SHIFTS`, in a call with these arguments. */
export function shiftStandsIn(spec: Spec, pair: Pair, args: readonly Value[], configuration: Configuration): boolean {
  const [vector, count, ...widths] = args;
  if (!(vector instanceof Bits) || typeof count !== 'number' || count < 0 || count >= 2 ** SHIFT_COUNTS.width)
    return false;
  const settings = [vector.width, 0, ...widths];
  return !('refusal' in judgeOf(spec).verdictOn({ pair, settings, controls: new Map(), configuration }));
}

/** The program for the compiler. Compiling it asks for the verdicts that it needs, which may take some tenths of a second. */
export function withStandIns(spec: Spec, program: Program): Program {
  return spec.usesArmLibrary ? standInsOf(spec).substitution.apply(program) : program;
}

/** Tells `note` of each use that is refused a stand-in during `work`, as that is why a program is slow. */
export function notingRefusals<Result>(spec: Spec, note: (text: string) => void, work: () => Result): Result {
  if (!spec.usesArmLibrary) return work();
  const judge = judgeOf(spec);
  const told = new Set<string>();
  judge.onRefusal = (use, reason): void => {
    const call = describeUse(use);
    if (!told.has(call)) note(`${call} has no stand-in, so Arm's text runs, which may be slow: ${reason}`);
    told.add(call);
  };
  try {
    return work();
  } finally {
    judge.onRefusal = undefined;
  }
}
