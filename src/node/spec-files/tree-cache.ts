import { crc32 } from 'node:zlib';
import { type Declaration, outlineSources, parseDeclarations, type Span, spanText } from '../../../grammar/index.js';
import { settleDialect } from '../../link/index.js';
import type { Layer } from '../../spec/index.js';
import { codeVersion, DiskCache } from '../cache/index.js';
import { cacheFolder } from '../system/index.js';

// The syntax trees of the declarations that runs have needed. Reading one back is several times quicker than parsing
// it in a process that has just started, and may save building a parser at all.

const KEPT_ENTRIES = 4000;
const BIGINT_KEY = '#';

interface SavedTrees {
  /** The start and end of each span. A node holds its span's place here, so that those which share one still do. */
  readonly bounds: readonly (readonly [number, number])[];
  readonly trees: unknown;
}

function save(declarations: readonly Declaration[]): string {
  const places = new Map<Span, number>();
  const trees = JSON.stringify(declarations, (key, value) => {
    if (typeof value === 'bigint') return { [BIGINT_KEY]: value.toString() };
    if (key !== 'span') return value;
    if (!places.has(value)) places.set(value, places.size);
    return places.get(value);
  });
  return `{"bounds":${JSON.stringify([...places.keys()].map(({ start, end }) => [start, end]))},"trees":${trees}}`;
}

function restore(json: string, { source }: Span): Declaration[] {
  const { bounds, trees } = JSON.parse(json) as SavedTrees;
  const spans = bounds.map((each): Span => ({ source, start: each[0], end: each[1] }));
  const pending = [trees as Record<string, unknown>];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const key in node) {
      const value = node[key] as Record<string, string> | number;
      if (key === 'span') node[key] = spans[value as number];
      else if (typeof value !== 'object') continue;
      else if (BIGINT_KEY in value) node[key] = BigInt(value[BIGINT_KEY]!);
      else pending.push(value);
    }
  }
  return trees as Declaration[];
}

export class TreeCache {
  private readonly cache = new DiskCache(cacheFolder('trees'), KEPT_ENTRIES);

  /** As `parseDeclarations`. */
  parse(span: Span): Declaration[] {
    // The name is too short to vouch for the text, so the entry begins with it.
    const key = `${codeVersion()} ${span.source.dialect} ${span.start} ${span.end}\n${spanText(span)}`;
    const name = `tree-${crc32(key)}`;
    const saved = this.cache.read(name)?.toString();
    if (saved?.startsWith(key)) return restore(saved.slice(key.length), span);
    const declarations = parseDeclarations(span);
    try {
      this.cache.write(name, Buffer.from(key + save(declarations)));
    } catch (error) {
      // A long chain of operators is too deep for JSON, and is parsed every time.
      if (!(error instanceof RangeError)) throw error;
    }
    return declarations;
  }
}

/** The same files, with their declarations parsed through the cache. */
export function withSavedTrees(layer: Layer): Layer {
  const trees = new TreeCache();
  return layer.map((file) => {
    settleDialect(file);
    return { ...file, outline: { ...outlineSources(file.declarations), parse: (span) => trees.parse(span) } };
  });
}
