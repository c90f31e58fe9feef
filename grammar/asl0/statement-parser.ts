import type { IOrAlt } from 'chevrotain';
import type * as ast from '../ast.js';
import { errorAt } from '../diagnostic.js';
import { ExpressionParser } from './expression-parser.js';
import * as t from './tokens.js';

/** ASL0's statements, over tokens whose blocks the indentation filter has bracketed. */
export abstract class StatementParser extends ExpressionParser {
  readonly statements = this.RULE('statements', (): ast.Block => {
    const statements: ast.Statement[] = [];
    this.MANY(() => {
      this.OR([{ ALT: () => statements.push(this.SUBRULE(this.statement)) }, { ALT: () => this.CONSUME(t.Semicolon) }]);
    });
    return statements;
  });

  protected readonly block = this.RULE('block', (): ast.Block => {
    this.enterNesting();
    return this.leaveNesting(this.between(t.BlockOpen, () => this.SUBRULE(this.statements), t.BlockClose));
  });

  private readonly statementForms: IOrAlt<ast.Statement>[] = [
    { ALT: () => this.SUBRULE(this.ifStatement) },
    { ALT: () => this.SUBRULE(this.caseStatement) },
    { ALT: () => this.SUBRULE(this.forLoop) },
    { ALT: () => this.SUBRULE(this.whileLoop) },
    { ALT: () => this.SUBRULE(this.repeatLoop) },
    { ALT: () => this.SUBRULE(this.tryStatement) },
    { ALT: () => this.SUBRULE(this.keywordStatement) },
    { GATE: () => this.seesDeclaration(), ALT: () => this.SUBRULE(this.variables) },
    { ALT: () => this.SUBRULE(this.assignmentOrCall) },
  ];

  private readonly statement = this.RULE(
    'statement',
    (): ast.Statement => this.OR({ DEF: this.statementForms, ERR_MSG: 'a statement', IGNORE_AMBIGUITIES: true }),
  );

  private readonly assignmentOrCall = this.RULE('assignmentOrCall', (): ast.Statement => {
    const first = this.LA(1);
    const target = this.SUBRULE(this.expression);
    const value = this.OPTION(() => this.SUBRULE(this.initializer));
    this.CONSUME(t.Semicolon);
    const span = this.spanFrom(first);
    return this.ACTION(() => {
      if (value) return { kind: 'assign', target, value, span };
      if (target.kind === 'call') return { kind: 'call', name: target.name, args: target.args, span };
      throw errorAt('syntax', 'expected an assignment or a call; this value is not used', target.span);
    });
  });

  protected readonly initializer = this.RULE('initializer', (): ast.Expression => {
    this.CONSUME(t.Equals);
    return this.SUBRULE(this.expression);
  });

  private readonly variables = this.RULE('variables', (): ast.Statement => {
    const first = this.LA(1);
    const constant = this.OPTION(() => this.CONSUME(t.Constant)) !== undefined;
    const declarators = this.OR<ast.Declarator[]>([
      {
        GATE: () => this.seesArrayVariable(),
        IGNORE_AMBIGUITIES: true,
        ALT: () => {
          const { name, type } = this.SUBRULE(this.arrayVariable);
          const binding = this.ACTION((): ast.Binding => ({ kind: 'name', name: name.text, type, span: name.span }));
          return [{ binding, initial: undefined }];
        },
      },
      {
        ALT: () => {
          const type = this.OPTION1({ GATE: () => this.seesTypedName(), DEF: () => this.SUBRULE(this.type) });
          const declarator = (): ast.Declarator => ({
            binding: this.SUBRULE(this.binding, { ARGS: [type] }),
            initial: this.OPTION2(() => this.SUBRULE(this.initializer)),
          });
          return this.separated(t.Comma, declarator, 'a name');
        },
      },
    ]);
    this.CONSUME(t.Semicolon);
    return { kind: 'declare', constant, declarators, span: this.spanFrom(first) };
  });

