// What Arm calls its archives. It publishes one near the end of each quarter, mostly under the plain date.

export const NAME_PREFIX = 'ISA_A64_xml_A_profile-';
export const RELEASE_NAME = /^20\d\d-\d\d(_\w+)?$/;

/** Those before it are elsewhere on Arm's site. */
export const OLDEST_RELEASE = '2024-12';
/** The suffixes under which a release has been seen, where that is not the plain date. */
const IRREGULAR: Readonly<Record<string, readonly string[]>> = {
  '2025-09': ['_ASL0', '_ASL1'],
  '2026-03': ['', '_96'],
};
const FIRST_IN_ASL1 = '2025-09';

/** The names to try for a release that the user has named, the likeliest first. */
export function namesOf(release: string): string[] {
  if (release.includes('_')) return [...new Set([release.toUpperCase(), release])];
  const suffixes = IRREGULAR[release] ?? (release > FIRST_IN_ASL1 ? ['', '_ASL1'] : ['']);
  return suffixes.map((suffix) => release + suffix);
}

/** The names of every release that may exist by `today`, the newest first, and of two dialects the newer. */
export function namesUpTo(today: Date): string[] {
  const names: string[] = [];
  for (let quarter = 4 * today.getFullYear() + Math.floor((today.getMonth() + 1) / 3) - 1; ; quarter--) {
    const release = `${Math.floor(quarter / 4)}-${String(3 * (quarter % 4) + 3).padStart(2, '0')}`;
    if (release < OLDEST_RELEASE) return names;
    names.push(...(release === FIRST_IN_ASL1 ? namesOf(release).reverse() : namesOf(release)));
  }
}
