import { describe, expect, test } from 'vitest';
import { groupsOf, randomCases } from '../compile/random-cases.js';
import { STYLES, TermsAgainstInterpreter } from './support.js';

describe.each(Object.keys(STYLES))('%s', (style) => {
  test.each(groupsOf(100))('terms agree with the interpreter on the random programs from seed %i', async (first) => {
    const { spec, cases } = await randomCases(first, 12);
    const both = new TermsAgainstInterpreter(spec, { ...STYLES[style], closes: STYLES[style].closes && (() => true) });
    for (const { request, text } of cases) both.check(request, text);
    const { ok, error, loop, call } = both.counts;
    expect(ok).toBeGreaterThan(cases.length / 4);
    expect(error).toBeGreaterThan(0);
    if (STYLES[style].rolls) expect(Math.min(loop, call)).toBeGreaterThan(0);
  });
});
