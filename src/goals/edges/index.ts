/**
 * The goals of each kind of operation.
 */

export type { Goal, Tier } from './goal.js';
export { type FieldExtent, fieldGoals, floatClassGoals, goalsOf } from './goals-of.js';
