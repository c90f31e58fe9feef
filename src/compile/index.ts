/**
 * The compiled engines: the interpreter's results, faster. ASL goes through specialise/ to a graph/, and through wasm/
 * to code, for one instruction or for the regions/ of a whole program.
 */

export { type Code, CompiledEngine } from './engine.js';
export {
  EXECUTE,
  FlatMemory,
  GUARDED,
  MAPPED,
  MAX_ADDRESS,
  PAGE_BYTES,
  type Pager,
  READ,
  RegionEngine,
  type Stepper,
  TAGGED,
  WASM_PAGE_BYTES,
  WRITE,
} from './regions/index.js';
export type { CodeStore, Compilable, Host } from './specialise/index.js';
export { hostFusesMultiplyAdd } from './wasm/index.js';
