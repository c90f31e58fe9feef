import type { Span } from '../../grammar/index.js';
import {
  type Block,
  type Expr,
  type ExprOf,
  type Global,
  type Pattern,
  type Routine,
  type Statement,
  survey,
  type Target,
  type Type,
} from '../check/index.js';
import {
  type Evaluator,
  type Executor,
  expressionEvaluator,
  Interpreter,
  type Invoker,
  patternMatcher,
  routineInvoker,
  type Storer,
  targetStorer,
} from '../interp/index.js';
import { Bits, Fault, type Int, type Random, Real, type Value } from '../runtime/index.js';
import { isControl } from './candidates.js';
import type { Case } from './cases.js';
import { Activation, type Arm, Comparison, Read, Site, type SiteKind } from './sites.js';

const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);
/** Narrower vectors are codes, which have no order. */
const NARROWEST_NUMBER = 4;
/** Bounds what recursion, or a tree of calls, can make a profile keep. */
const MOST_ACTIVATIONS = 1500;

const isNumber = ({ type: { kind } }: { readonly type: Type }): boolean =>
  kind === 'integer' || kind === 'real' || kind === 'bits';

function orderOf(left: Value, right: Value): number | undefined {
  if (left instanceof Real) return Math.sign(left.compare(right as Real));
  if (left instanceof Bits && left.width < NARROWEST_NUMBER) return undefined;
  const [a, b] = left instanceof Bits ? [left.value, (right as Bits).value] : [left as Int, right as Int];
  return a < b ? -1 : Number(a > b);
}

function alternativesOf(pattern: Pattern): Pattern[] {
  if (pattern.kind === 'set') return pattern.members.flatMap(alternativesOf);
  return pattern.kind === 'not' ? alternativesOf(pattern.pattern) : pattern.kind === 'any' ? [] : [pattern];
}

function boundsOf(pattern: Pattern): Expr[] {
  if (pattern.kind === 'range') return [pattern.low ?? [], pattern.high ?? []].flat();
  return pattern.kind === 'equal' ? [pattern.value] : [];
}

function bodiesOf(statement: Statement): Block[] {
  if (statement.kind === 'if') return [...statement.branches.map(({ body }) => body), statement.otherwise];
  if (statement.kind === 'case') return statement.alternatives.map(({ body }) => body);
  return 'body' in statement ? [statement.body] : [];
}

function conditionsOf(fork: Statement): Expr[] | undefined {
  if (fork.kind === 'if') return fork.branches.map(({ condition }) => condition);
  const isPlain = fork.kind === 'case' && fork.alternatives.every(({ guard, pattern }) => !guard && isFixed(pattern));
  return isPlain ? [fork.value] : undefined;
}

function isFixed(pattern: Pattern): boolean {
  return alternativesOf(pattern).every(
    (each) => each.kind !== 'tuple' && boundsOf(each).every(({ kind }) => kind === 'literal'),
  );
}

/**
 * The interpreter, noting what each expression gives. A routine is prepared afresh for each chain of calls that leads
 * to it. Of the routines that `isTrusted`, only the comparisons are noted.
 */
export class Profile extends Interpreter {
  readonly sites: Site[] = [];
  readonly comparisons: Comparison[] = [];
  readonly activations: Activation[] = [];
  /** Where the text has a record or an array in a variable, or catches an exception. */
  unfollowed: Span | undefined;
  /** Counts the runs. */
  run = 0;
  private current!: Case;
  private combination = 0;
  private running: Activation | undefined;
  private place = { activation: undefined! as Activation, isTrusted: true, arms: [] as readonly Arm[] };
  private parent: Site | undefined;
  private readonly patterns = new Map<Expr, readonly { readonly pattern: Pattern; readonly span: Span }[]>();
  private readonly asserted = new Set<Expr>();
  private readonly forks = new Map<Block, Statement>();
  /** From the latest activation to be prepared. */
  private readonly siteOf = new Map<Expr, Site>();

