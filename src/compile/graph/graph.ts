import { bitLength, ones } from '../../runtime/index.js';
import { mixHash, SharedNodes } from '../../symbolic/index.js';
import { simplifyBinary, simplifySelect } from './simplify.js';
import { simplifyConcat, simplifyExtract } from './simplify-fields.js';
import {
  ALL_ONES,
  type BinaryOp,
  type FloatOp,
  type LoadOp,
  type Op,
  VECTOR_BITS,
  type VectorOp,
  type Word,
} from './word.js';

const signed = (value: bigint): bigint => BigInt.asIntN(64, value);
const NONE: readonly never[] = [];

/** As in WebAssembly, a shift takes its count modulo 64. */
const FOLD: Readonly<Record<BinaryOp, (a: bigint, b: bigint) => bigint | boolean>> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  divU: (a, b) => a / b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shl: (a, b) => a << (b & 63n),
  shrU: (a, b) => a >> (b & 63n),
  shrS: (a, b) => signed(a) >> (b & 63n),
  eq: (a, b) => a === b,
  ltU: (a, b) => a < b,
  ltS: (a, b) => signed(a) < signed(b),
};
const COMMUTATIVE: ReadonlySet<Op> = new Set(['add', 'mul', 'and', 'or', 'xor', 'eq']);

/** The greatest count that a shift by `count` can have. */
const longestShift = (count: Word): number => Number((count.value ?? ones(Math.min(count.bits, 6))) & 63n);

function bitsOfResult(op: BinaryOp, a: Word, b: Word): number {
  if (op === 'add') return Math.max(a.bits, b.bits) + 1;
  if (op === 'mul') return a.bits + b.bits;
  if (op === 'and') return Math.min(a.bits, b.bits);
  if (op === 'or' || op === 'xor') return Math.max(a.bits, b.bits);
  if (op === 'shl') return a.bits + longestShift(b);
  if (op === 'shrU' || op === 'divU') return a.bits;
  return op === 'sub' || op === 'shrS' ? 64 : 1;
}

function spanOfResult(op: BinaryOp, a: Word, b: Word): number {
  if (op === 'add' || op === 'sub') return Math.max(a.span, b.span) + 1;
  if (op === 'mul') return a.span + b.span;
  if (op === 'and' || op === 'or' || op === 'xor') return Math.max(a.span, b.span);
  if (op === 'shl') return a.span + longestShift(b);
  return op === 'shrS' ? a.span : 64;
}

function areSame<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

type Node = { -readonly [Key in keyof Word]: Word[Key] } & { next: Node | undefined };

/** Builds words, folding constants and sharing equal ones. Every operation is pure and cannot trap. */
export class Graph {
  size = 0;
  private readonly nodes = new SharedNodes<Node>();
  private readonly constants = new Map<bigint | number | boolean, Word>();
  readonly zero = this.constant(0);
  readonly one = this.constant(1);

  private create(op: Op, args: readonly Word[], bits: number, span: number, offset: number, width: number): Node {
    const node: Node = {
      id: this.size++,
      op,
      args,
      value: undefined,
      offset,
      width,
      numbers: NONE,
      bits,
      span: Math.min(span, bits + 1, 64),
      height: 0,
      opcodeMask: 0,
      readsState: false,
      next: undefined,
    };
    for (const arg of args) {
      node.height = Math.max(node.height, arg.height + 1);
      node.opcodeMask |= arg.opcodeMask;
      node.readsState ||= arg.readsState;
    }
    return node;
  }

  /** The word as it is described, with no simplification. */
  node(
    op: Op,
    args: readonly Word[],
    bits: number,
    span = 64,
    offset = 0,
    width = 0,
    numbers: readonly number[] = NONE,
  ): Node {
    let hash = Math.imul(offset, 131) + width;
    for (const arg of args) hash = mixHash(hash, arg.id);
    for (const number of numbers) hash = mixHash(hash, number);
    for (let node = this.nodes.first(hash); node; node = node.next) {
      const isAlike = node.op === op && node.offset === offset && node.width === width;
      if (isAlike && areSame(node.args, args) && areSame(node.numbers, numbers)) return node;
    }
    const node = this.create(op, args, bits, span, offset, width);
    node.numbers = numbers;
    return this.nodes.add(hash, node);
  }

  /** Once nothing more is to be built, lets go of every word that is not used. */
  close(): void {
    this.nodes.close();
  }

  constant(given: bigint | number | boolean): Word {
    const known = this.constants.get(given);
    if (known) return known;
    const value = BigInt.asUintN(64, BigInt(given));
    let word = this.constants.get(value);
    if (!word) {
      const bits = bitLength(value);
      const node = this.create('constant', NONE, bits, bits === 64 ? bitLength(value ^ ALL_ONES) + 1 : 64, 0, 0);
      node.value = value;
      word = node;
      this.constants.set(value, word);
    }
    this.constants.set(given, word);
    return word;
  }

  opcode(low: number, width: number): Word {
    const node = this.node('opcode', NONE, width, 64, low, width);
    node.opcodeMask = (2 ** width - 1) << low;
    return node;
  }

  /** A new one each time. */
  input(bits: number, span = 64): Word {
    return this.create('input', NONE, bits, span, 0, 0);
  }

  /** The caller keeps the address within the buffer, whatever the inputs. */
  load(op: LoadOp, address: Word, offset: number, width = 64): Word {
    const isSigned = op === 'loadS' || op === 'fetchS';
    const node = this.node(op, [address], isSigned ? 64 : width, isSigned ? width : 64, offset, width);
    node.readsState = true;
    return node;
  }

