import { ones } from '../../runtime/index.js';
import {
  between,
  greatest,
  least,
  type PureOperator,
  type Range,
  rangeOfOperation,
  twoTo,
  unsigned,
} from '../../symbolic/index.js';
import type { Op, Word } from '../graph/index.js';

const signedRange = (width: number): Range => between(-twoTo(width - 1), ones(width - 1));
const isWithin = (inner: Range, outer: Range): boolean => inner.min >= outer.min && inner.max <= outer.max;

/** What a word's operation is on integers, for as long as it does not wrap around. */
const OPERATORS: Partial<Record<Op, PureOperator | 'select'>> = {
  add: 'add',
  sub: 'subtract',
  mul: 'multiply',
  select: 'select',
};

/** The values that words can have as signed numbers, whatever the inputs. A bit saved here can halve a lane. */
export class Ranges {
  private readonly known = new Map<Word, Range>();

  /** Undefined for an operation that is none on integers. */
  private computed({ op, args, value, offset, width }: Word): Range | undefined {
    const only = (number: bigint): Range => between(number, number);
    const apply = (operator: PureOperator | 'select', a: Range, b: Range): Range =>
      rangeOfOperation({ operator, width: 0, low: 0 }, a, b);
    if (value !== undefined) return only(BigInt.asIntN(64, value));
    if (OPERATORS[op]) return apply(OPERATORS[op], this.of(args.at(-2)!), this.of(args.at(-1)!));
    if (op === 'shl' && args[1]!.value !== undefined)
      return apply('shiftLeft', this.of(args[0]!), only(args[1]!.value & 63n));
    const shifted = op === 'extractS' ? apply('shiftRight', this.of(args[0]!), only(BigInt(offset))) : undefined;
    return shifted && isWithin(shifted, signedRange(width)) ? shifted : undefined;
  }

  of(word: Word): Range {
    let range = this.known.get(word);
    if (!range) {
      const coarse = word.bits < 64 ? unsigned(word.bits) : signedRange(word.span);
      const fine = this.computed(word);
      const isSound = fine && isWithin(fine, signedRange(64));
      range = isSound ? between(greatest(fine.min, coarse.min), least(fine.max, coarse.max)) : coarse;
      this.known.set(word, range);
    }
    return range;
  }

  fitSigned(words: readonly Word[], width: number): boolean {
    return words.every((word) => word.span <= width || isWithin(this.of(word), signedRange(width)));
  }

  fitUnsigned(words: readonly Word[], width: number): boolean {
    return words.every((word) => word.bits <= width || isWithin(this.of(word), unsigned(width)));
  }
}
