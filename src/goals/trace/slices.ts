import type { Span } from '../../../grammar/index.js';
import type { ExprOf, Range, TargetOf } from '../../check/index.js';
import type { Evaluator, Frame, Storer } from '../../interp/index.js';
import {
  add,
  Bits,
  checkedWidth,
  Fault,
  type Int,
  multiply,
  shiftLeft,
  sliceOfInteger,
  subtract,
  type Value,
  widthMismatch,
} from '../../runtime/index.js';
import { operation, Taint } from '../terms/index.js';
import { concatenate, isTraced, isTracedScalar, piecesOf, plainValue, replace, termOfPiece } from './traced-values.js';
import type { Tracer } from './tracer.js';

const COMPUTED = Taint.data | Taint.arithmetic;

interface SliceBounds {
  /** Times `scale`, the first bit. It may be traced. */
  readonly index: Value;
  readonly scale: number;
  readonly width: number;
}

function boundsEvaluator(tracer: Tracer, range: Range, span: Span): (frame: Frame) => SliceBounds {
  if (range.kind === 'bounds') {
    const [high, low] = [tracer.carried(range.high), tracer.carried(range.low)];
    return (frame) => {
      const [last, first] = [high(frame), low(frame)];
      const top = tracer.pinned(last, span, isTraced(first) ? 'position' : 'size');
      const index = tracer.pinned(first, span, 'position');
      return { index, scale: 1, width: checkedWidth(add(subtract(top as Int, index as Int), 1)) };
    };
  }
  const [index, size] = [
    tracer.carried(range.kind === 'length' ? range.low : range.index),
    tracer.expression<Int>(range.width),
  ];
  return (frame) => {
    const width = checkedWidth(size(frame));
    return { index: index(frame), scale: range.kind === 'length' ? 1 : width, width };
  };
}

/** A position that depends on the data, as in a table look-up, has the table's ends for goals. */
function lowOf(tracer: Tracer, { index, scale, width }: SliceBounds, whole: Bits, span: Span): Int {
  if (isTracedScalar(index) && index().taint & Taint.data && !index().isSettled && scale > 0)
    tracer.note(isTraced(whole) ? 'index' : 'table', span, [index()], {
      lastIndex: Math.floor((whole.width - width) / scale),
    });
  return multiply(tracer.pinned(index, span, 'position') as Int, scale);
}

function take(tracer: Tracer, whole: Value, place: SliceBounds, span: Span): Bits {
  const { index, scale, width } = place;
  if (whole instanceof Bits) {
    const [piece, another] = index === 0 && width > 1 ? piecesOf(whole) : [];
    const isComputed = piece && !another && piece.width > width && (piece.origin.taint & COMPUTED) === COMPUTED;
    if (isComputed) tracer.note('narrowing', span, [termOfPiece(piece)], { width });
    return whole.slice(lowOf(tracer, place, whole, span), width);
  }
  const low = multiply(plainValue(index, false) as Int, scale);
  const plain = sliceOfInteger(plainValue(whole, false) as Int, low, width);
  if (!isTracedScalar(whole) && !isTracedScalar(index)) return plain;
  const [value, count] = [tracer.liveTerm(whole), tracer.liveTerm(index)];
  if (count.operator === 'constant' || scale !== 1) {
    tracer.pinned(index, span, 'position');
    return value.operator === 'constant' ? plain : tracer.narrowed(plain, value, Number(low), span);
  }
  if (count.taint & Taint.data) tracer.note('shift', span, [count, value]);
  return tracer.narrowed(plain, operation('shiftRight', value, count), 0, span);
}

export function sliceEvaluator(tracer: Tracer, { base, ranges, span }: ExprOf<'slice'>): Evaluator {
  const whole = tracer.carried(base);
  const places = ranges.map((range) => boundsEvaluator(tracer, range, span));
  return (frame) => {
    const value = whole(frame);
    let result = take(tracer, value, places[0]!(frame), span);
    for (let i = 1; i < places.length; i++) result = concatenate(result, take(tracer, value, places[i]!(frame), span));
    return result;
  };
}

export function sliceStorer(tracer: Tracer, { base, current, ranges, span }: TargetOf<'slice'>): Storer {
  const [read, store] = [tracer.expression(current), tracer.target(base)];
  const places = ranges.map((range) => boundsEvaluator(tracer, range, span));
  const put = (whole: Value, place: SliceBounds, part: Bits): Value => {
    if (whole instanceof Bits) return replace(whole, lowOf(tracer, place, whole, span), part);
    const low = multiply(tracer.pinned(place.index, span, 'position') as Int, place.scale);
    const change = subtract(
      (tracer.pinned(part, span, 'position') as Bits).unsigned(),
      sliceOfInteger(whole as Int, low, part.width).unsigned(),
    );
    return add(whole as Int, shiftLeft(change, low));
  };
  return (frame, value) => {
    const bits = value as Bits;
    const parts = places.map((place) => place(frame));
    let remaining = parts.reduce((total, { width }) => total + width, 0);
    if (remaining !== bits.width) throw new Fault(widthMismatch(remaining, bits.width));
    let whole = read(frame);
    for (const place of parts) {
      remaining -= place.width;
      whole = put(whole, place, bits.slice(remaining, place.width));
    }
    store(frame, whole);
  };
}
