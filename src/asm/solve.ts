import { type BitPattern, combine, countBits } from '../spec/index.js';
import type { Formula } from './formula.js';

const MOST_SEARCHED_BITS = 13;

/** `known` with the `free` bits set in every way, in rising order. Nothing if they are too many to search. */
export function completions(known: BitPattern, free: number): BitPattern[] {
  if (countBits(free) > MOST_SEARCHED_BITS) return [];
  const all: BitPattern[] = [];
  let value = 0;
  do {
    all.push(combine(known, { mask: free, value }));
    value = (value - free) & free;
  } while (value !== 0);
  return all;
}

/** What each free bit of a linear formula adds, largest first, and the opcode for which the formula is least. */
function weigh({ value, mask }: Formula, known: BitPattern): { least: number; weights: [number, bigint][] } {
  const base = value(known.value) ?? 0n;
  const weights: [bit: number, weight: bigint][] = [];
  let least = known.value;
  for (let rest = mask & ~known.mask; rest !== 0; rest &= rest - 1) {
    const bit = rest & -rest;
    const weight = (value(known.value | bit) ?? 0n) - base;
    if (weight < 0n) least |= bit;
    weights.push([bit, weight < 0n ? -weight : weight]);
  }
  return { least, weights: weights.sort((a, b) => Number(b[1] - a[1])) };
}

type Inverse = Map<bigint | undefined, BitPattern[]>;

const inverses = new WeakMap<Formula, Map<string, Inverse>>();

/** The settings of the bits that `formula` reads, by the value that they give. A file asks for many values. */
function inverseOf(formula: Formula, known: BitPattern): Inverse {
  const given = { mask: known.mask & formula.mask, value: known.value & formula.mask };
  const key = `${given.mask} ${given.value}`;
  const byGiven = inverses.get(formula) ?? inverses.set(formula, new Map()).get(formula)!;
  if (byGiven.has(key)) return byGiven.get(key)!;
  const inverse: Inverse = new Map();
  for (const bits of completions(given, formula.mask & ~known.mask)) {
    const value = formula.value(bits.value);
    (inverse.get(value) ?? inverse.set(value, []).get(value)!).push(bits);
  }
  byGiven.set(key, inverse);
  return inverse;
}

/** The ways to fill in the bits that `formula` reads, beyond those `known`, so that it gives `target`. */
export function solve(formula: Formula, known: BitPattern, target: bigint): BitPattern[] {
  const free = formula.mask & ~known.mask;
  const givesTarget = ({ value }: BitPattern): boolean => formula.value(value) === target;
  if (!formula.isLinear) return (inverseOf(formula, known).get(target) ?? []).map((bits) => combine(known, bits));
  const { least, weights } = weigh(formula, known);
  let [opcode, missing] = [least, target - (formula.value(least) ?? 0n)];
  for (const [bit, weight] of weights) {
    if (weight === 0n || weight > missing) continue;
    opcode ^= bit;
    missing -= weight;
  }
  return [combine(known, { mask: free, value: opcode })].filter(givesTarget);
}

export interface Range {
  readonly low: bigint;
  readonly high: bigint;
  readonly step: bigint;
}

/** The values that `formula` can still take, where they are evenly spaced. */
export function rangeOf(formula: Formula, known: BitPattern): Range | undefined {
  if (!formula.isLinear && (formula.mask & ~known.mask) !== 0) return undefined;
  const { least, weights } = weigh(formula, known);
  const low = formula.value(least);
  if (low === undefined) return undefined;
  return { low, high: weights.reduce((total, [, weight]) => total + weight, low), step: weights.at(-1)?.[1] ?? 1n };
}
