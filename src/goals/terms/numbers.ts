import { bitLength, type Random } from '../../runtime/index.js';

// The arithmetic of the solver's guesses.

/** The number whose product with `odd` is 1, modulo 2^width. Each step doubles the bits that are right. */
export function modularInverse(odd: bigint, width: number): bigint {
  let inverse = odd;
  for (let right = 3; right < width; right *= 2) inverse = BigInt.asUintN(width, inverse * (2n - odd * inverse));
  return inverse;
}

export function randomBits(random: Random, width: number): bigint {
  let value = BigInt(random.word());
  for (let filled = 32; filled < width; filled += 32) value = (value << 32n) | BigInt(random.word());
  return BigInt.asUintN(width, value);
}

export function randomBetween(random: Random, low: bigint, high: bigint): bigint {
  return low >= high ? low : low + (randomBits(random, bitLength(high - low) + 8) % (high - low + 1n));
}
