import { inputError } from '../../grammar/index.js';
import { type Code, CompiledEngine, type FlatMemory, type Host } from '../compile/index.js';
import type { Observer } from '../interp/index.js';
import type { Program, Spec } from '../link/index.js';
import { allocateWasmMemory, budget, type Configuration, DEFAULT_MAX_STEPS, Ending, State } from '../runtime/index.js';
import { areVariants, type Encoding, formatOpcode, matches } from '../spec/index.js';
import { withStandIns } from '../stand-ins/index.js';
import { checkedEngine, checkedLengths, configure, type MachineOptions, type VectorLengths } from './configuration.js';
import { type FilledEncoding, fillEncoding } from './fields.js';
import { type FieldValues, InterpretedEngine } from './interpreted.js';
import { errorOutcome, type Outcome, outcomeOf } from './outcome.js';
import { Shortcuts } from './shortcuts.js';
import { lanesOf, parseView, type View, writeLanes } from './views.js';

export interface ExecutionResult extends Outcome {
  /** The encoding that ran, and the file that defined it. */
  readonly encoding?: string;
  readonly file?: string;
  /** Whether an UNKNOWN value was made. The model's choice is zero. */
  readonly usedUnknown: boolean;
  /** The CONSTRAINED UNPREDICTABLE cases that were met. */
  readonly unpredictable: readonly string[];
}

export interface ExecuteOptions {
  readonly observer?: Observer;
}

const OK: Outcome = { status: 'ok' };
/** Compiling an instruction takes about as long as interpreting it this many times. */
const RUNS_BEFORE_COMPILING = 200;
/** Likewise for examining the stand-ins that it needs. */
const RUNS_BEFORE_STANDING_IN = 5000;
const NONE: readonly string[] = Object.freeze([]);

function toBigInt(value: bigint | number, what: string): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  throw inputError(`${what} takes a bigint or a safe integer, not ${typeof value === 'string' ? `'${value}'` : value}`);
}

/** One processor: a state, and a specification to run on it. */
export class Machine {
  readonly state: State;
  readonly maxSteps: number;
  /** The encoding that the last `execute` settled on. */
  lastEncoding: Encoding | undefined;
  /** How often the interpreter has been given an instruction, which shows what compiled code leaves to it. */
  interpretedRuns = 0;
  private readonly plainEngine: InterpretedEngine;
  private observedEngine: InterpretedEngine | undefined;
  /** Undefined where everything is interpreted. */
  readonly compiler: CompiledEngine | undefined;
  private readonly shortcuts = new Shortcuts();
  /** The code that carried out the last attempt, if it was compiled. */
  private lastCode: Code | undefined;
  /** With Arm's library, how often the interpreter has been given each program. */
  private readonly runCounts = new WeakMap<Program, number>();
  private readonly runsBeforeStandingIn: number;
  /** One for each pair of vector lengths, as shortcuts tell configurations apart by identity. */
  private readonly configurations: Configuration[];

  /** What code for this machine is compiled against. */
  readonly host: Host;

  /** Without a program's `memory`, every address is mapped. */
  constructor(
    public spec: Spec,
    options: MachineOptions = {},
    memory?: FlatMemory,
  ) {
    this.maxSteps = options.maxSteps ?? DEFAULT_MAX_STEPS;
    if (!(this.maxSteps >= 1)) throw inputError(`maxSteps must be a positive number, not ${options.maxSteps}`);
    const engine = checkedEngine(options);
    const wasmMemory = engine === 'interp' ? undefined : memory ? memory.wasmMemory : allocateWasmMemory();
    const state = new State(configure(spec, options), wasmMemory, memory);
    this.state = state;
    this.configurations = [state.configuration];
    this.plainEngine = new InterpretedEngine(state);
    const { interpreter } = this.plainEngine;
    this.host = { state, maxSteps: this.maxSteps, readConstant: interpreter.readGlobal.bind(interpreter) };
    const threshold = engine === 'compiled' ? 1 : RUNS_BEFORE_COMPILING;
    this.runsBeforeStandingIn = engine === 'compiled' ? 0 : RUNS_BEFORE_STANDING_IN;
    this.compiler = state.wasmMemory && new CompiledEngine(this.host, threshold, () => this.shortcuts.clear());
  }

  /** Runs other definitions from now on, keeping the state. */
  useSpec(spec: Spec): void {
    this.spec = spec;
    this.compiler?.forget();
  }

