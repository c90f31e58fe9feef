import { isStackOverflow } from '../../../grammar/index.js';
import type { Routine } from '../../check/index.js';
import { deposit } from '../../goals/index.js';
import { Interpreter } from '../../interp/index.js';
import type { Program } from '../../link/index.js';
import { type State, Unwind, VECTOR_LENGTHS } from '../../runtime/index.js';
import { admits, countBits } from '../../spec/index.js';
import {
  type Client,
  Fingerprints,
  type Meaning,
  NeedsOpcodeBits,
  type Term,
  Terms,
  translate,
} from '../../symbolic/index.js';
import {
  type Abstraction,
  closableIn,
  excusedIn,
  isClosedPrimitive,
  isLargeFunction,
  NO_ABSTRACTION,
  troublesIn,
} from './abstraction.js';

/** One way to translate both programs. */
interface Strategy {
  /** Whether to try each value of the fields that choose options. */
  readonly fixesOptions: boolean;
  /** These two make it quick at every vector length. */
  readonly rollsLoops: boolean;
  readonly closesLargeFunctions: boolean;
  /** Whether to compare just what the decode does and leaves in its variables. */
  readonly isDecodeOnly?: boolean;
}

/** The opcodes of an encoding that have these bits under the mask. */
interface Variant {
  readonly opcode: number;
  readonly mask: number;
}

interface Summary {
  /** Undefined if the program is beyond the translation. */
  readonly fingerprint: Term | undefined;
  readonly usesVectorLength: boolean;
  readonly abstraction: Abstraction;
}

/** The cheapest first. */
const STRATEGIES: readonly Strategy[] = [
  { fixesOptions: false, rollsLoops: true, closesLargeFunctions: true },
  { fixesOptions: true, rollsLoops: true, closesLargeFunctions: true },
  { fixesOptions: true, rollsLoops: true, closesLargeFunctions: false },
  { fixesOptions: true, rollsLoops: false, closesLargeFunctions: false },
];
const DECODE_ONLY: Strategy = { ...STRATEGIES[0]!, isDecodeOnly: true };
const MOST_BITS_TRIED = 10;
const WIDEST_OPTION = 4;
const MAX_WORK = 150_000;
const MOST_ROUNDS_OF_CLOSING = 3;

const canTry = ({ encoding }: Program, mask: number): boolean =>
  countBits(mask & ~(encoding.pattern?.mask ?? 0)) <= MOST_BITS_TRIED;

/** Whether the same operation runs on the same variables. */
function differInDecodeOnly(original: Program, mutant: Program): boolean {
  const restOf = ({ encoding, procedure }: Program): string =>
    JSON.stringify([encoding.instruction.execute?.text, procedure.variables.map(({ name }) => name)]);
  return restOf(original) === restOf(mutant);
}

/** Shows that mutants of one page do the same as the original on every input, where it can. */
export class Prover {
  private readonly terms = new Terms();
  private readonly fingerprints = new Fingerprints(this.terms);
  private readonly interpreter: Interpreter;
  private readonly originals = new Map<Program, Map<string, Summary | NeedsOpcodeBits>>();
  private usesVectorLength = false;

  /** The state has the processor's features, and is otherwise as after a reset. */
  constructor(private readonly state: State) {
    this.interpreter = new Interpreter(state);
  }

  private clientFor(
    { fixesOptions, rollsLoops, closesLargeFunctions }: Strategy,
    { closed, excused }: Abstraction,
  ): Client {
    return {
      state: this.state,
      readConstant: (global) => this.interpreter.readGlobal(global),
      prefersFixed: (width) => fixesOptions && width <= WIDEST_OPTION,
      // No case changes a setting, such as whether tags are checked.
      knowledgeOf: ({ role }) => (role === 'setting' ? 'initial' : undefined),
      fixesMode: false,
      onUnknown: 'open',
      onUnpredictable: 'end',
      close(routine) {
        const isClosed = routine.primitive
          ? isClosedPrimitive(routine)
          : closed.has(routine) || (closesLargeFunctions && isLargeFunction(routine));
        return isClosed ? () => ({ isPure: false }) : undefined;
      },
      rolls: (callDepth) => rollsLoops && callDepth === 0,
      excuses: (condition, endings) => excused.get(condition) === endings,
      longestVaryingShift: 4096,
      widestDivision: 4096,
      maxWork: MAX_WORK,
    };
  }

