// Finds the inputs at which a text's comparisons change their outcome. It only runs the text and looks at the two sides,
// so it works through any arithmetic, that of reals included.

import { Bits, type Int, Real, toBigInt, type Value } from '../runtime/index.js';
import { type Case, withCode } from './cases.js';
import { patched } from './operands.js';
import type { Comparison, Site } from './sites.js';
import type { Side, Trial } from './trial.js';

const MOST_PATCHES = 4;
/** One case that meets a rare condition may agree by chance. */
const PARTNERS_OF_NOTABLE = 8;
const BISECTIONS_FOR_NOTABLE = 12;
/** Smaller constants are shift counts, biases and the like, which ordinary cases meet. */
const SMALLEST_NOTABLE = 4096n;

function asReal(value: Value | undefined): Real | undefined {
  if (value instanceof Real) return value;
  if (value instanceof Bits) return value.gaps ? undefined : Real.of(value.value);
  return typeof value === 'number' || typeof value === 'bigint' ? Real.of(toBigInt(value)) : undefined;
}

/** Whether a constant is unlike those that the format itself gives rise to. */
function isNotable(value: Value | undefined): boolean {
  const { numerator = 0n } = asReal(value) ?? {};
  const odd = numerator < 0n ? -numerator : numerator;
  return (odd & (odd + 1n)) !== 0n && (value instanceof Real || odd > SMALLEST_NOTABLE);
}

export interface Effort {
  readonly runs: number;
  /** How often a comparison is bisected before it is left. */
  readonly bisections: number;
  /** Leaves out the bisection of `<` and the like where both outcomes have been seen. */
  readonly isHasty?: boolean;
}

/** Pursues the edges of one side of a trial. Every case that it arrives at is compared. */
export class EdgeSearch {
  private readonly pursued = new Set<Comparison | Site>();
  private readonly lastRun: number;

  constructor(
    private readonly trial: Trial,
    private readonly side: Side,
    private readonly effort: Effort,
  ) {
    this.lastRun = side.profile.run + effort.runs;
  }

  /** Undefined if the case does not reach the comparison. */
  private orderAt(comparison: Comparison, input: Case): number | undefined {
    this.side.run(input);
    return comparison.run === this.side.profile.run ? comparison.order : undefined;
  }

  /** Halves the way between two codes of one operand, of which `base` has the order `from`. */
  private bisect(comparison: Comparison, base: Case, from: number, index: number, other: bigint): void {
    let [near, far] = [base.codes[index]!, other];
    while (near - far > 1n || far - near > 1n) {
      const middle = (near + far) >> 1n;
      const order = this.orderAt(comparison, withCode(base, index, middle));
      if (order === from) near = middle;
      else far = middle;
      if (order === 0) break;
    }
    for (const code of [near, far]) this.trial.compare(withCode(base, index, code));
  }

  /** Changes one operand until the order turns, and then closes in on the turn. */
  private cross(comparison: Comparison, from: number): void {
    const { operands, random } = this.trial;
    const { cases } = comparison;
    const base = random.pick(cases[1 + from]!);
    const start = random.below(operands.length);
    for (const step of operands.keys()) {
      const index = (start + step) % operands.length;
      const known = cases[1 - from]!.map(({ codes }) => codes[index]!);
      const other = [...known, operands[index]!.draw(random), operands[index]!.draw(random)].find(
        (code) => this.orderAt(comparison, withCode(base, index, code)) === -from,
      );
      if (other === undefined) continue;
      this.bisect(comparison, base, from, index, other);
      return;
    }
  }

  /** Tries `wanted` as the value of each operand, and in place of `found` among its bits. */
  private plant(base: Case, found: Value | undefined, wanted: Value | undefined): void {
    const number = asReal(wanted);
    if (!number || !asReal(found) || Math.abs(number.exponent) > 2 ** 12) return;
    const { operands } = this.trial;
    for (const [index, operand] of operands.entries()) {
      const areBits = !(found instanceof Real || wanted instanceof Real);
      const patches = areBits ? patched(operand, base.codes[index]!, found as Bits | Int, wanted as Bits | Int) : [];
      if (areBits && isNotable(wanted))
        patches.unshift(operand.codeOf(BigInt.asUintN(operand.width, toBigInt(number.floor()))));
      const codes = [...patches.slice(0, MOST_PATCHES), ...(wanted instanceof Bits ? [] : operand.codesFor(number))];
      for (const code of codes) {
        const planted = withCode(base, index, code);
        this.trial.compare(planted);
        for (let count = 0; count < PARTNERS_OF_NOTABLE && operands.length > 1 && isNotable(wanted); count++) {
          const drawn = operands.map((each, at) => (at === index ? code : each.draw(this.trial.random)));
          this.trial.compare({ ...base, codes: drawn });
        }
        // A sum or a product is the planted value where the other operands are zero or one.
        for (const neutral of wanted instanceof Real && operands.length > 1 ? [0n, 1n] : []) {
          const rest = operands.map((each, at) => (at === index ? code : each.codesFor(Real.of(neutral))[0]!));
          this.trial.compare({ ...base, codes: rest });
        }
      }
    }
  }

