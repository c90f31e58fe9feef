/**
 * Text to syntax tree, for both dialects of ASL, with source positions and diagnostics.
 * It knows nothing of Arm's architecture.
 */

export { blockCommentEnd } from './asl0/comments.js';
export { asl0Keywords } from './asl0/keywords.js';
export type {
  ArrayIndex,
  BinaryOperator,
  Binding,
  BitField,
  Block,
  Branch,
  Call,
  Declaration,
  Declarator,
  Expression,
  ExpressionOf,
  GlobalDeclaration,
  Name,
  Node,
  Outcome,
  Pattern,
  Qualifier,
  RecordField,
  RoutineDeclaration,
  RoutineForm,
  Slice,
  Statement,
  StatementOf,
  TypeDeclaration,
  TypeNode,
  UnaryOperator,
} from './ast.js';
export { detectDialect } from './detect.js';
export {
  AslError,
  type Diagnostic,
  type DiagnosticKind,
  diagnosticAt,
  errorAt,
  formatDiagnostic,
  formatExcerpt,
  formatPlace,
  inputError,
  isError,
  printable,
  type StackFrame,
} from './diagnostic.js';
export type { OutlineEntry } from './dialect.js';
export { isStackOverflow, MAX_EXPRESSION_DEPTH, MAX_NESTING } from './limits.js';
export { type Outline, outlineSources } from './outline.js';
export { outline, parseDeclarations, parseExpression, parseStatements, syntaxErrorIn } from './parse.js';
export {
  type Dialect,
  isAsl1,
  type Location,
  locate,
  oneLineText,
  type Source,
  type Span,
  spanText,
  wholeSpan,
} from './source.js';
export { formatCount, formatFirst, formatHex, formatList, plural } from './wording.js';