  /** Without an abstraction, it finds one. */
  private summarise(
    program: Program,
    variant: Variant,
    strategy: Strategy,
    given?: Abstraction,
  ): Summary | NeedsOpcodeBits {
    let abstraction = given ?? NO_ABSTRACTION;
    const part = strategy.isDecodeOnly ? { ...program, operation: [] } : program;
    const translated = (): Meaning =>
      translate(this.clientFor(strategy, abstraction), this.terms, part, variant.opcode, variant.mask);
    const close = (routines: readonly Routine[]): void => {
      abstraction = { ...abstraction, closed: new Set([...abstraction.closed, ...routines]) };
    };
    const translatedClosing = (rounds: number): Meaning => {
      try {
        const meaning = translated();
        if (rounds === 0 || troublesIn(meaning).length === 0) return meaning;
        close(troublesIn(meaning));
      } catch (thrown) {
        const isTooMany = thrown instanceof NeedsOpcodeBits && !canTry(program, variant.mask | thrown.mask);
        const routine = rounds > 0 && isTooMany ? closableIn(thrown.calls) : undefined;
        if (!routine) throw thrown;
        close([routine]);
      }
      return translatedClosing(rounds - 1);
    };
    try {
      let meaning = translatedClosing(given ? 0 : MOST_ROUNDS_OF_CLOSING);
      if (!given && excusedIn(meaning).size > 0) {
        abstraction = { ...abstraction, excused: excusedIn(meaning) };
        meaning = translated();
      }
      const fingerprint = this.fingerprints.of(meaning, strategy.isDecodeOnly);
      return { fingerprint, usesVectorLength: meaning.usesVectorLength, abstraction };
    } catch (thrown) {
      if (thrown instanceof NeedsOpcodeBits) return thrown;
      if (!(thrown instanceof Unwind) && !isStackOverflow(thrown)) throw thrown;
      return { fingerprint: undefined, usesVectorLength: true, abstraction };
    }
  }

  private agreesBy(
    strategy: Strategy,
    original: Program,
    mutant: Program,
    variant: Variant,
  ): boolean | NeedsOpcodeBits {
    const known = this.originals.get(original) ?? new Map<string, Summary | NeedsOpcodeBits>();
    const key = `${this.state.configuration.vl} ${variant.opcode} ${variant.mask} ${STRATEGIES.indexOf(strategy)}`;
    const expected = known.get(key) ?? this.summarise(original, variant, strategy);
    this.originals.set(original, known.set(key, expected));
    if (expected instanceof NeedsOpcodeBits) return expected;
    this.usesVectorLength ||= expected.usesVectorLength;
    if (expected.abstraction.excused.get(this.terms.one) === 0) return true;
    if (!expected.fingerprint) return false;
    const actual = this.summarise(mutant, variant, strategy, expected.abstraction);
    if (actual instanceof NeedsOpcodeBits) return actual;
    this.usesVectorLength ||= actual.usesVectorLength;
    return actual.fingerprint === expected.fingerprint;
  }

  /** Tries the strategies in turn, on each value of whatever bits one needs fixed. */
  private agrees(original: Program, mutant: Program, variant: Variant, strategies: readonly Strategy[]): boolean {
    const { pattern, exclusions } = original.encoding;
    for (const [index, strategy] of strategies.entries()) {
      const verdict = this.agreesBy(strategy, original, mutant, variant);
      if (verdict === true) return true;
      if (verdict === false || !pattern) continue;
      const [added, mask] = [verdict.mask & ~variant.mask, verdict.mask | variant.mask];
      if (!canTry(original, mask)) continue;
      const decided = { pattern, exclusions: exclusions.filter((exclusion) => (exclusion.mask & ~mask) === 0) };
      return Array.from({ length: 2 ** countBits(added) }, (_, bits) => (variant.opcode | deposit(bits, added)) >>> 0)
        .filter((opcode) => admits(decided, opcode))
        .every((opcode) => this.agrees(original, mutant, { opcode, mask }, strategies.slice(index)));
    }
    return false;
  }

  private agreesAtEachLength(original: Program, mutant: Program, strategies: readonly Strategy[]): boolean {
    const { state } = this;
    const { mask = 0, value = 0 } = original.encoding.pattern ?? {};
    this.usesVectorLength = false;
    for (const vl of VECTOR_LENGTHS) {
      state.reset({ ...state.configuration, vl, svl: vl });
      if (!this.agrees(original, mutant, { opcode: value, mask }, strategies)) return false;
      if (!this.usesVectorLength) break;
    }
    return true;
  }

  isEquivalent(original: Program, mutant: Program): boolean {
    if (differInDecodeOnly(original, mutant) && this.agreesAtEachLength(original, mutant, [DECODE_ONLY])) return true;
    return this.agreesAtEachLength(original, mutant, STRATEGIES);
  }
}
