import type * as ast from '../../grammar/ast.js';
import { checkRanges } from './access.js';
import type { Context } from './context.js';
import { checkExpression, checkInteger } from './expressions.js';
import { countBetween } from './folding.js';
import type { Type } from './tree.js';
import { BOOLEAN, errorType, failureIn, fixedBits, INTEGER, literal, REAL, STRING } from './types.js';

const BUILT_IN = new Map([
  ['integer', INTEGER],
  ['real', REAL],
  ['boolean', BOOLEAN],
  ['string', STRING],
]);

function namedType(context: Context, name: string, span: ast.Node['span']): Type {
  if (name === 'bit') return fixedBits(1, span);
  const type = BUILT_IN.get(name) ?? context.library.type(name, context.unit);
  if (!type) return context.unknownName('type', name, span).type;
  return type.kind === 'error' ? context.adopt(type.failure, span).type : type;
}

function arrayType(context: Context, element: Type, index: ast.ArrayIndex): Type {
  if (element.kind === 'error') return element;
  if (index.kind === 'range') {
    const [low, high] = [checkInteger(context, index.low), checkInteger(context, index.high)];
    const failure = failureIn([low, high]);
    return failure ? errorType(failure) : { kind: 'array', element, low, length: countBetween(low, high) };
  }
  const { text, span } = index.name;
  const type = namedType(context, text, span);
  if (type.kind === 'error') return type;
  if (type.kind !== 'enumeration') return context.fail('type', `'${text}' is not an enumeration`, span).type;
  const length = literal(type.members.length, INTEGER, span);
  return { kind: 'array', element, low: literal(0, INTEGER, span), length, index: type };
}

export function checkType(context: Context, node: ast.TypeNode): Type {
  switch (node.kind) {
    case 'named':
      return namedType(context, node.name, node.span);
    case 'constrained':
      return INTEGER;
    case 'bits': {
      const width = checkInteger(context, node.width);
      if (width.type.kind === 'error') return width.type;
      if (node.fields.length === 0) return { kind: 'bits', width };
      const fields = new Map(node.fields.map(({ name, slices }) => [name.text, checkRanges(context, slices)]));
      return { kind: 'bits', width, fields };
    }
    case 'tuple': {
      const members = node.members.map((member) => checkType(context, member));
      return members.find((member) => member.kind === 'error') ?? { kind: 'tuple', members };
    }
    case 'array':
      return arrayType(context, checkType(context, node.element), node.index);
    case 'typeof':
      return checkExpression(context, node.value).type;
  }
}
