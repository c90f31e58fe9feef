import type { Global, Routine } from '../../check/index.js';
import type { State, Value } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';

/** What code is compiled for: the state gives the configuration and the streaming mode. */
export interface Host {
  readonly state: State;
  readonly maxSteps: number;
  readConstant(global: Global): Value | undefined;
  /** Set where the code is to be part of a whole program. */
  readonly program?: ProgramHost;
  readonly store?: CodeStore;
  /** Lowers the bound on the time that one translation takes. */
  readonly maxWork?: number;
}

/** Keeps plain data between runs, for one library and configuration. */
export interface CodeStore {
  /** Changes with the encoding's text. Undefined if it is not to be kept. */
  nameOf(encoding: Encoding): string | undefined;
  get<Value>(key: string): Value | undefined;
  set(key: string, value: unknown): void;
}

export interface ProgramHost {
  /** Whether a routine and all that it calls are the bundled library's. */
  isBundled(routine: Routine): boolean;
  readonly hasFusedMultiplyAdd: boolean;
}
