import type { IOrAlt, IToken, ParserMethod } from 'chevrotain';
import type * as ast from '../ast.js';
import { tokenSpan } from '../lexing.js';
import { AslParser } from '../parser-base.js';
import { joinSpans } from '../source.js';
import { asl1LiteralOf } from './literals.js';
import { applyPrecedence, type Link } from './precedence.js';
import * as t from './tokens.js';

/** ASL1's expressions and patterns. */
export abstract class ExpressionParser extends AslParser {
  protected abstract readonly type: ParserMethod<[], ast.TypeNode>;
  protected abstract readonly constraint: ParserMethod<[], ast.TypeNode>;

  readonly expression = this.RULE('expression', (): ast.Expression => {
    this.enterNesting();
    const first = this.LA(1);
    let left = this.SUBRULE(this.operand);
    let links: Link[] = [];
    this.MANY(() =>
      this.OR([
        {
          ALT: () => {
            const token = this.CONSUME(t.Operator);
            links.push({ operator: token.image, span: this.spanFrom(token), operand: this.SUBRULE1(this.operand) });
          },
        },
        {
          // `as` binds loosest, so it takes in all that comes before it.
          ALT: () => {
            this.CONSUME(t.As);
            const type = this.OR1({
              ERR_MSG: 'a type',
              DEF: [{ ALT: () => this.SUBRULE(this.constraint) }, { ALT: () => this.SUBRULE(this.type) }],
            });
            const value = this.ACTION(() => applyPrecedence(left, links));
            const asserted: ast.Expression = { kind: 'asserted', value, type, span: this.spanFrom(first) };
            [left, links] = [this.SUBRULE(this.suffixes, { ARGS: [asserted, first] }), []];
          },
        },
      ]),
    );
    return this.leaveNesting(this.ACTION(() => applyPrecedence(left, links)));
  });

  protected readonly expressions = this.RULE('expressions', (): ast.Expression[] =>
    this.separated(t.Comma, () => this.SUBRULE(this.expression), 'an expression'),
  );

  private readonly operand = this.RULE('operand', (): ast.Expression => {
    const prefixes: IToken[] = [];
    this.MANY(() => prefixes.push(this.CONSUME(t.Prefix)));
    const first = this.LA(1);
    const value = this.SUBRULE(this.suffixes, { ARGS: [this.SUBRULE(this.primary), first] });
    return this.ACTION(() =>
      prefixes.reduceRight<ast.Expression>((operand, token) => {
        const span = joinSpans(tokenSpan(this.source, token), operand.span);
        return { kind: 'unary', operator: token.image as ast.UnaryOperator, operand, span };
      }, value),
    );
  });

  protected readonly suffixes = this.RULE('suffixes', (start: ast.Expression, first: IToken): ast.Expression => {
    let value = start;
    this.MANY({
      // `x.(a, b)` is a form of assignment.
      GATE: () => !(this.sees(t.Dot) && this.sees(t.LeftParen, 2)),
      DEF: () => {
        value = this.SUBRULE(this.suffix, { ARGS: [value, first] });
      },
    });
    return value;
  });

