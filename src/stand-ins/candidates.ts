// Which functions may have a stand-in, and which function of ours answers to one of Arm's.

import { type Expr, type Routine, sameKind, survey, type Type } from '../check/index.js';
import type { Frame, Interpreter } from '../interp/index.js';
import type { Spec } from '../link/index.js';
import type { Value } from '../runtime/index.js';
import { bitsOperand, FRACTION_BITS, floatOperand, integerOperand, type Operand } from './operands.js';

/** A routine as it is linked with Arm's library, and the one that would run without that library. */
export interface Pair {
  readonly theirs: Routine;
  readonly ours: Routine;
}

/** The values that an integer operand is tried on. Ours stands in only for those. */
export interface IntegerRange {
  readonly lowest: bigint;
  readonly width: number;
}

export interface Candidate {
  /** Whether it obeys FPCR. */
  readonly isFloat: boolean;
  /** What a bit vector holds, other than a control register. */
  readonly operands: 'floats' | 'bits';
  /** Other integers, like every boolean and enumeration, are settings: each value has a verdict of its own. */
  readonly integer?: IntegerRange & { readonly slot: number };
  /** For reports: a common value of its integer setting where that is not 0, and whether its result has another width. */
  readonly usualInteger?: number;
  readonly changesWidth?: boolean;
}

/** Room for the sum of a few products of 64-bit numbers. */
export const WIDE_INTEGERS: IntegerRange = { lowest: -(1n << 131n), width: 132 };

export const SHIFTS: readonly string[] = ['LSL', 'LSR', 'ASR'];
export const SHIFT_COUNTS: IntegerRange = { lowest: 0n, width: 8 };

const KINDS: readonly [Candidate, string][] = [
  // Arm's compute with reals, which are never compiled.
  [
    { isFloat: true, operands: 'floats' },
    `FPAdd FPSub FPMul FPMulX FPDiv FPSqrt FPMulAdd FPMulAddH FPRecipStepFused FPRSqrtStepFused FPRecipEstimate
     FPRSqrtEstimate FPRecpX FPMax FPMin FPMaxNum FPMinNum FPCompare FPCompareEQ FPCompareGE FPCompareGT FPCompareNE
     FPCompareUN FPToFixed FPRoundInt FPNeg FPAbs`,
  ],
  [{ isFloat: true, operands: 'floats', usualInteger: 32 }, 'FPRoundIntN'],
  [{ isFloat: true, operands: 'floats', changesWidth: true }, 'FPConvert FPConvertSVE'],
  [{ isFloat: true, operands: 'bits' }, 'FixedToFP'],
  // Arm's go a bit at a time, or are written so that the host's own operations are not recognised in them.
  [{ isFloat: false, operands: 'bits' }, 'AddWithCarry CountLeadingZeroBits CountLeadingSignBits'],
  [{ isFloat: false, operands: 'bits', usualInteger: 8 }, 'PredTest'],
  [{ isFloat: false, operands: 'bits', integer: { slot: 0, ...WIDE_INTEGERS } }, 'SignedSatQ UnsignedSatQ'],
  // Arm's make a vector whose width depends on the count.
  [{ isFloat: false, operands: 'bits', integer: { slot: 1, ...SHIFT_COUNTS } }, SHIFTS.join(' ')],
];

export const CANDIDATES: ReadonlyMap<string, Candidate> = new Map(
  KINDS.flatMap(([candidate, names]) => names.split(/\s+/).map((name) => [name, candidate] as const)),
);

export const isControl = (type: Type): boolean => type.kind === 'bits' && type.fields !== undefined;

export function isOperand({ integer }: Candidate, type: Type, slot: number): boolean {
  return type.kind === 'bits' ? !isControl(type) : integer?.slot === slot;
}

/** `width` is that of a bit vector. */
export function operandOf({ operands, integer }: Candidate, type: Type, width: number): Operand {
  if (type.kind === 'integer') return integerOperand(integer!.lowest, integer!.width);
  const fractionBits = operands === 'floats' && FRACTION_BITS[width];
  return fractionBits ? floatOperand(width, fractionBits) : bitsOperand(width);
}

/** That of the result, or of its first member. */
export function resultWidthOf({ result }: Routine): Expr | undefined {
  const first = result?.kind === 'tuple' ? result.members[0] : result;
  return first?.kind === 'bits' ? first.width : undefined;
}

/** The widths that a caller gives to ours, where it gives `frame` to theirs. */
export function ourWidthsOf({ theirs, ours }: Pair, interpreter: Interpreter, frame: Readonly<Frame>): Value[] {
  return ours.inferred.map(() => {
    const entered = [...frame];
    interpreter.invoker(theirs).enter?.(entered);
    return interpreter.expression(resultWidthOf(theirs)!)(entered);
  });
}

const closureOf = (routine: Routine): Routine[] => [routine, ...survey(routine.body).routines];

function hasParametersOf({ parameters }: Routine, types: readonly Type[]): boolean {
  return (
    parameters.length === types.length &&
    parameters.every(({ variable, byReference }, slot) => !byReference && sameKind(variable.type, types[slot]!))
  );
}

export const parameterTypesOf = ({ parameters }: Routine): Type[] => parameters.map(({ variable }) => variable.type);

/** Whether ours can be called in its place. The caller gives ours no width, or only that of the result. */
function fits(ours: Routine, theirs: Routine): boolean {
  if (!hasParametersOf(ours, parameterTypesOf(theirs)) || !ours.result || !sameKind(ours.result, theirs.result!))
    return false;
  const width = resultWidthOf(ours);
  return ours.inferred.every((variable) => width?.kind === 'local' && width.variable === variable);
}

/** Undefined unless the routine runs some of Arm's text, and the bundled library has the like with no text but its own. */
export function pairOf(spec: Spec, theirs: Routine): Pair | undefined {
  const isOurs = ({ span }: Routine): boolean => spec.isBundledLibrary(span.source);
  if (!spec.usesArmLibrary || theirs.form !== 'function' || !theirs.result) return undefined;
  if (!hasParametersOf(theirs, parameterTypesOf(theirs)) || closureOf(theirs).every(isOurs)) return undefined;
  const name = { text: theirs.name, span: theirs.span };
  const ours = spec.withOwnLibrary.library.choose(name, 'function', undefined, (routine) => fits(routine, theirs));
  return ours && !('diagnostic' in ours) && closureOf(ours).every(isOurs) ? { theirs, ours } : undefined;
}
