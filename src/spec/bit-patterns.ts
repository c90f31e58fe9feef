import type { BitPattern, Field } from './model.js';

export const ANY_OPCODE: BitPattern = { mask: 0, value: 0 };

/** `digits` are the bits from `low + digits.length - 1` down to `low`; any but 0 and 1 is free. */
export function patternOf(digits: string, low = 0): BitPattern {
  let [mask, value] = [0, 0];
  for (const digit of digits) {
    mask = mask * 2 + Number(digit === '0' || digit === '1');
    value = value * 2 + Number(digit === '1');
  }
  return { mask: (mask << low) >>> 0, value: (value << low) >>> 0 };
}

export function digitsOf({ mask, value }: BitPattern): string {
  return Array.from({ length: 32 }, (_, index) =>
    (mask >>> (31 - index)) & 1 ? (value >>> (31 - index)) & 1 : 'x',
  ).join('');
}

export function spacedDigits(pattern: BitPattern): string {
  return digitsOf(pattern).replace(/.{8}(?!$)/g, '$& ');
}

/** As `.asl` files write a pattern. */
export function quotedDigits(pattern: BitPattern): string {
  return `'${spacedDigits(pattern)}'`;
}

/** Whether some opcode matches both. */
export function agree(a: BitPattern, b: BitPattern): boolean {
  return ((a.value ^ b.value) & a.mask & b.mask) === 0;
}

export function combine(a: BitPattern, b: BitPattern): BitPattern {
  return { mask: (a.mask | b.mask) >>> 0, value: (a.value | b.value) >>> 0 };
}

export function matches({ mask, value }: BitPattern, opcode: number): boolean {
  return (opcode & mask) >>> 0 === value;
}

export function admits(
  { pattern, exclusions }: { readonly pattern: BitPattern | undefined; readonly exclusions: readonly BitPattern[] },
  opcode: number,
): boolean {
  if (!pattern || !matches(pattern, opcode)) return false;
  for (const exclusion of exclusions) if (matches(exclusion, opcode)) return false;
  return true;
}

export function countBits(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count++;
  return count;
}

export function fieldMask({ low, width }: Field): number {
  return width === 0 ? 0 : ((-1 >>> (32 - width)) << low) >>> 0;
}

export function fieldValue(opcode: number, field: Field): number {
  return (opcode & fieldMask(field)) >>> field.low;
}

export function withField(opcode: number, field: Field, value: number): number {
  const mask = fieldMask(field);
  return ((opcode & ~mask) | ((value << field.low) & mask)) >>> 0;
}

export function formatOpcode(opcode: number): string {
  return `0x${opcode.toString(16).padStart(8, '0')}`;
}
