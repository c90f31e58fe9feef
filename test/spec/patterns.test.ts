import { expect, test } from 'vitest';
import { spec } from '../library/support.js';

const pagesOf = (pattern) => [...new Set(spec.catalog.find(pattern).map(({ instruction }) => instruction.name))];

test('a pattern has ? and *, in any letter case', () => {
  expect(pagesOf('SQRDMULH_z_zz?')).toContain('sqrdmulh_z_zzi');
  expect(pagesOf('sqrd*h_*_vec')).toContain('sqrdmulh_advsimd_vec');
  expect(pagesOf('sqrdmulh_z_zzi?x')).toEqual([]);
});

test('a pattern with many stars is answered', () => {
  expect(pagesOf(`${'*'.repeat(40)}${'*?'.repeat(14)}!`)).toEqual([]);
});
