import { formatCount } from '../../../grammar/index.js';
import { type Routine, survey } from '../../check/index.js';
import {
  type CodeStore,
  type Compilable,
  EXECUTE,
  type FlatMemory,
  GUARDED,
  type Host,
  hostFusesMultiplyAdd,
  RegionEngine,
  type Stepper,
} from '../../compile/index.js';
import type { Spec } from '../../link/index.js';
import type { ExecutionResult, Machine } from '../../machine/index.js';
import { BANKS, PC, Trap, Unwind } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import type { Meter } from '../clock.js';
import { Halt, PAUSE } from '../endings.js';
import { signalNumber } from '../signals.js';
import { BranchTargets } from './branch-targets.js';
import { ColdCode } from './cold-code.js';
import { haltFor, isRefusal, misalignedPc } from './faults.js';
import { Lockstep } from './lockstep.js';

/** What a processor needs of the operating system. */
export interface Supervisor {
  /** Carries out the system call at the pc, and moves on past it. */
  call(): void;
  /** Is told of a tag that does not match, where checks are asynchronous. */
  tagFault(): void;
}

/** Looks on at the instructions of one program. */
export interface Watcher {
  /** Where `onBreakpoint` is to be called, in place of running the instruction. */
  readonly breakpoint: number | undefined;
  onBreakpoint(): void;
  /** Such an instruction is stepped, and reported once it has run. */
  isTraced(pc: number): boolean;
  report(pc: number): void;
}

export interface ProcessorOptions {
  readonly meter: Meter;
  readonly isEager: boolean;
  readonly inLockstep: boolean;
  readonly counts: Map<Encoding, number> | undefined;
  readonly store: CodeStore | undefined;
}

export type TagChecks = 'none' | 'synchronous' | 'asynchronous';

const PC_WORD = PC.byteOffset / 4;
const TAG_CHECK_WORD = BANKS.get('_TAGCHECK')![0]!.byteOffset / 4;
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

/** A thread may change its vector lengths, and code is good only for those that it was made for. */
function byVectorLengths(store: CodeStore, machine: Machine): CodeStore {
  const keyOf = (key: string): string => `${machine.vl} ${machine.svl} ${key}`;
  return {
    nameOf: (encoding) => store.nameOf(encoding),
    get: (key) => store.get(keyOf(key)),
    set: (key, value) => store.set(keyOf(key), value),
  };
}

