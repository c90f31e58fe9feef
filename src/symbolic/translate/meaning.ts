import type { Routine } from '../../check/index.js';
import type { Register, TrapCause } from '../../runtime/index.js';
import type { Term } from '../terms/index.js';
import type { Stored, Symbolic, Vector } from '../values/index.js';

/** A register of `bank`. Off the path that names it, `number` may be anything. */
export interface RegisterName {
  readonly bank: readonly Register[];
  readonly number: Term;
}

/** `value` fills the register. */
export interface RegisterWrite extends RegisterName {
  readonly condition: Term;
  readonly value: Vector;
}

/** How an instruction ends early. All but `done` leave the state as it was. */
export type Outcome =
  /** It keeps what it has done, and makes these writes too. */
  | { readonly kind: 'done'; readonly writes: readonly RegisterWrite[] }
  | { readonly kind: 'undefined' }
  /** The opcode belongs to another encoding. */
  | { readonly kind: 'see' }
  | { readonly kind: 'trap'; readonly cause: TrapCause; readonly address: Term }
  /** The pseudocode is at fault. */
  | { readonly kind: 'error' }
  /** The client has asked to stop at UNKNOWN values, or at CONSTRAINED UNPREDICTABLE choices. */
  | { readonly kind: 'unknown' | 'unpredictable' }
  /** The interpreter can say what happens from here on, and the terms cannot. */
  | { readonly kind: 'inexpressible' };

/** How a client wants a call left closed. */
export interface Closure {
  /** A call that is not pure may read and write all of the state. Of a pure one, the client answers for any effect. */
  readonly isPure: boolean;
  /** The registers that a pure call's result depends on. */
  readonly observes?: readonly Register[];
}

/** A value that one pass of a rolled loop hands to the next. */
export interface Carried {
  /** What it is at the start of a pass, before the first, at the end of a pass, and after the last. */
  readonly variable: Term;
  readonly initial: Term;
  readonly next: Term;
  readonly final: Term;
}

/** Each happens only where its condition holds. A `value`, a `result` and the terms of a loop are opaque terms. */
export type Step = {
  readonly condition: Term;
} /** `calls` are the routines that it lies in, the outermost first. */ & (
  | { readonly kind: 'end'; readonly outcome: Outcome; readonly reason: string; readonly calls: readonly Routine[] }
  /** The model's fixed choice stands for UNKNOWN bits, and for a CONSTRAINED UNPREDICTABLE choice. */
  | { readonly kind: 'unknown'; readonly value: Term | undefined }
  | { readonly kind: 'unpredictable' }
  | ({ readonly kind: 'readRegister'; readonly value: Term } & RegisterName)
  | ({ readonly kind: 'writeRegister' } & RegisterWrite)
  | { readonly kind: 'readMemory'; readonly address: Term; readonly bytes: number; readonly value: Term }
  | { readonly kind: 'writeMemory'; readonly address: Term; readonly value: Vector }
  | {
      readonly kind: 'call';
      readonly routine: Routine;
      readonly closure: Closure;
      /** The parameters, and then the widths that the caller works out. */
      readonly args: readonly Symbolic[];
      /** The values of the registers that the closure observes. */
      readonly observed: readonly Term[];
      readonly result: Symbolic | undefined;
    }
  /** It makes one pass, and another for as long as `again` holds at the end of one. */
  | {
      readonly kind: 'loop';
      readonly carried: readonly Carried[];
      readonly steps: readonly Step[];
      readonly again: Term;
      /** Whether it is sure to end. */
      readonly isCounted: boolean;
    }
);

export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;

/**
 * What the opcodes of one variant of an encoding do. The steps happen in order, until one ends the instruction. If it
 * is done and none has written the pc, the pc moves to the next instruction.
 */
export interface Meaning {
  readonly steps: readonly Step[];
  /** False if every path ends early. */
  readonly canComplete: boolean;
  /** What the variables hold at the end, unless some path returns before that. */
  readonly variables: readonly Stored[] | undefined;
  /** Whether it may be another at another vector length. */
  readonly usesVectorLength: boolean;
}

/** The steps in order, each loop followed by those within it. */
export function everyStep(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => (step.kind === 'loop' ? [step, ...everyStep(step.steps)] : step));
}
