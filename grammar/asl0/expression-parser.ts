import { EOF, type IOrAlt, type IToken, type TokenType } from 'chevrotain';
import type * as ast from '../ast.js';
import { tokenSpan } from '../lexing.js';
import { literalOf } from '../literals.js';
import { AslParser } from '../parser-base.js';
import { joinSpans } from '../source.js';
import { applyPrecedence, type Link, type Operand } from './precedence.js';
import * as t from './tokens.js';

const SPELLINGS: Readonly<Record<string, ast.BinaryOperator>> = { XOR: 'EOR', DIVRM: 'DIV' };
const ENDS_DISCARD: ReadonlySet<TokenType> = new Set([t.Comma, t.RightParen, t.RightBrace, t.Equals]);

/** ASL0's types, expressions and patterns. */
export abstract class ExpressionParser extends AslParser {
  /** In a slice, `:` makes a range and so ends the expression. */
  readonly expression = this.RULE('expression', (inSlice = false): ast.Expression => {
    this.enterNesting();
    const first = this.SUBRULE(this.operand);
    const links: Link[] = [];
    this.MANY({
      GATE: () => !(inSlice && this.sees(t.Colon)),
      DEF: () => links.push(this.SUBRULE(this.link)),
    });
    return this.leaveNesting(this.ACTION(() => applyPrecedence(first, links)));
  });

