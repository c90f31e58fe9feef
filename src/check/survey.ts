import type { Failure, Procedure, Routine } from './tree.js';

/** Everything that a procedure can reach through calls, whichever branches run. */
export interface Survey {
  readonly routines: ReadonlySet<Routine>;
  readonly failures: readonly Failure[];
}

/** `follows` can keep the survey out of some routines, which are then listed but not looked into. */
export function survey(root: Procedure, follows: (routine: Routine) => boolean = () => true): Survey {
  const routines = new Set<Routine>();
  const procedures = new Set([root]);
  for (const { callees, globals } of procedures) {
    for (const routine of callees) {
      routines.add(routine);
      if (follows(routine)) procedures.add(routine.body);
    }
    for (const { initializer } of globals) procedures.add(initializer);
  }
  return { routines, failures: [...new Set([...procedures].flatMap(({ failures }) => failures))] };
}
