import type { Machine } from '../../machine/index.js';
import type { Value } from '../../runtime/index.js';

/** Runs a function of the library on the machine's state. */
export function callLibrary(machine: Machine, name: string, args: Value[]): unknown {
  const [routine] = machine.spec.library.routines(name, 'function', undefined);
  return machine.engineFor(undefined).interpreter.invoker(routine!).run(args);
}

const KNOWN_FEATURES = new WeakMap<Machine, Map<string, boolean>>();

export function hasFeature(machine: Machine, feature: string): boolean {
  const known = KNOWN_FEATURES.get(machine) ?? new Map<string, boolean>();
  if (!known.has(feature)) {
    known.set(feature, callLibrary(machine, 'IsFeatureImplemented', [`FEAT_${feature}`]) === true);
    KNOWN_FEATURES.set(machine, known);
  }
  return known.get(feature)!;
}

/** AT_HWCAP and AT_HWCAP2, from the text of runner/hwcaps.def. */
export function capabilitiesOf(machine: Machine, table: string): [bigint, bigint] {
  const words: [bigint, bigint] = [0n, 0n];
  for (const [, word, bit, features] of table.matchAll(/^\w+\((\d), (\d+), "(.*)"\)/gm)) {
    if (features!.split(' ').every((feature) => hasFeature(machine, feature)))
      words[Number(word) - 1]! |= 1n << BigInt(bit!);
  }
  return words;
}