  /** `array bits(64) name[0..30]` */
  protected readonly arrayVariable = this.RULE('arrayVariable', (): { name: ast.Name; type: ast.TypeNode } => {
    const first = this.CONSUME(t.ArrayKeyword);
    const element = this.SUBRULE(this.type);
    const name = this.SUBRULE(this.identifier);
    return { name, type: { kind: 'array', element, index: this.SUBRULE(this.arrayIndex), span: this.spanFrom(first) } };
  });

  private readonly binding = this.RULE('binding', (type: ast.TypeNode | undefined): ast.Binding => {
    const first = this.LA(1);
    this.enterNesting();
    const member = (): ast.Binding => {
      const memberType = this.OPTION({ GATE: () => this.seesTypedName(), DEF: () => this.SUBRULE(this.type) });
      return this.SUBRULE(this.binding, { ARGS: [memberType] });
    };
    const binding = this.OR<ast.Binding>([
      { ALT: () => ({ kind: 'name', name: this.CONSUME(t.Identifier).image, type, span: this.spanFrom(first) }) },
      { ALT: () => ({ kind: 'discard', span: this.spanFrom(this.CONSUME(t.Minus)) }) },
      {
        GATE: () => type === undefined,
        ALT: () => {
          const members = this.between(t.LeftParen, () => this.separated(t.Comma, member, 'a name'), t.RightParen);
          return { kind: 'tuple', members, span: this.spanFrom(first) };
        },
      },
    ]);
    return this.leaveNesting(binding);
  });

