import { bitLength, squareRootFloor, toBigInt, toInt } from '../../runtime/index.js';
import { floorDivide, magnitude } from './numbers.js';

/** The operators whose value follows from their operands alone. */
export type PureOperator =
  | 'add'
  | 'subtract'
  | 'multiply'
  /** These round down, and give 0 for a divisor of 0. */
  | 'divide'
  | 'modulo'
  /** A negative count shifts the other way. */
  | 'shiftLeft'
  | 'shiftRight'
  /** `width` bits of `a` from bit `low` up, in two's complement. */
  | 'slice'
  /** `a` above the `low` bits of `b`. */
  | 'join'
  /** The `low` bits of `a`, taken as signed. */
  | 'signed'
  /** Of numbers that are not negative. */
  | 'and'
  | 'or'
  | 'xor'
  | 'equal'
  | 'less'
  /** These take the magnitude of `a`. */
  | 'bitLength'
  | 'popCount'
  | 'squareRoot';

export type Operator =
  | PureOperator
  | 'constant'
  /** `a` if `c` is 1, and `b` if it is 0. */
  | 'select'
  /** `a`, on a path where it is known to lie from the constant `b` to the constant `c`. */
  | 'assume'
  /** `width` bits from bit `low` of something that a case sets, such as the opcode. */
  | 'input'
  /** A value that a step gives, or that a client has chosen not to look into. `a` lists what it depends on. */
  | 'opaque'
  /** The item `a`, and the rest of the list `b`. It has no value of its own. */
  | 'list';

export interface Range {
  readonly min: bigint;
  readonly max: bigint;
  /** Every value is a multiple of 2^zeros. */
  readonly zeros: number;
}

/** An integer of any size, computed from the inputs. Bit vectors are unsigned, and booleans are 0 and 1. */
export abstract class BaseTerm {
  /** A leaf has none. */
  readonly a: this;
  readonly b: this;
  /** Set for a constant. */
  value: bigint | undefined = undefined;
  /** Only a `select` and an `assume` have a third operand. */
  c: this | undefined = undefined;
  /** The opcode bits that it depends on. */
  opcodeMask = 0;
  /** A hash of the inputs that it depends on: terms whose hashes share no bit share no input. */
  inputHash = 0;
  /** What `rangeOf` has found. */
  range: Range | undefined = undefined;

  /** `width` is 0 unless the term is known to lie in 0 … 2^width - 1. */
  constructor(
    readonly operator: Operator,
    a: BaseTerm | undefined,
    b: BaseTerm | undefined,
    readonly width: number,
    readonly low: number,
  ) {
    this.a = a as this;
    this.b = b as this;
  }

  /** The values that an input or an opaque term can have. */
  abstract declaredRange(): Range;
}

/** A term less its operands. */
export type Operation = Pick<BaseTerm, 'operator' | 'width' | 'low'>;

/** What an identity needs in order to give its result, in either kind of term. */
export interface TermBuilder<Built extends BaseTerm> {
  constant(value: bigint): Built;
  operation(operator: PureOperator, a: Built, b: Built): Built;
  /** Whether the term may be taken never to be negative. */
  isNatural(term: Built): boolean;
}

/** Far beyond every floating-point format. No client lets a longer shift matter. */
export const LONGEST_SHIFT = 16_384n;

export function shifted(value: bigint, count: bigint): bigint {
  return value << (count > LONGEST_SHIFT ? LONGEST_SHIFT : count < -LONGEST_SHIFT ? -LONGEST_SHIFT : count);
}

/** The value of a pure operation, given those of its operands. */
export function compute(term: Operation, a: bigint, b: bigint): bigint {
  switch (term.operator) {
    case 'add':
      return a + b;
    case 'subtract':
      return a - b;
    case 'multiply':
      return a * b;
    case 'divide':
      return b === 0n ? 0n : floorDivide(a, b);
    case 'modulo':
      return b === 0n ? 0n : a - b * floorDivide(a, b);
    case 'shiftLeft':
      return shifted(a, b);
    case 'shiftRight':
      return shifted(a, -b);
    case 'slice':
      return BigInt.asUintN(term.width, term.low === 0 ? a : a >> BigInt(term.low));
    case 'join':
      return (a << BigInt(term.low)) | b;
    case 'signed':
      return BigInt.asIntN(term.low, a);
    case 'and':
      return a & b;
    case 'or':
      return a | b;
    case 'xor':
      return a ^ b;
    case 'equal':
      return a === b ? 1n : 0n;
    case 'less':
      return a < b ? 1n : 0n;
    case 'bitLength':
      return BigInt(bitLength(a));
    case 'popCount':
      return BigInt(magnitude(a).toString(2).replaceAll('0', '').length);
    case 'squareRoot':
      return toBigInt(squareRootFloor(toInt(magnitude(a))));
    default:
      throw new Error(`'${term.operator}' is not a pure operation`);
  }
}
