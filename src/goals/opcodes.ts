import { freeFields } from '../machine/index.js';
import type { Random } from '../runtime/index.js';
import { admits, type Encoding, withField } from '../spec/index.js';

const ATTEMPTS = 50;

/** A random opcode of the encoding, leaning toward extreme fields and toward one register in several roles. */
export function randomOpcode(encoding: Encoding, random: Random): number | undefined {
  const { pattern, shouldBe } = encoding;
  if (!pattern) return undefined;
  const fields = freeFields(encoding);
  const fixed = pattern.mask | (shouldBe?.mask ?? 0);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let opcode = random.word();
    const shared = random.oneIn(3) ? random.below(random.oneIn(2) ? 8 : 32) : undefined;
    for (const field of fields) {
      const largest = 2 ** field.width - 1;
      const mayBeRegister = field.width >= 3 && field.width <= 5;
      if (shared !== undefined && mayBeRegister && !random.oneIn(3)) opcode = withField(opcode, field, shared);
      else if (field.width > 2 && random.oneIn(5))
        opcode = withField(opcode, field, random.pick([0, 1, largest, largest, largest >>> 1, (largest >>> 1) + 1]));
    }
    opcode = ((opcode & ~fixed) | pattern.value | ((shouldBe?.value ?? 0) & ~pattern.mask)) >>> 0;
    if (admits(encoding, opcode)) return opcode;
  }
  return undefined;
}
