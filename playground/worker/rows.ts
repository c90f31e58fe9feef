import { formatHex } from '../../grammar/index.js';
import { LANE_WIDTHS, lanesOf, type Machine, namedFields, type View } from '../../src/machine/index.js';
import type { Origin, ProvenanceTracer } from '../../src/provenance/index.js';
import { FPCR, PC, type Register, TAG_GRANULE, type TagRange } from '../../src/runtime/index.js';
import { type Row, TAG_BITS } from '../protocol.js';
import type { Given } from './inputs.js';

const MAX_MEMORY_BYTES = 4096;
const USUAL_LANE_WIDTH = 32;

function letterOf(width: number | undefined): string | undefined {
  return Object.keys(LANE_WIDTHS).find((letter) => LANE_WIDTHS[letter] === width);
}

/** The whole register, in lanes of the first of `widths` that is a lane width. */
export function viewOf(machine: Machine, register: Register, widths: readonly (number | undefined)[]): View {
  if (typeof register.size === 'number' && register.size <= 64) return machine.view(register.name);
  return machine.view(`${register.name}.${[...widths, USUAL_LANE_WIDTH].map(letterOf).find(Boolean)}`);
}

export function readsFloatControls({ shadowState }: ProvenanceTracer): boolean {
  return shadowState.registersRead.has(FPCR);
}

/** Ascending runs of adjacent addresses. */
export function runsOf(addresses: Iterable<bigint>): { address: bigint; length: number }[] {
  const runs: { address: bigint; length: number }[] = [];
  for (const address of [...new Set(addresses)].sort((a, b) => Number(a - b)).slice(0, MAX_MEMORY_BYTES)) {
    const last = runs.at(-1);
    if (last && last.address + BigInt(last.length) === address) last.length++;
    else runs.push({ address, length: 1 });
  }
  return runs;
}

/** A predicate's lanes are as wide as the data's. */
export function dataLaneWidth({ laneWidths: { read, written } }: ProvenanceTracer): number | undefined {
  return [...written, ...read].find(([{ size }]) => size === 'vector')?.[1];
}

/** Draws up what a run read and wrote. `before` holds the state that it started from. */
export class RowMaker {
  constructor(
    private readonly before: Machine,
    private readonly after: Machine,
    private readonly tracer: ProvenanceTracer,
    private readonly chosenWidths: Readonly<Record<string, number>>,
  ) {}

  private registerRow(side: 'input' | 'result', register: Register, given: readonly Given[]): Row {
    const { tracer, before } = this;
    const key = `${side} ${register.name}`;
    const machine = side === 'input' ? before : this.after;
    const [value, old] = [machine.state.read(register), before.state.read(register)];
    const own = side === 'input' ? given.filter(({ view }) => view?.register === register) : [];
    const seen = side === 'input' ? tracer.laneWidths.read : tracer.laneWidths.written;
    const typed = own.at(-1)?.view?.laneWidth;
    const likely =
      register.size === 'predicate'
        ? [dataLaneWidth(tracer), 8]
        : [
            seen.get(register),
            typed,
            dataLaneWidth(tracer),
            given.findLast(({ view }) => view?.register.size === 'vector')?.view?.laneWidth,
          ];
    let view = viewOf(machine, register, [this.chosenWidths[key], ...likely]);
    const hidesBits = lanesOf(view, value).reduce(
      (rest, lane, index) => rest - (lane << BigInt(index * view.stride)),
      value,
    );
    if (hidesBits) view = viewOf(machine, register, [8]);

    const { laneWidth, stride } = view;
    const earlier = lanesOf(view, old);
    const lanes = lanesOf(view, value).map((lane, index) => ({
      value: lane,
      changed: lane !== earlier[index],
      saturated: side === 'result' && tracer.isSaturated(register, index * stride, laneWidth),
    }));
    const fields = namedFields(machine.spec.library, register).flatMap(({ name, low, width }) => {
      const field = BigInt.asUintN(width, value >> BigInt(low));
      return field === 0n ? [] : `${name}=${field}`;
    });
    return {
      key,
      name: view.name,
      view,
      laneWidth,
      typedFormat: typed === laneWidth ? own.at(-1)?.view?.format : undefined,
      lanes,
      fields: fields.join(' '),
      assignments: own.map(({ text }) => text),
    };
  }

