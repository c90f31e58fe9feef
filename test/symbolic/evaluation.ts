import { Aggregate, Bits, Ending, Fault, littleEndianBytes, toInt } from '../../src/runtime/index.js';
import { compute, greatest, least, missingMask, unsignedOf } from '../../src/symbolic/index.js';

/** Runs a meaning on a state, in the plainest way that its documentation allows. */
export class Evaluation {
  /** The opaque terms that steps have given values. */
  bound = new Map();
  known = new Map();
  usedUnknown = false;
  isUnpredictable = false;

  constructor(terms, interpreter, opcode) {
    Object.assign(this, { terms, interpreter, opcode, state: interpreter.state });
  }

  computed(term) {
    const { operator, a, b, c, low, width, range } = term;
    if (operator === 'input') return BigInt.asUintN(width, BigInt(this.opcode >>> low));
    if (operator === 'opaque') return this.bound.get(term) ?? greatest(range.min, least(range.max, 0n));
    if (operator === 'assume') return greatest(range.min, least(range.max, this.valueOf(a)));
    if (operator === 'select') return this.valueOf(this.valueOf(c) === 1n ? a : b);
    return compute(term, this.valueOf(a), this.valueOf(b));
  }

  valueOf(term) {
    if (term.value !== undefined) return term.value;
    if (!this.known.has(term)) {
      const value = this.computed(term);
      const { min, max } = term.range;
      if (value < min || value > max) throw new Error(`a '${term.operator}' is ${value}, outside ${min} to ${max}`);
      this.known.set(term, value);
    }
    return this.known.get(term);
  }

  bind(pairs) {
    for (const [term, value] of pairs) this.bound.set(term, value);
    this.known.clear();
  }

  bitsOf(vector) {
    return this.valueOf(unsignedOf(this.terms, vector));
  }

  /** The interpreter's form of a value. */
  plain(value, type) {
    if (value?.kind === 'partial') return this.valueOf(value.assigned) ? this.plain(value.value, type) : undefined;
    switch (value?.kind) {
      case 'integer':
        return toInt(this.valueOf(value.term));
      case 'boolean':
        return this.valueOf(value.term) === 1n;
      case 'name':
        return this.terms.symbolOf(Number(this.valueOf(value.term)));
      case 'bits': {
        const mask = this.bitsOf(missingMask(this.terms, value));
        return new Bits(value.width, this.bitsOf(value) & ~mask, mask ? { mask, variable: 'argument' } : undefined);
      }
      case 'composite': {
        const items = value.items.map((item) => this.plain(item));
        return type?.kind === 'tuple' ? items : new Aggregate(items, value.low);
      }
      default:
        return undefined;
    }
  }

  resultsOf(result, value) {
    if (!result) return [];
    if (result.kind === 'composite') return result.items.flatMap((item, at) => this.resultsOf(item, value[at]));
    return result.kind === 'bits'
      ? result.pieces.map(({ term }) => [term, value.value])
      : [[result.term, BigInt(value)]];
  }

  call({ routine, args, result }) {
    const { enter, run } = this.interpreter.invoker(routine);
    const frame = args.map((arg, at) => this.plain(arg, routine.parameters[at]?.variable.type));
    try {
      enter?.(frame);
      this.bind(this.resultsOf(result, run(frame)));
      return undefined;
    } catch (thrown) {
      if (thrown instanceof Ending)
        return { kind: thrown.status === 'ok' ? 'done' : thrown.status, cause: thrown.cause };
      if (thrown instanceof Fault) return { kind: 'error' };
      throw thrown;
    }
  }

  loop({ carried, steps, again }) {
    const take = (name) => carried.map((each) => this.valueOf(each[name]));
    const give = (name, values) => this.bind(carried.map((each, at) => [each[name], values[at]]));
    for (let values = take('initial'); ; ) {
      give('variable', values);
      const outcome = this.run(steps);
      if (outcome) return outcome;
      values = take('next');
      if (this.valueOf(again) === 0n) return give('final', values);
    }
  }

  step(step) {
    const { state } = this;
    const register = () => step.bank[Number(this.valueOf(step.number))];
    switch (step.kind) {
      case 'end':
        return (
          this.run(step.outcome.writes?.map((write) => ({ kind: 'writeRegister', ...write })) ?? []) ?? step.outcome
        );
      case 'unknown':
        this.usedUnknown = true;
        return undefined;
      case 'unpredictable':
        this.isUnpredictable = true;
        return undefined;
      case 'readRegister':
        return void this.bound.set(step.value, register() ? state.read(register(), step.value.width) : 0n);
      case 'writeRegister':
        return void state.write(register(), this.bitsOf(step.value));
      case 'readMemory': {
        const bytes = state.memory.read(this.valueOf(step.address), step.bytes);
        return void this.bound.set(
          step.value,
          bytes.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n),
        );
      }
      case 'writeMemory':
        return void state.writeMemory(
          this.valueOf(step.address),
          littleEndianBytes(this.bitsOf(step.value), step.value.width / 8),
        );
      default:
        return step.kind === 'call' ? this.call(step) : this.loop(step);
    }
  }

  /** Gives the outcome, if a step ends the instruction. */
  run(steps) {
    for (const step of steps) {
      const outcome = this.valueOf(step.condition) === 1n ? this.step(step) : undefined;
      if (outcome) return outcome;
    }
    return undefined;
  }
}
