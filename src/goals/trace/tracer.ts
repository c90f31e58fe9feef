import { isStackOverflow, type Span } from '../../../grammar/index.js';
import type { Block, Call, Expr, ExprOf, Global, Routine, Statement, StatementOf, Target } from '../../check/index.js';
import {
  type Evaluator,
  type Executor,
  expressionEvaluator,
  type Frame,
  Interpreter,
  type Invoker,
  routineInvoker,
  type Storer,
  targetStorer,
} from '../../interp/index.js';
import {
  type Aggregate,
  type Bits,
  Ending,
  Fault,
  FPSR,
  type State,
  Unwind,
  type Value,
  withBudget,
} from '../../runtime/index.js';
import { constant, sliceOf, Taint, type TracedTerm } from '../terms/index.js';
import { markings, markParts, markStatement, markTarget } from './carriers.js';
import type { Fork } from './coverage-recorder.js';
import { binaryEvaluator, logicalEvaluator, tracedMatcher, unaryEvaluator } from './operators.js';
import { primitiveExecutor } from './primitives.js';
import { sliceEvaluator, sliceStorer } from './slices.js';
import { type Inputs, Storage } from './storage.js';
import { type EventDetails, type EventKind, mix, Trace, type TraceStatus, type Use } from './trace.js';
import { concatenate, isTraced, isTracedScalar, plainValue, termOf, tracedBits } from './traced-values.js';

/** May take over a call, and give its result. */
export type Interceptor = (tracer: Tracer, frame: Frame) => Value | undefined;

const STEPS_PER_TRACE = 300_000;

function statusOf(thrown: unknown): TraceStatus {
  if (thrown instanceof Ending) return thrown.status === 'see' ? 'refused' : thrown.status;
  if (thrown instanceof Fault && thrown.kind === 'unsupported') return 'unmodelled';
  if (isStackOverflow(thrown) || (thrown instanceof Fault && thrown.kind === 'limit')) return 'limit';
  if (thrown instanceof Unwind) return 'error';
  throw thrown;
}

/** The interpreter, with values that carry terms. */
export class Tracer extends Interpreter {
  trace = new Trace();
  /** Shares the state, and records nothing. */
  readonly plain: Interpreter;
  storage!: Storage;
  private isSilent = false;
  private readonly calls: { readonly call: Call; readonly context: number }[] = [];
  private context = 0;
  private readonly tracedInvokers = new Map<Routine, Invoker>();

  constructor(
    state: State,
    private readonly interceptorOf?: (routine: Routine) => Interceptor | undefined,
  ) {
    super(state, { observer: {} });
    this.plain = new Interpreter(state);
    this.print = this.plain.print = (): void => {};
    this.watch!.observer = {
      statement: (statement: Statement): void => {
        this.trace.steps++;
        this.trace.coverage.statement(statement);
      },
      branched: (fork: Fork, index: number): void => this.trace.coverage.branched(fork, index),
      entered: (call: Call): void => {
        // A recursive call is the same site as the first.
        const outer = this.calls.find((each) => each.call.routine === call.routine);
        this.context = outer?.context ?? this.siteOf(call.span);
        this.calls.push({ call, context: this.context });
      },
      returned: (): void => {
        this.calls.pop();
        this.context = this.calls.at(-1)?.context ?? 0;
      },
    };
  }

  /** Records `work`, which runs code that this tracer prepared. It gives false if the opcode is not this encoding's. */
  record(inputs: Inputs, work: (trace: Trace) => boolean): Trace {
    const trace = new Trace();
    Object.assign(this, {
      trace,
      storage: new Storage(trace, this.state, inputs),
      context: 0,
      callDepth: 0,
      isSilent: false,
    });
    this.calls.length = 0;
    withBudget(STEPS_PER_TRACE, () => {
      try {
        if (!work(trace)) trace.status = 'refused';
      } catch (thrown) {
        trace.status = statusOf(thrown);
      }
    });
    trace.isUnpredictable = this.state.unpredictable !== undefined;
    trace.raised = Number(this.state.read(FPSR));
    return trace;
  }

  /** Where the running function was called, and the statement of the instruction's own text that led there. */
  get callSpan(): Span {
    return this.calls.at(-1)!.call.span;
  }

  get pageSpan(): Span {
    return this.calls[0]!.call.span;
  }

  private siteOf({ start, end, source }: Span): number {
    return mix(mix(mix(this.context, start), end), source.text.length);
  }

  note(kind: EventKind, span: Span, terms: readonly TracedTerm[], details: EventDetails = {}, variant = 0): void {
    if (this.isSilent || terms.some(({ taint }) => taint & Taint.opaque)) return;
    const { events, pathCondition } = this.trace;
    events.push({
      kind,
      site: mix(mix(this.siteOf(span), variant), kind.charCodeAt(0) + 256 * kind.length),
      span,
      terms,
      details,
      decisionCount: pathCondition.length,
    });
  }

  /** A constant, unless the value can still vary. */
  liveTerm(value: Value): TracedTerm {
    const term = termOf(value);
    return term.operator === 'constant' || this.trace.isLive(term) ? term : constant(term.traced);
  }

  /** The plain value of an integer or a bit vector, which the path now depends on. */
  pinned(value: Value, span: Span, use: Use): Value {
    if (!isTraced(value)) return value;
    if (!this.isSilent) this.trace.settle(termOf(value), this.siteOf(span), use);
    return plainValue(value, false);
  }

