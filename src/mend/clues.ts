import { type Source, spanText } from '../../grammar/index.js';
import type { Spec } from '../link/index.js';
import type { Instruction } from '../spec/index.js';
import { type Draft, type DraftLine, isEnded, type Line, neighboursOf } from './draft.js';
import { KEYWORDS, Phrases } from './phrases.js';
import { codeOf, indentOf, isName, lineKeyOf, tokenizeLine } from './tokens.js';

const [REFERENCE_WEIGHT, PAGE_WEIGHT] = [25, 2];
/** Of a whole release, only the pages whose names are nearest are learnt from. */
const NEIGHBOURS = 60;
/** The library is unlike a page, so only its grammar is learnt. */
const LIBRARY_DEPTH = 2;

export function sourcesOf({ encodings, postdecode, execute }: Instruction): Source[] {
  const all = [...encodings.map(({ decode }) => decode), postdecode, execute].filter((source) => source !== undefined);
  return [...new Map(all.map((source) => [source.text, source])).values()];
}

export function namesIn(text: string): string[] {
  return text.split('\n').flatMap((line) => tokenizeLine(line).flatMap(({ key }) => (isName(key) ? key : [])));
}

/** For each line, how many blocks it lies in. */
export function depthsOf(lines: readonly string[]): number[] {
  const indents: number[] = [];
  return lines.map((line) => {
    if (codeOf(line) === '') return 0;
    while (indents.length > 0 && indents.at(-1)! >= indentOf(line)) indents.pop();
    return indents.push(indentOf(line)) - 1;
  });
}

function pagesNear(spec: Spec, name: string): Instruction[] {
  const sorted = spec.catalog.instructions.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const middle = sorted.filter((each) => each.name < name).length;
  const first = Math.max(0, Math.min(middle - NEIGHBOURS / 2, sorted.length - NEIGHBOURS));
  return sorted.slice(first, first + NEIGHBOURS);
}

/** What the page's own text and the other loaded pseudocode suggest about text that was lost. */
export class Clues {
  /** The other definition's lines, each with the depths at which it stands. */
  private readonly referenceLines = new Map<string, Set<number>>();
  /** Each pair of its adjacent lines. */
  private readonly referencePairs = new Set<string>();
  private readonly fields: readonly string[];
  private learnt: Phrases | undefined;

  constructor(
    private readonly spec: Spec,
    private readonly draft: Draft,
    private readonly reference: Instruction | undefined,
  ) {
    this.fields = draft.page.encodings.flatMap(({ fields }) => fields.map(({ name }) => name));
    for (const { text } of reference ? sourcesOf(reference) : []) {
      const lines = text.split('\n');
      const essences = lines.map(lineKeyOf).filter(Boolean);
      for (const [index, essence] of [...essences, ''].entries())
        this.referencePairs.add(`${essences[index - 1] ?? ''} ${essence}`);
      for (const [index, depth] of depthsOf(lines).entries()) {
        const essence = lineKeyOf(lines[index]!);
        this.referenceLines.set(essence, (this.referenceLines.get(essence) ?? new Set()).add(depth));
      }
    }
  }

  isLibraryName(name: string): boolean {
    const { library } = this.spec;
    return !this.fields.includes(name) && (library.entriesOf(name).length > 0 || library.isOutsideModel(name));
  }

  /** Learning takes a moment, and many pages need none. */
  get phrases(): Phrases {
    if (this.learnt) return this.learnt;
    const { spec, draft, reference } = this;
    const own = new Set([...this.fields, ...namesIn(draft.lines.map(({ text }) => text).join('\n'))]);
    const phrases = new Phrases(own, (name) => this.isLibraryName(name));
    const isInDialect = ({ dialect = 'asl0' }: Source): boolean => dialect === draft.dialect;
    const learn = (instruction: Instruction, weight: number): void => {
      spec.settleDialectOf(instruction);
      for (const { text } of sourcesOf(instruction).filter(isInDialect)) phrases.learn(text, weight);
    };
    if (reference) learn(reference, REFERENCE_WEIGHT);
    for (const lines of draft.blocks)
      phrases.learn(
        lines
          .filter(isEnded)
          .map(({ text }) => text)
          .join('\n'),
        PAGE_WEIGHT,
      );
    for (const other of pagesNear(spec, draft.page.name)) if (other !== reference) learn(other, 1);
    for (const { entries, role } of spec.library.units) {
      const spans = role === 'library' ? entries.map(({ span }) => span) : [];
      for (const span of spans) if (isInDialect(span.source)) phrases.learn(spanText(span), 1, LIBRARY_DEPTH);
    }
    this.learnt = phrases;
    return phrases;
  }

  /** The page's variables, each with the chance that it is the one in a gap of `line`. */
  variablesFor(draft: Draft, line: Line): Map<string, number> {
    const namesOf = (lines: readonly Line[]): string[] => namesIn(lines.map(({ text }) => text).join('\n'));
    const earlier = new Set([...this.fields, ...namesOf(draft.lines.filter(({ number }) => number < line.number))]);
    const everywhere = [...new Set(this.fields), ...draft.lines.flatMap(({ text }) => [...new Set(namesIn(text))])];
    const weights = [...new Set(everywhere)]
      .filter((name) => this.phrases.isVariable(name) || name === 'VL' || name === 'PL')
      .map((name): [string, number] => {
        // What was declared and is never used is likely to be in the gap, as is what is used and never declared.
        const isLone = everywhere.indexOf(name) === everywhere.lastIndexOf(name);
        if (!earlier.has(name)) return [name, line.text.includes('=') ? 0.02 : 1];
        return [name, isLone ? 6 : 1];
      });
    const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
    return new Map(weights.map(([name, weight]) => [name, weight / total]));
  }

  /** Whether the name is a keyword, a field, the library's, or on some line of the page but `line`. */
  isKnownName(name: string, line: Line): boolean {
    const isElsewhere = this.draft.lines.some(
      ({ number, text }) => number !== line.number && namesIn(text).includes(name),
    );
    return isElsewhere || KEYWORDS.has(name) || this.fields.includes(name) || this.isLibraryName(name);
  }

  /** The depths at which the other definition has this very line; undefined if it has none like it. */
  depthsInReference(text: string): ReadonlySet<number> | undefined {
    return this.referenceLines.get(lineKeyOf(text));
  }

  /** Whether the other definition has this very line, beside one of the same neighbours. */
  isInReference(place: DraftLine): boolean {
    const [above, below, own] = [...neighboursOf(place), place.lines[place.index]!.text].map(lineKeyOf);
    return (
      own !== above &&
      own !== below &&
      (this.referencePairs.has(`${above} ${own}`) || this.referencePairs.has(`${own} ${below}`))
    );
  }

  /** Whether the other definition has a line of which this is only a part. */
  isShorterThanReference(text: string): boolean {
    const essence = lineKeyOf(text);
    if (this.referenceLines.has(essence)) return false;
    return [...this.referenceLines.keys()].some((longer) => {
      const same = [...essence].findIndex((letter, index) => longer[index] !== letter);
      return longer.length > essence.length && (same < 0 || longer.endsWith(essence.slice(same)));
    });
  }
}
