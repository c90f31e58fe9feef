// Edits that put lost text back: the end of a line that was cut off, or an argument.

import type { Clues } from './clues.js';
import { type Damage, type Draft, type DraftLine, type Edit, isCode, neighboursOf } from './draft.js';
import { type Guess, LINE_END, openBrackets } from './phrases.js';
import { CheapestFirst } from './queue.js';
import { closerOf, codeOf, indentOf, isCloser, isName, spell, type Token, tokenizeLine } from './tokens.js';

/** A line up to some point, with what has been put in its gap so far. */
interface Beginning {
  readonly cost: number;
  readonly keys: readonly string[];
  readonly text: string;
  readonly gap: Blank;
  readonly isDone?: boolean;
}

interface Blank {
  readonly start: number;
  /** How many tokens stand before it. */
  readonly position: number;
  /** What follows it; nothing where the line was cut off. */
  readonly rest: string;
}

const MOST_STEPS = 12_000;
const MOST_TOKENS = 60;
/** Tokens that are less likely than this are not tried. */
const COSTLIEST_TOKEN = 14;
const UNSEEN_COST = 9;
const ANY_VARIABLE_COST = 6;
const WEIGHED_TOKENS_OF_REST = 3;

class GapFiller {
  private readonly queue = new CheapestFirst<Beginning>();
  private readonly variables: ReadonlyMap<string, number>;

  constructor(
    private readonly clues: Clues,
    draft: Draft,
    private readonly place: DraftLine,
  ) {
    this.variables = clues.variablesFor(draft, place.lines[place.index]!);
  }

  next(keys: readonly string[]): Guess[] {
    return this.clues.phrases.next(keys, neighboursOf(this.place)[0], this.variables);
  }

  start(text: string, cost: number, rest = '', start = text.length): void {
    const keys = tokenizeLine(text).map(({ key }) => key);
    const gap = { start, position: keys.length, rest };
    this.queue.push({ cost, keys, text, gap });
    // An argument is often one variable, however unusual it looks there.
    for (const [name, share] of rest ? this.variables : []) {
      const filled = `${text}${text.endsWith(',') ? ' ' : ''}${name}`;
      this.queue.push({ cost: cost + ANY_VARIABLE_COST - Math.log2(share), keys, text: filled, gap, isDone: true });
    }
  }

  private costOfRest(keys: readonly string[], rest: string): number {
    const following = [...tokenizeLine(rest).map(({ key }) => key), LINE_END].slice(0, WEIGHED_TOKENS_OF_REST);
    const costs = following.map(
      (key, index) => this.next([...keys, ...following.slice(0, index)]).find((guess) => guess.key === key)?.cost,
    );
    return costs.reduce((sum: number, cost) => sum + (cost ?? UNSEEN_COST), 0);
  }

  private extend({ cost, keys, text, gap }: Beginning): void {
    const { lines, index } = this.place;
    const open = openBrackets(gap.rest ? keys.slice(gap.position) : keys);
    const following = lines.slice(index + 1).find(isCode);
    const mayRunOn = following !== undefined && indentOf(following.text) > indentOf(text);
    const isContinuation = index > 0 && !/(;|then|else|of|do)$/.test(codeOf(lines[index - 1]!.text));
    const isAllowed = ({ key }: Token): boolean => {
      if (key === LINE_END) return !gap.rest && (open.length === 0 || mayRunOn);
      if (isCloser(key)) return open.length > 0 ? open.at(-1)!.closer === key : !gap.rest && isContinuation;
      if (key === ',' && gap.rest) return open.length > 0;
      return key !== ';' || (open.length === 0 && !gap.rest);
    };
    if (gap.rest && open.length === 0 && keys.length > gap.position) {
      this.queue.push({ cost: cost + this.costOfRest(keys, gap.rest), keys, text, gap, isDone: true });
    }
    for (const guess of keys.length - gap.position < MOST_TOKENS ? this.next(keys) : []) {
      if (guess.cost > COSTLIEST_TOKEN || !isAllowed(guess)) continue;
      const isDone = guess.key === LINE_END;
      const isSpaced = !/\s$/.test(text) && (guess.isSpaced || (/\w$/.test(text) && /^\w/.test(guess.key)));
      const longer = isDone ? text : text + spell({ key: guess.key, isSpaced });
      this.queue.push({ cost: cost + guess.cost, keys: [...keys, guess.key], text: longer, gap, isDone });
    }
  }