  decided(value: Value, span: Span): boolean {
    if (!isTracedScalar(value)) return value as boolean;
    return this.pinned(value, span, 'branch') === 1;
  }

  /** Evaluates without recording, and gives undefined if that fails. */
  peek(evaluate: () => Value): Value | undefined {
    const { isSilent, context, calls } = this;
    const depth = calls.length;
    this.isSilent = true;
    try {
      return evaluate();
    } catch (thrown) {
      if (!(thrown instanceof Fault) || thrown.kind === 'limit') throw thrown;
      return undefined;
    } finally {
      Object.assign(this, { isSilent, context });
      calls.length = depth;
    }
  }

  /** `plain` is the bits of the integer `term` from `low` up. */
  narrowed(plain: Bits, term: TracedTerm, low: number, span: Span): Bits {
    const { width } = plain;
    if (width === 0) return plain;
    if (low === 0 && term.width > 0 && term.width <= width) return tracedBits(plain, term, term.width);
    if (term.taint & Taint.data && term.taint & Taint.arithmetic) {
      if (low > 0) this.note('discard', span, [term, constant(BigInt(low))]);
      else if (width > 1) this.note('narrowing', span, [term], { width });
    }
    return tracedBits(plain, sliceOf(term, low, width));
  }

  /** An evaluator whose integers and booleans may be traced. */
  carried(expr: Expr): Evaluator {
    this.nodeCount++;
    switch (expr.kind) {
      case 'binary':
        return binaryEvaluator(this, expr);
      case 'unary':
        return unaryEvaluator(this, expr);
      case 'logical':
        return logicalEvaluator(this, expr);
      case 'slice':
        return sliceEvaluator(this, expr);
      case 'match': {
        const subject = this.subject(expr.value);
        const matches = tracedMatcher(this, expr.pattern, expr.span, expr.value.type.kind === 'boolean');
        return (frame) => matches(frame, subject(frame));
      }
      case 'fields':
        return this.fieldsEvaluator(expr);
      case 'asserted':
        return this.carried(expr.value);
      default:
        return expressionEvaluator(this, markParts(expr));
    }
  }

  private fieldsEvaluator({ base, indexes }: ExprOf<'fields'>): Evaluator {
    const record = this.expression<Aggregate>(base);
    return (frame) => {
      const { items } = record(frame);
      return indexes.map((index) => items[index] as Bits).reduce(concatenate);
    };
  }

  /** Patterns are not traced into tuples. */
  private subject(expr: Expr): Evaluator {
    const evaluate = this.carried(expr);
    const { type, span } = expr;
    if (type.kind !== 'tuple') return evaluate;
    return (frame) =>
      (evaluate(frame) as Value[]).map((member, index) =>
        type.members[index]!.kind === 'boolean' ? this.decided(member, span) : this.pinned(member, span, 'branch'),
      );
  }

  /** Records the alternatives tried, and leaves it to the interpreter to take the one that matches. */
  private caseSubject({ value, alternatives }: StatementOf<'case'>): Evaluator {
    const subject = this.subject(value);
    const isBoolean = value.type.kind === 'boolean';
    let matchers: ReturnType<typeof tracedMatcher>[] | undefined;
    return (frame) => {
      const traced = subject(frame);
      if (!isTraced(traced)) return traced;
      matchers ??= alternatives.map(({ pattern, span }) => tracedMatcher(this, pattern, span, isBoolean));
      // All are noted before any is decided, so that each can be aimed at from here.
      const outcomes = matchers.map((matches) => matches(frame, traced));
      outcomes.some(
        (outcome, index) => this.decided(outcome, alternatives[index]!.span) && !alternatives[index]!.guard,
      );
      return plainValue(traced, isBoolean);
    };
  }

  override expression<Result extends Value = Value>(expr: Expr): Evaluator<Result> {
    return this.markedEvaluator(expr) as Evaluator<Result>;
  }

  private markedEvaluator(expr: Expr): Evaluator {
    const marking = markings.get(expr);
    if (typeof marking === 'object') return this.caseSubject(marking);
    const evaluate = this.carried(expr);
    const { type, span } = expr;
    if (marking === 'silent') return (frame) => plainValue(this.peek(() => evaluate(frame)) ?? false, true);
    if (marking === 'carried' || expr.kind === 'literal') return evaluate;
    if (type.kind === 'boolean') return (frame) => this.decided(evaluate(frame), span);
    if (type.kind !== 'integer') return evaluate;
    return (frame) => {
      const value = evaluate(frame);
      return isTracedScalar(value) ? this.pinned(value, span, 'size') : value;
    };
  }

  /** A constant is worked out at its first use, which must leave no mark on that run. */
  override readGlobal(global: Global): Value | undefined {
    return this.plain.readGlobal(global);
  }

  override target(target: Target): Storer {
    this.nodeCount++;
    return target.kind === 'slice' ? sliceStorer(this, target) : targetStorer(this, markTarget(target));
  }

  override block(block: Block): Executor {
    return super.block(block.map(markStatement));
  }

  override invoker(routine: Routine): Invoker {
    let invoker = this.tracedInvokers.get(routine);
    if (!invoker) {
      const plain = routineInvoker(this, routine);
      const intercept = this.interceptorOf?.(routine);
      const intercepted: Executor = intercept ? (frame) => intercept(this, frame) ?? plain.run(frame) : plain.run;
      invoker = { ...plain, run: routine.primitive ? primitiveExecutor(this, routine) : intercepted };
      this.tracedInvokers.set(routine, invoker);
    }
    return invoker;
  }
}
