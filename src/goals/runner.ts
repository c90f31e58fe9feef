import type { Span } from '../../grammar/index.js';
import type { Executor, Frame } from '../interp/index.js';
import type { Program } from '../link/index.js';
import { Bits, ones, type Random, type Register } from '../runtime/index.js';
import { admits, areVariants, type BitPattern, type Encoding } from '../spec/index.js';
import { Addressing } from './addresses.js';
import { Execution } from './concolic.js';
import type { SearchContext, SearchOptions } from './context.js';
import {
  constant,
  type InputSource,
  inputsUnder,
  looseInput,
  operation,
  randomBits,
  Solver,
  Taint,
  type TracedTerm,
} from './terms/index.js';
import { groupEvents, type Trace, type TraceEvent, tracedBits } from './trace/index.js';

/** What a register holds unless the draft says. `full` and `counted` make every element active, in the two encodings. */
export interface Filling {
  readonly predicates: 'full' | 'counted' | 'leading' | 'random';
  /** Keeps a length that is read from a register from being endless. */
  readonly isSmall: boolean;
}

/** The inputs of a run. Those that `values` lacks are drawn as they are read. */
export interface Draft {
  readonly opcode: number;
  readonly vl: number;
  readonly svcr: number;
  readonly filling: Filling;
  readonly values: ReadonlyMap<string, bigint>;
}

const ALL_ACTIVE_COUNTER = 0x8001n;
const STACK_ALIGNMENT = 15n;
/** Events that may depend on the base of an address, which is not free to take every value. */
const ADDRESS_EVENTS: readonly TraceEvent['kind'][] = ['overlap', 'comparison', 'equality', 'test'];

/** One traced run of an encoding. */
export class Run extends Execution {
  private hasGroups = false;

  constructor(
    trace: Trace,
    readonly draft: Draft,
    readonly mayBranch: boolean,
    readonly addressing = new Addressing(trace),
  ) {
    const reach = [...addressing.bases].reduce((all, base) => all | base.inputHash, 0);
    const usesBase = ({ terms }: TraceEvent): boolean =>
      terms.some((term) => term.inputHash & reach) && inputsUnder(terms).some((input) => addressing.bases.has(input));
    const isUsable = (event: TraceEvent): boolean =>
      event.kind === 'access'
        ? !trace.mayDecline
        : event.kind === 'summary'
          ? !event.terms.some(({ taint }) => taint & Taint.opaque)
          : ADDRESS_EVENTS.includes(event.kind) || !usesBase(event);
    super(trace, trace.events.filter(isUsable));
  }

  get opcode(): InputSource {
    return this.trace.sources[0]!;
  }

  /** Adds the events for inputs that meet, which most runs never need. */
  withGroups(): this {
    if (!this.hasGroups) this.add(groupEvents(this.trace, this.addressing.bases));
    this.hasGroups = true;
    return this;
  }
}

/** A decision that keeps the solver within the encoding. */
function exclusionTest(opcode: InputSource, { mask, value }: BitPattern): TracedTerm {
  const low = 31 - Math.clz32(mask & -mask);
  const width = 32 - Math.clz32(mask) - low;
  const bits = operation('and', looseInput(opcode, low, width), constant(BigInt(mask >>> low)), width);
  return operation('equal', bits, constant(BigInt(value >>> low)), 1);
}

/** Traces runs of one encoding. */
export class Runner {
  /** The cost of its runs so far. */
  steps = 0;
  /** For preparing runs. */
  readonly solver: Solver;
  private readonly program: Program;
  private readonly rivals = new Map<Encoding, Runner>();
  /** A conditional branch needs an address that a processor can run it at, even where it is not taken. */
  private readonly mayBranch: boolean;
  private code:
    | { readonly guard: Executor | undefined; readonly decode: Executor; readonly operation: Executor }
    | undefined;

