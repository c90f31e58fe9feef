import type { Location } from '../../grammar/index.js';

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

/** Keeps what searches found. A key holds all that a search depends on, so an entry never goes stale. */
export interface GoalCache {
  read(key: string): string | undefined;
  write(key: string, entry: string): void;
}
