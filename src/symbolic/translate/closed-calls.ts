import type { Routine, Type } from '../../check/index.js';
import { BANKS } from '../../runtime/index.js';
import type { Term, Terms } from '../terms/index.js';
import {
  composite,
  Inexpressible,
  missingMask,
  type Stored,
  type Symbolic,
  truth,
  unsignedOf,
  vectorOf,
} from '../values/index.js';
import type { Closure } from './meaning.js';
import { evaluateFixed } from './shapes.js';
import type { Translator } from './translator.js';

/** Terms that are the same only for the same value. */
export function termsOf(terms: Terms, value: Stored): Term[] {
  switch (value?.kind) {
    case undefined:
      return [terms.list([])];
    case 'integer':
    case 'boolean':
    case 'name':
      return [terms.list([value.term])];
    case 'bits': {
      const parts = [value, missingMask(terms, value)].map((vector) => unsignedOf(terms, vector));
      return [terms.list([terms.constant(value.width), ...parts])];
    }
    case 'composite':
      return value.items.flatMap((item) => termsOf(terms, item));
    case 'partial':
      return [terms.list([value.assigned, ...termsOf(terms, value.value)])];
    default:
      throw new Inexpressible('a value has no terms');
  }
}

/** Whether an opaque value can stand for one of the type. An integer cannot, as nothing would bound it. */
function hasOpaqueValue(type: Type): boolean {
  return type.kind === 'tuple' ? type.members.every(hasOpaqueValue) : type.kind === 'bits' || type.kind === 'boolean';
}

export function canClose({ result, parameters }: Routine): boolean {
  return (!result || hasOpaqueValue(result)) && !parameters.some(({ byReference }) => byReference);
}

/** Asks the client about a call whose arguments are in the frame. */
export function closureOf(t: Translator, routine: Routine): Closure | undefined {
  const decide = t.client.close?.(routine);
  if (!decide || !canClose(routine)) return undefined;
  const { result } = routine;
  return decide({
    args: () => t.argumentsOf(routine),
    resultWidth: () => (result?.kind === 'bits' ? evaluateFixed(t, result.width) : undefined),
    tryToFix: (term) => t.tryToFix(term),
  });
}

/** Makes a step of a call whose arguments are in the frame, and gives its result. */
export function closeCall(t: Translator, routine: Routine, closure: Closure): Symbolic | undefined {
  const { terms, effects, path } = t;
  const args = Array.from({ length: routine.parameters.length + routine.inferred.length }, (_, slot) => {
    // That is an error only if the callee reads it.
    if ((t.frame[slot]?.kind ?? 'partial') === 'partial') throw new Inexpressible('a closed call is given no value');
    return t.read(t.frame[slot]);
  });
  const observed = (closure.observes ?? []).map((register) => {
    const name = { bank: BANKS.get(register.bank)!, number: terms.constant(register.number) };
    return unsignedOf(terms, effects.readRegister(name, t.client.state.widthOf(register)));
  });
  const inputs = [...args.flatMap((arg) => termsOf(terms, arg)), ...observed];
  if (!closure.isPure) {
    effects.release();
    effects.advance('registers', 'memory');
    inputs.push(terms.constant(terms.numberOf(effects.epochs.registers)));
  }
  let count = 0;
  const opaque = (width: number): Term => terms.opaque(routine, [terms.constant(count++), ...inputs], width);
  const resultOf = (type: Type): Symbolic => {
    if (type.kind === 'tuple') return composite(type.members.map(resultOf));
    if (type.kind !== 'bits') return truth(opaque(1));
    const width = evaluateFixed(t, type.width);
    return vectorOf(terms, width, opaque(Math.max(0, width)));
  };
  const result = routine.result && resultOf(routine.result);
  path.steps.push({ kind: 'call', condition: path.condition, routine, closure, args, observed, result });
  return result;
}
