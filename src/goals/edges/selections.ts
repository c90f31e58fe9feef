import { ones } from '../../runtime/index.js';
import { twoTo } from '../../symbolic/index.js';
import { type Constraint, constraint, operation } from '../terms/index.js';
import type { TraceEvent } from '../trace/index.js';
import type { Goal } from './goal.js';

// The goals of predicates and of the opcode's fields.

/** `stride` is the distance between the bits that stand for elements. */
type Shape = readonly [name: string, value: (width: number, stride: number) => bigint];

const significant = (width: number, stride: number): bigint => ones(width) / ones(stride);

const LAST: Shape = ['the last', (width, stride) => twoTo(width - stride)];
const SHAPES: readonly Shape[] = [
  ['all', (width) => ones(width)],
  ['none', () => 0n],
  ['the first', () => 1n],
  LAST,
  ['all but the first', (width) => ones(width) - 1n],
  ['all but the last', (width, stride) => ones(width - stride)],
  ['the upper half', (width) => ones(width) - ones(width >> 1)],
  ['only bits between elements', (width, stride) => ones(width) ^ significant(width, stride)],
];
/** By the number of predicates, how many of the shapes are tried in every combination. */
const DEPTHS = [0, 0, 6, 4];

export function predicateGoals({ terms: { length } }: TraceEvent): Goal[] {
  const depth = DEPTHS[length]!;
  const indexes = Array.from({ length }, (_, index) => index);
  const together = Array.from({ length: depth ** length }, (_, number) =>
    indexes.map((index) => SHAPES[Math.floor(number / depth ** index) % depth]),
  );
  const alone = indexes.flatMap((chosen) =>
    SHAPES.map((shape) => indexes.map((index) => (index === chosen ? shape : undefined))),
  );
  return [...alone, ...together].map((shapes) => ({
    what: `active elements: ${shapes.map((shape) => shape?.[0] ?? 'any').join('; ')}`,
    tier: 'values',
    isCore: shapes.includes(undefined) === length > 1 && shapes.includes(LAST),
    constraints: ({ terms, details }) =>
      terms.flatMap((term, index) =>
        shapes[index] ? constraint(term, shapes[index][1](term.width, details.stride!)) : [],
      ),
  }));
}

/** The fields' limits are tried once for an encoding, some of them for each size, and aliases for each form. */
export type FieldExtent = 'all' | 'size' | 'aliases';

const NARROWEST_NUMBER = 3;

const pairsOf = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.flatMap((first, index) => items.slice(index + 1).map((second): [Item, Item] => [first, second]));

/** `names` are those of an event's terms, and `registerBits` are the opcode bits that name registers. */
export function fieldGoals(
  { terms }: TraceEvent,
  names: readonly string[],
  registerBits: number,
  extent: FieldExtent,
): Goal[] {
  const fields = terms.flatMap((term, index) =>
    term.width < NARROWEST_NUMBER
      ? []
      : { term, name: names[index]!, top: twoTo(term.width - 1), all: ones(term.width) },
  );
  type Field = (typeof fields)[number];
  const registers = fields.filter(({ term }) => term.opcodeMask & registerBits);
  const immediates = extent === 'aliases' ? [] : fields.filter((field) => !registers.includes(field));
  const goal = (what: string, constraints: Constraint[]): Goal => ({
    what,
    tier: 'edge',
    constraints: () => constraints,
  });
  const setting = (...values: (readonly [Field, bigint])[]): Goal =>
    goal(
      values.map(([{ name }, value]) => `${name} is ${value}`).join(' and '),
      values.map(([{ term }, value]) => constraint(term, value)),
    );
  const apart = ([first, ...others]: readonly Field[], gap: bigint): Goal =>
    goal(
      `${others.map(({ name }) => name).join(' and ')} ${gap === 0n ? 'equal to' : gap > 0n ? 'one above' : 'one below'} ${first!.name}`,
      others.map(({ term }) => constraint(operation('subtract', term, first!.term), gap)),
    );
  // An instruction of half the size has half the range.
  const ends = ({ top, all }: Field): bigint[] => [0n, top - 1n, all];
  const registerLimits = ({ all }: Field): bigint[] =>
    extent === 'all' ? [0n, all, all - 1n] : extent === 'size' ? [all] : [];
  return [
    ...registers.flatMap((field) => registerLimits(field).map((value) => setting([field, value]))),
    ...[...pairsOf(registers), ...(registers.length > 2 ? [registers] : [])].map((group) => apart(group, 0n)),
    ...immediates.flatMap((field) =>
      [...ends(field), 1n, field.top, field.all - 1n].map((value) => setting([field, value])),
    ),
    ...pairsOf(immediates.filter(({ term }) => term.width > NARROWEST_NUMBER + 1)).flatMap(([a, b]) => [
      ...ends(a).flatMap((first) => ends(b).map((second) => setting([a, first], [b, second]))),
      ...(a.term.width === b.term.width ? [0n, -1n, 1n].map((gap) => apart([a, b], gap)) : []),
    ]),
  ];
}
