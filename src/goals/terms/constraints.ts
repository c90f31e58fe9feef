import { bitLength } from '../../runtime/index.js';
import type { TracedTerm } from './traced-term.js';

/** That a term lie from `min` to `max`; with a `period`, that it do so after adding some multiple of 2^period. */
export interface Constraint {
  readonly term: TracedTerm;
  readonly min: bigint;
  readonly max: bigint;
  /** 0 for none. */
  readonly period: number;
}

/** A condition that a run depended on: it took its path because `term` had its traced value. */
export interface Decision {
  readonly term: TracedTerm;
  /** Tells apart the places in the pseudocode, and the calls that lead to them. */
  readonly site: number;
}

export function constraint(term: TracedTerm, min: bigint, max = min, period = 0): Constraint {
  return { term, min, max, period };
}

export function allows({ min, max, period }: Constraint, value: bigint): boolean {
  return period === 0 ? min <= value && value <= max : BigInt.asUintN(period, value - min) <= max - min;
}

/** How far the traced value is from what is wanted, in bits. The low bits of any value are near. */
export function distanceTo(constraint: Constraint): number {
  const { term, min, max, period } = constraint;
  if (allows(constraint, term.traced)) return 0;
  if (term.operator === 'less' || term.operator === 'equal') return 1 + bitLength(term.a.traced - term.b.traced);
  if (term.width === 1 && term.operator === 'subtract')
    return distanceTo({ ...constraint, term: term.b, min: 1n - min, max: 1n - max });
  return period > 0 ? 1 : bitLength(term.traced - (term.traced < min ? min : max));
}
