import type { Notation } from './formula.js';
import { FLOAT_SCALE, tileMask, tileNames } from './immediates.js';

// A leading zero is refused, since GNU as reads it as octal and people do not.
const DIGITS = /^(0|[1-9]\d*)(?!\d)/;
const INTEGER = /^([-+]?)(0x[\da-f]+|0b[01]+|0|[1-9]\d*)(?![\w.])/;
const FLOAT = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(?![\w.])/;

type Reading = readonly [value: bigint, length: number];

function readInteger(text: string): Reading | undefined {
  const [whole, sign, digits] = INTEGER.exec(text) ?? [];
  return whole ? [sign === '-' ? -BigInt(digits!) : BigInt(digits!), whole.length] : undefined;
}

/** The number at `at`. Within a word, as in a register's name, it is plain digits. */
export function readNumber(text: string, at: number, notation: Notation = { kind: 'integer' }): Reading | undefined {
  const rest = text.slice(at);
  switch (notation.kind) {
    case 'integer': {
      if (!/[\w.]/.test(text[at - 1] ?? '')) return readInteger(rest);
      const digits = DIGITS.exec(rest)?.[0];
      return digits ? [BigInt(digits), digits.length] : undefined;
    }
    case 'word': {
      const [value, length] = readInteger(rest) ?? [];
      if (value === undefined) return undefined;
      const word = BigInt.asUintN(notation.width, value);
      return word === value || BigInt.asIntN(notation.width, word) === value ? [word, length!] : undefined;
    }
    case 'float': {
      const digits = FLOAT.exec(rest)?.[0];
      const scaled = Number(digits) * FLOAT_SCALE;
      // Minus zero is not the zero that an instruction takes.
      return Number.isSafeInteger(scaled) && !Object.is(scaled, -0) ? [BigInt(scaled), digits!.length] : undefined;
    }
    case 'label': {
      if (rest[0] !== '.') return undefined;
      const offset = /^\.[-+]/.test(rest) ? readInteger(rest.slice(1)) : ([0n, 0] as const);
      return offset && [offset[0], offset[1] + 1];
    }
    case 'tiles': {
      const list = /^[\w.,]*/.exec(rest)![0];
      const mask = tileMask(list === '' ? [] : list.split(','));
      return mask === undefined ? undefined : [BigInt(mask), list.length];
    }
  }
}

export function writeNumber(value: bigint, notation: Notation | undefined): string {
  switch (notation?.kind) {
    case 'word':
      return `0x${value.toString(16)}`;
    case 'float':
      return String(Number(value) / FLOAT_SCALE).replace(/^-?\d+$/, '$&.0');
    case 'label':
      return `.${value < 0n ? '' : '+'}${value}`;
    case 'tiles':
      return tileNames(Number(value)).join(', ');
    default:
      return String(value);
  }
}
