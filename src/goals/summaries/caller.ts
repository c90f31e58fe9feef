import type { Routine } from '../../check/index.js';
import type { Frame, Interpreter } from '../../interp/index.js';
import {
  Bits,
  FPSR,
  type Random,
  REGISTERS_BY_NAME,
  toInt,
  Unwind,
  type Value,
  withBudget,
} from '../../runtime/index.js';
import { Execution } from '../concolic.js';
import type { SearchContext } from '../context.js';
import { looseInput, maskOf, operation, randomBits, Taint, type TracedTerm, ZERO } from '../terms/index.js';
import {
  type FloatLane,
  floatLanesOf,
  plainValue,
  replace,
  type Trace,
  type TraceEvent,
  type Tracer,
  tracedBits,
  tracedScalar,
} from '../trace/index.js';

/** Bits `at` and up of an argument are those of the control register `name` from `from` up. */
export interface ControlPiece {
  readonly name: string;
  readonly at: number;
  readonly width: number;
  readonly from: number;
}

/** An operand of some width, or a constant, parts of which may come from control registers. */
export type Parameter =
  | { readonly kind: 'bits' | 'integer'; readonly width: number }
  | { readonly kind: 'constant'; readonly value: Value; readonly controls?: readonly ControlPiece[] };

/** Operands and control registers, by name. */
export type Arguments = ReadonlyMap<string, bigint>;

export interface Outcome {
  /** As signed numbers. */
  readonly result: string;
  readonly raised: number;
}

export class Call extends Execution {
  constructor(
    trace: Trace,
    readonly values: Arguments,
    readonly outcome: Outcome,
  ) {
    super(trace, trace.events);
  }
}

/** A function of integers that takes this many steps, such as a cipher, is beyond the solver. */
const FEWEST_OPAQUE_STEPS = 500;
const STEPS_PER_CALL = 100_000;

const operandName = (index: number): string => `operand ${index}`;

/** Calls one function, with given widths and constant arguments. */
export class Caller {
  /** The cost of its traced calls so far. */
  steps = 0;
  private readonly usedControls = new Map<string, bigint>();
  private readonly floats = new Map<string, FloatLane>();

  constructor(
    private readonly context: SearchContext,
    private readonly tracer: Tracer,
    private readonly routine: Routine,
    private readonly parameters: readonly Parameter[],
    private readonly random: Random,
  ) {}

  /** Whether it is to be searched by itself, run without being looked into, or traced with its callers. */
  survey(): 'searched' | 'opaque' | undefined {
    const traces = [1, 2, 3].map(() => this.randomCall(0).trace);
    for (const source of traces.flatMap(({ sources }) => sources.filter(({ taint }) => taint === Taint.data)))
      for (const lane of floatLanesOf(source)) this.floats.set(`${source.name} ${lane.input.low}`, lane);
    const isPure = ({ sources, outputs, usesVectorLength, readsChosen, status }: Trace): boolean =>
      sources.every(({ register }) => !register || register.role === 'control') &&
      outputs.length === 0 &&
      !(usesVectorLength || readsChosen) &&
      status === 'ok';
    if (!traces.every(isPure)) return undefined;
    const rounds = ({ events, sources }: Trace): boolean =>
      events.some(({ kind }) => kind === 'discard') && sources.some(({ taint }) => taint === Taint.control);
    return this.floats.size > 0 || traces.some(rounds)
      ? 'searched'
      : traces[0]!.steps >= FEWEST_OPAQUE_STEPS
        ? 'opaque'
        : undefined;
  }

  /** The greater `reach` is, from 0 to 3, the further apart the exponents of the operands may lie. */
  randomCall(reach: number): Call {
    const { random } = this;
    const values = new Map<string, bigint>();
    for (const [index, parameter] of this.parameters.entries())
      if (parameter.kind !== 'constant') values.set(operandName(index), randomBits(random, parameter.width));
    for (const { input, fractionBits } of this.floats.values()) {
      const { name, width } = input.source!;
      const bias = 2 ** (input.width - fractionBits - 2) - 1;
      const spread = Math.min(bias - 1, [1, 4, fractionBits, 2 * fractionBits][reach]!);
      const exponent = Bits.of(input.width - fractionBits - 1, bias + random.below(2 * spread + 1) - spread);
      values.set(name, new Bits(width, values.get(name)!).replace(input.low + fractionBits, exponent).value);
    }
    return this.call(values);
  }

  private invoke(
    interpreter: Interpreter,
    control: (name: string) => Bits,
    operand: (name: string, width: number, isInteger: boolean) => Value,
  ): Outcome {
    const { enter, run, slotCount } = interpreter.invoker(this.routine);
    const frame: Frame = new Array(slotCount);
    for (const [index, parameter] of this.parameters.entries()) {
      frame[index] =
        parameter.kind === 'constant'
          ? (parameter.controls ?? []).reduce(
              (bits, { name, at, width, from }) => replace(bits as Bits, at, control(name).slice(from, width)),
              parameter.value,
            )
          : operand(operandName(index), parameter.width, parameter.kind === 'integer');
    }
    enter?.(frame);
    const members = [run(frame)!].flat().map((member) => plainValue(member, false));
    const result = members.map((member) => (member instanceof Bits ? member.signed() : Number(member))).join();
    return { result, raised: Number(interpreter.state.read(FPSR)) };
  }

