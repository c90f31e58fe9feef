import type * as ast from '../../../grammar/index.js';
import { isAsl1, type Span } from '../../../grammar/index.js';
import { completeCall, describeSignature, explainMissing, type ResolvedCall } from '../calls.js';
import type { Context } from '../context.js';
import { checkExpression, checkInteger } from '../expressions.js';
import type { Expr, Failure, Routine, Variable } from '../tree.js';
import { constantInteger, describeType, failureIn, sameKind } from '../types.js';
import { demanding } from './effects.js';
import { asl1Signature } from './signatures.js';

type Use = 'read' | 'write';

const FORMS: Readonly<Record<Use, readonly ast.RoutineForm[]>> = { read: ['function', 'getter'], write: ['setter'] };

/** ASL1 names have no dots, so Arm's `AArch64.Foo` became `AArch64_Foo`. */
function declaredName({ library }: Context, name: ast.Name): ast.Name {
  const dotted = name.text.replace(/^(AArch(?:32|64))_/, '$1.');
  const declarers = (text: string): string[] => library.entriesOf(text).map(({ unit }) => unit.role);
  const prefersDotted =
    dotted !== name.text &&
    declarers(name.text).every((role) => role === 'shared') &&
    (declarers(dotted).includes('boundary') ||
      (declarers(name.text).length === 0 && (declarers(dotted).length > 0 || library.isOutsideModel(dotted))));
  return prefersDotted ? { ...name, text: dotted } : name;
}

/** A routine written in ASL1 takes just the parameters that it declares, but the library's may go without some. */
function takesWidths({ library }: Context, routine: Routine, count: number): boolean {
  const { widths, required } = asl1Signature(routine);
  if (!isAsl1(routine.span)) return count >= required;
  return count === widths.length || (count < widths.length && library.unitOf(routine).role === 'library');
}

function describeAsl1Signature(routine: Routine): string {
  if (isAsl1(routine.span)) return describeSignature(routine);
  const { widths, args } = asl1Signature(routine);
  const braces = widths.length > 0 ? `{${widths.map(({ variable }) => variable.name).join(', ')}}` : '';
  return `${routine.name}${braces}(${args.map(({ name, type }) => `${name} : ${describeType(type)}`).join(', ')})`;
}

function explainMismatch(context: Context, use: Use, name: ast.Name, widths: number, args: readonly Expr[]): Failure {
  const overloads = context.library.routines(name.text, FORMS[use], context.unit, true);
  if (overloads.length === 0) return explainMissing(context, FORMS[use][0]!, name);
  const given = `(${args.map(({ type }) => describeType(type)).join(', ')}) with ${widths} parameter${widths === 1 ? '' : 's'} in braces`;
  const signatures = [...new Set(overloads.map(describeAsl1Signature))].join('; ');
  const message = `'${name.text}' does not take ${given}; it is declared as ${signatures}`;
  return context.fail('type', message, name.span, name.text).failure;
}

/** An ASL0 routine takes these widths from its arguments, so a parameter can only confirm one. */
function confirmWidths(
  context: Context,
  routine: Routine,
  given: ReadonlyMap<Variable, Expr>,
  args: readonly Expr[],
): void {
  for (const [index, arg] of args.entries()) {
    const declared = routine.parameters[index]!.variable.type;
    if (declared.kind !== 'bits' || declared.width.kind !== 'local') continue;
    const width = given.get(declared.width.variable);
    if (width && constantInteger(width) !== undefined)
      context.equateWidths({ kind: 'bits', width }, arg.type, arg.span);
  }
}

/** Resolves `Name{widths}(args)`, whichever dialect the routine is written in. */
export function resolveAsl1Call(context: Context, use: Use, node: ast.Call, span: Span): ResolvedCall | Failure {
  const { library, unit } = context;
  if (node.elided) {
    const message = 'a parameter can be left out only where the call is the initial value of a declared bits(N)';
    return context.fail('syntax', message, span).failure;
  }
  const name = declaredName(context, node.name);
  const widths = demanding(context, span, { level: 'fixed', subject: 'a parameter' }, () =>
    (node.widths ?? []).map((width) => checkInteger(context, width)),
  );
  const args = node.args.map((arg) => checkExpression(context, arg));
  const accepts = (routine: Routine): boolean => {
    const { args: expected } = asl1Signature(routine);
    return (
      takesWidths(context, routine, widths.length) &&
      expected.length === args.length &&
      expected.every(({ type }, index) => sameKind(type, args[index]!.type))
    );
  };
  // Of ASL0's `Z[n, VL]` and `Z[n]`, the first is the one that heeds the parameter.
  const isExplicit = (routine: Routine): boolean =>
    routine.inferred.length === 0 && asl1Signature(routine).required > 0;
  const isBettered = (routine: Routine): boolean =>
    !isAsl1(routine.span) &&
    !isExplicit(routine) &&
    library
      .routines(name.text, FORMS[use], unit, true)
      .some((other) => accepts(other) && isExplicit(other) && library.unitOf(other) === library.unitOf(routine));
  const routine =
    library.choose(name, FORMS[use], unit, (candidate) => accepts(candidate) && !isBettered(candidate)) ??
    explainMismatch(context, use, name, widths.length, args);
  if ('diagnostic' in routine) return context.adopt(routine, span).failure;
  const failure = failureIn([...widths, ...args]);
  if (failure) return failure;

  const signature = asl1Signature(routine);
  const given = new Map(
    signature.widths.slice(0, widths.length).map(({ variable, from }, index) => [variable, from(widths[index]!)]),
  );
  const listed = routine.parameters.slice(0, use === 'write' ? -1 : undefined).map(({ variable }) => variable);
  const allArgs = listed.map((variable) => given.get(variable) ?? args[signature.args.indexOf(variable)]!);
  if (!isAsl1(routine.span) && widths.length === signature.widths.length)
    confirmWidths(context, routine, given, allArgs);
  const argNodes = listed.map((variable) => node.args[signature.args.indexOf(variable)]);
  return completeCall(context, routine, allArgs, argNodes, span, given);
}
