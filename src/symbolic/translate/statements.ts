import type { Block, Statement, StatementOf } from '../../check/index.js';
import { charge, Fault } from '../../runtime/index.js';
import type { Term } from '../terms/index.js';
import { Inexpressible, type Symbolic } from '../values/index.js';
import { callRoutine } from './calls.js';
import { both } from './comparisons.js';
import { evaluate, evaluateTerm } from './expressions.js';
import { runFor, runLoop } from './loops.js';
import { PathEnd } from './path.js';
import { matches } from './patterns.js';
import { noteUnpredictable } from './primitives.js';
import { blank, checkShape } from './shapes.js';
import { store } from './targets.js';
import type { Translator } from './translator.js';

/** True if some path runs on to the next statement. */
export type RunsOn = true | undefined;

export function fork(t: Translator, test: Term, ifTrue: () => RunsOn, ifFalse: () => RunsOn): RunsOn {
  return t.branch(test, ifTrue, ifFalse, () => true);
}

function runIf(t: Translator, statement: StatementOf<'if'>, index: number): RunsOn {
  const branch = statement.branches[index];
  if (!branch) return runBlock(t, statement.otherwise);
  const rest = (): RunsOn => runIf(t, statement, index + 1);
  return fork(t, evaluateTerm(t, branch.condition), () => runBlock(t, branch.body), rest);
}

function runCase(t: Translator, statement: StatementOf<'case'>, subject: Symbolic, index: number): RunsOn {
  const alternative = statement.alternatives[index];
  if (!alternative) throw new Fault('no alternative of the case matches');
  const { pattern, guard, body } = alternative;
  const applies = both(t, matches(t, pattern, t.read(subject)), () => (guard ? evaluateTerm(t, guard) : t.terms.one));
  const rest = (): RunsOn => runCase(t, statement, subject, index + 1);
  return fork(t, applies, () => runBlock(t, body), rest);
}

function endIn(t: Translator, { outcome }: StatementOf<'outcome'>): never {
  const reason = `it ends in ${outcome}`;
  if (outcome === 'IMPLEMENTATION_DEFINED') throw new Fault(reason);
  if (outcome === 'UNPREDICTABLE') noteUnpredictable(t);
  throw new PathEnd({ kind: outcome === 'SEE' ? 'see' : 'undefined' }, reason);
}

function run(t: Translator, statement: Statement): RunsOn {
  switch (statement.kind) {
    case 'assign':
      store(t, statement.target, evaluate(t, statement.value));
      return true;
    case 'allocate':
      t.frame[statement.variable.slot] = blank(t, statement.variable.type);
      return true;
    case 'call':
      callRoutine(t, statement.call);
      return true;
    case 'return': {
      const value = statement.value && evaluate(t, statement.value);
      if (value && statement.type) checkShape(t, statement.type, value);
      t.exits.push({ isReturn: true, condition: t.path.position.within, value, frame: t.frame });
      return undefined;
    }
    case 'assert':
      t.path.require(evaluateTerm(t, statement.condition), 'an assertion fails');
      return true;
    case 'if':
      return runIf(t, statement, 0);
    case 'case':
      return runCase(t, statement, evaluate(t, statement.value), 0);
    case 'for':
      return runFor(t, statement);
    case 'while':
    case 'repeat':
      return runLoop(t, statement);
    case 'try':
    case 'handle':
      // Any `throw` is inexpressible, so nothing is ever caught.
      return runBlock(t, statement.body);
    case 'outcome':
      return endIn(t, statement);
    case 'fail':
      throw new Fault(statement.failure.diagnostic.message);
    case 'print':
    case 'limited':
    case 'throw':
      throw new Inexpressible(`there is no term for a '${statement.kind}' statement`);
  }
}

/**
 * The interpreter charges a block by its statements and by sixteenths of its nodes. Charging one step a character,
 * on every path at once, is well above that: what fits the step limit here cannot reach it there.
 */
function chargeFor(block: Block): void {
  let steps = 1;
  for (const { span } of block) steps += 2 + span.end - span.start;
  charge(steps);
}

export function runBlock(t: Translator, block: Block): RunsOn {
  t.spend(1);
  chargeFor(block);
  for (const statement of block) if (!run(t, statement)) return undefined;
  return true;
}
