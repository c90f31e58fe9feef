import { ones } from '../../runtime/index.js';
import { twoTo } from '../../symbolic/index.js';
import { type Constraint, constraint, looseInput, operation, type TracedTerm } from '../terms/index.js';
import type { TraceEvent } from '../trace/index.js';
import type { Goal } from './goal.js';

// The edges of inputs, alone and in combination. An event's terms are inputs that meet in one computation.

/** `fraction` is the number of fraction bits of a floating-point input. */
export interface Value {
  readonly name: string;
  constraints(input: TracedTerm, fraction: number): Constraint[];
}

type Bounds = bigint | readonly [low: bigint, high: bigint];

const within = (term: TracedTerm, bounds: Bounds): Constraint =>
  typeof bounds === 'bigint' ? constraint(term, bounds) : constraint(term, ...bounds);

/** `bounds` is given the value of the top bit. */
function integer(name: string, bounds: (top: bigint, width: number) => Bounds): Value {
  return { name, constraints: (input) => [within(input, bounds(twoTo(input.width - 1), input.width))] };
}

const MINIMUM = integer('minimum', (top) => top);
const MAXIMUM = integer('maximum', (top) => top - 1n);
const MINUS_ONE = integer('-1', (top) => 2n * top - 1n);
const ZERO = integer('0', () => 0n);
const POSITIVE = integer('positive', (top) => (top > 8n ? [3n, top - 3n] : [1n, top - 1n]));
/** The most telling first, as larger groups have room for fewer. */
const INTEGERS = [
  MINIMUM,
  MINUS_ONE,
  MAXIMUM,
  ZERO,
  integer('1', () => 1n),
  POSITIVE,
  integer('negative', (top) => (top > 8n ? [top + 3n, 2n * top - 3n] : [top, 2n * top - 1n])),
];
const SIGNED_INTEGERS = INTEGERS.slice(-2);
const CORE = INTEGERS.slice(0, 3);
export const SHIFTED_VALUES = [MINIMUM, MINUS_ONE, MAXIMUM, INTEGERS[4]!];
const NEIGHBOURS: readonly (readonly [Value, Value])[] = [
  [integer('minimum + 1', (top) => top + 1n), MINIMUM],
  [integer('maximum - 1', (top) => top - 2n), MAXIMUM],
  [integer('-2', (top) => 2n * top - 2n), MINUS_ONE],
];
const LESSER_INTEGERS = [
  ...NEIGHBOURS.map(([value]) => value),
  integer('the lower half all ones', (_, width) => ones(width >> 1)),
  integer('the lowest bit of the upper half', (_, width) => twoTo(width >> 1)),
  integer('the top bit of the lower half', (_, width) => twoTo((width >> 1) - 1)),
  integer('the minimum of half the width', (top, width) => 2n * top - twoTo((width >> 1) - 1)),
];
const FLAGS = [integer('clear', () => 0n), integer('set', () => 1n)];

/** `top` is the exponent field of infinity, and `unit` one more than the greatest fraction. */
type FieldBounds = (top: bigint, unit: bigint, fraction: number) => readonly [exponent: Bounds, fraction: Bounds];

function float(name: string, sign: bigint | undefined, bounds: FieldBounds): Value {
  return {
    name: sign === undefined ? name : `${sign ? '-' : '+'}${name}`,
    constraints({ source, low, width }, size) {
      const [exponent, fraction] = bounds(ones(width - 1 - size), twoTo(size), size);
      const signs = sign === undefined ? [] : [constraint(looseInput(source!, low + width - 1, 1), sign)];
      return [
        within(looseInput(source!, low + size, width - 1 - size), exponent),
        within(looseInput(source!, low, size), fraction),
        ...signs,
      ];
    },
  };
}

const signed = (name: string, bounds: FieldBounds): [Value, Value] => [
  float(name, 0n, bounds),
  float(name, 1n, bounds),
];
const ordinary: FieldBounds = (top, unit) => [
  [top / 2n - 3n, top / 2n + 3n],
  [1n, unit - 1n],
];

const ORDINARY = float('normal', undefined, ordinary);
const [PLUS_ZERO, MINUS_ZERO] = signed('0', () => [0n, 0n]);
const [PLUS_INFINITY, MINUS_INFINITY] = signed('infinity', (top) => [top, 0n]);
const NORMALS = signed('normal', ordinary);
const FLOATS = [
  PLUS_ZERO,
  PLUS_INFINITY,
  float('quiet NaN', undefined, (top, unit) => [top, [unit / 2n, unit - 1n]]),
  MINUS_INFINITY,
  float('signalling NaN', undefined, (top, unit) => [top, [1n, unit / 2n - 1n]]),
  MINUS_ZERO,
  ...NORMALS,
  ...signed('subnormal', (_, unit) => [0n, [1n, unit - 1n]]),
];
const LESSER_FLOATS = [
  ...signed('greatest', (top, unit) => [top - 1n, unit - 1n]),
  ...signed('least normal', () => [1n, 0n]),
  ...signed('greatest subnormal', (_, unit) => [0n, unit - 1n]),
  ...signed('least subnormal', () => [0n, 1n]),
  ...signed('1', (top) => [top / 2n, 0n]),
  ...signed('NaN of all ones', (top, unit) => [top, unit - 1n]),
  ...signed('least NaN', (top) => [top, 1n]),
];

