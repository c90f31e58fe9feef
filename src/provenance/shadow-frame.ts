import type { Expr, ExprOf, Global, Range, Statement, Target, TargetOf } from '../check/index.js';
import type { Frame } from '../interp/index.js';
import type { Bits, Value } from '../runtime/index.js';
import { boundsOf, placingExpressions } from './control.js';
import {
  CONSTANT,
  dependOnAll,
  type Grain,
  memberOf,
  move,
  overlay,
  replace,
  type Shadow,
  withMember,
} from './shadow.js';

type PartTarget = TargetOf<'field' | 'fields' | 'element'>;

function isPart(target: Target): target is PartTarget {
  return target.kind === 'field' || target.kind === 'fields' || target.kind === 'element';
}

/** The shadows of one call's variables and expressions, and the rules by which they flow. */
export class ShadowFrame {
  readonly variables: Shadow[] = [];
  /** The conditions under which each statement is reached. */
  readonly guards = new Map<Statement, Shadow>();
  /** The conditions that could have returned from the call already. */
  exits = CONSTANT;
  statement: Statement | undefined;
  frame: Frame = [];
  /** The statement's place in the trace, if it is shown there. */
  step: number | undefined;
  /** What the latest call made from here returned. */
  returned = CONSTANT;
  /** The branch that each conditional expression last took. */
  readonly choices = new Map<Expr, number>();
  private readonly latest = new Map<Expr, { readonly value: Value; readonly shadow: Shadow }>();
  /** Lazy, since a target's own indexes are evaluated only as it is stored to. */
  private readonly incoming = new Map<Target, () => Shadow>();

  constructor(
    private readonly globals: Map<Global, Shadow>,
    private readonly grain: Grain,
  ) {}

  get control(): Shadow {
    return overlay((this.statement && this.guards.get(this.statement)) ?? CONSTANT, this.exits);
  }

  shadowOf(expr: Expr): Shadow {
    return this.latest.get(expr)?.shadow ?? CONSTANT;
  }

  private valueOf(expr: Expr): Value | undefined {
    return this.latest.get(expr)?.value;
  }

  evaluated(expr: Expr, value: Value): Shadow {
    const shadow = this.derive(expr);
    this.latest.set(expr, { value, shadow });
    return shadow;
  }

  private derive(expr: Expr): Shadow {
    switch (expr.kind) {
      case 'local':
        return this.variables[expr.variable.slot] ?? CONSTANT;
      case 'global':
        return this.globals.get(expr.global) ?? CONSTANT;
      case 'call':
        return this.returned;
      case 'unary':
        return expr.operation.operator === 'NOT' && this.grain === 'bits'
          ? this.shadowOf(expr.operand)
          : dependOnAll(this.shadowOf(expr.operand));
      case 'binary':
        return this.deriveBinary(expr);
      case 'logical': {
        const isDecidedByLeft = this.valueOf(expr.left) === (expr.operator === '||');
        return dependOnAll(this.shadowOf(expr.left), isDecidedByLeft ? CONSTANT : this.shadowOf(expr.right));
      }
      case 'conditional': {
        const index = this.choices.get(expr)!;
        const tested = expr.branches.slice(0, index + 1).map(({ condition }) => this.shadowOf(condition));
        return overlay(this.shadowOf(expr.branches[index]?.body ?? expr.otherwise), dependOnAll(...tested));
      }
      case 'slice':
        return this.placements(expr.ranges)
          .map(({ low, width, at, selector }) =>
            overlay(move(this.shadowOf(expr.base), low, low + width, at), move(selector, 0, width, at)),
          )
          .reduce(overlay);
      case 'field':
      case 'member':
        return memberOf(this.shadowOf(expr.base), expr.index);
      case 'fields':
        return dependOnAll(...expr.indexes.map((index) => memberOf(this.shadowOf(expr.base), index)));
      case 'element':
        return overlay(
          memberOf(this.shadowOf(expr.base), this.valueOf(expr.index)),
          dependOnAll(this.shadowOf(expr.index)),
        );
      case 'tuple':
        return { pieces: [], members: new Map(expr.members.map((member, index) => [index, this.shadowOf(member)])) };
      case 'record':
        return { pieces: [], members: new Map(expr.members.map(({ index, value }) => [index, this.shadowOf(value)])) };
      case 'asserted':
        return this.shadowOf(expr.value);
      case 'match':
      case 'ordinal':
      case 'printed':
        return dependOnAll(this.shadowOf(expr.value));
      default:
        return CONSTANT;
    }
  }

