import { type Diagnostic, type Dialect, type Source, syntaxErrorIn } from '../../grammar/index.js';
import type { Spec } from '../link/index.js';
import { type Instruction, OPENS_BLOCK, type WeakLine, withBlocks } from '../spec/index.js';
import { codeOf, isName, tokenizeLine } from './tokens.js';

export type Damage = 'cut off' | 'lost argument' | 'split name' | 'lost else' | 'lost indentation';

export interface Line extends Partial<Omit<WeakLine, 'number'>> {
  /** In the file. A line that was put in lies half way between two. */
  readonly number: number;
  readonly text: string;
  readonly damage?: Damage;
  /** Set where neither the grammar nor what is left of its indentation says which block it belongs to. */
  readonly isPlacedByGuess?: boolean;
  /** The columns of the text that was made up for it. */
  readonly added?: readonly [start: number, end: number];
}

/** Puts `lines` in place of `count` lines of a block. The cost says how unlikely that is, in bits. */
export interface Edit {
  readonly cost: number;
  readonly block: number;
  readonly start: number;
  readonly count: number;
  readonly lines: readonly Line[];
}

/** One line of a draft. */
export interface DraftLine {
  readonly lines: readonly Line[];
  readonly block: number;
  readonly index: number;
}

export function isCode({ text }: Line): boolean {
  return codeOf(text) !== '';
}

/** The nearest code above and below in the same block; '' where there is none. */
export function neighboursOf({ lines, index }: Pick<DraftLine, 'lines' | 'index'>): [above: string, below: string] {
  return [lines.slice(0, index).findLast(isCode)?.text ?? '', lines.slice(index + 1).find(isCode)?.text ?? ''];
}

export function opensBlock({ text }: Line): boolean {
  return OPENS_BLOCK.test(codeOf(text));
}

export function isEnded(line: Line): boolean {
  return codeOf(line.text).endsWith(';') || opensBlock(line);
}

function blocksOf({ encodings, postdecode, execute }: Instruction): Source[] {
  const all = [...encodings.map(({ decode }) => decode), postdecode, execute].filter((source) => source !== undefined);
  return [...new Map(all.map((source) => [source.lineNumbers![0], source])).values()];
}

/** A page's pseudocode with some edits made. */
export class Draft {
  private constructor(
    readonly page: Instruction,
    readonly blocks: readonly (readonly Line[])[],
    /** For each block, the number of its first line in the page. */
    private readonly starts: readonly number[],
  ) {}

  /** The reader's own guesses at a lost `;` are undone, so that they are checked like any other. */
  static of(page: Instruction, weakLines: readonly WeakLine[]): Draft {
    const sources = blocksOf(page);
    const blocks = sources.map(({ text, lineNumbers }) =>
      text.split('\n').map((line, index): Line => {
        const number = lineNumbers![index]!;
        const weak = weakLines.find((each) => each.number === number);
        return { ...weak, number, text: weak?.gotSemicolon ? codeOf(line).slice(0, -1) : line };
      }),
    );
    return new Draft(
      page,
      blocks,
      blocks.map(([first]) => first!.number),
    );
  }

  get dialect(): Dialect {
    return this.page.execute?.dialect ?? 'asl0';
  }

  get lines(): Line[] {
    return this.blocks.flat();
  }

  get places(): DraftLine[] {
    return this.blocks.flatMap((lines, block) =>
      lines.flatMap((line, index) => (isCode(line) ? { lines, block, index } : [])),
    );
  }

  private withBlock(block: number, lines: readonly Line[]): Draft {
    return new Draft(this.page, this.blocks.with(block, lines), this.starts);
  }

  with({ block, start, count, lines }: Omit<Edit, 'cost'>): Draft {
    return this.withBlock(block, this.blocks[block]!.toSpliced(start, count, ...lines));
  }

  private sourceOf(lines: readonly Line[]): Source {
    const text = lines.map((line) => line.text).join('\n');
    return { file: this.page.file, dialect: this.dialect, text, lineNumbers: lines.map(({ number }) => number) };
  }

  instruction(diagnostics: readonly Diagnostic[] = []): Instruction {
    const sources = this.blocks.map((lines) => this.sourceOf(lines));
    const edited = (source: Source | undefined): Source | undefined =>
      source && sources[this.starts.indexOf(source.lineNumbers![0]!)];
    return withBlocks(this.page, edited, diagnostics);
  }

  /** Indentation is read before anything else, so an error in it can hide an earlier one that caused it. */
  private firstSyntaxError(lines: readonly Line[]): Diagnostic | undefined {
    const error = syntaxErrorIn(this.sourceOf(lines));
    if (!error?.message.includes('indentation')) return error;
    const above = lines.filter((line) => isCode(line) && line.number < error.location!.line);
    const earlier = above.length > 0 ? syntaxErrorIn(this.sourceOf(above)) : undefined;
    return earlier && earlier.location!.line < above.at(-1)!.number ? earlier : error;
  }

  /** How many variables are given a value that nothing reads. */
  get unreadCount(): number {
    const [assigned, read] = [new Set<string>(), new Set<string>()];
    for (const tokens of this.lines.map(({ text }) => tokenizeLine(text))) {
      for (const [index, { key }] of tokens.entries()) {
        const isDeclared = tokens[index + 1]?.key === ';' && !tokens.some((token) => token.key === '=');
        if (!isDeclared) (tokens[index + 1]?.key === '=' && isName(key) ? assigned : read).add(key);
      }
    }
    return [...assigned].filter((name) => !read.has(name)).length;
  }

  /** All that comes before a line of a block and still parses. */
  private before(block: number, line: number): Draft {
    const lines = this.blocks[block]!.filter(({ number }) => number < line);
    while (lines.length > 0 && !(isEnded(lines.at(-1)!) && !syntaxErrorIn(this.sourceOf(lines)))) lines.pop();
    const blocks = this.blocks.map((each, index) => (index < block ? each : index === block ? lines : []));
    return new Draft(this.page, blocks, this.starts);
  }

  private firstCheckFault(base: Spec): Diagnostic | undefined {
    const instruction = this.instruction();
    const spec = base.withOnly(instruction);
    const classes = new Map(instruction.encodings.map((encoding) => [encoding.decode, encoding]));
    const faults = [...classes.values()].flatMap((encoding) => {
      const { failures, findings } = spec.program(encoding).procedure;
      return [...failures.map(({ diagnostic }) => diagnostic), ...findings];
    });
    const own = faults.filter(({ kind, location }) => kind !== 'unsupported' && location?.file === instruction.file);
    return own.sort((a, b) => a.location!.line - b.location!.line)[0];
  }

  /** The first thing that does not parse or check. For one at or before the line `settled`, any will do. */
  firstFault(base: Spec, settled = 0): Diagnostic | undefined {
    for (const [block, lines] of this.blocks.entries()) {
      const error = this.firstSyntaxError(lines);
      if (!error) continue;
      const { line } = error.location!;
      return line <= settled ? error : (this.before(block, line).firstCheckFault(base) ?? error);
    }
    return this.firstCheckFault(base);
  }
}