  call(values: Arguments): Call {
    const { tracer, context } = this;
    let outcome: Outcome = { result: '', raised: 0 };
    context.prepare(tracer.state, 128, values);
    const trace = tracer.record(
      { valueOf: () => 0n, settable: (register) => context.settable(register) },
      (recorded) => {
        outcome = this.invoke(
          tracer,
          (name) => tracer.storage.readRegister(REGISTERS_BY_NAME.get(name)!)!,
          (name, width, isInteger) => {
            const source = recorded.addSource(name, Taint.data, width, values.get(name)!);
            if (!isInteger) return tracedBits(new Bits(width, source.traced), source);
            return tracedScalar(operation('signed', looseInput(source, 0, width), ZERO, 0, width));
          },
        );
        return true;
      },
    );
    this.steps += trace.steps;
    for (const { name, taint, inputs, fixed } of trace.sources) {
      if (taint !== Taint.control) continue;
      const used = [...inputs.values()].reduce(
        (mask, input) => mask | maskOf(input),
        this.usedControls.get(name) ?? 0n,
      );
      this.usedControls.set(name, used & ~fixed);
    }
    return new Call(trace, values, outcome);
  }

  /** As a call's `outcome`, but several times quicker. Undefined if it fails. */
  outcomeOf(values: Arguments): Outcome | undefined {
    this.context.prepare(this.tracer.state, 128, values);
    const operand = (name: string, width: number, isInteger: boolean): Value =>
      isInteger ? toInt(BigInt.asIntN(width, values.get(name)!)) : new Bits(width, values.get(name)!);
    try {
      return withBudget(STEPS_PER_CALL, () =>
        this.invoke(this.tracer.plain, (name) => new Bits(64, values.get(name) ?? 0n), operand),
      );
    } catch (thrown) {
      if (thrown instanceof Unwind) return undefined;
      throw thrown;
    }
  }

  /** Undefined unless the whole operand is one floating-point number. */
  fractionBitsOf(index: number): number | undefined {
    const lane = this.floats.get(`${operandName(index)} 0`);
    return lane && lane.input.width === lane.input.source!.width ? lane.fractionBits : undefined;
  }

  /** The last operand that is a floating-point number. */
  get lastFloat(): FloatLane | undefined {
    return [...this.floats.values()].at(-1);
  }

  /** The event of the operands together, with each floating-point lane as one. */
  operandsEvent({ trace }: Call): TraceEvent {
    const lanes = trace.sources.flatMap((source): [TracedTerm, number][] => {
      if (source.taint !== Taint.data) return [];
      const floats = [...this.floats.values()].filter(({ input }) => input.source!.name === source.name);
      if (floats.length === 0) return [[looseInput(source, 0, source.width), 0]];
      return floats.map(({ input, fractionBits }) => [looseInput(source, input.low, input.width), fractionBits]);
    });
    const [terms, formats] = [lanes.map(([term]) => term), lanes.map(([, format]) => format)];
    return { kind: 'lanes', site: 0, span: this.routine.span, terms, details: { formats }, decisionCount: 0 };
  }

  /** In the order of the parameters. */
  operandsOf(values: Arguments): bigint[] {
    return this.parameters.flatMap((parameter, index) => {
      const value = values.get(operandName(index))!;
      return parameter.kind === 'constant'
        ? []
        : parameter.kind === 'bits'
          ? value
          : BigInt.asIntN(parameter.width, value);
    });
  }

  /**
   * Settings that should make no difference: for each run of bits in a control register that the function uses, those
   * that it has not looked at. They count as used from now on.
   */
  idleSettings(): Arguments[] {
    return [...this.context.controls].flatMap(([{ name }, settable]) => {
      const used = this.usedControls.get(name) ?? 0n;
      if (used === 0n) return [];
      const runs: bigint[] = [];
      for (let rest = settable; rest !== 0n; rest &= rest + (rest & -rest))
        runs.unshift(rest & ~(rest + (rest & -rest)) & ~used);
      this.usedControls.set(name, settable);
      // Of two bits that make a field, each alone is another value of it.
      const values = runs.flatMap((idle) => [idle, idle & (idle - 1n), idle & ~((idle & -idle) << 1n)]);
      return [...new Set(values)].filter((bits) => bits !== 0n).map((bits) => new Map([[name, bits]]));
    });
  }

  /** For each control register, the bits of it that the function has looked at; with `values`, those that are set. */
  controlsOf(values?: Arguments): [name: string, bits: bigint][] {
    return [...this.context.controls.keys()].map(({ name }) => [
      name,
      (this.usedControls.get(name) ?? 0n) & (values ? (values.get(name) ?? 0n) : -1n),
    ]);
  }
}