  private deriveBinary(expr: ExprOf<'binary'>): Shadow {
    const [left, right] = [this.shadowOf(expr.left), this.shadowOf(expr.right)];
    const { operator } = expr.operation;
    if (operator === ':') {
      const { width } = this.valueOf(expr.right) as Bits;
      return overlay(move(left, 0, Infinity, width), move(right, 0, width, 0));
    }
    if (this.grain === 'lanes') return dependOnAll(left, right);
    if (operator === 'AND' || operator === 'OR' || operator === 'EOR') return overlay(left, right);
    if (operator !== '<<' && operator !== '>>') return dependOnAll(left, right);
    const up = Number(this.valueOf(expr.right)) * (operator === '<<' ? 1 : -1);
    return overlay(move(left, Math.max(0, -up), Infinity, Math.max(0, up)), dependOnAll(right));
  }

  /** Each range's bits in the whole, where they lie in the slice, and what chose them. */
  private placements(ranges: readonly Range[]): { low: number; width: number; at: number; selector: Shadow }[] {
    let end = 0;
    return ranges.toReversed().map((range) => {
      const { low, width } = boundsOf(range, (term) => Number(this.valueOf(term)));
      end += width;
      return {
        low,
        width,
        at: end - width,
        selector: dependOnAll(...placingExpressions(range).map((term) => this.shadowOf(term))),
      };
    });
  }

  /** Announces a store, and so those to the targets that `target` is made of. */
  expect(target: Target, shadow: () => Shadow): void {
    this.incoming.set(target, shadow);
    if (target.kind === 'tuple') {
      for (const [index, member] of target.members.entries()) this.expect(member, () => memberOf(shadow(), index));
    } else if (target.kind === 'concat') {
      for (const half of [target.high, target.low]) this.expect(half, () => dependOnAll(shadow()));
    } else if (target.kind === 'slice') {
      this.expect(target.base, () =>
        this.placements(target.ranges).reduce(
          (whole, { low, width, at, selector }) =>
            replace(whole, low, width, overlay(move(shadow(), at, at + width, 0), selector)),
          this.shadowOf(target.current),
        ),
      );
    } else if (isPart(target)) {
      this.expect(target.base, () => {
        const whole = this.held(target.base) ?? this.shadowOf(target.current);
        const part = target.kind === 'fields' ? dependOnAll(shadow()) : shadow();
        return this.keysOf(target).reduce<Shadow>((result, key) => withMember(result, key, part), whole);
      });
    }
  }

  private keysOf(target: PartTarget): readonly unknown[] {
    if (target.kind === 'fields') return target.indexes;
    return [target.kind === 'field' ? target.index : this.valueOf(target.index)];
  }

  /** The shadow of a variable or a member of one; undefined where a getter is involved. */
  private held(target: Target): Shadow | undefined {
    if (target.kind === 'local') return this.variables[target.variable.slot] ?? CONSTANT;
    if (target.kind === 'global') return this.globals.get(target.global) ?? CONSTANT;
    if (!isPart(target)) return undefined;
    const whole = this.held(target.base);
    return whole && memberOf(whole, this.keysOf(target)[0]);
  }

  /** The value about to be stored to `target`. */
  arriving(target: Target): Shadow {
    return this.incoming.get(target)?.() ?? CONSTANT;
  }

  /** The value that a setter is being called with. */
  arrivingAtSetter(call: TargetOf<'setter'>['call']): Shadow {
    const target = [...this.incoming.keys()].find((each) => each.kind === 'setter' && each.call === call);
    return target ? this.arriving(target) : CONSTANT;
  }

  stored(target: Target): void {
    if (target.kind === 'local' || target.kind === 'declare')
      this.variables[target.variable.slot] = this.arriving(target);
    else if (target.kind === 'global') this.globals.set(target.global, this.arriving(target));
    // A variable's member is updated in place, with no store of the whole reported.
    else if (isPart(target) && this.held(target.base)) this.stored(target.base);
  }
}
