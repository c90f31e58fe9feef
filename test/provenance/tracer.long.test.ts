import { expect, it } from 'vitest';
import { loadSpec, Machine } from '../../src/index.js';
import { ProvenanceTracer } from '../../src/provenance/index.js';
import { Random, REGISTERS_BY_NAME } from '../../src/runtime/index.js';
import { hasShared, readSuite, releasePath } from '../support/shared.js';

it.skipIf(!hasShared)('names every vector bit that can change a result, in a sample of each suite', async () => {
  const release = await loadSpec([releasePath('A64-2024')]);
  const random = new Random(1);
  let checked = 0;
  for (const suite of ['core', 'advsimd', 'sve', 'sve2', 'float']) {
    const cases = readSuite(suite).filter(({ vl = 128, state, expect }) => vl === 128 && !state?.mem && expect.changed);
    for (let sample = 0; sample < 100; sample++) {
      const { opcode, state, expect: answer, asm } = cases[random.below(cases.length)];
      const target = Object.keys(answer.changed).find((name) => /^z\d/.test(name));
      if (!target) continue;
      const low = 8 * random.below(16);
      const machine = new Machine(release);
      const run = (alter, options) => {
        machine.reset();
        for (const [name, value] of Object.entries(state)) machine.set(name, BigInt(value));
        alter();
        machine.execute(Number(opcode), options);
        return BigInt.asUintN(8, machine.get(target) >> BigInt(low));
      };
      const observer = new ProvenanceTracer((routine) => !release.isBundledLibrary(routine.span.source));
      const result = run(() => {}, { observer });
      const { sources } = observer.originOf(REGISTERS_BY_NAME.get(target), low, 8);
      const invertOthers = () => {
        for (let number = 0; number < 32; number++) {
          const own = sources.filter(({ place }) => place.name === `z${number}`);
          const kept = own.reduce((mask, bits) => mask | (((1n << BigInt(bits.width)) - 1n) << bits.low), 0n);
          machine.set(`z${number}`, BigInt.asUintN(128, machine.get(`z${number}`) ^ ~kept));
        }
      };
      expect.soft(run(invertOthers), asm).toBe(result);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(300);
});
