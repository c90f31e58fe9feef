import type { Field } from '../model.js';
import { asAsl0, binary, type Explanation, tableDefinition, widthOf } from './explanation.js';
import { bankOf, defineTable } from './tables.js';

// Arm explains symbols in a small set of stock phrases. What fits none of them, or disagrees with the range that the
// page states, is left unknown.

/** The bits that hold a symbol, and the arithmetic on them if the page gives any. */
interface Encoded {
  readonly bits: string;
  readonly width: number;
  readonly formula: string;
  readonly isPlain: boolean;
}

const ENCODED =
  /(?:encoded (?:as an unsigned value )?(?:in|as)|, in) (?:the )?(?:(\d+) (?:minus|-) )?(?:UInt\()?"([^"]+)"\)?(?: fields?)?(?: times (\d+))?(?: (plus|\+|minus|-) ?(\d+))?(?: modulo (\d+))?(.*)/;
/** What may follow, without changing what the bits mean. */
const HARMLESS_END = /^($|[.,]| as <\w+>\/\d+| and "\w+" fields| as 0 if omitted)/;

function encodedIn(prose: string, fields: readonly Field[]): Encoded | undefined {
  const [, minuend, quoted = '', factor, sign, addend, modulus, rest = ''] = ENCODED.exec(prose) ?? [];
  const bits = asAsl0(quoted);
  const width = widthOf(bits, fields);
  if (!width || !HARMLESS_END.test(rest) || /Restricted to|^, (?!but excluding)\w/.test(rest)) return undefined;
  const isPlain = !minuend && !factor && !addend;
  const offset = addend ? ` ${/plus|\+/.test(sign!) ? '+' : '-'} ${addend}` : '';
  const sum = `${minuend ? `${minuend} - ` : ''}UInt(${bits})${factor ? ` * ${factor}` : ''}${offset}`;
  return { bits, width, isPlain, formula: isPlain ? bits : modulus ? `(${sum}) MOD ${modulus}` : sum };
}

function defineRegister(
  { symbol, prose }: Explanation,
  encoded: Encoded,
  fields: readonly Field[],
): string | undefined {
  const bank = /number/.test(prose.split('register')[0]!) ? '' : bankOf(symbol);
  const special = /\|W?SP>$/.test(symbol) ? 'SP' : /general-purpose/.test(prose) ? 'ZR' : undefined;
  const ranges = [...prose.matchAll(/\b[A-Z]+(\d+)(?:-| to )[A-Z]+(\d+)/g)].map(([, low, high]) => ({
    low: Number(low),
    count: Number(high) - Number(low) + 1,
  }));
  const { bits, width, isPlain } = encoded;
  let { formula } = encoded;
  // A field too narrow for all registers counts from the first of the stated range.
  if (isPlain && !bits.includes("'") && ranges.some(({ low }) => low > 0)) {
    if (ranges.some(({ count }) => count * ranges.length !== 2 ** width)) return undefined;
    const [, top, others] = /^(\w+):(.*)$/.exec(bits) ?? [];
    if (ranges.length === 2 && top && widthOf(top, fields) === 1) {
      const rows = ranges.map(({ low }, index) => [String(index), `${bank}{UInt(${others}) + ${low}}`] as const);
      return tableDefinition({ selectors: [top], rows });
    }
    if (ranges.length > 1) return undefined;
    formula = `UInt(${bits}) + ${ranges[0]!.low}`;
  }
  const [, selector, digit] = /When (\S+) is set to ([01])/.exec(prose) ?? [];
  const main = selector
    ? tableDefinition({ selectors: [asAsl0(selector)], rows: [[digit!, `${bank}{${formula}}`]] })
    : `${bank ? `register ${bank}` : 'number'} ${formula}`;
  return main + (special && width === 5 ? ` or ${special}` : '');
}

/** A number that shares its bits with the element size, whose highest or lowest set bit marks where it starts. */
function defineBySize(prose: string, { bits, width }: Encoded): string | undefined {
  const row = (marker: number): readonly [string, string] | undefined => {
    const [unit, above] = [2 ** marker, width - 1 - marker];
    if (/range 0 to one less than the number of (vector )?elements/.test(prose))
      return [`${'x'.repeat(above)}1${'0'.repeat(marker)}`, `{UInt(${bits}) DIV ${2 * unit}}`];
    const digits = `${'0'.repeat(above)}1${'x'.repeat(marker)}`;
    if (marker < 3) return undefined;
    if (/range 0 to number of bits per element minus 1/.test(prose)) return [digits, `{UInt(${bits}) - ${unit}}`];
    if (/range 1 to number of bits per (source )?element,/.test(prose))
      return [digits, `{${2 * unit} - UInt(${bits})}`];
    return undefined;
  };
  const rows = Array.from({ length: width }, (_, marker) => row(marker)).filter((each) => each !== undefined);
  return rows.length > 0 ? tableDefinition({ selectors: [bits], rows }) : undefined;
}

/** A word of which one halfword is given, and the rest is all zeros or all ones. */
function defineShiftedWord(prose: string, { bits }: Encoded, fields: readonly Field[]): string | undefined {
  const [, size, inverse] = /is a (32|64)-bit immediate(, the bitwise inverse of)? which can be/i.exec(prose) ?? [];
  const [halfword = '', place = ''] = bits.split(':');
  if (!size || widthOf(halfword, fields) !== 16 || widthOf(place, fields) !== 2) return undefined;
  const rows = Array.from({ length: Number(size) / 16 }, (_, index) => {
    const formula = `Word(${inverse ? '-1 - ' : ''}UInt(${halfword}) * 0x1${'0000'.repeat(index)}, ${size})`;
    return [binary(index, 2), `{${formula}}`] as const;
  });
  return tableDefinition({ selectors: [place], rows });
}

