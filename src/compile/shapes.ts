import type { Expr, Type } from '../check/tree.js';
import { Fault } from '../runtime/fault.js';
import { evaluateInteger } from './expressions.js';
import { type Composite, composite, type Stored } from './symbolic.js';
import type { Translator } from './translator.js';
import { requireWidth, type Vector, vectorOf } from './vectors.js';

const MAX_ARRAY_LENGTH = 1024;

export function evaluateFixed(t: Translator, expr: Expr): number {
  return t.fixed(evaluateInteger(t, expr));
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

/** What a variable holds before it is assigned. */
export function blank(t: Translator, type: Type): Stored {
  const { g } = t;
  t.spend(1);
  switch (type.kind) {
    case 'bits':
      return vectorOf(g, evaluateFixed(t, type.width), () => g.zero, g.one);
    case 'record':
      return composite(type.fields.map((field) => blank(t, field.type)));
    case 'tuple': {
      const members = type.members.map((member) => blank(t, member));
      return members.includes(undefined) ? undefined : composite(members);
    }
    case 'array': {
      const [low, length] = [evaluateFixed(t, type.low), evaluateFixed(t, type.length)];
      if (!Number.isSafeInteger(low) || length < 0 || length > MAX_ARRAY_LENGTH) {
        throw new Fault('compiled code has no array with these bounds');
      }
      t.spend(length);
      return composite(new Array<Stored>(length).fill(blank(t, type.element)), low);
    }
    default:
      return undefined;
  }
}
