import { AslError } from '../../../grammar/index.js';
import { EXECUTE } from '../../compile/index.js';
import { Errno, type OpenFile } from '../files/index.js';
import type { FileMapping } from '../memory/index.js';
import { type AddressSpace, pageBelow } from '../memory/index.js';
import { type Executable, readLibrary } from './elf.js';
import { contentsOf } from './image.js';
import type { FunctionSymbol } from './symbols.js';

/** An executable or a library, where it lies in memory. */
interface Module {
  readonly executable: Executable;
  readonly base: number;
}

const FILES = new WeakMap<OpenFile, Executable | undefined>();

function readElf({ description: { file }, name }: FileMapping): Executable | undefined {
  try {
    return readLibrary(name, contentsOf(file));
  } catch (error) {
    // A program may run code from any file.
    if (error instanceof AslError || error instanceof Errno) return undefined;
    throw error;
  }
}

/** The functions of whatever files are mapped in a space. */
export class LoadedSymbols {
  constructor(private readonly space: AddressSpace) {}

  private moduleOf(mapping: FileMapping): Module | undefined {
    const { description, start, end, offset } = mapping;
    if (!FILES.has(description.file)) FILES.set(description.file, readElf(mapping));
    const executable = FILES.get(description.file);
    const code = executable?.segments.find(
      (segment) =>
        segment.permissions & EXECUTE &&
        pageBelow(segment.offset) < offset + end - start &&
        offset < segment.offset + segment.bytes.length,
    );
    return code && { executable: executable!, base: start - offset - (code.address - code.offset) };
  }

  /** As `main+0x1c`. Outside the program at `programPath`, as `qsort+0x1c in libc.so.6`, or else as `libc.so.6+0x3e01c`. */
  describe(address: number, programPath: string): string | undefined {
    const mapping = this.space.files.at(address);
    const module = mapping && this.moduleOf(mapping);
    if (!mapping || !module) return undefined;
    const symbol = module.executable.symbols.describe(address - module.base);
    if (mapping.name === programPath) return symbol;
    const library = mapping.name.replace(/.*\//s, '');
    return symbol ? `${symbol} in ${library}` : `${library}+0x${(address - module.base).toString(16)}`;
  }

  /** The program's own comes first, and then those of libraries in the order of their loading, with the loader last. */
  find(name: string, loaderPath?: string): FunctionSymbol | undefined {
    const { files, memory } = this.space;
    const code = files.within(0, memory.size).filter(({ start }) => memory.permissionsAt(start) & EXECUTE);
    const rank = (mapping: FileMapping): number =>
      mapping.start < this.space.heapStart
        ? Number.NEGATIVE_INFINITY
        : mapping.name === loaderPath
          ? 0
          : -mapping.start;
    for (const mapping of code.sort((a, b) => rank(a) - rank(b))) {
      const module = this.moduleOf(mapping);
      if (!module?.executable.symbols.find(name)) continue;
      const symbol = module.executable.symbols.named(name);
      const address = module.base + symbol.address;
      return { ...symbol, address, size: Math.min(symbol.size, Math.max(4, mapping.end - address)) };
    }
    return undefined;
  }
}
