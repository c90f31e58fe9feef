import type * as ast from '../../grammar/index.js';
import { isAsl1 } from '../../grammar/index.js';
import { PRIMITIVES } from '../runtime/index.js';
import { checkAsl1Body, constrained, declareLocal, demanding, findRepeats } from './asl1/index.js';
import { Context } from './context.js';
import { checkExpression } from './expressions.js';
import { solveFor, termsOf } from './inference.js';
import type { Library } from './library.js';
import { checkStatements, findUnassignedReads } from './statements.js';
import type { Expr, Failure, Global, Routine, Statement, Type, Variable } from './tree.js';
import { checkType, recordType } from './type-nodes.js';
import { errorType, failureIn, INTEGER, unconstrained } from './types.js';
import { isBundled, type Unit } from './unit.js';

function namesInExpression(node: ast.Expression): ast.ExpressionOf<'name'>[] {
  const names: ast.ExpressionOf<'name'>[] = [];
  const pending = [node];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind === 'name') names.push(part);
    else if (part.kind === 'binary') pending.push(part.right, part.left);
  }
  return names;
}

function namesInWidths(node: ast.TypeNode | undefined): string[] {
  if (node?.kind === 'bits') return namesInExpression(node.width).map(({ name }) => name);
  if (node?.kind === 'array') return namesInWidths(node.element);
  return node?.kind === 'tuple' ? node.members.flatMap(namesInWidths) : [];
}

/** The names that a signature uses as widths without declaring them, such as N in `UInt(bits(N) x)`. */
function implicitWidths(context: Context, node: ast.RoutineDeclaration): { derived: string[]; inferred: string[] } {
  if (node.widths) return { derived: [], inferred: node.widths.map(({ name }) => name.text) };
  const { library, unit } = context;
  const declared = new Set(node.parameters.map(({ name }) => name.text));
  const isOurs = unit !== undefined && isBundled(unit);
  const undeclared = (types: readonly (ast.TypeNode | undefined)[]): string[] =>
    [...new Set(types.flatMap(namesInWidths))].filter((name) => {
      // A constant N of the user's must not capture the N of the library's signatures.
      if (isOurs && !declared.has(name) && !library.entriesOf(name).some((entry) => isBundled(entry.unit))) return true;
      const found = !declared.has(name) && library.value(name, unit);
      return found === undefined || (found !== false && !('constant' in found && found.constant));
    });
  const derived = undeclared(node.parameters.map(({ type }) => type));
  const isFree = (name: string): boolean =>
    !derived.includes(name) && name !== node.name.text && !library.hasPlainGetter(name, unit);
  return { derived, inferred: undeclared([node.result]).filter(isFree) };
}

/** How to get each of `unknowns` from the widths of the arguments, and which parameters that leaves unchecked. */
function deriveWidths(
  context: Context,
  parameters: readonly Variable[],
  unknowns: readonly Variable[],
  span: ast.Node['span'],
): Pick<Routine, 'derived' | 'checkedParameters'> {
  const pending = new Set(unknowns);
  const derived: Routine['derived'][number][] = [];
  const defining = new Set<Variable>();
  const isDirect = ({ type }: Variable): boolean => type.kind === 'bits' && type.width.kind === 'local';
  for (const parameter of [...parameters.filter(isDirect), ...parameters]) {
    const { type } = parameter;
    if (type.kind !== 'bits') continue;
    const [term, other] = termsOf(type.width).filter((part) => part.kind === 'local' && pending.has(part.variable));
    if (term?.kind !== 'local' || other) continue;
    const argument: Expr = { kind: 'local', variable: parameter, type, span };
    const value = solveFor((part) => part === term, type.width, {
      kind: 'widthOf',
      value: argument,
      type: INTEGER,
      span,
    });
    if (!value) continue;
    pending.delete(term.variable);
    derived.push({ variable: term.variable, value });
    if (isDirect(parameter)) defining.add(parameter);
  }
  for (const variable of pending) {
    derived.push({ variable, value: context.fail('type', `no parameter decides the width '${variable.name}'`, span) });
  }
  const hasWidths = ({ type }: Variable): boolean => ['bits', 'tuple', 'array'].includes(type.kind);
  return {
    derived,
    checkedParameters: parameters.filter((parameter) => hasWidths(parameter) && !defining.has(parameter)),
  };
}

function unfinished(name: string, span: ast.Node['span']): Failure {
  return {
    diagnostic: { kind: 'limit', message: `'${name}' could not be checked, as a limit was reached meanwhile` },
    span,
  };
}

