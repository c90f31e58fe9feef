import type { Block, Call, Statement, Target } from '../../check/index.js';
import { between, greatest, largestMagnitude, least, type Term, termsUnder, twoTo } from '../terms/index.js';
import {
  anyMissing,
  composite,
  Inexpressible,
  missingMask,
  type Stored,
  unsignedOf,
  type Vector,
  vectorOf,
} from '../values/index.js';
import { type Carried, everyStep, type Step } from './meaning.js';
import type { Translator } from './translator.js';

// A loop that is translated once, with an opaque term for each value that one pass hands to the next.

/** A carried integer is taken to lie within this, once it is shown that no number of passes takes it further. */
const INTEGER_BOUND = twoTo(200);
/** The interpreter's limit on steps ends any loop before this. */
export const MOST_PASSES = twoTo(53);
const NAME_WIDTH = 32;
const STALE: Stored = { kind: 'stale' };

/** What the body of a loop does to its frame. */
interface Assignments {
  readonly assigned: Set<number>;
  readonly declared: Set<number>;
  returns: boolean;
}

const assignmentsByBody = new WeakMap<Block, Assignments>();
/** The parts of the checked tree that lead out of a statement, to types, to callees and to the text. */
const OUTSIDE = new Set(['type', 'span', 'routine', 'global', 'variable', 'parameter', 'operation', 'failure']);

function collect(part: unknown, found: Assignments): void {
  if (typeof part !== 'object' || part === null) return;
  const node = part as Statement;
  if (node.kind === 'return') found.returns = true;
  if (node.kind === 'allocate' || node.kind === 'for') found.declared.add(node.variable.slot);
  const { target } = part as Partial<Call['writeBacks'][number]>;
  if (target) collectTarget(target, found);
  for (const [key, child] of Object.entries(part)) if (!OUTSIDE.has(key)) collect(child, found);
}

function collectTarget(target: Target, found: Assignments): void {
  if (target.kind === 'local') found.assigned.add(target.variable.slot);
  else if (target.kind === 'declare') found.declared.add(target.variable.slot);
  else if (target.kind === 'tuple') for (const member of target.members) collectTarget(member, found);
  else if (target.kind === 'concat') for (const half of [target.high, target.low]) collectTarget(half, found);
  else if ('base' in target) collectTarget(target.base, found);
}

function assignmentsOf(loop: Statement & { readonly body: Block }): Assignments {
  let found = assignmentsByBody.get(loop.body);
  if (!found) {
    found = { assigned: new Set(), declared: new Set(), returns: false };
    collect(loop, found);
    assignmentsByBody.set(loop.body, found);
  }
  return found;
}

export function canRoll(t: Translator, loop: Statement & { readonly body: Block }): boolean {
  return t.client.rolls?.(t.path.calls.length) === true && !assignmentsOf(loop).returns;
}

/** A bound on how much further from zero than `variable` the term can be. */
function driftOf(term: Term, variable: Term, known = new Map<Term, bigint>()): bigint {
  const { operator, a, b } = term.bare;
  const size = (each: Term): bigint => largestMagnitude(each.range);
  const of = (each: Term): bigint => driftOf(each, variable, known);
  if (term.bare === variable) return 0n;
  if (!known.has(term)) {
    const sums = operator === 'add' || operator === 'subtract' ? [of(a) + size(b), of(b) + size(a)] : [];
    const bounds = operator === 'select' ? [greatest(of(a), of(b))] : sums;
    known.set(term, bounds.reduce(least, size(term)));
  }
  return known.get(term)!;
}

/** A scalar or a vector that a pass may change, and how to find its terms in a value of the same shape. */
interface Leaf {
  readonly variable: Term;
  readonly initial: Term;
  readonly slot: number;
  readonly indexes: readonly number[];
  termOf(value: Stored): Term;
}

class RolledLoop {
  private readonly leaves: Leaf[] = [];

  constructor(private readonly t: Translator) {}

  /** The value with `replace`'s choice for each term that is carried. */
  private rebuilt(value: Stored, slot: number, indexes: readonly number[], replace: (leaf: Leaf) => Term): Stored {
    const { terms, loopDepth } = this.t;
    const carry = (part: string, width: number, termOf: Leaf['termOf']): Term => {
      const range = width === 0 ? between(-INTEGER_BOUND, INTEGER_BOUND) : undefined;
      const variable = terms.opaque(`loop ${loopDepth} ${slot} ${indexes} ${part}`, [], width, range);
      return replace({ variable, initial: termOf(value), slot, indexes, termOf });
    };
    const sameKind = (next: Stored): Stored => {
      if (next?.kind !== value?.kind) throw new Inexpressible('a pass of a loop leaves a variable unassigned');
      return next;
    };
    switch (value?.kind) {
      case 'integer':
      case 'boolean':
      case 'name': {
        const width = { integer: 0, boolean: 1, name: NAME_WIDTH }[value.kind];
        return { kind: value.kind, term: carry('value', width, (next) => (sameKind(next) as typeof value).term) };
      }
      case 'bits': {
        if (value.width === 0) return value;
        const bitsOf = (next: Stored): Vector => sameKind(next) as Vector;
        const isWhole = (next: Stored): boolean => anyMissing(terms, bitsOf(next)) === terms.zero;
        const term = carry('value', value.width, (next) => {
          if (isWhole(value) && !isWhole(next)) throw new Inexpressible('a pass of a loop leaves bits unassigned');
          return unsignedOf(terms, bitsOf(next));
        });
        const maskOf = (next: Stored): Term => unsignedOf(terms, missingMask(terms, bitsOf(next)));
        return vectorOf(terms, value.width, term, isWhole(value) ? terms.zero : carry('missing', value.width, maskOf));
      }
      case 'composite':
        return composite(
          value.items.map((item, index) => this.rebuilt(item, slot, [...indexes, index], replace)),
          value.low,
        );
      case undefined:
      case 'stale':
        return STALE;
      default:
        if (value?.kind === 'partial' && 'term' in value.value) return STALE;
        throw new Inexpressible('a loop changes a value that has no terms');
    }
  }

