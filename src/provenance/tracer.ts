import type { Call, Expr, ExprOf, Global, Routine, Statement, StatementOf, Target } from '../check/index.js';
import { type Frame, Tracer } from '../interp/index.js';
import type { Bits, Register, Value } from '../runtime/index.js';
import { blocksOf, canCatch, hasClamped, partsInReach, reachOf } from './control.js';
import {
  CONSTANT,
  causedBy,
  copyOf,
  dependOnAll,
  type Grain,
  isConstant,
  isSaturated,
  memberOf,
  move,
  type Origin,
  originOf,
  overlay,
  type Shadow,
  withMember,
} from './shadow.js';
import { ShadowFrame } from './shadow-frame.js';
import { registerIn, ShadowState } from './shadow-state.js';

/** Expressions and pieces handled, past which a run is traced but no longer followed. */
const MAX_WORK = 20_000_000;
const WORK_PER_EXPRESSION = 10;

/** Pages ask this only to skip reading operands that no lane will use, so it is no source of the lanes that do. */
const SHORTCUT = 'AnyActiveElement';

export interface ProvenanceOptions {
  readonly grain?: Grain;
  /** Whether a result's steps include those that only computed sizes and indexes. It costs time. */
  readonly followsConstants?: boolean;
}

interface OpenCall {
  readonly activation: ShadowFrame;
  /** The arguments' values. */
  readonly values: Frame;
}

/**
 * A trace that also follows each bit of the results back to the state, through data, indexes and the conditions
 * that chose it. It serves one instruction or piece of text.
 */
export class ProvenanceTracer extends Tracer {
  shadowState: ShadowState;
  private readonly grain: Grain;
  private readonly followsConstants: boolean;
  /** The element size at which `Elem` or a `*:` slice took each register apart, and put each together. */
  readonly laneWidths = { read: new Map<Register, number>(), written: new Map<Register, number>() };
  private readonly globals = new Map<Global, Shadow>();
  private readonly loopsByCondition = new Map<Expr, Statement>();
  private readonly callsAtTries = new Map<Statement, number>();
  private calls: OpenCall[] = [];
  private storedLaneWidth: number | undefined;
  private work = 0;

  constructor(
    showsInside?: (routine: Routine) => boolean,
    { grain = 'bits', followsConstants = false }: ProvenanceOptions = {},
  ) {
    super(showsInside);
    this.grain = grain;
    this.followsConstants = followsConstants;
    this.shadowState = new ShadowState(grain);
  }

  /** False if the run was too long to follow; origins are then unavailable. */
  get isComplete(): boolean {
    return this.work <= MAX_WORK;
  }

  /** Of bits of the final state. In memory, `low` counts from `place`, an address. */
  originOf(place: Register | bigint, low: number, width: number): Origin | undefined {
    return this.isComplete ? originOf(this.finalShadow(place, low, width)) : undefined;
  }

  /** Whether these bits of the final state, or a value on the way to them, were clamped. */
  isSaturated(place: Register | bigint, low: number, width: number): boolean {
    return this.isComplete && isSaturated(this.finalShadow(place, low, width).pieces);
  }

  private finalShadow(place: Register | bigint, low: number, width: number): Shadow {
    const { registers, bytes } = this.shadowState;
    if (typeof place !== 'bigint') {
      return move(registers.get(place) ?? copyOf(place, 0n, low + width), low, low + width, 0);
    }
    const addresses = Array.from({ length: width / 8 }, (_, offset) => place + BigInt(low / 8 + offset));
    return dependOnAll(...addresses.map((address) => bytes.get(address) ?? copyOf('memory', 8n * address, 8)));
  }

  private get top(): ShadowFrame {
    return this.calls.at(-1)!.activation;
  }

  /** What a value takes on by passing through the current statement. */
  private stamped(shadow: Shadow): Shadow {
    const { control, step } = this.top;
    const result = overlay(shadow, control);
    const isUnmarked = step === undefined || (!this.followsConstants && isConstant(result));
    return isUnmarked ? result : overlay(result, causedBy({ step, saturated: false }));
  }

  override started(): void {
    super.started();
    this.shadowState = new ShadowState(this.grain);
    this.calls = [{ activation: new ShadowFrame(this.globals, this.grain), values: [] }];
  }

  override statement(statement: Statement, frame: Frame = []): void {
    const index = this.steps.length;
    super.statement(statement);
    if (!this.isComplete) return;
    const { top } = this;
    top.statement = statement;
    top.frame = frame;
    top.step = this.steps.length > index ? index : undefined;
    if (statement.kind === 'assign') top.expect(statement.target, () => this.stamped(top.shadowOf(statement.value)));
    else if (statement.kind === 'allocate') top.variables[statement.variable.slot] = CONSTANT;
    else if (canCatch(statement)) this.callsAtTries.set(statement, this.calls.length);
    else if (statement.kind === 'while' || statement.kind === 'repeat') {
      this.loopsByCondition.set(statement.condition, statement);
    }
    if (canCatch(statement) || statement.kind === 'repeat' || statement.kind === 'limited')
      this.guard(statement, CONSTANT);
  }

