import type { Graph } from './graph.js';
import type { Word } from './word.js';

/** `width` bits of `word` from `low` up. */
export interface WordPiece {
  readonly word: Word;
  readonly low: number;
  readonly width: number;
}

/** The pieces side by side from the lowest bits up, as unsigned limbs. */
export function packed(g: Graph, pieces: readonly WordPiece[]): Word[] {
  const limbs: Word[] = [];
  let parts: Word[] = [];
  let positions: number[] = [];
  let filled = 0;
  for (const { word, low, width } of pieces) {
    for (let done = 0; done < width; ) {
      const taken = Math.min(width - done, 64 - filled);
      parts.push(g.extract(word, low + done, taken));
      positions.push(filled);
      done += taken;
      filled += taken;
      if (filled < 64) continue;
      limbs.push(g.concat(parts, positions));
      [parts, positions, filled] = [[], [], 0];
    }
  }
  if (filled > 0) limbs.push(g.concat(parts, positions));
  return limbs;
}
