import { type CaseAnswer, type CaseRequest, changesOf, loadRequest } from '../../cases/index.js';
import type { Spec } from '../../link/index.js';
import { findEncodings, Machine, type MachineOptions, type Status } from '../../machine/index.js';
import { FPSR, PC, QC, type State } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import { CaseSlot, type LaneMap, mapLanes } from '../generate/index.js';
import type { Implementation, Lane, LaneFunction } from './implementation.js';
import { answerGuarded } from './module-target.js';
import type { AnswerOptions, Guard, Target, TargetDescription } from './target.js';

/** A lane as a place in a state's buffer. */
interface LaneSlot {
  readonly offset: number;
  readonly width: number;
}

interface Prepared {
  readonly map: LaneMap;
  readonly lanes: readonly { readonly result: LaneSlot; readonly inputs: readonly LaneSlot[] }[];
  readonly narrow: LaneFunction<number> | undefined;
  readonly wide: LaneFunction<bigint> | undefined;
}

const KEPT_MAPS = 64;
const QC_BYTE = FPSR.byteOffset + 3;
const QC_MASK = QC >> 24;

function readNumber(view: DataView, { offset, width }: LaneSlot): number {
  return width === 8 ? view.getInt8(offset) : width === 16 ? view.getInt16(offset, true) : view.getInt32(offset, true);
}

function readBigInt(view: DataView, place: LaneSlot): bigint {
  return place.width === 64 ? view.getBigInt64(place.offset, true) : BigInt(readNumber(view, place));
}

/** Stores the low bits of `value`, and says whether they were there already. */
function store(view: DataView, place: LaneSlot, value: number | bigint): boolean {
  const { offset, width } = place;
  if (typeof value !== 'bigint' && !Number.isInteger(value))
    throw new TypeError(`a lane function gave ${value}, not an integer`);
  if (width === 64) {
    const old = view.getBigInt64(offset, true);
    view.setBigInt64(offset, BigInt(value), true);
    return old === view.getBigInt64(offset, true);
  }
  const [old, word] = [readNumber(view, place), typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : value];
  if (old === (word << (32 - width)) >> (32 - width)) return true;
  if (width === 8) view.setInt8(offset, word);
  else if (width === 16) view.setInt16(offset, word, true);
  else view.setInt32(offset, word, true);
  return false;
}

/** A module of lane functions. The specification says which lanes to give each, and supplies the rest of the state. */
export class LaneTarget implements Target {
  private readonly machine: Machine;
  private readonly surveySlot: CaseSlot;
  private readonly views = new WeakMap<State, DataView>();
  private readonly wide: Map<Encoding, LaneFunction<bigint>>;
  private readonly narrow: Map<Encoding, LaneFunction<number>>;
  private readonly prepared = new Map<number, Prepared | undefined>();

  constructor(
    spec: Spec,
    options: MachineOptions,
    { lanes = {}, narrowLanes = {} }: Implementation,
    readonly guard: Guard,
    private readonly description: TargetDescription,
  ) {
    this.machine = new Machine(spec, options);
    this.surveySlot = new CaseSlot(spec, options);
    // Where patterns overlap, the first wins.
    const byEncoding = <Int>(table: Readonly<Record<string, LaneFunction<Int>>>): Map<Encoding, LaneFunction<Int>> =>
      new Map(
        Object.entries(table)
          .flatMap(([pattern, lane]) => findEncodings(spec.catalog, pattern).map((each) => [each, lane] as const))
          .reverse(),
      );
    this.wide = byEncoding(lanes);
    this.narrow = byEncoding(narrowLanes);
  }

  async describe(): Promise<TargetDescription> {
    return this.description;
  }

  private viewOf(state: State): DataView {
    if (!this.views.has(state)) this.views.set(state, new DataView(state.buffer));
    return this.views.get(state)!;
  }

  private prepare(encoding: Encoding | undefined, opcode: number, vl: number): Prepared | undefined {
    const key = opcode * 32 + vl / 128;
    const known = this.prepared.get(key);
    if (known || this.prepared.has(key) || !encoding || !(this.wide.has(encoding) || this.narrow.has(encoding)))
      return known;
    if (this.prepared.size >= KEPT_MAPS) this.prepared.clear();
    const map = mapLanes(this.surveySlot, opcode, vl);
    let prepared: Prepared | undefined;
    if (typeof map !== 'string') {
      const lanes = map.lanes.map(({ register, low, width, sources }) => ({
        result: { offset: register.byteOffset + low / 8, width },
        inputs: sources.map((source) => ({
          offset: source.read.register.byteOffset + source.low / 8,
          width: source.width,
        })),
      }));
      const isNarrow = lanes.every(({ inputs }) => inputs.every(({ width }) => width <= 16));
      const [narrow, wide] = [isNarrow ? this.narrow.get(encoding) : undefined, this.wide.get(encoding)];
      if (narrow || wide) prepared = { map, lanes, narrow, wide };
    }
    this.prepared.set(key, prepared);
    return prepared;
  }

  /** Overwrites the specification's result in `output` with the functions'. True if that changed nothing. */
  private apply({ map, lanes, narrow, wide }: Prepared, opcode: number, input: DataView, output: State): boolean {
    const view = this.viewOf(output);
    const lane: Lane & { width: number } = { opcode, width: 0, saturated: false };
    let [isSame, saturated] = [true, (input.getUint8(QC_BYTE) & QC_MASK) !== 0];
    for (const { result, inputs } of lanes) {
      lane.width = result.width;
      lane.saturated = false;
      let value: number | bigint;
      // Two inputs is the case that an exhaustive run repeats billions of times.
      if (narrow && inputs.length === 2)
        value = narrow(lane, readNumber(input, inputs[0]!), readNumber(input, inputs[1]!));
      else if (narrow) value = narrow(lane, ...inputs.map((place) => readNumber(input, place)));
      else if (inputs.length === 2) value = wide!(lane, readBigInt(input, inputs[0]!), readBigInt(input, inputs[1]!));
      else value = wide!(lane, ...inputs.map((place) => readBigInt(input, place)));
      isSame = store(view, result, value) && isSame;
      saturated ||= lane.saturated;
    }
    if (!map.setsQc || saturated === ((view.getUint8(QC_BYTE) & QC_MASK) !== 0)) return isSame;
    output.willWrite(FPSR);
    view.setUint8(QC_BYTE, view.getUint8(QC_BYTE) ^ QC_MASK);
    return false;
  }

  tryCase({ machine, input, opcode }: CaseSlot, status: Status): 'same' | 'unsupported' | 'unclear' {
    const prepared = status === 'ok' && this.prepare(machine.lastEncoding, opcode, machine.vl);
    if (!prepared) return 'unsupported';
    try {
      return this.apply(prepared, opcode, this.viewOf(input), machine.state) ? 'same' : 'unclear';
    } catch {
      return 'unclear';
    }
  }

  async answer(requests: readonly CaseRequest[], options?: AnswerOptions): Promise<CaseAnswer[]> {
    const { machine } = this;
    const { state } = machine;
    return answerGuarded(requests, this.guard, options, (request) => {
      const opcode = Number(request.opcode);
      loadRequest(machine, { ...request });
      const [input, nextPc] = [new DataView(state.buffer.slice(0, FPSR.byteOffset + 4)), state.read(PC) + 4n];
      const prepared =
        machine.execute(opcode).status === 'ok' && this.prepare(machine.lastEncoding, opcode, machine.vl);
      if (!prepared) return { status: 'unsupported' };
      this.apply(prepared, opcode, input, state);
      return { status: 'ok', changed: changesOf(state, nextPc) };
    });
  }
}