  private readonly keywordStatement = this.RULE('keywordStatement', (): ast.Statement => {
    const first = this.LA(1);
    const span = this.spanFrom(first);
    const statement = this.OR<ast.Statement>([
      {
        ALT: () => {
          this.CONSUME(t.Return);
          return { kind: 'return', value: this.OPTION(() => this.SUBRULE(this.expression)), span };
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.Assert);
          return { kind: 'assert', condition: this.SUBRULE1(this.expression), span };
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.Throw);
          return { kind: 'throw', value: this.SUBRULE2(this.expression), span };
        },
      },
      {
        ALT: () => {
          const outcome = this.CONSUME(t.Outcome).image as ast.Outcome;
          return { kind: 'outcome', outcome, detail: this.OPTION1(() => this.SUBRULE(this.outcomeDetail)), span };
        },
      },
    ]);
    this.CONSUME(t.Semicolon);
    return { ...statement, span: this.spanFrom(first) };
  });

  /** `SEE "Related encodings"`, `SEE(group)` or `SEE name` */
  private readonly outcomeDetail = this.RULE('outcomeDetail', (): string | undefined =>
    this.OR([
      { ALT: () => this.CONSUME(t.StringLiteral).image.slice(1, -1) },
      { ALT: () => this.CONSUME(t.Identifier).image },
      {
        ALT: () => this.between(t.LeftParen, () => this.OPTION(() => this.CONSUME1(t.Identifier).image), t.RightParen),
      },
    ]),
  );

  private readonly ifStatement = this.RULE('ifStatement', (): ast.Statement => {
    const first = this.CONSUME(t.If);
    let span: ast.Node['span'] | undefined;
    const branch = (): ast.Branch<ast.Block> => {
      const condition = this.SUBRULE(this.expression);
      this.CONSUME(t.Then);
      span ??= this.spanFrom(first);
      return { condition, body: this.SUBRULE(this.block) };
    };
    const branches = this.separated(t.Elsif, branch, 'a condition');
    const otherwise = this.OPTION(() => {
      this.CONSUME(t.Else);
      return this.SUBRULE1(this.block);
    });
    return { kind: 'if', branches, otherwise: otherwise ?? [], span: span! };
  });

  private readonly caseStatement = this.RULE('caseStatement', (): ast.Statement => {
    const first = this.CONSUME(t.Case);
    const value = this.SUBRULE(this.expression);
    this.CONSUME(t.Of);
    const span = this.spanFrom(first);
    const alternatives: ast.Alternative[] = [];
    this.CONSUME(t.BlockOpen);
    this.AT_LEAST_ONE(() => alternatives.push(this.SUBRULE(this.alternative)));
    this.CONSUME(t.BlockClose);
    return { kind: 'case', value, alternatives, span };
  });

  private readonly alternative = this.RULE('alternative', (): ast.Alternative => {
    const first = this.LA(1);
    const pattern = this.OR<ast.Pattern>([
      { ALT: () => ({ kind: 'any', span: this.spanFrom(this.CONSUME(t.Otherwise)) }) },
      {
        ALT: () => {
          this.CONSUME(t.When);
          return { kind: 'set', members: this.SUBRULE(this.patterns), span: this.spanFrom(first) };
        },
      },
    ]);
    const guard = this.OPTION(() => {
      this.CONSUME(t.AndAlso);
      return this.SUBRULE(this.expression);
    });
    return { pattern, guard, span: this.spanFrom(first), body: this.SUBRULE(this.block) };
  });

  private readonly forLoop = this.RULE('forLoop', (): ast.Statement => {
    const keyword = this.CONSUME(t.For);
    const variable = this.SUBRULE(this.identifier);
    const first = this.SUBRULE(this.initializer);
    const step = this.sees(t.To) ? 1 : -1;
    this.OR([{ ALT: () => this.CONSUME(t.To) }, { ALT: () => this.CONSUME(t.Downto) }]);
    const last = this.SUBRULE(this.expression);
    this.OPTION(() => this.CONSUME(t.Do));
    return { kind: 'for', variable, first, last, step, span: this.spanFrom(keyword), body: this.SUBRULE(this.block) };
  });

  private readonly whileLoop = this.RULE('whileLoop', (): ast.Statement => {
    const first = this.CONSUME(t.While);
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(t.Do);
    return { kind: 'while', condition, span: this.spanFrom(first), body: this.SUBRULE(this.block) };
  });

  private readonly repeatLoop = this.RULE('repeatLoop', (): ast.Statement => {
    const span = this.spanFrom(this.CONSUME(t.Repeat));
    const body = this.SUBRULE(this.block);
    const condition = this.between(t.Until, () => this.SUBRULE(this.expression), t.Semicolon);
    return { kind: 'repeat', body, condition, span };
  });

  private readonly tryStatement = this.RULE('tryStatement', (): ast.Statement => {
    const span = this.spanFrom(this.CONSUME(t.Try));
    const body = this.SUBRULE(this.block);
    const variable = this.between(t.Catch, () => this.SUBRULE(this.identifier), t.BlockOpen);
    const catchers: ast.Catcher[] = [];
    this.AT_LEAST_ONE(() => {
      const condition = this.OR([
        { ALT: () => void this.CONSUME(t.Otherwise) },
        {
          ALT: () => {
            this.CONSUME(t.When);
            return this.SUBRULE(this.expression);
          },
        },
      ]);
      catchers.push({ condition, body: this.SUBRULE1(this.block) });
    });
    this.CONSUME(t.BlockClose);
    return { kind: 'try', body, variable, catchers, span };
  });

  // Lookahead

  private seesDeclaration(): boolean {
    return this.sees(t.Constant) || this.seesTypedName() || (this.sees(t.LeftParen) && this.seesTypedName(2));
  }

  protected seesArrayVariable(): boolean {
    return this.sees(t.ArrayKeyword) && !this.sees(t.LeftBracket, 2);
  }

  /** Is there a type here that a name will follow? */
  protected seesTypedName(distance = 1): boolean {
    if ([t.Bits, t.ArrayKeyword, t.Register, t.Typeof].some((type) => this.sees(type, distance))) return true;
    if (this.sees(t.LeftParen, distance)) return this.sees(t.Identifier, this.distancePastBrackets(distance));
    const second = this.LA(distance + 1).tokenType;
    return this.sees(t.Identifier, distance) && (second === t.Identifier || second === t.LeftBrace);
  }

  private distancePastBrackets(opening: number): number {
    let distance = opening;
    for (let depth = 0; distance === opening || (depth > 0 && this.LA(distance).image); distance++) {
      const type = this.LA(distance).tokenType;
      if (t.OPENERS.has(type)) depth++;
      else if (t.CLOSERS.has(type)) depth--;
    }
    return distance;
  }
}
