import type { OutlineEntry } from '../dialect.js';
import type { Source } from '../source.js';

const WORDS = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\n]*'|\w+|==>|=>|\S/g;
const OPENS_BLOCK = new Set(['begin', 'getter', 'setter', 'try', 'do']);
const PRECEDES_STATEMENT = new Set([...OPENS_BLOCK, ';', '=>', 'repeat']);
const MODIFIERS = new Set(['pure', 'readonly', 'noreturn', 'impdef', 'implementation']);
const HEADER_WORDS = /^[\w,]/;

function declaredNames(header: readonly string[]): string[] {
  const [keyword, ...rest] = header.filter((word) => !MODIFIERS.has(word));
  if (keyword === 'pragma') return [];
  if (keyword === 'type' && rest[2] === 'enumeration')
    return [rest[0]!, ...rest.slice(3).filter((word) => /^\w/.test(word))];
  const end = rest.findIndex((word) => word === 'of' || !HEADER_WORDS.test(word));
  return rest.slice(0, Math.max(end, 1)).filter((word) => word !== ',');
}

/** Cuts a source into its declarations by counting blocks, so that each is parsed only when its name is used. */
export function outlineAsl1(source: Source): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  let header: string[] = [];
  let [start, depth, atStatement] = [0, 0, false];
  // The `then` and `else` that an `if` expression still awaits.
  let awaited = 0;
  const finish = (end: number): void => {
    if (header.length > 0) entries.push({ names: declaredNames(header), span: { source, start, end } });
    [header, depth, awaited] = [[], 0, 0];
  };

  for (const { 0: word, index } of source.text.matchAll(WORDS)) {
    if (word.startsWith('//') || (word.startsWith('/*') && word.endsWith('*/'))) continue;
    // A missing `end` spoils only its own declaration.
    if (depth > 0 && (word === 'func' || word === 'accessor')) finish(index);
    if (header.length === 0) start = index;
    if (depth === 0) header.push(word);

    const isBranch = word === 'then' || word === 'else';
    const startsBranch = isBranch && awaited === 0;
    if (OPENS_BLOCK.has(word) || word === 'case' || (word === 'if' && atStatement && depth > 0)) depth++;
    else if (word === 'if') awaited += 2;
    else if (isBranch && awaited > 0) awaited--;
    else if (word === 'end') depth--;
    else if (word === ';' && depth <= 0) finish(index + 1);
    atStatement = startsBranch || PRECEDES_STATEMENT.has(word);
  }
  finish(source.text.length);
  return entries;
}
