import type { Span } from './source.js';

/** The syntax tree. Names are still text here; `src/check` gives them meaning. */
export interface Node {
  readonly span: Span;
}

export interface Name extends Node {
  readonly text: string;
}

// Types

export type TypeNode = Node &
  (
    | { readonly kind: 'named'; readonly name: string }
    | { readonly kind: 'constrained'; readonly constraint: Pattern }
    | { readonly kind: 'bits'; readonly width: Expression; readonly fields: readonly BitField[] }
    | { readonly kind: 'tuple'; readonly members: readonly TypeNode[] }
    | { readonly kind: 'array'; readonly element: TypeNode; readonly index: ArrayIndex }
    | { readonly kind: 'collection'; readonly fields: readonly RecordField[] }
    | { readonly kind: 'typeof'; readonly value: Expression }
  );

export type ArrayIndex =
  | { readonly kind: 'range'; readonly low: Expression; readonly high: Expression }
  | { readonly kind: 'enumeration'; readonly name: Name }
  /** A count, or the name of an enumeration. */
  | { readonly kind: 'length'; readonly length: Expression };

export interface BitField {
  readonly name: Name;
  readonly slices: readonly Slice[];
  /** A field may have a type, or fields of its own. */
  readonly type?: TypeNode;
  readonly fields?: readonly BitField[];
}

// Expressions

export type UnaryOperator = '-' | '!' | 'NOT';

/**
 * `DIV` and `MOD` round down; `QUOT` and `REM` round toward zero; `EXACT_DIV`, which is ASL1's `DIV`, may leave no
 * remainder. `:` joins bit vectors and `++` strings.
 */
export type BinaryOperator =
  | ('||' | '&&' | '==>' | '<=>' | '==' | '!=' | '<' | '<=' | '>' | '>=')
  | ('AND' | 'OR' | 'EOR' | ':' | '++' | '<<' | '>>')
  | ('+' | '-' | '*' | '/' | 'DIV' | 'EXACT_DIV' | 'MOD' | 'QUOT' | 'REM' | '^');

export type Slice = Node &
  (
    | { readonly kind: 'single'; readonly index: Expression }
    | { readonly kind: 'range'; readonly high: Expression; readonly low: Expression }
    | { readonly kind: 'length'; readonly low: Expression; readonly width: Expression }
    | { readonly kind: 'scaled'; readonly index: Expression; readonly width: Expression }
  );

export interface Branch<Body> {
  readonly condition: Expression;
  readonly body: Body;
}

export interface Call {
  readonly kind: 'call';
  readonly name: Name;
  readonly args: readonly Expression[];
  /** ASL1's parameters, in braces. */
  readonly widths?: readonly Expression[];
  /** The first of them is left out, as in `F{}(x)`, and no declared type has supplied it. */
  readonly elided?: boolean;
}

export interface FieldValue {
  readonly name: Name;
  readonly value: Expression;
}

/** The left side of an assignment is an expression too; only there may `discard` appear. */
export type Expression = Node &
  (
    | { readonly kind: 'integer'; readonly value: bigint }
    | { readonly kind: 'real'; readonly numerator: bigint; readonly denominator: bigint }
    | { readonly kind: 'boolean'; readonly value: boolean }
    | { readonly kind: 'string'; readonly value: string }
    /** `digits` has no spaces. With an `x` among them it is a mask. */
    | { readonly kind: 'bits'; readonly digits: string }
    | { readonly kind: 'name'; readonly name: string }
    | Call
    | { readonly kind: 'record'; readonly name: Name; readonly fields: readonly FieldValue[] }
    /** `base[[index]]` */
    | { readonly kind: 'element'; readonly base: Expression; readonly index: Expression }
    /** `base[…]`: a getter, an array element or a slice, depending on what `base` is. */
    | { readonly kind: 'index'; readonly base: Expression; readonly slices: readonly Slice[] }
    | { readonly kind: 'slice'; readonly base: Expression; readonly slices: readonly Slice[] }
    /** Several names give the fields' concatenation. */
    | { readonly kind: 'field'; readonly base: Expression; readonly names: readonly Name[] }
    | { readonly kind: 'tuple'; readonly members: readonly Expression[] }
    | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
    | {
        readonly kind: 'binary';
        readonly operator: BinaryOperator;
        readonly left: Expression;
        readonly right: Expression;
      }
    | { readonly kind: 'conditional'; readonly branches: readonly Branch<Expression>[]; readonly otherwise: Expression }
    | { readonly kind: 'match'; readonly value: Expression; readonly pattern: Pattern }
    /** `value as type` */
    | { readonly kind: 'asserted'; readonly value: Expression; readonly type: TypeNode }
    | { readonly kind: 'unknown'; readonly type: TypeNode }
    /** What an ASL1 variable of this type starts with. */
    | { readonly kind: 'base'; readonly type: TypeNode }
    | { readonly kind: 'implementationDefined'; readonly type: TypeNode; readonly description: string | undefined }
    | { readonly kind: 'discard' }
  );

