import { ones } from '../../runtime/index.js';
import type { Graph } from './graph.js';
import { ALL_ONES, type BinaryOp, type Word } from './word.js';

// Peepholes on the host's words, for the patterns that narrowing makes and for the constants that an opcode's fields
// turn out to be. Of a commutative operation, only the second operand can be a constant.

type Rule = (g: Graph, a: Word, b: Word) => Word | undefined;

/** The constant operand, if `word` is `op` with one. */
function constantOf(word: Word, op: BinaryOp): bigint | undefined {
  return word.op === op ? word.args[1]!.value : undefined;
}

function coversBits({ value }: Word, bits: number): boolean {
  return value !== undefined && BigInt.asUintN(bits, ~value) === 0n;
}

function isLowMask({ value, bits }: Word): boolean {
  return value === ones(bits);
}

/** x + NOT y + 1, with NOT taken over k bits, is x - y + 2^k. */
function subtraction(g: Graph, sum: Word): Word | undefined {
  if (sum.op !== 'add') return undefined;
  const [x, inverted] = sum.args as [Word, Word];
  if (inverted.op !== 'xor') return undefined;
  const [y, mask] = inverted.args as [Word, Word];
  if (!isLowMask(mask) || y.bits > mask.bits) return undefined;
  return g.apply('add', g.apply('sub', x, y), g.constant(mask.value! + 1n));
}

/** x - y overflows if its sign is neither that of x nor that of NOT y. Then its sign says the opposite of x < y. */
function overflow(g: Graph, a: Word, b: Word): Word | undefined {
  const sign = a.op === 'xor' ? a.args[0]! : undefined;
  if (sign?.op !== 'extractU' || sign.args[0]!.op !== 'sub') return undefined;
  const [x, y] = sign.args[0]!.args as [Word, Word];
  const differsFromSign = (bit: Word): Word => g.apply('xor', sign, bit);
  if (a !== differsFromSign(g.extract(x, sign.offset, 1))) return undefined;
  if (b !== differsFromSign(g.not(g.extract(y, sign.offset, 1)))) return undefined;
  const width = sign.offset + 1;
  return differsFromSign(g.apply('ltS', g.extract(x, 0, width, true), g.extract(y, 0, width, true)));
}

function areOpposite(g: Graph, a: Word, b: Word): boolean {
  const negates = (x: Word, y: Word): boolean => x.op === 'xor' && x.args[0] === y && x.args[1] === g.one;
  return a.bits === 1 && b.bits === 1 && (negates(a, b) || negates(b, a));
}

function equalToConstant(g: Graph, a: Word, b: Word): Word | undefined {
  const [x, y, z] = a.args as [Word, Word, Word];
  if (b.bits > a.bits) return g.zero;
  if (a.bits === 1) return b === g.one ? a : g.not(a);
  if (a.op === 'add' && y.value !== undefined) return g.apply('eq', x, g.apply('sub', b, y));
  if (a.op === 'xor' && y.value !== undefined) return g.apply('eq', x, g.apply('xor', b, y));
  if (a.op === 'select' && y.value !== undefined && (z.value !== undefined || z.op === 'select')) {
    return g.select(x, g.apply('eq', y, b), g.apply('eq', z, b));
  }
  if (a.op === 'concat' && a.bits <= 4 && a.args.length === a.bits) {
    return a.args.reduce((all, bit, at) => g.and(all, g.apply('eq', bit, g.extract(b, at, 1))), g.one);
  }
  if (b !== g.zero) return undefined;
  if (a.op === 'sub' || a.op === 'xor') return g.apply('eq', x, y);
  const isWholeDifference = a.op === 'extractU' && a.offset === 0 && x.op === 'sub';
  return isWholeDifference && x.args.every(({ bits }) => bits <= a.width) ? g.apply('eq', x, b) : undefined;
}

function shiftRight(isSigned: boolean): Rule {
  return (g, a, b) => {
    if (b.value !== undefined) return g.extract(a, Number(b.value & 63n), 64 - Number(b.value & 63n), isSigned);
    if (a === g.zero || (isSigned && a.span === 1)) return a;
    return isSigned && a.bits < 64 ? g.apply('shrU', a, b) : undefined;
  };
}