/** Multiplying or dividing by these is exact, unless the result leaves the normal range. */
const SCALES = [
  float('1/2', undefined, (top) => [top / 2n - 1n, 0n]),
  float('2', undefined, (top) => [top / 2n + 1n, 0n]),
];

/** For a function of one number: ties, a square, and beside the powers of two at which integers and fractions run out. */
function powersOfTwo({ width }: TracedTerm, size: number): Value[] {
  const bias = 2 ** (width - size - 2) - 1;
  const exponents = new Set([-1, 0, 1, 2, size - 1, size, size + 1, 15, 16, 31, 32, 63, 64]);
  const halves = [
    ...signed('1.5', (top, unit) => [top / 2n, unit / 2n]),
    ...signed('2.5', (top, unit) => [top / 2n + 1n, unit / 4n]),
  ];
  const square = float('2.25', 0n, (top, unit) => [top / 2n + 1n, unit / 8n]);
  const beside = [...exponents]
    .filter((exponent) => exponent <= bias)
    .flatMap((exponent) => [
      ...signed(`2^${exponent}`, () => [BigInt(bias + exponent), 0n]),
      ...signed(`just under 2^${exponent}`, (_, unit) => [BigInt(bias + exponent - 1), unit - 1n]),
      ...signed(`just over 2^${exponent}`, () => [BigInt(bias + exponent), 1n]),
    ]);
  return [...halves, square, ...beside];
}

/** A value for some of an event's terms. */
type Choice = readonly (Value | undefined)[];

function product(lists: readonly (readonly (Value | undefined)[])[]): Choice[] {
  return lists.reduce<Choice[]>(
    (choices, list) => choices.flatMap((choice) => list.map((value) => [...choice, value])),
    [[]],
  );
}

/** By the number of operands, how many of the edges go into each pair, and into each triple. */
const INTEGER_DEPTHS = { pairs: [7, 7, 7, 5, 3], triples: 3 };
const MOVED_DEPTH = 4;
const FLOAT_DEPTHS = { pairs: [10, 10, 10, 10, 6, 5, 3], triples: 7 };

function choicesFor({ terms, details: { formats = [], isMoved } }: TraceEvent, numbers: readonly number[]): Choice[] {
  const depths = formats.some(Boolean) ? FLOAT_DEPTHS : INTEGER_DEPTHS;
  const edges = (index: number): readonly Value[] => (formats[index] ? FLOATS : INTEGERS);
  const over = (indexes: readonly number[], list: (index: number) => readonly Value[]): Choice[] =>
    product(
      terms.map((term, index) =>
        indexes.includes(index) ? list(index) : term.width === 1 && indexes.length > 1 ? FLAGS : [undefined],
      ),
    );
  const pairs = numbers.flatMap((first) => numbers.flatMap((second) => (first < second ? [[first, second]] : [])));
  const depth = depths.pairs[numbers.length] ?? depths.pairs.at(-1)!;
  const choices = pairs.flatMap((pair) => over(pair, (index) => edges(index).slice(0, depth)));
  if (numbers.length === 3) choices.push(...over(numbers, (index) => edges(index).slice(0, depths.triples)));
  for (const index of numbers) {
    const lesser = formats[index] ? LESSER_FLOATS : isMoved ? [] : LESSER_INTEGERS;
    const alone = numbers.length > 1 ? [] : formats[index] ? powersOfTwo(terms[index]!, formats[index]) : [];
    if (numbers.length <= 3)
      choices.push(
        ...over([index], () => [
          ...(numbers.length === 2 ? [] : edges(index).slice(0, isMoved ? MOVED_DEPTH : undefined)),
          ...lesser,
          ...alone,
        ]),
      );
  }
  if (numbers.length === 3 && formats.every(Boolean)) {
    // Two extremes overflow or vanish together, beside each kind of third operand.
    for (const third of numbers) {
      const extremes = LESSER_FLOATS.slice(0, 4).map((value, index) => [value, LESSER_FLOATS[index & 2]!]);
      for (const pair of extremes)
        for (const value of [PLUS_ZERO, MINUS_ZERO, LESSER_FLOATS[1]!]) choices.push(pair.toSpliced(third, 0, value));
    }
  }
  if (numbers.length === 2) {
    const [first] = numbers;
    const floats = LESSER_FLOATS.slice(0, 8).map((value, index) => [value, LESSER_FLOATS[index & 6]!] as const);
    const scaled = LESSER_FLOATS.slice(0, 8).flatMap((value, index) =>
      index % 2 === 0 ? SCALES.map((scale) => [value, scale] as const) : [],
    );
    const near = numbers.every((index) => formats[index])
      ? [...floats, ...scaled]
      : formats.some(Boolean)
        ? []
        : NEIGHBOURS;
    for (const [a, b] of near.flatMap(([a, b]) =>
      a === b
        ? [[a, b]]
        : [
            [a, b],
            [b, a],
          ],
    ))
      choices.push(...over(numbers, (index) => [index === first ? a! : b!]));
  }
  return choices;
}

