import type { Block, Statement, StatementOf } from '../check/index.js';
import { add, charge, Ending, Fault, type Int, located, type Value } from '../runtime/index.js';
import { callEvaluator } from './calls.js';
import { handleExecutor, throwExecutor, tryExecutor } from './exceptions.js';
import { formatValue } from './format.js';
import type { Executor, Interpreter } from './interpreter.js';
import { patternMatcher } from './patterns.js';
import { passSkipper } from './scaling-loops.js';
import { blankMaker, CheckFault, faultAt, shapeChecker } from './shapes.js';

/** What a `return` with no value gives, to tell it from running on. */
const NOTHING: Value = [];
const NODES_PER_STEP = 16;
const STEPS_PER_PRINT = 20;

export function blockExecutor(interpreter: Interpreter, block: Block): Executor {
  const { watch } = interpreter;
  const outerNodes = interpreter.nodeCount;
  const statements = block.map((statement) => statementExecutor(interpreter, statement));
  const steps = 1 + block.length + Math.floor((interpreter.nodeCount - outerNodes) / NODES_PER_STEP);
  // This block pays for its own nodes, so the block around it does not.
  interpreter.nodeCount = outerNodes;
  return (frame) => {
    charge(steps);
    let index = 0;
    try {
      for (; index < statements.length; index++) {
        watch?.observer.statement?.(block[index]!, frame);
        const result = statements[index]!(frame);
        if (result !== undefined) return result;
      }
      return undefined;
    } catch (error) {
      throw located(error, block[index]!.span);
    }
  };
}

function ifExecutor(interpreter: Interpreter, statement: StatementOf<'if'>): Executor {
  const conditions = statement.branches.map(({ condition }) => interpreter.expression(condition));
  const bodies = [...statement.branches.map(({ body }) => body), statement.otherwise].map((body) =>
    body.length > 0 ? interpreter.block(body) : undefined,
  );
  const { watch } = interpreter;
  return (frame) => {
    let index = 0;
    while (index < conditions.length && !conditions[index]!(frame)) index++;
    watch?.observer.branched?.(statement, index);
    return bodies[index]?.(frame);
  };
}

function caseExecutor(interpreter: Interpreter, statement: StatementOf<'case'>): Executor {
  const subject = interpreter.expression(statement.value);
  const alternatives = statement.alternatives.map(({ pattern, guard, body }) => ({
    matches: patternMatcher(interpreter, pattern),
    guard: guard && interpreter.expression(guard),
    body: interpreter.block(body),
  }));
  const { watch } = interpreter;
  return (frame) => {
    const value = subject(frame);
    for (let index = 0; index < alternatives.length; index++) {
      const { matches, guard, body } = alternatives[index]!;
      if (!matches(frame, value) || (guard && !guard(frame))) continue;
      watch?.observer.branched?.(statement, index);
      return body(frame);
    }
    throw new Fault(`no alternative of this case matches ${formatValue(value, statement.value.type)}`);
  };
}

function forExecutor(interpreter: Interpreter, statement: StatementOf<'for'>): Executor {
  const [first, last] = [interpreter.expression<Int>(statement.first), interpreter.expression<Int>(statement.last)];
  const body = interpreter.block(statement.body);
  const { step, variable } = statement;
  const { slot } = variable;
  const { watch } = interpreter;
  return (frame) => {
    let counter = first(frame);
    for (const end = last(frame); step > 0 ? counter <= end : counter >= end; counter = add(counter, step)) {
      frame[slot] = counter;
      watch?.observer.iterated?.(statement, frame);
      const result = body(frame);
      if (result !== undefined) return result;
    }
    return undefined;
  };
}

