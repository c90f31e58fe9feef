import type { Range, TargetOf } from '../../check/index.js';
import { Fault, ones } from '../../runtime/index.js';
import { greatest, type Term, type Terms } from '../terms/index.js';
import {
  anyMissing,
  bitsOfInteger,
  bitwise,
  constantVector,
  Inexpressible,
  integer,
  joined,
  missingMask,
  replace,
  requireWidth,
  type Scalar,
  slice,
  unsignedOf,
  type Vector,
  vectorOf,
} from '../values/index.js';
import { bounded, shift } from './arithmetic.js';
import { confined } from './comparisons.js';
import { evaluateTerm } from './expressions.js';
import type { Translator } from './translator.js';

interface Bounds {
  readonly low: Term;
  readonly width: number;
}

/** A position in anything wider is worth fixing whatever field it comes from. */
const WIDEST_SHIFTED = 128;

function boundsOf(t: Translator, range: Range): Bounds {
  const { terms } = t;
  switch (range.kind) {
    case 'bounds': {
      const [high, low] = [evaluateTerm(t, range.high), evaluateTerm(t, range.low)];
      // In this order `(e+1)*size-1 : e*size` comes to `size`, wherever `e` comes from.
      return { low, width: t.fixed(terms.subtract(terms.add(high, terms.one), low)) };
    }
    case 'length':
      return { low: evaluateTerm(t, range.low), width: t.fixed(evaluateTerm(t, range.width)) };
    case 'scaled': {
      const [index, width] = [evaluateTerm(t, range.index), t.fixed(evaluateTerm(t, range.width))];
      return { low: terms.operation('multiply', index, terms.constant(width)), width };
    }
  }
}

function checkedBounds(t: Translator, base: Vector | Scalar, range: Range): Bounds {
  const { low, width } = boundsOf(t, range);
  if (width < 0) throw new Fault('a slice runs backwards');
  if (base.kind === 'bits' && base.width > WIDEST_SHIFTED) t.tryToFix(low);
  else t.preferFixed(low);
  return { low: confined(t, low, 0, base.kind === 'bits' ? base.width - width : greatest(low.range.max, 0n)), width };
}

/** Does the same to the vectors' bits and to their masks of missing bits, which move with them. */
function moved(terms: Terms, vectors: readonly Vector[], move: (...vectors: Vector[]) => Vector): Vector {
  const result = move(...vectors);
  if (vectors.every((vector) => anyMissing(terms, vector) === terms.zero)) return result;
  const missing = move(...vectors.map((vector) => missingMask(terms, vector)));
  return vectorOf(terms, result.width, unsignedOf(terms, result), unsignedOf(terms, missing));
}

function part(t: Translator, base: Vector | Scalar, { low, width }: Bounds): Vector {
  const { terms } = t;
  if (base.kind !== 'bits') return bitsOfInteger(terms, shift(t, base.term, low, 'right'), width);
  if (low.value !== undefined) return t.path.settle(slice(base, Number(low.value), width));
  t.spend(base.pieces.length);
  return moved(terms, [base], (whole) =>
    bitsOfInteger(terms, terms.operation('shiftRight', unsignedOf(terms, whole), low), width),
  );
}

/** The first range gives the highest bits. */
export function readSlices(t: Translator, base: Vector | Scalar, ranges: readonly Range[]): Vector {
  const parts = ranges.map((range) => part(t, base, checkedBounds(t, base, range)));
  return parts.length === 1 ? parts[0]! : joined(parts.reverse());
}

function withPart(t: Translator, base: Vector | Scalar, bounds: Bounds, value: Vector): Vector | Scalar {
  const { terms } = t;
  const { low, width } = bounds;
  if (base.kind !== 'bits') {
    const change = terms.subtract(unsignedOf(terms, t.whole(value)), unsignedOf(terms, part(t, base, bounds)));
    return integer(bounded(terms.add(base.term, shift(t, change, low, 'left'))));
  }
  t.spend(base.pieces.length >> 5);
  if (low.value !== undefined) return replace(base, Number(low.value), value);
  const placed = (bits: Vector): Vector =>
    bitsOfInteger(terms, terms.operation('shiftLeft', unsignedOf(terms, bits), low), base.width);
  const field = placed(constantVector(terms, width, ones(width)));
  return moved(terms, [base, value], (whole, bits) => {
    const cleared = bitwise(terms, 'xor', whole, bitwise(terms, 'and', whole, field));
    return bitwise(terms, 'or', cleared, placed(bits));
  });
}

function mayOverlap(a: Bounds, b: Bounds): boolean {
  const [x, y] = [a.low.range, b.low.range];
  return x.min < y.max + BigInt(b.width) && y.min < x.max + BigInt(a.width);
}

export function replaceSlices(
  t: Translator,
  base: Vector | Scalar,
  { ranges, disjoint }: TargetOf<'slice'>,
  value: Vector,
): Vector | Scalar {
  const bounds = ranges.map((range) => checkedBounds(t, base, range));
  if (disjoint && bounds.some((a, at) => bounds.slice(at + 1).some((b) => mayOverlap(a, b)))) {
    throw new Inexpressible('a bit may be assigned twice');
  }
  let remaining = bounds.reduce((total, { width }) => total + width, 0);
  requireWidth(remaining, value);
  return bounds.reduce((result, range) => {
    remaining -= range.width;
    return withPart(t, result, range, slice(value, remaining, range.width));
  }, base);
}
