import { bitLength } from '../../runtime/index.js';
import { rangeOf, twoTo } from '../../symbolic/index.js';
import { type Constraint, constraint, Taint, type TracedTerm } from '../terms/index.js';
import type { TraceEvent } from '../trace/index.js';
import type { Goal } from './goal.js';
import { edge } from './operations.js';

// The goals of dropping low bits. An event's terms are the value and the number of bits dropped.

type Interval = readonly [low: bigint, high: bigint];

const LONGEST_COUNT = 512n;
const LONGEST_INTEGER = 64n;
/** How near to a tie a value must be for rounding first to single, double or extended precision to make it one. */
const NEARNESSES = [13n, 30n, 45n];

const RESTS: readonly (readonly [string, (half: bigint) => bigint])[] = [
  ['zero', () => 0n],
  ['just under a half', (half) => half - 1n],
  ['a half', (half) => half],
  ['just over a half', (half) => half + 1n],
  ['all ones', (half) => 2n * half - 1n],
];

/** With the count that the run had, unless one is given, the dropped bits lie in the interval, and the lowest kept bit is `parity`. */
function dropping(
  { terms: [value, count] }: TraceEvent,
  rest: (half: bigint) => Interval,
  parity?: bigint,
  dropped = count!.traced,
): Constraint[] | undefined {
  if (dropped < 1n || dropped > LONGEST_COUNT) return undefined;
  const [low, high] = rest(twoTo(Number(dropped) - 1));
  if (low > high || high >> dropped !== 0n) return undefined;
  const kept = (parity ?? 0n) << dropped;
  return [
    constraint(count!, dropped),
    constraint(value!, kept + low, kept + high, Number(dropped) + Number(parity !== undefined)),
  ];
}

function restGoals(isSigned: boolean): Goal[] {
  return RESTS.flatMap(([name, rest]) =>
    [0n, 1n].map((side) => {
      const exact = (half: bigint): Interval => [rest(half), rest(half)];
      if (!isSigned)
        return edge(`drops ${name} from an ${side ? 'odd' : 'even'} result`, (event) => dropping(event, exact, side));
      return edge(`drops ${name} from a ${side ? 'negative' : 'positive'} value`, (event) => {
        const { min, max } = rangeOf(event.terms[0]!);
        const constraints = dropping(event, exact);
        return constraints && [constraint(event.terms[0]!, side ? min : 1n, side ? -1n : max), ...constraints];
      });
    }),
  );
}

const NEAR_TIE_GOALS: readonly Goal[] = NEARNESSES.flatMap((nearness) => [
  edge(`drops less than 2^-${nearness} over a half from an even result`, (event) =>
    dropping(event, (half) => [half + 1n, half + (half >> nearness)], 0n),
  ),
  edge(`drops less than 2^-${nearness} under a half from an odd result`, (event) =>
    dropping(event, (half) => [half - (half >> nearness), half - 1n], 1n),
  ),
]);

/** Whether the count follows the value's length, so that as many bits are kept whatever that is. */
const isNormalising = ({ operator, a, b }: TracedTerm): boolean =>
  operator === 'bitLength' ||
  ((operator === 'add' || operator === 'subtract') && (isNormalising(a) || isNormalising(b)));

/** The whole value is dropped. `spare` is how many more bits than it has. */
function keepingNothing(name: string, spare: number, whole: (half: bigint) => bigint): Goal {
  return edge(`keeps nothing and drops ${name}`, ({ terms: [value, count] }) => {
    const dropped = bitLength(value!.traced) + spare;
    return dropped > 1 && !isNormalising(count!)
      ? [constraint(value!, whole(twoTo(dropped - 1))), constraint(count!, BigInt(dropped))]
      : undefined;
  });
}

/** Every kept bit is one. */
function carrying(name: string, rest: (quarter: bigint) => Interval): Goal {
  const shortened = ({ terms: [value, count] }: TraceEvent, by: number): Constraint[] | undefined => {
    const [length, dropped] = [bitLength(value!.traced) - by, Number(count!.traced) - by];
    if (dropped < 2 || dropped >= length) return undefined;
    const [low, high] = rest(twoTo(dropped - 2));
    const kept = twoTo(length) - twoTo(dropped);
    return [constraint(value!, kept + low, kept + high), constraint(count!, BigInt(dropped))];
  };
  return {
    ...edge(`keeps all ones and drops ${name}`, (event) => shortened(event, 0)),
    // A product of the greatest length falls short of all ones.
    approach(event) {
      const [value] = event.terms;
      return shortened(
        event,
        Number(value!.operator === 'multiply' && bitLength(value!.traced) >= bitLength(rangeOf(value!).max)),
      );
    },
    isCarry: true,
  };
}

/** The longest value is the one that a shortcut through a narrower type loses bits of. */
function droppingMost([name, rest]: (typeof RESTS)[number], parity: bigint): Goal {
  return edge(`drops the most bits, and ${name}, from an ${parity ? 'odd' : 'even'} result`, (event) => {
    const count = event.terms[1]!;
    const { max } = rangeOf(count);
    return isNormalising(count) && max <= LONGEST_INTEGER
      ? dropping(event, (half) => [rest(half), rest(half)], parity, max)
      : undefined;
  });
}

const SCALED_GOALS: readonly Goal[] = [
  droppingMost(RESTS[1]!, 1n),
  droppingMost(RESTS[2]!, 0n),
  droppingMost(RESTS[2]!, 1n),
  droppingMost(RESTS[3]!, 0n),
  ...NEAR_TIE_GOALS,
  keepingNothing('a half', 0, (half) => half),
  keepingNothing('just over a half', 0, (half) => half + 1n),
  keepingNothing('just under a half', 1, (half) => half - 1n),
  keepingNothing('all ones', 0, (half) => 2n * half - 1n),
  edge('drops one bit, which is set', ({ terms }) => [constraint(terms[1]!, 1n), constraint(terms[0]!, 1n, 1n, 1)]),
  carrying('under a half', (quarter) => [1n, 2n * quarter - 1n]),
  carrying('a half', (quarter) => [2n * quarter, 2n * quarter]),
  carrying('over a half', (quarter) => [2n * quarter + 1n, 3n * quarter - 1n]),
  carrying('three quarters or more', (quarter) => [3n * quarter, 4n * quarter - 1n]),
];

/** A magnitude that is shifted by a count from the data is a significand being rounded. */
export function discardGoals({ terms: [value, count] }: TraceEvent, isInSummary: boolean): Goal[] {
  if (isInSummary && count!.taint & Taint.data) return [...restGoals(false), ...SCALED_GOALS];
  return restGoals(rangeOf(value!).min < 0n);
}
