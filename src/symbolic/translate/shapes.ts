import type { Expr, Type } from '../../check/index.js';
import { Fault } from '../../runtime/index.js';
import {
  type Composite,
  composite,
  constantVector,
  Inexpressible,
  lift,
  requireWidth,
  type Stored,
  type Vector,
  vectorOf,
} from '../values/index.js';
import { evaluateTerm } from './expressions.js';
import { PathEnd } from './path.js';
import type { Translator } from './translator.js';

const MAX_ARRAY_LENGTH = 1024;

export function evaluateFixed(t: Translator, expr: Expr): number {
  return t.fixed(evaluateTerm(t, expr));
}

/** Checks that a value has the widths and lengths of `type`. */
export function checkShape(t: Translator, type: Type, value: Stored): void {
  if (type.kind === 'bits') requireWidth(evaluateFixed(t, type.width), t.read(value) as Vector);
  else if (type.kind === 'tuple') {
    const { items } = t.read(value) as Composite;
    for (const [index, member] of type.members.entries()) checkShape(t, member, items[index]);
  } else if (type.kind === 'array') {
    const { items, low } = t.read(value) as Composite;
    if (items.length !== evaluateFixed(t, type.length) || low !== evaluateFixed(t, type.low)) {
      throw new Fault('the array has other bounds than its type');
    }
    if (items[0] !== undefined) checkShape(t, type.element, items[0]);
  }
}

/** Builds a value of `type` from its leaves, the parts that are neither record, array nor tuple. */
function build(t: Translator, type: Type, leaf: (type: Type) => Stored): Stored {
  t.spend(1);
  switch (type.kind) {
    case 'record':
      return composite(type.fields.map((field) => build(t, field.type, leaf)));
    case 'tuple': {
      const members = type.members.map((member) => build(t, member, leaf));
      return members.includes(undefined) ? undefined : composite(members);
    }
    case 'array': {
      const [low, length] = [evaluateFixed(t, type.low), evaluateFixed(t, type.length)];
      if (!Number.isSafeInteger(low) || length < 0 || length > MAX_ARRAY_LENGTH) {
        throw new Inexpressible('there is no term for an array with these bounds');
      }
      t.spend(length);
      return composite(new Array<Stored>(length).fill(build(t, type.element, leaf)), low);
    }
    default:
      return leaf(type);
  }
}

/** What a variable holds before it is assigned. */
export function blank(t: Translator, type: Type): Stored {
  const { terms } = t;
  return build(t, type, (part) =>
    part.kind === 'bits' ? vectorOf(terms, evaluateFixed(t, part.width), terms.zero, terms.minusOne) : undefined,
  );
}

/** What an ASL1 variable starts with. */
export function baseValue(t: Translator, type: Type): Stored {
  return build(t, type, (part) => {
    if (part.kind === 'bits') return constantVector(t.terms, evaluateFixed(t, part.width), 0n);
    if (part.kind === 'boolean') return lift(t.terms, false);
    if (part.kind === 'enumeration') return lift(t.terms, part.members[0]!);
    if (part.kind === 'integer' && !part.constraint) return lift(t.terms, 0);
    throw new Inexpressible(`there is no term for the base value of this ${part.kind}`);
  });
}

/** The model makes one choice for all the UNKNOWN values of a type. */
export function unknownValue(t: Translator, type: Type): Stored {
  const { terms, path, client } = t;
  if (client.onUnknown === 'end') throw new PathEnd({ kind: 'unknown' }, 'it uses an UNKNOWN value');
  const chosen = baseValue(t, type);
  const width = client.onUnknown === 'open' && chosen?.kind === 'bits' ? chosen.width : 0;
  const value = width > 0 ? terms.opaque('UNKNOWN', [], width) : undefined;
  path.steps.push({ kind: 'unknown', condition: path.condition, value });
  return value ? vectorOf(terms, width, value) : chosen;
}