  private memoryRows(side: 'input' | 'result', addresses: Iterable<bigint>, given: readonly Given[]): Row[] {
    return runsOf(addresses).map(({ address, length }) => {
      const name = `mem[${formatHex(address)}]`;
      const earlier = this.before.readMemory(address, length);
      const lanes = [...(side === 'input' ? earlier : this.after.readMemory(address, length))].map((byte, index) => ({
        value: BigInt(byte),
        changed: byte !== earlier[index],
        saturated: side === 'result' && this.tracer.isSaturated(address, 8 * index, 8),
      }));
      const isInside = (each: bigint): boolean => each >= address && each < address + BigInt(length);
      const own = given.filter(({ addresses }) => addresses.length > 0 && addresses.every(isInside));
      return {
        key: `${side} ${name}`,
        name,
        address,
        laneWidth: 8,
        lanes,
        fields: '',
        assignments: own.map(({ text }) => text),
      };
    });
  }

  private tagRow(side: 'input' | 'result', { address, tags }: TagRange, assignments: readonly string[]): Row {
    const name = `tags[${formatHex(address)}]`;
    const lanes = tags.slice(0, MAX_MEMORY_BYTES).map((tag, index) => ({
      value: BigInt(tag),
      changed: side === 'result' && tag !== this.before.state.tags.read(address + BigInt(index * TAG_GRANULE)),
    }));
    return { key: `${side} ${name}`, name, laneWidth: TAG_BITS, lanes, fields: '', assignments };
  }

  inputs(given: readonly Given[]): Row[] {
    const { registersRead, bytesRead } = this.tracer.shadowState;
    const registers = new Set([...registersRead, ...given.flatMap(({ view }) => view?.register ?? [])]);
    return [
      ...inOrder(registers).map((register) => this.registerRow('input', register, given)),
      ...this.memoryRows('input', [...bytesRead, ...given.flatMap(({ addresses }) => addresses)], given),
      ...given.flatMap(({ tags, text }) => (tags ? this.tagRow('input', tags, [text]) : [])),
    ];
  }

  results(given: readonly Given[]): Row[] {
    const { state } = this.after;
    const branched = this.tracer.shadowState.registers.has(PC);
    const registers = state.written.filter((register) => register !== PC || branched);
    const addresses = state
      .writtenMemory()
      .flatMap(({ address, bytes }) =>
        Array.from(bytes.subarray(0, MAX_MEMORY_BYTES), (_, at) => address + BigInt(at)),
      );
    return [
      ...inOrder(registers).map((register) => this.registerRow('result', register, given)),
      ...this.memoryRows('result', addresses, []),
      ...state.tags.written().map((range) => this.tagRow('result', range, [])),
    ];
  }
}

function inOrder(registers: Iterable<Register>): Register[] {
  return [...registers].filter((register) => register.role !== 'internal').sort((a, b) => a.id - b.id);
}

/** The numbers of the row's lanes that hold any of the origin's bits. */
export function lanesAmong({ view, address = 0n, lanes, laneWidth }: Row, { sources }: Origin): number[] {
  if (laneWidth === TAG_BITS) return [];
  const own = sources.filter(({ place }) =>
    view ? place !== 'memory' && place === view.register : place === 'memory',
  );
  return [...lanes.keys()].filter((index) => {
    const first = 8n * address + BigInt(index * (view?.stride ?? laneWidth));
    return own.some(({ low, width }) => low < first + BigInt(laneWidth) && first < low + BigInt(width));
  });
}
