import { createTokenInstance, type IToken, type TokenType, tokenMatcher } from 'chevrotain';
import { type AslError, errorAt } from '../diagnostic.js';
import { endOf, retag, tokenSpan } from '../lexing.js';
import type { Source } from '../source.js';
import { isAtom } from './slice-filter.js';
import * as t from './tokens.js';

interface OpenBlock {
  /** The keyword whose body this is. */
  readonly owner: TokenType | undefined;
  /** The indentation of its lines; for a body that starts on its header's line, that of the header. */
  readonly indent: string;
  /** Set for a body that starts on its header's line. */
  readonly firstToken?: IToken;
}

const CLOSING_WORDS = new Map([
  [t.If, t.Then],
  [t.Elsif, t.Then],
  [t.Case, t.Of],
  [t.While, t.Do],
]);
const BARE_HEADERS: ReadonlySet<TokenType> = new Set([t.Else, t.Otherwise, t.Repeat, t.Try]);
const ALTERNATIVES: ReadonlySet<TokenType | undefined> = new Set([t.When, t.Otherwise]);
const JOINERS: ReadonlySet<TokenType> = new Set([t.Comma, t.Equals, t.To, t.Downto, t.DotDot, t.In]);

/**
 * Brackets the body of every compound statement with BlockOpen and BlockClose, whether it is indented or on its
 * header's line. Only the first token of a statement has indentation that counts.
 */
class IndentationFilter {
  private readonly output: IToken[] = [];
  private readonly blocks: OpenBlock[] = [];
  private at = 0;
  private lineIndent = '';

  constructor(
    private readonly tokens: readonly IToken[],
    private readonly source: Source,
    private readonly holdsDeclarations: boolean,
  ) {}

  run(): IToken[] {
    if (this.tokens[0]) this.blocks.push({ owner: undefined, indent: this.indentOf(this.tokens[0]) });
    for (let token = this.tokens[0]; token; token = this.tokens[this.at]) {
      if (this.startsLine()) this.beginLine(token);
      else this.closeBodyBefore(token);
      if (this.copyStatement(token)) this.openBody(token);
    }
    while (this.blocks.length > 1) this.close();
    return this.output;
  }

  private get top(): OpenBlock {
    return this.blocks.at(-1)!;
  }

  private get gap(): string {
    return this.source.text.slice(endOf(this.tokens[this.at - 1]!), this.tokens[this.at]?.startOffset);
  }

  private startsLine(): boolean {
    return this.at === 0 || this.gap.includes('\n');
  }

  private textBefore(token: IToken): string {
    const { text } = this.source;
    return text.slice(text.lastIndexOf('\n', token.startOffset) + 1, token.startOffset);
  }

  private indentOf(token: IToken): string {
    return /^[ \t\u00a0]*/.exec(this.textBefore(token))![0].replaceAll('\u00a0', ' ');
  }

  private fault(message: string, token: IToken): AslError {
    return errorAt('syntax', message, tokenSpan(this.source, token));
  }

  /** Positive if `token` is indented further than `other`. No tab width is assumed. */
  private compare(token: IToken, other: string): number {
    const indent = this.indentOf(token);
    if (indent.startsWith(other) || other.startsWith(indent)) return indent.length - other.length;
    throw this.fault('tabs and spaces are mixed, so the depth of this line is unclear; indent with one of them', token);
  }

  private mark(type: TokenType): void {
    const offset = endOf(this.tokens[this.at - 1]!);
    this.output.push(createTokenInstance(type, '', offset, offset, 0, 0, 0, 0));
  }

  private close(): void {
    this.blocks.pop();
    this.mark(t.BlockClose);
  }

  private beginLine(token: IToken): void {
    const continuesIf = token.tokenType === t.Else || token.tokenType === t.Elsif;
    this.lineIndent = this.indentOf(token);
    let followsOneLineBody = false;
    for (;;) {
      const { owner, indent, firstToken } = this.top;
      const depth = this.compare(token, indent);
      if (firstToken) {
        const aligned = (): boolean => this.textBefore(token).length === this.textBefore(firstToken).length;
        if (depth > 0 && (ALTERNATIVES.has(owner) || aligned())) return;
        followsOneLineBody = true;
      } else if (depth === 0 || (depth > 0 && continuesIf && followsOneLineBody)) {
        return;
      } else if (depth > 0 || this.blocks.length === 1) {
        throw this.fault('the indentation of this line matches no enclosing block', token);
      }
      this.close();
    }
  }

