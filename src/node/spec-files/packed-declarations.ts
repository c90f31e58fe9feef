import {
  type Declaration,
  type Outline,
  type OutlineEntry,
  outline,
  type Source,
  type Span,
  spanText,
} from '../../../grammar/index.js';
import { TreeCache } from './tree-cache.js';

// Arm's library has thousands of declarations, of which a run needs a few dozen. So each of its sources is packed with
// its outline as one record, and an index says which records declare a name.

interface SourceRecord {
  readonly source: Source;
  readonly entries: readonly (readonly [names: readonly string[], start: number, end: number])[];
}

export interface DeclarationIndex {
  /** Record n lies between bounds n and n + 1. */
  readonly bounds: readonly number[];
  readonly recordsByName: Readonly<Record<string, readonly number[]>>;
}

/** `append` stores a record, and gives the offset of its end. */
export function packDeclarations(
  sources: readonly Source[],
  start: number,
  append: (record: SourceRecord) => number,
): DeclarationIndex {
  const bounds = [start];
  const recordsByName = new Map<string, number[]>();
  for (const [number, source] of sources.entries()) {
    const entries = outline(source);
    for (const name of new Set(entries.flatMap(({ names }) => names))) {
      if (!recordsByName.has(name)) recordsByName.set(name, []);
      recordsByName.get(name)!.push(number);
    }
    bounds.push(append({ source, entries: entries.map(({ names, span }) => [names, span.start, span.end]) }));
  }
  return { bounds, recordsByName: Object.fromEntries(recordsByName) };
}

interface Unpacked {
  readonly source: Source;
  readonly entries: readonly OutlineEntry[];
}

export class PackedDeclarations implements Outline {
  private readonly unpacked = new Map<number, Unpacked>();
  private readonly trees = new TreeCache();

  constructor(
    private readonly index: DeclarationIndex,
    private readonly bytes: Buffer,
  ) {}

  private record(number: number): Unpacked {
    let record = this.unpacked.get(number);
    if (!record) {
      const { bounds } = this.index;
      const { source, entries } = JSON.parse(
        this.bytes.toString('utf8', bounds[number], bounds[number + 1]),
      ) as SourceRecord;
      record = { source, entries: entries.map(([names, start, end]) => ({ names, span: { source, start, end } })) };
      this.unpacked.set(number, record);
    }
    return record;
  }

  private records(): Unpacked[] {
    return this.index.bounds.slice(1).map((_, number) => this.record(number));
  }

  sources(): Source[] {
    return this.records().map(({ source }) => source);
  }

  all(): OutlineEntry[] {
    return this.records().flatMap(({ entries }) => entries);
  }

  declaring(name: string): OutlineEntry[] {
    const { recordsByName } = this.index;
    if (!Object.hasOwn(recordsByName, name)) return [];
    return recordsByName[name]!.flatMap((number) =>
      this.record(number).entries.filter(({ names }) => names.includes(name)),
    );
  }

  parse(span: Span): Declaration[] {
    return this.trees.parse(span);
  }

  *containing(text: string): Generator<OutlineEntry> {
    const { bounds } = this.index;
    const escaped = JSON.stringify(text).slice(1, -1);
    const bytes = this.bytes.subarray(0, bounds.at(-1));
    for (
      let number = 0, at = bytes.indexOf(escaped, bounds[0]);
      at >= 0;
      at = bytes.indexOf(escaped, bounds[++number])
    ) {
      while (bounds[number + 1]! <= at) number++;
      yield* this.record(number).entries.filter(({ span }) => spanText(span).includes(text));
    }
  }
}
