/**
 * Identifies a damaged place by the code on either side of its `@mend` comment, so that the mark lapses when that
 * code is edited and survives a change of indentation style.
 */
export function placeTag(before: string, after: string): string {
  const depth = Math.sign(after.search(/\S/) - before.search(/\S/));
  const text = `${before}${depth}${after}`.replace(/\s/g, '');
  const hash = [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) >>> 0, 0);
  return `#${hash.toString(16).padStart(8, '0')}`;
}
