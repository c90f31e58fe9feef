import { ones } from '../../runtime/index.js';
import type { Graph, Op, Word } from '../graph/index.js';
import {
  choose,
  fieldOfLanes,
  filled,
  gather,
  narrow,
  onLanes,
  type Sources,
  shiftLanes,
  shuffleWords,
  simd,
} from './lane-moves.js';
import { LaneTests } from './lane-tests.js';
import { areSame, areTruths, column, halves, type Lanes, operandsOf, sharedOp } from './lanes.js';
import { LANE_OPS, type LaneOp, laneOpcode, SIMD } from './opcodes.js';
import { Ranges } from './ranges.js';
import { clampOf } from './saturation.js';

/**
 * Turns words that are computed alike into one vector. A lane holds the low bits of its word, which is all that sums,
 * products and logic need. Where an operation needs more, it is done in two vectors with lanes twice as wide.
 */
export class LanePacker implements Sources {
  private readonly ranges = new Ranges();
  private readonly tests: LaneTests;
  private readonly made = new Map<string, Word>();

  /** `scalar` gives the form that a word takes outside vectors. */
  constructor(
    private readonly g: Graph,
    readonly scalar: (word: Word) => Word,
    readonly isVectorRegister: (offset: number) => boolean,
  ) {
    this.tests = new LaneTests(g, this, this.ranges);
  }

  pairOf(low: Word, high: Word): Word {
    return this.pack([low, high]);
  }

  private once(kind: string, lanes: Lanes, make: (width: number) => Word): Word {
    const key = kind + lanes.map(({ id }) => id).join();
    if (!this.made.has(key)) this.made.set(key, make(128 / lanes.length));
    return this.made.get(key)!;
  }

  /** For 2, 4, 8 or 16 words. */
  pack(lanes: Lanes): Word {
    const { g } = this;
    return this.once('lanes', lanes, (width) => {
      if (lanes.every(({ value }) => value !== undefined)) return g.vectorConstant(lanes.map(({ value }) => value!));
      if (areSame(lanes)) return g.vector('splat', [this.scalar(lanes[0]!)], 0, width);
      if (areTruths(lanes)) return onLanes(g, 'neg', width, this.mask(lanes));
      return gather(g, lanes, width, this) ?? this.operate(lanes, width) ?? this.assemble(lanes, width);
    });
  }

  /** One lane at a time. */
  private assemble(lanes: Lanes, width: number): Word {
    const { g } = this;
    if (width === 64) return g.pair(this.scalar(lanes[0]!), this.scalar(lanes[1]!));
    const [low, high] = halves(lanes);
    if (low.every((word, at) => word === high[at])) {
      const half = this.assemble([...low, ...high.map(() => g.zero)], width);
      return shuffleWords(g, half, half, [0, 1, 0, 1]);
    }
    const insert = (vector: Word, word: Word, at: number): Word =>
      word.value === undefined ? g.vector('insert', [vector, this.scalar(word)], (at * width) / 8, width) : vector;
    return lanes.reduce(insert, g.vectorConstant(lanes.map(({ value }) => value ?? 0n)));
  }

  private inWiderLanes(lanes: Lanes, width: number): Word {
    const { g } = this;
    const [low, high] = halves(lanes).map((half) => this.pack(half)) as [Word, Word];
    if (width === 32 || this.ranges.fitSigned(lanes, width)) return narrow(this.g, low, high, width, 'narrowS');
    const cut = (wide: Word): Word =>
      this.ranges.fitUnsigned(lanes, width) ? wide : fieldOfLanes(g, 2 * width, wide, 0, width, false);
    return narrow(this.g, cut(low), cut(high), width, 'narrowU');
  }

  operands(lanes: Lanes): Word[] {
    return lanes[0]!.args.map((_, at) => this.pack(column(lanes, at)));
  }

