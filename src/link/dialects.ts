import { type Dialect, detectDialect, type Source } from '../../grammar/index.js';
import type { SpecFile } from '../spec/index.js';

/** Lazily, as the blocks of a cached file are unpacked when they are first asked for. */
function* sourcesOf({ declarations, instructions }: SpecFile): Generator<Source> {
  yield* declarations;
  for (const { encodings, postdecode, execute } of instructions) {
    const blocks = [execute, postdecode, ...encodings.flatMap(({ decode, guard }) => [decode, guard])];
    yield* blocks.filter((source) => source !== undefined);
  }
}

export function setDialect(file: SpecFile, dialect: Dialect): void {
  for (const source of sourcesOf(file)) Object.assign(source, { dialect });
  // A cached outline was made in the dialect that was detected.
  if (file.outline) Object.assign(file, { outline: undefined });
}

/** Gives all of a file's sources the dialect of the first one that shows it. Those of an ASL0 file need no mark. */
export function settleDialect(file: SpecFile): void {
  for (const source of sourcesOf(file)) {
    if (source.dialect) return;
    const dialect = detectDialect(source.text);
    if (dialect === 'asl1') setDialect(file, dialect);
    if (dialect) return;
  }
}
