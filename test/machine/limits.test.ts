import { expect, test } from 'vitest';
import { loadSpec, Machine, Session } from '../../src/index.js';

const spec = await loadSpec();
const evaluate = (text, options) => new Session(new Machine(spec, options)).evaluate(text);

test.each([
  ['an endless loop', 'while TRUE do x = 1;', '20000000 steps'],
  ['a vast for loop', 'for i = 0 to 10^30\n    x = i;', '20000000 steps'],
  ['an endless loop over wide vectors', 'bits(1000000) x = Ones(); while TRUE do x = x + x;', '20000000 steps'],
  ['an endless loop over large integers', 'x = 3^1000000; while TRUE do y = x DIV 7;', '20000000 steps'],
  ['endless recursion', 'integer F(integer n)\n    return F(n + 1);\nF(0)', 'limit of 1000'],
  ['a vast vector', 'Zeros(2^40)', '1048576 bits'],
  ['a vast replication', "Replicate('1', 2^40)", '1048576 bits'],
  ['a vast shift', '1 << 10^12', '2097152 bits'],
  ['a vast power', '10^(10^12)', '2097152 bits'],
  ['a vast real', '2.0^(10^12)', '2097152'],
  ['a vast array', 'array [0..10^9] of integer a;', '1048576 elements'],
  ['deep brackets', `${'('.repeat(50_000)}1${')'.repeat(50_000)}`, '200 levels'],
  ['deep blocks', `${'if TRUE then '.repeat(5000)}x = 1;`, '200 levels'],
  ['a long chain of operators', Array(20_000).fill('1').join('+'), '1000 levels'],
])('%s stops at a limit', (_, text, limit) => {
  const { status, diagnostic } = evaluate(text);
  expect([status, diagnostic.kind]).toEqual(['error', 'limit']);
  expect(diagnostic.message).toContain(limit);
  expect(diagnostic.location).toBeDefined();
});

test('what is just inside the limits works', () => {
  expect(evaluate(`${'('.repeat(190)}1${')'.repeat(190)}`).value).toBe(1n);
  expect(evaluate('integer F(integer n)\n    return if n == 0 then 0 else 1 + F(n - 1);\nF(990)').value).toBe(990n);
  expect(evaluate('BitCount(Ones(2^20))').value).toBe(2n ** 20n);
});

test('filling an array costs steps in proportion to its length', () => {
  const text = 'array [0..99999] of integer a;\nfor i = 0 to 99999\n    a[i] = i;\na[99999]';
  expect(evaluate(text, { maxSteps: 400_000 }).value).toBe(99999n);
});
