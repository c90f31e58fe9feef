import { EmbeddedActionsParser, EOF, type IParserErrorMessageProvider, type IToken, type TokenType } from 'chevrotain';
import type { Name } from './ast.js';
import { type AslError, errorAt } from './diagnostic.js';
import { LazyLookahead } from './lazy-lookahead.js';
import { endOf, tokenSpan } from './lexing.js';
import { isStackOverflow, MAX_NESTING } from './limits.js';
import type { Source, Span } from './source.js';

function labelOf(type: TokenType): string {
  return type.LABEL ?? type.name;
}

function found(token: IToken | undefined): string {
  if (!token || token.tokenType === EOF) return 'the end of the text';
  return token.image ? `'${token.image.slice(0, 40)}'` : labelOf(token.tokenType);
}

function expectation(description: string | undefined, paths: TokenType[][], actual: IToken[]): string {
  const starts = new Set(paths.flatMap((path) => path.slice(0, 1).map(labelOf)));
  return `expected ${description ?? [...starts].join(' or ')}, found ${found(actual[0])}`;
}

const messages: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) => `expected ${labelOf(expected)}, found ${found(actual)}`,
  buildNotAllInputParsedMessage: ({ firstRedundant }) => `unexpected ${found(firstRedundant)}`,
  buildNoViableAltMessage: ({ customUserDescription, expectedPathsPerAlt, actual }) =>
    expectation(customUserDescription, expectedPathsPerAlt.flat(), actual),
  buildEarlyExitMessage: ({ customUserDescription, expectedIterationPaths, actual }) =>
    expectation(customUserDescription, expectedIterationPaths, actual),
};

/** What a dialect's parser needs beside its rules: spans, the nesting limit and located errors. */
export abstract class AslParser extends EmbeddedActionsParser {
  protected source: Source = { file: '', text: '' };
  private nesting = 0;

  constructor(vocabulary: TokenType[], validate: boolean) {
    super(vocabulary, {
      maxLookahead: 1,
      lookaheadStrategy: new LazyLookahead({ maxLookahead: 1 }),
      skipValidations: !validate,
      errorMessageProvider: messages,
    });
  }

  /** Applies `rule` to all of `tokens`, which came from `span`. */
  parse<Result>(span: Span, tokens: IToken[], rule: () => Result): Result {
    this.source = span.source;
    this.nesting = 0;
    this.input = tokens;
    try {
      const result = rule();
      const [error] = this.errors;
      if (error) throw errorAt('syntax', error.message, this.placeOfError(error.token, error.message, tokens, span));
      return result;
    } catch (error) {
      throw isStackOverflow(error) ? this.tooDeep() : error;
    }
  }

  /** What is missing at the end of a line is shown there, not on the next line. */
  private placeOfError(token: IToken, message: string, tokens: IToken[], whole: Span): Span {
    const { source } = whole;
    const atEnd = token.tokenType === EOF;
    const previous = tokens.slice(0, atEnd ? undefined : tokens.indexOf(token)).findLast(({ image }) => image);
    if (!previous) return atEnd ? whole : tokenSpan(source, token);
    const end = endOf(previous);
    const isMissing = /^expected '[^']+',/.test(message) && source.text.slice(end, token.startOffset).includes('\n');
    return atEnd || !token.image || isMissing ? { source, start: end, end } : tokenSpan(source, token);
  }

  private tooDeep(): AslError {
    const token = this.LA(1).tokenType === EOF ? this.LA(0) : this.LA(1);
    return errorAt('limit', `nested deeper than the limit of ${MAX_NESTING} levels`, tokenSpan(this.source, token));
  }

  protected enterNesting(): void {
    if (++this.nesting > MAX_NESTING) throw this.tooDeep();
  }

  protected leaveNesting<Result>(result: Result): Result {
    this.nesting--;
    return result;
  }

  /** From the start of `first` to the end of the token just consumed. */
  protected spanFrom(first: IToken): Span {
    // While Chevrotain records the grammar, rules are called without their arguments.
    return { source: this.source, start: this.RECORDING_PHASE ? 0 : first.startOffset, end: endOf(this.LA(0)) };
  }

  protected nameOf(token: IToken): Name {
    return { text: token.image, span: tokenSpan(this.source, token) };
  }

  protected sees(type: TokenType, distance = 1): boolean {
    return this.LA(distance).tokenType === type;
  }

  protected between<Result>(open: TokenType, inside: () => Result, close: TokenType): Result {
    this.CONSUME9(open);
    const result = inside();
    this.CONSUME9(close);
    return result;
  }

  protected after<Result>(token: TokenType, rest: () => Result): Result {
    this.CONSUME7(token);
    return rest();
  }

  /** For a fault that the rules themselves let through. */
  protected refuse(message: string, span: Span): void {
    if (!this.RECORDING_PHASE) throw errorAt('syntax', message, span);
  }

  /** One or more items. A rule can use this only once, as Chevrotain numbers a rule's repetitions. */
  protected separated<Item>(separator: TokenType, item: () => Item, description?: string): Item[] {
    const items: Item[] = [];
    this.AT_LEAST_ONE_SEP9({ SEP: separator, DEF: () => void items.push(item()), ERR_MSG: description });
    return items;
  }
}
