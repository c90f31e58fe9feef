import type { IOrAlt, IToken } from 'chevrotain';
import type * as ast from '../ast.js';
import { initialValue, requireDistinctFields } from './storage.js';
import * as t from './tokens.js';
import { TypeParser } from './type-parser.js';

/** ASL1's statements. */
export abstract class StatementParser extends TypeParser {
  /** An instruction's block, which unlike any other may be empty. */
  readonly statements = this.RULE('statements', (): ast.Block => this.OPTION(() => this.SUBRULE(this.block)) ?? []);

  protected readonly block = this.RULE('block', (): ast.Block => {
    const statements: (ast.Statement | undefined)[] = [];
    this.enterNesting();
    this.AT_LEAST_ONE({
      ERR_MSG: "a statement, or 'pass;' for none",
      DEF: () => {
        statements.push(this.OR(this.statementForms));
        this.CONSUME(t.Semicolon);
      },
    });
    return this.leaveNesting(statements.filter((statement) => statement !== undefined));
  });

  private readonly statementForms: IOrAlt<ast.Statement | undefined>[] = [
    { ALT: () => this.SUBRULE(this.variables) },
    { ALT: () => this.SUBRULE(this.assignmentOrCall) },
    { ALT: () => this.SUBRULE(this.ifStatement) },
    { ALT: () => this.SUBRULE(this.caseStatement) },
    { ALT: () => this.SUBRULE(this.forLoop) },
    { ALT: () => this.SUBRULE(this.whileLoop) },
    { ALT: () => this.SUBRULE(this.repeatLoop) },
    { ALT: () => this.SUBRULE(this.tryStatement) },
    { ALT: () => this.SUBRULE(this.keywordStatement) },
    { ALT: () => void this.CONSUME(t.Pass) },
    { ALT: () => void this.SUBRULE(this.pragma) },
  ];

  /** A pragma is addressed to some other tool, and has no meaning in the language. */
  protected readonly pragma = this.RULE('pragma', (): void => {
    this.CONSUME(t.Pragma);
    this.CONSUME(t.Identifier);
    this.OPTION(() => this.SUBRULE(this.expressions));
  });

  /** From `first` through the semicolon that comes next. */
  private statementSpan(first: IToken): ast.Node['span'] {
    const span = this.spanFrom(first);
    return this.sees(t.Semicolon) ? { ...span, end: this.LA(1).startOffset + 1 } : span;
  }

  private readonly variables = this.RULE('variables', (): ast.Statement => {
    const first = this.CONSUME(t.Storage);
    const bindings = this.separated(t.Comma, () => this.SUBRULE(this.binding), 'a name');
    const type = this.OPTION(() => this.SUBRULE(this.annotation));
    const given = this.OPTION1(() => this.SUBRULE(this.initializer));
    const span = this.statementSpan(first);
    const constant = first.image === 'let';
    if (!constant && first.image !== 'var') this.refuse(`'${first.image}' declares globals only; use 'let' here`, span);
    this.requireInitialValue(first, bindings.length, type, given);
    return this.ACTION(() => {
      const initial = initialValue(type, given);
      const declarators = bindings.map((binding): ast.Declarator => {
        if (binding.kind === 'name') return { binding: { ...binding, type }, initial };
        return { binding, initial: type ? { kind: 'asserted', value: initial, type, span: initial.span } : initial };
      });
      return { kind: 'declare', constant, declarators, span };
    });
  });

  /** Only `var` with a type may go without an initial value, and only then may it declare several names. */
  protected requireInitialValue(
    keyword: IToken,
    count: number,
    type: ast.TypeNode | undefined,
    initial: ast.Expression | undefined,
  ): void {
    const span = this.spanFrom(keyword);
    if (initial && count > 1) this.refuse('a declaration with an initial value declares one name, or a tuple', span);
    if (initial || (keyword.image === 'var' && type)) return;
    this.refuse(`this '${keyword.image}' needs ${keyword.image === 'var' ? 'a type or ' : ''}an initial value`, span);
  }

  private readonly binding = this.RULE('binding', (): ast.Binding => {
    const first = this.LA(1);
    const bind = (name: ast.Name | undefined, span: ast.Node['span']): ast.Binding =>
      name ? { kind: 'name', name: name.text, type: undefined, span: name.span } : { kind: 'discard', span };
    return this.OR<ast.Binding>([
      { ALT: () => bind(this.SUBRULE(this.identifier), this.spanFrom(first)) },
      {
        ALT: () => {
          const names = this.SUBRULE(this.nameTuple);
          const span = this.spanFrom(first);
          return this.ACTION(() => {
            if (!names.some(Boolean)) this.refuse('this declares no name', span);
            return { kind: 'tuple', members: names.map((name) => bind(name, span)), span };
          });
        },
      },
    ]);
  });

