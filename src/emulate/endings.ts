import type { Diagnostic } from '../../grammar/index.js';

/**
 * `memory`: an access was refused. `undefined`, `trap`, `unsupported` and `error` are an instruction's statuses.
 * `signal`: the program was sent one, as by `abort`. `limit`: it ran too long. `difference`: the engines disagree.
 * `deadlock`: every thread waits, and nothing can wake one.
 */
export type StopReason =
  'memory' | 'undefined' | 'trap' | 'unsupported' | 'error' | 'signal' | 'limit' | 'difference' | 'deadlock';

/** What a signal handler is told of an instruction that faulted. */
export interface FaultDetails {
  /** si_code and si_addr. */
  readonly code: number;
  readonly address: bigint;
  /** The value of ESR_EL1, where Linux passes it on. */
  readonly syndrome?: number;
}

/** Thrown to stop the thread at the state's pc, as the `signal` would on Linux. Only a `fault` can be handled. */
export class Halt {
  constructor(
    readonly reason: StopReason,
    readonly message: string,
    readonly signal: number,
    readonly diagnostic?: Diagnostic,
    readonly fault?: FaultDetails,
  ) {}
}

/** Thrown when a function that was all that had to run has returned. */
export const FINISHED = Symbol('finished');

/** Thrown to go back to the scheduler. */
export const PAUSE = Symbol('pause');
