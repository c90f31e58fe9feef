/**
 * Runs the checked tree once on symbolic values, on all of its paths together, to give an instruction's meaning.
 */

export type { Client, OpenCall } from './client.js';
export { canClose, termsOf } from './closed-calls.js';
export { MODE_BITS, modeOf } from './effects.js';
export {
  type Closure,
  everyStep,
  type Meaning,
  type Outcome,
  type RegisterName,
  type RegisterWrite,
  type Step,
  type StepOf,
} from './meaning.js';
export { isTranslated } from './primitives.js';
export { carriedUnder } from './rolled-loops.js';
export { type Translatable, translate } from './translate.js';
export { NeedsOpcodeBits } from './translator.js';
