/**
 * What ASL computes with: integers, bit vectors and reals, the primitive operations on them,
 * and the processor's registers and memory.
 */

export { Bits, checkedWidth, ones, sliceOfInteger, widthMismatch } from './bits.js';
export { Ending, Fault, located, Trap, type TrapCause, trapCauseOf, Unwind } from './fault.js';
export { digestOf, hashDigits, mixText, mixWord } from './hash.js';
export {
  add,
  bitLength,
  compare,
  describeInt,
  type Int,
  isLarge,
  metered,
  multiply,
  negate,
  shiftLeft,
  squareRootFloor,
  subtract,
  toBigInt,
  toInt,
} from './integer.js';
export { budget, charge, DEFAULT_MAX_STEPS, MAX_ARRAY_LENGTH, MAX_CALL_DEPTH, withBudget } from './limits.js';
export {
  bytesToHex,
  hexToBytes,
  isHexBytes,
  littleEndianBytes,
  littleEndianValue,
  Memory,
  type MemoryRange,
  untagged,
  untaggedHigh,
  wordToHex,
} from './memory.js';
export { type BinaryOperation, findBinaryOperation, findUnaryOperation, type UnaryOperation } from './operations.js';
export { PRIMITIVES, type Primitive, PURE_PRIMITIVES } from './primitives.js';
export { Random } from './random.js';
export { Real } from './real.js';
export {
  BANKS,
  FPCR,
  FPSR,
  NZCV,
  PC,
  QC,
  REGISTER_FILE_BYTES,
  REGISTERS,
  REGISTERS_BY_NAME,
  type Register,
  STREAMING_WITH_ZA,
  SVCR,
  VECTOR_LENGTHS,
} from './registers.js';
export { type Configuration, State } from './state.js';
export { allocateWasmMemory, LAYOUT, STATE_BYTES, STATE_PAGES } from './state-layout.js';
export { formatTags, parseTagRange, TAG_GRANULE, type TagRange, Tags } from './tags.js';
export { Aggregate, areEqual, type Tuple, type Value } from './value.js';