/** Runs the thread that is in a machine, one instruction at a time wherever the region engine does not take over. */
export class Processor implements Stepper {
  watcher: Watcher | undefined;
  tagChecks: TagChecks = 'none';
  /** PSTATE.BTYPE. A target is checked as soon as its branch has run, so this is 0 unless that check failed. */
  branchType = 0;
  readonly isEager: boolean;
  readonly slice: number;
  readonly countRuns: Stepper['countRuns'];
  readonly logStore: Stepper['logStore'];
  private readonly meter: Meter;
  private readonly store: CodeStore | undefined;
  private readonly lockstep: Lockstep | undefined;
  private readonly coldCode: ColdCode;
  private engine: RegionEngine | undefined;
  private branchTargets: BranchTargets | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly memory: FlatMemory,
    private readonly supervisor: Supervisor,
    { meter, counts, isEager, inLockstep, store }: ProcessorOptions,
  ) {
    this.meter = meter;
    this.isEager = isEager;
    this.store = store && byVectorLengths(store, machine);
    this.coldCode = new ColdCode(machine, this.store);
    this.countRuns = counts && ((encoding, runs) => counts.set(encoding, (counts.get(encoding) ?? 0) + runs));
    this.lockstep = inLockstep
      ? new Lockstep(machine, memory, () => this.require(this.interpret(this.fetch())))
      : undefined;
    this.logStore = this.lockstep?.logStore;
    this.slice = inLockstep ? 0 : SLICE;
  }

  /** From the state's pc. It ends by throwing a `Halt` or `PAUSE`, or what the supervisor or the watcher throws. */
  run(): never {
    const { machine } = this;
    this.checkTarget(this.branchType);
    if (!machine.compiler) for (;;) this.step();
    this.engine ??= new RegionEngine(hostOf(machine, this.store), this.memory, this);
    return this.engine.run();
  }

  /** Brings the counts up to date, and drops the compiled regions. */
  forgetCode(): void {
    this.engine?.code.forget();
  }

  get remaining(): number {
    const { limit, pauseAt, instructions } = this.meter;
    return Math.min(limit, pauseAt) - instructions;
  }

  programFor(opcode: number): Compilable | undefined {
    return this.coldCode.programFor(opcode);
  }

  isExcluded(pc: number): boolean {
    return pc === this.watcher?.breakpoint || this.watcher?.isTraced(pc) === true;
  }

  willRunCompiled(): void {
    this.lockstep?.begin();
  }

  ranCompiled(count: number, settle: () => void): void {
    this.meter.instructions += count;
    if (!this.lockstep) return;
    settle();
    if (count > 0) this.lockstep.check(count);
  }

  repeat(opcode: number): void {
    if (!this.coldCode.run(opcode)) this.machine.execute(opcode);
  }

  private get targets(): BranchTargets {
    this.branchTargets ??= new BranchTargets(this.machine, this.store);
    return this.branchTargets;
  }

  branchTypeAt(pc: number): number {
    const { memory } = this;
    if (!memory.hasGuardedPages || pc % 4 !== 0 || !memory.isFetchable(pc)) return 0;
    return this.targets.typeOf(memory.fetch(pc, 0), (memory.permissionsAt(pc) & GUARDED) !== 0);
  }

  /** For a branch of this type that has just reached the pc. A fault in fetching from there comes first. */
  private checkTarget(type: number): void {
    const { memory, machine } = this;
    this.branchType = 0;
    if (type === 0) return;
    const pc = machine.state.read(PC);
    const isGuarded = pc % 4n === 0n && memory.permissionsAt(Number(pc)) & GUARDED;
    if (!isGuarded || memory.firstRefused(Number(pc), 4, EXECUTE) !== undefined) return;
    if (this.targets.accepts(memory.fetch(Number(pc), 0), type)) return;
    this.branchType = type;
    const message = 'branch target exception: this instruction, in a guarded page, does not accept the branch to it';
    throw haltFor({ status: 'trap', cause: 'BranchTarget', message }, memory, pc);
  }

  private fetch(): number {
    const { state } = this.machine;
    const { words } = state;
    if (words[PC_WORD]! % 4 !== 0) throw misalignedPc(state.read(PC));
    try {
      return this.memory.fetch(words[PC_WORD]!, words[PC_WORD + 1]!);
    } catch (error) {
      if (!(error instanceof Trap)) throw error;
      throw haltFor({ status: 'trap', cause: error.cause, message: error.message }, this.memory, state.read(PC));
    }
  }

  /** Tag checks are on only here, so they cost nothing to the instructions that touch no tagged page. */
  private interpret(opcode: number): ExecutionResult {
    const { machine, tagChecks } = this;
    if (tagChecks === 'none') return machine.interpret(opcode);
    machine.state.words[TAG_CHECK_WORD] = 1;
    const result = machine.interpret(opcode);
    machine.state.words[TAG_CHECK_WORD] = 0;
    if (result.cause !== 'TagCheck' || tagChecks === 'synchronous') return result;
    this.supervisor.tagFault();
    return machine.interpret(opcode);
  }

  /** Undefined if it ran as cold code. The interpreter runs again whatever fails in compiled code, to name the line. */
  private execute(opcode: number): ExecutionResult | undefined {
    const { machine, memory } = this;
    memory.refusesTaggedPages = this.tagChecks !== 'none';
    try {
      machine.lastEncoding = this.coldCode.run(opcode);
      const result = machine.lastEncoding ? undefined : machine.execute(opcode);
      if (!result || (result.status !== 'error' && !isRefusal(result))) return result;
    } catch (error) {
      if (!(error instanceof Unwind)) throw error;
      machine.state.rollBack();
    } finally {
      memory.refusesTaggedPages = false;
    }
    return this.interpret(opcode);
  }

  private require(result: ExecutionResult): void {
    if (result.status !== 'ok') throw haltFor(result, this.memory, this.machine.state.read(PC));
  }

  step(): number {
    const { machine, meter, watcher } = this;
    const pc = machine.state.words[PC_WORD]!;
    if (pc === watcher?.breakpoint) {
      watcher.onBreakpoint();
      throw PAUSE;
    }
    if (meter.instructions >= meter.limit) {
      const message = `the program reached the limit of ${formatCount(meter.limit)} instructions`;
      throw new Halt('limit', message, signalNumber('SIGXCPU'));
    }
    if (meter.instructions >= meter.pauseAt) throw PAUSE;
    const opcode = this.fetch();
    const branchType = this.branchTypeAt(pc);
    const { interpretedRuns } = machine;
    const result = this.lockstep ? this.interpret(opcode) : this.execute(opcode);
    const isSystemCall = result?.cause === 'SupervisorCall';
    if (result && !isSystemCall) this.require(result);
    meter.instructions++;
    meter.stepped++;
    this.countRuns?.(machine.lastEncoding!, 1);
    try {
      if (isSystemCall) this.supervisor.call();
    } finally {
      if (watcher?.isTraced(pc)) watcher.report(pc);
    }
    if (branchType !== 0) this.checkTarget(branchType);
    return machine.interpretedRuns === interpretedRuns ? 1 : COST_OF_INTERPRETING;
  }
}
