import type { Lexer } from 'chevrotain';
import { errorAt } from '../diagnostic.js';
import type { Syntax } from '../dialect.js';
import { createLexer, retag, tokenize, tokenSpan } from '../lexing.js';
import type { Span } from '../source.js';
import { outlineAsl1 } from './outline.js';
import { Asl1Parser } from './parser.js';
import { Identifier, keywords, vocabulary } from './tokens.js';

let tools: { readonly lexer: Lexer; readonly parser: Asl1Parser } | undefined;

function parse<Result>(span: Span, rule: (parser: Asl1Parser) => Result): Result {
  tools ??= { lexer: createLexer(vocabulary), parser: new Asl1Parser() };
  const { lexer, parser } = tools;
  const tokens = tokenize(lexer, span);
  for (const token of tokens) {
    if (token.tokenType !== Identifier) continue;
    if (token.image.startsWith('__')) {
      throw errorAt('syntax', "ASL1 reserves the names that start with '__'", tokenSpan(span.source, token));
    }
    retag(token, keywords.get(token.image) ?? Identifier);
  }
  return parser.parse(span, tokens, () => rule(parser));
}

export const asl1: Syntax = {
  expression: (span) => parse(span, (rules) => rules.expression()),
  statements: (span) => parse(span, (rules) => rules.statements()),
  declarations: (span) => parse(span, (rules) => rules.declarations()),
  outline: outlineAsl1,
};
