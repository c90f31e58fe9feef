import type { Random } from '../../runtime/index.js';
import { Assignment } from './assignment.js';
import { type Constraint, constraint, type Decision } from './constraints.js';
import { type Bias, Inversion } from './inversion.js';
import { randomBits } from './numbers.js';
import { inputsUnder, looseInput, Taint, type TracedTerm } from './traced-term.js';

export type { Bias };

export interface Problem {
  readonly constraints: readonly Constraint[];
  /** The inputs that the constraints depend on. */
  readonly inputs: readonly TracedTerm[];
  /** The first `decisionCount` must hold for a run to get as far as the constraints. */
  readonly pathCondition: readonly Decision[];
  readonly decisionCount: number;
  readonly bias?: Bias;
}

const ROUNDS = 6;
const MOST_BITS_TRIED = 8;

/** `known` and the other bits of the inputs that some case may set, until there are too many to try. */
function freeBitsOf(inputs: readonly TracedTerm[], known: readonly TracedTerm[]): TracedTerm[] {
  const bits = [...known];
  for (const { source, low, width } of inputs) {
    for (let at = low; at < low + width && bits.length <= MOST_BITS_TRIED; at++) {
      const isNew = !bits.some((bit) => bit.source === source && bit.low === at);
      if (isNew && ((source!.fixed >> BigInt(at)) & 1n) === 0n) bits.push(looseInput(source!, at, 1));
    }
  }
  return bits;
}

/** A local search. It inverts whichever constraint or decision fails until none does, or starts afresh. */
export class Solver {
  readonly values = new Assignment();
  private readonly inversion: Inversion;

  constructor(private readonly random: Random) {
    this.inversion = new Inversion(this.values, random);
  }

  /** Gives random values to all or to some of the operands among the inputs. */
  shake(inputs: readonly TracedTerm[], oneIn = 1): void {
    const { random } = this;
    for (const input of inputs) {
      if (!(input.taint & Taint.data) || !random.oneIn(oneIn)) continue;
      // Products, quotients and roots of short values are exact.
      const zeros = BigInt(oneIn > 1 && random.oneIn(3) ? Math.max(0, input.width - 4) : 0);
      this.values.set(input, (randomBits(random, input.width) >> zeros) << zeros);
    }
  }

  /** `start` marks an assignment under which the decisions held. It goes back to that if it fails. */
  solve(problem: Problem, attempts: number, mayStray = false, start = this.values.mark): boolean {
    const { values } = this;
    for (let attempt = 0; attempt < attempts; attempt++) {
      if (attempt > 0) this.shake(problem.inputs, 2);
      if (this.descend(problem, start)) return true;
      values.undo(start);
    }
    // A decision may have no bearing on the constraints, and only a new run can tell.
    if (mayStray && this.descend({ ...problem, decisionCount: 0 }, start)) return true;
    values.undo(start);
    return false;
  }

  /**
   * Tries every value of the inputs, and of any that share a decision with them, if there are few enough bits. It gives
   * `solved` with the assignment left at a solution, and `refuted` if there is none.
   */
  exhaust({ constraints, inputs, pathCondition, decisionCount }: Problem): 'solved' | 'refuted' | undefined {
    const { values } = this;
    let bits = freeBitsOf(inputs, []);
    if (bits.length > MOST_BITS_TRIED) return undefined;
    const reach = inputs.reduce((all, input) => all | input.inputHash, 0);
    const heeded = pathCondition.slice(0, decisionCount).filter(({ term }) => {
      const more = term.inputHash & reach && term.width > 0 ? freeBitsOf(inputsUnder([term]), bits) : undefined;
      if (!more || more.length > MOST_BITS_TRIED) return false;
      bits = more;
      return true;
    });
    const start = values.mark;
    for (let choice = 0; choice < 2 ** bits.length; choice++) {
      for (const [index, bit] of bits.entries()) values.set(bit, bit.traced ^ BigInt((choice >> index) & 1));
      if (constraints.every((each) => values.holds(each)) && !values.brokenDecision(heeded, heeded.length))
        return 'solved';
    }
    values.undo(start);
    // Bits that are locked for this case may be free in another.
    return bits.some((bit) => values.isLocked(bit)) ? undefined : 'refuted';
  }

  private descend({ constraints, pathCondition, decisionCount, bias = 'any' }: Problem, start: number): boolean {
    const { values, inversion } = this;
    inversion.bias = bias;
    if (bias !== 'any' && constraints[0] && values.holds(constraints[0])) inversion.pursue(constraints[0]);
    for (let round = 0; round < ROUNDS + constraints.length; round++) {
      const failing = constraints.find((each) => !values.holds(each));
      const broken = failing
        ? undefined
        : values.brokenDecision(pathCondition, decisionCount, values.reachSince(start));
      if (!failing && !broken) return true;
      inversion.bias = failing ? bias : 'nearest';
      if (!inversion.pursue(failing ?? constraint(broken!.term, broken!.term.traced))) return false;
    }
    return false;
  }
}
