/**
 * Reads ELF files and their symbols, and lays a program out in an address space with its first stack.
 */

export { readExecutable } from './elf.js';
export {
  addressesNeeded,
  contentsOf,
  type Image,
  loadImage,
  memoryNeeded,
  type Placement,
  readAndClose,
  readImage,
  requireMemory,
  SIGNAL_RETURN_OFFSET,
} from './image.js';
export { LoadedSymbols } from './loaded-symbols.js';
export { buildStack, type Invocation, StackWriter } from './stack.js';
export type { FunctionSymbol } from './symbols.js';
