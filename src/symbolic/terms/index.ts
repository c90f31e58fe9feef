/**
 * Terms, which are integers computed from an instruction's inputs, with their ranges and their identities.
 */

export { NormalForm } from './normal-form.js';
export { ceilDivide, exactLog2, floorDivide, greatest, least, trailingZeros, twoTo } from './numbers.js';
export {
  between,
  largestMagnitude,
  limitByTruth,
  limitOperands,
  type RangeLimiter,
  rangeOf,
  rangeOfOperation,
  unsigned,
} from './ranges.js';
export { mixHash, SharedNodes } from './shared-nodes.js';
export { cancelled } from './sums.js';
export {
  BaseTerm,
  compute,
  LONGEST_SHIFT,
  type Operation,
  type Operator,
  type PureOperator,
  type Range,
  shifted,
  type TermBuilder,
} from './term.js';
export { type Term, Terms, termsUnder } from './terms.js';