  constructor(
    private readonly plain: Interpreter,
    private readonly isTrusted: (routine: Routine) => boolean,
    private readonly random: Random,
    /** The number of combinations of the operands' classes. */
    private readonly combinations: number,
  ) {
    super(plain.state, { observer: {} });
    this.print = plain.print;
  }

  override get maySkipPasses(): boolean {
    return true;
  }

  begin(current: Case, combination: number): void {
    this.current = current;
    this.combination = combination;
    this.running = undefined;
    this.run++;
  }

  override readGlobal(global: Global): Value | undefined {
    return this.plain.readGlobal(global);
  }

  /** Such as a test of a feature. */
  private isOfNoInterest({ parameters, body }: Routine): boolean {
    const takesNumbers = parameters.some(({ variable }) => isNumber(variable) && !isControl(variable.type));
    return !takesNumbers && [...survey(body).routines].every(this.isTrusted);
  }

  override invoker(routine: Routine): Invoker {
    const isTrusted = this.isTrusted(routine);
    if (routine.primitive || (isTrusted && this.isOfNoInterest(routine))) return this.plain.invoker(routine);
    if (this.activations.length >= MOST_ACTIVATIONS) throw new Fault('it makes too many calls to follow', 'limit');
    const activation = new Activation(routine, this.running);
    this.activations.push(activation);
    this.place = { activation, isTrusted, arms: [] };
    const { run, ...rest } = routineInvoker(this, routine);
    return {
      ...rest,
      run: (frame): Value | undefined => {
        if (!isTrusted) activation.enter(frame, this.combination);
        this.running = activation;
        const result = run(frame);
        this.running = activation.caller;
        return result;
      },
    };
  }

  private addSite(kind: SiteKind, span: Span, isAsserted = false): Site {
    const site = new Site(kind, span, this.place.activation, isAsserted);
    this.sites.push(site);
    return site;
  }

  /** A block that ends with a `for`, and so runs on only if the loop ran to its end. */
  private upToLoop(block: Block): Executor {
    const execute = super.block(block);
    const site = this.addSite('loop', block.at(-1)!.span);
    return (frame) => {
      const result = execute(frame);
      site.note(result === undefined, this.current);
      return result;
    };
  }

  override block(block: Block): Executor {
    const outer = this.place;
    for (const statement of block) {
      const { kind } = statement;
      if (kind === 'case') this.patterns.set(statement.value, statement.alternatives);
      if (!outer.isTrusted && (kind === 'try' || kind === 'handle')) this.unfollowed ??= statement.span;
      if (kind === 'assert') this.asserted.add(statement.condition);
      for (const body of bodiesOf(statement)) this.forks.set(body, statement);
    }
    const fork = outer.isTrusted ? undefined : this.forks.get(block);
    const conditions = fork && conditionsOf(fork)?.map((condition) => this.siteOf.get(condition)!);
    if (fork) this.place = { ...outer, arms: [...outer.arms, { fork, conditions }] };
    const end = outer.isTrusted ? 0 : block.findIndex(({ kind }) => kind === 'for') + 1;
    const [first, rest] =
      end > 0 ? [this.upToLoop(block.slice(0, end)), this.block(block.slice(end))] : [super.block(block)];
    this.place = outer;
    return rest ? (frame) => first(frame) ?? rest(frame) : first;
  }

  override target(target: Target): Storer {
    const store = targetStorer(this, target);
    const { activation, isTrusted, arms } = this.place;
    if (isTrusted || (target.kind !== 'local' && target.kind !== 'declare')) return store;
    const local = activation.local(target.variable.slot);
    const record = local.addStore(arms);
    return (frame, value) => {
      store(frame, value);
      local.assign(record, value, this.combination);
    };
  }

  private comparer(isEquality: boolean): (left: Value, right: Value) => void {
    const comparison = new Comparison(isEquality, this.parent?.isAsserted ?? false);
    this.comparisons.push(comparison);
    return (left, right) => {
      if (comparison.isSettled) return;
      const order = orderOf(left, right);
      if (order === undefined) return;
      comparison.run = this.run;
      comparison.add(left, right, order, this.current, this.random);
    };
  }

