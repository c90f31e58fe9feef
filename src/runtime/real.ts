import { Fault } from './fault.js';
import * as integer from './integer.js';
import { bitLength, type Int, metered, toBigInt, toInt } from './integer.js';
import { charge, MAX_INTEGER_BITS } from './limits.js';

/** Of a value that is not zero. */
function trailingZeros(value: bigint): number {
  const low = Number(BigInt.asIntN(32, value));
  return low === 0 ? lengthOf(value & -value) - 1 : 31 - Math.clz32(low & -low);
}

const scratch = new DataView(new ArrayBuffer(8));

/** As `bitLength`, of a value that is not zero, but read from the nearest double wherever there is one. */
function lengthOf(value: bigint): number {
  const nearest = Math.abs(Number(value));
  if (nearest === Number.POSITIVE_INFINITY) return bitLength(metered(value));
  scratch.setFloat64(0, nearest);
  const high = scratch.getUint32(0);
  const length = (high >>> 20) - 1022;
  const mayHaveCarried = length > 53 && (high & 0xfffff) === 0 && scratch.getUint32(4) === 0;
  return mayHaveCarried && (value < 0n ? -value : value) >> BigInt(length - 1) === 0n ? length - 1 : length;
}

function checkedExponent(exponent: number): number {
  if (Math.abs(exponent) <= MAX_INTEGER_BITS) return exponent;
  throw new Fault(`this real is beyond the limit of 2^±${MAX_INTEGER_BITS}`, 'limit');
}

function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [a, b] = [first < 0n ? -first : first, second];
  while (b !== 0n) {
    charge(1);
    [a, b] = [b, metered(a % b)];
  }
  return a;
}

/**
 * An exact rational, numerator / denominator × 2^exponent, with both parts odd and coprime (or 0 / 1 × 2^0).
 * The separate exponent keeps floating-point values small, and Arm's stand-in for infinity, 2.0^1000000, cheap.
 * Nearly every real has the denominator 1, and then needs no common divisor.
 */
export class Real {
  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
    readonly exponent: number,
  ) {}

  static of(numerator: bigint, denominator = 1n, exponent = 0): Real {
    if (denominator === 0n) throw new Fault('division by zero');
    if (numerator === 0n) return new Real(0n, 1n, 0);
    if (denominator < 0n) return Real.of(-numerator, -denominator, exponent);
    charge(4);
    const up = trailingZeros(metered(numerator));
    const top = up === 0 ? numerator : numerator >> BigInt(up);
    if (denominator === 1n) return new Real(top, 1n, checkedExponent(exponent + up));
    const down = trailingZeros(metered(denominator));
    const bottom = denominator >> BigInt(down);
    const common = bottom === 1n ? 1n : greatestCommonDivisor(top, bottom);
    return new Real(top / common, bottom / common, checkedExponent(exponent + up - down));
  }

  get isPowerOfTwo(): boolean {
    return this.numerator === 1n && this.denominator === 1n;
  }

  /** this × 2^count */
  scale(count: number): Real {
    if (this.numerator === 0n) return this;
    return new Real(this.numerator, this.denominator, checkedExponent(this.exponent + count));
  }

  negate(): Real {
    return new Real(-metered(this.numerator), this.denominator, this.exponent);
  }

  /** The numerator over the product of both denominators, in units of 2^exponent. */
  private beside({ denominator }: Real, exponent: number): bigint {
    const top = denominator === 1n ? this.numerator : this.numerator * denominator;
    return metered(this.exponent === exponent ? top : top << BigInt(this.exponent - exponent));
  }

  add(other: Real): Real {
    if (this.numerator === 0n) return other;
    if (other.numerator === 0n) return this;
    const exponent = Math.min(this.exponent, other.exponent);
    const denominator = other.denominator === 1n ? this.denominator : this.denominator * other.denominator;
    return Real.of(this.beside(other, exponent) + other.beside(this, exponent), denominator, exponent);
  }

  multiply(other: Real): Real {
    if (other.isPowerOfTwo) return this.scale(other.exponent);
    if (this.isPowerOfTwo) return other.scale(this.exponent);
    const exponent = this.exponent + other.exponent;
    return Real.of(this.numerator * other.numerator, this.denominator * other.denominator, exponent);
  }

  divide(other: Real): Real {
    if (other.isPowerOfTwo) return this.scale(-other.exponent);
    const exponent = this.exponent - other.exponent;
    return Real.of(this.numerator * other.denominator, this.denominator * other.numerator, exponent);
  }

  power(exponent: Int): Real {
    // Adding zero turns -0 into 0.
    const scale = this.exponent && this.exponent * Number(exponent) + 0;
    if (this.isPowerOfTwo) return new Real(1n, 1n, checkedExponent(scale));
    if (exponent < 0) return Real.of(1n).divide(this.power(integer.negate(exponent)));
    const raise = (base: bigint): bigint => toBigInt(integer.power(toInt(base), exponent));
    return Real.of(raise(this.numerator), raise(this.denominator), scale);
  }

  get sign(): number {
    return this.numerator < 0n ? -1 : this.numerator > 0n ? 1 : 0;
  }

  /** Negative, zero or positive. */
  compare(other: Real): number {
    const { sign } = this;
    if (sign !== other.sign || sign === 0) return sign - other.sign;
    const gap = this.roughExponent() - other.roughExponent();
    if (Math.abs(gap) > 1) return gap * sign;
    const exponent = Math.min(this.exponent, other.exponent);
    const left = this.beside(other, exponent);
    const right = other.beside(this, exponent);
    return left < right ? -1 : left === right ? 0 : 1;
  }

  /** The exponent of the leading bit, or one more. */
  private roughExponent(): number {
    return lengthOf(this.numerator) - (this.denominator === 1n ? 1 : lengthOf(this.denominator)) + this.exponent;
  }

  /** The largest n with 2^n <= this. */
  floorLog2(): number {
    if (this.sign <= 0) throw new Fault('only a positive real has an exponent');
    const estimate = this.roughExponent();
    return this.denominator === 1n || this.compare(Real.of(1n, 1n, estimate)) >= 0 ? estimate : estimate - 1;
  }

  floor(): Int {
    const scaled = integer.shiftLeft(toInt(this.numerator), this.exponent);
    return this.denominator === 1n ? scaled : integer.divide(scaled, toInt(this.denominator));
  }

  /** In lowest terms, with a positive denominator. */
  toFraction(): { numerator: bigint; denominator: bigint } {
    return {
      numerator: this.numerator << BigInt(Math.max(this.exponent, 0)),
      denominator: this.denominator << BigInt(Math.max(-this.exponent, 0)),
    };
  }

  /** Exact: a decimal where a short one exists, otherwise a fraction. */
  toString(): string {
    if (Math.abs(this.exponent) > 128) {
      return `${Real.of(this.numerator, this.denominator)} * 2.0^${this.exponent}`;
    }
    const { numerator, denominator } = this.toFraction();
    for (let places = 1; places <= 40; places++) {
      const scaled = numerator * 10n ** BigInt(places);
      if (scaled % denominator !== 0n) continue;
      const digits = String((scaled < 0n ? -scaled : scaled) / denominator).padStart(places + 1, '0');
      return `${scaled < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
    }
    return `${numerator}/${denominator}`;
  }
}
