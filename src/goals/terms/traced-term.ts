import { ones, type Register } from '../../runtime/index.js';
import {
  BaseTerm,
  between,
  cancelled,
  compute,
  type Operator,
  type PureOperator,
  type Range,
  type TermBuilder,
  twoTo,
  unsigned,
} from '../../symbolic/index.js';

/** What a term depends on and has been through. A term has the taint of its operands. */
export const Taint = {
  /** Operands: registers, loaded memory and the arguments of a function that is searched by itself. */
  data: 1,
  flags: 2,
  predicate: 4,
  control: 8,
  arithmetic: 16,
  /** Low bits were dropped on the way, so a run of inputs gives each value. */
  lossy: 32,
  /** It comes from an operation that was not recorded, and so cannot be evaluated again. */
  opaque: 64,
} as const;

/** Something that a case sets: the opcode, a register, the result of a load, or an argument. */
export class InputSource {
  /** The pieces of it that were computed with, by `low` and `width`. */
  readonly inputs = new Map<number, TracedTerm>();
  /** The value under the assignment being tried, and the bits of it that may no longer change. */
  value: bigint;
  locked: bigint;

  /** `order` is its place among the sources of its run. `fixed` marks the bits that no case may change. */
  constructor(
    readonly name: string,
    readonly order: number,
    readonly taint: number,
    readonly width: number,
    readonly traced: bigint,
    public fixed: bigint,
    readonly register?: Register,
  ) {
    this.value = traced;
    this.locked = fixed;
  }

  get isOpcode(): boolean {
    return this.taint === 0;
  }
}

/** A term of one run, which knows the value that it had there. Such terms are not shared, as each has a history. */
export class TracedTerm extends BaseTerm {
  taint = 0;
  source: InputSource | undefined = undefined;
  /** Its value in the run that made it. */
  traced = 0n;
  /** Its value under an assignment, if `epoch` is that assignment's. */
  current = 0n;
  epoch = -1;
  /** Set once the run has acted on its value, after which it is as good as a constant. */
  isSettled = false;

  declaredRange(): Range {
    const { source, low, width, traced } = this;
    if (!source) return width > 0 ? unsigned(width) : between(-twoTo(4096), twoTo(4096));
    const fixed = BigInt.asUintN(width, source.fixed >> BigInt(low));
    return fixed === 0n ? unsigned(width) : between(traced & fixed, traced | (ones(width) ^ fixed));
  }
}

function leaf(operator: Operator, value: bigint, width: number, low: number): TracedTerm {
  const term = new TracedTerm(operator, undefined, undefined, width, low);
  term.traced = value;
  return term;
}

export function constant(value: bigint): TracedTerm {
  const term = leaf('constant', value, 0, 0);
  term.value = value;
  return term;
}

export const ZERO = constant(0n);
const ONE = constant(1n);

export function opaque(value: bigint, width: number): TracedTerm {
  const term = leaf('opaque', value, width, 0);
  term.taint = Taint.data | Taint.opaque;
  return term;
}

/** An input that is not listed among those that the run used. */
export function looseInput(source: InputSource, low: number, width: number): TracedTerm {
  const term = leaf('input', BigInt.asUintN(width, source.traced >> BigInt(low)), width, low);
  term.source = source;
  term.taint = source.taint;
  if (source.isOpcode) term.opcodeMask = (-1 >>> (32 - width)) << low;
  const last = Math.min((low + width - 1) >> 3, (low >> 3) + 31);
  for (let byte = low >> 3; byte <= last; byte++) term.inputHash |= 1 << ((source.order * 13 + byte) & 31);
  return term;
}

export function inputOf(source: InputSource, low: number, width: number): TracedTerm {
  const key = low * 4096 + width;
  if (!source.inputs.has(key)) source.inputs.set(key, looseInput(source, low, width));
  return source.inputs.get(key)!;
}

const ADDED_TAINT: Partial<Record<Operator, number>> = {
  add: Taint.arithmetic,
  subtract: Taint.arithmetic,
  multiply: Taint.arithmetic,
  shiftLeft: Taint.arithmetic,
  bitLength: Taint.lossy,
  divide: Taint.arithmetic | Taint.lossy,
  shiftRight: Taint.arithmetic | Taint.lossy,
};

export function operation(operator: PureOperator, a: TracedTerm, b: TracedTerm = ZERO, width = 0, low = 0): TracedTerm {
  const term = new TracedTerm(operator, a, b, width, low);
  term.taint = a.taint | b.taint | (ADDED_TAINT[operator] ?? 0);
  term.opcodeMask = a.opcodeMask | b.opcodeMask;
  term.inputHash = a.inputHash | b.inputHash;
  term.traced = compute(term, a.traced, b.traced);
  return term;
}

/** The path is taken to fix the sign of a shift's count. */
const TRACED_TERMS: TermBuilder<TracedTerm> = { constant, operation, isNatural: ({ traced }) => traced >= 0n };

/** a - b, less what cancels, which would mislead inversion as it would ranges. */
export const difference = (a: TracedTerm, b: TracedTerm): TracedTerm =>
  cancelled(TRACED_TERMS, a, b) ?? operation('subtract', a, b);

export const negation = (truth: TracedTerm): TracedTerm => operation('subtract', ONE, truth, 1);

export function complement(term: TracedTerm, width: number): TracedTerm {
  const result = operation('subtract', constant(ones(width)), term, width);
  result.taint = term.taint;
  return result;
}

const WIDEST_LANE = 64;
const BITWISE: readonly Operator[] = ['and', 'or', 'xor'];

export function sliceOf(term: TracedTerm, low: number, width: number): TracedTerm {
  if (low === 0 && term.width > 0 && term.width <= width) return term;
  const isInside = low + width <= term.width;
  if (isInside && term.source) return inputOf(term.source, term.low + low, width);
  if (isInside && term.operator === 'slice') return sliceOf(term.a, term.low + low, width);
  if (term.operator === 'constant') return constant(BigInt.asUintN(width, term.traced >> BigInt(low)));
  // A lane of two vectors that were combined bit by bit depends on that lane of each alone.
  if (
    isInside &&
    term.width > WIDEST_LANE &&
    term.a?.a === undefined &&
    term.b?.a === undefined &&
    BITWISE.includes(term.operator)
  )
    return operation(term.operator as PureOperator, sliceOf(term.a, low, width), sliceOf(term.b, low, width), width);
  return operation('slice', term, ZERO, width, low);
}

/** The inputs that the terms are computed from. */
export function inputsUnder(terms: readonly TracedTerm[]): TracedTerm[] {
  const seen = new Set(terms);
  for (const term of seen) if (term.a) seen.add(term.a).add(term.b);
  return [...seen].filter(({ source }) => source);
}

export const maskOf = ({ low, width }: TracedTerm): bigint => ones(width) << BigInt(low);