  private multiply(lanes: Lanes, width: number): Word {
    if (width === 8) return this.inWiderLanes(lanes, width);
    const factors = operandsOf(lanes);
    const isSigned = this.ranges.fitSigned(factors, 32);
    if (width < 64 || !(isSigned || this.ranges.fitUnsigned(factors, 32)))
      return onLanes(this.g, 'mul', width, ...this.operands(lanes));
    return simd(this.g, isSigned ? SIMD.multiplyLowS64 : SIMD.multiplyLowU64, ...this.operands([...lanes, ...lanes]));
  }

  private shift(op: 'shl' | 'shrU' | 'shrS', lanes: Lanes, width: number): Word | undefined {
    const [values, counts] = [column(lanes, 0), column(lanes, 1)];
    if (!areSame(counts)) return undefined;
    const count = counts[0]!;
    const isShort = width === 64 || (count.value ?? ones(count.bits)) < width;
    const fits = op === 'shl' || this.ranges[op === 'shrU' ? 'fitUnsigned' : 'fitSigned'](values, width);
    if (!isShort || !fits) return this.inWiderLanes(lanes, width);
    return this.g.vector('shiftLanes', [this.pack(values), this.scalar(count)], laneOpcode(op, width));
  }

  private extract(lanes: Lanes, width: number): Word | undefined {
    const { g } = this;
    const [{ op, offset, width: size }] = lanes as [Word];
    if (lanes.some((word) => word.offset !== offset)) return undefined;
    const sources = column(lanes, 0);
    const isSigned = op === 'extractS';
    if (offset + Math.min(size, width) <= width)
      return fieldOfLanes(g, width, this.pack(sources), offset, size, isSigned);
    if (!this.ranges.fitSigned(sources, width)) return this.inWiderLanes(lanes, width);
    const shifted = shiftLanes(g, 'shrS', width, this.pack(sources), Math.min(offset, width - 1));
    return isSigned ? shifted : fieldOfLanes(g, width, shifted, 0, size, false);
  }

  private concat(lanes: Lanes, width: number): Word | undefined {
    const { g } = this;
    const [{ numbers }] = lanes as [Word];
    if (lanes.some((word) => word.numbers.join() !== numbers.join())) return undefined;
    const within = numbers.filter((position) => position < width);
    const parts = within.map((position, at) => shiftLanes(g, 'shl', width, this.pack(column(lanes, at)), position));
    return parts.reduce((all, part) => simd(g, SIMD.or, all, part), filled(g, width, 0n));
  }

  /** Undefined unless the lanes are numbers clamped to all that a lane of 8 or 16 bits holds. */
  private saturate(lanes: Lanes, width: number): Word | undefined {
    const { g, ranges } = this;
    const clamps = width <= 16 ? lanes.flatMap((word) => clampOf(g, word, width) ?? []) : [];
    const values = clamps.map(({ value }) => value);
    const isClampedTo = (least: bigint, most: bigint): boolean =>
      clamps.every(
        ({ value, min, max }) =>
          (min ?? ranges.of(value).min) >= least &&
          (min ?? least) === least &&
          (max ?? ranges.of(value).max) <= most &&
          (max ?? most) === most,
      );
    const half = 1n << BigInt(width - 1);
    const signedness = isClampedTo(-half, half - 1n) ? 'S' : isClampedTo(0n, 2n * half - 1n) ? 'U' : undefined;
    if (clamps.length < lanes.length || !signedness || !ranges.fitSigned(values, 2 * width)) return undefined;
    const op = sharedOp(values);
    const termsFit = ranges[signedness === 'S' ? 'fitSigned' : 'fitUnsigned'](operandsOf(values), width);
    if ((op === 'add' || op === 'sub') && termsFit)
      return onLanes(g, `${op}Saturated${signedness}`, width, ...this.operands(values));
    return onLanes(g, `narrow${signedness}`, width, ...halves(values).map((part) => this.pack(part)));
  }

