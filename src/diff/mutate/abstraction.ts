import { type Routine, survey } from '../../check/index.js';
import { canClose, everyStep, isTranslated, type Meaning, type Term } from '../../symbolic/index.js';

// What a proof of equivalence leaves out. A mutant changes only the page, so any call may be left closed.

/** It is found from the original, and then holds for both programs. */
export interface Abstraction {
  /** The routines that have an inexpressible path, or need too much of the opcode fixed. */
  readonly closed: ReadonlySet<Routine>;
  /** Where the original is CONSTRAINED UNPREDICTABLE, with the number of endings that come before each condition. */
  readonly excused: ReadonlyMap<Term, number>;
}

export const NO_ABSTRACTION: Abstraction = { closed: new Set(), excused: new Map() };

/** A function that reaches this many others, as those of floating point do, is large. */
const FEWEST_CALLEES = 24;

const largeFunctions = new WeakMap<Routine, boolean>();

export function isLargeFunction(routine: Routine): boolean {
  if (!largeFunctions.has(routine)) {
    const reached = [...survey(routine.body).routines];
    // An access to memory takes many arguments that do not matter, which shows only inside it.
    const usesMemory = reached.some(({ primitive, name }) => primitive && name.endsWith('Memory'));
    const computes = routine.form === 'function' && routine.result !== undefined && routine.parameters.length > 0;
    largeFunctions.set(routine, computes && !usesMemory && reached.length >= FEWEST_CALLEES);
  }
  return largeFunctions.get(routine)!;
}

/** The translation takes memory to be readable, which a case need not make it. */
export const isClosedPrimitive = (routine: Routine): boolean => routine.name === '_Readable' || !isTranslated(routine);

/** The innermost of the calls that can be closed. */
export const closableIn = (calls: readonly Routine[]): Routine | undefined =>
  calls.findLast((routine) => !routine.primitive && canClose(routine));

/** The routines to close, so that fewer of its paths are inexpressible. */
export function troublesIn({ steps }: Meaning): Routine[] {
  return everyStep(steps).flatMap((step) => {
    if (step.kind !== 'end' || step.outcome.kind !== 'inexpressible') return [];
    return closableIn(step.calls) ?? [];
  });
}

export function excusedIn({ steps }: Meaning): Map<Term, number> {
  const endings = everyStep(steps).filter((step) => step.kind === 'end');
  const excused = endings.flatMap((step, count): [Term, number][] =>
    step.outcome.kind === 'unpredictable' && steps.includes(step) ? [[step.condition, count]] : [],
  );
  return new Map(excused.reverse());
}
