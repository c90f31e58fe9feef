import type * as ast from '../ast.js';
import { ExpressionParser } from './expression-parser.js';
import * as t from './tokens.js';

/** ASL1's types. */
export abstract class TypeParser extends ExpressionParser {
  protected readonly type = this.RULE('type', (): ast.TypeNode => {
    const first = this.LA(1);
    const named = (name: string): ast.TypeNode => ({ kind: 'named', name, span: this.spanFrom(first) });
    this.enterNesting();
    const type = this.OR<ast.TypeNode>({
      ERR_MSG: 'a type',
      DEF: [
        { ALT: () => named(this.CONSUME(t.Identifier).image) },
        { ALT: () => named(this.CONSUME(t.SimpleType).image) },
        {
          ALT: () => {
            const { image } = this.CONSUME(t.Integer);
            return this.OPTION(() => this.SUBRULE(this.constraint)) ?? named(image);
          },
        },
        {
          ALT: () => {
            this.CONSUME(t.Bits);
            const width = this.between(t.LeftParen, () => this.SUBRULE(this.expression), t.RightParen);
            const fields = this.OPTION1(() => this.SUBRULE(this.bitFields)) ?? [];
            return { kind: 'bits', width, fields, span: this.spanFrom(first) };
          },
        },
        { ALT: () => this.SUBRULE(this.tupleType) },
        {
          ALT: () => {
            this.CONSUME(t.ArrayKeyword);
            const index: ast.ArrayIndex = { kind: 'length', length: this.SUBRULE(this.arrayIndex) };
            this.CONSUME(t.Of);
            return { kind: 'array', index, element: this.SUBRULE(this.type), span: this.spanFrom(first) };
          },
        },
      ],
    });
    return this.leaveNesting(type);
  });

  private readonly tupleType = this.RULE('tupleType', (): ast.TypeNode => {
    const first = this.LA(1);
    const list = (): ast.TypeNode[] => this.separated(t.Comma, () => this.SUBRULE(this.type), 'a type');
    const members = this.between(t.LeftParen, list, t.RightParen);
    return members.length === 1 ? members[0]! : { kind: 'tuple', members, span: this.spanFrom(first) };
  });

  /** `{}` leaves the constraint to the initial value. */
  protected readonly constraint = this.RULE('constraint', (): ast.TypeNode => {
    const first = this.LA(1);
    const list = (): ast.Pattern[] => this.separated(t.Comma, () => this.SUBRULE(this.valueOrRange));
    const members = this.between(t.LeftBrace, () => this.OPTION(list), t.RightBrace);
    const span = this.spanFrom(first);
    return { kind: 'constrained', constraint: members ? { kind: 'set', members, span } : { kind: 'any', span }, span };
  });

  protected readonly annotation = this.RULE('annotation', (): ast.TypeNode => {
    this.CONSUME(t.Colon);
    return this.SUBRULE(this.type);
  });

  protected readonly typedName = this.RULE(
    'typedName',
    (): ast.RecordField => ({ name: this.SUBRULE(this.identifier), type: this.SUBRULE(this.annotation) }),
  );

  private readonly bitFields = this.RULE('bitFields', (): ast.BitField[] => {
    this.enterNesting();
    const fields = this.between(
      t.LeftBrace,
      () => this.OPTION(() => this.listed(() => this.SUBRULE(this.bitField))),
      t.RightBrace,
    );
    return this.leaveNesting(fields ?? []);
  });

  private readonly bitField = this.RULE('bitField', (): ast.BitField => {
    const field = { slices: this.SUBRULE(this.slices), name: this.SUBRULE(this.identifier) };
    const detail = this.OPTION(() =>
      this.OR<Partial<ast.BitField>>([
        { ALT: () => ({ fields: this.SUBRULE(this.bitFields) }) },
        { ALT: () => ({ type: this.SUBRULE(this.annotation) }) },
      ]),
    );
    return { ...field, ...detail };
  });

  protected readonly recordFields = this.RULE('recordFields', (): ast.RecordField[] => {
    this.CONSUME(t.LeftBrace);
    const fields = this.OR({
      ERR_MSG: "a field, or '-' for none",
      DEF: [{ ALT: () => void this.CONSUME(t.Minus) }, { ALT: () => this.listed(() => this.SUBRULE(this.typedName)) }],
    });
    this.CONSUME(t.RightBrace);
    return fields ?? [];
  });

  /** One or more items in braces, where a comma may follow the last. */
  protected listed<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    let isOpen = true;
    this.AT_LEAST_ONE8({
      GATE: () => isOpen,
      DEF: () => {
        items.push(item());
        isOpen = this.OPTION8(() => this.CONSUME8(t.Comma)) !== undefined;
      },
    });
    return items;
  }
}