  /** Gives each assigned slot what `replace` makes of the value that it had before the loop. */
  fill(before: readonly Stored[], { assigned, declared }: Assignments, replace: (leaf: Leaf) => Term): void {
    const frame = before.slice();
    for (const slot of declared) frame[slot] = STALE;
    for (const slot of assigned) if (!declared.has(slot)) frame[slot] = this.rebuilt(before[slot], slot, [], replace);
    this.t.frame = frame;
  }

  generalise = (leaf: Leaf): Term => {
    this.leaves.push(leaf);
    return leaf.variable;
  };

  /** What each leaf holds in the frame. */
  nextValues(frame: readonly Stored[]): Omit<Carried, 'final'>[] {
    return this.leaves.map(({ variable, initial, slot, indexes, termOf }) => {
      const itemAt = (whole: Stored, index: number): Stored =>
        whole?.kind === 'composite' ? whole.items[index] : undefined;
      return { variable, initial, next: termOf(indexes.reduce(itemAt, frame[slot])) };
    });
  }
}

/** Those of `carried` that the roots depend on, through any number of passes, in the order in which they are met. */
export function carriedUnder<Each extends Omit<Carried, 'final'>>(
  carried: readonly Each[],
  roots: readonly Term[],
): Each[] {
  const byVariable = new Map(carried.map((each) => [each.variable, each]));
  const needed = new Set<Each>();
  const visit = (from: readonly Term[]): void => {
    for (const term of termsUnder(from)) if (byVariable.has(term)) needed.add(byVariable.get(term)!);
  };
  visit(roots);
  for (const { next } of needed) visit([next]);
  return [...needed];
}

const isWrite = (step: Step): boolean =>
  step.kind === 'writeRegister' || step.kind === 'writeMemory' || (step.kind === 'call' && !step.closure.isPure);

/** What a pass gives besides its changes to the frame. */
export interface Pass {
  readonly again: Term;
  /** The counter of a `for` loop. */
  readonly counter?: Omit<Carried, 'final'>;
}

/** Translates a loop that makes from 1 to `mostPasses` passes. `pass` gives undefined if every path through it ends. */
export function rollLoop(
  t: Translator,
  statement: Statement & { readonly body: Block },
  mostPasses: bigint,
  pass: () => Pass | undefined,
): void {
  const { terms, path, effects } = t;
  const [loop, assignments, before] = [new RolledLoop(t), assignmentsOf(statement), t.frame];
  effects.release();
  const outer = { position: path.position, steps: path.steps, epochs: effects.epochs, read: effects.read };
  const { condition } = path;
  const steps: Step[] = [];
  let changes: Omit<Carried, 'final'>[] = [];
  let again = terms.zero;
  t.loopDepth++;
  try {
    loop.fill(before, assignments, loop.generalise);
    path.steps = steps;
    path.position = { entered: terms.one, within: terms.one, facts: outer.position.facts };
    effects.epochs = { registers: `${outer.epochs.registers}+`, memory: `${outer.epochs.memory}+` };
    effects.read = new Set();
    const passed = path.attempt(pass);
    effects.release();
    changes = loop.nextValues(passed ? t.frame : before);
    for (const { variable, initial, next } of changes.filter((each) => each.variable.width === 0)) {
      if (largestMagnitude(initial.range) + mostPasses * driftOf(next, variable) > INTEGER_BOUND)
        throw new Inexpressible('an integer may grow without bound in a loop');
    }
    if (passed?.counter) changes.push(passed.counter);
    again = passed?.again ?? terms.zero;
    effects.epochs = outer.epochs;
    if (everyStep(steps).some(isWrite)) effects.advance('registers', 'memory');
    // A final value is known by all that it is computed from, so what a loop computes in vain leaves no trace.
    const epochs = terms.constant(terms.numberOf(JSON.stringify([outer.epochs, effects.epochs])));
    const carried = changes.map((each): Carried => {
      const { variable } = each;
      const parts = carriedUnder(changes, [variable, again]).flatMap((other) => [
        other.variable,
        other.initial,
        other.next,
      ]);
      return {
        ...each,
        final: terms.opaque('final', [epochs, again, condition, ...parts], variable.width, variable.range),
      };
    });
    outer.steps.push({ kind: 'loop', condition, carried, steps, again, isCounted: statement.kind === 'for' });
    loop.fill(before, assignments, ({ variable }) => carried.find((each) => each.variable === variable)!.final);
  } finally {
    t.loopDepth--;
    effects.pending = [];
    Object.assign(path, { position: outer.position, steps: outer.steps });
    effects.read = outer.read;
  }
}
