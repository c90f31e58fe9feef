/**
 * Compiles the hot regions of a whole program, with their loops, branches and calls, to WebAssembly functions that
 * work straight on the program's memory.
 */

export { RegionEngine, type Stepper } from './engine.js';
export { EXECUTE, FlatMemory, GUARDED, MAPPED, type Pager, READ, TAGGED, WRITE } from './flat-memory.js';
export { MAX_ADDRESS, PAGE_BYTES, WASM_PAGE_BYTES } from './layout.js';
