import { Bits } from './bits.js';
import { Fault } from './fault.js';
import { compare, type Int } from './integer.js';
import { charge } from './limits.js';
import { Real } from './real.js';

/** A member of an enumeration is its name, and a tuple is an array. */
export type Value = Int | boolean | string | Real | Bits | Aggregate | Tuple;
export type Tuple = readonly Value[];

/**
 * A record or an array. ASL copies these on assignment; here they are shared until one is updated, and the copy
 * made then is `owned` by its variable, which updates it in place until it is next read as a whole.
 */
export class Aggregate {
  owned = false;

  /** An item is undefined until it is assigned. `low` is an array's first index. */
  constructor(
    readonly items: (Value | undefined)[],
    readonly low = 0,
  ) {}

  /** This one if it is owned, otherwise a copy that is. */
  forUpdate(): Aggregate {
    if (this.owned) return this;
    charge(this.items.length >> 3);
    for (const item of this.items) if (item instanceof Aggregate) item.owned = false;
    const copy = new Aggregate(this.items.slice(), this.low);
    copy.owned = true;
    return copy;
  }
}

export function requireSameWidth(a: Bits, b: Bits): void {
  if (a.width !== b.width) throw new Fault(`width mismatch: the operands are bits(${a.width}) and bits(${b.width})`);
}

/** For two values of one type. */
export function areEqual(a: Value | undefined, b: Value | undefined): boolean {
  if (a === undefined || b === undefined) throw new Fault('this compares a field or element that was never assigned');
  if (typeof a === 'bigint') return compare(a, b as Int) === 0;
  if (typeof a !== 'object') return a === b;
  if (a instanceof Bits) {
    requireSameWidth(a, b as Bits);
    return a.value === (b as Bits).value;
  }
  if (a instanceof Real) return a.compare(b as Real) === 0;
  const [left, right] = a instanceof Aggregate ? [a.items, (b as Aggregate).items] : [a, b as Tuple];
  charge(left.length);
  return left.length === right.length && left.every((item, index) => areEqual(item, right[index]));
}
