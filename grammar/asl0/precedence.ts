import type { BinaryOperator, Expression, ExpressionOf, Pattern, UnaryOperator } from '../ast.js';
import { errorAt } from '../diagnostic.js';
import { joinSpans, type Span } from '../source.js';

/** An operand with the prefix operators written before it. */
export interface Operand {
  readonly prefixes: readonly { readonly operator: UnaryOperator; readonly span: Span }[];
  readonly value: Expression;
}

/** What follows the first operand of an expression. */
export type Link = { readonly span: Span } & (
  | { readonly operator: BinaryOperator; readonly operand: Operand }
  | { readonly operator: 'IN'; readonly pattern: Pattern }
);

/** Loosest first. */
const LEVELS: readonly (readonly Link['operator'][])[] = [
  ['||'],
  ['&&'],
  ['==', '!=', '<', '<=', '>', '>=', 'IN'],
  ['AND', 'OR', 'EOR'],
  [':', '++'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', 'DIV', 'MOD', 'QUOT', 'REM'],
  ['^'],
];
const LEVEL_OF = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));
const levelOf = (operator: Link['operator']): number => LEVEL_OF.get(operator)!;

/**
 * Arm ranks only the arithmetic operators, and asks for parentheses elsewhere. Tools disagree on `a + b << c` and
 * `a OR b AND c`, so such a mix is refused unless it is one that they all read alike.
 */
function isAmbiguous(outer: BinaryOperator, inner: BinaryOperator, innerIsLeft: boolean): boolean {
  if (inner === '^') return outer === '^';
  switch (levelOf(outer)) {
    case levelOf('AND'):
      return inner !== outer && inner !== 'AND';
    case levelOf(':'):
      return inner !== outer;
    case levelOf('<<'):
      return !innerIsLeft || levelOf(inner) === levelOf('+');
    default:
      return false;
  }
}

function applyPrefixes({ prefixes }: Operand, value: Expression): Expression {
  return prefixes.reduceRight<Expression>(
    (operand, { operator, span }) => ({ kind: 'unary', operator, operand, span: joinSpans(span, operand.span) }),
    value,
  );
}

/** Builds the tree for a flat run of operands and operators. */
export function applyPrecedence(first: Operand, links: readonly Link[]): Expression {
  if (links.length === 0) return applyPrefixes(first, first.value);
  const unparenthesized = new Set<Expression>();
  let next = 0;

  function combine(left: Expression, operator: BinaryOperator, right: Expression, at: Span): Expression {
    for (const side of [left, right]) {
      if (!unparenthesized.has(side)) continue;
      const inner = (side as ExpressionOf<'binary'>).operator;
      if (isAmbiguous(operator, inner, side === left)) {
        throw errorAt('syntax', `the order of '${inner}' and '${operator}' is ambiguous here; add parentheses`, at);
      }
    }
    const result: Expression = { kind: 'binary', operator, left, right, span: joinSpans(left.span, right.span) };
    unparenthesized.add(result);
    return result;
  }

  function climb(operand: Operand, minimumLevel: number): Expression {
    // -2^n is -(2^n).
    const negatesPower = operand.prefixes.length > 0 && links[next]?.operator === '^';
    const base = negatesPower ? climb({ prefixes: [], value: operand.value }, levelOf('^')) : operand.value;
    let left = applyPrefixes(operand, base);
    for (let link = links[next]; link && levelOf(link.operator) >= minimumLevel; link = links[next]) {
      next++;
      left =
        link.operator === 'IN'
          ? { kind: 'match', value: left, pattern: link.pattern, span: joinSpans(left.span, link.pattern.span) }
          : combine(left, link.operator, climb(link.operand, levelOf(link.operator) + 1), link.span);
    }
    return left;
  }

  return climb(first, 0);
}
