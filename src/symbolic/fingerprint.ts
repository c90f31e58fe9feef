import { NormalForm, type Term, type Terms } from './terms/index.js';
import { carriedUnder, type Meaning, type Outcome, type RegisterWrite, type Step, termsOf } from './translate/index.js';
import { Inexpressible, unsignedOf } from './values/index.js';

/**
 * Sums up a meaning as one term, in which only what can be seen of it takes part. Two meanings with the same
 * fingerprint do the same on every input, given that memory refuses no read and that no pure closed call fails.
 */
export class Fingerprints {
  private readonly normal: NormalForm;

  /** All the meanings must be made with these `terms`. */
  constructor(private readonly terms: Terms) {
    this.normal = new NormalForm(terms);
  }

  /** Undefined if some path is inexpressible. `withVariables` is for code that other code goes on from. */
  of({ steps, variables }: Meaning, withVariables = false): Term | undefined {
    const { terms } = this;
    if (withVariables && !variables) return undefined;
    try {
      const held = withVariables ? Array.from(variables!, (value) => terms.list(termsOf(terms, value))) : [];
      return this.normal.of(terms.list([terms.list(held), ...steps.flatMap((step) => this.ofStep(step))]));
    } catch (thrown) {
      if (thrown instanceof Inexpressible) return undefined;
      throw thrown;
    }
  }

  private symbol(name: string | object): Term {
    return this.terms.constant(this.terms.numberOf(name));
  }

  private ofWrite({ bank, number, condition, value }: RegisterWrite): Term[] {
    return [this.symbol(bank), number, condition, unsignedOf(this.terms, value)];
  }

  private ofOutcome(outcome: Outcome): Term[] {
    if (outcome.kind === 'inexpressible') throw new Inexpressible('a path is inexpressible');
    const details = outcome.kind === 'trap' ? [this.symbol(outcome.cause), outcome.address] : [];
    const writes = outcome.kind === 'done' ? outcome.writes.flatMap((write) => this.ofWrite(write)) : [];
    return [this.symbol(outcome.kind), ...details, ...writes];
  }

  /** Undefined for a step that shows only through the values that it gives. */
  private partsOf(step: Step): Term[] | undefined {
    const { terms } = this;
    switch (step.kind) {
      case 'end':
        return this.ofOutcome(step.outcome);
      case 'unpredictable':
        return [];
      case 'writeRegister':
        return this.ofWrite(step);
      case 'writeMemory':
        return [step.address, ...termsOf(terms, step.value)];
      case 'call':
        if (step.closure.isPure) return undefined;
        return [this.symbol(step.routine), ...step.args.flatMap((arg) => termsOf(terms, arg))];
      case 'loop': {
        const effects = step.steps.flatMap((inner) => this.ofStep(inner));
        if (effects.length === 0 && step.isCounted) return undefined;
        const carried = carriedUnder(step.carried, [step.again, ...effects]);
        return [
          step.again,
          terms.list(effects),
          ...carried.flatMap(({ variable, initial, next }) => [variable, initial, next]),
        ];
      }
      case 'unknown':
      case 'readRegister':
      case 'readMemory':
        return undefined;
    }
  }

  private ofStep(step: Step): Term[] {
    const parts = this.normal.of(step.condition) === this.terms.zero ? undefined : this.partsOf(step);
    return parts ? [this.terms.list([this.symbol(step.kind), step.condition, ...parts])] : [];
  }
}
