import type { CaseAnswer, CaseRequest, CaseState } from '../../cases/index.js';
import { BANKS, FPSR, QC, REGISTERS_BY_NAME, type Register } from '../../runtime/index.js';
import { flatten, untouchedValue } from './values.js';

export interface Mismatch {
  /** A register, `mem[0x…]` for one byte, or `tags[0x…]` for one tag. */
  readonly name: string;
  readonly expected: bigint;
  readonly actual: bigint;
  /** The bits that differ and are not left out of the comparison. */
  readonly bits: bigint;
}

/** One way in which two answers differ. Those of one kind in one encoding are reported together. */
export interface Symptom {
  readonly kind: string;
  readonly mismatches: readonly Mismatch[];
}

/** What a comparison needs to know besides the answers. */
export interface OutputFacts {
  /** Whether the instruction writes the register, changed or not. */
  isOutput(name: string): boolean;
  /** Whether it writes only the low 128 bits or fewer, which zeroes the rest. */
  zeroesUpperBits?(register: Register): boolean;
  /** The bits that are not to be compared. */
  ignoredBits?(name: string): bigint;
}

export const RESULT = 'result';
export const BYSTANDER = 'a register that should not change';
export const UPPER_BITS = 'Z above bit 127';
/** From the most telling; the name of any other register stands at the empty entry. */
const RANKS = [RESULT, 'memory', 'tags', BYSTANDER, '', 'FPSR', 'FPSR.QC', UPPER_BITS];

function rankOf({ kind }: Symptom): number {
  return RANKS.indexOf(RANKS.includes(kind) ? kind : '');
}

function isSameText(a: CaseState[string], b: CaseState[string]): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

/** Most answers agree letter for letter, and then nothing need be parsed. */
function keysThatDiffer(ours: CaseState = {}, theirs: CaseState = {}): Set<string> | undefined {
  let keys: Set<string> | undefined;
  for (const key in ours) if (!isSameText(ours[key], theirs[key])) keys = (keys ?? new Set()).add(key);
  for (const key in theirs) if (!(key in ours)) keys = (keys ?? new Set()).add(key);
  return keys;
}

function kindsOf(mismatch: Mismatch, context: OutputFacts): [kind: string, part: Mismatch][] {
  const { name, bits, expected } = mismatch;
  const register = REGISTERS_BY_NAME.get(name);
  if (!register) return [[name.startsWith('mem') ? 'memory' : 'tags', mismatch]];
  if (register === FPSR) return [[bits === BigInt(QC) ? 'FPSR.QC' : 'FPSR', mismatch]];
  if (BANKS.get(register.bank)!.length === 1) return [[name.toUpperCase(), mismatch]];
  if (!context.isOutput(name)) return [[BYSTANDER, mismatch]];
  const low = BigInt.asUintN(128, bits);
  if (low === bits || expected >> 128n !== 0n || register.size !== 'vector' || !context.zeroesUpperBits?.(register))
    return [[RESULT, mismatch]];
  const upper: [string, Mismatch] = [UPPER_BITS, { ...mismatch, bits: bits ^ low }];
  return low === 0n ? [upper] : [[RESULT, { ...mismatch, bits: low }], upper];
}

/** How the answers differ in what the architecture fixes, the most telling first. */
export function symptomsOf(
  request: CaseRequest,
  expected: CaseAnswer,
  actual: CaseAnswer,
  context: OutputFacts,
): Symptom[] {
  if (expected.status !== actual.status)
    return [{ kind: `${actual.status} instead of ${expected.status}`, mismatches: [] }];
  const keys = expected.status === 'ok' && keysThatDiffer(expected.changed, actual.changed);
  if (!keys) return [];
  const [ours, theirs] = [flatten(expected.changed, keys), flatten(actual.changed, keys)];
  const [unknown, undecided] = [flatten(expected.unknown, keys), flatten(actual.unknown, keys)];
  const before = flatten(request.state, keys);
  const byKind = new Map<string, Mismatch[]>();
  for (const name of new Set([...ours.keys(), ...theirs.keys()])) {
    const old = untouchedValue(request, before, name);
    const [a, b] = [ours.get(name) ?? old, theirs.get(name) ?? old];
    if (a === b) continue;
    const bits =
      (a ^ b) & ~((unknown.get(name) ?? 0n) | (undecided.get(name) ?? 0n) | (context.ignoredBits?.(name) ?? 0n));
    for (const [kind, part] of bits === 0n ? [] : kindsOf({ name, expected: a, actual: b, bits }, context)) {
      if (!byKind.get(kind)?.push(part)) byKind.set(kind, [part]);
    }
  }
  return [...byKind].map(([kind, mismatches]) => ({ kind, mismatches })).sort((a, b) => rankOf(a) - rankOf(b));
}

/** The most telling way in which the answers differ, if they do. */
export function compareAnswers(
  request: CaseRequest,
  expected: CaseAnswer,
  actual: CaseAnswer,
  isOutput: OutputFacts['isOutput'],
): Symptom | undefined {
  return symptomsOf(request, expected, actual, { isOutput })[0];
}
