import { type IToken, type TokenType, tokenMatcher } from 'chevrotain';
import { endOf, retag } from '../lexing.js';
import * as t from './tokens.js';

/** Tokens that a slice holds only inside further brackets. */
const ENDS_SLICE: ReadonlySet<TokenType> = new Set([
  ...[t.Semicolon, t.Equals, t.Comparison, t.AndAlso, t.OrElse, t.In],
  ...[t.Then, t.Else, t.Elsif, t.Do, t.Of, t.To, t.Downto],
]);

function touch(first: IToken | undefined, second: IToken | undefined): boolean {
  return first !== undefined && second !== undefined && endOf(first) === second.startOffset;
}

export function isAtom(token: IToken): boolean {
  return token.tokenType === t.Identifier || tokenMatcher(token, t.Literal);
}

/**
 * Decides which `<` and `>` enclose a slice. A `<` may open one unless it has space on both sides; it does so
 * if a `>` follows before anything that a slice cannot hold, and no operand follows that `>` on its line.
 */
export function markSlices(tokens: readonly IToken[], text: string): IToken[] {
  const result: IToken[] = [];
  // Brackets that are open, and each `<` that may yet turn out to open a slice.
  const open: IToken[] = [];
  const isCandidate = (fromTop: number): boolean => open[open.length - fromTop]?.tokenType === t.Less;
  const dropCandidates = (): void => {
    while (isCandidate(1)) open.pop();
  };

  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i]!;
    const next = tokens[i + 1];
    const type = token.tokenType;
    result.push(token);
    if (type === t.Less) {
      if (touch(tokens[i - 1], token) || touch(token, next)) open.push(token);
    } else if (type === t.Greater) {
      const joined = touch(token, next) ? next?.tokenType : undefined;
      const operandFollows =
        next !== undefined &&
        (isAtom(next) || next.tokenType === t.LeftParen) &&
        !text.slice(endOf(token), next.startOffset).includes('\n');
      if (joined === t.Greater && !(isCandidate(1) && isCandidate(2))) {
        retag(token, t.Arithmetic);
        token.image += tokens[++i]!.image;
      } else if (isCandidate(1) && !operandFollows) {
        retag(open.pop()!, t.SliceOpen);
        retag(token, t.SliceClose);
      } else {
        dropCandidates();
        if (joined === t.Equals) token.image += tokens[++i]!.image;
      }
    } else if (t.OPENERS.has(type)) {
      open.push(token);
    } else if (t.CLOSERS.has(type)) {
      dropCandidates();
      open.pop();
    } else if (ENDS_SLICE.has(type)) {
      dropCandidates();
    }
  }
  return result;
}
