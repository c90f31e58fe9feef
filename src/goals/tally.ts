import type { Location } from '../../grammar/index.js';
import type { TextStore } from '../link/index.js';

export interface UnreachedGoal {
  readonly what: string;
  readonly location: Location;
}

/** What became of one encoding's goals. Plain data, so that a job can send it. */
export interface GoalTally {
  readonly met: number;
  readonly impossible: number;
  readonly notReached: number;
  readonly unreached: readonly UnreachedGoal[];
}

/** Keeps what searches found. */
export type GoalCache = TextStore;
