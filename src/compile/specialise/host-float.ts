import type { Routine } from '../../check/index.js';
import { Bits, FPSR } from '../../runtime/index.js';
import {
  type Closure,
  constantOf,
  type OpenCall,
  type Symbolic,
  type Terms,
  type Vector,
} from '../../symbolic/index.js';
import { Floats, type Graph, type HostResult, type RoundingDirection, type Word } from '../graph/index.js';
import type { ProgramHost } from './host.js';

// In a whole program, the host's floating point stands in for these functions of the bundled library, wherever it is
// sure to give their result and flags. Every other case is handed over, and runs their ASL.

/** FPCR.AHP, DN and FZ16 matter only to half precision and to NaNs. */
const HARMLESS_CONTROLS = (1n << 26n) | (1n << 25n) | (1n << 19n);

const DIRECTIONS: Readonly<Record<string, RoundingDirection>> = {
  FPRounding_TIEEVEN: 'fnearest',
  FPRounding_POSINF: 'fceil',
  FPRounding_NEGINF: 'ffloor',
  FPRounding_ZERO: 'ftrunc',
  FPRounding_TIEAWAY: 'tiesAway',
};

/** The arguments of one call, less its operands. */
interface Options {
  /** Of the first operand. */
  readonly operandWidth: number;
  readonly resultWidth: number;
  readonly fractionBits: number;
  /** The boolean argument, if there is one. */
  readonly option: boolean;
  readonly direction: RoundingDirection;
}

interface Call extends Options {
  readonly g: Graph;
  readonly floats: Floats;
  readonly operands: readonly [Word, Word, Word];
}

interface Substitute {
  /**
   * A letter for each parameter: an operand, FPCR, a rounding mode, a boolean, or a number of fraction bits. A width
   * for the result may follow them.
   */
  readonly parameters: readonly string[];
  /** Set where the format is the result's, and not the first operand's. */
  readonly isConversion?: boolean;
  accepts?(options: Options): boolean;
  apply(call: Call): HostResult;
}

const exact = ({ g }: Call, value: Word, isUnusual = g.zero): HostResult => ({
  value,
  isUnusual,
  mayBeRounded: g.zero,
});

/** Of two numbers, neither a NaN. */
function ordered(compute: (floats: Floats, a: Word, b: Word) => Word): Substitute {
  return {
    parameters: ['ooc'],
    apply(call) {
      const [a, b] = call.operands;
      return exact(call, compute(call.floats, a, b), call.floats.areUnordered(a, b));
    },
  };
}

const maximum = ordered((floats, a, b) => floats.apply('fmax', a, b));
const minimum = ordered((floats, a, b) => floats.apply('fmin', a, b));

const SUBSTITUTES: ReadonlyMap<string, Substitute> = new Map(
  Object.entries({
    FPNeg: { parameters: ['oc'], apply: (call) => exact(call, call.floats.apply('fneg', call.operands[0])) },
    FPAbs: { parameters: ['oc'], apply: (call) => exact(call, call.floats.apply('fabs', call.operands[0])) },
    FPAdd: { parameters: ['ooc'], apply: ({ floats, operands: [a, b] }) => floats.add(a, b) },
    FPSub: { parameters: ['ooc'], apply: ({ floats, operands: [a, b] }) => floats.subtract(a, b) },
    FPMul: { parameters: ['ooc'], apply: ({ floats, operands: [a, b] }) => floats.multiply(a, b) },
    FPMulX: { parameters: ['ooc'], apply: ({ floats, operands: [a, b] }) => floats.multiply(a, b) },
    FPRecipStepFused: { parameters: ['ooc'], apply: ({ floats, operands: [a, b] }) => floats.newtonStep(2, a, b, 0) },
    FPRSqrtStepFused: { parameters: ['ooc'], apply: ({ floats, operands: [a, b] }) => floats.newtonStep(3, a, b, -1) },
    FPDiv: { parameters: ['ooc'], apply: ({ floats, operands: [a, b] }) => floats.divide(a, b) },
    FPSqrt: { parameters: ['oc'], apply: ({ floats, operands: [a] }) => floats.squareRoot(a) },
    FPMulAdd: { parameters: ['oooc'], apply: ({ floats, operands }) => floats.multiplyAdd(...operands) },
    FPMax: maximum,
    FPMaxNum: maximum,
    FPMin: minimum,
    FPMinNum: minimum,
    FPCompareEQ: ordered((floats, a, b) => floats.apply('feq', a, b)),
    FPCompareGE: ordered((floats, a, b) => floats.apply('fle', b, a)),
    FPCompareGT: ordered((floats, a, b) => floats.apply('flt', b, a)),
    FPCompare: {
      parameters: ['oobc'],
      apply(call) {
        const { g, floats, operands } = call;
        const [a, b] = operands;
        const isLess = floats.apply('flt', a, b);
        const flags = g.concat([g.not(isLess), floats.apply('feq', a, b), isLess], [1, 2, 3]);
        return exact(call, flags, floats.areUnordered(a, b));
      },
    },
    FPConvert: {
      parameters: ['oc', 'ocr'],
      isConversion: true,
      accepts: ({ operandWidth, resultWidth, direction }) =>
        operandWidth + resultWidth === 96 && direction === 'fnearest',
      apply: ({ floats, operands: [a] }) => floats.convert(a),
    },
    FixedToFP: {
      parameters: ['ofbcr'],
      isConversion: true,
      accepts: ({ direction }) => direction === 'fnearest',
      apply: ({ g, floats, operands: [a], operandWidth, fractionBits, option: isUnsigned }) =>
        floats.fromInteger(isUnsigned ? a : g.extract(a, 0, operandWidth, true), fractionBits, isUnsigned),
    },
    FPToFixed: {
      parameters: ['ofbcr'],
      apply: ({ floats, operands: [a], fractionBits, option: isUnsigned, resultWidth, direction }) =>
        floats.toInteger(a, fractionBits, isUnsigned, resultWidth, direction),
    },
    FPRoundInt: {
      parameters: ['ocrb'],
      apply({ g, floats, operands: [a], option: reportsInexact, direction }) {
        const result = floats.roundToIntegral(a, direction);
        return reportsInexact ? result : { ...result, mayBeRounded: g.zero };
      },
    },
  } satisfies Record<string, Substitute>),
);

