import type { BitsType, Target, TargetOf } from '../../check/index.js';
import { Fault } from '../../runtime/index.js';
import {
  type Composite,
  composite,
  Inexpressible,
  requireSameShape,
  requireWidth,
  type Scalar,
  type Symbolic,
  select,
  slice,
  type Vector,
} from '../values/index.js';
import { callRoutine } from './calls.js';
import { evaluate, positionsIn } from './expressions.js';
import { checkShape, evaluateFixed } from './shapes.js';
import { replaceSlices } from './slices.js';
import type { Translator } from './translator.js';

function updated(t: Translator, target: TargetOf<'field' | 'fields' | 'element'>, value: Symbolic): Composite {
  const before = evaluate(t, target.current) as Composite;
  const items = before.items.slice();
  t.spend(items.length >> 3);
  if (target.kind === 'fields') {
    const widths = target.indexes.map((index) => (t.read(items[index]) as Vector).width);
    let remaining = widths.reduce((total, width) => total + width, 0);
    requireWidth(remaining, value as Vector);
    for (const [at, index] of target.indexes.entries()) {
      remaining -= widths[at]!;
      items[index] = slice(value as Vector, remaining, widths[at]!);
    }
  } else {
    const positions =
      target.kind === 'field' ? [{ at: target.index, condition: t.terms.one }] : positionsIn(t, before, target.index);
    for (const { at, condition } of positions) {
      requireSameShape(items[at], value);
      items[at] = select(t.terms, condition, value, items[at]);
    }
  }
  return composite(items, before.low);
}

function storeHalves(t: Translator, { high, low }: TargetOf<'concat'>, value: Vector): void {
  const [upper, lower] = [high, low].map(({ type }) => evaluateFixed(t, (type as BitsType).width)) as [number, number];
  if (upper < 0 || lower < 0) throw new Fault('a width is negative');
  requireWidth(upper + lower, value);
  store(t, high, slice(value, lower, upper));
  store(t, low, slice(value, 0, lower));
}

export function store(t: Translator, target: Target, value: Symbolic): void {
  switch (target.kind) {
    case 'local':
      requireSameShape(t.frame[target.variable.slot], value);
      t.frame[target.variable.slot] = value;
      break;
    case 'declare':
      if (target.explicit) checkShape(t, target.type, value);
      t.frame[target.variable.slot] = value;
      break;
    case 'setter':
      callRoutine(t, target.call, value);
      break;
    case 'slice': {
      const whole = evaluate(t, target.current) as Vector | Scalar;
      store(t, target.base, replaceSlices(t, whole, target, value as Vector));
      break;
    }
    case 'field':
    case 'fields':
    case 'element':
      store(t, target.base, updated(t, target, value));
      break;
    case 'tuple':
      for (const [at, member] of target.members.entries()) store(t, member, t.read((value as Composite).items[at]));
      break;
    case 'concat':
      storeHalves(t, target, value as Vector);
      break;
    case 'discard':
      break;
    case 'fail':
      throw new Fault(target.failure.diagnostic.message);
    case 'global':
      throw new Inexpressible(`there is no term for the global variable '${target.global.name}'`);
  }
}
