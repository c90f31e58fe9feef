import { createToken, Lexer, type TokenType } from 'chevrotain';
import { derivedToken, keywordTable, symbolToken } from '../lexing.js';
import { blockCommentEnd } from './comments.js';

export const Operator = derivedToken('Operator', 'an operator');
export const Prefix = derivedToken('Prefix', 'a prefix operator');
export const Literal = derivedToken('Literal', 'a literal');
export const Outcome = derivedToken('Outcome', 'UNDEFINED');

// Made by the slice and indentation filters.
export const SliceOpen = derivedToken('SliceOpen', "'<'");
export const SliceClose = derivedToken('SliceClose', "'>'");
export const BlockOpen = derivedToken('BlockOpen', 'the start of a block');
export const BlockClose = derivedToken('BlockClose', 'the end of the block');

export const { keywords, keyword } = keywordTable();

export const ArrayKeyword = keyword('array');
export const Assert = keyword('assert');
export const Bits = keyword('bits');
export const Builtin = keyword('__builtin');
export const Case = keyword('case');
export const Catch = keyword('catch');
export const Constant = keyword('constant');
export const Do = keyword('do');
export const Downto = keyword('downto');
export const Else = keyword('else');
export const Elsif = keyword('elsif');
export const Enumeration = keyword('enumeration');
export const For = keyword('for');
export const If = keyword('if');
export const ImplementationDefined = keyword('IMPLEMENTATION_DEFINED', [Outcome]);
export const In = keyword('IN');
export const Of = keyword('of');
export const Otherwise = keyword('otherwise');
export const Register = keyword('__register');
export const Repeat = keyword('repeat');
export const Return = keyword('return');
export const Then = keyword('then');
export const Throw = keyword('throw');
export const To = keyword('to');
export const Try = keyword('try');
export const Typeof = keyword('typeof');
export const Unknown = keyword('UNKNOWN');
export const Until = keyword('until');
export const When = keyword('when');
export const While = keyword('while');
for (const word of ['UNDEFINED', 'UNPREDICTABLE', 'SEE']) keyword(word, [Outcome]);
for (const word of ['TRUE', 'FALSE']) keyword(word, [Literal]);
for (const word of ['AND', 'OR', 'EOR', 'XOR', 'DIV', 'DIVRM', 'MOD', 'QUOT', 'REM']) keyword(word, [Operator]);
keyword('NOT', [Prefix]);

const Space = createToken({ name: 'Space', pattern: /[ \t\r\n\f\u00a0\ufeff]+/, group: Lexer.SKIPPED });
const LineComment = createToken({ name: 'LineComment', pattern: /\/\/.*/, group: Lexer.SKIPPED });
const BlockComment = createToken({
  name: 'BlockComment',
  group: Lexer.SKIPPED,
  start_chars_hint: ['/'],
  line_breaks: true,
  pattern: (text: string, start: number): [string] | null => {
    const end = text[start + 1] === '*' ? blockCommentEnd(text, start) : -1;
    return end < 0 ? null : [text.slice(start, end)];
  },
});

export const Identifier = createToken({
  name: 'Identifier',
  label: 'a name',
  pattern: /(?:AArch(?:32|64)\.)?[A-Za-z_]\w*/,
});
const RealLiteral = createToken({ name: 'RealLiteral', pattern: /\d+\.\d+/, categories: Literal });
export const IntegerLiteral = createToken({
  name: 'IntegerLiteral',
  label: 'a number',
  pattern: /0[xX][\da-fA-F][\da-fA-F_]*|\d[\d_]*/,
  categories: Literal,
});
const BitsLiteral = createToken({ name: 'BitsLiteral', pattern: /'[01x \u00a0]*'/, categories: Literal });
export const StringLiteral = createToken({
  name: 'StringLiteral',
  label: 'a string',
  pattern: /"[^"]*"/,
  categories: Literal,
});

// The lexer gives `>` singly, since `x<y<1:0>>` and `x<0>='1'` end in slices; the slice filter joins `>>` and `>=`.
export const Greater = symbolToken('Greater', '>', [Operator]);
export const Less = symbolToken('Less', '<', [Operator]);
export const Comparison = createToken({ name: 'Comparison', pattern: /==|!=|<=/, categories: Operator });
export const AndAlso = symbolToken('AndAlso', '&&', [Operator]);
export const OrElse = symbolToken('OrElse', '||', [Operator]);
export const PlusColon = symbolToken('PlusColon', '+:');
export const StarColon = symbolToken('StarColon', '*:');
export const Arithmetic = createToken({
  name: 'Arithmetic',
  pattern: /<<|\+\+|[+*^]|\/(?!\*)/,
  categories: Operator,
});
export const Minus = symbolToken('Minus', '-', [Operator, Prefix]);
export const Bang = symbolToken('Bang', '!', [Prefix]);
export const Colon = symbolToken('Colon', ':', [Operator]);
export const Equals = symbolToken('Equals', '=');
export const Ampersand = symbolToken('Ampersand', '&');
export const DotDot = symbolToken('DotDot', '..');
export const Dot = symbolToken('Dot', '.');
export const Comma = symbolToken('Comma', ',');
export const Semicolon = symbolToken('Semicolon', ';');
export const LeftParen = symbolToken('LeftParen', '(');
export const RightParen = symbolToken('RightParen', ')');
export const LeftBracket = symbolToken('LeftBracket', '[');
export const RightBracket = symbolToken('RightBracket', ']');
export const LeftBrace = symbolToken('LeftBrace', '{');
export const RightBrace = symbolToken('RightBrace', '}');

export const OPENERS: ReadonlySet<TokenType> = new Set([LeftParen, LeftBracket, LeftBrace, SliceOpen]);
export const CLOSERS: ReadonlySet<TokenType> = new Set([RightParen, RightBracket, RightBrace, SliceClose]);

/** In the order that the lexer tries them. */
export const vocabulary: TokenType[] = [
  ...[Space, LineComment, BlockComment, Identifier, RealLiteral, IntegerLiteral, BitsLiteral, StringLiteral],
  ...[Comparison, AndAlso, OrElse, PlusColon, StarColon, Arithmetic, Greater, Less, Minus, Bang, Colon, Equals],
  ...[Ampersand, DotDot, Dot, Comma, Semicolon],
  ...[LeftParen, RightParen, LeftBracket, RightBracket, LeftBrace, RightBrace],
  ...[Operator, Prefix, Literal, Outcome, SliceOpen, SliceClose, BlockOpen, BlockClose],
  ...keywords.values(),
];
