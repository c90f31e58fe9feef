import { Bits, bitLength, Fault, ones, widthMismatch } from '../../runtime/index.js';
import type { Term, Terms } from '../terms/index.js';
import { Inexpressible } from './inexpressible.js';

/** `width` bits of `term` from `low` up. The same bits of `missing` mark those that were never assigned. */
export interface Piece {
  readonly term: Term;
  readonly low: number;
  readonly width: number;
  /** Nearly always 0, or -1, or a selection between those. */
  readonly missing: Term;
}

/** A bit vector of fixed width, as pieces from the lowest bits up. Slicing and concatenating them makes no terms. */
export interface Vector {
  readonly kind: 'bits';
  readonly width: number;
  readonly pieces: readonly Piece[];
}

/** Twice the longest vector. The interpreter charges for the size of anything wider. */
export const MAX_WIDTH = 4096;

export function requireWidth(expected: number, { width }: Vector): void {
  if (expected !== width) throw new Fault(widthMismatch(expected, width));
}

export function requireExpressible(width: number): void {
  if (width < 0) throw new Fault('a width is negative');
  if (width > MAX_WIDTH) throw new Inexpressible(`bits(${width}) is too wide`);
}

/** The low `width` bits of the term. */
export function vectorOf(terms: Terms, width: number, term: Term, missing = terms.zero): Vector {
  requireExpressible(width);
  return { kind: 'bits', width, pieces: width > 0 ? [{ term, low: 0, width, missing }] : [] };
}

export function constantVector(terms: Terms, width: number, value: bigint): Vector {
  return vectorOf(terms, width, terms.constant(value));
}

/** As `vectorOf`, with the upper bits that the range shows to be zero as a piece of their own. */
export function bitsOfInteger(terms: Terms, x: Term, width: number): Vector {
  const varying = x.value === undefined && x.range.min >= 0n ? Math.min(width, bitLength(x.range.max)) : width;
  const lower = vectorOf(terms, varying, x);
  return varying === width ? lower : joined([lower, constantVector(terms, width - varying, 0n)]);
}

/** Undefined unless every bit is known. */
export function constantBits({ width, pieces }: Vector): Bits | undefined {
  if (pieces.some(({ term, missing }) => term.value === undefined || missing.value !== 0n)) return undefined;
  const append = (high: bigint, { term, low, width }: Piece): bigint =>
    (high << BigInt(width)) | ((term.value! >> BigInt(low)) & ones(width));
  return new Bits(width, pieces.reduceRight(append, 0n));
}

/** The first part gives the lowest bits. */
export function joined(parts: readonly Vector[]): Vector {
  const pieces: Piece[] = [];
  let width = 0;
  for (const part of parts) {
    width += part.width;
    requireExpressible(width);
    for (const piece of part.pieces) append(pieces, piece);
  }
  return { kind: 'bits', width, pieces };
}

function append(pieces: Piece[], piece: Piece): void {
  const last = pieces[pieces.length - 1];
  if (last?.term === piece.term && last.low + last.width === piece.low && last.missing === piece.missing) {
    pieces[pieces.length - 1] = { ...last, width: last.width + piece.width };
  } else pieces.push(piece);
}

export function slice(vector: Vector, low: number, width: number): Vector {
  Bits.checkRange(vector.width, low, width);
  if (width === vector.width) return vector;
  const pieces: Piece[] = [];
  let start = 0;
  for (const piece of vector.pieces) {
    const from = Math.max(low - start, 0);
    const to = Math.min(low + width - start, piece.width);
    if (to > from) pieces.push(partOf(piece, from, to - from));
    start += piece.width;
    if (start >= low + width) break;
  }
  return { kind: 'bits', width, pieces };
}

function partOf(piece: Piece, from: number, width: number): Piece {
  return width === piece.width ? piece : { term: piece.term, low: piece.low + from, width, missing: piece.missing };
}

export function replace(vector: Vector, low: number, part: Vector): Vector {
  const end = low + part.width;
  Bits.checkRange(vector.width, low, part.width);
  return joined([slice(vector, 0, low), part, slice(vector, end, vector.width - end)]);
}

const termOfPiece = (terms: Terms, { term, low, width }: Piece): Term => terms.slice(term, low, width);

/** As an unsigned number. */
export function unsignedOf(terms: Terms, { pieces }: Vector): Term {
  // Joining by halves keeps the term shallow, however many lanes there are.
  const joinRange = (from: number, to: number): { term: Term; width: number } => {
    if (to - from === 1) return { term: termOfPiece(terms, pieces[from]!), width: pieces[from]!.width };
    const [lower, upper] = [joinRange(from, (from + to) >> 1), joinRange((from + to) >> 1, to)];
    return { term: terms.join(upper.term, lower.term, lower.width), width: lower.width + upper.width };
  };
  return pieces.length > 0 ? joinRange(0, pieces.length).term : terms.zero;
}