  /** Up to eight bytes of the machine's memory; anything, unless `condition` holds. */
  readMemory(address: Word, condition: Word, width: number): Word {
    const node = this.node('readMemory', [address, condition], width, 64, 0, width);
    node.readsState = true;
    return node;
  }

  /** The divisor of `divU` must not be zero, whatever the inputs. */
  apply(op: BinaryOp, a: Word, b: Word): Word {
    if (a.value !== undefined) {
      if (b.value !== undefined) return this.constant(FOLD[op](a.value, b.value));
      if (COMMUTATIVE.has(op)) return this.apply(op, b, a);
    }
    const simpler = simplifyBinary(this, op, a, b);
    if (simpler) return simpler;
    const bits = Math.min(64, bitsOfResult(op, a, b));
    return bits === 0 ? this.zero : this.node(op, [a, b], bits, spanOfResult(op, a, b));
  }

  count(op: 'clz' | 'popcnt', a: Word): Word {
    if (a.value === undefined) return this.node(op, [a], op === 'clz' ? 7 : 32 - Math.clz32(a.bits));
    return this.constant(op === 'clz' ? 64 - a.bits : a.value.toString(2).replaceAll('0', '').length);
  }

  and(a: Word, b: Word): Word {
    return this.apply('and', a, b);
  }

  or(a: Word, b: Word): Word {
    return this.apply('or', a, b);
  }

  /** Of a truth value. */
  not(a: Word): Word {
    return this.apply('xor', a, this.one);
  }

  shift(op: 'shl' | 'shrU' | 'shrS', a: Word, count: number): Word {
    return this.apply(op, a, this.constant(count));
  }

  select(condition: Word, a: Word, b: Word): Word {
    const simpler = simplifySelect(this, condition, a, b);
    if (simpler) return simpler;
    return this.node('select', [condition, a, b], Math.max(a.bits, b.bits), Math.max(a.span, b.span));
  }

  /** `width` bits from `low` up, extended with zeros or with their sign. */
  extract(word: Word, low: number, width: number, isSigned = false): Word {
    const simpler = simplifyExtract(this, word, low, width, isSigned);
    if (simpler) return simpler;
    if (!isSigned) return this.node('extractU', [word], width, 64, low, width);
    return this.node('extractS', [word], 64, Math.min(width, Math.max(1, word.span - low)), low, width);
  }

  /** Each part starts at its bit of `positions`, which ascend, and ends before the next. */
  concat(parts: readonly Word[], positions: readonly number[]): Word {
    return simplifyConcat(this, parts, positions);
  }

  float(op: FloatOp, width: number, ...args: Word[]): Word {
    const isTruth = op === 'feq' || op === 'flt' || op === 'fle';
    return this.node(op, args, isTruth ? 1 : width, 64, 0, width);
  }

  vector(op: VectorOp, args: readonly Word[], offset = 0, width = 0, bytes: readonly number[] = NONE): Word {
    return this.node(op, args, VECTOR_BITS, 64, offset, width, bytes);
  }

  /** A vector of constant lanes. */
  vectorConstant(lanes: readonly bigint[]): Word {
    const size = 16 / lanes.length;
    const byteAt = (_: unknown, at: number): number =>
      Number((lanes[Math.floor(at / size)]! >> BigInt(8 * (at % size))) & 0xffn);
    return this.vector('vectorConstant', NONE, 0, 0, Array.from({ length: 16 }, byteAt));
  }

  /** The vector with these halves. */
  pair(low: Word, high: Word): Word {
    if (low.value !== undefined && high.value !== undefined) return this.vectorConstant([low.value, high.value]);
    const source = low.op === 'laneU' ? low.args[0]! : undefined;
    if (source && low === this.lane(source, 0, 64) && high === this.lane(source, 8, 64)) return source;
    return this.vector('pair', [low, high]);
  }

  /** `byte` is a multiple of the lane's size. */
  lane(vector: Word, byte: number, width: number, isSigned = false): Word {
    const ofHalf = (half: Word): Word => this.extract(half, 8 * (byte & 7), width, isSigned);
    if (vector.op === 'pair') return ofHalf(vector.args[byte >> 3]!);
    if (vector.op === 'vectorConstant') {
      const bytes = vector.numbers.slice(byte & 8, (byte & 8) + 8);
      return ofHalf(this.constant(bytes.reduceRight((high, next) => (high << 8n) | BigInt(next), 0n)));
    }
    if (isSigned && width < 64) return this.node('laneS', [vector], 64, width, byte, width);
    return this.node('laneU', [vector], width, 64, byte, width);
  }

  /** The operation of `word`, which may belong to another graph, on other arguments. Not for loads and inputs. */
  rebuild(word: Word, args: readonly Word[]): Word {
    const { op, offset, width, numbers } = word;
    const [a, b, c] = args as [Word, Word, Word];
    switch (op) {
      case 'constant':
        return this.constant(word.value!);
      case 'select':
        return this.select(a, b, c);
      case 'clz':
      case 'popcnt':
        return this.count(op, a);
      case 'extractU':
      case 'extractS':
        return this.extract(a, offset, width, op === 'extractS');
      case 'concat':
        return this.concat(args, numbers);
      case 'pair':
        return this.pair(a, b);
      case 'laneU':
      case 'laneS':
        return this.lane(a, offset, width, op === 'laneS');
      default:
        if (op in FOLD) return this.apply(op as BinaryOp, a, b);
        return this.node(op, args, word.bits, word.span, offset, width, numbers);
    }
  }
}
