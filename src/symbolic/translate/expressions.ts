import type { EnumerationType, Expr, ExprOf, Global, RecordType } from '../../check/index.js';
import { Fault } from '../../runtime/index.js';
import type { Term } from '../terms/index.js';
import {
  type Composite,
  composite,
  Inexpressible,
  integer,
  joined,
  lift,
  type Scalar,
  type Stored,
  type Symbolic,
  select,
  truth,
  type Vector,
} from '../values/index.js';
import { callRoutine } from './calls.js';
import { both, confined, either, equal } from './comparisons.js';
import { applyBinary, applyUnary } from './operators.js';
import { matches } from './patterns.js';
import { baseValue, checkShape, unknownValue } from './shapes.js';
import { readSlices } from './slices.js';
import type { Translator } from './translator.js';

/** Of an integer or a boolean. */
export function evaluateTerm(t: Translator, expr: Expr): Term {
  return (evaluate(t, expr) as Scalar).term;
}

/** The items that an index may choose, each with the condition for it. */
export function positionsIn(t: Translator, array: Composite, indexExpr: Expr): { at: number; condition: Term }[] {
  const given = evaluateTerm(t, indexExpr);
  t.preferFixed(given);
  if (array.items.length === 0) throw new Fault('the array is empty');
  const index = confined(t, given, array.low, array.low + array.items.length - 1);
  const { min, max } = index.range;
  const length = Number(max - min) + 1;
  t.spend(length);
  return Array.from({ length }, (_, offset) => {
    const value = min + BigInt(offset);
    return { at: Number(value) - array.low, condition: t.terms.equal(index, t.terms.constant(value)) };
  });
}

function readElement(t: Translator, { base, index }: ExprOf<'element'>): Stored {
  const array = evaluate(t, base) as Composite;
  const [first, ...others] = positionsIn(t, array, index);
  return others.reduce(
    (rest, { at, condition }) => select(t.terms, condition, array.items[at], rest),
    array.items[first!.at],
  );
}

function readConstant(t: Translator, global: Global): Stored {
  if (!global.constant) throw new Inexpressible(`there is no term for the global variable '${global.name}'`);
  if (!t.constants.has(global)) {
    const value = t.client.readConstant(global);
    t.constants.set(global, value === undefined ? undefined : lift(t.terms, value));
  }
  return t.constants.get(global);
}

function conditional(t: Translator, expr: ExprOf<'conditional'>, index: number): Symbolic {
  const branch = expr.branches[index];
  if (!branch) return evaluate(t, expr.otherwise);
  const rest = (): Symbolic => conditional(t, expr, index + 1);
  return t.choose(evaluateTerm(t, branch.condition), () => evaluate(t, branch.body), rest);
}

function record(t: Translator, { members, type }: ExprOf<'record'>): Composite {
  const items: Stored[] = [];
  for (const { index, value } of members) {
    items[index] = evaluate(t, value);
    checkShape(t, (type as RecordType).fields[index]!.type, items[index]);
  }
  return composite(items);
}

function ordinal(t: Translator, { value }: ExprOf<'ordinal'>): Term {
  const { terms } = t;
  const member = evaluate(t, value);
  return (value.type as EnumerationType).members.reduceRight(
    (rest, name, at) => terms.select(equal(t, member, lift(terms, name)), terms.constant(at), rest),
    terms.minusOne,
  );
}

function translate(t: Translator, expr: Expr): Stored {
  switch (expr.kind) {
    case 'literal':
      return lift(t.terms, expr.value);
    case 'local':
      return t.frame[expr.variable.slot];
    case 'global':
      return readConstant(t, expr.global);
    case 'field':
    case 'member':
      return (evaluate(t, expr.base) as Composite).items[expr.index];
    case 'fields': {
      const { items } = evaluate(t, expr.base) as Composite;
      return joined(expr.indexes.map((index) => t.read(items[index]) as Vector).reverse());
    }
    case 'element':
      return readElement(t, expr);
    case 'call':
      return callRoutine(t, expr.call);
    case 'unary':
      return applyUnary(t, expr, evaluate(t, expr.operand));
    case 'binary':
      return applyBinary(t, expr, evaluate(t, expr.left), evaluate(t, expr.right));
    case 'logical': {
      const combine = { '&&': both, '||': either }[expr.operator];
      return truth(combine(t, evaluateTerm(t, expr.left), () => evaluateTerm(t, expr.right)));
    }
    case 'conditional':
      return conditional(t, expr, 0);
    case 'slice':
      return readSlices(t, evaluate(t, expr.base) as Vector | Scalar, expr.ranges);
    case 'tuple':
      return composite(expr.members.map((member) => evaluate(t, member)));
    case 'record':
      return record(t, expr);
    case 'base':
      return baseValue(t, expr.type);
    case 'unknown':
      return unknownValue(t, expr.type);
    case 'match':
      return truth(matches(t, expr.pattern, evaluate(t, expr.value)));
    case 'asserted': {
      const value = evaluate(t, expr.value);
      checkShape(t, expr.type, value);
      t.path.require(matches(t, expr.constraint, value), 'the value is not among those that its type allows');
      return value;
    }
    case 'widthOf':
      return lift(t.terms, (evaluate(t, expr.value) as Vector).width);
    case 'ordinal':
      return integer(ordinal(t, expr));
    case 'hole':
      return expr.solution && evaluate(t, expr.solution);
    case 'fail':
      throw new Fault(expr.failure.diagnostic.message);
    case 'printed':
      throw new Inexpressible('there is no term for printed text');
  }
}

export function evaluate(t: Translator, expr: Expr): Symbolic {
  t.spend(1);
  return t.read(translate(t, expr));
}
