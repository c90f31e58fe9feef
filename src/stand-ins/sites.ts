// What a profile keeps for each place in the text.

import type { Span } from '../../grammar/index.js';
import type { Routine, Statement } from '../check/index.js';
import { Bits, type Random, Real, type Value } from '../runtime/index.js';
import type { Case } from './cases.js';

/** Unlike ASL's `==`, it takes any two values. */
export function isSame(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (a instanceof Bits) {
    if (!(b instanceof Bits) || a.width !== b.width) return false;
    return a.gaps || b.gaps ? String(a) === String(b) : a.value === b.value;
  }
  if (a instanceof Real) return b instanceof Real && a.compare(b) === 0;
  return Array.isArray(a) && Array.isArray(b) && a.every((member, index) => isSame(member, b[index]));
}

export const MIXED = Symbol('mixed');

/** The values seen at one place. */
class Values {
  first: Value | undefined = undefined;
  varies = false;

  add(value: Value): void {
    if (this.varies || value === this.first) return;
    if (this.first === undefined) this.first = value;
    else this.varies = !isSame(value, this.first);
  }
}

/** One call of a routine, by one chain of calls. Arguments that do not depend on the operands are constant in it. */
export class Activation {
  readonly arguments: Store[];
  siteCount = 0;
  private readonly locals: Local[] = [];

  constructor(
    readonly routine: Routine,
    readonly caller: Activation | undefined,
  ) {
    const count = routine.parameters.length + routine.inferred.length;
    this.arguments = Array.from({ length: count }, (_, slot) => this.local(slot).addStore([]));
  }

  local(slot: number): Local {
    while (this.locals.length <= slot) this.locals.push(new Local());
    return this.locals[slot]!;
  }

  enter(frame: readonly (Value | undefined)[], combination: number): void {
    const { locals, arguments: stores } = this;
    for (let slot = 0; slot < stores.length; slot++) {
      const value = frame[slot];
      if (value !== undefined) locals[slot]!.assign(stores[slot]!, value, combination);
    }
  }
}

/** A value follows the classes only if it has come out the same in a combination that was met again, this often. */
const FEWEST_CONFIRMATIONS = 8;

/** A block that runs only sometimes. */
export interface Arm {
  /** The `if`, `case` or loop that it belongs to. */
  readonly fork: Statement;
  /** What chooses it. Undefined where that is not followed, as for a loop. */
  readonly conditions: readonly Site[] | undefined;
}

/** An assignment to a local variable, or the argument that it starts with. */
export class Store extends Values {
  /** The value in each combination of the operands' classes. */
  readonly byClass: (Value | typeof MIXED | undefined)[] = [];
  private confirmations = 0;
  private isMixed = false;

  constructor(readonly arms: readonly Arm[]) {
    super();
  }

  addIn(combination: number, value: Value): void {
    const { byClass } = this;
    this.add(value);
    while (byClass.length <= combination) byClass.push(undefined);
    const known = byClass[combination];
    if (known === undefined) byClass[combination] = value;
    else if (known !== MIXED && (!this.varies || isSame(known, value))) this.confirmations++;
    else {
      byClass[combination] = MIXED;
      this.isMixed = true;
    }
  }

  /** Whether the classes of the operands have been enough to tell the value. */
  get followsClass(): boolean {
    return !this.varies || (!this.isMixed && this.confirmations >= FEWEST_CONFIRMATIONS);
  }
}

class Local {
  /** In the order of the text. */
  readonly stores: Store[] = [];
  /** Set once a test has found it equal to something, so that a read which sees one value is no surprise. */
  isPinned = false;

  addStore(arms: readonly Arm[]): Store {
    this.stores.push(new Store(arms));
    return this.stores.at(-1)!;
  }

  assign(store: Store, value: Value, combination: number): void {
    this.isPinned = false;
    store.addIn(combination, value);
  }
}

/**
 * `operation`: it computes its value from its operands. `read`: of a local variable. `relay`: any loss of variety in it
 * shows at some other site. `loop`: whether a `for` ran to its end.
 */
export type SiteKind = 'operation' | 'read' | 'relay' | 'loop';

/** What is kept of a read, for as long as it has seen one value. */
export class Read {
  /** The variable's stores that come before it in the text, or all of them if it is in a loop. */
  readonly stores: readonly Store[];
  readonly earlier: number;
  /** The combinations of classes in which it was made, with the variable not pinned. */
  readonly classes: Uint8Array;

  constructor(
    local: Local,
    readonly arms: readonly Arm[],
    combinations: number,
  ) {
    this.stores = arms.some(({ conditions }) => !conditions) ? local.stores : [...local.stores];
    this.earlier = local.stores.length;
    this.classes = new Uint8Array(combinations);
  }
}

/** An expression, or one alternative of a pattern, in one activation. */
export class Site extends Values {
  readonly operands: Site[] = [];
  private readonly number: number;
  read: Read | undefined = undefined;
  last: Value | undefined = undefined;
  /** How often it was false and true, with a case for each. Any other value counts as false. */
  falseCount = 0;
  trueCount = 0;
  falseCase: Case | undefined = undefined;
  trueCase: Case | undefined = undefined;

  constructor(
    readonly kind: SiteKind,
    readonly span: Span,
    readonly activation: Activation,
    readonly isAsserted: boolean,
  ) {
    super();
    this.number = activation.siteCount++;
  }

  /** The same in every profile of one checked tree, wherever its text lies in the file. */
  get name(): string {
    const { name, parameters } = this.activation.routine;
    return `${name}(${parameters.map(({ variable }) => variable.type.kind)}) ${this.number}`;
  }

  note(value: Value, input: Case): Value {
    this.add(value);
    this.last = value;
    if (value === true) {
      this.trueCount++;
      this.trueCase = input;
    } else {
      this.falseCount++;
      this.falseCase = input;
    }
    return value;
  }
}

const KEPT_CASES = 4;

/** A comparison of two numbers, in one activation. */
export class Comparison {
  /** Cases in which the left side was less than the right, equal to it, and greater. */
  readonly cases: [Case[], Case[], Case[]] = [[], [], []];
  private readonly counts = [0, 0, 0];
  /** From the last run that reached it. */
  order = 0;
  left: Value | undefined;
  right: Value | undefined;
  run = -1;
  isLeftVaried = false;
  isRightVaried = false;
  /** Set once nothing is left to look for. */
  isSettled = false;

  constructor(
    readonly isEquality: boolean,
    readonly isAsserted: boolean,
  ) {}

  /** False where both sides have been constant in many runs, as a test of a width is. */
  get mayTurn(): boolean {
    return this.isLeftVaried || this.isRightVaried || this.cases.flat().length < KEPT_CASES;
  }

  add(left: Value, right: Value, order: number, input: Case, random: Random): void {
    this.isLeftVaried ||= this.left !== undefined && !isSame(left, this.left);
    this.isRightVaried ||= this.right !== undefined && !isSame(right, this.right);
    this.left = left;
    this.right = right;
    this.order = order;
    // Each case that has come is as likely to be kept as any other.
    const count = ++this.counts[order + 1]!;
    const place = count <= KEPT_CASES ? count - 1 : random.below(count);
    if (place < KEPT_CASES) this.cases[order + 1]![place] = input;
    const { counts } = this;
    this.isSettled = counts[1]! > 0 && (this.isEquality || (counts[0]! > 0 && counts[2]! > 0));
  }
}