  private readonly link = this.RULE('link', (): Link => {
    const span = tokenSpan(this.source, this.LA(1));
    return this.OR<Link>([
      {
        ALT: () => {
          const { image } = this.CONSUME(t.Operator);
          const operator = SPELLINGS[image] ?? (image as ast.BinaryOperator);
          return { operator, operand: this.SUBRULE(this.operand), span };
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.In);
          return { operator: 'IN', pattern: this.SUBRULE(this.pattern), span };
        },
      },
    ]);
  });

  private readonly operand = this.RULE('operand', (): Operand => {
    const prefixes: Operand['prefixes'][number][] = [];
    this.MANY({
      GATE: () => !this.seesDiscard(),
      DEF: () => {
        const token = this.CONSUME(t.Prefix);
        prefixes.push({ operator: token.image as ast.UnaryOperator, span: this.spanFrom(token) });
      },
    });
    const first = this.LA(1);
    let value = this.SUBRULE(this.primary);
    this.MANY1(() => {
      value = this.SUBRULE(this.suffix, { ARGS: [value, first] });
    });
    this.OPTION({
      GATE: () => this.seesWord('as'),
      DEF: () => {
        this.CONSUME(t.Identifier);
        const type = this.OR([{ ALT: () => this.SUBRULE(this.constraint) }, { ALT: () => this.SUBRULE(this.type) }]);
        value = { kind: 'asserted', value, type, span: this.spanFrom(first) };
      },
    });
    return { prefixes, value };
  });

  private readonly suffix = this.RULE('suffix', (base: ast.Expression, first: IToken): ast.Expression => {
    return this.OR<ast.Expression>([
      { ALT: () => ({ kind: 'index', base, slices: this.SUBRULE(this.squareSlices), span: this.spanFrom(first) }) },
      { ALT: () => ({ kind: 'slice', base, slices: this.SUBRULE(this.angleSlices), span: this.spanFrom(first) }) },
      { ALT: () => ({ kind: 'field', base, names: this.SUBRULE(this.fieldNames), span: this.spanFrom(first) }) },
    ]);
  });

  private readonly fieldNames = this.RULE('fieldNames', (): ast.Name[] => {
    this.CONSUME(t.Dot);
    return this.OR([
      { ALT: () => [this.SUBRULE(this.identifier)] },
      { ALT: () => this.between(t.SliceOpen, () => this.SUBRULE(this.identifiers), t.SliceClose) },
      { ALT: () => this.between(t.LeftBracket, () => this.SUBRULE1(this.identifiers), t.RightBracket) },
    ]);
  });

  protected readonly identifier = this.RULE('identifier', (): ast.Name => this.nameOf(this.CONSUME(t.Identifier)));

  protected readonly identifiers = this.RULE('identifiers', (): ast.Name[] =>
    this.separated(t.Comma, () => this.SUBRULE(this.identifier)),
  );

  private readonly expressions = this.RULE('expressions', (): ast.Expression[] =>
    this.separated(t.Comma, () => this.SUBRULE(this.expression), 'an expression'),
  );

  private readonly primaries: IOrAlt<ast.Expression>[] = [
    { ALT: () => this.SUBRULE(this.literal) },
    { GATE: () => this.seesTypedValue(), IGNORE_AMBIGUITIES: true, ALT: () => this.SUBRULE(this.typedValue) },
    { ALT: () => this.SUBRULE(this.nameOrCall) },
    { ALT: () => this.SUBRULE(this.parenthesized) },
    { ALT: () => this.SUBRULE(this.conditional) },
    { ALT: () => this.SUBRULE(this.bitsTuple) },
    { ALT: () => ({ kind: 'discard', span: this.spanFrom(this.CONSUME(t.Minus)) }) },
  ];

  private readonly primary = this.RULE(
    'primary',
    (): ast.Expression => this.OR({ DEF: this.primaries, ERR_MSG: 'an expression' }),
  );

  private readonly literal = this.RULE('literal', (): ast.Expression => {
    const token = this.CONSUME(t.Literal);
    return this.ACTION(() => literalOf(token.image, this.spanFrom(token)));
  });

  private readonly nameOrCall = this.RULE('nameOrCall', (): ast.Expression => {
    const token = this.CONSUME(t.Identifier);
    const args = this.OPTION(() =>
      this.between(t.LeftParen, () => this.OPTION1(() => this.SUBRULE(this.expressions)) ?? [], t.RightParen),
    );
    const span = this.spanFrom(token);
    return args ? { kind: 'call', name: this.nameOf(token), args, span } : { kind: 'name', name: token.image, span };
  });

  private readonly parenthesized = this.RULE('parenthesized', (): ast.Expression => {
    const first = this.CONSUME(t.LeftParen);
    const members = this.SUBRULE(this.expressions);
    this.CONSUME(t.RightParen);
    const span = this.spanFrom(first);
    return members.length === 1 ? { ...members[0]!, span } : { kind: 'tuple', members, span };
  });

  /** `<a, b>` and `[a, b]` are `a : b`, as the target of an assignment. */
  private readonly bitsTuple = this.RULE('bitsTuple', (): ast.Expression => {
    const parts = this.OR([
      { ALT: () => this.between(t.SliceOpen, () => this.SUBRULE(this.expressions), t.SliceClose) },
      { ALT: () => this.between(t.LeftBracket, () => this.SUBRULE1(this.expressions), t.RightBracket) },
    ]);
    return this.ACTION(() =>
      parts.reduce((left, right) => ({
        kind: 'binary',
        operator: ':',
        left,
        right,
        span: joinSpans(left.span, right.span),
      })),
    );
  });

  private readonly conditional = this.RULE('conditional', (): ast.Expression => {
    const first = this.CONSUME(t.If);
    const branches = this.separated(
      t.Elsif,
      () => {
        const condition = this.SUBRULE(this.expression);
        this.CONSUME(t.Then);
        return { condition, body: this.SUBRULE1(this.expression) };
      },
      'a condition',
    );
    this.CONSUME(t.Else);
    return { kind: 'conditional', branches, otherwise: this.SUBRULE2(this.expression), span: this.spanFrom(first) };
  });

  private readonly typedValue = this.RULE('typedValue', (): ast.Expression => {
    const first = this.LA(1);
    const type = this.SUBRULE(this.type);
    return this.OR<ast.Expression>([
      {
        ALT: () => {
          this.CONSUME(t.Unknown);
          return { kind: 'unknown', type, span: this.spanFrom(first) };
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.ImplementationDefined);
          const description = this.OPTION(() => this.CONSUME(t.StringLiteral).image.slice(1, -1));
          return { kind: 'implementationDefined', type, description, span: this.spanFrom(first) };
        },
      },
    ]);
  });

  // Slices

  private readonly squareSlices = this.RULE('squareSlices', (): ast.Slice[] =>
    this.between(t.LeftBracket, () => this.OPTION(() => this.SUBRULE(this.slices)) ?? [], t.RightBracket),
  );

  private readonly angleSlices = this.RULE('angleSlices', (): ast.Slice[] =>
    this.between(t.SliceOpen, () => this.SUBRULE(this.slices), t.SliceClose),
  );

  protected readonly slices = this.RULE('slices', (): ast.Slice[] =>
    this.separated(t.Comma, () => this.SUBRULE(this.slice), 'a slice'),
  );

  private readonly slice = this.RULE('slice', (): ast.Slice => {
    const first = this.LA(1);
    const left = this.SUBRULE(this.expression, { ARGS: [true] });
    const separator = this.LA(1).tokenType;
    const right = this.OPTION(() => {
      this.OR([t.Colon, t.PlusColon, t.StarColon].map((type) => ({ ALT: () => this.CONSUME(type) })));
      return this.SUBRULE1(this.expression, { ARGS: [true] });
    });
    const span = this.spanFrom(first);
    if (!right) return { kind: 'single', index: left, span };
    if (separator === t.Colon) return { kind: 'range', high: left, low: right, span };
    return separator === t.PlusColon
      ? { kind: 'length', low: left, width: right, span }
      : { kind: 'scaled', index: left, width: right, span };
  });

  // Patterns

  protected readonly patterns = this.RULE('patterns', (): ast.Pattern[] =>
    this.separated(t.Comma, () => this.SUBRULE(this.pattern), 'a pattern'),
  );

  private readonly pattern = this.RULE('pattern', (inBrackets = false): ast.Pattern => {
    const first = this.LA(1);
    this.enterNesting();
    const pattern = this.OR<ast.Pattern>({
      ERR_MSG: 'a pattern',
      IGNORE_AMBIGUITIES: true,
      DEF: [
        {
          GATE: () => this.seesDiscard() || this.sees(t.BlockOpen, 2),
          ALT: () => ({ kind: 'any', span: this.spanFrom(this.CONSUME(t.Minus)) }),
        },
        {
          ALT: () => {
            this.CONSUME(t.Bang);
            return { kind: 'not', pattern: this.SUBRULE(this.pattern), span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            const members = this.between(t.LeftBrace, () => this.SUBRULE(this.innerPatterns), t.RightBrace);
            return { kind: 'set', members, span: this.spanFrom(first) };
          },
        },
        {
          GATE: () => this.seesTuple(),
          ALT: () => {
            const members = this.between(t.LeftParen, () => this.SUBRULE1(this.innerPatterns), t.RightParen);
            return { kind: 'tuple', members, span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            const low = this.SUBRULE(this.patternValue, { ARGS: [inBrackets] });
            const high = this.OPTION(() => {
              this.CONSUME(t.DotDot);
              return this.SUBRULE1(this.patternValue, { ARGS: [inBrackets] });
            });
            const span = this.spanFrom(first);
            return high ? { kind: 'range', low, high, span } : { kind: 'value', value: low, span };
          },
        },
      ],
    });
    return this.leaveNesting(pattern);
  });

  private readonly innerPatterns = this.RULE('innerPatterns', (): ast.Pattern[] =>
    this.separated(t.Comma, () => this.SUBRULE(this.pattern, { ARGS: [true] }), 'a pattern'),
  );

  /** Outside brackets a pattern is one operand, so that `x IN '1x' && y` ends it at the `&&`. */
  private readonly patternValue = this.RULE('patternValue', (inBrackets: boolean): ast.Expression => {
    return this.OR([
      { GATE: () => inBrackets, IGNORE_AMBIGUITIES: true, ALT: () => this.SUBRULE(this.expression) },
      {
        ALT: () => {
          const operand = this.SUBRULE(this.operand);
          return this.ACTION(() => applyPrecedence(operand, []));
        },
      },
    ]);
  });

  // Types

  protected readonly type = this.RULE('type', (): ast.TypeNode => {
    const first = this.LA(1);
    this.enterNesting();
    const type = this.OR<ast.TypeNode>({
      ERR_MSG: 'a type',
      DEF: [
        {
          ALT: () => {
            const name = this.CONSUME(t.Identifier).image;
            const constrained = this.OPTION({
              GATE: () => name === 'integer',
              DEF: () => this.SUBRULE(this.constraint),
            });
            return constrained ?? { kind: 'named', name, span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.Bits);
            const width = this.SUBRULE(this.typeArgument);
            const fields = this.OPTION1(() => this.SUBRULE(this.bitFields)) ?? [];
            return { kind: 'bits', width, fields, span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.Register);
            const width = this.SUBRULE(this.literal);
            return { kind: 'bits', width, fields: this.SUBRULE1(this.bitFields), span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.Typeof);
            return { kind: 'typeof', value: this.SUBRULE1(this.typeArgument), span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.LeftParen);
            const members = this.separated(t.Comma, () => this.SUBRULE(this.type), 'a type');
            this.CONSUME(t.RightParen);
            return members.length === 1 ? members[0]! : { kind: 'tuple', members, span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.ArrayKeyword);
            const index = this.SUBRULE(this.arrayIndex);
            this.CONSUME(t.Of);
            return { kind: 'array', index, element: this.SUBRULE1(this.type), span: this.spanFrom(first) };
          },
        },
      ],
    });
    return this.leaveNesting(type);
  });

  private readonly constraint = this.RULE('constraint', (): ast.TypeNode => {
    const first = this.CONSUME(t.LeftBrace);
    const members = this.OPTION(() => this.SUBRULE(this.innerPatterns));
    this.CONSUME(t.RightBrace);
    const span = this.spanFrom(first);
    return { kind: 'constrained', constraint: members ? { kind: 'set', members, span } : { kind: 'any', span }, span };
  });

  private readonly typeArgument = this.RULE(
    'typeArgument',
    (): ast.Expression => this.between(t.LeftParen, () => this.SUBRULE(this.expression), t.RightParen),
  );

  protected readonly arrayIndex = this.RULE('arrayIndex', (): ast.ArrayIndex => {
    this.CONSUME(t.LeftBracket);
    const index = this.OR<ast.ArrayIndex>([
      {
        GATE: () => this.sees(t.RightBracket, 2),
        IGNORE_AMBIGUITIES: true,
        ALT: () => ({ kind: 'enumeration', name: this.SUBRULE(this.identifier) }),
      },
      {
        ALT: () => {
          const low = this.SUBRULE(this.expression);
          this.CONSUME(t.DotDot);
          return { kind: 'range', low, high: this.SUBRULE1(this.expression) };
        },
      },
    ]);
    this.CONSUME(t.RightBracket);
    return index;
  });

  private readonly bitFields = this.RULE('bitFields', (): ast.BitField[] => {
    const fields: ast.BitField[] = [];
    this.CONSUME(t.LeftBrace);
    this.MANY(() => {
      fields.push({ slices: this.SUBRULE(this.slices), name: this.SUBRULE(this.identifier) });
      this.OPTION(() => this.CONSUME(t.Comma));
    });
    this.CONSUME(t.RightBrace);
    return fields;
  });

  // Lookahead

  /** Arm uses `as`, `is` and `type` as variable names too, so they are not reserved. */
  protected seesWord(word: string): boolean {
    return this.LA(1).image === word;
  }

  private seesDiscard(): boolean {
    return this.sees(t.Minus) && ENDS_DISCARD.has(this.LA(2).tokenType);
  }

  private seesTypedValue(): boolean {
    return this.sees(t.Bits) || this.sees(t.Typeof) || this.sees(t.Unknown, 2) || this.sees(t.ImplementationDefined, 2);
  }

  /** At a `(`: is there a comma directly inside? */
  private seesTuple(): boolean {
    for (let distance = 1, depth = 0; !this.sees(EOF, distance); distance++) {
      const type = this.LA(distance).tokenType;
      if (t.OPENERS.has(type)) depth++;
      else if (t.CLOSERS.has(type)) depth--;
      if (depth === 0 || (depth === 1 && type === t.Comma)) return depth === 1;
    }
    return false;
  }
}
