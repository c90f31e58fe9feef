// A sample; host-float.long.test.ts has every operation in both formats.

import { test } from 'vitest';
import { expectControlToBeObeyed, expectHostToAgree } from './host-float.js';

test.each([
  ['add', 32],
  ['multiply', 64],
  ['divide', 32],
  ['multiplyAdd', 64],
  ['convert', 64],
  ['toSigned', 32],
])('the host does %s on %i bits, with the results and flags of the interpreter', expectHostToAgree);

test('rounding toward zero is obeyed', () => expectControlToBeObeyed(3 << 22, 32));
