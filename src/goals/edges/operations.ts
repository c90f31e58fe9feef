import { bitLength, ones } from '../../runtime/index.js';
import { rangeOf, twoTo } from '../../symbolic/index.js';
import {
  type Constraint,
  constraint,
  difference,
  inputsUnder,
  operation,
  Taint,
  type TracedTerm,
} from '../terms/index.js';
import type { TraceEvent } from '../trace/index.js';
import type { Goal } from './goal.js';
import { SHIFTED_VALUES } from './values.js';

// The goals of tests, comparisons, arithmetic and memory accesses.

const branch = (what: string, constraints: Goal['constraints']): Goal => ({ what, tier: 'branch', constraints });
export const edge = (what: string, constraints: Goal['constraints']): Goal => ({ what, tier: 'edge', constraints });

export const TEST_GOALS: readonly Goal[] = [
  branch('true', ({ terms }) => [constraint(terms[0]!, 1n)]),
  branch('false', ({ terms }) => [constraint(terms[0]!, 0n)]),
];

export function decidingGoals(decisive: bigint): Goal[] {
  return [
    branch('decided by its left side alone', ({ terms }) => [
      constraint(terms[0]!, decisive),
      constraint(terms[1]!, 1n - decisive),
    ]),
  ];
}

const GAPS: readonly (readonly [string, bigint])[] = [
  ['sides equal', 0n],
  ['left side one below', -1n],
  ['left side one above', 1n],
];

/** Where a run of inputs meets the goal, those at its two ends are where a fault in what came before shows. */
function biased(goal: Goal, { taint }: TracedTerm): Goal[] {
  if (!(taint & Taint.lossy)) return [goal];
  return (['lowest', 'highest'] as const).map((bias) => ({
    ...goal,
    what: `${goal.what}, by the ${bias} input`,
    bias,
  }));
}

/** Where a carry goes into a value, each edge is met with it and without it. */
export function withEachFlag(goals: readonly Goal[], event: TraceEvent): readonly Goal[] {
  const flagIn = ({ terms }: TraceEvent): TracedTerm | undefined =>
    inputsUnder(terms).find(({ taint }) => taint === Taint.flags);
  if (!(event.terms[0]!.taint & Taint.flags)) return goals;
  return goals.flatMap((goal) =>
    [0n, 1n].map(
      (state): Goal => ({
        ...goal,
        what: `${goal.what}, the flag ${state ? 'set' : 'clear'}`,
        constraints(each) {
          const [flag, constraints] = [flagIn(each), goal.constraints(each)];
          return flag && constraints && [constraint(flag, state), ...constraints];
        },
      }),
    ),
  );
}

export function comparisonGoals({ kind, terms: [truth, a, b], details }: TraceEvent): Goal[] {
  const gaps = GAPS.slice(kind === 'equality' ? 1 : 0).flatMap(([what, gap]) =>
    biased(
      {
        ...edge(what, ({ terms }) => [constraint(difference(terms[1]!, terms[2]!), gap)]),
        isCore: gap === 0n || (kind === 'comparison' && (truth!.taint & Taint.arithmetic) !== 0),
      },
      truth!,
    ),
  );
  if (kind === 'comparison') return [...TEST_GOALS, ...gaps];
  // A comparison of too few bits takes these for equal.
  const size = details.width || Math.max(a!.width, b!.width);
  const places = size >= 16 && truth!.taint & Taint.data ? [size - 1, size >> 1] : [];
  const apart = places.map((bit) =>
    edge(`sides differ only in bit ${bit}`, ({ terms }) => [
      constraint(operation('xor', terms[1]!, terms[2]!, size), twoTo(bit)),
    ]),
  );
  return [...TEST_GOALS, ...gaps, ...apart];
}

const SHORTEST_CANCELLED = 11;

export const SUM_GOALS: readonly Goal[] = [
  edge('comes to zero', ({ terms }) => [constraint(terms[0]!, 0n)]),
  edge('cancels all but its last bits', ({ terms: [sum] }) => {
    const { operator, a, b } = sum!;
    const length = bitLength(a.traced);
    const isOpposed = (a.traced < 0n !== b.traced < 0n) === (operator === 'add');
    const mayCancel = isOpposed && length >= SHORTEST_CANCELLED && Math.abs(length - bitLength(b.traced)) <= 2;
    return mayCancel ? [constraint(sum!, 1n, twoTo((3 * length) >> 2) >> 4n)] : undefined;
  }),
];

export function narrowingGoals({ terms: [value], details }: TraceEvent): Goal[] {
  const width = details.width!;
  const { min, max } = rangeOf(value!);
  const [half, whole] = [twoTo(width - 1), twoTo(width)];
  if ((min >= 0n && max < whole) || (min >= -half && max < half)) return [];
  const limits: [string, bigint][] = [
    ['signed maximum', half - 1n],
    ['unsigned maximum', whole - 1n],
    // A sum of two unsigned vectors that is the signed minimum if they are taken as signed.
    min < 0n ? ['signed minimum', -half] : ['signed minimum with a carry', whole + half],
    ...(min < 0n ? [['unsigned minimum', 0n] as [string, bigint]] : []),
  ];
  return limits
    .flatMap(([name, limit]) => [
      edge(`at the ${name}`, ({ terms }) => [constraint(terms[0]!, limit)]),
      edge(`just past the ${name}`, ({ terms }) => [constraint(terms[0]!, limit + (name.includes('max') ? 1n : -1n))]),
    ])
    .flatMap((goal) => biased({ ...goal, isCore: goal.what.includes(' signed') }, value!));
}

