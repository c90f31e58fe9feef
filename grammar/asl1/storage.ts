import type * as ast from '../ast.js';
import { errorAt } from '../diagnostic.js';

/**
 * What a declaration starts with. With no initial value that is the base value of its type, and in
 * `let x : bits(N) = F{}(y)` the call's first parameter is N.
 */
export function initialValue(type: ast.TypeNode | undefined, initial: ast.Expression | undefined): ast.Expression {
  if (!initial) return { kind: 'base', type: type!, span: type!.span };
  if (initial.kind !== 'call' || !initial.elided || !type) return initial;
  const isBit = type.kind === 'named' && type.name === 'bit';
  const width = isBit ? ({ kind: 'integer', value: 1n, span: type.span } as const) : type.kind === 'bits' && type.width;
  return width ? { ...initial, elided: false, widths: [width, ...initial.widths!] } : initial;
}

/** `x.(a, b) = …` may not name one field twice. */
export function requireDistinctFields(names: readonly (ast.Name | undefined)[]): void {
  const seen = new Set<string>();
  for (const { text, span } of names.filter((name) => name !== undefined)) {
    if (seen.has(text)) throw errorAt('syntax', `this assigns '${text}' a second time`, span);
    seen.add(text);
  }
}
