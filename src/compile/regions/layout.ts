import { STATE_BYTES } from '../../runtime/index.js';

// Where things lie in the WebAssembly memory of a running program. It begins with the state.

export const PAGE_SHIFT = 12;
export const PAGE_BYTES = 2 ** PAGE_SHIFT;
export const WASM_PAGE_BYTES = 65536;

/** How many words of the state an instruction's flags may depend on, if working them out is to be put off. */
export const MAX_FLAG_OPERANDS = 3;
export const MAX_MODES = 8;
export const MAX_COUNTERS = 2 ** 17;
/** A table of entries has a 16-bit index of a function for each value of a pc's low bits. */
export const ENTRY_SLOTS = 2 ** 17;

/** A table of landings has, for each value of a pc's low bits, an address that a type of branch is known to be let reach. */
export const LANDING_SLOTS = 2 ** 15;
const BRANCH_TYPES = 4;

const LIMIT_TABLE_BYTES = 4 * 2 ** (32 - PAGE_SHIFT);
const counters = STATE_BYTES + 256;
const entryTables = counters + 8 * MAX_COUNTERS;
const landings = entryTables + MAX_MODES * 2 * ENTRY_SLOTS;
const readLimits = landings + BRANCH_TYPES * 4 * LANDING_SLOTS;

export const CELLS = {
  /** How many more instructions may run. Loops and calls go back to JavaScript once it is negative. */
  fuel: STATE_BYTES,
  /** Zero if NZCV is up to date, or else the number of a recipe, which gives it from the operands. */
  flagRecipe: STATE_BYTES + 8,
  /** The address and the target of the last indirect jump that left its region, as two 32-bit numbers. */
  lastJump: STATE_BYTES + 16,
  /** Where the entry table of the present mode lies. */
  entryTable: STATE_BYTES + 24,
  flagOperands: STATE_BYTES + 32,
  counters,
  entryTables,
  landings,
  /** For each page, where an access that starts in it must end: 0, the page's end, or the next page's. */
  readLimits,
  writeLimits: readLimits + LIMIT_TABLE_BYTES,
  /** The program's address 0. */
  program: WASM_PAGE_BYTES * Math.ceil((readLimits + 2 * LIMIT_TABLE_BYTES) / WASM_PAGE_BYTES),
} as const;

/** No address of a program is this high. A page is left over, for vector loads that reach past what they use. */
export const MAX_ADDRESS = 2 ** 32 - CELLS.program - WASM_PAGE_BYTES;

export function entrySlot(pc: number): number {
  return (pc >>> 2) & (ENTRY_SLOTS - 1);
}

/** A region returns the next pc, whose low two bits are zero, or else a request with one of these in them. */
export const REQUEST = {
  /** The rest is the number of a site. */
  site: 1,
  /** The rest is a pc at which no compiled code was found. */
  noEntry: 2,
  /** The rest is a pc, to be gone on from with an empty stack. */
  tooDeep: 3,
} as const;
