import { inputError } from '../../grammar/index.js';
import { evaluate, parseLiteral } from '../asm/index.js';
import { littleEndianBytes } from '../runtime/index.js';
import { type FloatFormat, floatBytes, integerBytes, leb128Bytes, stringBytes } from './constants.js';
import { fillWith, type Layout, type Writer } from './layout.js';
import { itemsOf, type Origin } from './statements.js';
import { finalValue, type Symbols } from './symbols.js';

// The directives that put data, space and padding into the current section.

export type Directive = (operands: string, origin: Origin) => void;

/** Gives each of the names, which are parted by spaces, the same entry. */
export const named = (names: string, directive: Directive): [string, Directive][] =>
  names.split(' ').map((name) => [`.${name}`, directive]);

const INTEGERS = [
  'byte dc.b',
  'hword short 2byte dc dc.w',
  'word long int 4byte dc.l',
  'xword dword quad 8byte dc.a',
  'octa',
];
const FLOATS: Record<string, FloatFormat> = {
  float16: [5, 10],
  bfloat16: [8, 7],
  'float single dc.s': [8, 23],
  'double dc.d': [11, 52],
};
const WIDEST_FILL = 8;

/** Only a plain number can be wider than 64 bits. */
export function wideLiteral(text: string): bigint | undefined {
  const value = parseLiteral(text.trim().replace(/^-/, ''));
  return value && text.trim().startsWith('-') ? -value : value;
}

export function integerWriter(symbols: Symbols, text: string, size: number): Writer {
  const literal = size > 8 ? wideLiteral(text) : undefined;
  if (literal !== undefined) return (bytes) => bytes.set(integerBytes(literal, size));
  const formula = symbols.parse(text);
  return (bytes) => {
    const { number } = finalValue(formula);
    if (size > 8 && number < 0n)
      throw inputError(`'${text}' is computed in 64 bits, and its top one is set; write all 128`);
    bytes.set(integerBytes(number, size));
  };
}

export function dataDirectives(
  layout: Layout,
  symbols: Symbols,
  encode: (text: string, origin: Origin) => Iterable<number>,
): [string, Directive][] {
  const forEach =
    (add: (item: string, origin: Origin) => void): Directive =>
    (operands, origin) => {
      for (const item of itemsOf(operands)) add(item, origin);
    };
  const addBytes = (content: ArrayLike<number>, origin: Origin): void =>
    layout.add(content.length, origin, (bytes) => bytes.set(content));

  const strings = (width: number, ending: number[]): Directive =>
    forEach((item, origin) => {
      const codes = [...stringBytes(item, (text) => encode(text, origin)), ...ending];
      layout.add(width * codes.length, origin, (bytes) => {
        for (const [index, code] of codes.entries()) bytes[width * index] = code;
      });
    });

  /** Its size is `unit` times a count, which may depend on what comes later. */
  const addRepeated = (text: string, unit: number, origin: Origin, write: Writer): void => {
    const formula = symbols.parse(text);
    const count = evaluate(formula);
    if (count && !count.base) layout.add(unit * Number(count.number), origin, write);
    else layout.addGap({ origin, write, firstSize: 0, size: () => unit * Number(finalValue(formula).number) });
  };

  const filler = (text: string): Writer => {
    const writeOne = integerWriter(symbols, text, 1);
    return (bytes, address) => {
      const one = new Uint8Array(1);
      writeOne(one, address);
      bytes.fill(one[0]!);
    };
  };

  const leb128 = (isSigned: boolean): Directive =>
    forEach((item, origin) => {
      const formula = symbols.parse(item);
      const content = (): number[] => leb128Bytes(finalValue(formula).number, isSigned);
      if (evaluate(formula)?.addresses === 0) addBytes(content(), origin);
      else
        layout.addGap({ origin, firstSize: 1, size: () => content().length, write: (bytes) => bytes.set(content()) });
    });

  const alignment =
    (isPower: boolean, width: number): Directive =>
    (operands, origin) => {
      const [amount = 0n, fill, most] = itemsOf(operands, 3).map((item) => (item ? symbols.constant(item) : undefined));
      const unit = isPower ? 2 ** Number(amount) : Number(amount || 1n);
      if (most && most < 0n) throw inputError('the most padding cannot be negative');
      layout.align(unit, origin, fill === undefined ? fill : integerBytes(fill, width), Number(most || unit));
    };

  return [
    ...INTEGERS.flatMap((names, power) =>
      named(
        names,
        forEach((item, origin) => layout.add(2 ** power, origin, integerWriter(symbols, item, 2 ** power))),
      ),
    ),
    ...named(
      'inst',
      forEach((item, origin) => layout.addInstruction(origin, integerWriter(symbols, item, 4))),
    ),
    ...Object.entries(FLOATS).flatMap(([names, format]) =>
      named(
        names,
        forEach((item, origin) => addBytes(floatBytes(item, format), origin)),
      ),
    ),
    ...named('uleb128', leb128(false)),
    ...named('sleb128', leb128(true)),
    ...named('ascii', strings(1, [])),
    ...named('asciz string', strings(1, [0])),
    ...[1, 2, 4, 8].flatMap((width) => named(`string${8 * width}`, strings(width, [0]))),
    ...named('zero space skip', (operands, origin) => {
      const [count = '', fill = '0'] = itemsOf(operands, 2);
      addRepeated(count, 1, origin, filler(fill));
    }),
    ...named('fill', (operands, origin) => {
      const [count = '', ...rest] = itemsOf(operands, 3);
      const [size = 1n, value = 0n] = rest.map((item) => symbols.constant(item));
      if (size < 0n || size > WIDEST_FILL) throw inputError(`.fill repeats from 0 to ${WIDEST_FILL} bytes`);
      // Only the low 32 bits of the value are used, whatever the size.
      const pattern = littleEndianBytes(BigInt.asUintN(32, value), WIDEST_FILL).subarray(0, Number(size));
      addRepeated(count, pattern.length, origin, (bytes) => fillWith(bytes, pattern));
    }),
    ...named('org', (operands, origin) => {
      const [target = '', fill = '0'] = itemsOf(operands, 2);
      const formula = symbols.parse(target);
      layout.addGap({
        origin,
        write: filler(fill),
        firstSize: 0,
        size(address, section) {
          const { number, addresses } = finalValue(formula);
          return Number(number) + (addresses ? 0 : section.address) - address;
        },
      });
    }),
    ...named('align', alignment(true, 1)),
    ...named('even', (_, origin) => layout.align(2, origin, new Uint8Array(1))),
    ...['', 'w', 'l'].flatMap((suffix, power) => [
      ...named(`p2align${suffix}`, alignment(true, 2 ** power)),
      ...named(`balign${suffix}`, alignment(false, 2 ** power)),
    ]),
  ];
}
