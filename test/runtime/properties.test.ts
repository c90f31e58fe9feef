import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatFloatLane, parseLanes } from '../../src/machine/lane-text.js';
import { Bits, sliceOfInteger } from '../../src/runtime/bits.js';
import * as integer from '../../src/runtime/integer.js';
import { findBinaryOperation, findUnaryOperation } from '../../src/runtime/operations.js';
import { Real } from '../../src/runtime/real.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 1500 });
const { toInt } = integer;

// Integers change representation at 2^53, and JavaScript's operators change behaviour at 2^31.
const nearEdge = fc
  .tuple(fc.constantFrom(0n, 31n, 32n, 52n, 53n, 64n), fc.constantFrom(1n, -1n), fc.bigInt(-3n, 3n))
  .map(([exponent, sign, offset]) => sign * 2n ** exponent + offset);
const anyInteger = fc.oneof(nearEdge, fc.bigInt(-(2n ** 30n), 2n ** 30n), fc.bigInt(-(2n ** 130n), 2n ** 130n));
const digits = (width) =>
  fc.array(fc.constantFrom('0', '1'), { minLength: width, maxLength: width }).map((list) => list.join(''));
const widths = fc.integer({ min: 1, max: 140 });
const anyDigits = widths.chain(digits);
const asDigits = (bits) => (bits.width === 0 ? '' : bits.value.toString(2).padStart(bits.width, '0'));

describe('integers', () => {
  test('add, subtract and multiply as bigints do, in one representation for each value', () =>
    check(anyInteger, anyInteger, (a, b) => {
      expect(integer.add(toInt(a), toInt(b))).toBe(toInt(a + b));
      expect(integer.subtract(toInt(a), toInt(b))).toBe(toInt(a - b));
      expect(integer.multiply(toInt(a), toInt(b))).toBe(toInt(a * b));
      expect(integer.compare(toInt(a), toInt(b))).toBe(a < b ? -1 : a > b ? 1 : 0);
    }));

  test('DIV rounds down and MOD takes the sign of the divisor', () =>
    check(anyInteger, anyInteger, (a, b) => {
      fc.pre(b !== 0n);
      const [whole, rest] = [BigInt(integer.divide(toInt(a), toInt(b))), BigInt(integer.modulo(toInt(a), toInt(b)))];
      expect(whole * b + rest).toBe(a);
      expect(b > 0n ? rest >= 0n && rest < b : rest <= 0n && rest > b).toBe(true);
      expect([integer.quotient(toInt(a), toInt(b)), integer.remainder(toInt(a), toInt(b))]).toEqual([
        toInt(a / b),
        toInt(a % b),
      ]);
    }));

  test('shifts scale by powers of two, either way', () =>
    check(anyInteger, fc.integer({ min: -140, max: 140 }), (a, count) => {
      expect(integer.shiftLeft(toInt(a), count)).toBe(toInt(a << BigInt(count)));
      expect(integer.shiftRight(toInt(a), count)).toBe(toInt(a >> BigInt(count)));
    }));

  test('the square root is the largest that fits', () =>
    check(anyInteger, (a) => {
      const root = BigInt(integer.squareRootFloor(toInt(a * a + (a < 0n ? -a : 0n))));
      expect(root).toBe(a < 0n ? -a : a);
    }));
});

