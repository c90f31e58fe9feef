import { printable } from '../../grammar/index.js';
import type { Block, Expr, Global, Routine, Target } from '../check/index.js';
import type { State, Value } from '../runtime/index.js';
import { type Invoker, routineInvoker } from './calls.js';
import { expressionEvaluator } from './expressions.js';
import { initialValue } from './globals.js';
import type { Frame, Observer } from './observer.js';
import { blockExecutor } from './statements.js';
import { targetStorer } from './targets.js';

export type Evaluator<Result extends Value = Value> = (frame: Frame) => Result;
export type Storer = (frame: Frame, value: Value) => void;
/** Gives undefined to carry on with the next statement, or else what a `return` returned. */
export type Executor = (frame: Frame) => Value | undefined;

/**
 * The tree-walking interpreter, and the reference for what ASL means. Each node of the checked tree is dispatched
 * on once, to a function that evaluates it by calling those of its children.
 */
export class Interpreter {
  /** Nodes prepared so far, by which a long statement is charged more steps than a short one. */
  nodeCount = 0;
  callDepth = 0;
  /** Takes what ASL prints. Unless a program is being run, that is kept apart from the results. */
  print = (text: string): void => console.error(printable(text.replace(/\n$/, '')));
  private readonly invokers = new Map<Routine, Invoker>();
  private readonly constants = new Map<Global, Value | undefined>();

  /** Without `watch`, no node pays for being observable. With it, its `observer` can be swapped between runs. */
  constructor(
    readonly state: State,
    readonly watch?: { observer: Observer },
  ) {}

  /** Whether a loop that only scales a real may do many passes at once. An observer is shown each one. */
  get maySkipPasses(): boolean {
    return !this.watch;
  }

  expression<Result extends Value = Value>(expr: Expr): Evaluator<Result> {
    this.nodeCount++;
    const evaluate = expressionEvaluator(this, expr) as Evaluator<Result>;
    const { watch } = this;
    if (!watch) return evaluate;
    return (frame) => {
      const value = evaluate(frame);
      watch.observer.evaluated?.(expr, value);
      return value;
    };
  }

  target(target: Target): Storer {
    this.nodeCount++;
    const store = targetStorer(this, target);
    const { watch } = this;
    if (!watch) return store;
    return (frame, value) => {
      store(frame, value);
      watch.observer.stored?.(target, value);
    };
  }

  block(block: Block): Executor {
    return blockExecutor(this, block);
  }

  invoker(routine: Routine): Invoker {
    let invoker = this.invokers.get(routine);
    if (!invoker) {
      invoker = routineInvoker(this, routine);
      this.invokers.set(routine, invoker);
    }
    return invoker;
  }

  /** A global gets its initial value when it is first used. */
  readGlobal(global: Global): Value | undefined {
    const values: Map<object, Value | undefined> = global.constant ? this.constants : this.state.globals;
    if (!values.has(global)) values.set(global, initialValue(this, global));
    return values.get(global);
  }
}