  get vl(): number {
    return this.state.configuration.vl;
  }

  get svl(): number {
    return this.state.configuration.svl;
  }

  /** Zeroes all registers and memory, and takes new vector lengths if given. */
  reset(lengths?: VectorLengths): void {
    this.state.reset(lengths && this.configurationFor(lengths));
  }

  private configurationFor(lengths: VectorLengths): Configuration {
    const { vl = 128, svl = vl } = lengths;
    for (const known of this.configurations) if (known.vl === vl && known.svl === svl) return known;
    this.configurations.push({ ...this.state.configuration, ...checkedLengths(lengths) });
    return this.configurations.at(-1)!;
  }

  view(name: string): View {
    return parseView(this.spec.library, this.state, name);
  }

  private wholeView(name: string): View {
    const view = this.view(name);
    const width = view.laneCount * view.stride;
    return { ...view, laneWidth: width, laneCount: 1, stride: width };
  }

  /** A register (`z0`, `x1`, `fpsr`), its low part (`v0`, `w1`) or a field (`fpsr.qc`), as an unsigned number. */
  get(name: string): bigint {
    const view = this.wholeView(name);
    return lanesOf(view, this.state.read(view.register))[0]!;
  }

  /** Setting a low part zeroes the rest of the register, as an instruction would. */
  set(name: string, value: bigint | number): void {
    this.state.begin();
    writeLanes(this.state, this.wholeView(name), [toBigInt(value, name)]);
  }

  /** The lanes of an arrangement such as `v0.8h` or `z0.s`, lane 0 first. */
  getLanes(name: string, { signed = false }: { readonly signed?: boolean } = {}): bigint[] {
    const view = this.view(name);
    const lanes = lanesOf(view, this.state.read(view.register));
    return signed ? lanes.map((lane) => BigInt.asIntN(view.laneWidth, lane)) : lanes;
  }

  setLanes(name: string, lanes: readonly (bigint | number)[]): void {
    this.state.begin();
    const values = lanes.map((lane) => toBigInt(lane, name));
    writeLanes(this.state, this.view(name), values);
  }

  readMemory(address: bigint | number, length: number): Uint8Array {
    return this.state.memory.read(toBigInt(address, 'an address'), length);
  }

  writeMemory(address: bigint | number, bytes: ArrayLike<number>): void {
    this.state.memory.write(toBigInt(address, 'an address'), Uint8Array.from(bytes));
  }

  /** Runs one instruction. Unless the status is `ok`, the state is left as it was. */
  execute(opcode: number, options?: ExecuteOptions): ExecutionResult {
    if (typeof opcode !== 'number' || (opcode !== opcode >>> 0 && opcode !== (opcode | 0))) {
      throw inputError(`an opcode is a 32-bit number, not ${String(opcode)}`);
    }
    const { state } = this;
    const shortcut = this.shortcuts.find(opcode | 0, state.configuration);
    if (shortcut !== undefined && options?.observer === undefined) {
      state.begin();
      if (shortcut.code(opcode | 0) === 1) {
        this.lastEncoding = shortcut.encoding;
        return shortcut.result;
      }
    }
    return this.decodeAndExecute(opcode >>> 0, options?.observer && this.engineFor(options.observer));
  }

  /** As `execute`, on the interpreter, for an unsigned opcode. */
  interpret(opcode: number): ExecutionResult {
    return this.decodeAndExecute(opcode, this.plainEngine);
  }

  private decodeAndExecute(word: number, engine: InterpretedEngine | undefined): ExecutionResult {
    let redirection: Outcome | undefined;
    const candidates = this.spec.catalog.candidates(word);
    for (const [index, encoding] of candidates.entries()) {
      const outcome = this.attempt(encoding, word, undefined, engine);
      if (outcome?.status === 'undefined' && candidates.slice(index + 1).some((next) => areVariants(encoding, next)))
        continue;
      if (outcome && outcome.status !== 'unsupported') {
        const result = this.result(outcome, encoding);
        const code = index === 0 && !result.usedUnknown && result.unpredictable.length === 0 && this.lastCode;
        if (code)
          this.shortcuts.add({ opcode: word | 0, configuration: this.state.configuration, code, encoding, result });
        return result;
      }
      redirection ??= outcome;
    }
    this.state.begin();
    const detour = redirection ? ` after ${redirection.message}` : '';
    const message = `no loaded encoding matches ${formatOpcode(word)}${detour}`;
    return this.result({ ...redirection, status: 'unsupported', message }, undefined);
  }

