import type { Block, Declaration, Expression } from './ast.js';
import type { Source, Span } from './source.js';

/** A stretch of a file's declarations, with the names that it appears to declare. */
export interface OutlineEntry {
  readonly names: readonly string[];
  readonly span: Span;
}

/** What each dialect provides. The parse functions throw an AslError at the first syntax error. */
export interface Syntax {
  expression(span: Span): Expression;
  statements(span: Span): Block;
  declarations(span: Span): Declaration[];
  outline(source: Source): OutlineEntry[];
}
