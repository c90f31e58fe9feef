/**
 * The compiler's intermediate form: a graph of the host's 64-bit words and 128-bit vectors.
 */

export {
  displacement,
  type Effects,
  fetch,
  type MemoryAccess,
  MODE_REGISTERS,
  modeKeyOf,
  nearBase,
  type RegisterUpdate,
} from './effects.js';
export { Floats, type HostResult, INEXACT_BIT, type RoundingDirection } from './floats.js';
export { Graph } from './graph.js';
export {
  addLimbs,
  equalLimbs,
  type Limbs,
  lessThan,
  listOf,
  multiplySigned,
  shiftLimbs,
  subtractLimbs,
  windowAt,
} from './limbs.js';
export { packed, type WordPiece } from './pieces.js';
export { isExtract, isFetch, isLoad, type Op, reachable, VECTOR_BITS, type Word } from './word.js';
