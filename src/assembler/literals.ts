import type { Value } from '../asm/index.js';
import { integerWriter, wideLiteral } from './data-directives.js';
import type { Layout, Subsection, Writer } from './layout.js';
import type { Origin } from './statements.js';
import type { Symbols } from './symbols.js';

interface Literal {
  readonly size: number;
  readonly origin: Origin;
  readonly write: Writer;
  /** Set once its pool has been written out. */
  address?: () => Value;
}

/** Values that instructions load from memory, and that the assembler finds room for. */
class Pool {
  readonly literals: Literal[] = [];
  /** By what a value counts from, and then by its size and number. */
  readonly known = new Map<object | undefined, Map<string, Literal>>();
}

/** The literal pool of each subsection, and the global offset table, which is one more pool. */
export class Literals {
  private readonly pools = new Map<Subsection, Pool>();
  /** Where each pool that has been written out starts and ends. */
  readonly extents: (readonly [start: () => Value, end: () => Value])[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly symbols: Symbols,
  ) {}

  /** Gives a function for its address. */
  add(text: string, size: number, origin: Origin, subsection = this.layout.current): () => bigint {
    if (!this.pools.has(subsection)) this.pools.set(subsection, new Pool());
    const { literals, known } = this.pools.get(subsection)!;
    const wide = size > 8 ? wideLiteral(text) : undefined;
    const shape = wide === undefined ? this.symbols.shapeOf(this.symbols.parse(text)) : undefined;
    const [base, key] = [shape?.base, `${size} ${wide ?? shape?.number ?? `at ${literals.length}`}`];
    if (!known.has(base)) known.set(base, new Map());
    const alike = known.get(base)!;
    if (!alike.has(key)) {
      literals.push({ size, origin, write: integerWriter(this.symbols, text, size) });
      alike.set(key, literals.at(-1)!);
    }
    const literal = alike.get(key)!;
    return () => literal.address!().number;
  }

  /** Writes out the pool of the current subsection, the smallest values first. */
  flush(): void {
    const { layout } = this;
    const literals = this.pools.get(layout.current)?.literals.sort((a, b) => a.size - b.size);
    if (!literals) return;
    this.pools.delete(layout.current);
    const start = layout.here();
    for (const [index, literal] of literals.entries()) {
      if (literal.size !== literals[index - 1]?.size) layout.align(literal.size, literal.origin, new Uint8Array(1));
      literal.address = layout.here();
      layout.add(literal.size, literal.origin, literal.write);
    }
    this.extents.push([start, layout.here()]);
  }

  flushAll(): void {
    for (const subsection of [...this.pools.keys()]) this.layout.within(subsection, () => this.flush());
  }
}
