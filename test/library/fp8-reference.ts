// FP8 arithmetic on exact rationals, written from the definition of the formats in the Open Compute Project's
// "8-bit Floating Point Specification". A finite number is a bigint count of 2^-UNIT; the others are JavaScript's.
import { expect } from 'vitest';
import { E4M3, E5M2, evaluator, IXC, OFC, UFC } from './float-support.js';
import { hex, spec } from './support.js';

/** By their numbers in FPMR. */
export const FP8 = [E5M2, E4M3];
const UNIT = 400n;

export const evaluate = evaluator(spec);

const biasOf = ({ width, fraction }) => 2 ** (width - fraction - 2) - 1;
const signBit = ({ width }) => 2 ** (width - 1);

/** The magnitude's encoding that follows the largest number. */
export const beyond = (format) => signBit(format) - (format === E4M3 ? 1 : 2 ** format.fraction);

/** What the encoding would mean if the format had no special values. */
function magnitudeOf(bits, format) {
  const [exponent, fraction] = [Math.floor(bits / 2 ** format.fraction), bits % 2 ** format.fraction];
  const significand = BigInt(exponent === 0 ? fraction : fraction + 2 ** format.fraction);
  return significand << (UNIT + BigInt(Math.max(exponent, 1) - biasOf(format) - format.fraction));
}

export function numberOf(bits, format) {
  const [isNegative, rest] = [bits >= signBit(format), bits % signBit(format)];
  if (rest < beyond(format)) return { isNegative, size: magnitudeOf(rest, format) };
  return { isNegative, size: rest === beyond(format) && format !== E4M3 ? Infinity : Number.NaN };
}

export const scaled = ({ isNegative, size }, power) => ({
  isNegative,
  size: typeof size === 'bigint' ? size << BigInt(power) : size,
});

function product(a, b) {
  const areNumbers = typeof a.size === 'bigint' && typeof b.size === 'bigint';
  return {
    isNegative: a.isNegative !== b.isNegative,
    size: areNumbers ? (a.size * b.size) >> UNIT : Number(a.size) * Number(b.size),
  };
}

function sum(terms) {
  const signed = terms.map(({ isNegative, size }) => (isNegative ? -size : size));
  const specials = signed.filter((value) => typeof value === 'number');
  const total = (specials.length > 0 ? specials : signed).reduce((a, b) => a + b);
  return { isNegative: total < 0 || terms.every(({ isNegative }) => isNegative), size: total < 0 ? -total : total };
}

/** The nearest encoding, by bisection, with ties to the even one. Undefined for a NaN. */
export function nearest({ isNegative, size }, format, saturates) {
  if (Number.isNaN(size)) return undefined;
  const limit = beyond(format);
  let [below, above] = [0, limit];
  while (above - below > 1) {
    const middle = Math.floor((below + above) / 2);
    if (magnitudeOf(middle, format) <= size) below = middle;
    else above = middle;
  }
  const excess = size === Infinity ? 1n : 2n * size - magnitudeOf(below, format) - magnitudeOf(above, format);
  const chosen = excess > 0n || (excess === 0n && above % 2 === 0) ? above : below;
  const isExact = size === Infinity || (chosen < limit && magnitudeOf(chosen, format) === size);
  const flags = isExact ? 0 : IXC | (chosen === limit ? OFC : 0) | (below < 2 ** format.fraction ? UFC : 0);
  return { value: BigInt((isNegative ? signBit(format) : 0) + Math.min(chosen, saturates ? limit - 1 : limit)), flags };
}

export const defaultNaN = (format) => BigInt(beyond(format) | (2 ** (format.fraction - 1)));

/** What FP8DotAddFP should give for these lists of operands. */
export function dotAdd(addend, result, as, bs, { first, second, scale, saturates }) {
  const products = as.map((a, i) => scaled(product(numberOf(a, FP8[first]), numberOf(bs[i], FP8[second])), -scale));
  const total = sum([numberOf(addend, result), ...products]);
  return nearest(total, result, saturates && total.size !== Infinity)?.value ?? defaultNaN(result);
}

export const fpmrOf = ({ first, second, scale, saturates }) =>
  first | (second << 3) | (saturates << 14) | (scale << 16);

/** Multiplies `a` by all 256 values, and adds `addend` to each product. */
export function expectRow(a, addend, result, controls) {
  const { width } = result;
  const text = `bits(256 * ${width}) row;
for b = 0 to 255
    Elem[row, b, ${width}] = FP8MulAddFP(${hex(addend, width)}, ${hex(a, 8)}, b<7:0>, FPCR, FPMR);
row`;
  const { value, flags } = evaluate(text, 0, fpmrOf(controls));
  const actual = Array.from({ length: 256 }, (_, b) => BigInt.asUintN(width, value >> BigInt(b * width)));
  const expected = actual.map((_, b) => dotAdd(addend, result, [a], [b], controls));
  expect([actual, flags], `${a} and ${addend} under ${JSON.stringify(controls)}`).toEqual([expected, 0]);
}
