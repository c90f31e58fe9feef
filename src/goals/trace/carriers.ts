import type { Call, Expr, Statement, StatementOf, Target } from '../../check/index.js';

// The interpreter knows nothing of traced integers and booleans, so it is given plain ones wherever it looks at a
// value. Where it only hands one on, the expression is replaced by a copy that is marked as free to be traced.

/** `carried` may give a traced value, `silent` records nothing, and a statement marks the subject of that `case`. */
export type Marking = 'carried' | 'silent' | StatementOf<'case'>;

export const markings = new WeakMap<Expr, Marking>();

function marked(expr: Expr, marking: Marking = 'carried'): Expr {
  const copy = { ...expr };
  markings.set(copy, marking);
  return copy;
}

const carry = (expr: Expr): Expr => marked(expr);
const markCall = (call: Call): Call => ({ ...call, args: call.args.map(carry) });

export function markParts(expr: Expr): Expr {
  switch (expr.kind) {
    case 'call':
      return { ...expr, call: markCall(expr.call) };
    case 'conditional': {
      const branches = expr.branches.map(({ condition, body }) => ({ condition, body: carry(body) }));
      return { ...expr, branches, otherwise: carry(expr.otherwise) };
    }
    case 'tuple':
      return { ...expr, members: expr.members.map(carry) };
    case 'record':
      return { ...expr, members: expr.members.map(({ index, value }) => ({ index, value: carry(value) })) };
    default:
      return expr;
  }
}

export function markTarget(target: Target): Target {
  return target.kind === 'setter' ? { ...target, call: markCall(target.call) } : target;
}

export function markStatement(statement: Statement): Statement {
  switch (statement.kind) {
    case 'assign':
      return { ...statement, value: carry(statement.value) };
    case 'return':
      return statement.value ? { ...statement, value: carry(statement.value) } : statement;
    case 'call':
      return { ...statement, call: markCall(statement.call) };
    case 'assert':
      return { ...statement, condition: marked(statement.condition, 'silent') };
    case 'case':
      return { ...statement, value: marked(statement.value, statement) };
    default:
      return statement;
  }
}