describe('bit vectors, against strings of digits', () => {
  test('slice and replace', () =>
    check(
      anyDigits,
      anyDigits,
      fc.string({ unit: fc.constantFrom('0', '1') }),
      anyDigits,
      (high, middle, low, other) => {
        const whole = Bits.fromDigits(high + middle + low);
        expect(asDigits(whole.slice(low.length, middle.length))).toBe(middle);
        const part = other.padEnd(middle.length, '0').slice(0, middle.length);
        expect(asDigits(whole.replace(low.length, Bits.fromDigits(part)))).toBe(high + part + low);
        expect(() => whole.slice(low.length + high.length + 1, middle.length)).toThrow();
      },
    ));

  test('concatenate, replicate and count', () =>
    check(anyDigits, anyDigits, fc.nat(9), (a, b, count) => {
      expect(asDigits(Bits.fromDigits(a).concat(Bits.fromDigits(b)))).toBe(a + b);
      expect(asDigits(Bits.fromDigits(a).replicate(count))).toBe(a.repeat(count));
      expect(Bits.fromDigits(a).countOnes()).toBe([...a].filter((digit) => digit === '1').length);
    }));

  test("signed and unsigned readings are two's complement", () =>
    check(anyDigits, (text) => {
      const [bits, unsigned] = [Bits.fromDigits(text), BigInt(`0b${text}`)];
      expect(bits.unsigned()).toBe(toInt(unsigned));
      expect(bits.signed()).toBe(toInt(unsigned - (text[0] === '1' ? 2n ** BigInt(text.length) : 0n)));
      expect(asDigits(sliceOfInteger(bits.signed(), 0, text.length + 2))).toBe(text[0].repeat(2) + text);
    }));

  test('logic works digit by digit, and arithmetic wraps', () =>
    check(
      widths.chain((width) => fc.tuple(digits(width), digits(width))),
      ([a, b]) => {
        const apply = (operator) =>
          findBinaryOperation('bits', operator, 'bits').apply(Bits.fromDigits(a), Bits.fromDigits(b));
        const each = (rule) => [...a].map((digit, index) => Number(rule(digit === '1', b[index] === '1'))).join('');
        expect(asDigits(apply('AND'))).toBe(each((x, y) => x && y));
        expect(asDigits(apply('OR'))).toBe(each((x, y) => x || y));
        expect(asDigits(apply('EOR'))).toBe(each((x, y) => x !== y));
        expect(asDigits(findUnaryOperation('NOT', 'bits').apply(Bits.fromDigits(a)))).toBe(each((x) => !x));
        expect(apply('-').value).toBe(BigInt.asUintN(a.length, BigInt(`0b${a}`) - BigInt(`0b${b}`)));
      },
    ));

  test('unassigned bits can be looked at only once all are filled in', () =>
    check(anyDigits, anyDigits, (high, low) => {
      const half = Bits.unassigned(high.length + low.length, 'x').replace(0, Bits.fromDigits(low));
      expect(asDigits(half.slice(0, low.length))).toBe(low);
      expect(() => half.slice(0, low.length + 1).value).toThrow();
      expect(asDigits(half.replace(low.length, Bits.fromDigits(high)))).toBe(high + low);
    }));
});

describe('reals', () => {
  const fraction = fc.tuple(
    anyInteger,
    anyInteger.filter((value) => value > 0n),
  );

  test('are exact fractions', () =>
    check(fraction, fraction, ([a, b], [c, d]) => {
      const [x, y] = [Real.of(a, b), Real.of(c, d)];
      expect(x.add(y)).toEqual(Real.of(a * d + c * b, b * d));
      expect(x.multiply(y)).toEqual(Real.of(a * c, b * d));
      expect(Math.sign(x.compare(y)) + 0).toBe(a * d < c * b ? -1 : a * d > c * b ? 1 : 0);
      expect(x.floor()).toBe(integer.divide(toInt(a), toInt(b)));
    }));

  test('are exact as multiples of powers of two, whatever their length', () => {
    const nearPower = fc.tuple(fc.nat(1100), fc.bigInt(-3n, 3n)).map(([length, step]) => (1n << BigInt(length)) + step);
    const dyadic = fc.tuple(
      fc.oneof(anyInteger, nearPower, fc.constant(1n)).filter((value) => value !== 0n),
      fc.integer({ min: 0, max: 70 }),
    );
    check(dyadic, dyadic, ([a, m], [c, n]) => {
      const [x, y] = [Real.of(a, 1n, -m), Real.of(c, 1n, -n)];
      const [b, d] = [3n << BigInt(m), 3n << BigInt(n)];
      expect(x.add(y)).toEqual(Real.of(3n * a * d + 3n * c * b, b * d));
      expect(x.multiply(y)).toEqual(Real.of(9n * a * c, b * d));
      expect(x.divide(y)).toEqual(Real.of(a * d, b * c));
      expect(Math.sign(x.compare(y)) + 0).toBe(a * d < c * b ? -1 : a * d > c * b ? 1 : 0);
      if (a > 0n) expect(x.floorLog2()).toBe(a.toString(2).length - 1 - m);
    });
  });

  test('typed as lanes round as JavaScript rounds them, and print back', () =>
    check(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      fc.pre(!Object.is(number, -0));
      const view = { name: 'd0', register: { size: 'vector' }, laneWidth: 64, laneCount: 1 };
      const [lane] = parseLanes(view, number.toExponential()).lanes;
      expect(lane).toBe(new BigUint64Array(Float64Array.of(number).buffer)[0]);
      expect(Number(formatFloatLane(lane, 64))).toBe(number);
    }));
});
