/**
 * The terms of one run, which say how its values were computed from its inputs. They can be evaluated again for other
 * inputs, bounded along the run's path, and inverted to find inputs that meet a constraint.
 */

export { Assignment } from './assignment.js';
export { allows, type Constraint, constraint, type Decision, distanceTo } from './constraints.js';
export { randomBits } from './numbers.js';
export { PathRanges } from './path-ranges.js';
export { type Bias, type Problem, Solver } from './solver.js';
export {
  complement,
  constant,
  difference,
  InputSource,
  inputOf,
  inputsUnder,
  looseInput,
  maskOf,
  negation,
  opaque,
  operation,
  sliceOf,
  Taint,
  TracedTerm,
  ZERO,
} from './traced-term.js';
