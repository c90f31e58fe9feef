import { displacement, type Graph, type RegisterUpdate, type Word } from '../graph/index.js';
import { isVectorRegister, type Results, type Vectorised, vectorise } from './vectorise.js';

/** A write to a register. */
export interface Store {
  readonly condition: Word;
  /** The register lies at `address + offset`. */
  readonly address: Word;
  readonly offset: number;
  /** From the low end: vectors for a vector register, and words for any other. */
  readonly parts: readonly Word[];
}

export function inPairs(limbs: readonly Word[]): [Word, Word][] {
  return limbs.flatMap((limb, at): [Word, Word][] => (at % 2 === 1 ? [[limbs[at - 1]!, limb]] : []));
}

/** Vectorises an instruction's writes to registers together with its `other` results. */
export function storesOf(
  g: Graph,
  writes: readonly RegisterUpdate[],
  other: Results,
): Vectorised & { readonly stores: Store[] } {
  const values = writes.map(({ bank, limbs }) => ({ isVector: isVectorRegister(bank[0]!.byteOffset), limbs }));
  const all = vectorise(g, {
    halves: [...values.flatMap(({ isVector, limbs }) => (isVector ? inPairs(limbs) : [])), ...other.halves],
    words: [...values.flatMap(({ isVector, limbs }) => (isVector ? [] : limbs)), ...other.words],
  });
  const [vectors, words] = [all.vectors.slice(), all.words.slice()];
  const stores = writes.map((write, index): Store => {
    const { isVector, limbs } = values[index]!;
    const parts = isVector ? vectors.splice(0, limbs.length / 2) : words.splice(0, limbs.length);
    return { condition: write.condition, address: displacement(g, write), offset: write.bank[0]!.byteOffset, parts };
  });
  return { stores, vectors, words };
}
