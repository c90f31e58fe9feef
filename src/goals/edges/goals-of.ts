import type { TraceEvent } from '../trace/index.js';
import type { Goal } from './goal.js';
import {
  ALIGNED_GOALS,
  CROSSING_GOALS,
  comparisonGoals,
  countGoals,
  DIVISION_GOALS,
  decidingGoals,
  indexGoals,
  narrowingGoals,
  OVERLAP_GOALS,
  SUM_GOALS,
  shiftGoals,
  TEST_GOALS,
  withEachFlag,
} from './operations.js';
import { discardGoals } from './rounding.js';
import { predicateGoals } from './selections.js';
import { laneGoals, OPERAND_GOALS } from './values.js';

export { type FieldExtent, fieldGoals } from './selections.js';
export { floatClassGoals } from './values.js';

const laneGoalsByShape = new Map<string, Goal[]>();

/** The goals of an operation, given any one execution of it. Those of fields and of summaries need more than an event. */
export function goalsOf(event: TraceEvent, isInSummary: boolean): readonly Goal[] {
  switch (event.kind) {
    case 'test':
      return TEST_GOALS;
    case 'comparison':
    case 'equality':
      return withEachFlag(comparisonGoals(event), event);
    case 'conjunction':
      return decidingGoals(0n);
    case 'disjunction':
      return decidingGoals(1n);
    case 'sum':
      return SUM_GOALS;
    case 'narrowing':
      return withEachFlag(narrowingGoals(event), event);
    case 'discard':
      return discardGoals(event, isInSummary);
    case 'shift':
      // A summarised function shifts by differences of exponents, whose edges are those of its comparisons.
      return isInSummary ? [] : shiftGoals(event);
    case 'division':
      return DIVISION_GOALS;
    case 'count':
      return countGoals(event);
    case 'index':
    case 'table':
      return indexGoals(event);
    case 'overlap':
      return OVERLAP_GOALS;
    case 'access':
      return event.terms.length > 1 ? ALIGNED_GOALS : [...CROSSING_GOALS, ...ALIGNED_GOALS];
    case 'lanes': {
      const shape = `${event.terms.map(({ width }) => width)} ${event.details.formats} ${!event.details.isMoved}`;
      if (!laneGoalsByShape.has(shape)) laneGoalsByShape.set(shape, laneGoals(event));
      return laneGoalsByShape.get(shape)!;
    }
    case 'operands':
      return OPERAND_GOALS;
    case 'predicates':
      return predicateGoals(event);
    default:
      return [];
  }
}