  /** Runs an encoding by name, with its fields zero unless given. */
  executeFields(name: string, fields: FieldValues = {}, options?: ExecuteOptions): ExecutionResult {
    return this.executeEncoding(fillEncoding(this.spec.catalog, name, fields), options);
  }

  /** Runs this encoding, even if another would take its opcode. */
  executeEncoding({ encoding, opcode, values }: FilledEncoding, options?: ExecuteOptions): ExecutionResult {
    const refusal: Outcome = { status: 'unsupported', message: `the guard of ${encoding.name} refuses these fields` };
    const engine = options?.observer && this.engineFor(options.observer);
    const outcome = this.attempt(encoding, opcode ?? 0, opcode === undefined ? values : undefined, engine);
    return this.result(outcome ?? refusal, encoding);
  }

  engineFor(observer: Observer | undefined): InterpretedEngine {
    if (!observer) return this.plainEngine;
    this.observedEngine ??= new InterpretedEngine(this.state, observer);
    this.observedEngine.interpreter.watch!.observer = observer;
    return this.observedEngine;
  }

  /**
   * Undefined if the encoding's guard refuses the opcode. Compiled code is tried first, unless an `engine` is given.
   * Loading Arm's library never stops what runs without it.
   */
  private attempt(
    encoding: Encoding,
    opcode: number,
    values: FieldValues | undefined,
    engine: InterpretedEngine | undefined,
  ): Outcome | undefined {
    const { spec } = this;
    const outcome = this.attemptOn(spec, encoding, opcode, values, engine);
    if (outcome?.status !== 'error' || !spec.usesArmLibrary) return outcome;
    const second = this.attemptOn(spec.withOwnLibrary, encoding, opcode, values, engine);
    // Other states of this opcode may still run on Arm's library, so this code must not become its shortcut.
    this.lastCode = undefined;
    if (second?.status === 'error') return outcome;
    spec.noteRetreat(encoding, outcome.diagnostic!);
    return second;
  }

  private compilable(spec: Spec, program: Program): Program {
    const isDue = spec.usesArmLibrary && (this.runCounts.get(program) ?? 0) >= this.runsBeforeStandingIn;
    return isDue ? withStandIns(spec, program) : program;
  }

  private attemptOn(
    spec: Spec,
    encoding: Encoding,
    opcode: number,
    values: FieldValues | undefined,
    engine: InterpretedEngine | undefined,
  ): Outcome | undefined {
    const { state } = this;
    const { shouldBe } = encoding;
    state.begin();
    state.opcode = opcode;
    this.lastCode = undefined;
    if (shouldBe && !values && !matches(shouldBe, opcode)) state.noteUnpredictable('should-be bits');
    let outcome: Outcome | undefined;
    try {
      const program = spec.program(encoding);
      if (program.errors[0]) return errorOutcome(program.errors[0]);
      const code = engine || values ? undefined : this.compiler?.codeFor(this.compilable(spec, program), opcode);
      if (code?.(opcode) === 1) {
        this.lastCode = code;
        return OK;
      }
      this.interpretedRuns++;
      if (spec.usesArmLibrary) this.runCounts.set(program, (this.runCounts.get(program) ?? 0) + 1);
      budget.limit = budget.remaining = this.maxSteps;
      outcome = (engine ?? this.plainEngine).run(program, opcode, values) ? OK : undefined;
    } catch (thrown) {
      budget.remaining = Number.POSITIVE_INFINITY;
      if (!(thrown instanceof Ending && thrown.status === 'ok')) state.rollBack();
      outcome = outcomeOf(spec, thrown, encoding.instruction.name);
    }
    budget.remaining = Number.POSITIVE_INFINITY;
    if (outcome?.status === 'ok') state.advancePc();
    return outcome;
  }

  private result(outcome: Outcome, encoding: Encoding | undefined): ExecutionResult {
    const { usedUnknown, unpredictable = NONE } = this.state;
    this.lastEncoding = encoding;
    const { status, message, cause, diagnostic } = outcome;
    const [name, file] = [encoding?.name, encoding?.instruction.file];
    return { status, message, cause, diagnostic, encoding: name, file, usedUnknown, unpredictable };
  }
}
