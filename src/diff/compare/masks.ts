// What is left out of a comparison: the state that the user ignores, and the bits that a target calls unknown.

import { inputError } from '../../../grammar/index.js';
import type { CaseAnswer, CaseRequest } from '../../cases/index.js';
import { suggestion } from '../../check/index.js';
import { type Machine, namedFields } from '../../machine/index.js';
import { BANKS, NZCV, PC, REGISTERS_BY_NAME, type Register } from '../../runtime/index.js';
import { UPPER_BITS } from './answers.js';
import { flatten, valueAfter } from './values.js';

const EVERY_BIT = -1n;
const STORES = ['mem', 'tags'];
const UPPER_BITS_NAME = 'z-upper';

const storeOf = (name: string): string => name.replace(/\[.*/, '');
const bankName = ({ bank }: Register): string => bank.slice(1).toLowerCase();

/** The state that `--ignore` names. */
export class IgnoredState {
  /** As the verdict names them. */
  readonly labels: string[] = [];
  private readonly masks = new Map<string, bigint>();

  constructor(machine: Machine, names: readonly string[]) {
    for (const given of names) {
      const [label, places, mask] = IgnoredState.parse(machine, given.trim().toLowerCase());
      if (!this.labels.includes(label)) this.labels.push(label);
      for (const place of places) this.masks.set(place, (this.masks.get(place) ?? 0n) | mask);
    }
  }

  private static parse(machine: Machine, name: string): [label: string, places: string[], mask: bigint] {
    const bank = (key: string): string[] | undefined => BANKS.get(`_${key.toUpperCase()}`)?.map((each) => each.name);
    if (name === UPPER_BITS_NAME || name.replace(/[\s_-]+/g, ' ') === UPPER_BITS.toLowerCase())
      return [UPPER_BITS, bank('z')!, EVERY_BIT << 128n];
    const store = name === 'memory' ? 'mem' : name;
    const places = STORES.includes(store) || REGISTERS_BY_NAME.has(name) ? [store] : bank(name);
    if (places) return [store, places, EVERY_BIT];
    if (name === 'qc' || REGISTERS_BY_NAME.has(name.split('.')[0]!)) {
      const { register, fieldLow, laneWidth, name: label } = machine.view(name);
      if (fieldLow !== undefined) return [label, [register.name], ((1n << BigInt(laneWidth)) - 1n) << BigInt(fieldLow)];
    }
    const hint = suggestion(name, [...REGISTERS_BY_NAME.keys(), ...STORES, UPPER_BITS_NAME]);
    throw inputError(
      `cannot ignore '${name}': name a register (fpsr), a field (fpsr.qc), a bank (za), mem, tags or ${UPPER_BITS_NAME}${hint}`,
    );
  }

  bitsOf(name: string): bigint {
    return this.masks.size === 0 ? 0n : (this.masks.get(storeOf(name)) ?? 0n);
  }
}

/** The names of the register's fields that `bits` touch, such as `QC`; undefined if it has no named fields. */
export function fieldsIn(machine: Machine, register: Register, bits: bigint): string[] | undefined {
  const fields = namedFields(machine.spec.library, register);
  if (fields.length === 0) return undefined;
  return fields.filter(({ low, width }) => BigInt.asUintN(width, bits >> BigInt(low)) !== 0n).map(({ name }) => name);
}

/** What the target masks beyond what is UNKNOWN anyway, by bank or by field. */
export function maskedBy(machine: Machine, expected: CaseAnswer, actual: CaseAnswer): string[] {
  const unknown = flatten(expected.unknown);
  const labels = new Set<string>();
  for (const [name, mask] of flatten(actual.unknown)) {
    const bits = mask & ~(unknown.get(name) ?? 0n);
    if (bits === 0n) continue;
    const register = REGISTERS_BY_NAME.get(name);
    const fields = register && fieldsIn(machine, register, bits);
    if (fields?.length === 1) labels.add(`${name}.${fields[0]!.toLowerCase()}`);
    else labels.add(register ? bankName(register) : storeOf(name));
  }
  return [...labels];
}

/** What an instruction is run for: the data that it writes, and failing that the flags or the branch. */
export function resultNamesOf({ changed = {} }: CaseAnswer, outputs: readonly Register[]): string[] {
  const data = outputs.filter(({ role }) => role === 'data' || role === 'predicate').map(({ name }) => name);
  const stored = changed.mem || changed.tags ? [...flatten(changed, new Set(STORES)).keys()] : [];
  if (data.length + stored.length > 0) return [...data, ...stored];
  const others = outputs.filter((register) => register.role !== 'internal' && (register !== PC || changed.pc));
  return others.map(({ name }) => name);
}

/** Whether the masks leave nothing of the results to compare but zeros above them. */
export function hidesResults(
  request: CaseRequest,
  expected: CaseAnswer,
  actual: CaseAnswer,
  results: readonly string[],
  ignored: IgnoredState,
): boolean {
  const [unknown, undecided] = [flatten(expected.unknown), flatten(actual.unknown)];
  const after = flatten(expected.changed);
  let isAnyMasked = false;
  for (const name of results) {
    const chosen = (undecided.get(name) ?? 0n) | ignored.bitsOf(name);
    const mask = chosen | (unknown.get(name) ?? 0n);
    const value = after.get(name) ?? valueAfter(request, expected, name);
    const firstDigit = name === NZCV.name ? 0xf0000000n : 0xfn;
    if (((value | firstDigit) & ~mask) !== 0n) return false;
    isAnyMasked ||= (chosen & ~(unknown.get(name) ?? 0n)) !== 0n;
  }
  return isAnyMasked;
}
