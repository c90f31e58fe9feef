import type { Block, Call, Expr, Range, Statement, Target, Variable } from '../check/index.js';
import type { Frame } from '../interp/index.js';
import type { Value } from '../runtime/index.js';

export function canCatch({ kind }: Statement): boolean {
  return kind === 'try' || kind === 'handle';
}

/** Whether the call clamped its result. Every other saturating function of the library calls these two. */
export function hasClamped({ routine }: Call, result: Value | undefined): boolean {
  return /^(Signed|Unsigned)SatQ$/.test(routine.name) && Array.isArray(result) && result[1] === true;
}

export function blocksOf(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case 'if':
      return [...statement.branches.map(({ body }) => body), statement.otherwise];
    case 'case':
      return statement.alternatives.map(({ body }) => body);
    case 'for':
    case 'while':
    case 'repeat':
    case 'limited':
      return [statement.body];
    case 'try':
      return [statement.body, ...statement.catchers.map(({ body }) => body)];
    case 'handle':
      return [statement.body, ...statement.handlers.map(({ body }) => body)];
    default:
      return [];
  }
}

interface PartStore {
  readonly whole: Expr | undefined;
  readonly range: Range;
}

/** What a statement could do, whichever way its conditions go. */
export interface Reach {
  readonly returns: boolean;
  /** The variables that it could assign as a whole. */
  readonly assigned: readonly Variable[];
  /** Its stores to part of a variable, by a slice or through `Elem`. */
  readonly partStores: readonly PartStore[];
}

function leavesOf(target: Target): Target[] {
  return target.kind === 'tuple' ? target.members.flatMap(leavesOf) : [target];
}

function partStoresOf(target: Target): PartStore[] {
  if (target.kind === 'slice') return target.ranges.map((range) => ({ whole: target.current, range }));
  const [whole, index, width] = target.kind === 'setter' && target.call.routine.name === 'Elem' ? target.call.args : [];
  return index && width ? [{ whole, range: { kind: 'scaled', index, width } }] : [];
}

/** The two expressions that place a range. */
export function placingExpressions(range: Range): [Expr, Expr] {
  if (range.kind === 'bounds') return [range.low, range.high];
  return [range.kind === 'length' ? range.low : range.index, range.width];
}

export function boundsOf(range: Range, evaluate: (term: Expr) => number): { low: number; width: number } {
  const [start, extent] = placingExpressions(range).map(evaluate) as [number, number];
  const width = range.kind === 'bounds' ? extent - start + 1 : extent;
  return { low: range.kind === 'scaled' ? start * width : start, width };
}

const reaches = new WeakMap<Statement, Reach>();

export function reachOf(statement: Statement): Reach {
  let reach = reaches.get(statement);
  if (!reach) {
    const inner = blocksOf(statement).flat().map(reachOf);
    const targets = statement.kind === 'assign' ? leavesOf(statement.target) : [];
    const own = [statement, ...targets].flatMap((node) => ('variable' in node ? node.variable : []));
    reach = {
      returns: statement.kind === 'return' || inner.some(({ returns }) => returns),
      assigned: [...new Set([...own, ...inner.flatMap(({ assigned }) => assigned)])],
      partStores: [...targets.flatMap(partStoresOf), ...inner.flatMap(({ partStores }) => partStores)],
    };
    reaches.set(statement, reach);
  }
  return reach;
}

/** The bits that the statement could store to, where plain arithmetic on settled variables tells which. */
export function partsInReach(
  { assigned, partStores }: Reach,
  frame: Frame,
): { slot: number; low: number; width: number }[] {
  function foresee(expr: Expr): number {
    if (expr.kind === 'literal') return Number(expr.value);
    if (expr.kind === 'local' && !assigned.includes(expr.variable)) return Number(frame[expr.variable.slot]);
    if (expr.kind !== 'binary' || expr.left.type.kind !== 'integer') return Number.NaN;
    const [left, right] = [foresee(expr.left), foresee(expr.right)];
    const results: Record<string, number> = { '+': left + right, '-': left - right, '*': left * right };
    return results[expr.operation.operator] ?? Number.NaN;
  }
  return partStores.flatMap(({ whole, range }) => {
    const { low, width } = boundsOf(range, foresee);
    return whole?.kind === 'local' && low >= 0 && width > 0 ? { slot: whole.variable.slot, low, width } : [];
  });
}