  private pursueComparison(comparison: Comparison): void {
    const [, equal] = comparison.cases;
    if (equal.length === 0) this.seekEquality(comparison);
    if (equal[0] && !comparison.isEquality) this.tryNeighbours(equal[0]);
  }

  private seekEquality(comparison: Comparison): void {
    const [below, equal, above] = comparison.cases;
    const sides = [-1, 1].filter((order) => comparison.cases[1 + order]!.length > 0);
    const base = this.trial.random.pick([...below, ...above]);
    if (this.orderAt(comparison, base) === undefined) return;
    const { left, right } = comparison;
    if (!comparison.isRightVaried) this.plant(base, left, right);
    if (!comparison.isLeftVaried) this.plant(base, right, left);
    const { isHasty } = this.effort;
    const isPlain = !(isNotable(left) && !comparison.isLeftVaried) && !(isNotable(right) && !comparison.isRightVaried);
    if (isPlain && isHasty && (comparison.isAsserted || (sides.length === 2 && !comparison.isEquality))) return;
    const bisections = isPlain ? this.effort.bisections : BISECTIONS_FOR_NOTABLE;
    for (let tries = 0; tries < bisections && equal.length === 0; tries++)
      this.cross(comparison, sides[tries % sides.length]!);
  }

  private tryNeighbours(base: Case): void {
    for (const [index, { width }] of this.trial.operands.entries())
      for (const step of [-1n, 1n])
        this.trial.compare(withCode(base, index, BigInt.asUintN(width, base.codes[index]! + step)));
  }

  /** A constant that meets an operand may single it out with no comparison. */
  private pursueConstant(site: Site): void {
    const constant = site.operands.find(({ varies, first }) => !varies && isNotable(first));
    const varying = site.operands.find(({ varies }) => varies);
    const base = site.falseCase ?? site.trueCase;
    if (!constant || !varying || !base) return;
    this.side.run(base);
    this.plant(base, varying.last, constant.first);
  }

  /** What one edge leads to is pursued in its turn. */
  run(): void {
    const { pursued } = this;
    const { profile } = this.side;
    for (let before = -1; before < pursued.size; ) {
      before = pursued.size;
      for (const comparison of profile.comparisons) {
        if (profile.run > this.lastRun) return;
        if (pursued.has(comparison) || comparison.run < 0 || comparison.isSettled) continue;
        if (!comparison.mayTurn && !isNotable(comparison.left) && !isNotable(comparison.right)) continue;
        pursued.add(comparison);
        this.pursueComparison(comparison);
      }
      for (const site of profile.sites) {
        if (pursued.has(site) || site.first === undefined) continue;
        pursued.add(site);
        this.pursueConstant(site);
      }
    }
  }
}

/** An outcome that fewer cases had than this is tried with other operands. */
const FEWEST_WITNESSES = 12;
const DRAWS_PER_OPERAND = 8;

/** A case that meets a rare condition may agree by chance, so each operand is varied in turn. */
export function varyRareCases(trial: Trial, sites: readonly Site[], mostCases: number): void {
  const { operands, random } = trial;
  const rare = sites.flatMap(({ falseCount, falseCase, trueCount, trueCase }) =>
    falseCase && trueCase
      ? [falseCount < FEWEST_WITNESSES ? falseCase : [], trueCount < FEWEST_WITNESSES ? trueCase : []].flat()
      : [],
  );
  const last = trial.compared + mostCases;
  for (const base of new Set(rare)) {
    for (const [index, operand] of trial.compared < last ? operands.entries() : []) {
      const code = base.codes[index]!;
      const drawn = Array.from({ length: DRAWS_PER_OPERAND }, () => [
        operand.draw(random),
        operand.codeOf(operand.bitsOf(code) ^ (1n << BigInt(random.below(operand.width)))),
      ]);
      for (const other of [...(operands.length > 1 ? operand.specials : []), ...drawn.flat()])
        trial.compare(withCode(base, index, other));
    }
  }
}
