export { operandArrangements, operandViews } from './arrangements.js';
export { assemble, lookUp } from './assemble.js';
export { disassemble } from './disassemble.js';
export { syntaxOf } from './forms.js';
