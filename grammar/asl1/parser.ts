import type { IToken } from 'chevrotain';
import type * as ast from '../ast.js';
import { StatementParser } from './statement-parser.js';
import { initialValue } from './storage.js';
import * as t from './tokens.js';

type Header = Pick<ast.RoutineDeclaration, 'kind' | 'name' | 'widths' | 'parameters' | 'primitive'>;
type Modifiers = Pick<ast.RoutineDeclaration, 'qualifier' | 'override'>;

/** The whole ASL1 grammar: adds top-level declarations to the statements. */
export class Asl1Parser extends StatementParser {
  readonly declarations = this.RULE('declarations', (): ast.Declaration[] => {
    const declarations: ast.Declaration[][] = [];
    this.MANY(() => {
      declarations.push(
        this.OR<ast.Declaration[] | undefined>([
          { ALT: () => this.SUBRULE(this.routines) },
          { ALT: () => [this.SUBRULE(this.namedType)] },
          { ALT: () => this.SUBRULE(this.globals) },
          { ALT: () => void this.SUBRULE(this.pragma) },
        ]) ?? [],
      );
      this.CONSUME(t.Semicolon);
    });
    return this.ACTION(() => declarations.flat());
  });

  private readonly namedType = this.RULE('namedType', (): ast.Declaration => {
    const first = this.LA(1);
    const name = this.between(t.Type, () => this.SUBRULE(this.identifier), t.Of);
    return this.OR<ast.Declaration>({
      ERR_MSG: 'a type',
      DEF: [
        { ALT: () => ({ kind: 'synonym', name, type: this.SUBRULE(this.type), span: this.spanFrom(first) }) },
        {
          ALT: () => {
            this.CONSUME(t.Enumeration);
            this.CONSUME(t.LeftBrace);
            const members = this.listed(() => this.SUBRULE1(this.identifier));
            this.CONSUME(t.RightBrace);
            return { kind: 'enumeration', name, members, span: this.spanFrom(first) };
          },
        },
        {
          ALT: () => {
            const isException = this.CONSUME(t.Structure).image === 'exception';
            const fields = this.SUBRULE(this.recordFields);
            return { kind: 'record', name, fields, isException, span: this.spanFrom(first) };
          },
        },
      ],
    });
  });

  private readonly globals = this.RULE('globals', (): ast.Declaration[] => {
    const first = this.CONSUME(t.Storage);
    const names = this.SUBRULE(this.identifiers);
    const type = this.OPTION(() => {
      this.CONSUME(t.Colon);
      return this.OR({
        ERR_MSG: 'a type',
        DEF: [{ ALT: () => this.SUBRULE(this.type) }, { ALT: () => this.SUBRULE(this.collection) }],
      });
    });
    const given = this.OPTION1(() => this.SUBRULE(this.initializer));
    const span = this.spanFrom(first);
    this.requireInitialValue(first, names.length, type, given);
    if (first.image === 'config' && !type) this.refuse("a 'config' needs a type", span);
    if (type?.kind === 'collection' && given) this.refuse("a collection is a 'var' with no initial value", span);
    const [constant, immutable] = [first.image === 'constant', first.image !== 'var'];
    return this.ACTION(() =>
      names.map((name) => ({
        kind: 'global',
        name,
        type,
        constant,
        immutable,
        initial: initialValue(type, given),
        span,
      })),
    );
  });

  private readonly collection = this.RULE('collection', (): ast.TypeNode => {
    const first = this.CONSUME(t.Collection);
    return { kind: 'collection', fields: this.SUBRULE(this.recordFields), span: this.spanFrom(first) };
  });

