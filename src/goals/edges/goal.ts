import type { Location } from '../../../grammar/index.js';
import type { Bias, Constraint } from '../terms/index.js';
import type { TraceEvent } from '../trace/index.js';

/** In the order in which they are pursued: which way a run goes, edges of what it computes, and edges of its inputs. */
export type Tier = 'branch' | 'edge' | 'values';

/** Something that should hold at an operation in at least one case. */
export interface Goal {
  readonly what: string;
  readonly tier: Tier;
  /** Undefined where the goal has no meaning for this execution. */
  constraints(event: TraceEvent): Constraint[] | undefined;
  /** What to ask the solver for, where that is a way to the goal and not the goal itself. */
  approach?(event: TraceEvent): Constraint[] | undefined;
  readonly bias?: Bias;
  /** Every form gets it, even where there is no room for the rest. */
  readonly isCore?: boolean;
  /** Rounding carries out of the kept bits, which is worth trying beside every other edge. */
  readonly isCarry?: boolean;
  /** Set for a goal of a function that was searched by itself. */
  readonly found?: {
    readonly location: Location;
    /** The sticky flags that it raises. */
    readonly raised: number;
    /** Whether it was solved for, and is not just a combination of edge values. */
    readonly isSolved: boolean;
    /** Whether it needs no control set. */
    readonly isPlain: boolean;
    /** Goals may share a case only if this is the same. */
    readonly batch: string;
    readonly reached: readonly string[];
  };
}
