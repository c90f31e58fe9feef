import { expect, test } from 'vitest';
import { Machine } from '../../src/index.js';
import { Interpreter } from '../../src/interp/index.js';
import { everyStep, Terms, termsUnder, unsignedOf } from '../../src/symbolic/index.js';
import { specOf } from '../compile/support.js';
import { instructionFile, SPARE, SPARE_OPCODE } from '../support/cli.js';
import { clientOf, meaningOf } from './support.js';

async function translated(operation, style, vl = 128) {
  const spec = await specOf(instructionFile('probe', SPARE, operation));
  const terms = new Terms();
  const client = clientOf(new Interpreter(new Machine(spec, { vl, engine: 'interp' }).state), style);
  const { steps } = meaningOf(client, terms, spec.program(spec.catalog.find('probe')[0]), SPARE_OPCODE);
  return { terms, steps: everyStep(steps) };
}

test('a product of 128 bits is one term', async () => {
  const { terms, steps } = await translated('X[0, 64] = (UInt(X[1, 64]) * UInt(X[2, 64]))<127:64>;');
  expect(steps.map(({ kind }) => kind)).toEqual(['readRegister', 'readRegister', 'writeRegister']);
  const products = [...termsUnder([unsignedOf(terms, steps[2].value)])].filter(
    ({ operator }) => operator === 'multiply',
  );
  expect(products.map(({ a, b, range }) => [a, b, range.max])).toEqual([
    [steps[0].value, steps[1].value, (2n ** 64n - 1n) ** 2n],
  ]);
});

test('each way of ending has its own outcome', async () => {
  const { steps } = await translated(
    `case X[1, 3] of
    when '000' UNDEFINED;
    when '001' _Trap(_Trap_Alignment, "misaligned", X[2, 64]);
    when '010' assert FALSE;
    when '011' X[0, 64] = bits(64) UNKNOWN;
    when '100' UNPREDICTABLE;
    when '101' X[0, 64] = ZeroExtend(Ones(UInt(X[2, 2])), 64);
    otherwise EndOfInstruction();`,
    { onUnknown: 'end', onUnpredictable: 'end' },
  );
  const outcomes = steps.flatMap(({ outcome }) => (outcome ? (outcome.cause ?? outcome.kind) : []));
  expect(outcomes).toEqual(['undefined', 'Alignment', 'error', 'unknown', 'unpredictable', 'inexpressible', 'done']);
});

test('with its loop rolled and FPAdd closed, a meaning does not grow with the vector length', async () => {
  const operation = `bits(CurrentVL) result;
for e = 0 to CurrentVL DIV 16 - 1
    Elem[result, e, 16] = FPAdd(Elem[Z[n, CurrentVL], e, 16], Elem[Z[m, CurrentVL], e, 16], FPCR);
Z[d, CurrentVL] = result;`;
  const style = { rolls: () => true, closes: (name) => name === 'FPAdd' };
  const [short, long] = [await translated(operation, style, 256), await translated(operation, style, 2048)];
  expect(long.steps.filter(({ kind }) => kind === 'call').map(({ routine }) => routine.name)).toEqual(['FPAdd']);
  expect(long.steps.map(({ kind }) => kind)).toEqual(short.steps.map(({ kind }) => kind));
  expect(long.terms.size).toBeLessThan(1.1 * short.terms.size);
});

test('an integer that a rolled loop multiplies up is inexpressible', async () => {
  const operation = 'integer x = UInt(X[1, 8]);\nfor i = 0 to 299\n    x = 3 * x;\nX[0, 64] = (x >> 400)<63:0>;';
  const { steps } = await translated(operation, { rolls: () => true });
  expect(steps.at(-1)).toMatchObject({
    outcome: { kind: 'inexpressible' },
    reason: expect.stringContaining('without bound'),
  });
});
