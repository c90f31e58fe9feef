import { type Diagnostic, isStackOverflow } from '../../../grammar/index.js';
import { Unwind, withBudget } from '../../runtime/index.js';
import { type Client, NeedsOpcodeBits, Terms, type Translatable, translate } from '../../symbolic/index.js';
import { MODE_REGISTERS } from '../graph/index.js';
import type { Host } from './host.js';
import { hostCallsOf } from './host-float.js';
import { type Lowered, lower } from './lowering.js';

export interface Compilable extends Translatable {
  /** With any, nothing of it may run. */
  readonly errors: readonly Diagnostic[];
}

/** It serves every opcode of the encoding that has the same bits under `fixedMask`. */
export type Specialisation<Code> = { readonly fixedMask: number } & (
  | { readonly code: Code }
  | { readonly declined: string }
);

/** Register numbers are five bits wide, and are worth keeping open. Narrower fields choose sizes and options. */
const REGISTER_FIELD_WIDTH = 5;
/** A program uses few of the shift counts, and each makes much better code as a constant. */
const SHIFT_FIELD_WIDTH = 6;
/** Enough to align any two single-precision numbers. */
const LONGEST_VARYING_SHIFT = 320;
const MAX_WORK = 300_000;

function clientOf(host: Host, terms: Terms): Client {
  const { state, program, maxWork = MAX_WORK } = host;
  return {
    state,
    readConstant: (global) => host.readConstant(global),
    prefersFixed: (width) => width < REGISTER_FIELD_WIDTH || (!!program && width === SHIFT_FIELD_WIDTH),
    knowledgeOf: (register) => (program && MODE_REGISTERS.includes(register) ? 'fixed' : undefined),
    fixesMode: true,
    // The interpreter reports these with a single instruction's result.
    onUnknown: program ? 'note' : 'end',
    onUnpredictable: program ? 'note' : 'end',
    close: program && ((routine) => hostCallsOf(program, terms, routine)),
    longestVaryingShift: LONGEST_VARYING_SHIFT,
    widestDivision: 64,
    maxWork,
  };
}

function lowerVariant(host: Host, program: Compilable, opcode: number, fixedMask: number): Lowered {
  const terms = new Terms();
  const meaning = withBudget(host.maxSteps, () => translate(clientOf(host, terms), terms, program, opcode, fixedMask));
  return lower(host, terms, meaning);
}

/** Starts with the bits of `fixedMask` taken from `opcode`, and fixes more of them as the code turns out to need. */
function specialiseAnew<Code>(
  host: Host,
  program: Compilable,
  opcode: number,
  initialMask: number,
  finish: (lowered: Lowered) => Code,
): Specialisation<Code> {
  if (program.errors[0]) return { fixedMask: initialMask, declined: program.errors[0].message };
  for (let fixedMask = initialMask; ; ) {
    try {
      return { fixedMask, code: finish(lowerVariant(host, program, opcode, fixedMask)) };
    } catch (error) {
      if (error instanceof NeedsOpcodeBits) fixedMask |= error.mask;
      else if (error instanceof Unwind) return { fixedMask, declined: error.message };
      else if (isStackOverflow(error)) return { fixedMask, declined: 'it is nested too deeply' };
      else throw error;
    }
  }
}

/**
 * As `specialiseAnew`, by way of the host's store. `purpose` tells apart the kinds of code and the modes that it is
 * made for. The result's mask has at least the bits of `initialMask`.
 */
export function specialise<Code>(
  host: Host,
  program: Compilable,
  opcode: number,
  initialMask: number,
  purpose: string,
  finish: (lowered: Lowered) => Code,
): Specialisation<Code> {
  const { store } = host;
  const name = store?.nameOf(program.encoding);
  if (!store || !name) return specialiseAnew(host, program, opcode, initialMask, finish);
  const family = `${purpose} ${name}`;
  const keyOf = (mask: number): string => `${family} ${mask} ${opcode & mask}`;
  const masks = store.get<number[]>(family) ?? [];
  for (const mask of masks) {
    const kept = store.get<Specialisation<Code>>(keyOf(mask));
    if (kept) return { ...kept, fixedMask: mask | initialMask };
  }
  const made = specialiseAnew(host, program, opcode, initialMask | (masks.at(-1) ?? 0), finish);
  if (!masks.includes(made.fixedMask)) store.set(family, [...masks, made.fixedMask]);
  store.set(keyOf(made.fixedMask), made);
  return made;
}