function loopExecutor(interpreter: Interpreter, statement: StatementOf<'while' | 'repeat'>): Executor {
  const nodesBefore = interpreter.nodeCount;
  const condition = interpreter.expression(statement.condition);
  const conditionSteps = Math.floor((interpreter.nodeCount - nodesBefore) / NODES_PER_STEP);
  const body = interpreter.block(statement.body);
  const isWhile = statement.kind === 'while';
  const skipPasses = isWhile && interpreter.maySkipPasses ? passSkipper(statement) : undefined;
  return (frame) => {
    skipPasses?.(frame);
    if (isWhile && !condition(frame)) return undefined;
    do {
      charge(conditionSteps);
      const result = body(frame);
      if (result !== undefined) return result;
    } while (condition(frame) === isWhile);
    return undefined;
  };
}

function returnExecutor(interpreter: Interpreter, { value, type }: StatementOf<'return'>): Executor {
  if (!value) return () => NOTHING;
  const evaluate = interpreter.expression(value);
  const checkShape = type && shapeChecker(interpreter, type, value.span);
  if (!checkShape) return evaluate;
  return (frame) => {
    const result = evaluate(frame);
    checkShape(frame, result);
    return result;
  };
}

function outcomeExecutor({ state }: Interpreter, { outcome, detail }: StatementOf<'outcome'>): Executor {
  const text = detail ? `${outcome} "${detail}"` : outcome;
  return () => {
    if (outcome === 'IMPLEMENTATION_DEFINED') throw new Fault(`the model makes no choice for ${text}`, 'unsupported');
    if (outcome === 'UNPREDICTABLE') state.noteUnpredictable(text);
    throw new Ending(outcome === 'SEE' ? 'see' : 'undefined', text);
  };
}

function printExecutor(interpreter: Interpreter, { parts, newline }: StatementOf<'print'>): Executor {
  const evaluators = parts.map((part) => interpreter.expression<string>(part));
  return (frame) => {
    const text = evaluators.map((evaluate) => evaluate(frame)).join('') + (newline ? '\n' : '');
    charge(STEPS_PER_PRINT + text.length);
    return void interpreter.print(text);
  };
}

function limitedExecutor(interpreter: Interpreter, statement: StatementOf<'limited'>): Executor {
  const [limit, body] = [interpreter.expression<Int>(statement.limit), interpreter.block(statement.body)];
  let running = 0;
  return (frame) => {
    if (running >= limit(frame)) throw new Fault('the recursion has reached this limit');
    running++;
    try {
      return body(frame);
    } finally {
      running--;
    }
  };
}

function statementExecutor(interpreter: Interpreter, statement: Statement): Executor {
  switch (statement.kind) {
    case 'assign': {
      const [evaluate, store] = [interpreter.expression(statement.value), interpreter.target(statement.target)];
      return (frame) => void store(frame, evaluate(frame));
    }
    case 'allocate': {
      const { slot, type, name } = statement.variable;
      const make = blankMaker(interpreter, type, name);
      return (frame) => {
        frame[slot] = make(frame);
        return undefined;
      };
    }
    case 'call': {
      const call = callEvaluator(interpreter, statement.call);
      return (frame) => void call(frame);
    }
    case 'return':
      return returnExecutor(interpreter, statement);
    case 'assert': {
      const holds = interpreter.expression(statement.condition);
      return (frame) => {
        if (holds(frame)) return undefined;
        throw faultAt(statement.message ?? 'this assertion failed', statement.condition.span);
      };
    }
    case 'if':
      return ifExecutor(interpreter, statement);
    case 'case':
      return caseExecutor(interpreter, statement);
    case 'for':
      return forExecutor(interpreter, statement);
    case 'while':
    case 'repeat':
      return loopExecutor(interpreter, statement);
    case 'outcome':
      return outcomeExecutor(interpreter, statement);
    case 'print':
      return printExecutor(interpreter, statement);
    case 'limited':
      return limitedExecutor(interpreter, statement);
    case 'throw':
      return throwExecutor(interpreter, statement);
    case 'handle':
      return handleExecutor(interpreter, statement);
    case 'try':
      return tryExecutor(interpreter, statement);
    case 'fail':
      return () => {
        throw new CheckFault(statement.failure);
      };
  }
}
