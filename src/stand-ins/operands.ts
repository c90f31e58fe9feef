// The values that a function is tried on. Each is named by a code, a whole number that rises with the value.

import { Bits, bitLength, type Int, ones, type Random, Real, toBigInt, toInt, type Value } from '../runtime/index.js';

export interface Operand {
  /** Codes run from 0 to 2^width - 1. */
  readonly width: number;
  /** Codes at the edges of the format. Every class has some. */
  readonly specials: readonly bigint[];
  /** The classes, such as "negative denormal", are numbered from 0. Cases cover every combination of them. */
  readonly classCount: number;
  classOf(code: bigint): number;
  valueOf(code: bigint): Value;
  draw(random: Random): bigint;
  /** A code that cancels with `code`, equals it or lies beside it. */
  relative(code: bigint, random: Random): bigint;
  /** The value's bits, and back. */
  bitsOf(code: bigint): bigint;
  codeOf(bits: bigint): bigint;
  /** The codes of the value that is numerically `number`, and of its negative. */
  codesFor(number: Real): bigint[];
}

const bit = (position: number): bigint => 1n << BigInt(position);

function randomBits(random: Random, width: number): bigint {
  let bits = 0n;
  for (let filled = 0; filled < width; filled += 32) bits = (bits << 32n) | BigInt(random.word());
  return bits & ones(width);
}

/** Half are noise. The others are runs of ones or zeros, which make carries, ties and exact results. */
function patternedBits(random: Random, width: number): bigint {
  const run = (): bigint => ones(random.below(width + 1));
  switch (random.below(8)) {
    case 0:
      return run();
    case 1:
      return run() ^ run();
    case 2:
      return ones(width) ^ run() ^ (random.oneIn(2) ? run() : 0n);
    case 3:
      return randomBits(random, width) & ~run();
    default:
      return randomBits(random, width);
  }
}

const itself = (code: bigint): bigint => code;
const beside = (code: bigint, width: number, random: Random): bigint =>
  (code + BigInt(random.below(5) - 2)) & ones(width);

export function bitsOperand(width: number): Operand {
  const top = bit(width - 1);
  return {
    width,
    specials: [...new Set([0n, 1n, top - 1n, top, top | 1n, ones(width) - 1n, ones(width)])],
    classCount: 2,
    classOf: (code) => Number(code !== 0n),
    valueOf: (code) => new Bits(width, code),
    draw: (random) => patternedBits(random, width) >> BigInt(random.oneIn(4) ? random.below(width) : 0),
    relative: (code, random) => beside(random.oneIn(2) ? code : ~code, width, random),
    bitsOf: itself,
    codeOf: itself,
    codesFor: (number) => [number, number.negate()].map((each) => toBigInt(each.floor()) & ones(width)),
  };
}

/** An integer from `lowest` up, with 2^width values. */
export function integerOperand(lowest: bigint, width: number): Operand {
  const codeOf = (value: bigint): bigint => (value - lowest) & ones(width);
  const powers = [0, 3, 4, 5, 6, 7, 8, 15, 16, 31, 32, 63, 64].filter((power) => power < width).map(bit);
  const edges = powers.flatMap((power) => [power - 1n, power, -power, -power - 1n]);
  return {
    width,
    specials: [...new Set([0n, ones(width), ...edges.map(codeOf)])],
    classCount: 1,
    classOf: () => 0,
    valueOf: (code) => toInt(lowest + code),
    draw: (random) => codeOf(patternedBits(random, 1 + random.below(width)) * (random.oneIn(2) ? 1n : -1n)),
    relative: (code, random) => beside(code, width, random),
    bitsOf: (code) => (lowest + code) & ones(width),
    codeOf,
    codesFor: (number) => [number, number.negate()].map((each) => codeOf(toBigInt(each.floor()))),
  };
}

/** The fields of a binary floating-point format. */
class Format {
  readonly sign: bigint;
  readonly bias: number;

  constructor(
    readonly width: number,
    readonly fractionBits: number,
  ) {
    this.sign = bit(width - 1);
    this.bias = 2 ** (width - fractionBits - 2) - 1;
  }

  /** Negative numbers come first, the largest magnitude lowest. */
  readonly codeOf = (bits: bigint): bigint => (bits & this.sign ? ones(this.width) ^ bits : this.sign | bits);
  readonly bitsOf = (code: bigint): bigint => (code & this.sign ? code ^ this.sign : ones(this.width) ^ code);

  magnitude(exponent: number, fraction = 0n): bigint {
    const biased = Math.max(0, Math.min(2 * this.bias + 1, exponent + this.bias));
    return (BigInt(biased) << BigInt(this.fractionBits)) | fraction;
  }

  bothSigns(magnitude: bigint): bigint[] {
    return [this.codeOf(magnitude), this.codeOf(magnitude | this.sign)];
  }

  readonly relative = (code: bigint, random: Random): bigint => {
    const mirrored = random.oneIn(2) ? code : ones(this.width) ^ code;
    return random.oneIn(2) ? mirrored : beside(mirrored, this.width, random);
  };

  /** Rounded toward zero. */
  readonly codesFor = (number: Real): bigint[] => {
    if (number.sign === 0) return this.bothSigns(0n);
    const size = number.sign < 0 ? number.negate() : number;
    const exponent = Math.max(size.floorLog2(), 1 - this.bias);
    if (exponent > this.bias) return [];
    const units = toBigInt(size.scale(this.fractionBits - exponent).floor());
    return this.bothSigns(this.magnitude(exponent - 1) + units);
  };
}

export const FRACTION_BITS: Readonly<Record<number, number>> = { 16: 10, 32: 23, 64: 52 };

/** Where integers of common widths end. */
const INTEGER_LIMITS = [15, 16, 31, 32, 63, 64];