  /** `(a, -, b)`, with undefined for each `-`. */
  private readonly nameTuple = this.RULE('nameTuple', (): (ast.Name | undefined)[] => {
    const first = this.LA(1);
    const member = (): ast.Name | undefined =>
      this.OR([{ ALT: () => this.SUBRULE(this.identifier) }, { ALT: () => void this.CONSUME(t.Minus) }]);
    const names = this.between(t.LeftParen, () => this.separated(t.Comma, member, 'a name'), t.RightParen);
    if (names.length < 2) this.refuse('a tuple has two or more members', this.spanFrom(first));
    return names;
  });

  private readonly place = this.RULE('place', (): ast.Expression => {
    const first = this.LA(1);
    return this.OR<ast.Expression>([
      { ALT: () => this.SUBRULE(this.suffixes, { ARGS: [this.SUBRULE(this.nameOrCall), first] }) },
      { ALT: () => ({ kind: 'discard', span: this.spanFrom(this.CONSUME(t.Minus)) }) },
    ]);
  });

  private readonly target = this.RULE('target', (): ast.Expression => {
    const first = this.LA(1);
    let single: ast.Expression | undefined;
    const members = this.OR<ast.Expression[] | undefined>([
      {
        ALT: () => {
          const places = (): ast.Expression[] => this.separated(t.Comma, () => this.SUBRULE(this.place), 'a name');
          return this.between(t.LeftParen, places, t.RightParen);
        },
      },
      {
        ALT: () => {
          const base = this.SUBRULE1(this.place);
          single = base;
          return this.OPTION(() => {
            this.CONSUME(t.Dot);
            const names = this.SUBRULE(this.nameTuple);
            const field = (name: ast.Name | undefined): ast.Expression =>
              name ? { kind: 'field', base, names: [name], span: name.span } : { kind: 'discard', span: base.span };
            this.ACTION(() => requireDistinctFields(names));
            return this.ACTION(() => names.map(field));
          });
        },
      },
    ]);
    if (!members) return single!;
    const span = this.spanFrom(first);
    if (members.length < 2) this.refuse('a tuple has two or more members', span);
    return { kind: 'tuple', members, span };
  });

  private readonly assignmentOrCall = this.RULE('assignmentOrCall', (): ast.Statement => {
    const first = this.LA(1);
    const target = this.SUBRULE(this.target);
    const span = this.statementSpan(first);
    return this.OR<ast.Statement>({
      ERR_MSG: "'='",
      DEF: [
        {
          ALT: () => ({
            kind: 'assign',
            target,
            value: this.SUBRULE(this.initializer),
            span: this.statementSpan(first),
          }),
        },
        { GATE: () => target.kind === 'call', ALT: () => ({ ...(target as ast.ExpressionOf<'call'>), span }) },
      ],
    });
  });

  private readonly keywordStatement = this.RULE('keywordStatement', (): ast.Statement => {
    const first = this.LA(1);
    const span = this.spanFrom(first);
    const statement = this.OR<ast.Statement>([
      {
        ALT: () => ({
          kind: 'return',
          value: this.after(t.Return, () => this.OPTION(() => this.SUBRULE(this.expression))),
          span,
        }),
      },
      { ALT: () => ({ kind: 'assert', condition: this.after(t.Assert, () => this.SUBRULE1(this.expression)), span }) },
      { ALT: () => ({ kind: 'throw', value: this.after(t.Throw, () => this.SUBRULE2(this.expression)), span }) },
      { ALT: () => this.after(t.Unreachable, () => ({ kind: 'unreachable', span })) },
      {
        ALT: () => {
          const args = this.after(t.Print, () => this.OPTION1(() => this.SUBRULE(this.expressions)) ?? []);
          return { kind: 'print', args, newline: first.image === 'println', span };
        },
      },
    ]);
    return { ...statement, span: this.statementSpan(first) };
  });

  private readonly ifStatement = this.RULE('ifStatement', (): ast.Statement => {
    const first = this.CONSUME(t.If);
    const headers: ast.Node['span'][] = [];
    const branch = (): ast.Branch<ast.Block> => {
      const condition = this.SUBRULE(this.expression);
      headers.push(this.after(t.Then, () => this.spanFrom(first)));
      return { condition, body: this.SUBRULE(this.block) };
    };
    const branches = this.separated(t.Elsif, branch, 'a condition');
    const otherwise = this.OPTION(() => this.after(t.Else, () => this.SUBRULE1(this.block))) ?? [];
    this.CONSUME(t.End);
    return { kind: 'if', branches, otherwise, span: headers[0]! };
  });

