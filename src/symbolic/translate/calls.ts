import { type Block, type Call, type Expr, isScalar, type Routine } from '../../check/index.js';
import { Fault } from '../../runtime/index.js';
import { Inexpressible, type Stored, type Symbolic, select } from '../values/index.js';
import { closeCall, closureOf } from './closed-calls.js';
import { evaluate } from './expressions.js';
import { applyPrimitive } from './primitives.js';
import { checkShape } from './shapes.js';
import { runBlock } from './statements.js';
import { store } from './targets.js';
import type { Exit, Translator } from './translator.js';

/** Calls are inlined, so this ends recursion that depends on the state. */
const MAX_DEPTH = 48;

function argument(t: Translator, arg: Expr): Stored {
  return arg.kind === 'local' && isScalar(arg.type) ? t.frame[arg.variable.slot] : evaluate(t, arg);
}

/** Runs a body in the current frame, and gives the ways out of it that do not end the instruction. */
export function runBody(t: Translator, body: Block, needsValue: boolean): Exit[] {
  const { path, exits: outerExits } = t;
  const { position } = path;
  const exits: Exit[] = [];
  t.exits = exits;
  path.position = { entered: path.condition, within: t.terms.one, facts: position.facts };
  path.attempt(() => {
    if (!runBlock(t, body)) return;
    if (needsValue) throw new Fault('a function ends without returning a value');
    exits.push({ isReturn: false, condition: path.position.within, value: undefined, frame: t.frame });
  });
  path.position = position;
  t.exits = outerExits;
  return exits.length > 0 ? exits : path.deadEnd();
}

function joinExits(t: Translator, exits: readonly Exit[], pick: (exit: Exit) => Stored): Stored {
  let joined = pick(exits.at(-1)!);
  for (let at = exits.length - 2; at >= 0; at--)
    joined = select(t.terms, exits[at]!.condition, pick(exits[at]!), joined);
  return joined;
}

function invoke(t: Translator, routine: Routine): Exit[] {
  if (t.path.calls.length > MAX_DEPTH) throw new Inexpressible('calls are nested too deeply');
  for (const { variable, value } of routine.derived) t.frame[variable.slot] = evaluate(t, value);
  for (const { slot, type } of routine.checkedParameters) checkShape(t, type, t.frame[slot]);
  const closure = closureOf(t, routine);
  if (!closure && !routine.primitive) return runBody(t, routine.body.statements, routine.result !== undefined);
  const value = closure ? closeCall(t, routine, closure) : applyPrimitive(t, routine, t.argumentsOf(routine));
  return [{ isReturn: true, condition: t.terms.one, value, frame: t.frame }];
}

/** Inlines a function, a getter or, given the value to store, a setter. */
export function callRoutine(t: Translator, call: Call, stored?: Symbolic): Stored {
  const { routine } = call;
  const frame = call.args.map((arg) => argument(t, arg));
  if (stored) frame.push(stored);
  for (const [at, width] of call.inferred.entries()) frame[routine.parameters.length + at] = evaluate(t, width);

  const caller = t.frame;
  let exits: Exit[];
  t.frame = frame;
  t.path.calls.push(routine);
  try {
    exits = invoke(t, routine);
  } finally {
    t.path.calls.pop();
    t.frame = caller;
  }
  for (const { parameter, target } of call.writeBacks) {
    store(t, target, t.read(joinExits(t, exits, (exit) => exit.frame[parameter.slot])));
  }
  return joinExits(t, exits, ({ value }) => value);
}
