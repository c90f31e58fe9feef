// Older releases find the exponent of a real by doubling or halving it, which takes a thousand passes for a small double.

import type { Expr, Statement, StatementOf } from '../check/index.js';
import { add, charge, type Int, multiply, negate, Real, type Value } from '../runtime/index.js';
import type { Frame } from './observer.js';

/** A local variable, an operator and a literal, in that order. */
interface Term {
  readonly slot: number;
  readonly operator: string;
  readonly literal: Value;
}

function termOf(expr: Expr): Term | undefined {
  if (expr.kind !== 'binary' || expr.left.kind !== 'local' || expr.right.kind !== 'literal') return undefined;
  if (expr.left.type.kind !== expr.right.type.kind) return undefined;
  return { slot: expr.left.variable.slot, operator: expr.operation.operator, literal: expr.right.value };
}

/** For a statement such as `x = x * 2.0`. */
function updateOf(statement: Statement): Term | undefined {
  if (statement.kind !== 'assign' || !('variable' in statement.target)) return undefined;
  const term = termOf(statement.value);
  return term?.slot === statement.target.variable.slot ? term : undefined;
}

const SIGNS: Readonly<Record<string, number>> = { '<': 1, '<=': 1, '>': -1, '>=': -1, '*': 1, '/': -1 };

/**
 * For a loop that multiplies a real by a power of two until it passes a bound, and does nothing else but count.
 * The function that it gives does at once all but the last few passes.
 */
export function passSkipper({
  condition,
  body,
}: StatementOf<'while' | 'repeat'>): ((frame: Frame) => void) | undefined {
  const test = termOf(condition);
  const updates = body.map(updateOf);
  if (!(test?.literal instanceof Real) || test.literal.sign <= 0 || updates.length !== 2) return undefined;
  const scaling = updates.find((update) => update?.slot === test.slot);
  const counting = updates.find((update) => update?.slot !== test.slot);
  if (!(scaling?.literal instanceof Real && scaling.literal.isPowerOfTwo)) return undefined;
  if (typeof counting?.literal !== 'number' || !['+', '-'].includes(counting.operator)) return undefined;
  const growth = SIGNS[scaling.operator]! * scaling.literal.exponent;
  if (Math.sign(growth) !== SIGNS[test.operator]) return undefined;
  const step = counting.operator === '+' ? counting.literal : negate(counting.literal);
  const bound = test.literal.floorLog2();
  return (frame) => {
    const value = frame[test.slot] as Real | undefined;
    const count = frame[counting.slot] as Int | undefined;
    if (value === undefined || count === undefined || value.sign <= 0) return;
    const passes = Math.floor((bound - value.floorLog2()) / growth) - 1;
    if (passes <= 0) return;
    charge(passes * (1 + body.length));
    frame[test.slot] = value.scale(passes * growth);
    frame[counting.slot] = add(count, multiply(passes, step));
  };
}
