import { twoTo } from './numbers.js';
import type { Term, Terms } from './terms.js';

// Identities of taking bits out of a term, and of putting terms side by side. Each gives undefined if none applies.

function sliceOfJoin(terms: Terms, { a, b, low: seam }: Term, low: number, width: number): Term {
  if (low >= seam) return terms.slice(a, low - seam, width);
  if (low + width <= seam) return terms.slice(b, low, width);
  return terms.join(terms.slice(a, 0, low + width - seam), terms.slice(b, low, seam - low), seam - low);
}

export function simplifySlice(terms: Terms, x: Term, low: number, width: number): Term | undefined {
  const { operator, a, b, value } = x;
  if (value !== undefined) return terms.constant(BigInt.asUintN(width, value >> BigInt(low)));
  if (width === 0 || low + width <= x.range.zeros) return terms.zero;
  if (low === 0 && x.fits(width)) return x;
  switch (operator) {
    case 'slice':
      return terms.slice(a, x.low + low, Math.max(0, Math.min(width, x.width - low)));
    case 'join':
      return sliceOfJoin(terms, x, low, width);
    case 'signed':
      return low + width <= x.low ? terms.slice(a, low, width) : undefined;
    case 'shiftLeft':
      return b.value !== undefined && b.value <= low ? terms.slice(a, low - Number(b.value), width) : undefined;
    case 'and':
    case 'or':
    case 'xor':
      if (width > 1 || b.value === undefined) return undefined;
      return terms.operation(operator, terms.slice(a, low, 1), terms.slice(b, low, 1));
    case 'select':
      if (a.value === undefined || b.value === undefined) return undefined;
      return terms.select(x.c!, terms.slice(a, low, width), terms.slice(b, low, width));
    default:
      return undefined;
  }
}

export function simplifyJoin(terms: Terms, upper: Term, lower: Term, width: number): Term | undefined {
  if (upper === terms.zero) return lower;
  if (upper.operator !== 'slice' || lower.operator !== 'slice' || upper.a !== lower.a) return undefined;
  const areAdjacent = lower.width === width && lower.low + width === upper.low;
  return areAdjacent ? terms.slice(lower.a, lower.low, width + upper.width) : undefined;
}

export function simplifySigned(x: Term, width: number): Term | undefined {
  if (width === 0 || x.fits(width - 1)) return x;
  if (x.operator !== 'slice' || x.low !== 0 || x.width !== width || x.a.isAssumed) return undefined;
  const { min, max } = x.a.range;
  return min >= -twoTo(width - 1) && max < twoTo(width - 1) ? x.a : undefined;
}