/** What the first of two ordinary values of one width exceeds the second by, or what they add up to. */
const RELATIONS: readonly (readonly [string, 'add' | 'subtract', (top: bigint) => bigint])[] = [
  ['equal and positive', 'subtract', () => 0n],
  ['equal and negative', 'subtract', () => 0n],
  ['the first one less', 'subtract', () => -1n],
  ['the first one more', 'subtract', () => 1n],
  ['equal but for the top bit', 'subtract', (top) => top],
  ['opposite', 'add', () => 0n],
  ['complementary', 'add', () => -1n],
];

function relationGoals({ terms: all, details: { formats = [] } }: TraceEvent, numbers: readonly number[]): Goal[] {
  const flag = all.findIndex(({ width }) => width === 1);
  const pairs =
    numbers.length > 3
      ? []
      : numbers.flatMap((a) =>
          numbers.flatMap((b) => (a < b && all[a]!.width === all[b]!.width ? [[a, b] as const] : [])),
        );
  return pairs.flatMap(([a, b]) =>
    RELATIONS.slice(0, numbers.length === 2 ? undefined : 2).flatMap(([name, operator, result], place) =>
      (flag < 0 ? [undefined] : FLAGS).map(
        (state, flagIndex): Goal => ({
          what: `operands ${a + 1} and ${b + 1} ${name}${state ? `, the flag ${state.name}` : ''}`,
          tier: 'values',
          isCore: place === 0,
          constraints({ terms }) {
            const [first, second] = [terms[a]!, terms[b]!];
            const target = result(twoTo(first.width - 1));
            const sign = place < 2 ? place : (place + flagIndex) % 2;
            const usual = (formats[a] ? NORMALS : SIGNED_INTEGERS)[sign]!.constraints(first, formats[a] ?? 0);
            const relation = constraint(operation(operator, first, second), target, target, first.width);
            return [...usual, relation, ...(state?.constraints(terms[flag]!, 0) ?? [])];
          },
        }),
      ),
    ),
  );
}

/** Every operand is the same edge of the integers, or one is a special number among ordinary ones. */
function isCore(choice: Choice): boolean {
  const special = choice.filter((value) => value !== undefined && value !== NORMALS[0]);
  const isSpecialFloat = special.length === 1 && FLOATS.slice(0, 6).includes(special[0]!);
  return isSpecialFloat || CORE.some((edge) => choice.every((value) => value === edge));
}

export function laneGoals(event: TraceEvent): Goal[] {
  const { formats = [], isMoved } = event.details;
  const numbers = [...event.terms.keys()].filter((index) => event.terms[index]!.width > 1);
  const goals = choicesFor(event, numbers).map(
    (choice): Goal => ({
      what: `operands ${choice.map((value) => value?.name ?? 'any').join(', ')}`,
      tier: 'values',
      isCore: !isMoved && isCore(numbers.map((index) => choice[index])),
      constraints: ({ terms }) =>
        terms.flatMap(
          (term, index) =>
            (choice[index] ?? (formats[index] ? ORDINARY : undefined))?.constraints(term, formats[index] ?? 0) ?? [],
        ),
    }),
  );
  return [...relationGoals(event, numbers), ...goals];
}

/** For a lane that is a floating-point number though it was not taken apart, as in a change of sign. */
export function floatClassGoals(fraction: number): Goal[] {
  return FLOATS.map(({ name, constraints }) => ({
    what: `operand ${name}`,
    tier: 'values',
    constraints: ({ terms }) => constraints(terms[0]!, fraction),
  }));
}

const UNIFORM: readonly (readonly [Value, Value])[] = [
  ...INTEGERS.slice(0, 4).map((value) => [value, value] as const),
  [MINIMUM, MAXIMUM],
  [MAXIMUM, MINIMUM],
  [MINIMUM, MINUS_ONE],
  [MINUS_ONE, MINIMUM],
];

/** An event's terms are all the lanes of all the operands. */
export const OPERAND_GOALS: readonly Goal[] = UNIFORM.map(([even, odd]) => ({
  what: `every lane ${even === odd ? even.name : `${even.name} or ${odd.name}, by operand`}`,
  tier: 'values',
  constraints({ terms }) {
    const sources = [...new Set(terms.map(({ source }) => source!.register))];
    if (even !== odd && sources.length < 2) return undefined;
    return terms.flatMap((term) =>
      (sources.indexOf(term.source!.register) % 2 === 0 ? even : odd).constraints(term, 0),
    );
  },
}));