  private select(lanes: Lanes, width: number): Word {
    const tests = column(lanes, 0);
    const [a, b] = [this.pack(column(lanes, 1)), this.pack(column(lanes, 2))];
    const picks = (first: number): boolean =>
      lanes.every(({ args }, at) => args[1] === tests[at]!.args[first] && args[2] === tests[at]!.args[1 - first]);
    const op = sharedOp(tests);
    const signedness =
      width < 64 && (op === 'ltS' || op === 'ltU') ? this.tests.signednessFor(tests, width) : undefined;
    const extreme = signedness && (picks(0) ? 'min' : picks(1) ? 'max' : undefined);
    return extreme ? onLanes(this.g, `${extreme}${signedness}`, width, a, b) : choose(this.g, this.mask(tests), a, b);
  }

  private convert(op: Op, lanes: Lanes, width: number): Word | undefined {
    const { g } = this;
    const sources = column(lanes, 0);
    const asWords = (): Word => this.pack(width === 32 ? sources : [...sources, ...sources]);
    if (op === 'toSigned' || op === 'toUnsigned') {
      const opcode = op === 'toSigned' ? SIMD.floatToSigned32 : SIMD.floatToUnsigned32;
      return width === 32 && lanes.every(({ offset }) => offset === 32) ? simd(g, opcode, asWords()) : undefined;
    }
    if (op === 'fromFloat') {
      if (width === 64) return simd(g, SIMD.promoteLow, asWords());
      const [low, high] = halves(sources).map((half) => simd(g, SIMD.demote, this.pack(half)));
      return shuffleWords(g, low!, high!, [0, 1, 4, 5]);
    }
    if (op === 'fromSigned' && this.ranges.fitSigned(sources, 32))
      return onLanes(g, 'floatFromSigned32', width, asWords());
    return this.ranges.fitUnsigned(sources, 32) ? onLanes(g, 'floatFromUnsigned32', width, asWords()) : undefined;
  }

  /** Undefined unless the lanes share an operation that vectors have. */
  private operate(lanes: Lanes, width: number): Word | undefined {
    const { g } = this;
    const op = sharedOp(lanes);
    switch (op) {
      case undefined:
        return undefined;
      case 'add':
      case 'sub':
        return onLanes(g, op, width, ...this.operands(lanes));
      case 'and':
      case 'or':
      case 'xor':
        return simd(g, SIMD[op], ...this.operands(lanes));
      case 'mul':
        return this.multiply(lanes, width);
      case 'shl':
      case 'shrU':
      case 'shrS':
        return this.shift(op, lanes, width);
      case 'extractU':
      case 'extractS':
        return this.extract(lanes, width);
      case 'concat':
        return this.concat(lanes, width);
      case 'select':
        return this.saturate(lanes, width) ?? this.select(lanes, width);
      case 'popcnt':
        return width === 8 && this.ranges.fitUnsigned(column(lanes, 0), 8)
          ? onLanes(g, op, width, ...this.operands(lanes))
          : undefined;
      case 'fromSigned':
      case 'fromUnsigned':
      case 'fromFloat':
      case 'toSigned':
      case 'toUnsigned':
        return lanes[0]!.width === width ? this.convert(op, lanes, width) : undefined;
      default: {
        const isFloat = op.startsWith('f') && op in LANE_OPS && lanes[0]!.bits === width && lanes[0]!.width === width;
        return isFloat ? onLanes(g, op as LaneOp, width, ...this.operands(lanes)) : undefined;
      }
    }
  }

  /** For truth values: a lane of ones where each holds. */
  mask(lanes: Lanes): Word {
    const { g } = this;
    return this.once('mask', lanes, (width) => {
      const isUniform = areSame(lanes) || lanes.every(({ value }) => value !== undefined);
      if (isUniform) return this.pack(lanes.map((word) => g.apply('sub', g.zero, word)));
      const op = sharedOp(lanes);
      const fields = op === 'extractU' ? this.extract(lanes, width) : undefined;
      return this.tests.maskOf(op, lanes, width) ?? onLanes(g, 'neg', width, fields ?? this.assemble(lanes, width));
    });
  }
}
