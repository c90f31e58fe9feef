import { formatCount } from '../../grammar/index.js';
import { type Routine, survey } from '../check/index.js';
import {
  type CodeStore,
  type Compilable,
  type FlatMemory,
  type Host,
  hostFusesMultiplyAdd,
  RegionEngine,
  type Stepper,
} from '../compile/index.js';
import type { Spec } from '../link/index.js';
import type { ExecutionResult, Machine } from '../machine/index.js';
import { PC, Trap, type TrapCause, Unwind } from '../runtime/index.js';
import type { Encoding } from '../spec/index.js';
import { ColdCode } from './cold-code.js';
import { Exit, Halt, signalNumber } from './endings.js';
import type { FunctionCall } from './function-call.js';
import type { Linux } from './linux.js';
import { Lockstep } from './lockstep.js';

export interface ProcessorOptions {
  readonly maxInstructions: number;
  readonly isEager: boolean;
  readonly inLockstep: boolean;
  readonly counts: Map<Encoding, number> | undefined;
  readonly call: FunctionCall | undefined;
  readonly store: CodeStore | undefined;
  /** The instructions from `start` up to `end` are interpreted, and reported once they have run. */
  readonly trace: { readonly start: number; readonly end: number; report(pc: number): void } | undefined;
}

const PC_WORD = PC.byteOffset / 4;
/** Often enough for a running loop to pick up V8's optimised code soon after it is ready. */
const SLICE = 2 ** 19;
/** In steps of compiled code. */
const COST_OF_INTERPRETING = 8;

function bundledTest(spec: Spec): (routine: Routine) => boolean {
  const isOwn = ({ span }: Routine): boolean => spec.isBundledLibrary(span.source);
  const hasOthers = spec.library.units.some(({ role }) => role === 'user' || role === 'shared');
  const known = new Map<Routine, boolean>();
  return (routine) => {
    if (!known.has(routine))
      known.set(routine, isOwn(routine) && (!hasOthers || [...survey(routine.body).routines].every(isOwn)));
    return known.get(routine)!;
  };
}

function hostOf({ host, spec }: Machine, store: CodeStore | undefined): Host {
  return { ...host, store, program: { isBundled: bundledTest(spec), hasFusedMultiplyAdd: hostFusesMultiplyAdd() } };
}

/** Every other way to fail gives SIGILL. */
const SIGNALS: Readonly<Partial<Record<TrapCause, `SIG${string}`>>> = {
  Breakpoint: 'SIGTRAP',
  Alignment: 'SIGBUS',
  StackAlignment: 'SIGBUS',
  Translation: 'SIGSEGV',
  Permission: 'SIGSEGV',
  Authentication: 'SIGSEGV',
  TagCheck: 'SIGSEGV',
};

const isRefusal = ({ cause }: ExecutionResult): boolean => cause === 'Translation' || cause === 'Permission';

