// A download is Arm's pages with Arm's library. Each benchmark measures it beside the same pages on the bundled library.

import type { Spec } from '../src/index.js';

export interface Variant {
  readonly name: string;
  readonly library: 'arm' | 'own';
}

/** Only the bundled library, where none of Arm's is loaded. */
export function variantsOf({ usesArmLibrary }: Spec): Variant[] {
  const bundled: Variant = { name: 'bundled library', library: 'own' };
  return usesArmLibrary ? [{ name: "Arm's library", library: 'arm' }, bundled] : [bundled];
}
