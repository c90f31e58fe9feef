import { createToken, Lexer, type TokenType } from 'chevrotain';
import { derivedToken, keywordTable, symbolToken } from '../lexing.js';

export const Operator = derivedToken('Operator', 'an operator');
export const Prefix = derivedToken('Prefix', 'a prefix operator');
export const Literal = derivedToken('Literal', 'a literal');
export const SimpleType = derivedToken('SimpleType', 'a type');
export const Storage = derivedToken('Storage', "'let' or 'var'");
export const Qualifier = derivedToken('Qualifier', "'pure', 'readonly' or 'noreturn'");
export const Override = derivedToken('Override', "'impdef' or 'implementation'");
export const Print = derivedToken('Print', "'print'");
export const Direction = derivedToken('Direction', "'to' or 'downto'");
export const Structure = derivedToken('Structure', "'record' or 'exception'");
export const SliceMark = derivedToken('SliceMark', "':'");
export const Bound = derivedToken('Bound', "'<=' or '>='");

export const { keywords, keyword } = keywordTable();

export const Accessor = keyword('accessor');
export const Arbitrary = keyword('ARBITRARY');
export const ArrayKeyword = keyword('array');
export const As = keyword('as');
export const Assert = keyword('assert');
export const Begin = keyword('begin');
export const Bits = keyword('bits');
export const Case = keyword('case');
export const Catch = keyword('catch');
export const Collection = keyword('collection');
export const Do = keyword('do');
export const Else = keyword('else');
export const Elsif = keyword('elsif');
export const End = keyword('end');
export const Enumeration = keyword('enumeration');
export const For = keyword('for');
export const Func = keyword('func');
export const Getter = keyword('getter');
export const If = keyword('if');
export const In = keyword('IN');
export const Integer = keyword('integer');
export const LoopLimit = keyword('looplimit');
export const Of = keyword('of');
export const Otherwise = keyword('otherwise');
export const Pass = keyword('pass');
export const Pragma = keyword('pragma');
export const Readonly = keyword('readonly', [Qualifier]);
export const RecurseLimit = keyword('recurselimit');
export const Repeat = keyword('repeat');
export const Return = keyword('return');
export const Setter = keyword('setter');
export const Then = keyword('then');
export const Throw = keyword('throw');
export const Try = keyword('try');
export const Type = keyword('type');
export const Unreachable = keyword('unreachable');
export const Until = keyword('until');
export const When = keyword('when');
export const Where = keyword('where');
export const While = keyword('while');
for (const [category, words] of [
  [Literal, 'TRUE FALSE'],
  [Operator, 'AND OR XOR DIV DIVRM MOD'],
  [Prefix, 'NOT'],
  [SimpleType, 'bit boolean real string'],
  [Storage, 'let var constant config'],
  [Qualifier, 'pure noreturn'],
  [Override, 'impdef implementation'],
  [Print, 'print println'],
  [Direction, 'to downto'],
  [Structure, 'record exception'],
] as const) {
  for (const word of words.split(' ')) keyword(word, [category]);
}

const skipped = (name: string, pattern: RegExp): TokenType => createToken({ name, pattern, group: Lexer.SKIPPED });
const literal = (name: string, pattern: RegExp): TokenType => createToken({ name, pattern, categories: Literal });

export const Identifier = createToken({ name: 'Identifier', label: 'a name', pattern: /[A-Za-z_]\w*/ });
/** Takes in any letters that follow, so that `0xfg` is one bad number. */
const NumberLiteral = literal('NumberLiteral', /\d\w*(?:\.\d\w*)?/);
const StringLiteral = literal('StringLiteral', /"[^"\\]*(?:\\.[^"\\]*)*"/);
const BitsLiteral = literal('BitsLiteral', /'[01x() \u00a0]*'/);

export const Both = symbolToken('Both', '<=>', [Operator]);
const LongOperator = createToken({
  name: 'LongOperator',
  pattern: /==>|==|!=|<<|>>|&&|\|\||::|\+\+/,
  categories: Operator,
});
const Inclusive = createToken({ name: 'Inclusive', pattern: /<=|>=/, categories: [Operator, Bound] });
const WidthMark = createToken({ name: 'WidthMark', pattern: /[+*]:/, categories: SliceMark });
const ShortOperator = createToken({ name: 'ShortOperator', pattern: /[<>+*^]|\/(?!\*)/, categories: Operator });
export const Arrow = symbolToken('Arrow', '=>');
export const Minus = symbolToken('Minus', '-', [Operator, Prefix]);
export const Bang = symbolToken('Bang', '!', [Prefix]);
export const Colon = symbolToken('Colon', ':', [SliceMark]);
export const Equals = symbolToken('Equals', '=');
export const DotDot = symbolToken('DotDot', '..');
export const Dot = symbolToken('Dot', '.');
export const Comma = symbolToken('Comma', ',');
export const Semicolon = symbolToken('Semicolon', ';');
export const LeftParen = symbolToken('LeftParen', '(');
export const RightParen = symbolToken('RightParen', ')');
/** Closed by two `]`, since `]]` also ends `x[y[0]]`. */
export const ArrayOpen = symbolToken('ArrayOpen', '[[');
export const LeftBracket = symbolToken('LeftBracket', '[');
export const RightBracket = symbolToken('RightBracket', ']');
export const LeftBrace = symbolToken('LeftBrace', '{');
export const RightBrace = symbolToken('RightBrace', '}');

/** In the order that the lexer tries them. */
export const vocabulary: TokenType[] = [
  skipped('Space', /[ \t\r\n\f\u00a0\ufeff]+/),
  skipped('Comment', /\/\/.*|\/\*[\s\S]*?\*\//),
  ...[Identifier, NumberLiteral, StringLiteral, BitsLiteral],
  ...[Both, LongOperator, Inclusive, WidthMark, ShortOperator, Arrow, Minus, Bang, Colon, Equals],
  ...[
    DotDot,
    Dot,
    Comma,
    Semicolon,
    LeftParen,
    RightParen,
    ArrayOpen,
    LeftBracket,
    RightBracket,
    LeftBrace,
    RightBrace,
  ],
  ...[
    Operator,
    Prefix,
    Literal,
    SimpleType,
    Storage,
    Qualifier,
    Override,
    Print,
    Direction,
    Structure,
    SliceMark,
    Bound,
  ],
  ...keywords.values(),
];
