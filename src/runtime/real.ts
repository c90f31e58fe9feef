import { Fault } from './fault.js';
import * as integer from './integer.js';
import { bitLength, type Int, metered, toBigInt, toInt } from './integer.js';
import { charge, MAX_INTEGER_BITS } from './limits.js';

function trailingZeros(value: bigint): number {
  return (value & 1n) === 1n ? 0 : bitLength(value & -value) - 1;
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
    const [up, down] = [trailingZeros(metered(numerator)), trailingZeros(metered(denominator))];
    const scale = exponent + up - down;
    if (Math.abs(scale) > MAX_INTEGER_BITS) {
      throw new Fault(`this real is beyond the limit of 2^±${MAX_INTEGER_BITS}`, 'limit');
    }
    charge(4);
    const [top, bottom] = [numerator >> BigInt(up), denominator >> BigInt(down)];
    if (bottom === 1n) return new Real(top, 1n, scale);
    const common = greatestCommonDivisor(top, bottom);
    return new Real(top / common, bottom / common, scale);
  }

  negate(): Real {
    return new Real(-metered(this.numerator), this.denominator, this.exponent);
  }

  add(other: Real): Real {
    if (this.numerator === 0n) return other;
    if (other.numerator === 0n) return this;
    const exponent = Math.min(this.exponent, other.exponent);
    const term = (a: Real, b: Real): bigint => metered((a.numerator * b.denominator) << BigInt(a.exponent - exponent));
    return Real.of(term(this, other) + term(other, this), this.denominator * other.denominator, exponent);
  }

  multiply(other: Real): Real {
    const exponent = this.exponent + other.exponent;
    return Real.of(this.numerator * other.numerator, this.denominator * other.denominator, exponent);
  }

  divide(other: Real): Real {
    const exponent = this.exponent - other.exponent;
    return Real.of(this.numerator * other.denominator, this.denominator * other.numerator, exponent);
  }

  power(exponent: Int): Real {
    if (exponent < 0) return Real.of(1n).divide(this.power(integer.negate(exponent)));
    const raise = (base: bigint): bigint => toBigInt(integer.power(toInt(base), exponent));
    return Real.of(raise(this.numerator), raise(this.denominator), this.exponent && this.exponent * Number(exponent));
  }

  get sign(): number {
    return this.numerator < 0n ? -1 : this.numerator > 0n ? 1 : 0;
  }

  /** Negative, zero or positive. */
  compare(other: Real): number {
    if (this.sign !== other.sign || this.sign === 0) return this.sign - other.sign;
    const gap = this.roughExponent() - other.roughExponent();
    return Math.abs(gap) > 1 ? gap * this.sign : this.add(other.negate()).sign;
  }

  /** The exponent of the leading bit, or one more. */
  private roughExponent(): number {
    return bitLength(metered(this.numerator)) - bitLength(metered(this.denominator)) + this.exponent;
  }

  /** The largest n with 2^n <= this. */
  floorLog2(): number {
    if (this.sign <= 0) throw new Fault('only a positive real has an exponent');
    const estimate = this.roughExponent();
    return this.denominator === 1n || this.compare(Real.of(1n, 1n, estimate)) >= 0 ? estimate : estimate - 1;
  }

  floor(): Int {
    return integer.divide(integer.shiftLeft(toInt(this.numerator), this.exponent), toInt(this.denominator));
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