const RULES: Readonly<Record<BinaryOp, Rule>> = {
  add(g, a, b) {
    if (b === g.zero) return a;
    if (b.value !== undefined) {
      const inner = constantOf(a, 'add');
      if (inner !== undefined) return g.apply('add', a.args[0]!, g.constant(inner + b.value));
      return b === g.one ? subtraction(g, a) : undefined;
    }
    const isGreaterOrEqual = a.op === 'ltU' && b.op === 'eq' && a.args[0] === b.args[1] && a.args[1] === b.args[0];
    return isGreaterOrEqual ? g.not(g.apply('ltU', a.args[1]!, a.args[0]!)) : undefined;
  },
  sub: (g, a, b) => (b.value !== undefined ? g.apply('add', a, g.constant(-b.value)) : a === b ? g.zero : undefined),
  mul: (g, a, b) => (b === g.zero ? b : b === g.one ? a : undefined),
  divU: (g, a, b) => (b === g.one ? a : undefined),
  and(g, a, b) {
    if (a === b || coversBits(b, a.bits)) return a;
    if (b.value === undefined) return areOpposite(g, a, b) ? g.zero : a.bits === 1 ? overflow(g, a, b) : undefined;
    if (isLowMask(b)) return g.extract(a, 0, b.bits);
    const inner = constantOf(a, 'and');
    return inner === undefined ? undefined : g.and(a.args[0]!, g.constant(inner & b.value));
  },
  or: (g, a, b) => (a === b || b === g.zero ? a : coversBits(b, a.bits) ? b : areOpposite(g, a, b) ? g.one : undefined),
  xor(g, a, b) {
    if (b === g.zero) return a;
    if (a === b) return g.zero;
    if (b.op === 'xor') {
      const [x, y] = b.args as [Word, Word];
      if (x === a) return y;
      if (y.value !== undefined) return g.apply('xor', g.apply('xor', a, x), y);
    }
    if (a.op !== 'xor') return undefined;
    const [x, y] = a.args as [Word, Word];
    if (y === b) return x;
    return y.value !== undefined && b.value !== undefined ? g.apply('xor', x, g.apply('xor', y, b)) : undefined;
  },
  shl(g, a, b) {
    if (b === g.zero || a === g.zero) return a;
    const losesMask = a.op === 'extractU' && a.offset === 0 && b.value !== undefined;
    return losesMask && a.width + Number(b.value! & 63n) >= 64 ? g.apply('shl', a.args[0]!, b) : undefined;
  },
  shrU: shiftRight(false),
  shrS: shiftRight(true),
  eq(g, a, b) {
    if (a === b) return g.one;
    if (b.value !== undefined) return equalToConstant(g, a, b);
    return a.bits === 1 && b.bits === 1 ? g.not(g.apply('xor', a, b)) : undefined;
  },
  ltU(g, a, b) {
    if (b === g.zero || a === b) return g.zero;
    if (b === g.one) return g.apply('eq', a, g.zero);
    // The carry out of x + NOT y.
    const isCarry = a.op === 'add' && a.args[1] === b && constantOf(b, 'xor') === ALL_ONES;
    return isCarry ? g.apply('ltU', b.args[0]!, a.args[0]!) : undefined;
  },
  ltS(g, a, b) {
    if (a === b || (b === g.zero && a.bits < 64)) return g.zero;
    return b === g.zero && a.op === 'sub' && a.span < 64 ? g.apply('ltS', a.args[0]!, a.args[1]!) : undefined;
  },
};

/** Undefined if no identity applies. */
export function simplifyBinary(g: Graph, op: BinaryOp, a: Word, b: Word): Word | undefined {
  return RULES[op](g, a, b);
}

/** Undefined if no identity applies. */
export function simplifySelect(g: Graph, condition: Word, a: Word, b: Word): Word | undefined {
  const { zero, one } = g;
  if (condition === one || a === b) return a;
  if (condition === zero) return b;
  if (condition.op === 'xor' && condition.args[1] === one) return g.select(condition.args[0]!, b, a);
  if (a.bits <= 1 && b.bits <= 1) {
    if (a.value !== undefined) return a === one ? g.or(condition, b) : g.and(g.not(condition), b);
    if (b.value !== undefined) return b === one ? g.or(g.not(condition), a) : g.and(condition, a);
  }
  return undefined;
}