const KINDS: Readonly<Record<string, Symbolic['kind']>> = {
  o: 'bits',
  c: 'bits',
  r: 'name',
  b: 'boolean',
  f: 'integer',
};

/** A call that is left closed, for the host to compute. */
export interface HostCall extends Closure {
  readonly operands: readonly Vector[];
  /** `status` is FPSR. */
  compute(g: Graph, operands: readonly Word[], status: Word): HostResult;
}

/** Undefined if the call's ASL is to be compiled, as its format, controls or options are not ones that the host has. */
function hostCallOf(program: ProgramHost, terms: Terms, substitute: Substitute, call: OpenCall): HostCall | undefined {
  const args = call.args();
  if (args.at(-1)?.kind === 'integer') args.pop();
  const letters = substitute.parameters.find(
    (each) => each.length === args.length && args.every(({ kind }, at) => kind === KINDS[each[at]!]),
  );
  if (!letters) return undefined;
  const operands = args.filter((_, at) => letters[at] === 'o') as Vector[];
  const known = <Result>(letter: string, absent: Result): Result | undefined => {
    const arg = args[letters.indexOf(letter)];
    if (arg?.kind === 'integer') call.tryToFix(arg.term);
    return arg ? (constantOf(terms, arg) as Result) : absent;
  };
  const [controls, fractionBits, option] = [known('c', new Bits(1, 0n)), known('f', 0), known('b', false)];
  const direction = DIRECTIONS[known('r', 'FPRounding_TIEEVEN') ?? ''];
  const [operandWidth, resultWidth] = [operands[0]!.width, call.resultWidth() ?? 1];
  const width = substitute.isConversion ? resultWidth : operandWidth;
  if (!controls || (controls.value & ~HARMLESS_CONTROLS) !== 0n || option === undefined || !direction) return undefined;
  if ((width !== 32 && width !== 64) || operandWidth > 64 || resultWidth > 64) return undefined;
  if (fractionBits === undefined || fractionBits < 0 || fractionBits > 64) return undefined;
  const options: Options = { operandWidth, resultWidth, fractionBits, option, direction };
  if (substitute.accepts?.(options) === false) return undefined;
  return {
    isPure: true,
    observes: [FPSR],
    operands,
    compute(g, words, status) {
      const floats = new Floats(g, width, program.hasFusedMultiplyAdd, status);
      return substitute.apply({ ...options, g, floats, operands: words as Call['operands'] });
    },
  };
}

/** Undefined for a routine that the host never stands in for. */
export function hostCallsOf(
  program: ProgramHost,
  terms: Terms,
  routine: Routine,
): ((call: OpenCall) => HostCall | undefined) | undefined {
  const substitute = SUBSTITUTES.get(routine.name);
  return substitute && program.isBundled(routine) ? (call) => hostCallOf(program, terms, substitute, call) : undefined;
}
