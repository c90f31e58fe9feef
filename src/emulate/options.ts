import { type Diagnostic, inputError } from '../../grammar/index.js';
import type { Machine, MachineOptions } from '../machine/index.js';
import type { MemoryRange } from '../runtime/index.js';
import { CLOCK_SOURCES, type ClockSource } from './clock.js';
import type { StopReason } from './endings.js';
import type { CallRequest, CallResult } from './function-call.js';

export interface ProgramOptions extends MachineOptions {
  /** After the program's name. */
  readonly args?: readonly string[];
  /** Empty by default. */
  readonly env?: Readonly<Record<string, string>>;
  readonly maxInstructions?: number;
  /** In bytes. `maxMemory` is for all processes together, and their first stacks do not count toward it. */
  readonly maxMemory?: number;
  readonly stackSize?: number;
  /** What the clocks follow. By default an instruction takes a nanosecond, so that a run can be repeated. */
  readonly clock?: ClockSource;
  /** Runs this function in place of `main`. */
  readonly call?: CallRequest;
  /** Is told of each instruction once it has run. */
  readonly trace?: (step: TracedInstruction) => void;
  /** Holds `trace` to the instructions of the function with this name. */
  readonly traceOnly?: string;
  /** Counts the instructions of each page. */
  readonly stats?: boolean;
  /** Interprets whatever compiled code runs, and stops at the first difference. */
  readonly lockstep?: boolean;
}

const DEFAULT_LIMITS = { maxInstructions: 1e12, maxMemory: 2 ** 30, stackSize: 2 ** 23 };

export function settingsOf(options: ProgramOptions): typeof DEFAULT_LIMITS & { clock: ClockSource } {
  const { clock = 'instructions' } = options;
  if (!CLOCK_SOURCES.includes(clock))
    throw inputError(`clock must be one of ${CLOCK_SOURCES.join(', ')}, not ${JSON.stringify(clock)}`);
  const limits = { ...DEFAULT_LIMITS };
  for (const name of ['maxInstructions', 'maxMemory', 'stackSize'] as const) {
    limits[name] = options[name] ?? limits[name];
    if (!Number.isSafeInteger(limits[name]) || limits[name] < 1) {
      throw inputError(`${name} must be a positive whole number, not ${options[name]}`);
    }
  }
  return { ...limits, clock };
}

/** An instruction of the program. */
export interface InstructionSite {
  readonly pc: bigint;
  /** As `main+0x1c`, or `qsort+0x1c in libc.so.6`. */
  readonly symbol?: string;
  /** Undefined where there is no instruction to fetch. */
  readonly opcode?: number;
  readonly asm?: string;
}

export interface TracedInstruction extends InstructionSite {
  /** The new values of the registers that it changed, less the pc. */
  readonly registers: Readonly<Record<string, bigint>>;
  readonly memory: readonly MemoryRange[];
}

export interface WaitingThread {
  readonly process: number;
  readonly thread: number;
  /** The system call that it is in. Undefined if a signal has stopped its process. */
  readonly call?: string;
  /** Where it is, and then what called that. */
  readonly callers: readonly string[];
}

/** Why a program did not reach its end. The instruction at `pc` has had no effect. */
export interface Stop extends InstructionSite {
  readonly reason: StopReason;
  readonly message: string;
  /** The signal that Linux would have ended it with. */
  readonly signal: string;
  /** The line of ASL that decided it. */
  readonly diagnostic?: Diagnostic;
  /** Where x30 points, if that is in another function. It is then most likely the caller. */
  readonly link?: string;
  /** The ids of the process and the thread, which count up from 1000. */
  readonly process: number;
  readonly thread: number;
  /** In a deadlock, every thread. */
  readonly waiting?: readonly WaitingThread[];
}

export interface ProgramResult {
  /** The program's own; or, if it was stopped, 128 and the number of the signal, as a shell has it. */
  readonly exitCode: number;
  readonly stop?: Stop;
  /** Set once the function of `call` has returned. */
  readonly returned?: CallResult;
  readonly instructions: number;
  /** How many of them ran one at a time, outside compiled regions. */
  readonly stepped: number;
  /** With `stats`: the name of each page and the instructions of it that ran, the most first. */
  readonly pages?: readonly (readonly [name: string, count: number])[];
  /** The registers and memory at the end. */
  readonly machine: Machine;
}
