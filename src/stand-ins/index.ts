/**
 * Lets compiled code call a function of the bundled library in place of one of Arm's, once the two have been shown to
 * agree. The interpreter always runs Arm's text. docs/stand-ins.md gives the rules.
 */

export { ourWidthsOf, type Pair, SHIFTS } from './candidates.js';
export type { Case } from './cases.js';
export { DifferenceSearch } from './differences.js';
export { bitsOperand, floatOperand, integerOperand, type Operand } from './operands.js';
export { reportStandIns, type StandInReport } from './report.js';
export { counterpartOf, notingRefusals, shiftStandsIn, withStandIns } from './stand-ins.js';
export type { Slot } from './trial.js';
