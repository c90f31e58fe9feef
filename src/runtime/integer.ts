import { Fault } from './fault.js';
import { charge, MAX_INTEGER_BITS } from './limits.js';

/** An unbounded integer: a number wherever that is exact, a bigint only beyond. So `===` compares them. */
export type Int = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;
const LARGE = 1n << 2048n;
const NEGATIVE_LARGE = -LARGE;
const POWERS_OF_TWO = Array.from({ length: 54 }, (_, exponent) => Number(1n << BigInt(exponent)));

/** The number of bits in the magnitude. */
export function bitLength(value: Int): number {
  const size = Math.abs(Number(value));
  if (size < 2 ** 32) return 32 - Math.clz32(size);
  const whole = BigInt(value < 0 ? -value : value);
  if (size < Number.POSITIVE_INFINITY) {
    // Rounding may have taken the size up to a power of two.
    const guess = Math.floor(Math.log2(size));
    return whole >> BigInt(guess) === 0n ? guess : guess + 1;
  }
  const digits = whole.toString(16);
  return (digits.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(digits[0]!, 16));
}

function tooLarge(): Fault {
  return new Fault(`this integer is larger than the limit of ${MAX_INTEGER_BITS} bits`, 'limit');
}

/** Whether work on it is charged by its size. */
export const isLarge = (value: bigint): boolean => value >= LARGE || value <= NEGATIVE_LARGE;

/** Holds a value to the size limit, and charges for a large one. */
export function metered(value: bigint): bigint {
  if (!isLarge(value)) return value;
  const length = bitLength(value);
  if (length > MAX_INTEGER_BITS) throw tooLarge();
  charge(length >> 5);
  return value;
}

export function toBigInt(value: Int): bigint {
  return typeof value === 'number' ? BigInt(value) : metered(value);
}

export function toInt(value: bigint): Int {
  const rounded = Number(value);
  return rounded <= SAFE && rounded >= -SAFE ? rounded : metered(value);
}

/** For messages, where a number of a million digits would not help. */
export function describeInt(value: Int): string {
  const length = bitLength(value);
  return length <= 128 ? String(value) : `about ${value < 0 ? '-' : ''}2^${length - 1}`;
}

export function add(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return toInt(toBigInt(a) + toBigInt(b));
}

export function subtract(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') {
    const difference = a - b;
    if (difference <= SAFE && difference >= -SAFE) return difference;
  }
  return toInt(toBigInt(a) - toBigInt(b));
}

export function multiply(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') {
    // Adding zero turns -0 into 0.
    const product = a * b + 0;
    if (product <= SAFE && product >= -SAFE) return product;
  }
  return toInt(toBigInt(a) * toBigInt(b));
}

export function negate(a: Int): Int {
  return subtract(0, a);
}

/** Negative, zero or positive. */
export function compare(a: Int, b: Int): number {
  if (typeof a === 'bigint' && typeof b === 'bigint') metered(a);
  return a < b ? -1 : a === b ? 0 : 1;
}

/** Takes the sign of `a`. */
export function remainder(a: Int, b: Int): Int {
  if (b === 0) throw new Fault('division by zero');
  return typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : toInt(toBigInt(a) % toBigInt(b));
}

/** Rounds toward zero. */
export function quotient(a: Int, b: Int): Int {
  if (b === 0) throw new Fault('division by zero');
  return typeof a === 'number' && typeof b === 'number' ? (a - (a % b)) / b + 0 : toInt(toBigInt(a) / toBigInt(b));
}

/** Takes the sign of `b`. */
export function modulo(a: Int, b: Int): Int {
  const rest = remainder(a, b);
  return rest !== 0 && rest < 0 !== b < 0 ? add(rest, b) : rest;
}

/** Rounds toward minus infinity. */
export function divide(a: Int, b: Int): Int {
  const truncated = quotient(a, b);
  return a < 0 !== b < 0 && remainder(a, b) !== 0 ? subtract(truncated, 1) : truncated;
}

/** A negative count shifts the other way. */
export function shiftLeft(a: Int, count: Int): Int {
  if (count < 0) return shiftRight(a, negate(count));
  if (count < POWERS_OF_TWO.length) return multiply(a, POWERS_OF_TWO[count as number]!);
  if (a === 0) return 0;
  if (count > MAX_INTEGER_BITS) throw tooLarge();
  return toInt(toBigInt(a) << BigInt(count));
}

/** Rounds toward minus infinity. A negative count shifts the other way. */
export function shiftRight(a: Int, count: Int): Int {
  if (count < 0) return shiftLeft(a, negate(count));
  if (typeof a === 'number') return Math.floor(a / POWERS_OF_TWO[count < 53 ? (count as number) : 53]!);
  return toInt(metered(a) >> BigInt(count > MAX_INTEGER_BITS ? MAX_INTEGER_BITS : count));
}

export function power(base: Int, exponent: Int): Int {
  if (exponent < 0) throw new Fault(`an integer cannot be raised to the negative power ${describeInt(exponent)}`);
  if (base === 2) return shiftLeft(1, exponent);
  if (exponent === 0) return 1;
  if (base === 0 || base === 1) return base;
  if (base === -1) return remainder(exponent, 2) === 0 ? 1 : -1;
  if ((bitLength(base) - 1) * Number(exponent) > MAX_INTEGER_BITS) throw tooLarge();
  return toInt(toBigInt(base) ** BigInt(exponent));
}

export function squareRootFloor(value: Int): Int {
  if (value < 0) throw new Fault('square root of a negative number');
  if (value === 0) return 0;
  let root = shiftLeft(1, (bitLength(value) + 1) >> 1);
  for (;;) {
    const better = shiftRight(add(root, quotient(value, root)), 1);
    if (better >= root) return root;
    root = better;
  }
}
