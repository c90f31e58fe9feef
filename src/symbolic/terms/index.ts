/**
 * Terms, which are integers computed from an instruction's inputs, with their ranges and their identities.
 */

export { ceilDivide, floorDivide, greatest, least, trailingZeros, twoTo } from './numbers.js';
export {
  between,
  isOperation,
  limitOperands,
  type RangeLimiter,
  rangeOf,
  rangeOfOperation,
  unsigned,
} from './ranges.js';
export { cancelled } from './sums.js';
export {
  BaseTerm,
  compute,
  LONGEST_SHIFT,
  type Operator,
  type PureOperator,
  type Range,
  shifted,
  type TermBuilder,
} from './term.js';