export function signedOf(terms: Terms, vector: Vector): Term {
  return terms.signed(unsignedOf(terms, vector), vector.width);
}

const isAllOrNothing = ({ range }: Term): boolean => range.min >= -1n && range.max <= 0n;

/** A piece's mask of missing bits, from bit 0 up. */
function missingOf(terms: Terms, { missing, low, width }: Piece): Term {
  return isAllOrNothing(missing) ? missing : terms.slice(missing, low, width);
}

export function anyMissing(terms: Terms, { pieces }: Vector): Term {
  let any = terms.zero;
  for (const piece of pieces)
    if (piece.missing !== terms.zero) any = terms.or(any, terms.not(terms.equal(missingOf(terms, piece), terms.zero)));
  return any;
}

/** The vector that has a one for each bit that was never assigned. */
export function missingMask(terms: Terms, vector: Vector): Vector {
  return { ...vector, pieces: vector.pieces.map((piece) => ({ ...piece, term: piece.missing, missing: terms.zero })) };
}

/** Cuts two vectors of one width at the same places, and makes a piece of each pair. */
function zip(a: Vector, b: Vector, combine: (x: Piece, y: Piece) => Piece): Vector {
  requireWidth(a.width, b);
  const pieces: Piece[] = [];
  for (let i = 0, j = 0, doneA = 0, doneB = 0; i < a.pieces.length; ) {
    const [x, y] = [a.pieces[i]!, b.pieces[j]!];
    const width = Math.min(x.width - doneA, y.width - doneB);
    append(pieces, combine(partOf(x, doneA, width), partOf(y, doneB, width)));
    doneA = (doneA + width) % x.width;
    doneB = (doneB + width) % y.width;
    if (doneA === 0) i++;
    if (doneB === 0) j++;
  }
  return { kind: 'bits', width: a.width, pieces };
}

/** A short constant that is one run of ones or of zeros, cut where the run starts and ends. */
function cutAtRuns(terms: Terms, vector: Vector): Vector {
  const { width } = vector;
  const value = width <= 64 ? constantBits(vector)?.value : undefined;
  if (value === undefined) return vector;
  const run = value & 1n ? value ^ ones(width) : value;
  const [start, end] = [bitLength(run & -run) - 1, bitLength(run)];
  if (run === 0n || run !== ones(end) - ones(start)) return vector;
  const whole = terms.constant(value);
  const pieces = [0, start, end].flatMap((low, at): Piece[] => {
    const size = [start, end, width][at]! - low;
    return size === 0 ? [] : [{ term: whole, low, width: size, missing: terms.zero }];
  });
  return { kind: 'bits', width, pieces };
}

/** As one piece. Every bit must have been assigned. */
export function repacked(terms: Terms, vector: Vector): Vector {
  return vectorOf(terms, vector.width, unsignedOf(terms, vector));
}

/** Many pieces of a few bits each, as in a predicate, are cheaper to combine as a whole. */
function coarse(terms: Terms, vector: Vector): Vector {
  const { length } = vector.pieces;
  return length > 3 && 8 * length > vector.width ? repacked(terms, vector) : vector;
}

/** It pays no heed to what is missing. */
export function bitwise(terms: Terms, operator: 'and' | 'or' | 'xor', a: Vector, b: Vector): Vector {
  // A mask that keeps some pieces whole and drops the others makes no terms.
  const mask = operator === 'and' ? cutAtRuns(terms, b) : b;
  return zip(coarse(terms, a), coarse(terms, mask), (x, y) => {
    const term = terms.operation(operator, termOfPiece(terms, x), termOfPiece(terms, y));
    return { term, low: 0, width: x.width, missing: terms.zero };
  });
}

export function selectVector(terms: Terms, condition: Term, a: Vector, b: Vector): Vector {
  return zip(a, b, (x, y) => {
    if (x === y) return x;
    const isSame = x.term === y.term && x.low === y.low;
    if (isSame && x.missing === y.missing) return x;
    const missing = terms.select(condition, missingOf(terms, x), missingOf(terms, y));
    const only = x.missing === terms.minusOne ? y : y.missing === terms.minusOne || isSame ? x : undefined;
    if (only && isAllOrNothing(missing)) return { ...only, missing };
    const term = only
      ? termOfPiece(terms, only)
      : terms.select(condition, termOfPiece(terms, x), termOfPiece(terms, y));
    return { term, low: 0, width: x.width, missing };
  });
}
