// Older releases take an element as `x<e*size+size-1 : e*size>`. Where `e` comes from the state, the compiler cannot tell
// that the width does not, so such a range is given to it as `x<e*size +: size>`.

import { type Expr, INTEGER, literal, type Range } from '../check/index.js';

/** The coefficient of each product of local variables, which is named by their slots in order. */
type Polynomial = ReadonlyMap<string, bigint>;

const MOST_TERMS = 16;

function sum(terms: readonly (readonly [string, bigint])[]): Polynomial | undefined {
  const total = new Map<string, bigint>();
  for (const [product, coefficient] of terms) total.set(product, (total.get(product) ?? 0n) + coefficient);
  return total.size > MOST_TERMS ? undefined : new Map([...total].filter(([, coefficient]) => coefficient !== 0n));
}

const negated = (terms: Polynomial): [string, bigint][] => [...terms].map(([product, factor]) => [product, -factor]);

/** Notes in `locals` a read of each variable that it meets. */
function polynomialOf(expr: Expr, locals: Map<string, Expr>): Polynomial | undefined {
  if (expr.type.kind !== 'integer') return undefined;
  if (expr.kind === 'literal') return sum([['', BigInt(expr.value as number)]]);
  if (expr.kind === 'local') {
    locals.set(String(expr.variable.slot), expr);
    return sum([[String(expr.variable.slot), 1n]]);
  }
  if (expr.kind !== 'binary') return undefined;
  const [left, right] = [polynomialOf(expr.left, locals), polynomialOf(expr.right, locals)];
  const { operator } = expr.operation;
  if (!left || !right) return undefined;
  if (operator === '+' || operator === '-') return sum([...left, ...(operator === '+' ? right : negated(right))]);
  if (operator !== '*') return undefined;
  const productOf = (a: string, b: string): string => `${a} ${b}`.split(' ').filter(Boolean).sort().join(' ');
  return sum([...left].flatMap(([a, x]) => [...right].map(([b, y]) => [productOf(a, b), x * y] as const)));
}

/** The same range, unless its bounds vary and its width comes down to a constant or to one variable. */
export function withPlainWidth(range: Range): Range {
  if (range.kind !== 'bounds' || range.low.kind === 'literal') return range;
  const locals = new Map<string, Expr>();
  const [high, low] = [polynomialOf(range.high, locals), polynomialOf(range.low, locals)];
  const [term, other] = (high && low && sum([...high, ...negated(low), ['', 1n]])) ?? [];
  if (!term || other) return range;
  const [product, coefficient] = term;
  const isSmall = coefficient > 0n && coefficient < 2n ** 32n;
  const constant = product === '' && isSmall && literal(Number(coefficient), INTEGER, range.low.span);
  const width = constant || (coefficient === 1n && locals.get(product));
  return width ? { kind: 'length', low: range.low, width } : range;
}