export type Pattern = Node &
  (
    | { readonly kind: 'any' }
    | { readonly kind: 'value'; readonly value: Expression }
    | { readonly kind: 'range'; readonly low?: Expression; readonly high?: Expression }
    | { readonly kind: 'set'; readonly members: readonly Pattern[] }
    | { readonly kind: 'tuple'; readonly members: readonly Pattern[] }
    | { readonly kind: 'not'; readonly pattern: Pattern }
  );

// Statements

export type Block = readonly Statement[];

/** What a declaration introduces. A name with no type takes that of its initial value. */
export type Binding = Node &
  (
    | { readonly kind: 'name'; readonly name: string; readonly type: TypeNode | undefined }
    | { readonly kind: 'tuple'; readonly members: readonly Binding[] }
    | { readonly kind: 'discard' }
  );

export interface Declarator {
  readonly binding: Binding;
  readonly initial: Expression | undefined;
}

/** `otherwise` is an alternative whose pattern is `any`. */
export interface Alternative extends Node {
  readonly pattern: Pattern;
  readonly guard: Expression | undefined;
  readonly body: Block;
}

/** With no condition it catches everything. */
export interface Catcher {
  readonly condition: Expression | undefined;
  readonly body: Block;
}

/** ASL1 catches by type. With none it catches everything. */
export interface Handler {
  readonly name?: Name;
  readonly type?: TypeNode;
  readonly body: Block;
}

export type Outcome = 'UNDEFINED' | 'UNPREDICTABLE' | 'SEE' | 'IMPLEMENTATION_DEFINED';

/** The span of a compound statement covers its header only. */
export type Statement = Node &
  (
    | { readonly kind: 'declare'; readonly constant: boolean; readonly declarators: readonly Declarator[] }
    | { readonly kind: 'assign'; readonly target: Expression; readonly value: Expression }
    | Call
    | { readonly kind: 'print'; readonly args: readonly Expression[]; readonly newline: boolean }
    | { readonly kind: 'unreachable' }
    | { readonly kind: 'return'; readonly value: Expression | undefined }
    | { readonly kind: 'assert'; readonly condition: Expression }
    | { readonly kind: 'if'; readonly branches: readonly Branch<Block>[]; readonly otherwise: Block }
    | { readonly kind: 'case'; readonly value: Expression; readonly alternatives: readonly Alternative[] }
    | {
        readonly kind: 'for';
        readonly variable: Name;
        readonly first: Expression;
        readonly last: Expression;
        readonly step: 1 | -1;
        readonly limit?: Expression;
        readonly body: Block;
      }
    | { readonly kind: 'while'; readonly condition: Expression; readonly body: Block; readonly limit?: Expression }
    | { readonly kind: 'repeat'; readonly body: Block; readonly condition: Expression; readonly limit?: Expression }
    | { readonly kind: 'outcome'; readonly outcome: Outcome; readonly detail: string | undefined }
    | { readonly kind: 'throw'; readonly value: Expression }
    | { readonly kind: 'try'; readonly body: Block; readonly variable: Name; readonly catchers: readonly Catcher[] }
    | { readonly kind: 'handle'; readonly body: Block; readonly handlers: readonly Handler[] }
  );

// Declarations

export interface Parameter {
  readonly name: Name;
  readonly type: TypeNode;
  readonly byReference: boolean;
}

export interface RecordField {
  readonly name: Name;
  readonly type: TypeNode;
}

export interface WidthParameter {
  readonly name: Name;
  readonly type: TypeNode | undefined;
}

export type Qualifier = 'pure' | 'readonly' | 'noreturn';

export type RoutineForm = 'function' | 'getter' | 'setter';

export interface RoutineDeclaration extends Node {
  readonly kind: 'routine';
  readonly form: RoutineForm;
  readonly name: Name;
  /** A setter's last parameter is the value assigned. */
  readonly parameters: readonly Parameter[];
  readonly result: TypeNode | undefined;
  /** Undefined for a bare prototype and for a primitive. */
  readonly body: Block | undefined;
  readonly primitive: boolean;
  /** ASL1's parameters, in braces. ASL0 leaves them undeclared. */
  readonly widths?: readonly WidthParameter[];
  readonly recursionLimit?: Expression;
  readonly qualifier?: Qualifier;
  readonly override?: 'impdef' | 'implementation';
}

export interface GlobalDeclaration extends Node {
  readonly kind: 'global';
  readonly name: Name;
  readonly type: TypeNode | undefined;
  readonly constant: boolean;
  /** `let` and `config` cannot be assigned to either, but their initial values may depend on variables. */
  readonly immutable?: boolean;
  readonly initial: Expression | undefined;
}

export type TypeDeclaration = Node & { readonly name: Name } & (
    | { readonly kind: 'enumeration'; readonly members: readonly Name[] }
    | { readonly kind: 'record'; readonly fields: readonly RecordField[]; readonly isException?: boolean }
    /** With no `type` it is opaque. */
    | { readonly kind: 'synonym'; readonly type: TypeNode | undefined }
  );

export type Declaration = RoutineDeclaration | GlobalDeclaration | TypeDeclaration;

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;
