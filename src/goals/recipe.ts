import { BANKS, FPCR, NZCV, ones, type Register } from '../runtime/index.js';
import { type Encoding, fieldValue } from '../spec/index.js';
import type { Run } from './runner.js';
import { type Assignment, type InputSource, Taint } from './terms/index.js';

/** A case in brief: what matters is given, and the rest is left to chance. Plain data, with numbers in hex. */
export interface Recipe {
  readonly opcode: number;
  readonly vl: number;
  readonly svcr: number;
  /** Whether it works at any vector length from `vl` up. */
  readonly isStretchable: boolean;
  /** Whether the flags and controls are left to chance too. */
  readonly isRandom: boolean;
  readonly given: readonly (readonly [register: string, value: string])[];
  /** Operands left to chance, with the width of their lanes. */
  readonly drawn: readonly (readonly [register: string, laneWidth: number])[];
  /** Registers that it writes or names without reading them. */
  readonly others: readonly string[];
  /** The control registers that it reads, with the bits that may be set. */
  readonly controls: readonly (readonly [register: string, mask: string])[];
  readonly usesFloatingPoint: boolean;
  readonly usesPc: boolean;
  /** The memory that it touches, with the bytes that a load must find where that matters. */
  readonly accesses: readonly (readonly [address: string, size: number, value?: string])[];
  readonly tags: readonly string[];
}

const hex = (value: bigint): string => value.toString(16);
const isOperand = ({ role }: Register): boolean => role === 'data' || role === 'predicate';

/** A select reads only one of the registers that it names, and which one depends on the flags. */
function namedRegisters({ fields }: Encoding, opcode: number, used: readonly Register[]): Register[] {
  const numbers = fields.filter(({ width }) => width === 5).map((field) => fieldValue(opcode, field));
  const banks = new Set(used.flatMap(({ bank, role, size }) => (role === 'data' && size !== 'row' ? bank : [])));
  return [...banks].flatMap((bank) => numbers.flatMap((number) => BANKS.get(bank)![number] ?? []));
}

export function laneWidthOf({ inputs, width }: InputSource): number {
  const ends = [...inputs.values()].map((input) => input.low + input.width);
  const widest = Math.max(0, ...[...inputs.values()].map((input) => input.width));
  const lane = Math.max(widest, ends.length > 0 ? Math.min(...ends) : width);
  return Math.min(64, Math.max(8, 2 ** Math.ceil(Math.log2(lane))));
}

/** The case that the assignment makes of the run. With `isRandom`, only what the addresses need is given. */
export function recipeOf(encoding: Encoding, run: Run, values: Assignment, isRandom: boolean): Recipe {
  const { trace, draft, addressing } = run;
  const opcode = Number(run.opcode.value);
  const sources = trace.sources.filter(({ register }) => register);
  const read = sources.map(({ register }) => register!);
  const usesMemory = trace.accesses.some(({ kind }) => kind !== 'branch');
  const needed = new Set([...addressing.inputs].map(({ source }) => source));
  const isGiven = (source: InputSource): boolean =>
    !isRandom ||
    needed.has(source) ||
    (usesMemory && (source.taint === Taint.predicate || source.width <= 64) && isOperand(source.register!));
  const used = [...read, ...trace.written];
  const named = read.includes(NZCV) && !usesMemory ? namedRegisters(encoding, opcode, used) : [];
  const accesses = trace.accesses.flatMap(({ kind, address, size, loaded }): Recipe['accesses'] => {
    if (kind !== 'load' && kind !== 'store') return [];
    const at = hex(values.valueOf(address));
    return [loaded && loaded.locked !== 0n ? [at, size, hex(loaded.value)] : [at, size]];
  });
  return {
    opcode,
    vl: draft.vl,
    svcr: draft.svcr,
    isStretchable: !trace.usesVectorLength || (isRandom && !usesMemory),
    isRandom,
    given: sources
      .filter(
        (source) => isGiven(source) && (source.value !== source.register!.initial || source.taint !== Taint.control),
      )
      .map(({ name, value }) => [name, hex(value)]),
    drawn: sources
      .filter((source) => !isGiven(source) && isOperand(source.register!) && source.register!.size !== 'row')
      .map((source) => [source.name, laneWidthOf(source)]),
    others: [...new Set([...trace.written, ...named])]
      .filter((each) => isOperand(each) && each.size !== 'row' && !read.includes(each))
      .map(({ name }) => name),
    controls: isRandom
      ? sources.flatMap(({ name, taint, width, fixed }) =>
          taint === Taint.control ? [[name, hex(ones(width) ^ fixed)] as const] : [],
        )
      : [],
    usesFloatingPoint: read.includes(FPCR),
    usesPc: trace.usesPc || run.mayBranch,
    accesses: joined(accesses),
    tags: trace.accesses.flatMap(({ kind, address }) => (kind === 'tag' ? hex(values.valueOf(address)) : [])),
  };
}

/** Makes one of each run of accesses that follow one another and need no values. */
function joined(accesses: Recipe['accesses']): Recipe['accesses'] {
  const runs: [string, number, string?][] = [];
  for (const access of accesses) {
    const last = runs.at(-1);
    const follows =
      last?.length === 2 &&
      access.length === 2 &&
      Number.parseInt(last[0], 16) + last[1] === Number.parseInt(access[0], 16);
    if (follows) last[1] += access[1];
    else runs.push([...access]);
  }
  return runs;
}
