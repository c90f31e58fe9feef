// Quick checksums, which guard against accidents only. Users' baselines and shards hold them, so they cannot change.

export function mixWord(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function mixText(hash: number, text: string): number {
  let mixed = hash;
  for (let index = 0; index < text.length; index++) mixed = mixWord(mixed, text.charCodeAt(index));
  return mixed;
}

/** The last `length` digits, at most six, of the hash in base 36. */
export function hashDigits(hash: number, length = 6): string {
  return (hash >>> 0).toString(36).padStart(length, '0').slice(-length);
}

/** Ten letters and digits. */
export function digestOf(text: string): string {
  return hashDigits(mixText(1, text), 5) + hashDigits(mixText(0x5bd1e995, text), 5);
}
