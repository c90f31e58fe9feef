import type { Global, Routine } from '../../check/index.js';
import type { Register, State, Value } from '../../runtime/index.js';
import type { Term } from '../terms/index.js';
import type { Symbolic } from '../values/index.js';
import type { Closure } from './meaning.js';

/** A call that is about to be inlined. */
export interface OpenCall {
  /** What each parameter is given. It ends the path if one was never assigned. */
  args(): Symbolic[];
  /** The width of its result, if that is a bit vector. */
  resultWidth(): number | undefined;
  /** Starts the translation again with more of the opcode fixed, if that would make the term a constant. */
  tryToFix(term: Term): void;
}

/** What a client of the translation decides. */
export interface Client {
  /** It gives the configuration, and the values of whatever is taken as fixed. */
  readonly state: State;
  readConstant(global: Global): Value | undefined;
  /** Whether to fix a field of this width that decides a branch or a position, where it could be left open. */
  prefersFixed(fieldWidth: number): boolean;
  /**
   * With either answer, the register is taken to start with the state's value, and no closed call to change it. A path
   * that changes a `fixed` one is inexpressible.
   */
  knowledgeOf(register: Register): 'initial' | 'fixed' | undefined;
  /** Whether the streaming mode and ZA's are taken to start as in the state. Any other start is inexpressible. */
  readonly fixesMode: boolean;
  /** `end` ends the path. `note` goes on with the model's choice, and `open` with opaque terms for UNKNOWN bits. */
  readonly onUnknown: 'end' | 'note' | 'open';
  readonly onUnpredictable: 'end' | 'note';
  /** What decides on each call of the routine. Where either gives undefined, the call is inlined. */
  close?(routine: Routine): ((call: OpenCall) => Closure | undefined) | undefined;
  /** Whether to leave a loop rolled that is this many calls deep. */
  rolls?(callDepth: number): boolean;
  /** Whether it does not matter what happens under the condition, after this many steps that end the instruction. */
  excuses?(condition: Term, endings: number): boolean;
  /** Beyond these, a path is inexpressible. */
  readonly longestVaryingShift: number;
  readonly widestDivision: number;
  /** Bounds the time that one translation takes. */
  readonly maxWork: number;
}