/** A routine whose signature is checked now, and whose body is when something first asks for it. */
export function checkRoutine(library: Library, unit: Unit, node: ast.RoutineDeclaration): Routine | Failure {
  const context = new Context(library, unit);
  const { form, span } = node;
  const name = node.name.text;
  const widths = implicitWidths(context, node);

  // A parameter's type may mention a later parameter, so all are declared before the types are known.
  const variables = node.parameters.map((parameter) =>
    declareLocal(context, parameter.name, INTEGER, node.widths !== undefined),
  );
  const [inferred, unknowns] = [widths.inferred, widths.derived].map((names) =>
    names.map((text, index) => declareLocal(context, node.widths?.[index]?.name ?? { text, span }, INTEGER, true)),
  ) as [Variable[], Variable[]];
  const isNamed = (index: number): number => Number(node.parameters[index]!.type.kind === 'named');
  for (const index of [...variables.keys()].sort((a, b) => isNamed(b) - isNamed(a))) {
    Object.assign(variables[index]!, { type: checkType(context, node.parameters[index]!.type) });
  }
  for (const [index, { type }] of (node.widths ?? []).entries()) {
    if (type)
      Object.assign(inferred[index]!, { type: context.expectType(INTEGER, checkType(context, type), type.span) });
  }
  context.result = node.result && checkType(context, node.result);
  const { derived, checkedParameters } = deriveWidths(context, variables, unknowns, span);
  context.settleWidths();

  const primitive = node.primitive && unit.role === 'boundary' ? PRIMITIVES.get(name) : undefined;
  if (node.primitive && !primitive)
    context.fail('name', `there is no primitive '${name}' to declare here`, node.name.span);
  if (context.failures[0]) return context.failures[0];

  let body: Routine['body'] | undefined;
  return {
    name,
    form,
    span,
    parameters: variables.map((variable, index) => ({ variable, byReference: node.parameters[index]!.byReference })),
    inferred,
    derived,
    checkedParameters,
    result: context.result,
    primitive,
    qualifier: node.qualifier,
    get body(): Routine['body'] {
      if (body) return body;
      // Choosing between two definitions of a callee looks at their bodies, and may come back to this one.
      const statements: Statement[] = [];
      body = Object.assign(context, { statements });
      // Checking can begin deep inside a run and exhaust the stack. That must not leave a body that does nothing.
      statements.push({ kind: 'fail', failure: unfinished(name, span), span });
      const checked = node.widths
        ? checkAsl1Body(context, node, [...inferred, ...variables])
        : checkStatements(context, node.body ?? []);
      statements.pop();
      for (const statement of checked) statements.push(statement);
      findUnassignedReads(context);
      return body;
    },
  };
}

export function checkGlobal(library: Library, unit: Unit, node: ast.GlobalDeclaration): Global | Failure {
  const context = new Context(library, unit);
  const declared = node.type && checkType(context, node.type);
  const check = (): Expr | undefined => node.initial && checkExpression(context, node.initial);
  let initial = node.constant
    ? demanding(context, node.span, { level: 'pure', subject: 'a constant' }, check)
    : check();
  if (declared && initial) initial = constrained(context, declared, context.expect(declared, initial));
  context.settleWidths();
  const type = declared ?? unconstrained(initial!.type);
  const { name, span, constant, immutable } = node;
  return (
    failureIn([{ type }, initial ?? { type }]) ?? {
      name: name.text,
      span,
      type,
      constant,
      immutable,
      initial,
      initializer: context,
    }
  );
}

/** A type keeps no findings, so in ASL1 the first of them makes it a failure. */
export function checkTypeDeclaration(library: Library, unit: Unit, node: ast.TypeDeclaration): Type {
  const context = new Context(library, unit);
  const type = declaredType(context, node);
  const [[failure], [diagnostic]] = [context.failures, context.findings];
  if (!isAsl1(node.span) || !(failure || diagnostic)) return type;
  return errorType(failure ?? { diagnostic: diagnostic!, span: undefined });
}

function declaredType(context: Context, node: ast.TypeDeclaration): Type {
  const name = node.name.text;
  switch (node.kind) {
    case 'enumeration':
      findRepeats(context, node.members);
      return { kind: 'enumeration', name, members: node.members.map(({ text }) => text) };
    case 'record':
      return recordType(context, name, node.fields, node.isException);
    case 'synonym':
      if (node.type) return checkType(context, node.type);
      return context.fail('unsupported', `the type '${name}' is declared with no definition`, node.span, name).type;
  }
}
