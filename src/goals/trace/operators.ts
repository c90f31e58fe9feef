import type { Span } from '../../../grammar/index.js';
import type { ExprOf, Pattern } from '../../check/index.js';
import { type Evaluator, type Frame, patternMatcher } from '../../interp/index.js';
import { Bits, type Value } from '../../runtime/index.js';
import { type PureOperator, rangeOf } from '../../symbolic/index.js';
import { complement, constant, difference, negation, operation, Taint, type TracedTerm, ZERO } from '../terms/index.js';
import { concatenate, isTraced, isTracedScalar, plainValue, tracedBits, tracedScalar } from './traced-values.js';
import type { Tracer } from './tracer.js';

const OPERATORS: Readonly<Record<string, PureOperator>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  DIV: 'divide',
  EXACT_DIV: 'divide',
  MOD: 'modulo',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
  AND: 'and',
  OR: 'or',
  EOR: 'xor',
};
const COMPARISONS: readonly string[] = ['==', '!=', '<', '<=', '>', '>='];
/** Narrower vectors are codes, for which one more or less means nothing. */
const NARROWEST_NUMBER = 5;

const isData = ({ taint }: TracedTerm): boolean => (taint & Taint.data) !== 0;

function compare(
  tracer: Tracer,
  { operation: { operator }, left, span }: ExprOf<'binary'>,
  a: TracedTerm,
  b: TracedTerm,
  width: number,
): TracedTerm {
  const isEquality = operator === '==' || operator === '!=';
  const isSwapped = operator === '>' || operator === '<=';
  const plain = isEquality ? operation('equal', a, b, 1) : operation('less', isSwapped ? b : a, isSwapped ? a : b, 1);
  const truth = operator === '==' || operator === '<' || operator === '>' ? plain : negation(plain);
  const isNumber = left.type.kind === 'integer' || width >= NARROWEST_NUMBER;
  const hasEdges = isNumber && (isData(truth) || (truth.opcodeMask !== 0 && !isEquality));
  if (!hasEdges) tracer.note('test', span, [truth]);
  else tracer.note(isEquality ? 'equality' : 'comparison', span, [truth, a, b], { width });
  return truth;
}

function noteArithmetic(tracer: Tracer, span: Span, result: TracedTerm, mayDivide: boolean): void {
  const { operator, a, b } = result;
  if ((operator === 'add' || operator === 'subtract') && isData(a) && isData(b)) tracer.note('sum', span, [result]);
  if (
    mayDivide &&
    (operator === 'divide' || operator === 'modulo') &&
    isData(a) &&
    (b.inputHash !== 0 || b.traced > 2n)
  )
    tracer.note('division', span, [a, b]);
  if (operator === 'shiftRight' && isData(a)) tracer.note('discard', span, [a, b]);
  if ((operator === 'shiftLeft' || operator === 'shiftRight') && isData(b)) tracer.note('shift', span, [b, a]);
}

export function binaryEvaluator(tracer: Tracer, expr: ExprOf<'binary'>): Evaluator {
  const { span, type } = expr;
  const { operator, apply } = expr.operation;
  const [left, right] = [tracer.carried(expr.left), tracer.carried(expr.right)];
  const onBooleans = expr.left.type.kind === 'boolean';
  const isComparison = COMPARISONS.includes(operator);
  const isKnown = type.kind !== 'real' && (isComparison || operator in OPERATORS || operator === '^');
  return (frame) => {
    const [first, second] = [left(frame), right(frame)];
    if (!isTraced(first) && !isTraced(second)) return apply(first, second);
    if (operator === ':') return concatenate(first as Bits, second as Bits);
    if (!isKnown || (operator === '^' && first !== 2))
      return apply(tracer.pinned(first, span, 'position'), tracer.pinned(second, span, 'position'));
    const plain = apply(plainValue(first, onBooleans), plainValue(second, onBooleans));
    const [a, b] = [tracer.liveTerm(first), tracer.liveTerm(second)];
    if (a.operator === 'constant' && b.operator === 'constant') return plain;
    if (isComparison) return tracedScalar(compare(tracer, expr, a, b, first instanceof Bits ? first.width : 0));
    const name = OPERATORS[operator];
    // Masking a control register with the bits that it can have changes nothing.
    if (name === 'and' && a.source && b.operator === 'constant' && (rangeOf(a).max & ~b.traced) === 0n) return first;
    if (plain instanceof Bits && (name === 'and' || name === 'or' || name === 'xor'))
      return tracedBits(plain, operation(name, a, b, plain.width));
    const result =
      name === 'subtract' ? difference(a, b) : name ? operation(name, a, b) : operation('shiftLeft', constant(1n), b);
    if (result.a === a || !name) noteArithmetic(tracer, span, result, name !== 'subtract');
    return plain instanceof Bits ? tracer.narrowed(plain, result, 0, span) : tracedScalar(result);
  };
}

