import { inputError } from '../../grammar/index.js';
import { ESCAPES, STRING } from '../asm/index.js';
import { littleEndianBytes } from '../runtime/index.js';

// The bytes of integers, floating-point numbers and strings.

/** As in GNU as, a value fits if it or its negation does, so that `.byte ~0x80` is allowed. */
export function integerBytes(value: bigint, size: number): Uint8Array {
  if ((value < 0n ? -value : value) >> BigInt(8 * size)) throw inputError(`${value} does not fit in ${8 * size} bits`);
  return littleEndianBytes(BigInt.asUintN(8 * size, value), size);
}

export function leb128Bytes(value: bigint, isSigned: boolean): number[] {
  const bytes: number[] = [];
  for (let rest = isSigned ? value : BigInt.asUintN(64, value); ; rest >>= 7n) {
    const isLast = rest === (isSigned ? BigInt.asIntN : BigInt.asUintN)(7, rest);
    bytes.push(Number(rest & 0x7fn) | (isLast ? 0 : 0x80));
    if (isLast) return bytes;
  }
}

export type FloatFormat = readonly [exponentBits: number, fractionBits: number];

const FLOAT = /^(?:0[defrs])?([-+]?)(?:(inf(?:inity)?)|([qs]?nan)|(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?)$/i;
const MOST_DIGITS = 2000;

/** The exponent and the fraction, or 0 if it is too small. A tie goes to the even neighbour. */
function magnitudeBits(numerator: bigint, denominator: bigint, [exponentBits, fractionBits]: FloatFormat): bigint {
  const least = 2 - 2 ** (exponentBits - 1);
  const scaled = (power: number): bigint =>
    power < 0 ? numerator / (denominator << BigInt(-power)) : (numerator << BigInt(power)) / denominator;
  const estimate = numerator.toString(2).length - denominator.toString(2).length;
  const exponent = Math.max(least, scaled(-estimate) === 0n ? estimate - 1 : estimate);
  const power = fractionBits - exponent + 1;
  const halves = scaled(power);
  const isExact =
    power < 0
      ? (halves * denominator) << BigInt(-power) === numerator
      : halves * denominator === numerator << BigInt(power);
  const significand = (halves + (isExact && (halves & 3n) === 1n ? 0n : 1n)) >> 1n;
  // The leading bit of the significand, and any carry out of it, add to the exponent.
  return (BigInt(exponent - least) << BigInt(fractionBits)) + significand;
}

export function floatBytes(text: string, format: FloatFormat): Uint8Array {
  const [exponentBits, fractionBits] = format;
  const [whole, sign, infinity, nan, integer = '', fraction = '', exponent = '0'] = FLOAT.exec(text) ?? [];
  if (!whole || text.length > MOST_DIGITS) throw inputError(`expected a decimal number, not '${text.slice(0, 80)}'`);
  const width = 1 + exponentBits + fractionBits;
  const [signBit, quietBit] = [1n << BigInt(width - 1), 1n << BigInt(fractionBits - 1)];
  const infinite = signBit - 2n * quietBit;
  const [digits, power] = [BigInt(`0${integer}${fraction}`), Number(exponent) - fraction.length];
  let bits = infinity ? infinite : nan ? signBit - 1n - (/^s/i.test(nan) ? quietBit : 0n) : 0n;
  if (digits !== 0n) {
    const scale = 10n ** BigInt(Math.min(Math.abs(power), 2 * MOST_DIGITS));
    bits = power < 0 ? magnitudeBits(digits, scale, format) : magnitudeBits(digits * scale, 1n, format);
    if (bits === 0n || bits >= infinite)
      throw inputError(`${text} is too ${bits ? 'large' : 'small'} for ${width} bits`);
  }
  return littleEndianBytes(sign === '-' ? bits | signBit : bits, width / 8);
}

const STRINGS = new RegExp(STRING, 'g');
const STRING_PART = /\\(\d{1,3})|\\x([\da-f]*)|\\(.)|[^\\]+/gis;
const VERTICAL_TAB = 11;

/** Strings that follow one another are joined. `encode` gives the bytes of ordinary text. */
export function stringBytes(item: string, encode: (text: string) => Iterable<number>): number[] {
  if (item === '' || item.replace(STRINGS, '').trim() !== '') throw inputError('expected a string in double quotes');
  const parts = item.match(STRINGS)!.flatMap((quoted) => [...quoted.slice(1, -1).matchAll(STRING_PART)]);
  return parts.flatMap(([text, octal, hex, letter]) => {
    if (octal) return [...octal].reduce((code, digit) => 8 * code + Number(digit), 0) & 0xff;
    if (hex !== undefined) return Number.parseInt(`0${hex.slice(-2)}`, 16);
    return (letter === 'v' ? VERTICAL_TAB : ESCAPES[letter ?? '']) ?? [...encode(letter ?? text)];
  });
}

/** For a string that is a message or a file's name. */
export function stringText(item: string): string {
  return new TextDecoder().decode(Uint8Array.from(stringBytes(item, (text) => new TextEncoder().encode(text))));
}