  private readonly routines = this.RULE('routines', (): ast.Declaration[] => {
    const first = this.LA(1);
    const qualifier = this.OPTION(() => this.CONSUME(t.Qualifier).image as ast.Qualifier);
    const override = this.OPTION1(() => this.CONSUME(t.Override).image as Modifiers['override']);
    return this.OR<ast.Declaration[]>([
      { ALT: () => [this.SUBRULE(this.func, { ARGS: [first, { qualifier, override }] })] },
      { GATE: () => !qualifier, ALT: () => this.SUBRULE(this.accessor, { ARGS: [first, { override }] }) },
    ]);
  });

  private readonly header = this.RULE('header', (): Header => {
    const name = this.SUBRULE(this.identifier);
    const widths = this.OPTION(() => this.SUBRULE(this.widthParameters)) ?? [];
    const parameter = (): ast.Parameter => ({ ...this.SUBRULE(this.typedName), byReference: false });
    const parameters = this.between(
      t.LeftParen,
      () => this.OPTION1(() => this.separated(t.Comma, parameter)),
      t.RightParen,
    );
    return { kind: 'routine', name, widths, parameters: parameters ?? [], primitive: false };
  });

  private readonly widthParameters = this.RULE('widthParameters', (): ast.WidthParameter[] => {
    const width = (): ast.WidthParameter => ({
      name: this.SUBRULE(this.identifier),
      type: this.OPTION(() => this.SUBRULE(this.annotation)),
    });
    return this.between(t.LeftBrace, () => this.separated(t.Comma, width, 'a name'), t.RightBrace);
  });

  private readonly func = this.RULE('func', (first: IToken, modifiers: Modifiers): ast.Declaration => {
    const header = this.after(t.Func, () => this.SUBRULE(this.header));
    const result = this.OPTION(() => this.after(t.Arrow, () => this.SUBRULE(this.type)));
    const span = this.spanFrom(first);
    if (result && modifiers?.qualifier === 'noreturn') this.refuse("a 'noreturn' function has no result", span);
    const recursionLimit = this.OPTION1(() => this.after(t.RecurseLimit, () => this.SUBRULE(this.expression)));
    const body = this.between(t.Begin, () => this.SUBRULE(this.block), t.End);
    return { ...header, ...modifiers, form: 'function', result, recursionLimit, body, span };
  });

  /** Gives its getter and its setter. */
  private readonly accessor = this.RULE('accessor', (first: IToken, modifiers: Modifiers): ast.Declaration[] => {
    const header = this.between(t.Accessor, () => this.SUBRULE(this.header), t.Both);
    const value = this.SUBRULE(this.typedName);
    const common = { ...header, ...modifiers, span: this.spanFrom(first) };
    this.CONSUME(t.Begin);
    const halves = [this.SUBRULE(this.accessorHalf), this.SUBRULE1(this.accessorHalf)];
    if (halves[0]!.form === halves[1]!.form) this.refuse('an accessor has one getter and one setter', common.span);
    this.CONSUME(t.End);
    return this.ACTION(() =>
      halves.map((half) =>
        half.form === 'getter'
          ? { ...common, ...half, result: value.type }
          : {
              ...common,
              ...half,
              result: undefined,
              parameters: [...header.parameters, { ...value, byReference: false }],
            },
      ),
    );
  });

  private readonly accessorHalf = this.RULE(
    'accessorHalf',
    (): Pick<ast.RoutineDeclaration, 'form' | 'qualifier' | 'body'> => {
      const qualifier = this.OPTION(() => this.CONSUME(t.Readonly).image as ast.Qualifier);
      const { image } = this.OR([
        { ALT: () => this.CONSUME(t.Getter) },
        { GATE: () => !qualifier, ALT: () => this.CONSUME(t.Setter) },
      ]);
      const body = this.SUBRULE(this.block);
      this.CONSUME(t.End);
      this.CONSUME(t.Semicolon);
      return { form: image as ast.RoutineForm, qualifier, body };
    },
  );

  /** `validate` runs Chevrotain's checks of the grammar, which are too slow for every start. */
  constructor(validate = false) {
    super(t.vocabulary, validate);
    this.performSelfAnalysis();
  }
}
