// How likely each token is to come next in a line, learnt by counting what follows what in the loaded pseudocode.
// It only orders the candidates: whether one is right is for the checker and the diff to say.

import { asl0Keywords } from '../../grammar/index.js';
import { closerOf, isCloser, isName, lineKeyOf, type Token, tokenizeLine } from './tokens.js';

export const LINE_END = '\n';
/** Stands for a variable of other pseudocode, in whose place any of the page's own may stand. */
const VARIABLE = '·';

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...asl0Keywords,
  'integer',
  'boolean',
  'real',
  'bit',
  'bits',
  'let',
  'var',
  'end',
]);

const VAGUE = 5;
const LONGEST_LINE = 300;

export interface Guess extends Token {
  /** In bits. */
  readonly cost: number;
}

interface Followers {
  total: number;
  readonly counts: Map<string, { count: number; readonly isSpaced: boolean }>;
}

/** The brackets that are open after `keys`, the innermost last. */
export function openBrackets(keys: readonly string[]): { closer: string; owner: string; commas: number }[] {
  const open: ReturnType<typeof openBrackets> = [];
  for (const [index, key] of keys.entries()) {
    const closer = closerOf(key);
    if (closer) open.push({ closer, owner: keys[index - 1] ?? '', commas: 0 });
    else if (isCloser(key)) open.pop();
    else if (key === ',' && open.length > 0) open.at(-1)!.commas++;
  }
  return open;
}

export class Phrases {
  private readonly followers = new Map<string, Followers>();
  private readonly shapes = new Map<string, string>();

  /** `isLibraryName` tells the names that any page may use. */
  constructor(
    private readonly pageNames: ReadonlySet<string>,
    private readonly isLibraryName: (name: string) => boolean,
  ) {}

  isVariable(key: string): boolean {
    return this.shapeOf(key) === VARIABLE;
  }

  /** A token without what is particular to one page. */
  private shapeOf(key: string): string {
    let shape = this.shapes.get(key);
    if (shape === undefined) {
      if (isName(key)) shape = KEYWORDS.has(key) || this.isLibraryName(key) ? key : VARIABLE;
      else shape = /^['"\d]/.test(key) ? key[0]!.replace(/\d/, '0') : key;
      this.shapes.set(key, shape);
    }
    return shape;
  }

  /** From the vaguest to the most exact. The first `VAGUE` of them know no variable by name. */
  private contextsOf(keys: readonly string[], above: string, depth = Number.POSITIVE_INFINITY): string[] {
    const exact = [LINE_END, ...keys];
    const shapes = exact.map((key) => this.shapeOf(key));
    const { closer = '', owner = '', commas = 0 } = openBrackets(keys).at(-1) ?? {};
    const last = isName(shapes.at(-1)!) && !KEYWORDS.has(shapes.at(-1)!) ? 'Name' : shapes.at(-1)!;
    const inside = `${closer} ${closer ? this.shapeOf(owner) : shapes[1]} ${commas}`;
    const whole = (): string => lineKeyOf(keys.join(' '));
    const makers = [
      () => last,
      () => `${closer} ${shapes.at(-1)}`,
      () => `${inside} ${shapes.at(-1)}`,
      () => `${closer} ${shapes.slice(-3).join(' ')}`,
      () => `${inside} ${shapes.slice(-5).join(' ')}`,
      () => `${inside} ${exact.at(-1)}`,
      () => `${closer} ${exact.slice(-3).join(' ')}`,
      () => `${closer} ${exact.slice(-6).join(' ')}`,
      () => whole(),
      () => `${above} ${whole()}`,
    ];
    return makers.slice(0, depth).map((make, level) => `${level} ${make()}`);
  }

  /** `depth` limits how exact the contexts are that the text counts for. */
  learn(text: string, weight: number, depth?: number): void {
    let above = '';
    for (const line of text.split('\n')) {
      const tokens: Token[] = line.length <= LONGEST_LINE ? tokenizeLine(line) : [];
      const keys = tokens.map(({ key }) => key);
      if (tokens.length > 0) tokens.push({ key: LINE_END, isSpaced: false });
      for (const [index, { key, isSpaced }] of tokens.entries()) {
        for (const [level, context] of this.contextsOf(keys.slice(0, index), above, depth).entries()) {
          const counted = this.isVariable(key) && (level < VAGUE || !this.pageNames.has(key)) ? VARIABLE : key;
          const followers = this.followers.get(context) ?? { total: 0, counts: new Map() };
          const entry = followers.counts.get(counted) ?? { count: 0, isSpaced };
          // A heavy text speaks loudly where its very words recur, and counts as any other elsewhere.
          const added = level < VAGUE ? Math.sqrt(weight) : weight;
          entry.count += added;
          followers.total += added;
          this.followers.set(context, followers).get(context)!.counts.set(counted, entry);
        }
      }
      above = lineKeyOf(line) || above;
    }
  }

  /** `variables` gives the page's own with their shares, which add up to 1. `above` is the line before, if any. */
  next(keys: readonly string[], above: string, variables: ReadonlyMap<string, number>): Guess[] {
    const guesses = new Map<string, { chance: number; readonly isSpaced: boolean }>();
    const add = (key: string, chance: number, isSpaced: boolean): void => {
      const guess = guesses.get(key);
      if (guess) guess.chance += chance;
      else guesses.set(key, { chance, isSpaced });
    };
    let left = 1;
    // Witten and Bell's smoothing: a context leaves more to the vaguer ones, the more kinds of token follow it.
    for (const context of this.contextsOf(keys, lineKeyOf(above)).reverse()) {
      const { total, counts } = this.followers.get(context) ?? {};
      if (!total || !counts) continue;
      const share = left / (total + counts.size + 1);
      for (const [key, { count, isSpaced }] of counts) add(key, count * share, isSpaced);
      left -= total * share;
    }
    const { chance = 0, isSpaced = true } = guesses.get(VARIABLE) ?? {};
    guesses.delete(VARIABLE);
    if (chance > 0) for (const [name, share] of variables) add(name, chance * share, isSpaced);
    return [...guesses].map(([key, guess]) => ({ key, isSpaced: guess.isSpaced, cost: -Math.log2(guess.chance) }));
  }
}
