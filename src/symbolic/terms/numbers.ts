import { bitLength } from '../../runtime/index.js';

// Helpers for bigints.

const POWERS = Array.from({ length: 257 }, (_, exponent) => 1n << BigInt(exponent));

export const twoTo = (exponent: number): bigint => POWERS[exponent] ?? 1n << BigInt(exponent);
export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

export const ceilDivide = (a: bigint, b: bigint): bigint => -floorDivide(-a, b);

/** `value` is not zero. */
export const trailingZeros = (value: bigint): number => bitLength(value & -value) - 1;

/** The exponent, if the value is a power of two. */
export function exactLog2(value: bigint | undefined): number | undefined {
  return value !== undefined && value > 0n && (value & (value - 1n)) === 0n ? bitLength(value) - 1 : undefined;
}
