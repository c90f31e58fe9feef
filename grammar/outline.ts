import type { Declaration } from './ast.js';
import type { OutlineEntry } from './dialect.js';
import { outline, parseDeclarations } from './parse.js';
import { type Source, type Span, spanText } from './source.js';

/** Finds a file's declarations before any is parsed. An entry is the same object however it is found. */
export interface Outline {
  /** In the order of the file, as are the others. */
  all(): readonly OutlineEntry[];
  declaring(name: string): readonly OutlineEntry[];
  containing(text: string): Iterable<OutlineEntry>;
  /** Throws an AslError at the first syntax error. */
  parse(span: Span): Declaration[];
}

export function outlineSources(sources: readonly Source[]): Outline {
  const entries = sources.flatMap(outline);
  const byName = new Map<string, OutlineEntry[]>();
  for (const entry of entries) {
    for (const name of entry.names) {
      const namesakes = byName.get(name);
      if (namesakes) namesakes.push(entry);
      else byName.set(name, [entry]);
    }
  }
  return {
    all: () => entries,
    declaring: (name) => byName.get(name) ?? [],
    containing: (text) => entries.filter(({ span }) => spanText(span).includes(text)),
    parse: parseDeclarations,
  };
}