export function floatOperand(width: number, fractionBits: number): Operand {
  const format = new Format(width, fractionBits);
  const { bias, bitsOf, codeOf, codesFor, relative } = format;
  const [half, smallest, one] = [bit(fractionBits - 1), bit(fractionBits), format.magnitude(0)];
  const infinity = format.magnitude(bias + 1);
  const finite = [0n, 1n, smallest - 1n, smallest, one - smallest, one - 1n, one, one + 1n, one + half, one + smallest];
  const nans = [infinity + 1n, infinity + half - 1n, infinity + half, infinity + smallest - 1n];
  const around = (random: Random, centre: number, reach: number): number =>
    centre + random.below(2 * reach + 1) - reach;
  const exponents: readonly ((random: Random) => number)[] = [
    (random) => around(random, 0, 2),
    (random) => around(random, 0, 2),
    (random) => around(random, 0, fractionBits + 3),
    (random) => around(random, random.pick(INTEGER_LIMITS), 1),
    (random) => around(random, 0, bias + 1),
    (random) => around(random, random.pick([-bias, -bias, bias, -bias >> 1, bias >> 1]), 2),
  ];
  return {
    width,
    specials: [...finite, infinity - 1n, infinity, ...nans].flatMap((magnitude) => format.bothSigns(magnitude)),
    classCount: 12,
    classOf(code): number {
      const bits = bitsOf(code);
      const magnitude = bits & ones(width - 1);
      const kind = [1n, smallest, infinity, infinity + 1n, infinity + half].filter(
        (first) => magnitude >= first,
      ).length;
      return 2 * kind + Number(bits !== magnitude);
    },
    valueOf: (code) => new Bits(width, bitsOf(code)),
    draw(random): bigint {
      const fraction = random.oneIn(6) ? randomBits(random, 3) << BigInt(fractionBits - 3) : undefined;
      const magnitude = format.magnitude(
        random.pick(exponents)(random),
        fraction ?? patternedBits(random, fractionBits),
      );
      return random.pick(format.bothSigns(magnitude));
    },
    relative,
    bitsOf,
    codeOf,
    codesFor,
  };
}

/** Room for the product of two doubles. */
const EXTRA_FRACTION_BITS = 56;
const EXTRA_EXPONENT_BITS = 2;

/** A real other than zero, which is about to be rounded to the given format. */
export function realOperand(targetWidth: number, targetFractionBits: number): Operand {
  const target = new Format(targetWidth, targetFractionBits);
  const fractionBits = targetFractionBits + EXTRA_FRACTION_BITS;
  const format = new Format(targetWidth + EXTRA_EXPONENT_BITS + EXTRA_FRACTION_BITS, fractionBits);
  const { width, bias, bitsOf, codeOf, codesFor, relative } = format;
  const lowest = 1 - target.bias;

  /** `kept` and `dropped` are given the number of fraction bits that rounding keeps, and drops. */
  const magnitudeOf = (
    exponent: number,
    kept: (count: number) => bigint,
    dropped: (count: number) => bigint,
  ): bigint => {
    const keeps = Math.max(0, targetFractionBits - Math.max(0, lowest - exponent));
    const drops = fractionBits - keeps;
    return format.magnitude(exponent, (kept(keeps) << BigInt(drops)) | dropped(drops));
  };
  const heads = [() => 0n, ones, (count: number): bigint => ones(count) & ~1n];
  const tails = [() => 0n, () => 1n, ones, ...[-1n, 0n, 1n].map((step) => (count: number) => bit(count - 1) + step)];
  const underflows = [0, 1, 2, targetFractionBits, targetFractionBits + 1, targetFractionBits + 2];
  const exponents = [0, target.bias, target.bias + 1, ...underflows.map((depth) => lowest - depth)];
  return {
    width,
    specials: exponents.flatMap((exponent) =>
      heads.flatMap((head) => tails.flatMap((tail) => format.bothSigns(magnitudeOf(exponent, head, tail)))),
    ),
    classCount: 2,
    classOf: (code) => Number(code < format.sign),
    valueOf(code): Real {
      const bits = bitsOf(code);
      const exponent = Number((bits & ones(width - 1)) >> BigInt(fractionBits)) - bias;
      const units = bit(fractionBits) | (bits & ones(fractionBits));
      return Real.of(bits & format.sign ? -units : units, 1n, exponent - fractionBits);
    },
    draw(random): bigint {
      const reach = random.pick([2, 2 * targetFractionBits, target.bias + targetFractionBits + 4, 2 * target.bias]);
      const patterned = (count: number): bigint => patternedBits(random, count);
      const exponent = random.pick([0, 0, lowest]) + random.below(2 * reach + 1) - reach;
      return random.pick(
        format.bothSigns(magnitudeOf(exponent, patterned, random.oneIn(2) ? patterned : random.pick(tails))),
      );
    },
    relative,
    bitsOf,
    codeOf,
    codesFor,
  };
}

/** The codes that put `wanted` wherever `found` lies among the operand's bits. */
export function patched(operand: Operand, code: bigint, found: Bits | Int, wanted: Bits | Int): bigint[] {
  const [from, to] = [found, wanted].map((each) => (each instanceof Bits ? each.value : toBigInt(each))) as [
    bigint,
    bigint,
  ];
  const width = found instanceof Bits ? found.width : Math.max(bitLength(from), bitLength(to));
  const bits = operand.bitsOf(code);
  const difference = (from ^ to) & ones(width);
  const patches: bigint[] = [];
  for (let low = 0n; low <= operand.width - width; low++) {
    const isThere = width === operand.width || (((bits >> low) ^ from) & ones(width)) === 0n;
    if (isThere) patches.push(operand.codeOf(bits ^ (difference << low)));
  }
  return patches;
}
