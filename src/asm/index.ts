/**
 * Assembly text to opcode and back, from the syntax that the pages give.
 */

export { operandArrangements, operandViews } from './arrangements.js';
export { assemble, encode, encodeBeyondPages, lookUp } from './assemble.js';
export { disassemble } from './disassemble.js';
export {
  CHARACTER,
  characterCode,
  constant,
  ESCAPES,
  type Expression,
  evaluate,
  NAME,
  parseExpression,
  parseLiteral,
  STRING,
  squeeze,
  type Term,
  termsOf,
  unquoted,
  type Value,
} from './expression.js';
export { syntaxOf } from './forms.js';
export { type Instruction, isAssemblyText, opcodeOf, parseInstructions, parseOpcode } from './instruction-arguments.js';
export { immediateText, offsetText, piecesOf, type Slot } from './operands.js';
export { CODE_PADDING, literalSize } from './rewritings.js';