/** An event's terms are the count and what is shifted. Each count is paired with edges of the widest operand in that. */
export function shiftGoals(event: TraceEvent): Goal[] {
  const subjectOf = ({ terms: [count, value] }: TraceEvent): TracedTerm | undefined => {
    const counted = inputsUnder([count!]);
    const operands = inputsUnder([value!]).filter((input) => input.taint === Taint.data && !counted.includes(input));
    return operands.sort((a, b) => b.width - a.width)[0];
  };
  const width = subjectOf(event)?.width ?? 0;
  const counts = width > 2 ? [0, 1, width - 1, width, width + 1] : [0, 1];
  return counts.flatMap((count) => [
    edge(`a count of ${count}`, ({ terms }) => [constraint(terms[0]!, BigInt(count))]),
    ...(width > 2 ? SHIFTED_VALUES : []).map(({ name, constraints }) =>
      edge(`a count of ${count} on ${name}`, (each) => {
        const subject = subjectOf(each);
        return subject && [constraint(each.terms[0]!, BigInt(count)), ...constraints(subject, 0)];
      }),
    ),
  ]);
}

const remainder = ([a, b]: readonly TracedTerm[]): TracedTerm => operation('modulo', a!, b!);

export const DIVISION_GOALS: readonly Goal[] = [
  ...GAPS.map(([what, gap]) => edge(what, ({ terms }) => [constraint(difference(terms[0]!, terms[1]!), gap)])),
  ...[0n, -1n].map((gap) =>
    edge(gap === 0n ? 'no remainder' : 'the greatest remainder', ({ terms }) => [
      constraint(operation('divide', terms[0]!, terms[1]!), 2n, rangeOf(terms[0]!).max),
      constraint(gap === 0n ? remainder(terms) : difference(remainder(terms), terms[1]!), gap),
    ]),
  ),
];

export function countGoals({ terms: [count] }: TraceEvent): Goal[] {
  const { max } = rangeOf(count!);
  const values = new Set([0n, 1n, max / 2n, max / 2n + 1n, max - 1n, max]);
  return [...values].map((value) => edge(`a count of ${value}`, ({ terms }) => [constraint(terms[0]!, value)]));
}

const LONGEST_TABLE = 256;

/** Each entry of a table of constants could be wrong by itself. */
export function indexGoals({ kind, details }: TraceEvent): Goal[] {
  const last = details.lastIndex!;
  const indexes = kind === 'table' && last < LONGEST_TABLE ? Array.from({ length: last + 1 }, (_, index) => index) : [];
  if (indexes.length > 0)
    return indexes.map((index) => edge(`element ${index}`, ({ terms }) => [constraint(terms[0]!, BigInt(index))]));
  return [
    edge('the first element', ({ terms }) => [constraint(terms[0]!, 0n)]),
    edge('the last element', ({ terms, details: each }) => [constraint(terms[0]!, BigInt(each.lastIndex!))]),
  ];
}

/** An event's terms are the addresses of two accesses. */
export const OVERLAP_GOALS: readonly Goal[] = [
  edge('the address of the access before', ({ terms }) => [constraint(difference(terms[1]!, terms[0]!), 0n)]),
  edge('overlaps the access before', ({ terms, details: { accessSize = 0 } }) =>
    accessSize > 1 ? [constraint(difference(terms[1]!, terms[0]!), BigInt(1 - accessSize), -1n)] : undefined,
  ),
];

const PAGE_BITS = 12;

/** An event has a second term, the unit, if its alignment was checked. */
function crossing(bits: number, from: (size: number) => number, to: (size: number) => number): Goal['constraints'] {
  return ({ terms: [address], details: { accessSize = 0 } }): Constraint[] | undefined => {
    const [low, high] = [from(accessSize), to(accessSize)].map(BigInt) as [bigint, bigint];
    if (accessSize === 1 || accessSize > 2 ** bits) return undefined;
    const inside = bits < PAGE_BITS ? [constraint(address!, twoTo(bits), ones(PAGE_BITS) - 64n, PAGE_BITS)] : [];
    return [...inside, constraint(address!, low, high, bits)];
  };
}

export const CROSSING_GOALS: readonly Goal[] = [
  edge(
    'crosses 16 bytes',
    crossing(
      4,
      (size) => 1 - size,
      () => -1,
    ),
  ),
  edge(
    'has one byte in the next page',
    crossing(
      PAGE_BITS,
      (size) => 1 - size,
      (size) => 1 - size,
    ),
  ),
  edge(
    'has one byte in its first page',
    crossing(
      PAGE_BITS,
      () => -1,
      () => -1,
    ),
  ),
  edge(
    'has a half in each of two pages',
    crossing(
      PAGE_BITS,
      (size) => -(size >> 1),
      (size) => -(size >> 1),
    ),
  ),
];

export const ALIGNED_GOALS: readonly Goal[] = [
  edge('ends a page', ({ terms, details: { accessSize = 0 } }) => [
    constraint(terms[0]!, BigInt(-accessSize), BigInt(-accessSize), PAGE_BITS),
  ]),
  edge('starts a page', ({ terms }) => [constraint(terms[0]!, 0n, 0n, PAGE_BITS)]),
];