  private readonly suffix = this.RULE('suffix', (base: ast.Expression, first: IToken): ast.Expression => {
    return this.OR<ast.Expression>([
      { ALT: () => ({ kind: 'slice', base, slices: this.SUBRULE(this.slices), span: this.spanFrom(first) }) },
      { ALT: () => ({ kind: 'element', base, index: this.SUBRULE(this.arrayIndex), span: this.spanFrom(first) }) },
      {
        ALT: () => {
          this.CONSUME(t.Dot);
          const names = this.OR1([
            { ALT: () => [this.SUBRULE(this.identifier)] },
            { ALT: () => this.between(t.LeftBracket, () => this.SUBRULE(this.identifiers), t.RightBracket) },
          ]);
          return { kind: 'field', base, names, span: this.spanFrom(first) };
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.In);
          return { kind: 'match', value: base, pattern: this.SUBRULE(this.patternSet), span: this.spanFrom(first) };
        },
      },
    ]);
  });

  protected readonly arrayIndex = this.RULE('arrayIndex', (): ast.Expression => {
    const index = this.between(t.ArrayOpen, () => this.SUBRULE(this.expression), t.RightBracket);
    this.CONSUME(t.RightBracket);
    return index;
  });

  protected readonly identifier = this.RULE('identifier', (): ast.Name => this.nameOf(this.CONSUME(t.Identifier)));

  protected readonly identifiers = this.RULE('identifiers', (): ast.Name[] =>
    this.separated(t.Comma, () => this.SUBRULE(this.identifier), 'a name'),
  );

  private readonly primaries: IOrAlt<ast.Expression>[] = [
    {
      ALT: () => {
        const token = this.CONSUME(t.Literal);
        return this.ACTION(() => asl1LiteralOf(token.image, this.spanFrom(token)));
      },
    },
    { GATE: () => this.seesRecord(), IGNORE_AMBIGUITIES: true, ALT: () => this.SUBRULE(this.record) },
    { ALT: () => this.SUBRULE(this.nameOrCall) },
    {
      ALT: () => {
        const first = this.LA(1);
        const members = this.between(t.LeftParen, () => this.SUBRULE(this.expressions), t.RightParen);
        const span = this.spanFrom(first);
        return members.length === 1 ? { ...members[0]!, span } : { kind: 'tuple', members, span };
      },
    },
    { ALT: () => this.SUBRULE(this.conditional) },
    {
      ALT: () => {
        const first = this.CONSUME(t.Arbitrary);
        this.CONSUME(t.Colon);
        return { kind: 'unknown', type: this.SUBRULE(this.type), span: this.spanFrom(first) };
      },
    },
  ];

  private readonly primary = this.RULE(
    'primary',
    (): ast.Expression => this.OR({ DEF: this.primaries, ERR_MSG: 'an expression' }),
  );

  protected readonly nameOrCall = this.RULE('nameOrCall', (): ast.Expression => {
    const token = this.CONSUME(t.Identifier);
    let elided = false;
    const widths = this.OPTION(() => {
      this.CONSUME(t.LeftBrace);
      elided = this.sees(t.RightBrace) || this.sees(t.Comma);
      this.OPTION1(() => this.CONSUME(t.Comma));
      const given = this.OPTION2(() => this.SUBRULE(this.expressions)) ?? [];
      this.CONSUME(t.RightBrace);
      return given;
    });
    const args = this.OPTION3(() =>
      this.between(t.LeftParen, () => this.OPTION4(() => this.SUBRULE1(this.expressions)) ?? [], t.RightParen),
    );
    const span = this.spanFrom(token);
    if (!widths && !args) return { kind: 'name', name: token.image, span };
    return { kind: 'call', name: this.nameOf(token), widths: widths ?? [], elided, args: args ?? [], span };
  });

  private readonly record = this.RULE('record', (): ast.Expression => {
    const first = this.CONSUME(t.Identifier);
    const field = (): ast.FieldValue => ({
      name: this.SUBRULE(this.identifier),
      value: this.SUBRULE(this.initializer),
    });
    this.CONSUME(t.LeftBrace);
    const fields = this.OR([{ ALT: () => void this.CONSUME(t.Minus) }, { ALT: () => this.separated(t.Comma, field) }]);
    this.CONSUME(t.RightBrace);
    return { kind: 'record', name: this.nameOf(first), fields: fields ?? [], span: this.spanFrom(first) };
  });

  protected readonly initializer = this.RULE('initializer', (): ast.Expression => {
    this.CONSUME(t.Equals);
    return this.SUBRULE(this.expression);
  });

  private readonly conditional = this.RULE('conditional', (): ast.Expression => {
    const first = this.LA(1);
    const branches: ast.Branch<ast.Expression>[] = [];
    // A chain of `else if` is one node, so that its length does not count as nesting.
    this.AT_LEAST_ONE(() => {
      const condition = this.between(t.If, () => this.SUBRULE(this.expression), t.Then);
      branches.push({ condition, body: this.SUBRULE1(this.expression) });
      this.CONSUME(t.Else);
    });
    return { kind: 'conditional', branches, otherwise: this.SUBRULE2(this.expression), span: this.spanFrom(first) };
  });

  protected readonly slices = this.RULE('slices', (): ast.Slice[] =>
    this.between(
      t.LeftBracket,
      () => this.separated(t.Comma, () => this.SUBRULE(this.slice), 'a slice'),
      t.RightBracket,
    ),
  );

  private readonly slice = this.RULE('slice', (): ast.Slice => {
    const first = this.LA(1);
    const left = this.OPTION(() => this.SUBRULE(this.expression));
    const mark = this.LA(1).image;
    const right = this.OPTION1({
      GATE: () => left !== undefined || mark === ':',
      DEF: () => {
        this.CONSUME(t.SliceMark);
        return this.SUBRULE1(this.expression);
      },
    });
    const span = this.spanFrom(first);
    if (!left && !right) this.refuse('expected a slice', tokenSpan(this.source, first));
    if (!right) return { kind: 'single', index: left!, span };
    if (!left || mark === '+:')
      return { kind: 'length', low: left ?? { kind: 'integer', value: 0n, span }, width: right, span };
    return mark === ':'
      ? { kind: 'range', high: left, low: right, span }
      : { kind: 'scaled', index: left, width: right, span };
  });

  // Patterns

  protected readonly patternSet = this.RULE('patternSet', (): ast.Pattern => {
    const first = this.LA(1);
    const isNegated = this.OPTION(() => this.CONSUME(t.Bang));
    const pattern = this.between(t.LeftBrace, () => this.SUBRULE(this.patterns), t.RightBrace);
    return isNegated ? { kind: 'not', pattern, span: this.spanFrom(first) } : pattern;
  });

  protected readonly patterns = this.RULE('patterns', (): ast.Pattern => {
    const first = this.LA(1);
    const members = this.separated(t.Comma, () => this.SUBRULE(this.pattern), 'a pattern');
    return { kind: 'set', members, span: this.spanFrom(first) };
  });

  private readonly pattern = this.RULE('pattern', (): ast.Pattern => {
    const first = this.LA(1);
    return this.OR<ast.Pattern>([
      {
        GATE: () => this.seesWildcard(),
        IGNORE_AMBIGUITIES: true,
        ALT: () => ({ kind: 'any', span: this.spanFrom(this.CONSUME(t.Minus)) }),
      },
      {
        ALT: () => {
          const side = this.CONSUME(t.Bound).image === '<=' ? 'high' : 'low';
          return { kind: 'range', [side]: this.SUBRULE(this.expression), span: this.spanFrom(first) };
        },
      },
      { ALT: () => this.SUBRULE(this.valueOrRange) },
    ]);
  });

  protected readonly valueOrRange = this.RULE('valueOrRange', (): ast.Pattern => {
    const first = this.LA(1);
    const value = this.SUBRULE(this.expression);
    const high = this.OPTION(() => {
      this.CONSUME(t.DotDot);
      return this.SUBRULE1(this.expression);
    });
    const span = this.spanFrom(first);
    return high ? { kind: 'range', low: value, high, span } : { kind: 'value', value, span };
  });

  // Lookahead

  private seesWildcard(): boolean {
    return [t.Comma, t.RightBrace, t.Arrow, t.Where].some((type) => this.sees(type, 2));
  }

  private seesRecord(): boolean {
    return (
      this.sees(t.LeftBrace, 2) && (this.sees(t.Equals, 4) || (this.sees(t.Minus, 3) && this.sees(t.RightBrace, 4)))
    );
  }
}