  /** Makes all that `statement` holds depend on `condition`, and all that it might have done but did not. */
  private guard(statement: Statement, condition: Shadow): void {
    const { top } = this;
    const inner = dependOnAll(top.guards.get(statement) ?? CONSTANT, condition);
    for (const block of blocksOf(statement)) for (const each of block) top.guards.set(each, inner);
    if (isConstant(condition)) return;
    const reach = reachOf(statement);
    if (reach.returns) top.exits = dependOnAll(top.exits, condition);
    for (const { slot } of reach.assigned) top.variables[slot] = overlay(top.variables[slot] ?? CONSTANT, condition);
    for (const { slot, low, width } of partsInReach(reach, top.frame)) {
      top.variables[slot] = overlay(top.variables[slot] ?? CONSTANT, move(condition, 0, width, low));
    }
  }

  evaluated(expression: Expr, value: Value): void {
    if (!this.isComplete) return;
    const shadow = this.top.evaluated(expression, value);
    this.work += WORK_PER_EXPRESSION + shadow.pieces.length + (shadow.members?.size ?? 0);
    if (expression.kind === 'slice' && expression.ranges[0]!.kind === 'scaled') {
      this.noteLaneRead(this.top.shadowOf(expression.base), value as Bits);
    }
    const loop = this.loopsByCondition.get(expression);
    if (loop) this.guard(loop, dependOnAll(shadow));
  }

  override stored(target: Target, value: Value): void {
    super.stored(target, value);
    if (!this.isComplete) return;
    this.top.stored(target);
    if (target.kind === 'slice' && target.ranges[0]!.kind === 'scaled') this.storedLaneWidth = (value as Bits).width;
    if (target.kind === 'local') this.work += this.top.variables[target.variable.slot]!.pieces.length;
    if (target.kind === 'element') this.work += WORK_PER_EXPRESSION * this.top.arriving(target.base).members!.size;
  }

  override branched(node: StatementOf<'if' | 'case'> | ExprOf<'conditional'>, index: number): void {
    super.branched(node, index);
    if (!this.isComplete) return;
    const { top } = this;
    if (node.kind === 'conditional') {
      top.choices.set(node, index);
      return;
    }
    const tested =
      node.kind === 'case' ? [node.value] : node.branches.slice(0, index + 1).map((each) => each.condition);
    const condition = dependOnAll(...tested.map((expr) => top.shadowOf(expr)));
    this.guard(node, isConstant(condition) ? CONSTANT : dependOnAll(this.stamped(condition)));
  }

  override iterated(loop: StatementOf<'for'>, frame: Frame): void {
    super.iterated(loop, frame);
    if (!this.isComplete) return;
    const { top } = this;
    this.guard(loop, dependOnAll(top.shadowOf(loop.first), top.shadowOf(loop.last)));
    const step = this.steps.length - 1;
    const isMarked = this.followsConstants && this.steps[step]?.span === loop.span;
    top.variables[loop.variable.slot] = dependOnAll(
      top.shadowOf(loop.first),
      isMarked ? causedBy({ step, saturated: false }) : CONSTANT,
    );
  }

  override entered(call: Call, frame: Frame): void {
    super.entered(call, frame);
    if (!this.isComplete) return;
    const { top } = this;
    const activation = new ShadowFrame(this.globals, this.grain);
    activation.variables.push(...call.args.map((arg) => top.shadowOf(arg)));
    if (call.routine.form === 'setter') activation.variables.push(top.arrivingAtSetter(call));
    this.calls.push({ activation, values: frame.slice(0, call.routine.parameters.length) });
  }

  override returned(call: Call, result: Value | undefined): void {
    super.returned(call, result);
    if (!this.isComplete) return;
    const { name, primitive } = call.routine;
    const { activation, values } = this.calls.at(-1)!;
    const { statement, variables } = activation;
    let shadow = CONSTANT;
    if (primitive) shadow = this.shadowState.apply(name, values, variables, () => this.writeContext());
    else if (statement?.kind === 'return' && statement.value)
      shadow = this.stamped(activation.shadowOf(statement.value));
    if (hasClamped(call, result)) {
      shadow = withMember(shadow, 0, overlay(memberOf(shadow, 0), causedBy({ saturated: true })));
    }
    this.noteLaneWidth(call, values, result, variables[0]);
    this.calls.pop();
    this.top.returned = name === SHORTCUT ? CONSTANT : shadow;
    for (const { parameter, target } of call.writeBacks) {
      this.top.expect(target, () => variables[parameter.slot] ?? CONSTANT);
    }
  }

  /** The statements and conditions, in every open call, that led to a write to the state. */
  private writeContext(): Shadow {
    const steps = this.calls.flatMap(({ activation: { step } }) =>
      step === undefined ? [] : causedBy({ step, saturated: false }),
    );
    return dependOnAll(...steps, ...this.calls.map(({ activation }) => activation.control));
  }

  private noteLaneWidth({ routine }: Call, values: Frame, result: Value | undefined, vector = CONSTANT): void {
    if (routine.name === '_WriteRegister' && this.storedLaneWidth) {
      this.laneWidths.written.set(registerIn(values)!, this.storedLaneWidth);
    }
    if (routine.name !== 'Elem') return;
    if (routine.form === 'setter') this.storedLaneWidth = (values.at(-1) as Bits).width;
    else this.noteLaneRead(vector, result as Bits);
  }

  private noteLaneRead(vector: Shadow, { width }: Bits): void {
    for (const piece of vector.pieces) {
      if ('place' in piece && piece.place !== 'memory') this.laneWidths.read.set(piece.place, width);
    }
  }

  override caught(statement: StatementOf<'try'>): void {
    super.caught(statement);
    if (this.isComplete) this.calls.length = Math.min(this.calls.length, this.callsAtTries.get(statement) ?? 1);
  }
}
