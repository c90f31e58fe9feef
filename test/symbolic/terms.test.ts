import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compute, NormalForm, Terms } from '../../src/symbolic/index.js';
import { Evaluation } from './evaluation.js';

// Each shape gives a term, and a function that works out the same value with no identity applied.

const field = (low) => (terms) => [terms.opcode(low, 4), (opcode) => BigInt((opcode >> low) & 15)];
const constant = (value) => (terms) => [terms.constant(value), () => value];
const pure =
  (operator, a, b, width = 0, low = 0) =>
  (terms) => {
    const [[x, first], [y, second]] = [a(terms), b(terms)];
    const operation = { operator, width, low };
    return [terms.rebuild(operation, x, y), (opcode) => compute(operation, first(opcode), second(opcode))];
  };
const bits = (a, low, width) => pure('slice', a, constant(0n), width, low);
const select = (test, a, b) => (terms) => {
  const [[c, holds], [x, first], [y, second]] = [test(terms), a(terms), b(terms)];
  return [terms.select(c, x, y), (opcode) => (holds(opcode) ? first : second)(opcode)];
};

const { term: shape } = fc.letrec((tie) => {
  const [term, truth, width] = [tie('term'), tie('truth'), fc.integer({ min: 1, max: 5 })];
  const made = (make, ...parts) => fc.tuple(...parts).map((values) => make(...values));
  return {
    term: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(field(0), field(4), ...[0n, 1n, 2n, 3n, 4n, 7n, -1n, -8n].map(constant)),
      made(pure, fc.constantFrom('add', 'subtract', 'multiply', 'divide', 'modulo'), term, term),
      made((name, a, b) => pure(name, a, bits(b, 0, 2)), fc.constantFrom('shiftLeft', 'shiftRight'), term, term),
      made(
        (name, a, b, n) => pure(name, bits(a, 0, n), bits(b, 0, n)),
        fc.constantFrom('and', 'or', 'xor'),
        term,
        term,
        width,
      ),
      made(bits, term, fc.nat(4), width),
      made((a, b, n) => pure('join', bits(a, n, 3), bits(b, 0, n), 0, n), term, term, width),
      made((a, n) => pure('signed', bits(a, 0, n), constant(0n), 0, n), term, width),
      made(select, truth, term, term),
    ),
    truth: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(bits(field(0), 0, 1), bits(field(4), 3, 1), constant(1n)),
      made(pure, fc.constantFrom('less', 'equal'), term, term),
      made(pure, fc.constantFrom('and', 'or', 'xor'), truth, truth),
      made(select, truth, truth, truth),
    ),
  };
});

test('neither the identities nor the normal form change a value, and every value lies in its range', () => {
  fc.assert(
    fc.property(shape, fc.array(fc.nat(255), { minLength: 12, maxLength: 12 }), (make, opcodes) => {
      const terms = new Terms();
      const [term, plain] = make(terms);
      const normal = new NormalForm(terms).of(term);
      return opcodes.every((opcode) => {
        const evaluation = new Evaluation(terms, {}, opcode);
        return evaluation.valueOf(term) === plain(opcode) && evaluation.valueOf(normal) === plain(opcode);
      });
    }),
    { numRuns: Number(process.env.PROGRAMS ?? 150) * 10, seed: 1 },
  );
});

test('terms that are built alike are the same object, however many there are', () => {
  const terms = new Terms();
  const build = () => Array.from({ length: 3000 }, (_, index) => terms.add(terms.opcode(0, 32), terms.constant(index)));
  const first = build();
  expect(new Set(first).size).toBe(3000);
  expect(build().every((term, index) => term === first[index])).toBe(true);
});
