import { describe, expect, test } from 'vitest';
import { loadSpec } from '../../src/index.js';
import { hasShared, readSuite, releasePath } from '../support/shared.js';
import { STYLES, TermsAgainstInterpreter } from './support.js';

/** Nearly every case has a meaning of its own, so a sample is taken. EVERY_CASE=1 takes them all. */
const STRIDES = { core: 23, base: 5, advsimd: 17, sve: 37, sve2: 19, float: 97 };

describe.skipIf(!hasShared).each(Object.keys(STYLES))('%s, terms agree with the interpreter', (style) => {
  test.each(Object.keys(STRIDES))('on %s', async (suite) => {
    const both = new TermsAgainstInterpreter(await loadSpec([releasePath('A64-2025-03')]), STYLES[style]);
    const stride = process.env.EVERY_CASE ? 1 : STRIDES[suite];
    for (const request of readSuite(suite).filter((_, index) => index % stride === 0)) both.check(request);
    const { cases, inexpressible } = both.counts;
    expect(inexpressible).toBeLessThan(cases / 3);
  });
});
