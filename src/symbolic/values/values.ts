import { Aggregate, Bits, Fault, Real, toInt, type Value } from '../../runtime/index.js';
import type { Term, Terms } from '../terms/index.js';
import { Inexpressible } from './inexpressible.js';
import { constantBits, constantVector, selectVector, type Vector } from './vectors.js';

/** A `name` is a string or a member of an enumeration, by its number among the symbols of its `Terms`. */
export interface Scalar {
  readonly kind: 'integer' | 'boolean' | 'name';
  readonly term: Term;
}

/** A record, an array or a tuple. `low` is an array's first index. */
export interface Composite {
  readonly kind: 'composite';
  readonly items: readonly Stored[];
  readonly low: number;
}

/** The one kind of real number that may vary: an integer, or the quotient of two. The denominator is not zero. */
export interface Ratio {
  readonly kind: 'ratio';
  readonly numerator: Term;
  readonly denominator: Term | undefined;
}

/** A value in terms of the inputs. Its shape is fixed. */
export type Symbolic = Scalar | Vector | Composite | Ratio | { readonly kind: 'real'; readonly value: Real };

/** What a variable, field or element holds; undefined until it is assigned. */
export type Stored =
  | Symbolic
  | undefined
  /** Assigned on some paths only. */
  | { readonly kind: 'partial'; readonly assigned: Term; readonly value: Symbolic }
  /** Of two shapes, between which `condition` decides. */
  | { readonly kind: 'conflict'; readonly condition: Term }
  /** Whatever another pass of a rolled loop left in it. It can be assigned, but not read. */
  | { readonly kind: 'stale' };

export const integer = (term: Term): Scalar => ({ kind: 'integer', term });
export const truth = (term: Term): Scalar => ({ kind: 'boolean', term });

export function composite(items: readonly Stored[], low = 0): Composite {
  return { kind: 'composite', items, low };
}

export function lift(terms: Terms, value: Value): Symbolic {
  if (typeof value === 'number' || typeof value === 'bigint') return integer(terms.constant(value));
  if (typeof value === 'boolean') return truth(value ? terms.one : terms.zero);
  if (typeof value === 'string') return { kind: 'name', term: terms.constant(terms.numberOf(value)) };
  if (value instanceof Bits) {
    if (value.gaps) throw new Inexpressible('a constant has bits that were never assigned');
    return constantVector(terms, value.width, value.value);
  }
  if (value instanceof Real) return { kind: 'real', value };
  const liftItem = (item: Value | undefined): Stored => (item === undefined ? undefined : lift(terms, item));
  return value instanceof Aggregate ? composite(value.items.map(liftItem), value.low) : composite(value.map(liftItem));
}

/** The interpreter's value. Undefined for a composite, and for what depends on the inputs. */
export function constantOf(terms: Terms, value: Symbolic): Value | undefined {
  if (value.kind === 'bits') return constantBits(value);
  if (value.kind === 'real') return value.value;
  if (value.kind === 'composite' || value.kind === 'ratio' || value.term.value === undefined) return undefined;
  const known = value.term.value;
  if (value.kind === 'integer') return toInt(known);
  return value.kind === 'boolean' ? known === 1n : (terms.symbolOf(Number(known)) as string);
}

/** `a` where `condition` holds, and `b` elsewhere. */
export function select(terms: Terms, condition: Term, a: Stored, b: Stored): Stored {
  if (a === b || condition === terms.one) return a;
  if (condition === terms.zero) return b;
  if (a?.kind === 'conflict' || a?.kind === 'stale') return a;
  if (b?.kind === 'conflict' || b?.kind === 'stale') return b;
  if (a && b && a.kind !== 'partial' && b.kind !== 'partial') return selectAssigned(terms, condition, a, b);
  const [first, second] = [a, b].map((side) => (side?.kind === 'partial' ? side.value : side));
  const value = first && second ? selectAssigned(terms, condition, first, second) : (first ?? second)!;
  if (value.kind === 'conflict') return value;
  const [x, y] = [a, b].map((side) => (side?.kind === 'partial' ? side.assigned : terms.constant(side !== undefined)));
  return { kind: 'partial', assigned: terms.select(condition, x!, y!), value };
}

function selectAssigned(
  terms: Terms,
  condition: Term,
  a: Symbolic,
  b: Symbolic,
): Symbolic | (Stored & { kind: 'conflict' }) {
  if ('term' in a && 'term' in b) return { kind: a.kind, term: terms.select(condition, a.term, b.term) };
  if (a.kind === 'bits' && b.kind === 'bits' && a.width === b.width) return selectVector(terms, condition, a, b);
  if (a.kind === 'composite' && b.kind === 'composite' && a.items.length === b.items.length && a.low === b.low) {
    const items = a.items.map((item, index) => select(terms, condition, item, b.items[index]));
    return composite(items, a.low);
  }
  return { kind: 'conflict', condition };
}

/** A variable keeps the widths that it was declared with. */
export function requireSameShape(before: Stored, after: Stored): void {
  const [old, value] = [before, after].map((side) => (side?.kind === 'partial' ? side.value : side));
  if (!old || !value || old.kind === 'stale' || value.kind === 'stale') return;
  if (old.kind === 'bits' && value.kind === 'bits') {
    if (old.width !== value.width) throw new Fault('the value has another width than the one that it replaces');
  } else if (old.kind === 'composite' && value.kind === 'composite') {
    if (old.items.length !== value.items.length || old.low !== value.low)
      throw new Fault('the arrays differ in bounds');
    for (const [index, item] of old.items.entries()) requireSameShape(item, value.items[index]);
  } else if (old.kind !== value.kind || old.kind === 'conflict') {
    throw new Inexpressible('the value may have another shape than the one that it replaces');
  }
}
