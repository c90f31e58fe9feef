// Users' shards and baselines hold these hashes. The values are those that commit a41073c computes.

import { expect, test } from 'vitest';
import { digestOf, hashDigits, mixText, mixWord } from '../../src/runtime/index.js';

test.each([
  ['', '00001h5wnp'],
  ['a', 'j1wxnpprea'],
  ['Elem[v, e, 16] → \0', '7auxsifq9d'],
])('the digest of %j stays as it was released', (text, digest) => {
  expect(digestOf(text)).toBe(digest);
});

test("so does the mark of a baseline's evidence", () => {
  expect(hashDigits(mixText(mixWord(1, 7), 'z0 ff'), 4)).toBe('rjhd');
});
