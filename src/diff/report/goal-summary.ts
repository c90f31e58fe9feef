import { formatCount, formatPlace } from '../../../grammar/index.js';
import type { GoalTally, UnreachedGoal } from '../../goals/index.js';
import { fileName } from './wording.js';

export interface GoalGap extends UnreachedGoal {
  /** How many encodings left it unreached. */
  readonly encodings: number;
}

/** The goals of a run, summed over its encodings. */
export interface GoalSummary {
  readonly met: number;
  readonly impossible: number;
  readonly notReached: number;
  /** The commonest first. */
  readonly unreached: readonly GoalGap[];
}

const SHOWN_LINES = 10;

const keyOf = ({ what, location }: UnreachedGoal): string => `${formatPlace(location)} ${location.length} ${what}`;

/** The order of the tallies makes no difference. */
export function summariseGoals(tallies: Iterable<GoalTally>): GoalSummary {
  const totals = { met: 0, impossible: 0, notReached: 0 };
  const gaps = new Map<string, GoalGap>();
  for (const { met, impossible, notReached, unreached } of tallies) {
    totals.met += met;
    totals.impossible += impossible;
    totals.notReached += notReached;
    for (const goal of unreached)
      gaps.set(keyOf(goal), { ...goal, encodings: 1 + (gaps.get(keyOf(goal))?.encodings ?? 0) });
  }
  const sorted = [...gaps].sort(([keyA, a], [keyB, b]) => b.encodings - a.encodings || (keyA < keyB ? -1 : 1));
  return { ...totals, unreached: sorted.map(([, gap]) => gap) };
}

/** Nothing for a run without goals, such as a replay. */
export function formatGoals({ met, impossible, notReached, unreached }: GoalSummary): string[] {
  if (met + impossible + notReached === 0) return [];
  const lines = unreached.slice(0, SHOWN_LINES).map(({ what, location, encodings }) => {
    const place = formatPlace({ ...location, file: fileName(location.file) });
    const scope = encodings > 1 ? ` (${formatCount(encodings)} encodings)` : '';
    return `  not reached: ${place}  ${what}${scope}\n      ${location.sourceLine.trim()}`;
  });
  const rest = unreached.length - lines.length;
  return [
    `Goals: ${formatCount(met)} met, ${formatCount(impossible)} shown impossible, ${formatCount(notReached)} not reached`,
    ...lines,
    ...(rest > 0 ? [`  and ${formatCount(rest)} more; --json lists them`] : []),
  ];
}
