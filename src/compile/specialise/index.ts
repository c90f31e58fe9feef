/**
 * Asks src/symbolic for the meaning of an encoding's opcodes, with its loops unrolled, and lowers that to words.
 */

export type { CodeStore, Host } from './host.js';
export type { Lowered } from './lowering.js';
export { type Compilable, specialise } from './specialise.js';