/** Runs a loaded program, one instruction at a time wherever the region engine does not take over. */
export class Processor implements Stepper {
  instructions = 0;
  stepped = 0;
  readonly isEager: boolean;
  readonly slice: number;
  readonly countRuns: Stepper['countRuns'];
  readonly logStore: Stepper['logStore'];
  private readonly lockstep: Lockstep | undefined;
  private readonly coldCode: ColdCode;
  private engine: RegionEngine | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly memory: FlatMemory,
    private readonly linux: Pick<Linux, 'call'>,
    private readonly options: ProcessorOptions,
  ) {
    const { counts, isEager, inLockstep } = options;
    this.isEager = isEager;
    this.coldCode = new ColdCode(machine, options.store);
    this.countRuns = counts && ((encoding, runs) => counts.set(encoding, (counts.get(encoding) ?? 0) + runs));
    this.lockstep = inLockstep
      ? new Lockstep(machine, memory, () => this.require(machine.interpret(this.fetch())))
      : undefined;
    this.logStore = this.lockstep?.logStore;
    this.slice = inLockstep ? 0 : SLICE;
  }

  /** From the state's pc. It ends by throwing an `Exit` or a `Halt`. */
  run(): never {
    const { machine } = this;
    if (!machine.compiler) for (;;) this.step();
    this.engine ??= new RegionEngine(hostOf(machine, this.options.store), this.memory, this);
    try {
      return this.engine.run();
    } finally {
      this.engine.code.collectCounts();
    }
  }

  get remaining(): number {
    return this.options.maxInstructions - this.instructions;
  }

  programFor(opcode: number): Compilable | undefined {
    return this.coldCode.programsFor(opcode)?.hot;
  }

  isExcluded(pc: number): boolean {
    return pc === this.options.call?.breakpoint || this.isTraced(pc);
  }

  private isTraced(pc: number): boolean {
    const { trace } = this.options;
    return trace !== undefined && pc >= trace.start && pc < trace.end;
  }

  willRunCompiled(): void {
    this.lockstep?.begin();
  }

  ranCompiled(count: number, settle: () => void): void {
    this.instructions += count;
    if (!this.lockstep) return;
    settle();
    if (count > 0) this.lockstep.check(count);
  }

  repeat(opcode: number): void {
    if (!this.coldCode.run(opcode)) this.machine.execute(opcode);
  }

  private fetch(): number {
    const { words } = this.machine.state;
    if (words[PC_WORD]! % 4 !== 0) throw new Halt('memory', 'the pc is not a multiple of 4', signalNumber('SIGBUS'));
    try {
      return this.memory.fetch(words[PC_WORD]!, words[PC_WORD + 1]!);
    } catch (error) {
      throw error instanceof Trap ? new Halt('memory', error.message, signalNumber('SIGSEGV')) : error;
    }
  }

  /** Undefined if it ran as cold code. The interpreter runs again whatever fails in compiled code, to name the line. */
  private execute(opcode: number): ExecutionResult | undefined {
    const { machine } = this;
    try {
      machine.lastEncoding = this.coldCode.run(opcode);
      const result = machine.lastEncoding ? undefined : machine.execute(opcode);
      if (!result || (result.status !== 'error' && !isRefusal(result))) return result;
    } catch (error) {
      if (!(error instanceof Unwind)) throw error;
      machine.state.rollBack();
    }
    return machine.interpret(opcode);
  }

  private require(result: ExecutionResult): void {
    const { status, cause, diagnostic } = result;
    if (status === 'ok') return;
    const message = diagnostic?.message ?? result.message!;
    const signal = signalNumber(SIGNALS[cause ?? 'Other'] ?? 'SIGILL');
    throw new Halt(isRefusal(result) ? 'memory' : status, message, signal, diagnostic);
  }

  step(): number {
    const { machine, options } = this;
    const { state } = machine;
    const pc = state.words[PC_WORD]!;
    if (pc === options.call?.breakpoint) {
      if (!options.call.proceed()) throw new Exit(0);
      return 0;
    }
    if (this.remaining <= 0) {
      const limit = formatCount(options.maxInstructions);
      throw new Halt('limit', `the program reached the limit of ${limit} instructions`, signalNumber('SIGXCPU'));
    }
    const opcode = this.fetch();
    const { interpretedRuns } = machine;
    const result = this.lockstep ? machine.interpret(opcode) : this.execute(opcode);
    const isSystemCall = result?.cause === 'SupervisorCall';
    if (result && !isSystemCall) this.require(result);
    this.instructions++;
    this.stepped++;
    this.countRuns?.(machine.lastEncoding!, 1);
    try {
      if (isSystemCall) {
        this.linux.call();
        state.advancePc();
      }
    } finally {
      if (this.isTraced(pc)) options.trace!.report(pc);
    }
    return machine.interpretedRuns === interpretedRuns ? 1 : COST_OF_INTERPRETING;
  }
}
