import { compute } from '../../symbolic/index.js';
import { allows, type Constraint, type Decision } from './constraints.js';
import { type InputSource, maskOf, type TracedTerm } from './traced-term.js';

let lastEpoch = 0;

/** Other values for the sources of one run. Only terms that a change can have touched are evaluated again. */
export class Assignment {
  /** Counts the operations evaluated. */
  steps = 0;
  private sources: readonly InputSource[] = [];
  private readonly log: { readonly input: TracedTerm; readonly old: bigint }[] = [];
  private touched = 0;
  private epoch = 0;

  /** Starts again from the traced values, with nothing locked but what is fixed. */
  reset(sources: readonly InputSource[]): void {
    this.sources = sources;
    this.log.length = 0;
    this.touched = 0;
    for (const source of sources) {
      source.value = source.traced;
      source.locked = source.fixed;
    }
  }

  valueOf(term: TracedTerm): bigint {
    if ((term.inputHash & this.touched) === 0) return term.traced;
    if (term.epoch !== this.epoch) {
      const { source } = term;
      this.steps++;
      term.current = source
        ? BigInt.asUintN(term.width, source.value >> BigInt(term.low))
        : compute(term, this.valueOf(term.a), this.valueOf(term.b));
      term.epoch = this.epoch;
    }
    return term.current;
  }

  holds(constraint: Constraint): boolean {
    return allows(constraint, this.valueOf(constraint.term));
  }

  /** The first of the first `count` decisions that no longer holds, among those that `reach` may bear on. */
  brokenDecision(pathCondition: readonly Decision[], count: number, reach = this.touched): Decision | undefined {
    for (let index = 0; index < count; index++) {
      const { term } = pathCondition[index]!;
      if ((term.inputHash & reach) !== 0 && this.valueOf(term) !== term.traced) return pathCondition[index];
    }
    return undefined;
  }

  /** Sets the bits of the input that are not locked. False if that changes nothing. */
  set(input: TracedTerm, value: bigint): boolean {
    const source = input.source!;
    const flipped = (source.value ^ (value << BigInt(input.low))) & maskOf(input) & ~source.locked;
    if (flipped === 0n) return false;
    this.log.push({ input, old: source.value });
    source.value ^= flipped;
    this.touched |= input.inputHash;
    this.epoch = ++lastEpoch;
    return true;
  }

  isLocked(input: TracedTerm): boolean {
    return (maskOf(input) & ~input.source!.locked) === 0n;
  }

  lock(inputs: Iterable<TracedTerm>): void {
    for (const input of inputs) input.source!.locked |= maskOf(input);
  }

  unlock(input: TracedTerm): void {
    const source = input.source!;
    source.locked = (source.locked & ~maskOf(input)) | source.fixed;
  }

  /** For `undo` and `reachSince`. */
  get mark(): number {
    return this.log.length;
  }

  reachSince(mark: number): number {
    let reach = 0;
    for (let index = mark; index < this.log.length; index++) reach |= this.log[index]!.input.inputHash;
    return reach;
  }

  undo(mark: number): void {
    while (this.log.length > mark) {
      const { input, old } = this.log.pop()!;
      input.source!.value = old;
    }
    this.epoch = ++lastEpoch;
  }

  /** By the sources' names. */
  values(): Map<string, bigint> {
    return new Map(this.sources.map(({ name, value }) => [name, value]));
  }
}
