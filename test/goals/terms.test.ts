import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  allows,
  constant,
  constraint,
  difference,
  InputSource,
  inputOf,
  inputsUnder,
  operation,
  PathRanges,
  Solver,
  sliceOf,
  Taint,
  ZERO,
} from '../../src/goals/terms/index.js';
import { bitLength, Random } from '../../src/runtime/index.js';

const sourcesOf = (width, ...values) =>
  values.map((value, order) => new InputSource(`s${order}`, order, Taint.data, width, value, 0n));
const signed = (term) => operation('signed', term, ZERO, 0, term.width);

const shape = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 4 },
    fc.integer({ min: 0, max: 1 }).map((index) => (inputs) => inputs[index]),
    fc.integer({ min: 0, max: 1 }).map((index) => (inputs) => signed(inputs[index])),
    fc.bigInt({ min: -9n, max: 9n }).map((value) => () => constant(value)),
    fc.tuple(fc.constantFrom('add', 'multiply', 'divide', 'modulo', 'less', 'equal'), tie('term'), tie('term')).map(
      ([operator, a, b]) =>
        (inputs) =>
          operation(operator, a(inputs), b(inputs), operator === 'less' || operator === 'equal' ? 1 : 0),
    ),
    fc.tuple(tie('term'), tie('term')).map(
      ([a, b]) =>
        (inputs) =>
          difference(a(inputs), b(inputs)),
    ),
    fc.tuple(fc.constantFrom('shiftLeft', 'shiftRight'), tie('term'), tie('term')).map(
      ([operator, a, b]) =>
        (inputs) =>
          operation(operator, a(inputs), sliceOf(b(inputs), 0, 2)),
    ),
    fc.tuple(tie('term'), fc.nat(3)).map(
      ([a, low]) =>
        (inputs) =>
          sliceOf(a(inputs), low, 3),
    ),
    tie('term').map((a) => (inputs) => operation('bitLength', a(inputs))),
  ),
})).term;

test('no inputs that pass a guard give a value that its ranges exclude', () => {
  const nibble = fc.bigInt({ min: 0n, max: 15n });
  fc.assert(
    fc.property(shape, shape, nibble, nibble, fc.nat(3), (makeTerm, makeBound, first, second, period) => {
      const sources = sourcesOf(4, first, second);
      const inputs = sources.map((source) => inputOf(source, 0, 4));
      const term = makeTerm(inputs);
      const pathCondition = [
        { term: operation('less', term, makeBound(inputs), 1), site: 0 },
        { term: operation('equal', inputs[0], constant(3n), 1), site: 1 },
      ];
      const ranges = new PathRanges(pathCondition, 2, -1);
      const { values } = new Solver(new Random(1));
      values.reset(sources);
      for (let choice = 0n; choice < 256n; choice++) {
        values.set(inputs[0], choice % 16n);
        values.set(inputs[1], choice / 16n);
        const value = values.valueOf(term);
        if (!values.brokenDecision(pathCondition, 2) && ranges.excludes(constraint(term, value, value, period)))
          return false;
      }
      return true;
    }),
    { numRuns: 400, seed: 1 },
  );
});

test('the length of a number is right beside every power of two', () => {
  for (let exponent = 1; exponent < 1100; exponent++) {
    const power = 1n << BigInt(exponent);
    expect([power - 1n, power, -power].map(bitLength)).toEqual([exponent, exponent + 1, exponent + 1]);
  }
});

test.each([
  ['the low bits of a product', ([a, b]) => constraint(operation('multiply', a, b), 0x80000001n, 0x80000001n, 32)],
  ['an exact product', ([a, b]) => constraint(operation('multiply', signed(a), signed(b)), -(1n << 40n))],
  ['a sum that neither operand can make alone', ([a, b]) => constraint(operation('add', a, b), (1n << 33n) - 2n)],
  [
    'a rounded quotient',
    ([a, b]) => constraint(operation('shiftRight', operation('add', a, constant(8n)), sliceOf(b, 0, 3)), 1n << 29n),
  ],
])('the solver finds %s', (_, wanted) => {
  const sources = sourcesOf(32, 0x12345678n, 0x9abcdef3n);
  const goal = wanted(sources.map((source) => inputOf(source, 0, 32)));
  const solver = new Solver(new Random(1));
  solver.values.reset(sources);
  expect(allows(goal, goal.term.traced)).toBe(false);
  expect(
    solver.solve({ constraints: [goal], inputs: inputsUnder([goal.term]), pathCondition: [], decisionCount: 0 }, 8),
  ).toBe(true);
  const again = wanted(sourcesOf(32, ...sources.map(({ value }) => value)).map((source) => inputOf(source, 0, 32)));
  expect(allows(again, again.term.traced)).toBe(true);
});
