import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 80;

/** `; did you mean 'x'?` for the closest of `known`, or nothing if none is close. */
export function suggestion(name: string, known: Iterable<string>): string {
  if (name.length > LONGEST_COMPARED) return '';
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor((name.length + 1) / 3)) + 1;
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance + 1) continue;
    const gap = distance(wanted, candidate.toLowerCase());
    if (gap < bestDistance && gap < name.length) [best, bestDistance] = [candidate, gap];
  }
  return best === undefined ? '' : `; did you mean '${best}'?`;
}
