import { survey } from '../../check/index.js';
import type { Status } from '../../machine/index.js';
import { ProvenanceTracer, type ResultLane, resultLanesOf } from '../../provenance/index.js';
import { FPSR, Random, type Register } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import { type CaseSlot, liveWordCount } from './case-slot.js';
import { LANE_SIZES, LaneMaker } from './lane-values.js';

/** Which source lanes each result lane of an opcode comes from, where that is the same whatever the data. */
export interface LaneMap {
  readonly encoding: Encoding;
  readonly destination: Register;
  readonly lanes: readonly ResultLane[];
  readonly setsQc: boolean;
}

const MAX_INPUTS = 8;

/** Gives the registers values under which every lane is active and every address is aligned and near. */
function fillForSurvey(slot: CaseSlot, registers: Iterable<Register>, random: Random): void {
  const { input } = slot;
  const maker = new LaneMaker(random);
  for (const register of registers) {
    const [first, count] = [register.byteOffset >> 2, liveWordCount(input, register)];
    if (register.size === 'predicate') input.write(register, (1n << BigInt(input.widthOf(register))) - 1n);
    else if (typeof register.size === 'number') input.write(register, BigInt(64 * (1 + random.below(3))));
    else {
      input.willWrite(register);
      maker.fill(input.words, first, count, 'random', 32);
    }
  }
}

/** Runs the opcode until it reads no register that has not been given a value, as one read can lead to another. */
function watch(slot: CaseSlot, opcode: number, vl: number, seed: number): { seen: ProvenanceTracer; status: Status } {
  const registers = new Set<Register>();
  for (let round = 0; ; round++) {
    slot.clear(opcode, vl);
    fillForSurvey(slot, registers, new Random(seed));
    const seen = new ProvenanceTracer(() => false, { grain: 'lanes' });
    const { status } = slot.run({ observer: seen });
    const known = registers.size;
    for (const register of seen.shadowState.registersRead)
      if (register.role === 'data' || register.role === 'predicate') registers.add(register);
    // Only a predicate or a scalar decides what else is read.
    const mayReadMore = [...registers].slice(known).some(({ size }) => size !== 'vector' && size !== 'row');
    if (!mayReadMore || round === 3) return { seen, status };
  }
}

function shapeOf(lanes: readonly ResultLane[]): string {
  return lanes
    .map(({ low, width, sources }) => [
      low,
      width,
      ...sources.map((source) => [source.read.order, source.low, source.width]),
    ])
    .join(';');
}

/** The map, or else why the opcode is not lane-wise. It leaves the slot holding another case. */
export function mapLanes(slot: CaseSlot, opcode: number, vl: number): LaneMap | string {
  const [first, second] = [1, 2].map((seed) => {
    const { seen, status } = watch(slot, opcode, vl, seed);
    const destinations = [...seen.shadowState.registers.keys()].filter((register) => register !== FPSR);
    // Bits that are merely kept or zeroed are no lanes of the operation.
    const lanes = destinations
      .flatMap((register) => resultLanesOf(seen, register))
      .filter(({ sources, width }) => sources.length > 0 && width <= 64);
    return { seen, status, destinations, lanes };
  });
  const { seen, status, destinations, lanes } = first!;
  const [destination, another] = destinations;
  if (status !== 'ok') return `it gives '${status}'`;
  const { bytes, bytesRead, registersRead } = seen.shadowState;
  if (bytes.size + bytesRead.size > 0) return 'it uses memory';
  if (destination?.size !== 'vector' || another) return 'it does not write just one vector register';
  if ([...registersRead].some(({ role }) => role === 'predicate')) return 'it is predicated';
  const isPlain = ({ low, width }: { low: number; width: number }): boolean =>
    LANE_SIZES.includes(width) && low % width === 0;
  const isLane = (lane: ResultLane): boolean =>
    isPlain(lane) && lane.sources.length <= MAX_INPUTS && lane.sources.every(isPlain);
  if (lanes.length === 0 || !lanes.every(isLane)) return 'its result is not made lane by lane from whole lanes';
  if (shapeOf(lanes) !== shapeOf(second!.lanes)) return 'which lanes it reads depends on the data';
  const { lastEncoding, spec } = slot.machine;
  const { routines } = survey(spec.program(lastEncoding!).procedure, () => false);
  const setsQc = [...routines].some(({ name, form }) => name === 'FPSR' && form === 'setter');
  return { encoding: lastEncoding!, destination, lanes, setsQc };
}
