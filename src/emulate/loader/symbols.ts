import { inputError } from '../../../grammar/index.js';
import { suggestion } from '../../check/index.js';

export interface FunctionSymbol {
  readonly name: string;
  readonly address: number;
  /** 0 where the file does not say. */
  readonly size: number;
  /** Set for an ifunc: calling it gives the address of the function that is meant. */
  readonly isResolver: boolean;
}

/** The functions and code labels of a program. */
export class Symbols {
  private sorted: readonly FunctionSymbol[] | undefined;

  constructor(private readonly read: () => FunctionSymbol[]) {}

  /** By address, and of aliases the one with the shortest name last. */
  private get all(): readonly FunctionSymbol[] {
    this.sorted ??= this.read().sort(
      (a, b) => a.address - b.address || a.size - b.size || b.name.length - a.name.length,
    );
    return this.sorted;
  }

  find(name: string): FunctionSymbol | undefined {
    return this.all.find((symbol) => symbol.name === name);
  }

  /** With its size worked out if the file gives none. Throws an AslError if there is no such function. */
  named(name: string): FunctionSymbol {
    const { all } = this;
    const symbol = this.find(name);
    if (symbol) {
      const end = all.find(({ address }) => address > symbol.address)?.address ?? Number.POSITIVE_INFINITY;
      return { ...symbol, size: symbol.size || end - symbol.address };
    }
    if (all.length === 0) throw inputError(`'${name}' cannot be found, as the program is stripped of its symbols`);
    const hint =
      suggestion(
        name,
        all.map((each) => each.name),
      ) || '; the compiler may have inlined it';
    throw inputError(`the program has no function '${name}'${hint}`);
  }

  /** As `main+0x1c`; undefined for an address in no function. */
  describe(address: number): string | undefined {
    const { all } = this;
    let [low, high] = [0, all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (all[middle]!.address <= address) low = middle + 1;
      else high = middle;
    }
    const symbol = all[low - 1];
    if (!symbol || (symbol.size > 0 && address >= symbol.address + symbol.size)) return undefined;
    return address === symbol.address ? symbol.name : `${symbol.name}+0x${(address - symbol.address).toString(16)}`;
  }
}
