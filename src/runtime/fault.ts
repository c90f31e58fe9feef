import type { DiagnosticKind, Span } from '../../grammar/index.js';

export interface CallSite {
  readonly callee: string;
  readonly span: Span;
}

/** Thrown to leave running ASL. Not an Error, whose stack capture would dominate the cost of an UNDEFINED opcode. */
export abstract class Unwind {
  /** Filled in by the innermost construct that it passes. */
  span: Span | undefined;
  /** The calls that it has left, innermost first. */
  readonly calls: CallSite[] = [];

  constructor(readonly message: string) {}
}

/** The pseudocode is at fault, has reached a limit, or needs what the model lacks. */
export class Fault extends Unwind {
  constructor(
    message: string,
    readonly kind: DiagnosticKind = 'runtime',
  ) {
    super(message);
  }
}

/**
 * Why an instruction trapped. Each is a member of the library's `_TrapCause`, less its prefix, but for the three that
 * a program's memory gives: the address is not mapped, does not allow the access, or lies past the end of its file.
 */
export type TrapCause =
  | 'SupervisorCall'
  | 'Breakpoint'
  /** A unit is switched off, or is not in the mode that the instruction needs. */
  | 'Disabled'
  /** EL0 may not use the register or the operation. */
  | 'Privileged'
  | 'Alignment'
  | 'StackAlignment'
  | 'Translation'
  | 'Permission'
  | 'EndOfFile'
  /** A load authenticated its pointer, and the pointer failed. */
  | 'Authentication'
  | 'TagCheck'
  | 'BranchTarget'
  /** The stages of a memory copy or set were run out of step. */
  | 'CopyOrSet'
  | 'Other';

/** For a member of the library's `_TrapCause`. */
export const trapCauseOf = (member: string): TrapCause => member.slice('_Trap_'.length) as TrapCause;

/** The architecture ends the instruction here. With `see`, the opcode belongs to another encoding. */
export class Ending extends Unwind {
  constructor(
    readonly status: 'ok' | 'undefined' | 'trap' | 'see',
    message: string,
  ) {
    super(message);
  }
}

export class Trap extends Ending {
  constructor(
    readonly cause: TrapCause,
    message: string,
  ) {
    super('trap', message);
  }
}

/** For `catch (error) { throw located(error, span); }`. */
export function located(error: unknown, span: Span): unknown {
  if (error instanceof Unwind) error.span ??= span;
  return error;
}
