// A download is Arm's pages with Arm's library. Each benchmark measures it beside the same pages on the bundled library.

import { join } from 'node:path';
import type { Spec } from '../src/index.js';

export interface Variant {
  readonly name: string;
  readonly library: 'arm' | 'own';
  /** The command of another built checkout, which is run in place of this one's. */
  readonly cli?: string;
}

/** Only the bundled library, where none of Arm's is loaded. With a `checkout`, that is the second variant. */
export function variantsOf({ usesArmLibrary }: Spec, checkout?: string): Variant[] {
  const bundled: Variant = { name: 'bundled library', library: 'own' };
  const first: Variant = usesArmLibrary ? { name: "Arm's library", library: 'arm' } : bundled;
  if (checkout) return [first, { ...first, name: checkout, cli: join(checkout, 'dist/asl.js') }];
  return usesArmLibrary ? [first, bundled] : [first];
}
