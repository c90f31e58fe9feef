import type { BinaryOperator, Expression } from '../ast.js';
import { errorAt } from '../diagnostic.js';
import { joinSpans, type Span } from '../source.js';

/** An operator as it is written, and the operand after it. */
export interface Link {
  readonly operator: string;
  readonly span: Span;
  readonly operand: Expression;
}

/** Loosest first. */
const LEVELS = ['|| && ==> <=>', '== !=', '< <= > >=', '+ - OR XOR AND :: ++', '* / DIV DIVRM MOD << >>', '^'];
const LEVEL_OF = new Map(LEVELS.flatMap((operators, level) => operators.split(' ').map((text) => [text, level])));
const ASSOCIATIVE = new Set('|| && <=> + OR XOR AND :: ++ *'.split(' '));
const SPELLINGS: Readonly<Record<string, BinaryOperator>> = { '::': ':', XOR: 'EOR', DIV: 'EXACT_DIV', DIVRM: 'DIV' };

/** Builds the tree for a flat run of operators. Two of one level need parentheses, unless they are the same and associative. */
export function applyPrecedence(first: Expression, links: readonly Link[]): Expression {
  let next = 0;
  function climb(operand: Expression, minimumLevel: number): Expression {
    let left = operand;
    let previous: string | undefined;
    for (let link = links[next]; link && LEVEL_OF.get(link.operator)! >= minimumLevel; link = links[next]) {
      const text = link.operator;
      const level = LEVEL_OF.get(text)!;
      if (previous && LEVEL_OF.get(previous) === level && !(previous === text && ASSOCIATIVE.has(text))) {
        throw errorAt(
          'syntax',
          `ASL1 gives no order to '${previous}' followed by '${text}'; add parentheses`,
          link.span,
        );
      }
      next++;
      const right = climb(link.operand, level + 1);
      const operator = SPELLINGS[text] ?? (text as BinaryOperator);
      left = { kind: 'binary', operator, left, right, span: joinSpans(left.span, right.span) };
      previous = text;
    }
    return left;
  }
  return climb(first, 0);
}
