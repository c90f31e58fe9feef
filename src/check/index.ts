/**
 * Resolves names and overloads, and checks types and widths. It turns the syntax tree into the
 * checked tree that both engines run.
 */

export { boundsOf } from './asl1/index.js';
export { Context } from './context.js';
export { checkCondition, checkExpression } from './expressions.js';
export { widthOfRanges } from './folding.js';
export { type Fallback, Library } from './library.js';
export { Scope } from './scope.js';
export { suggestion } from './spelling.js';
export { checkStatements, findUnassignedReads } from './statements.js';
export { survey } from './survey.js';
export type {
  ArrayType,
  BitsType,
  Block,
  Call,
  Container,
  EnumerationType,
  Expr,
  ExprOf,
  Failure,
  Global,
  Pattern,
  Procedure,
  Range,
  RecordType,
  Routine,
  Statement,
  StatementOf,
  Target,
  TargetOf,
  Type,
  Variable,
} from './tree.js';
export { BOOLEAN, constantInteger, fixedBits, INTEGER, isScalar, literal, STRING, sameKind } from './types.js';
export { type Entry, isBundled, type Role, Unit } from './unit.js';
