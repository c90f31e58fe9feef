import { deposit } from '../../goals/index.js';
import { Interpreter } from '../../interp/index.js';
import type { Program } from '../../link/index.js';
import { freeFields } from '../../machine/index.js';
import { Bits, type State } from '../../runtime/index.js';
import { admits, countBits, type Encoding, fieldMask, fieldValue } from '../../spec/index.js';
import type { Side } from './flow.js';
import type { Formula } from './formulas.js';
import { Reasoner } from './reasoner.js';

interface Original {
  readonly effects: Formula | undefined;
  readonly excused: Set<Formula>;
}

const MOST_BITS_TRIED = 8;
/** Arm's names for the fields that number a register. */
const REGISTER_FIELD = /^[RZPV][A-Za-z]{1,3}\d?$/;

/** The free bits of the narrowest fields that are not registers, as many as can be tried one value at a time. */
function optionBits(encoding: Encoding): number {
  const fields = freeFields(encoding).filter(({ name }) => !REGISTER_FIELD.test(name));
  return fields
    .sort((a, b) => a.width - b.width)
    .reduce((bits, field) => {
      const more = bits | (fieldMask(field) & ~encoding.pattern!.mask);
      return countBits(more) <= MOST_BITS_TRIED ? more : bits;
    }, 0);
}

/** Shows that mutants of one page do the same as the original on every input, where it can. */
export class Prover {
  private readonly reasoner: Reasoner;
  private readonly originals = new Map<Program, Map<string, Original>>();

  /** The state has the processor's features, and is otherwise as after a reset. */
  constructor(state: State) {
    this.reasoner = new Reasoner(new Interpreter(state));
  }

  /** With the opcode's bits under `known` as they are, and any values for the others. */
  private effectsOf(
    { encoding, decode, operation }: Program,
    opcode: number,
    known: number,
    side: Side,
  ): Formula | undefined {
    const { formulas } = this.reasoner;
    const fields = encoding.fields.map((field) =>
      (fieldMask(field) & ~known) === 0
        ? formulas.constant(Bits.of(field.width, fieldValue(opcode, field)))
        : formulas.apply(`${encoding.name} ${field.name}`, [], field.width),
    );
    for (const [slot, field] of encoding.fields.entries()) {
      const excluded = encoding.exclusions.filter(
        ({ mask }) => mask === fieldMask(field) && fields[slot]!.value === undefined,
      );
      for (const { value } of excluded)
        formulas.separate(fields[slot]!, formulas.constant(Bits.of(field.width, fieldValue(value, field))));
    }
    return this.reasoner.effectsOf([...decode, ...operation], fields, side);
  }

  private agrees(original: Program, mutant: Program, opcode: number, known: number): boolean {
    const memo = this.originals.get(original) ?? new Map<string, Original>();
    const key = `${opcode} ${known}`;
    if (!memo.has(key)) {
      const excused = new Set<Formula>();
      this.originals.set(
        original,
        memo.set(key, { excused, effects: this.effectsOf(original, opcode, known, { isOriginal: true, excused }) }),
      );
    }
    const { effects, excused } = memo.get(key)!;
    return effects !== undefined && effects === this.effectsOf(mutant, opcode, known, { isOriginal: false, excused });
  }

  isEquivalent(original: Program, mutant: Program): boolean {
    const { encoding } = original;
    const { mask = 0, value = 0 } = encoding.pattern ?? {};
    if (this.agrees(original, mutant, value, mask)) return true;
    const options = encoding.pattern ? optionBits(encoding) : 0;
    const known = mask | options;
    const exclusions = encoding.exclusions.filter((exclusion) => (exclusion.mask & ~known) === 0);
    for (let choice = 0; choice < 2 ** countBits(options); choice++) {
      const opcode = (value | deposit(choice, options)) >>> 0;
      const isExcluded = encoding.pattern && !admits({ pattern: encoding.pattern, exclusions }, opcode);
      if (!isExcluded && !this.agrees(original, mutant, opcode, known)) return false;
    }
    return true;
  }
}
