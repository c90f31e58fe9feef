import { EXECUTE, type FlatMemory, WRITE } from '../../compile/index.js';
import type { Outcome } from '../../machine/index.js';
import type { TrapCause } from '../../runtime/index.js';
import { Halt } from '../endings.js';
import { signalNumber } from '../signals.js';

// The signal that Linux sends for each way in which an instruction can fail.

export const TAG_FAULT = { asynchronous: 8, synchronous: 9 };
const ILLEGAL_OPCODE = 1;
/** The classes of ESR_EL1, in place, with the bit for a 32-bit instruction. */
const ABORT = { instruction: 0x82000000, pc: 0x8a000000, data: 0x92000000, sp: 0x9a000000 };
const IS_WRITE = 1 << 6;

/** The signal, its si_code, and the syndrome. Every other cause gives SIGILL. */
const SIGNALS: Readonly<Partial<Record<TrapCause, readonly [`SIG${string}`, number, number?]>>> = {
  Breakpoint: ['SIGTRAP', 1],
  Alignment: ['SIGBUS', 1, ABORT.data + 0x21],
  StackAlignment: ['SIGBUS', 1, ABORT.sp],
  EndOfFile: ['SIGBUS', 2, ABORT.data + 0x07],
  Translation: ['SIGSEGV', 1, ABORT.data + 0x07],
  Permission: ['SIGSEGV', 2, ABORT.data + 0x0f],
  Authentication: ['SIGSEGV', 1, ABORT.data + 0x04],
  TagCheck: ['SIGSEGV', TAG_FAULT.synchronous, ABORT.data + 0x11],
};

/** Whether it was memory that refused the instruction. */
export const isRefusal = ({ cause }: Outcome): boolean =>
  cause === 'Translation' || cause === 'Permission' || cause === 'EndOfFile';

/** For an outcome other than `ok`. */
export function haltFor(outcome: Outcome, memory: FlatMemory, pc: bigint): Halt {
  const { status, cause = 'Other', diagnostic } = outcome;
  const [name, code, kind] = SIGNALS[cause] ?? ['SIGILL', ILLEGAL_OPCODE];
  const access = isRefusal(outcome) ? memory.faultAccess : undefined;
  const syndrome =
    kind && kind + (access === EXECUTE ? ABORT.instruction - ABORT.data : access === WRITE ? IS_WRITE : 0);
  // An error in the ASL is no fault of the program's, so no handler may hide it.
  const fault = status === 'error' ? undefined : { code, address: kind ? memory.faultAddress : pc, syndrome };
  const reason = isRefusal(outcome) ? 'memory' : (status as Exclude<typeof status, 'ok'>);
  return new Halt(reason, diagnostic?.message ?? outcome.message!, signalNumber(name), diagnostic, fault);
}

export function misalignedPc(pc: bigint): Halt {
  const fault = { code: 1, address: pc, syndrome: ABORT.pc };
  return new Halt('memory', 'the pc is not a multiple of 4', signalNumber('SIGBUS'), undefined, fault);
}