  private comparisonEvaluator({ left, right, operation: { operator, apply } }: ExprOf<'binary'>): Evaluator {
    const [first, second] = [this.expression(left), this.expression(right)];
    const compare = this.comparer(operator === '==' || operator === '!=');
    const pinned = operator === '==' && left.kind === 'local' && this.place.activation.local(left.variable.slot);
    return (frame) => {
      const a = first(frame);
      const b = second(frame);
      const result = apply(a, b);
      compare(a, b);
      if (pinned && result) pinned.isPinned = true;
      return result;
    };
  }

  /** Each alternative is a test of its own, whether or not an earlier one matches. */
  private subjectEvaluator(expr: Expr, subject: Site, evaluate: Evaluator): Evaluator {
    const tests = this.patterns.get(expr)!.flatMap(({ pattern, span }) =>
      alternativesOf(pattern).map((alternative) => {
        const site = this.addSite('operation', span, subject.isAsserted);
        site.operands.push(subject);
        const bounds = (isNumber(expr) ? boundsOf(alternative) : []).map((bound) => ({
          evaluate: this.plain.expression(bound),
          compare: this.comparer(true),
        }));
        return { site, bounds, matches: patternMatcher(this.plain, alternative) };
      }),
    );
    return (frame) => {
      const value = evaluate(frame);
      for (const { site, bounds, matches } of tests) {
        site.note(matches(frame, value), this.current);
        for (const bound of bounds) bound.compare(value, bound.evaluate(frame));
      }
      return value;
    };
  }

  private readEvaluator(site: Site, { variable }: ExprOf<'local'>, evaluate: Evaluator): Evaluator {
    const local = this.place.activation.local(variable.slot);
    site.read = new Read(local, this.place.arms, this.combinations);
    const { classes } = site.read;
    const { slot } = variable;
    return (frame) => {
      if (!local.isPinned) classes[this.combination] = 1;
      return site.note(frame[slot] ?? evaluate(frame), this.current);
    };
  }

  private kindOf(expr: Expr): SiteKind {
    if (expr.kind === 'local') return 'read';
    const isFollowed = expr.kind === 'call' && !expr.call.routine.primitive && !this.isTrusted(expr.call.routine);
    return isFollowed || expr.kind === 'logical' || expr.kind === 'conditional' ? 'relay' : 'operation';
  }

  private unnoted(expr: Expr): Evaluator {
    const isComparison = expr.kind === 'binary' && COMPARISONS.has(expr.operation.operator) && isNumber(expr.left);
    return isComparison ? this.comparisonEvaluator(expr) : expressionEvaluator(this, expr);
  }

  private noted(expr: Expr): Evaluator {
    const { parent } = this;
    const site = this.addSite(this.kindOf(expr), expr.span, parent?.isAsserted || this.asserted.has(expr));
    parent?.operands.push(site);
    this.siteOf.set(expr, site);
    if (expr.kind === 'match') this.patterns.set(expr.value, [expr]);
    const hasParts = expr.type.kind === 'record' || expr.type.kind === 'array';
    if (hasParts || expr.kind === 'field' || (expr.kind === 'element' && expr.base.kind !== 'global'))
      this.unfollowed ??= expr.span;
    // A width is no part of a value.
    this.parent = expr.kind === 'widthOf' ? undefined : site;
    const inner = this.unnoted(expr);
    this.parent = parent;
    if (expr.kind === 'literal') site.add(expr.value);
    const noting: Evaluator = (frame) => site.note(inner(frame), this.current);
    const whole =
      expr.kind === 'literal' ? inner : expr.kind === 'local' ? this.readEvaluator(site, expr, inner) : noting;
    return this.patterns.has(expr) ? this.subjectEvaluator(expr, site, whole) : whole;
  }

  override expression<Result extends Value = Value>(expr: Expr): Evaluator<Result> {
    return (this.place.isTrusted ? this.unnoted(expr) : this.noted(expr)) as Evaluator<Result>;
  }
}
