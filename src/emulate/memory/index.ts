/**
 * A process's address space: which pages it has, and the files that lie behind them.
 */

export {
  ACCESS,
  AddressSpace,
  allocateMemory,
  LOWEST_ADDRESS,
  pageAbove,
  pageBelow,
  STACK_GAP,
} from './address-space.js';
export { type FileMapping, SharedPages, type Source } from './file-mappings.js';
