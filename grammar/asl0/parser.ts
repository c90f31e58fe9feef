import type { IToken } from 'chevrotain';
import type * as ast from '../ast.js';
import { errorAt } from '../diagnostic.js';
import { StatementParser } from './statement-parser.js';
import * as t from './tokens.js';

/** The whole ASL0 grammar: adds top-level declarations to the statements. */
export class Asl0Parser extends StatementParser {
  readonly declarations = this.RULE('declarations', (): ast.Declaration[] => {
    const declarations: ast.Declaration[][] = [];
    this.MANY(() => declarations.push(this.SUBRULE(this.declaration)));
    return this.ACTION(() => declarations.flat());
  });

  private readonly declaration = this.RULE('declaration', (): ast.Declaration[] =>
    this.OR<ast.Declaration[]>({
      ERR_MSG: 'a declaration',
      IGNORE_AMBIGUITIES: true,
      DEF: [
        { ALT: () => [this.SUBRULE(this.enumeration)] },
        { GATE: () => this.seesWord('type') || this.seesWord('record'), ALT: () => [this.SUBRULE(this.namedType)] },
        { GATE: () => this.seesArrayVariable(), ALT: () => [this.SUBRULE(this.globalArray)] },
        { GATE: () => this.sees(t.Constant), ALT: () => this.SUBRULE(this.constants) },
        { ALT: () => this.SUBRULE(this.routineOrVariables) },
      ],
    }),
  );

  private readonly enumeration = this.RULE('enumeration', (): ast.Declaration => {
    const first = this.CONSUME(t.Enumeration);
    const name = this.SUBRULE(this.identifier);
    const members = this.between(t.LeftBrace, () => this.SUBRULE(this.identifiers), t.RightBrace);
    this.OPTION(() => this.CONSUME(t.Semicolon));
    return { kind: 'enumeration', name, members, span: this.spanFrom(first) };
  });

  private readonly namedType = this.RULE('namedType', (): ast.Declaration => {
    const first = this.CONSUME(t.Identifier);
    const name = this.SUBRULE(this.identifier);
    const record = (fields: ast.RecordField[]): ast.Declaration => ({
      kind: 'record',
      name,
      fields,
      span: this.spanFrom(first),
    });
    const declaration = this.OPTION(() =>
      this.OR<ast.Declaration>([
        {
          GATE: () => this.seesWord('is'),
          ALT: () => {
            this.CONSUME1(t.Identifier);
            return record(this.between(t.LeftParen, () => this.SUBRULE(this.recordFields), t.RightParen));
          },
        },
        { ALT: () => record(this.between(t.LeftBrace, () => this.SUBRULE1(this.recordFields), t.RightBrace)) },
        {
          ALT: () => {
            this.CONSUME(t.Equals);
            return { kind: 'synonym', name, type: this.SUBRULE(this.type), span: this.spanFrom(first) };
          },
        },
      ]),
    );
    this.OPTION1(() => this.CONSUME(t.Semicolon));
    return declaration ?? { kind: 'synonym', name, type: undefined, span: this.spanFrom(first) };
  });

  private readonly recordFields = this.RULE('recordFields', (): ast.RecordField[] => {
    const fields: ast.RecordField[] = [];
    this.MANY(() => {
      fields.push({ type: this.SUBRULE(this.type), name: this.SUBRULE(this.identifier) });
      this.OPTION(() => this.OR([{ ALT: () => this.CONSUME(t.Comma) }, { ALT: () => this.CONSUME(t.Semicolon) }]));
    });
    return fields;
  });

  private readonly globalArray = this.RULE('globalArray', (): ast.Declaration => {
    const first = this.LA(1);
    const { name, type } = this.SUBRULE(this.arrayVariable);
    this.CONSUME(t.Semicolon);
    return { kind: 'global', name, type, constant: false, initial: undefined, span: this.spanFrom(first) };
  });

  private readonly constants = this.RULE('constants', (): ast.Declaration[] => {
    const first = this.CONSUME(t.Constant);
    const type = this.OPTION({ GATE: () => this.seesTypedName(), DEF: () => this.SUBRULE(this.type) });
    const constants = this.separated(t.Comma, (): ast.Declaration => {
      const name = this.SUBRULE(this.identifier);
      const initial = this.SUBRULE(this.initializer);
      return { kind: 'global', name, type, constant: true, initial, span: this.spanFrom(first) };
    });
    this.CONSUME(t.Semicolon);
    return constants;
  });

  private readonly routineOrVariables = this.RULE('routineOrVariables', (): ast.Declaration[] => {
    const first = this.LA(1);
    const primitive = this.OPTION(() => this.CONSUME(t.Builtin)) !== undefined;
    const type = this.OPTION1({ GATE: () => this.seesTypedName(), DEF: () => this.SUBRULE(this.type) });
    const isVariable = (): boolean =>
      type !== undefined && [t.Semicolon, t.Equals, t.Comma].some((next) => this.sees(next, 2));
    return this.OR<ast.Declaration[]>([
      {
        GATE: isVariable,
        IGNORE_AMBIGUITIES: true,
        ALT: () => {
          const variables = this.separated(t.Comma, (): ast.Declaration => {
            const name = this.SUBRULE(this.identifier);
            const initial = this.OPTION2(() => this.SUBRULE(this.initializer));
            return { kind: 'global', name, type, constant: false, initial, span: this.spanFrom(first) };
          });
          this.CONSUME(t.Semicolon);
          return variables;
        },
      },
      { ALT: () => [this.SUBRULE(this.routine, { ARGS: [first, type, primitive] })] },
    ]);
  });

  private readonly routine = this.RULE(
    'routine',
    (first: IToken, result: ast.TypeNode | undefined, primitive: boolean): ast.Declaration => {
      const name = this.SUBRULE(this.identifier);
      const isFunction = this.sees(t.LeftParen);
      const listed = this.OPTION(() =>
        this.OR([
          { ALT: () => this.between(t.LeftParen, () => this.SUBRULE(this.parameters), t.RightParen) },
          { ALT: () => this.between(t.LeftBracket, () => this.SUBRULE1(this.parameters), t.RightBracket) },
        ]),
      );
      const assigned = this.OPTION1({
        GATE: () => !isFunction && !result,
        DEF: () => {
          this.CONSUME(t.Equals);
          return this.SUBRULE(this.parameter);
        },
      });
      const span = this.spanFrom(first);
      const body = this.OR1([{ ALT: () => void this.CONSUME(t.Semicolon) }, { ALT: () => this.SUBRULE(this.block) }]);
      return this.ACTION(() => {
        if (!isFunction && !assigned && !result) throw errorAt('syntax', 'expected a declaration', span);
        const form = isFunction ? 'function' : assigned ? 'setter' : 'getter';
        const parameters = [...(listed ?? []), ...(assigned ? [assigned] : [])];
        return { kind: 'routine', form, name, parameters, result, body, primitive, span };
      });
    },
  );

  private readonly parameters = this.RULE(
    'parameters',
    (): ast.Parameter[] => this.OPTION(() => this.separated(t.Comma, () => this.SUBRULE(this.parameter))) ?? [],
  );

  private readonly parameter = this.RULE('parameter', (): ast.Parameter => {
    const type = this.SUBRULE(this.type);
    const byReference = this.OPTION(() => this.CONSUME(t.Ampersand)) !== undefined;
    return { type, byReference, name: this.SUBRULE(this.identifier) };
  });

  /** `validate` runs Chevrotain's checks of the grammar, which are too slow for every start. */
  constructor(validate = false) {
    super(t.vocabulary, validate);
    this.performSelfAnalysis();
  }
}
