import { randomOpcode } from '../../goals/index.js';
import type { SourceLane } from '../../provenance/index.js';
import { Random } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import type { Comparison } from '../compare/index.js';
import { type CaseSlot, mapLanes } from '../generate/index.js';

/** Every pair of lane values for one opcode. Plain data, so that a job can be sent a part of it. */
export interface Sweep {
  readonly opcode: number;
  readonly vl: number;
  readonly width: number;
  /** Byte offsets into the state of the lanes that run through all values, and of those that hold one at a time. */
  readonly varying: readonly number[];
  readonly held: readonly number[];
  readonly registers: readonly string[];
}

export interface SweepUnit {
  readonly encoding: number;
  readonly sweep: Sweep;
  /** The values of the held input that this unit covers. */
  readonly first: number;
  readonly count: number;
}

const SAMPLED_OPCODES = 64;

const offsetOf = ({ read, low }: SourceLane): number => read.register.byteOffset + low / 8;

/** The opcode's sweep, or else why it has none. Undefined where that says nothing about its encoding. */
function sweepOf(slot: CaseSlot, encoding: Encoding, opcode: number, vl: number): Sweep | string | undefined {
  const map = mapLanes(slot, opcode, vl);
  if (typeof map === 'string') return map.includes('undefined') ? undefined : map;
  if (map.encoding !== encoding) return undefined;
  const { lanes } = map;
  const counts = new Set(lanes.map(({ sources }) => sources.length));
  if (counts.size > 1 || !counts.has(2)) return `a result lane has ${[...counts].join(' or ')} inputs, not two`;
  const [width, another] = new Set(lanes.flatMap(({ sources }) => sources.map(({ width }) => width)));
  if (another || width! > 16) return 'its inputs are not both of 8 or both of 16 bits';
  // An indexed operand serves several lanes, so it is the one to hold still.
  const sides = [0, 1].map((side) => [...new Set(lanes.map(({ sources }) => offsetOf(sources[side]!)))]);
  const [varying, held] = sides.toSorted((a, b) => b.length - a.length) as [number[], number[]];
  if (varying.length !== lanes.length || varying.some((offset) => held.includes(offset))) return undefined;
  const registers = [...new Set(lanes.flatMap(({ sources }) => sources.map(({ read }) => read.register.name)))];
  return { opcode, vl, width: width!, varying, held, registers };
}

/** One sweep for each of 8- and 16-bit lanes that the encoding has, or else why it does not qualify. */
export function planSweeps(slot: CaseSlot, encoding: Encoding, vl: number): Sweep[] | string {
  const random = new Random(1);
  const sweeps = new Map<number, Sweep>();
  let reason = 'no opcode of it runs';
  // Opcodes are chosen on the shortest vectors, where following lanes is quickest.
  for (let sample = 0; sample < SAMPLED_OPCODES; sample++) {
    const opcode = randomOpcode(encoding, random);
    const sweep = opcode === undefined ? 'its layout is unknown' : sweepOf(slot, encoding, opcode, 128);
    if (typeof sweep === 'string') reason = sweep;
    else if (sweep && sweep.varying.length > (sweeps.get(sweep.width)?.varying.length ?? 0))
      sweeps.set(sweep.width, sweep);
  }
  // A V register's lanes are the same at any length, and then the shortest is the quickest to run too.
  const widened = [...sweeps.values()].map((short) => {
    const long = sweepOf(slot, encoding, short.opcode, vl);
    return typeof long === 'object' && long.varying.length > short.varying.length ? long : short;
  });
  return widened.length > 0 ? widened.sort((a, b) => a.width - b.width) : reason;
}

function casesPerHeldValue({ width, varying }: Sweep): number {
  return Math.ceil(2 ** width / varying.length);
}

const CASES_PER_UNIT = 32_768;

export function* sweepUnits(encoding: number, sweep: Sweep): Generator<SweepUnit> {
  const step = Math.max(1, Math.floor(CASES_PER_UNIT / casesPerHeldValue(sweep)));
  for (let first = 0; first < 2 ** sweep.width; first += step)
    yield { encoding, sweep, first, count: Math.min(step, 2 ** sweep.width - first) };
}

export function runSweep(slot: CaseSlot, comparison: Comparison, { sweep, first, count }: SweepUnit): Promise<void> {
  const { opcode, vl, width, varying, held, registers } = sweep;
  slot.clear(opcode, vl);
  for (const name of registers) slot.input.willWrite(slot.machine.view(name).register);
  const lanes = width === 8 ? new Uint8Array(slot.input.buffer) : new Uint16Array(slot.input.buffer);
  const [varyingAt, heldAt] = [varying, held].map((offsets) =>
    Int32Array.from(offsets, (offset) => offset / (width / 8)),
  ) as [Int32Array, Int32Array];
  const perValue = casesPerHeldValue(sweep);
  return comparison.comparePlaced(slot, count * perValue, (index) => {
    const step = index % perValue;
    if (step === 0) for (const at of heldAt) lanes[at] = first + index / perValue;
    for (let lane = 0; lane < varyingAt.length; lane++) lanes[varyingAt[lane]!] = step * varyingAt.length + lane;
    return true;
  });
}
