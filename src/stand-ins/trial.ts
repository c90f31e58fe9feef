import type { Routine } from '../check/index.js';
import { type Frame, formatValue, Interpreter, type Invoker } from '../interp/index.js';
import {
  type Configuration,
  Fault,
  FPSR,
  type Random,
  type Register,
  State,
  Unwind,
  type Value,
  withBudget,
} from '../runtime/index.js';
import { ourWidthsOf, type Pair } from './candidates.js';
import type { Case } from './cases.js';
import type { Operand } from './operands.js';
import { Profile } from './profile.js';
import { isSame } from './sites.js';

/** Where a parameter, or a width that the caller gives, gets its value. */
export type Slot = Operand | ((controls: Case['controls']) => Value);

/** Two versions of a function, with given widths and constant arguments. */
export interface Subject {
  readonly pair: Pair;
  readonly slots: readonly Slot[];
  readonly configuration: Configuration;
  /** Whether a routine is of the bundled library. */
  isOurs(routine: Routine): boolean;
}

/** A value and the flags, or why there is none. */
type Outcome = { readonly value: Value | undefined; readonly flags: bigint } | string;

export interface Difference {
  readonly case: Case;
  readonly theirs: Outcome;
  readonly ours: Outcome;
}

/** Arm's conversions turn an infinity into an integer of a million bits. */
const STEPS_PER_CALL = 2_000_000;
/** Our text is profiled only for its edges, and a few cases on each side of one are enough to start from. */
const OURS_PROFILED_ONE_IN = 3;

/** A function that uses any register but FPSR and the controls depends on more than its cases give it. */
class FencedState extends State {
  controls: Case['controls'] = new Map();

  override read(register: Register, width?: number): bigint {
    if (register === FPSR) return super.read(register, width);
    const value = this.controls.get(register);
    if (value === undefined) throw new Fault(`it reads ${register.name}`);
    return BigInt.asUintN(width ?? 64, value);
  }

  override write(register: Register, value: bigint): void {
    if (register !== FPSR) throw new Fault(`it writes ${register.name}`);
    super.write(register, value);
  }
}

/** One text, ready to run cases. */
export interface Side {
  readonly profile: Profile;
  run(input: Case, isProfiled?: boolean): Outcome;
}

/** Runs cases on both versions, and keeps those on which they differ. */
export class Trial {
  readonly operands: readonly Operand[];
  readonly theirs: Side;
  readonly ours: Side;
  readonly differences: Difference[] = [];
  compared = 0;
  private readonly state: FencedState;
  private readonly plain: Interpreter;
  private readonly tried = new Set<string>();

  constructor(
    private readonly subject: Subject,
    readonly random: Random,
  ) {
    const { pair, slots, configuration, isOurs } = subject;
    this.operands = slots.filter((slot) => typeof slot !== 'function');
    this.state = new FencedState(configuration);
    this.plain = new Interpreter(this.state);
    this.plain.print = (): never => {
      throw new Fault('it prints');
    };
    this.theirs = this.side(pair.theirs, isOurs, (frame) => frame);
    let widths: Value[] | undefined;
    this.ours = this.side(
      pair.ours,
      () => true,
      (frame) => {
        widths ??= ourWidthsOf(pair, this.plain, frame);
        return [...frame.slice(0, pair.ours.parameters.length), ...widths];
      },
    );
  }

  private frameOf({ codes, controls }: Case): Frame {
    let index = 0;
    return this.subject.slots.map((slot) =>
      typeof slot === 'function' ? slot(controls) : slot.valueOf(codes[index++]!),
    );
  }

  private side(routine: Routine, isTrusted: Subject['isOurs'], adapt: (frame: Frame) => Frame): Side {
    const { state, operands } = this;
    const profile = new Profile(
      this.plain,
      isTrusted,
      this.random,
      operands.reduce((count, { classCount }) => count * classCount, 1),
    );
    let profiled: Invoker | undefined;
    const call = (input: Case, isProfiled: boolean): Outcome => {
      profiled ??= profile.invoker(routine);
      const invoker = isProfiled ? profiled : this.plain.invoker(routine);
      const frame = adapt(this.frameOf(input));
      invoker.enter?.(frame);
      const value = invoker.run(frame);
      return state.usedUnknown ? 'it makes an UNKNOWN value' : { value, flags: state.read(FPSR) };
    };
    const run = (input: Case, isProfiled = true): Outcome => {
      const { codes, controls, flags } = input;
      state.controls = controls;
      state.write(FPSR, flags);
      state.begin();
      profile.begin(
        input,
        operands.reduce((number, { classCount, classOf }, at) => number * classCount + classOf(codes[at]!), 0),
      );
      try {
        return withBudget(STEPS_PER_CALL, () => call(input, isProfiled));
      } catch (thrown) {
        if (thrown instanceof Unwind) return thrown.message;
        throw thrown;
      }
    };
    return { profile, run };
  }

  /** A case in which either version fails counts as a difference. */
  compare(input: Case): void {
    const key = `${input.codes.map((code) => code.toString(32))} ${[...input.controls.values()]} ${input.flags}`;
    if (this.tried.has(key)) return;
    this.tried.add(key);
    this.compared++;
    const [theirs, ours] = [this.theirs.run(input), this.ours.run(input, this.compared % OURS_PROFILED_ONE_IN === 0)];
    const haveResults = typeof theirs !== 'string' && typeof ours !== 'string';
    if (haveResults && theirs.flags === ours.flags && isSame(theirs.value, ours.value)) return;
    this.differences.push({ case: input, theirs, ours });
  }

  describe({ case: input, theirs, ours }: Difference): string {
    const { result, parameters } = this.subject.pair.theirs;
    const frame = this.frameOf(input);
    const operands = parameters.flatMap(({ variable: { name, type, slot } }) =>
      typeof this.subject.slots[slot] === 'function' ? [] : `${name} = ${formatValue(frame[slot]!, type)}`,
    );
    const show = (outcome: Outcome): string =>
      typeof outcome === 'string'
        ? `no result (${outcome})`
        : `${outcome.value === undefined ? 'nothing' : formatValue(outcome.value, result!)} with FPSR 0x${outcome.flags.toString(16)}`;
    return `for ${operands.join(', ')}, Arm's text gives ${show(theirs)}, and ours ${show(ours)}`;
  }
}
