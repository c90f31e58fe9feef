/** Brackets, blocks and prefix operators inside one another. */
export const MAX_NESTING = 200;

/** The height of an expression's tree, which a long chain of operators also adds to. */
export const MAX_EXPRESSION_DEPTH = 1000;

/** Characters in one literal. */
export const MAX_LITERAL_LENGTH = 100_000;
export const MAX_REAL_LITERAL_LENGTH = 2000;

export function isStackOverflow(error: unknown): boolean {
  // Firefox throws an InternalError where other engines throw a RangeError.
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}