export function unaryEvaluator(tracer: Tracer, expr: ExprOf<'unary'>): Evaluator {
  const operand = tracer.carried(expr.operand);
  const { operator, apply } = expr.operation;
  return (frame) => {
    const value = operand(frame);
    if (!isTraced(value)) return apply(value);
    const term = tracer.liveTerm(value);
    if (term.operator === 'constant') return apply(plainValue(value, operator === '!'));
    if (value instanceof Bits) return tracedBits(apply(value) as Bits, complement(term, value.width));
    return tracedScalar(operator === '!' ? negation(term) : operation('subtract', ZERO, term));
  };
}

export function logicalEvaluator(tracer: Tracer, expr: ExprOf<'logical'>): Evaluator {
  const [left, right] = [tracer.carried(expr.left), tracer.carried(expr.right)];
  const decisive = expr.operator === '||';
  const kind = decisive ? 'disjunction' : 'conjunction';
  const mayPeek = !hasCall(expr.right);
  return (frame) => {
    const first = left(frame);
    // To show that the left side decides alone, the right side is needed even where a run passes it by.
    if (mayPeek && isTracedScalar(first) && tracer.trace.isLive(first())) {
      const second = tracer.peek(() => right(frame));
      if (isTracedScalar(second)) tracer.note(kind, expr.span, [first(), second()]);
    }
    return tracer.decided(first, expr.left.span) === decisive ? decisive : right(frame);
  };
}

/** Whether evaluating the expression might call a function that is not a primitive. */
function hasCall(part: unknown): boolean {
  if (typeof part !== 'object' || part === null) return false;
  const { kind, call } = part as Partial<ExprOf<'call'>>;
  if (kind === 'call') return !call!.routine.primitive || hasCall(call!.args);
  const parts = ['left', 'right', 'operand', 'base', 'value', 'ranges', 'low', 'high', 'index', 'branches'];
  return Array.isArray(part)
    ? part.some(hasCall)
    : parts.some((name) => hasCall((part as Record<string, unknown>)[name]));
}

type TermMatcher = (frame: Frame, subject: TracedTerm) => TracedTerm;

function termMatcher(tracer: Tracer, pattern: Pattern): TermMatcher {
  const bound = (expr: ExprOf<'match'>['value']): ((frame: Frame) => TracedTerm) => {
    const evaluate = tracer.carried(expr);
    return (frame) => tracer.liveTerm(evaluate(frame));
  };
  switch (pattern.kind) {
    case 'equal': {
      const expected = bound(pattern.value);
      return (frame, subject) => operation('equal', subject, expected(frame), 1);
    }
    case 'mask': {
      const [mask, bits] = [constant(pattern.mask), constant(pattern.bits)];
      return (_, subject) => operation('equal', operation('and', subject, mask, pattern.width), bits, 1);
    }
    case 'range': {
      const [low, high] = [pattern.low, pattern.high].map((each) => each && bound(each));
      return (frame, subject) => {
        const below = low ? operation('less', subject, low(frame), 1) : ZERO;
        return negation(operation('or', below, high ? operation('less', high(frame), subject, 1) : ZERO, 1));
      };
    }
    case 'set': {
      const members = pattern.members.map((member) => termMatcher(tracer, member));
      return (frame, subject) => members.reduce((any, member) => operation('or', any, member(frame, subject), 1), ZERO);
    }
    case 'not': {
      const matches = termMatcher(tracer, pattern.pattern);
      return (frame, subject) => negation(matches(frame, subject));
    }
    default:
      return () => constant(1n);
  }
}

/** Matches a value that may be traced. Each member of a set is a test of its own. */
export function tracedMatcher(
  tracer: Tracer,
  pattern: Pattern,
  span: Span,
  isBoolean: boolean,
): (frame: Frame, value: Value) => Value {
  const matches = patternMatcher(tracer, pattern);
  const members = pattern.kind === 'set' ? pattern.members : [pattern];
  let matchers: TermMatcher[] | undefined;
  return (frame, value) => {
    if (!isTraced(value)) return matches(frame, value);
    const subject = tracer.liveTerm(value);
    if (subject.operator === 'constant' || pattern.kind === 'any') return matches(frame, plainValue(value, isBoolean));
    matchers ??= members.map((member) => termMatcher(tracer, member));
    const tests = matchers.map((matcher) => matcher(frame, subject));
    for (const [index, test] of tests.entries()) tracer.note('test', span, [test], {}, index);
    return tracedScalar(tests.reduce((any, test) => operation('or', any, test, 1)));
  };
}
