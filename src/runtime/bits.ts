import { Fault } from './fault.js';
import { add, describeInt, type Int, shiftRight, toBigInt, toInt } from './integer.js';
import { charge, MAX_WIDTH } from './limits.js';

const TABLE_WIDTH = 2048;
const COUNTS = Array.from({ length: TABLE_WIDTH + 1 }, (_, count) => BigInt(count));
const MASKS = new Array<bigint | undefined>(TABLE_WIDTH + 1).fill(undefined);

function big(count: number): bigint {
  return count <= TABLE_WIDTH ? COUNTS[count]! : BigInt(count);
}

export function ones(width: number): bigint {
  if (width > TABLE_WIDTH) return (1n << BigInt(width)) - 1n;
  MASKS[width] ??= (1n << big(width)) - 1n;
  return MASKS[width];
}

export function checkedWidth(width: Int): number {
  if (width < 0) throw new Fault(`a bit vector cannot have the negative width ${describeInt(width)}`);
  if (width > MAX_WIDTH) {
    throw new Fault(`bits(${describeInt(width)}) is wider than the limit of ${MAX_WIDTH} bits`, 'limit');
  }
  return width as number;
}

/** The bits of a value that were never assigned, and the variable that they came from. */
export interface Gaps {
  readonly mask: bigint;
  readonly variable: string;
}

function gapsOf(mask: bigint, origin: Gaps | undefined): Gaps | undefined {
  return origin && mask !== 0n ? { mask, variable: origin.variable } : undefined;
}

/** An immutable bit vector. Bits never assigned can be moved about, but looking at one is an error. */
export class Bits {
  /** `raw` must lie in 0 … 2^width - 1, and be zero in the gaps; `Bits.of` takes any integer. */
  constructor(
    readonly width: number,
    private readonly raw: bigint,
    readonly gaps?: Gaps,
  ) {
    if (width > TABLE_WIDTH) charge(width >> 12);
  }

  /** The low bits of `value` in two's complement. */
  static of(width: number, value: Int): Bits {
    return new Bits(width, toBigInt(value) & ones(width));
  }

  static unassigned(width: number, variable: string): Bits {
    return new Bits(width, 0n, width > 0 ? { mask: ones(width), variable } : undefined);
  }

  static fromDigits(digits: string): Bits {
    return new Bits(digits.length, BigInt(`0b0${digits}`));
  }

  /** As an unsigned number. */
  get value(): bigint {
    if (this.gaps) throw new Fault(`this uses bits of '${this.gaps.variable}' that were never assigned`);
    if (this.width > TABLE_WIDTH) charge(this.width >> 12);
    return this.raw;
  }

  unsigned(): Int {
    return this.width <= 53 ? Number(this.value) : toInt(this.value);
  }

  signed(): Int {
    const { width } = this;
    if (width > 32 || width === 0) return toInt(BigInt.asIntN(width, this.value));
    return (Number(this.value) << (32 - width)) >> (32 - width);
  }

  static checkRange(available: number, low: Int, width: number): void {
    if (low >= 0 && low <= available - width) return;
    const range = width === 1 ? describeInt(low) : `${describeInt(add(low, width - 1))}:${describeInt(low)}`;
    throw new Fault(`the slice <${range}> is outside bits(${available})`);
  }

  private shiftFor(low: Int, width: number): bigint {
    Bits.checkRange(this.width, low, width);
    if (this.width > TABLE_WIDTH) charge(this.width >> 12);
    return big(low as number);
  }

  slice(low: Int, width: number): Bits {
    const shift = this.shiftFor(low, width);
    if (width === this.width) return this;
    const mask = ones(width);
    const { gaps } = this;
    return new Bits(width, (this.raw >> shift) & mask, gaps && gapsOf((gaps.mask >> shift) & mask, gaps));
  }

  /** A copy with `part` in place of the bits from `low` up. */
  replace(low: Int, part: Bits): Bits {
    const shift = this.shiftFor(low, part.width);
    if (part.width === this.width) return part;
    const field = ones(part.width) << shift;
    const raw = ((this.raw | field) ^ field) | (part.raw << shift);
    if (!this.gaps && !part.gaps) return new Bits(this.width, raw);
    const kept = this.gaps ? (this.gaps.mask | field) ^ field : 0n;
    const mask = part.gaps ? kept | (part.gaps.mask << shift) : kept;
    return new Bits(this.width, raw, gapsOf(mask, part.gaps ?? this.gaps));
  }

  concat(low: Bits): Bits {
    const width = checkedWidth(this.width + low.width);
    const shift = big(low.width);
    const origin = this.gaps ?? low.gaps;
    const gaps = origin && gapsOf(((this.gaps?.mask ?? 0n) << shift) | (low.gaps?.mask ?? 0n), origin);
    return new Bits(width, (this.raw << shift) | low.raw, gaps);
  }

  replicate(count: Int): Bits {
    if (count < 0) throw new Fault(`a bit vector cannot be replicated ${describeInt(count)} times`);
    if (count === 0 || this.width === 0) return new Bits(0, 0n);
    const width = checkedWidth(toInt(toBigInt(count) * BigInt(this.width)));
    let repeated = this.value;
    for (let filled = this.width; filled < width && repeated !== 0n; filled *= 2) repeated |= repeated << big(filled);
    return new Bits(width, repeated & ones(width));
  }

  countOnes(): number {
    charge(this.width >> 3);
    return this.value.toString(2).replaceAll('0', '').length;
  }

  /** Binary up to 7 bits and wherever hex would not show the width; `?` marks what was never assigned. */
  toString(): string {
    const isHex = this.width >= 8 && this.width % 4 === 0;
    const digits = (value: bigint): string =>
      this.width === 0 ? '' : value.toString(isHex ? 16 : 2).padStart(isHex ? this.width / 4 : this.width, '0');
    const gaps = this.gaps && digits(this.gaps.mask);
    const shown = gaps
      ? digits(this.raw).replace(/./g, (digit, at) => (gaps[at] === '0' ? digit : '?'))
      : digits(this.raw);
    return isHex ? `0x${shown}` : `'${shown}'`;
  }
}

/** An integer has as many bits as are asked for, in two's complement. */
export function sliceOfInteger(value: Int, low: Int, width: number): Bits {
  if (low < 0) throw new Fault(`a slice cannot start at bit ${describeInt(low)}`);
  return Bits.of(width, low === 0 ? value : shiftRight(value, low));
}

export function widthMismatch(expected: Int, actual: Int): string {
  return `width mismatch: expected bits(${describeInt(expected)}), found bits(${describeInt(actual)})`;
}
