import { expect, test } from 'vitest';
import { groupsOf, randomCases } from './random-cases.js';
import { BothEngines } from './support.js';

test.each(groupsOf(500))('both engines agree on the random programs from seed %i', async (first) => {
  const { spec, cases } = await randomCases(first, 30);
  const both = new BothEngines(spec);
  const statuses = new Set(cases.map(({ request, text }) => both.answer(request, text).status));
  expect([...statuses]).toEqual(expect.arrayContaining(['ok', 'error']));
  // Agreement would mean nothing if the interpreter had done the work.
  expect(both.compiled).toBeGreaterThan(cases.length / 4);
});
