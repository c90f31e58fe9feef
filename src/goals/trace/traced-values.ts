import { Bits, type Int, ones, toBigInt, toInt, type Value } from '../../runtime/index.js';
import { constant, type InputSource, inputOf, operation, sliceOf, Taint, type TracedTerm } from '../terms/index.js';

// Values that carry their terms through the interpreter.

/** Bits `at` and up of a vector are the bits of `origin` from `from` up. */
export interface Piece {
  readonly at: number;
  readonly width: number;
  readonly origin: TracedTerm | InputSource;
  readonly from: number;
}

/** A bit vector in pieces, so that moving lanes about makes no terms. Bits outside every piece are constant. */
class TracedBits extends Bits {
  /** `pieces` rise, and there is at least one. */
  constructor(
    plain: Bits,
    readonly pieces: readonly Piece[],
  ) {
    // biome-ignore lint/complexity/useLiteralKeys: `value` refuses a vector with unassigned bits
    super(plain.width, plain['raw'], plain.gaps);
  }

  override slice(low: Int, width: number): Bits {
    const plain = super.slice(low, width);
    return plain === this ? this : withPieces(plain, cut(this.pieces, low as number, width, 0, []));
  }
}

export const piecesOf = (bits: Bits): readonly Piece[] => (bits instanceof TracedBits ? bits.pieces : []);

export function withPieces(plain: Bits, pieces: readonly Piece[]): Bits {
  return pieces.length > 0 ? new TracedBits(plain, pieces) : plainBits(plain);
}

function plainBits(bits: Bits): Bits {
  // biome-ignore lint/complexity/useLiteralKeys: as above
  return bits instanceof TracedBits ? new Bits(bits.width, bits['raw'], bits.gaps) : bits;
}

/** Adds to `into` what lies in `width` bits from `low`, moved so that it starts at `to`. */
function cut(pieces: readonly Piece[], low: number, width: number, to: number, into: Piece[]): Piece[] {
  for (const piece of pieces) {
    const [first, end] = [Math.max(piece.at, low), Math.min(piece.at + piece.width, low + width)];
    if (first >= end) continue;
    if (to === low && end - first === piece.width) into.push(piece);
    else
      into.push({
        at: first - low + to,
        width: end - first,
        origin: piece.origin,
        from: piece.from + first - piece.at,
      });
  }
  return into;
}

export function concatenate(high: Bits, low: Bits): Bits {
  const pieces = cut(piecesOf(high), 0, high.width, low.width, [...piecesOf(low)]);
  const seam = piecesOf(low).length;
  const [below, above] = [pieces[seam - 1], pieces[seam]];
  const isRejoined =
    below &&
    above?.origin === below.origin &&
    above.at === below.at + below.width &&
    above.from === below.from + below.width;
  if (isRejoined && above.origin.taint === Taint.control)
    pieces.splice(seam - 1, 2, { ...below, width: below.width + above.width });
  return withPieces(high.concat(low), pieces);
}

export function replace(whole: Bits, low: Int, part: Bits): Bits {
  const plain = whole.replace(low, part);
  const [at, end] = [low as number, (low as number) + part.width];
  const pieces = cut(piecesOf(part), 0, part.width, at, cut(piecesOf(whole), 0, at, 0, []));
  return withPieces(plain, cut(piecesOf(whole), end, whole.width - end, end, pieces));
}

/** `origin` gives the low `width` bits of `plain`, and the others are zero. */
export function tracedBits(plain: Bits, origin: TracedTerm | InputSource, width = plain.width): Bits {
  return width === 0 ? plain : new TracedBits(plain, [{ at: 0, width, origin, from: 0 }]);
}

export function termOfPiece({ origin, from, width }: Piece): TracedTerm {
  if (!('inputs' in origin)) return sliceOf(origin, from, width);
  const isFixed = BigInt.asUintN(width, origin.fixed >> BigInt(from)) === ones(width);
  return isFixed ? constant(BigInt.asUintN(width, origin.traced >> BigInt(from))) : inputOf(origin, from, width);
}

function termOfBits(bits: Bits): TracedTerm {
  const { value } = bits;
  let whole: TracedTerm | undefined;
  let filled = 0;
  const append = (part: TracedTerm, end: number): void => {
    whole = whole ? operation('join', part, whole, end, filled) : part;
    filled = end;
  };
  const fillTo = (end: number): void => append(constant(BigInt.asUintN(end - filled, value >> BigInt(filled))), end);
  for (const piece of piecesOf(bits)) {
    if (piece.at > filled) fillTo(piece.at);
    append(termOfPiece(piece), piece.at + piece.width);
  }
  if (!whole || (filled < bits.width && value >> BigInt(filled) !== 0n)) fillTo(bits.width);
  return whole!;
}

/** An integer or a boolean with a term. As a function it passes the interpreter's checks on shapes, as numbers do. */
type TracedScalar = () => TracedTerm;

export const tracedScalar = (term: TracedTerm): Value => ((): TracedTerm => term) as unknown as Value;
export const isTracedScalar = (value: unknown): value is TracedScalar => typeof value === 'function';
export const isTraced = (value: unknown): boolean => typeof value === 'function' || value instanceof TracedBits;

/** Of a bit vector, an integer or a boolean. */
export function termOf(value: Value): TracedTerm {
  if (isTracedScalar(value)) return value();
  if (value instanceof Bits) return termOfBits(value);
  return constant(typeof value === 'boolean' ? BigInt(value) : toBigInt(value as Int));
}

/** The value that the plain interpreter would have. */
export function plainValue(value: Value, isBoolean: boolean): Value {
  if (!isTracedScalar(value)) return value instanceof Bits ? plainBits(value) : value;
  return isBoolean ? value().traced === 1n : toInt(value().traced);
}
