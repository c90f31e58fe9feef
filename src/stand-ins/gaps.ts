// An edit that singles out one value must compute, somewhere, a value that is the same for nearly all inputs. If no case
// hit on it, that place gave one value throughout although what it was computed from varied. That is a gap. A branch that
// no case reached is the plainest kind, but the rule also covers conditions in variables, and arithmetic with no branch.

import type { Value } from '../runtime/index.js';
import { type Arm, isSame, MIXED, type Read, type Site, type Store } from './sites.js';

const isFixed = ({ conditions }: Arm): boolean => conditions?.every(({ varies }) => !varies) ?? false;

/** The stores whose value the read might see, for all that the shape of the text tells. */
function reachingStores({ stores, earlier, arms }: Read): Store[] {
  const isInLoop = arms.some(({ conditions }) => !conditions);
  const isApart = (arm: Arm): boolean => !isInLoop && arms.some((own) => own.fork === arm.fork && own !== arm);
  const undecided = (store: Store): Arm[] => store.arms.filter((arm) => !arms.includes(arm) && !isFixed(arm));
  const made = stores.filter((store, index) => store.first !== undefined && index < earlier);
  /** Whether it is sure to be made, or is the first of some that between them are, one in each arm of an `if`. */
  const replacesEarlier = (store: Store, index: number): boolean => {
    const [arm, inner] = undecided(store);
    if (!arm || inner || arm.fork.kind !== 'if') return !arm;
    const siblings = made
      .slice(index)
      .map(undecided)
      .filter(([outer, other]) => outer?.fork === arm.fork && !other);
    return new Set(siblings.flat()).size === arm.fork.branches.length + 1;
  };
  const first = made[made.findLastIndex(replacesEarlier)];
  return stores
    .slice(first ? stores.indexOf(first) : 0)
    .filter((store) => store.first !== undefined && !store.arms.some(isApart));
}

/** Whether the variable held something else in a combination of classes in which it was read. */
function missesStores({ read, first }: Site): boolean {
  return reachingStores(read!).some(({ byClass }) =>
    byClass.some(
      (stored, at) => read!.classes[at] && stored !== undefined && (stored === MIXED || !isSame(stored, first)),
    ),
  );
}

function followsClass({ varies, read, operands }: Site): boolean {
  if (!varies) return true;
  if (!read) return operands.some((operand) => operand.varies) && operands.every(followsClass);
  const stores = reachingStores(read);
  const agree = (a: Store, b: Store): boolean =>
    a.byClass.every(
      (stored, at) =>
        stored === undefined || b.byClass[at] === undefined || isSame(stored as Value, b.byClass[at] as Value),
    );
  return (
    stores.length > 0 && stores.every((store) => store.followsClass && stores.every((other) => agree(store, other)))
  );
}

/**
 * Every combination of classes is tried, so nothing is missed by a value that follows from the classes alone. Nor does
 * an assertion count: an instruction that fails one runs on the bundled library anyway.
 */
export function isGap(site: Site): boolean {
  if (site.first === undefined || site.varies || site.isAsserted) return false;
  switch (site.kind) {
    case 'operation':
      return !site.operands.every(followsClass);
    case 'read':
      return missesStores(site);
    case 'loop':
      return site.first === false;
    case 'relay':
      return false;
  }
}
