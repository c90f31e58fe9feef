// Makes a state from which the steps of a sequence all run, and reach the same few bytes of memory.

import type { CaseRequest } from '../../cases/index.js';
import { CODE_ADDRESS, DATA_ADDRESS } from '../../goals/index.js';
import type { Observer } from '../../interp/index.js';
import {
  BANKS,
  type Bits,
  Fault,
  NZCV,
  PC,
  type Random,
  type Register,
  STREAMING_WITH_ZA,
  SVCR,
} from '../../runtime/index.js';
import { formatOpcode } from '../../spec/index.js';
import { type CaseSlot, LaneMaker, liveWordCount, MAX_ACCESSES, type Style } from '../generate/index.js';
import type { Step, Use } from './step.js';

interface MemoryAccess {
  readonly address: bigint;
  readonly size: number;
}

const DATA_BYTES = 4096;
const DATA_CENTRE = BigInt(DATA_ADDRESS);
const DATA_START = DATA_CENTRE - BigInt(DATA_BYTES / 2);
/** QEMU ends a block at a page's end, which is where single cases lie. */
const SEQUENCE_ADDRESS = BigInt(CODE_ADDRESS - 252);
const MEMORY_MARGIN = 16;
/** Accesses start this far from the centre, so that they coincide or partly overlap. */
const NUDGES = [0n, 0n, 0n, 0n, 4n, 8n, 16n];
const STYLES: readonly Style[] = ['random', 'random', 'mixed', 'edges', 'small'];

/** A request for opcodes at consecutive addresses. */
export function withOpcodes(request: Omit<CaseRequest, 'opcode'>, [opcode, ...then]: readonly string[]): CaseRequest {
  const { vl, svl, state } = request;
  return { opcode: opcode!, ...(then.length > 0 && { then }), vl, ...(svl !== undefined && { svl }), state };
}

export class InputMaker {
  private readonly lanes: LaneMaker;

  constructor(
    private readonly slot: CaseSlot,
    private readonly random: Random,
  ) {
    this.lanes = new LaneMaker(random);
  }

  /** Undefined if the values that it tried do not let every step run. */
  requestFor(steps: readonly Step[], vl: number): CaseRequest | undefined {
    const { slot } = this;
    slot.clear(steps[0]!.opcode, vl);
    this.fillRegisters(steps);
    const usesMemory = steps.some((step) => step.usesMemory);
    if (usesMemory) this.fillMemory(steps);
    const accesses = this.run(steps)?.flat();
    if (!accesses || (usesMemory && !this.trimMemory(accesses))) return undefined;
    return withOpcodes(
      slot.request(),
      steps.map(({ opcode }) => formatOpcode(opcode)),
    );
  }

  /** Each register gets values that suit the first step to use it. */
  private fillRegisters(steps: readonly Step[]): void {
    const { random, slot } = this;
    const { input } = slot;
    if (steps.some(({ needsStreaming }) => needsStreaming)) {
      input.write(SVCR, BigInt(STREAMING_WITH_ZA));
      for (const row of BANKS.get('_ZA')!.slice(0, input.configuration.svl / 8)) this.fill(row, 'random', 32);
    }
    if (steps.some(({ usesPc }) => usesPc)) input.write(PC, SEQUENCE_ADDRESS);
    input.write(NZCV, BigInt(random.below(16)) << 28n);
    for (const use of steps.flatMap(({ uses }) => uses)) if (use.isBase) this.fillNear(use, DATA_CENTRE, 16n);
    for (const { uses, usesFloatingPoint, usesMemory } of steps) {
      for (const use of uses) {
        const { register, isRead, laneWidths } = use;
        if (input.isWritten(register) || register.role === 'flags' || register.size === 'row') continue;
        if (register.size === 'predicate') this.fillPredicate(register);
        // It may be a vector of offsets.
        else if (usesMemory && isRead && register.size === 'vector' && random.oneIn(2)) this.fillNear(use, 0n, 1n);
        else {
          const style = !isRead ? 'random' : usesFloatingPoint && !random.oneIn(4) ? 'float' : random.pick(STYLES);
          this.fill(register, style, random.pick(laneWidths));
        }
      }
    }
  }

  private fill(register: Register, style: Style, laneWidth: number): void {
    const { input } = this.slot;
    input.willWrite(register);
    this.lanes.fill(input.words, register.byteOffset >> 2, liveWordCount(input, register), style, laneWidth);
  }

  private fillPredicate(register: Register): void {
    const { input } = this.slot;
    this.fill(register, 'random', 32);
    input.write(register, BigInt.asUintN(input.widthOf(register), this.random.oneIn(3) ? -1n : input.read(register)));
  }

  /** Every lane gets `origin` plus a few strides. */
  private fillNear({ register, laneWidths }: Use, origin: bigint, stride: bigint): void {
    const { input } = this.slot;
    let value = 0n;
    for (let low = 0; low < input.widthOf(register); low += register.size === 64 ? 64 : laneWidths[0]!)
      value |= (origin + stride * BigInt(this.random.below(8))) << BigInt(low);
    input.write(register, value);
  }

  /** Moves each step's scalar base by as much as its first access is off centre, whatever its offset has become. */
  private fillMemory(steps: readonly Step[]): void {
    const { random, slot } = this;
    const words = Uint32Array.from({ length: DATA_BYTES / 4 }, () => random.word());
    slot.memory = [{ address: DATA_START, bytes: new Uint8Array(words.buffer) }];
    const moved = new Set<Register>();
    for (const [position, { uses }] of steps.entries()) {
      const base = uses.find(({ isBase, register }) => isBase && register.size === 64)?.register;
      const first = base && !moved.has(base) && this.run(steps.slice(0, position + 1))?.[position]?.[0];
      if (!first) continue;
      slot.input.write(
        base,
        BigInt.asUintN(64, slot.input.read(base) + DATA_CENTRE + random.pick(NUDGES) - first.address),
      );
      moved.add(base);
    }
  }

  /** Keeps only the memory around the accesses. False if any lies outside what was filled. */
  private trimMemory(accesses: readonly MemoryAccess[]): boolean {
    const { slot } = this;
    let [start, end] = [DATA_BYTES / 2, DATA_BYTES / 2];
    for (const { address, size } of accesses) {
      start = Math.min(start, Number(address - DATA_START) - MEMORY_MARGIN);
      end = Math.max(end, Number(address - DATA_START) + size + MEMORY_MARGIN);
    }
    if (start < 0 || end > DATA_BYTES) return false;
    slot.memory = [{ address: DATA_START + BigInt(start), bytes: slot.memory[0]!.bytes.subarray(start, end) }];
    return true;
  }

  /** The accesses of each step. Undefined unless all run, and the architecture fixes all that they do. */
  private run(steps: readonly Step[]): MemoryAccess[][] | undefined {
    const { machine } = this.slot;
    this.slot.copyTo(machine.state);
    const accesses: MemoryAccess[][] = [];
    const observer: Observer = {
      entered({ routine }, [address, size]) {
        if (!routine.primitive || !routine.name.endsWith('Memory')) return;
        if (accesses.at(-1)!.push({ address: (address as Bits).value, size: Number(size) }) > MAX_ACCESSES)
          throw new Fault('too many accesses for a test case', 'limit');
      },
    };
    for (const { opcode, usesMemory } of steps) {
      accesses.push([]);
      const { status, usedUnknown, unpredictable } = machine.execute(opcode, usesMemory ? { observer } : undefined);
      if (status !== 'ok' || usedUnknown || unpredictable.length > 0) return undefined;
    }
    return accesses;
  }
}
