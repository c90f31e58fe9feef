import { ones } from '../../runtime/index.js';
import type { Graph } from './graph.js';
import { ALL_ONES, isExtract, type Word } from './word.js';

// Identities of taking bits out of a word, and of putting words side by side.

const isLaneWidth = (width: number): boolean => width === 8 || width === 16 || width === 32;

/** Reads less, where the field is a whole lane of what was read. */
function ofLoad(g: Graph, word: Word, low: number, width: number, isSigned: boolean): Word | undefined {
  const { op, offset } = word;
  const source = word.args[0]!;
  if (low + width > word.width) return undefined;
  const isState = op === 'loadU' || op === 'loadS';
  if (isLaneWidth(width) && low % width === 0) {
    if (op === 'laneU' || op === 'laneS') return g.lane(source, offset + low / 8, width, isSigned);
    return g.load(`${isState ? 'load' : 'fetch'}${isSigned ? 'S' : 'U'}`, source, offset + low / 8, width);
  }
  // One bit of a register has one form, however much of the register was read.
  if (!isState || width > 1 || word.width === 64) return undefined;
  return g.extract(g.load('loadU', source, offset & ~7), 8 * (offset & 7) + low, 1, isSigned);
}

function ofConcat(g: Graph, { args, numbers }: Word, low: number, width: number): Word {
  const parts: Word[] = [];
  const positions: number[] = [];
  for (const [at, part] of args.entries()) {
    const from = Math.max(low, numbers[at]!);
    const to = Math.min(low + width, numbers[at]! + part.bits);
    if (to <= from) continue;
    parts.push(g.extract(part, from - numbers[at]!, to - from));
    positions.push(from - low);
  }
  return g.concat(parts, positions);
}

function ofSum(g: Graph, word: Word, low: number, width: number, isSigned: boolean): Word | undefined {
  const [a, { value }] = word.args as [Word, Word];
  if (value === undefined) return undefined;
  if ((value & ones(low + width)) === 0n) return g.extract(a, low, width, isSigned);
  // Bit k of x - y + 2^k says that there was no borrow.
  const isCarry = width === 1 && !isSigned && a.op === 'sub' && value === 1n << BigInt(low);
  return isCarry && a.args.every(({ bits }) => bits <= low) ? g.not(g.apply('ltU', a.args[0]!, a.args[1]!)) : undefined;
}

/** Undefined if no identity applies. */
export function simplifyExtract(g: Graph, word: Word, low: number, width: number, isSigned: boolean): Word | undefined {
  const { op, value, bits } = word;
  const [a, b, c] = word.args as [Word, Word, Word];
  if (width === 64) return word;
  if (width === 0 || low >= bits) return g.zero;
  if (value !== undefined) return g.constant((isSigned ? BigInt.asIntN : BigInt.asUintN)(width, value >> BigInt(low)));
  if (low + width > bits) return g.extract(word, low, bits - low);
  if (low === 0 && (isSigned ? word.span : bits) <= width) return word;
  if (low > 0 && word.span === 1) return g.extract(word, 0, width, isSigned);
  switch (op) {
    case 'extractU':
    case 'extractS': {
      if (low + width <= word.width) return g.extract(a, word.offset + low, width, isSigned);
      const from = Math.min(low, word.width - 1);
      return isSigned ? g.extract(a, word.offset + from, word.width - from, true) : undefined;
    }
    case 'loadU':
    case 'loadS':
    case 'fetchU':
    case 'fetchS':
    case 'laneU':
    case 'laneS':
      return ofLoad(g, word, low, width, isSigned);
    case 'concat':
      if (!isSigned) return ofConcat(g, word, low, width);
      return low === 0 && width === bits ? undefined : g.extract(ofConcat(g, word, low, width), 0, width, true);
    case 'shl': {
      const count = b.value === undefined ? undefined : Number(b.value & 63n);
      if (count === undefined) return undefined;
      return low + width <= count ? g.zero : low >= count ? g.extract(a, low - count, width, isSigned) : undefined;
    }
    case 'add':
      return ofSum(g, word, low, width, isSigned);
    case 'and':
    case 'or':
    case 'xor':
      if (b.value === undefined || width > 1 || isSigned) return undefined;
      return g.apply(op, g.extract(a, low, 1), g.extract(b, low, 1));
    case 'select':
      if (b.value === undefined || c.value === undefined) return undefined;
      return g.select(a, g.extract(b, low, width, isSigned), g.extract(c, low, width, isSigned));
    default:
      return undefined;
  }
}

/** The field, extended with its sign, if `fill` is copies of its top bit. */
function signExtension(g: Graph, field: Word, width: number, fill: Word): Word | undefined {
  const sign = fill.op === 'extractU' && fill.offset === 0 ? fill.args[0]! : undefined;
  if (sign?.span !== 1 || sign !== g.extract(field, width - 1, 1, true)) return undefined;
  return g.extract(g.extract(field, 0, width, true), 0, width + fill.width);
}

/** Equal fields of one word, each moved to its position XOR a constant, as reversals do, take a swap for each bit. */
function reversal(g: Graph, parts: readonly Word[], positions: readonly number[]): Word | undefined {
  const [{ args, width, offset: flipped }] = parts as [Word];
  const total = width * parts.length;
  const isMoved = (part: Word, at: number): boolean =>
    isExtract(part) && part.args[0] === args[0] && part.bits === width && part.offset === (positions[at]! ^ flipped);
  if ((total !== 32 && total !== 64) || flipped % width !== 0 || flipped >= total) return undefined;
  if (!parts.every((part, at) => positions[at] === at * width && isMoved(part, at))) return undefined;
  let word = g.extract(args[0]!, 0, total);
  for (let step = 1; step < total; step *= 2) {
    if ((flipped & step) === 0) continue;
    const lower = g.constant((ALL_ONES / (ones(step) + 2n)) & ones(total));
    word = g.or(g.shift('shl', g.and(word, lower), step), g.and(g.shift('shrU', word, step), lower));
  }
  return word;
}

const FEWEST_REVERSED = 4;

export function simplifyConcat(g: Graph, given: readonly Word[], givenPositions: readonly number[]): Word {
  const parts: Word[] = [];
  const positions: number[] = [];
  for (const [at, part] of given.entries()) {
    if (part === g.zero) continue;
    const position = givenPositions[at]!;
    const extended = parts.length > 0 && signExtension(g, parts.at(-1)!, position - positions.at(-1)!, part);
    if (extended) parts[parts.length - 1] = extended;
    else {
      parts.push(part);
      positions.push(position);
    }
  }
  if (parts.length <= 1 || parts.every(({ value }) => value !== undefined)) {
    return parts.reduce((whole, part, at) => g.or(whole, g.shift('shl', part, positions[at]!)), g.zero);
  }
  const reversed = parts.length >= FEWEST_REVERSED ? reversal(g, parts, positions) : undefined;
  return reversed ?? g.node('concat', parts, Math.min(64, positions.at(-1)! + parts.at(-1)!.bits), 64, 0, 0, positions);
}