function defineLabel(prose: string, { bits, formula, isPlain }: Encoded): string | undefined {
  const divisor = /negative offset.* as <label>\/(\d+)/.exec(prose)?.[1];
  if (divisor) return `number Label(UInt(${bits}) * -${divisor})`;
  if (!/in the range (\+\/-|-\d)/.test(prose) || /as <label>/.test(prose)) return undefined;
  return `number Label(${isPlain ? `SInt(${bits})` : formula.replace('UInt', 'SInt')})`;
}

function defineInteger(prose: string, { bits, width, formula, isPlain }: Encoded): string | undefined {
  const range = /in the range (?:of )?(-?\d+) to (-?\d+)(?![\w-])/.exec(prose);
  const [low, high] = [Number(range?.[1]), Number(range?.[2])];
  const limits = ` from ${low} to ${high}`;
  if (!range && /in the range|\bsigned/.test(prose)) return undefined;
  if (!isPlain) return `number ${formula}${range ? limits : ''}`;
  const step = Number(/as <\w+>\/(\d+)/.exec(prose)?.[1] ?? /a multiple of (\d+)/.exec(prose)?.[1] ?? 1);
  const scaled = (reading: string): string => `number ${reading}(${bits})${step > 1 ? ` * ${step}` : ''}`;
  const unsigned = step > 1 ? scaled('UInt') : `number ${bits}`;
  const count = 2 ** width;
  if (!range || (low === 0 && high === (count - 1) * step)) return unsigned;
  if (low === 0 && high < count * step) return unsigned + limits;
  if (low === (-count / 2) * step && high === -low - step) return scaled('SInt');
  if (low !== 1 || high !== count) return undefined;
  if (/multiplier/.test(prose)) return `number UInt(${bits}) + 1`;
  return /shift amount/.test(prose) ? `number ${count} - UInt(${bits})` : undefined;
}

function defineEncoded(explanation: Explanation, encoded: Encoded, fields: readonly Field[]): string | undefined {
  const { symbol, prose } = explanation;
  const { bits, width } = encoded;
  if (/register name/.test(prose)) return undefined;
  if (/\btile names\b/.test(prose)) return width === 8 ? `number Tiles(${bits})` : undefined;
  if (/\bname of|a name '|the number (\[[-\d]+\] )?of the/.test(prose))
    return defineRegister(explanation, encoded, fields);
  if (symbol === '<label>') return defineLabel(prose, encoded);
  if (/floating-point (immediate|constant)/.test(prose))
    return width === 8 && /3-bit exponent/.test(prose) ? `number Float(${bits})` : undefined;
  if (/'a{8}b{8}/.test(prose)) return `number ByteMask(${bits})`;
  if (/\bbitmask\b/.test(prose)) {
    // The pages list these fields in another order than the one in which they are decoded.
    const ordered = bits.replace('imms:immr', 'immr:imms');
    return width === 12 || width === 13 ? `number Bitmask(${ordered}, ${width === 12 ? 32 : 64})` : undefined;
  }
  const fixed = /it must be (#\d+), encoded in "\w+" as 0 if omitted, or as 1 if present/.exec(prose)?.[1];
  if (fixed) return `table ${bits} 0=; 1=${fixed}`;
  if (/which can be encoded/.test(prose)) return defineShiftedWord(prose, encoded, fields);
  return defineBySize(prose, encoded) ?? defineInteger(prose, encoded);
}

/** For symbols that name no field. */
function defineImplied({ symbol, prose }: Explanation, fields: readonly Field[]): string | undefined {
  const constant = /(?:implicit value|index offset|specifier,) (\d+|[BHSDQ])\.$/.exec(prose)?.[1];
  if (constant) return `text ${constant}`;
  const [, bank, letter] = /^<([WX])\((\w)\+1\)>$/.exec(symbol) ?? [];
  return bank && widthOf(`R${letter}`, fields) ? `register ${bank} UInt(R${letter}) + 1 or ZR` : undefined;
}

function defaultOf({ symbol, prose, lists }: Explanation): string | undefined {
  const stated = /[Dd]efault(?:ing|s) to (LSL #\d+|'11111'|#?\w+)/.exec(prose)?.[1];
  if (/LSL is preferred, but may be omitted/.test(prose)) return 'LSL';
  if (stated) return stated === "'11111'" ? `${bankOf(symbol)}ZR` : stated;
  return /(\d+) \(the default\)/.exec(prose)?.[1] ?? lists.flat().find(([, text]) => /Can be omitted/.test(text))?.[0];
}

/** What follows `@symbol <name>`, or undefined if the explanation cannot be read. */
export function defineSymbol(explanation: Explanation, fields: readonly Field[]): string | undefined {
  const { prose, table, lists } = explanation;
  const encoded = table || (lists.length > 0 && !/name of/.test(prose)) ? undefined : encodedIn(prose, fields);
  const definition =
    defineTable(explanation, fields) ??
    (encoded ? defineEncoded(explanation, encoded, fields) : defineImplied(explanation, fields));
  const fallback = defaultOf(explanation);
  return definition && fallback ? `${definition} default ${fallback}` : definition;
}