  constructor(
    readonly context: SearchContext,
    readonly options: SearchOptions,
    readonly encoding: Encoding,
    readonly random: Random,
  ) {
    this.solver = new Solver(random);
    this.program = context.spec.program(encoding);
    this.mayBranch = [...this.program.procedure.callees].some(({ name }) => name === 'BranchTo');
  }

  /** Where its own text starts. */
  get firstSpan(): Span | undefined {
    return (this.program.pageDecode[0] ?? this.program.operation[0])?.span;
  }

  private drawn({ predicates, isSmall }: Filling, width: number, register: Register | undefined): bigint {
    const { random } = this;
    if (register?.role === 'predicate' && predicates !== 'random')
      return predicates === 'counted' ? ALL_ACTIVE_COUNTER : ones(predicates === 'full' ? width : width / 2);
    const value = isSmall && register?.size === 64 ? BigInt(random.below(80)) : randomBits(random, width);
    return register?.bank === '_SP' ? value & ~STACK_ALIGNMENT : value;
  }

  private rivalFor(other: Encoding): Runner {
    if (!this.rivals.has(other)) this.rivals.set(other, new Runner(this.context, this.options, other, this.random));
    return this.rivals.get(other)!;
  }

  /** Whether an encoding that comes first takes the opcode for itself. */
  private isTaken(opcode: number): boolean {
    const { encoding, context } = this;
    const candidates = context.spec.catalog.candidates(opcode);
    const place = candidates.indexOf(encoding);
    const takes = (other: Encoding): boolean =>
      !areVariants(encoding, other) &&
      this.rivalFor(other).trace(draftOf(opcode), new Map(), true).status !== 'refused';
    return place < 0 || candidates.slice(0, place).some(takes);
  }

  private trace(draft: Draft, values: Map<string, bigint>, isAllowed: boolean): Trace {
    const { context, program, encoding } = this;
    const { tracer } = context;
    const { opcode } = draft;
    const given = (name: string, width: number, register: Register | undefined): bigint => {
      if (!values.has(name)) values.set(name, this.drawn(draft.filling, width, register));
      return BigInt.asUintN(width, values.get(name)!);
    };
    context.prepare(tracer.state, draft.vl, values, draft.svcr);
    tracer.state.opcode = opcode;
    return tracer.record({ valueOf: given, settable: (register) => context.settable(register) }, (trace) => {
      const fixed = BigInt(((encoding.pattern?.mask ?? 0) | (encoding.shouldBe?.mask ?? 0)) >>> 0);
      const source = trace.addSource('opcode', 0, 32, BigInt(opcode), fixed);
      if (!isAllowed) return false;
      if (program.errors[0]) {
        trace.status = 'error';
        return true;
      }
      for (const exclusion of encoding.exclusions)
        trace.pathCondition.push({ term: exclusionTest(source, exclusion), site: 0 });
      this.code ??= {
        guard: program.guard && tracer.expression(program.guard),
        decode: tracer.block(program.pageDecode),
        operation: tracer.block(program.operation),
      };
      const frame: Frame = new Array(program.procedure.variables.length);
      for (const [slot, field] of encoding.fields.entries())
        frame[slot] = tracedBits(new Bits(32, BigInt(opcode)), source).slice(field.low, field.width);
      if (this.code.guard && !this.code.guard(frame)) return false;
      if (this.code.decode(frame) === undefined) this.code.operation(frame);
      return true;
    });
  }

  run(draft: Draft): Run {
    const values = new Map(draft.values);
    const trace = this.trace(draft, values, admits(this.encoding, draft.opcode) && !this.isTaken(draft.opcode));
    this.steps += trace.steps;
    // A processor may check the stack pointer's alignment whenever it is a base.
    for (const source of trace.sources)
      if (source.register?.bank === '_SP' && trace.accesses.length > 0) source.fixed = STACK_ALIGNMENT;
    return new Run(trace, { ...draft, values }, this.mayBranch);
  }
}

export function draftOf(opcode: number, vl = 128, svcr = 0): Draft {
  return { opcode, vl, svcr, filling: { predicates: 'full', isSmall: false }, values: new Map() };
}
