import type { Random } from '../runtime/index.js';
import { constraint, inputsUnder, type Solver, Taint, type TracedTerm } from './terms/index.js';
import type { Access, Trace } from './trace/index.js';

/** Addresses that a user-space program can map, so that real machines can run the cases too. */
export const CODE_ADDRESS = 0x10400ffc;
export const DATA_ADDRESS = 0x10100800;

const PAGE = 4096n;
const DATA_PAGE = (BigInt(DATA_ADDRESS) / PAGE) * PAGE;
/** Some cases have their data past 2^31 or 2^32, where a sign or an upper half can be lost. */
const AREAS = [DATA_PAGE, DATA_PAGE + 2n ** 31n, DATA_PAGE + 2n ** 33n];
const AREA_REACH = 4n * PAGE;
const SMALL_OFFSETS = 40;

const isMovable = ({ address }: Access): boolean => (address.taint & (Taint.data | Taint.opaque)) === Taint.data;

/** Pseudocode writes an address as its base plus offsets, so the base is the leftmost input. */
function baseOf(term: TracedTerm): TracedTerm | undefined {
  let left = term;
  while (left.a) left = left.operator === 'join' || !(left.a.taint & Taint.data) ? left.b : left.a;
  return left.source && left;
}

/** The part that a run's inputs play in its addresses. */
export class Addressing {
  readonly bases = new Set<TracedTerm>();
  /** The bases and the offsets. */
  readonly inputs: ReadonlySet<TracedTerm>;
  private readonly addresses: readonly TracedTerm[];
  /** How far into its page an address that is moved may lie. */
  private readonly offsets: bigint;

  constructor({ accesses, mayDecline }: Trace) {
    this.offsets = mayDecline ? PAGE / 2n : PAGE;
    this.addresses = accesses.filter(isMovable).map(({ address }) => address);
    this.inputs = new Set(inputsUnder(this.addresses).filter(({ taint }) => taint & Taint.data));
    for (const address of this.addresses) {
      const base = baseOf(address);
      if (base) this.bases.add(base);
    }
  }

  /** As programs have them: offsets small, or bases aligned, or both, or neither. */
  tame({ values }: Solver, random: Random): void {
    const [isSmall, isAligned] = [random.oneIn(2), random.oneIn(2)];
    for (const input of this.inputs) {
      if (!this.bases.has(input)) {
        if (isSmall) values.set(input, BigInt(random.below(SMALL_OFFSETS)));
      } else if (isAligned) values.set(input, values.valueOf(input) & ~63n);
    }
  }

  /**
   * Moves every address to the data area, at the same place in its page, so that alignment and crossings are kept.
   * The first moves its base, and the others whatever is left. False if one cannot be moved.
   */
  place(solver: Solver, random: Random): boolean {
    if (this.addresses.length === 0) return true;
    const narrowest = BigInt(Math.min(...[...this.bases].map(({ width }) => width), 64));
    const area = random.pick(
      [DATA_PAGE, DATA_PAGE, ...AREAS].filter((each) => each >> narrowest === 0n).concat(DATA_PAGE),
    );
    const { values } = solver;
    const isHeld = (address: TracedTerm): boolean =>
      inputsUnder([address]).some((input) => this.inputs.has(input) && values.isLocked(input));
    for (const base of this.bases) values.unlock(base);
    // A narrow base cannot make up for a large offset.
    for (const input of narrowest < 64n ? this.inputs : [])
      if (!this.bases.has(input)) values.set(input, values.valueOf(input) % 64n);
    const held = this.inputs.size > this.bases.size ? this.addresses.find(isHeld) : undefined;
    let first: bigint | undefined;
    for (const address of held ? [held, ...this.addresses] : this.addresses) {
      const now = values.valueOf(address);
      const isPlaced = AREAS.some((each) => now >= each - AREA_REACH && now < each + AREA_REACH);
      if (isPlaced && first !== undefined) continue;
      const inputs = inputsUnder([address]);
      const base = baseOf(address);
      if (base && !values.isLocked(base)) values.lock(inputs.filter((input) => input !== base));
      const near =
        (first === undefined ? area : AREAS.findLast((each) => each - AREA_REACH <= first!)!) + (now % this.offsets);
      const reaches = (target: bigint): boolean =>
        solver.solve(
          { constraints: [constraint(address, target)], inputs: [], pathCondition: [], decisionCount: 0 },
          1,
        );
      if (!isPlaced && ![near, near - PAGE, near + PAGE, first ?? near].some(reaches)) return false;
      values.lock(inputs);
      first ??= values.valueOf(address);
    }
    return true;
  }
}