  *edits(damage: Damage): Generator<Edit> {
    const { lines, block, index } = this.place;
    const line = lines[index]!;
    const seen = new Set([line.text]);
    for (
      let steps = 0, partial = this.queue.pop();
      partial && steps < MOST_STEPS;
      partial = this.queue.pop(), steps++
    ) {
      const { cost, text, gap, isDone } = partial;
      if (!isDone) this.extend(partial);
      if (!isDone || seen.has(text + gap.rest)) continue;
      seen.add(text + gap.rest);
      const mended = { ...line, text: text + gap.rest, damage, added: [gap.start, text.length] as const };
      yield { cost, block, start: index, count: 1, lines: [mended] };
    }
  }
}

/** The ways to finish a string of bits that lost its closing quote. */
function bitEndings(): string[] {
  const digits = ['', '0', '1', 'x'];
  return [...new Set(digits.flatMap((a) => digits.flatMap((b) => digits.map((c) => `${a}${b}${c}'`))))];
}

/** The cut may have fallen inside the last token. */
export function* completions(clues: Clues, draft: Draft, place: DraftLine): Generator<Edit> {
  const text = codeOf(place.lines[place.index]!.text);
  const filler = new GapFiller(clues, draft, place);
  const tokens = tokenizeLine(text);
  const last = tokens.at(-1)!;
  const written = text.slice(last.start);
  const costs = new Map([[written, UNSEEN_COST]]);
  if (/^'[^']*$/.test(written))
    for (const ending of bitEndings()) costs.set(written + ending, UNSEEN_COST + ending.length);
  for (const guess of filler.next(tokens.slice(0, -1).map(({ key }) => key))) {
    const whole = spell({ ...guess, isSpaced: false });
    if (whole.startsWith(written)) costs.set(whole, Math.min(guess.cost, costs.get(whole) ?? guess.cost));
  }
  const isPartial = isName(written) && !clues.isKnownName(written, place.lines[place.index]!) && costs.size > 1;
  if (isPartial) costs.set(written, costs.get(written)! + UNSEEN_COST);
  const least = Math.min(...costs.values());
  for (const [whole, cost] of costs) filler.start(text.slice(0, last.start) + whole, cost - least, '', text.length);
  yield* filler.edits('cut off');
}

/** `column` is where the fault was found, which is most often the name of what is called. */
export function* lostArguments(clues: Clues, draft: Draft, place: DraftLine, column?: number): Generator<Edit> {
  const { text } = place.lines[place.index]!;
  const filler = new GapFiller(clues, draft, place);
  const tokens = tokenizeLine(text);
  const owners: number[] = [];
  for (const [index, { key, start, end }] of tokens.entries()) {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (closerOf(key)) owners.push(before && isName(before.key) ? before.start + 1 : 0);
    const cost = column === undefined || owners.at(-1) === column ? 0 : 5;
    if ((key === '(' || key === '[' || key === ',') && after) {
      const isEmpty = after.key === ',' || isCloser(after.key);
      filler.start(text.slice(0, end), isEmpty ? 0 : cost, `${isEmpty ? '' : ', '}${text.slice(end).trimStart()}`);
    } else if ((key === ')' || key === ']') && before && !/^[,([]$/.test(before.key)) {
      filler.start(`${text.slice(0, before.end)},`, cost, text.slice(start));
    }
    if (isCloser(key)) owners.pop();
  }
  yield* filler.edits('lost argument');
}