  private readonly caseStatement = this.RULE('caseStatement', (): ast.Statement => {
    const first = this.LA(1);
    const value = this.between(t.Case, () => this.SUBRULE(this.expression), t.Of);
    const span = this.spanFrom(first);
    const alternatives: ast.Alternative[] = [];
    this.AT_LEAST_ONE(() => alternatives.push(this.SUBRULE(this.alternative)));
    this.OPTION(() => {
      const header = this.spanFrom(this.CONSUME(t.Otherwise));
      const body = this.SUBRULE(this.arm);
      alternatives.push({ pattern: { kind: 'any', span: header }, guard: undefined, body, span: header });
    });
    this.CONSUME(t.End);
    return { kind: 'case', value, alternatives, span };
  });

  private readonly arm = this.RULE('arm', (): ast.Block => this.after(t.Arrow, () => this.SUBRULE(this.block)));

  private readonly alternative = this.RULE('alternative', (): ast.Alternative => {
    const first = this.CONSUME(t.When);
    const pattern = this.OR({
      ERR_MSG: 'a pattern',
      IGNORE_AMBIGUITIES: true,
      DEF: [
        { GATE: () => this.sees(t.LeftBrace) || this.sees(t.LeftBrace, 2), ALT: () => this.SUBRULE(this.patternSet) },
        { ALT: () => this.SUBRULE(this.patterns) },
      ],
    });
    const guard = this.OPTION(() => this.after(t.Where, () => this.SUBRULE(this.expression)));
    return { pattern, guard, span: this.spanFrom(first), body: this.SUBRULE(this.arm) };
  });

  private readonly loopLimit = this.RULE('loopLimit', (): ast.Expression | undefined =>
    this.OPTION(() => this.after(t.LoopLimit, () => this.SUBRULE(this.expression))),
  );

  private readonly loopBody = this.RULE(
    'loopBody',
    (): ast.Block => this.between(t.Do, () => this.SUBRULE(this.block), t.End),
  );

  private readonly forLoop = this.RULE('forLoop', (): ast.Statement => {
    const keyword = this.CONSUME(t.For);
    const [variable, first] = [this.SUBRULE(this.identifier), this.SUBRULE(this.initializer)];
    const step = this.CONSUME(t.Direction).image === 'to' ? 1 : -1;
    const [last, limit] = [this.SUBRULE(this.expression), this.SUBRULE(this.loopLimit)];
    const span = this.spanFrom(keyword);
    return { kind: 'for', variable, first, last, step, limit, span, body: this.SUBRULE(this.loopBody) };
  });

  private readonly whileLoop = this.RULE('whileLoop', (): ast.Statement => {
    const first = this.CONSUME(t.While);
    const [condition, limit] = [this.SUBRULE(this.expression), this.SUBRULE(this.loopLimit)];
    return { kind: 'while', condition, limit, span: this.spanFrom(first), body: this.SUBRULE(this.loopBody) };
  });

  private readonly repeatLoop = this.RULE('repeatLoop', (): ast.Statement => {
    const span = this.spanFrom(this.CONSUME(t.Repeat));
    const body = this.SUBRULE(this.block);
    const condition = this.after(t.Until, () => this.SUBRULE(this.expression));
    return { kind: 'repeat', body, condition, limit: this.SUBRULE(this.loopLimit), span };
  });

  private readonly tryStatement = this.RULE('tryStatement', (): ast.Statement => {
    const span = this.spanFrom(this.CONSUME(t.Try));
    const body = this.SUBRULE(this.block);
    const handlers: ast.Handler[] = [];
    this.CONSUME(t.Catch);
    this.AT_LEAST_ONE(() => {
      this.CONSUME(t.When);
      const caught = this.OR<Omit<ast.Handler, 'body'>>([
        { GATE: () => this.sees(t.Colon, 2), IGNORE_AMBIGUITIES: true, ALT: () => this.SUBRULE(this.typedName) },
        { ALT: () => ({ type: this.SUBRULE(this.type) }) },
      ]);
      handlers.push({ ...caught, body: this.SUBRULE(this.arm) });
    });
    this.OPTION(() => handlers.push({ body: this.after(t.Otherwise, () => this.SUBRULE1(this.arm)) }));
    this.CONSUME(t.End);
    return { kind: 'handle', body, handlers, span };
  });
}
