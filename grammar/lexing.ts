import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import { errorAt } from './diagnostic.js';
import { MAX_LITERAL_LENGTH } from './limits.js';
import type { Source, Span } from './source.js';

/** A token type that only a filter produces. `label` is what an error message calls it. */
export function derivedToken(name: string, label: string, categories: TokenType[] = []): TokenType {
  return createToken({ name, label, pattern: Lexer.NA, categories });
}

export function symbolToken(name: string, text: string, categories: TokenType[] = []): TokenType {
  return createToken({ name, label: `'${text}'`, pattern: text, categories });
}

/** Keywords are lexed as identifiers and then looked up in a table, which keeps the lexer small and quick to build. */
export function keywordTable(): {
  keywords: ReadonlyMap<string, TokenType>;
  keyword: (word: string, categories?: TokenType[]) => TokenType;
} {
  const keywords = new Map<string, TokenType>();
  const keyword = (word: string, categories: TokenType[] = []): TokenType => {
    const type = derivedToken(`Keyword_${word}`, `'${word}'`, categories);
    keywords.set(word, type);
    return type;
  };
  return { keywords, keyword };
}

export function retag(token: IToken, type: TokenType): void {
  token.tokenType = type;
  token.tokenTypeIdx = type.tokenTypeIdx!;
}

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}

export function tokenSpan(source: Source, token: IToken): Span {
  return { source, start: token.startOffset, end: endOf(token) };
}

export function createLexer(tokens: TokenType[], validate = false): Lexer {
  return new Lexer(tokens, {
    positionTracking: 'onlyOffset',
    ensureOptimizations: true,
    recoveryEnabled: false,
    skipValidations: !validate,
  });
}

function describeStrayText(text: string): string {
  if (text.startsWith('/*')) return 'this comment is never closed';
  if (text.startsWith('"')) return 'this string is not closed on its line';
  if (text.startsWith("'")) return "a bit string holds only 0, 1, x and spaces, and ends with ' on the same line";
  const character = String.fromCodePoint(text.codePointAt(0)!);
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[‘’“”]/.test(character)) return `typographic quote ${character} (${code}); ASL uses plain ' and "`;
  if (/[‐-―−]/.test(character)) return `typographic dash ${character} (${code}); ASL uses a plain -`;
  return `unexpected character '${character}' (${code})`;
}

/** The tokens of `span`, with offsets into its whole source. */
export function tokenize(lexer: Lexer, { source, start, end }: Span): IToken[] {
  const { tokens, errors } = lexer.tokenize(source.text.slice(start, end));
  if (errors[0]) {
    const at = start + errors[0].offset;
    throw errorAt('syntax', describeStrayText(source.text.slice(at, at + 2)), { source, start: at, end: at + 1 });
  }
  for (const token of tokens) {
    token.startOffset += start;
    if (token.image.length > MAX_LITERAL_LENGTH) {
      const message = `this is longer than the limit of ${MAX_LITERAL_LENGTH} characters`;
      throw errorAt('limit', message, tokenSpan(source, token));
    }
  }
  return tokens;
}