  /** In `if a then b; else c;` the `else` ends the body before it, as `when` and `until` do theirs. */
  private closeBodyBefore({ tokenType }: IToken): void {
    let owners: readonly (TokenType | undefined)[];
    if (tokenType === t.Else || tokenType === t.Elsif) owners = [t.If, t.Elsif];
    else if (ALTERNATIVES.has(tokenType) && this.output.at(-1)?.tokenType !== t.BlockOpen) owners = [t.When];
    else if (tokenType === t.Until) owners = [t.Repeat];
    else return;
    while (this.top.firstToken) {
      const { owner } = this.top;
      this.close();
      if (owners.includes(owner)) return;
    }
  }

  /** Copies a simple statement, or the header of a compound one; true for a header. */
  private copyStatement(first: IToken): boolean {
    this.output.push(this.tokens[this.at++]!);
    if (first.tokenType === t.Else && this.tokens[this.at]?.tokenType === t.If && !this.startsLine()) {
      retag(first, t.Elsif);
      this.at++;
    }
    const head = first.tokenType;
    if (BARE_HEADERS.has(head)) return true;
    if (head === t.Semicolon) return false;
    const closingWord = CLOSING_WORDS.get(head);
    const mayBeRoutine = this.holdsDeclarations && this.blocks.length === 1;
    const isTypeDeclaration =
      mayBeRoutine && (head === t.Enumeration || first.image === 'type' || first.image === 'record');
    const endsWithOperand = head === t.For || head === t.When || head === t.Catch;
    let brackets = t.OPENERS.has(head) ? 1 : 0;
    let innerIfs = 0;
    for (let token = this.tokens[this.at]; token; token = this.tokens[this.at]) {
      const type = token.tokenType;
      if (brackets === 0 && (mayBeRoutine || endsWithOperand) && this.endsHeader(token, head))
        return !isTypeDeclaration;
      this.output.push(this.tokens[this.at++]!);
      if (type === t.Semicolon) return false;
      if (t.OPENERS.has(type)) brackets++;
      else if (t.CLOSERS.has(type)) brackets--;
      else if (type === t.If || type === t.Elsif) innerIfs++;
      else if (type === t.Then && innerIfs > 0) innerIfs--;
      else if (type === closingWord || (type === t.Do && head === t.For)) return true;
    }
    return endsWithOperand;
  }

  /** For headers with no closing word: does `next` begin the body? */
  private endsHeader(next: IToken, head: TokenType): boolean {
    const last = this.tokens[this.at - 1]!;
    const isWildcard = head === t.When && last.tokenType === t.Minus && next.tokenType !== t.IntegerLiteral;
    if (!isAtom(last) && !t.CLOSERS.has(last.tokenType) && !isWildcard) return false;
    if (JOINERS.has(next.tokenType) || next.tokenType === t.LeftBrace || next.tokenType === t.Do) return false;
    if (this.startsLine()) return next.tokenType === t.Minus || !tokenMatcher(next, t.Operator);
    if (head !== t.When && head !== t.For) return false;
    const attached = this.gap === '' && (t.OPENERS.has(next.tokenType) || next.tokenType === t.Dot);
    return !attached && !tokenMatcher(next, t.Operator);
  }

  private openBody(header: IToken): void {
    const owner = header.tokenType;
    const next = this.tokens[this.at];
    this.mark(t.BlockOpen);
    if (next && !this.startsLine()) {
      this.blocks.push({ owner, indent: this.lineIndent, firstToken: next });
    } else if (next && this.compare(next, this.lineIndent) > 0) {
      this.blocks.push({ owner, indent: this.indentOf(next) });
    } else if (ALTERNATIVES.has(owner) || /\n\s*\/[/*]/.test(this.gap) || next?.tokenType === t.Else) {
      // Arm leaves a body empty, or holding only a comment, where there is nothing to do.
      this.mark(t.BlockClose);
    } else {
      const isDeclaration = this.holdsDeclarations && this.blocks.length === 1;
      throw this.fault(
        `this has no body: expected indented lines below it${isDeclaration ? ", or a ';'" : ''}`,
        header,
      );
    }
  }
}

export function markBlocks(tokens: readonly IToken[], source: Source, holdsDeclarations: boolean): IToken[] {
  return new IndentationFilter(tokens, source, holdsDeclarations).run();
}
