import type { IToken, Lexer } from 'chevrotain';
import type { Syntax } from '../dialect.js';
import { createLexer, retag, tokenize } from '../lexing.js';
import type { Span } from '../source.js';
import { markBlocks } from './indentation-filter.js';
import { outlineAsl0 } from './outline.js';
import { Asl0Parser } from './parser.js';
import { markSlices } from './slice-filter.js';
import { Identifier, keywords, vocabulary } from './tokens.js';

let lexer: Lexer | undefined;
let parser: Asl0Parser | undefined;

function tokensOf(span: Span): IToken[] {
  lexer ??= createLexer(vocabulary);
  const tokens = tokenize(lexer, span);
  for (const token of tokens) {
    const keyword = token.tokenType === Identifier && keywords.get(token.image);
    if (keyword) retag(token, keyword);
  }
  return markSlices(tokens, span.source.text);
}

function parse<Result>(span: Span, tokens: IToken[], rule: (parser: Asl0Parser) => Result): Result {
  parser ??= new Asl0Parser();
  return parser.parse(span, tokens, () => rule(parser!));
}

export const asl0: Syntax = {
  expression: (span) => parse(span, tokensOf(span), (rules) => rules.expression()),
  statements: (span) => parse(span, markBlocks(tokensOf(span), span.source, false), (rules) => rules.statements()),
  declarations: (span) => parse(span, markBlocks(tokensOf(span), span.source, true), (rules) => rules.declarations()),
  outline: outlineAsl0,
};
