import type { ExprOf } from '../../check/index.js';
import { findBinaryOperation, findUnaryOperation, ones } from '../../runtime/index.js';
import type { Term } from '../terms/index.js';
import {
  bitwise,
  constantOf,
  constantVector,
  Inexpressible,
  integer,
  joined,
  lift,
  repacked,
  requireWidth,
  type Scalar,
  type Symbolic,
  truth,
  unsignedOf,
  type Vector,
  vectorOf,
} from '../values/index.js';
import { bounded, divideDown, divideExactly, divideTowardZero, power, shift } from './arithmetic.js';
import { equal } from './comparisons.js';
import { applyToRatios } from './ratios.js';
import type { Translator } from './translator.js';

type Meanings<Operand, Result> = Readonly<Partial<Record<string, (t: Translator, a: Operand, b: Operand) => Result>>>;

/** These are defined on bit vectors too. */
const RING: Meanings<Term, Term> = {
  '+': ({ terms }, a, b) => bounded(terms.add(a, b)),
  '-': ({ terms }, a, b) => bounded(terms.subtract(a, b)),
  '*': ({ terms }, a, b) => bounded(terms.operation('multiply', a, b)),
};

const ARITHMETIC: Meanings<Term, Term> = {
  ...RING,
  DIV: (t, a, b) => divideDown(t, 'divide', a, b),
  EXACT_DIV: divideExactly,
  MOD: (t, a, b) => divideDown(t, 'modulo', a, b),
  QUOT: (t, a, b) => divideTowardZero(t, 'divide', a, b),
  REM: (t, a, b) => divideTowardZero(t, 'modulo', a, b),
  '^': power,
  '<<': (t, a, b) => shift(t, a, b, 'left'),
  '>>': (t, a, b) => shift(t, a, b, 'right'),
};

const ORDERINGS: Meanings<Term, Term> = {
  '<': ({ terms }, a, b) => terms.less(a, b),
  '>': ({ terms }, a, b) => terms.less(b, a),
  '<=': ({ terms }, a, b) => terms.atMost(a, b),
  '>=': ({ terms }, a, b) => terms.atMost(b, a),
};

const ON_VECTORS: Meanings<Vector, Vector> = {
  AND: (t, a, b) => bitwise(t.terms, 'and', t.whole(a), t.whole(b)),
  OR: (t, a, b) => bitwise(t.terms, 'or', t.whole(a), t.whole(b)),
  EOR: (t, a, b) => bitwise(t.terms, 'xor', t.whole(a), t.whole(b)),
  ':': (_, a, b) => joined([b, a]),
};

/** `+`, `-` or `*` with a bit vector on at least one side, modulo its size. */
function wrapping(t: Translator, operator: string, a: Scalar | Vector, b: Scalar | Vector): Vector {
  const { width } = (a.kind === 'bits' ? a : b) as Vector;
  if (b.kind === 'bits') requireWidth(width, b);
  const [x, y] = [a, b].map((side) => (side.kind === 'bits' ? unsignedOf(t.terms, t.whole(side)) : side.term));
  return vectorOf(t.terms, width, RING[operator]!(t, x!, y!));
}

const isNumber = (value: Symbolic): value is Scalar | Vector => value.kind === 'bits' || value.kind === 'integer';

function varyingBinary(t: Translator, operator: string, a: Symbolic, b: Symbolic): Symbolic | undefined {
  if (a.kind === 'ratio' || b.kind === 'ratio') return applyToRatios(t, operator, a, b);
  if (operator === '==') return truth(equal(t, a, b));
  if (operator === '!=') return truth(t.terms.not(equal(t, a, b)));
  if (a.kind === 'integer' && b.kind === 'integer') {
    const [number, order] = [ARITHMETIC[operator], ORDERINGS[operator]];
    return number ? integer(number(t, a.term, b.term)) : order && truth(order(t, a.term, b.term));
  }
  if (isNumber(a) && isNumber(b) && RING[operator]) return wrapping(t, operator, a, b);
  return a.kind === 'bits' && b.kind === 'bits' ? ON_VECTORS[operator]?.(t, a, b) : undefined;
}

function unsupported(operator: string): never {
  throw new Inexpressible(`there is no term for '${operator}' on these operands`);
}

export function applyBinary(t: Translator, expr: ExprOf<'binary'>, a: Symbolic, b: Symbolic): Symbolic {
  const { operation, left, right } = expr;
  const x = constantOf(t.terms, a);
  const y = x === undefined ? undefined : constantOf(t.terms, b);
  if (x !== undefined && y !== undefined) return lift(t.terms, operation.apply(x, y));
  // A dialect may give an operator's name another meaning.
  const isUsual = operation === findBinaryOperation(left.type.kind, operation.operator, right.type.kind);
  return (isUsual && varyingBinary(t, operation.operator, a, b)) || unsupported(operation.operator);
}

export function applyUnary(t: Translator, { operation, operand }: ExprOf<'unary'>, a: Symbolic): Symbolic {
  const { terms } = t;
  const { operator, apply } = operation;
  const known = constantOf(terms, a);
  if (known !== undefined) return lift(terms, apply(known));
  if (apply !== findUnaryOperation(operator, operand.type.kind)?.apply) unsupported(operator);
  if (operator === '!' && a.kind === 'boolean') return truth(terms.not(a.term));
  if (operator === '-' && a.kind === 'integer') return integer(terms.subtract(terms.zero, a.term));
  if (operator === '-' && a.kind === 'ratio') return { ...a, numerator: terms.subtract(terms.zero, a.numerator) };
  if (operator !== 'NOT' || a.kind !== 'bits') unsupported(operator);
  return bitwise(terms, 'xor', repacked(terms, t.whole(a)), constantVector(terms, a.width, ones(a.width)));
}
