/**
 * Finds the edges of an encoding's pseudocode, and inputs that lie on them, by concolic execution. trace/ runs the ASL
 * on concrete inputs while it records terms for the values, with their taint, and the path condition. edges/ says what
 * should be tried at each operation, and terms/ solves the constraints. `searchEncoding` drives these.
 *
 * - An *event* is one execution of an operation that has edges, such as a comparison. Its *site* is its place in the
 *   pseudocode together with the calls that led there, and so is the same for every lane.
 * - A *goal* is something that should hold at an event in at least one case, such as "left side one above".
 * - An *obligation* is a goal at one site, with how it has fared. A *scope* holds a set of them, each to be met once.
 * - A *parent* is a run from which cases are made by solving for some of its inputs. A *draft* gives a run's inputs.
 * - A *form* is the opcodes of an encoding that choose the same sizes and options. A *pass* pursues a scope on a form.
 * - A *summary* holds the inputs that meet the goals of one library function, which is searched once for all callers.
 * - A *recipe* is a case in brief: what matters is given, and the rest is left to chance.
 */

export { CODE_ADDRESS, DATA_ADDRESS } from './addresses.js';
export { SearchContext } from './context.js';
export { drawLength, firstRun, looseRecipe, randomRecipe } from './drawing.js';
export { type Findings, tallyGoals } from './findings.js';
export { deposit } from './forms.js';
export { randomOpcode } from './opcodes.js';
export { laneWidthOf, type Recipe } from './recipe.js';
export { Runner } from './runner.js';
export { searchEncoding } from './search.js';
export type { GoalCache, GoalTally, UnreachedGoal } from './tally.js';
export { coverageKey, hashOf } from './trace/index.js';
