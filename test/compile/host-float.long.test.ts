import { describe, test } from 'vitest';
import { expectCommandToFuse, expectControlToBeObeyed, expectHostToAgree, OPERATION_NAMES } from './host-float.js';

describe.each([32, 64])('on %i bits', (width) => {
  test.each(OPERATION_NAMES)('the host does %s, with the results and flags of the interpreter', (name) =>
    expectHostToAgree(name, width),
  );

  test.each([
    ['rounding up', 1 << 22],
    ['rounding toward zero', 3 << 22],
    ['flushing', 1 << 24],
    ['alternate handling', 2],
  ])('%s is obeyed', (_, fpcr) => expectControlToBeObeyed(fpcr, width));

  test("the command's multiply-add agrees too", () => expectCommandToFuse(width));
});
