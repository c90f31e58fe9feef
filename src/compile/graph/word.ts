// The nodes of the graph.

export type BinaryOp =
  'add' | 'sub' | 'mul' | 'divU' | 'and' | 'or' | 'xor' | 'shl' | 'shrU' | 'shrS' | 'eq' | 'ltU' | 'ltS';

/** The host's IEEE 754 operations, on encodings of `width` bits. They round to nearest and raise no flags. */
export type FloatArithmetic =
  | 'fadd'
  | 'fsub'
  | 'fmul'
  | 'fdiv'
  | 'fma'
  | 'fsqrt'
  | 'fmin'
  | 'fmax'
  | 'fneg'
  | 'fabs'
  | 'fnearest'
  | 'fceil'
  | 'ffloor'
  | 'ftrunc';
export type FloatComparison = 'feq' | 'flt' | 'fle';
/**
 * `width` is that of the floating-point side, and for `fromFloat` that of the result. A conversion to an integer gives
 * anything unless that fits in `offset` bits.
 */
export type FloatConversion = 'fromSigned' | 'fromUnsigned' | 'fromFloat' | 'toSigned' | 'toUnsigned';
export type FloatOp = FloatArithmetic | FloatComparison | FloatConversion;

/**
 * `width` bits at `args[0] + offset`. A `load` reads the state's buffer and a `fetch` a program's memory. The value is
 * extended with zeros (U) or its sign (S), or is a 128-bit vector (V).
 */
export type LoadOp = `${'load' | 'fetch'}${'U' | 'S' | 'V'}`;

/** These make 128-bit vectors. For `simd` and `shiftLanes`, `offset` is WebAssembly's number for the operation. */
export type VectorOp = 'vectorConstant' | 'pair' | 'splat' | 'insert' | 'shuffle' | 'simd' | 'shiftLanes';

export type Op =
  | BinaryOp
  | FloatOp
  | LoadOp
  | VectorOp
  | 'constant'
  | 'opcode'
  | 'clz'
  | 'popcnt'
  | 'select'
  /** `width` bits of the argument from bit `offset` up. */
  | 'extractU'
  | 'extractS'
  /** The arguments side by side, each starting at its bit in `numbers`. */
  | 'concat'
  /** `width` bits of a vector from byte `offset` up. */
  | 'laneU'
  | 'laneS'
  /** A number that WebAssembly's operation `offset` makes of a whole vector. */
  | 'summary'
  /** Reads sparse memory, by a call. */
  | 'readMemory'
  /** A value that the code around the graph supplies. */
  | 'input';

/**
 * A 64-bit machine word or a 128-bit vector, computed from the opcode and the state as the instruction found it.
 * A truth value is 0 or 1.
 */
export interface Word {
  readonly id: number;
  readonly op: Op;
  readonly args: readonly Word[];
  /** Set for a constant word. Unsigned. */
  readonly value: bigint | undefined;
  readonly offset: number;
  readonly width: number;
  /** The positions of a `concat`, or the bytes of a `shuffle` or a `vectorConstant`. */
  readonly numbers: readonly number[];
  /** All bits from this one up are zero. */
  readonly bits: number;
  /** The word is the sign extension of this many bits. */
  readonly span: number;
  /** The longest chain of operations that leads to it. */
  readonly height: number;
  /** The bits of the opcode that it depends on, and whether it depends on the state. */
  readonly opcodeMask: number;
  readonly readsState: boolean;
}

export const VECTOR_BITS = 128;
export const ALL_ONES = (1n << 64n) - 1n;

export function isLoad({ op }: Word): boolean {
  return op === 'loadU' || op === 'loadS' || op === 'loadV';
}

export function isFetch({ op }: Word): boolean {
  return op === 'fetchU' || op === 'fetchS' || op === 'fetchV';
}

export function isExtract({ op }: Word): boolean {
  return op === 'extractU' || op === 'extractS';
}

/** A word as a constant added to a base, which is undefined if the word is constant itself. */
export function splitOffset(word: Word): { readonly base: Word | undefined; readonly offset: bigint } {
  if (word.value !== undefined) return { base: undefined, offset: word.value };
  const added = word.op === 'add' ? word.args[1]!.value : undefined;
  return added === undefined ? { base: word, offset: 0n } : { base: word.args[0], offset: BigInt.asIntN(64, added) };
}

/** Every word that `roots` need, themselves included, and not yet in `found`. */
export function reachable(roots: readonly Word[], found = new Set<Word>()): Set<Word> {
  const pending = roots.slice();
  for (let word = pending.pop(); word; word = pending.pop()) {
    if (found.has(word)) continue;
    found.add(word);
    for (const arg of word.args) pending.push(arg);
  }
  return found;
}
