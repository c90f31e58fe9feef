import { firstRun, laneWidthOf, looseRecipe, Runner } from '../../goals/index.js';
import type { Status } from '../../machine/index.js';
import { Random, REGISTERS_BY_NAME, type Register, STREAMING_WITH_ZA, SVCR } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import type { CaseSlot } from './case-slot.js';

export interface RegisterOperand {
  readonly register: Register;
  /** The sizes of the pieces that the pseudocode takes it in; never empty. */
  readonly laneWidths: readonly number[];
  /** Whether memory addresses move with it. */
  readonly isBase: boolean;
}

/** What an opcode reads and writes, learned by watching it run. */
export interface Plan {
  readonly opcode: number;
  readonly operands: readonly RegisterOperand[];
  /** Registers that it writes or names, and was not seen to read. */
  readonly others: readonly Register[];
  readonly needsStreaming: boolean;
  readonly usesFloatingPoint: boolean;
  readonly usesMemory: boolean;
  readonly usesPc: boolean;
}

/** More than any vector has lanes. A copy with a random length would make endlessly many. */
export const MAX_ACCESSES = 1024;

/** The shortest vector length, and the mode, in which an opcode does more than end early. */
export interface Trial {
  readonly opcode: number;
  readonly vl: number;
  readonly mode: number;
  readonly status: Status;
  readonly encoding: Encoding | undefined;
}

/** Some instructions need two or four 128-bit segments. */
const [SHORT_VL, LONG_VL] = [128, 512];

export function tryOpcode(slot: CaseSlot, opcode: number): Trial {
  const attempt = (vl: number, mode: number): Trial => {
    slot.clear(opcode, vl);
    if (mode !== 0) slot.input.write(SVCR, BigInt(mode));
    return { opcode, vl, mode, status: slot.run().status, encoding: slot.machine.lastEncoding };
  };
  const inBestMode = (vl: number): Trial => {
    const plain = attempt(vl, 0);
    const streaming = plain.status === 'trap' ? attempt(vl, STREAMING_WITH_ZA) : plain;
    return streaming.status === 'trap' ? plain : streaming;
  };
  const first = inBestMode(SHORT_VL);
  return first.status === 'undefined' ? inBestMode(LONG_VL) : first;
}

/** The trial has an encoding. */
export function makePlan(slot: CaseSlot, { opcode, vl, mode, encoding }: Trial): Plan {
  const runner = new Runner(slot.searchContext, { seed: 1, lengths: [vl] }, encoding!, new Random(1));
  const run = firstRun(runner, opcode).withGroups();
  const { others, usesFloatingPoint, usesPc } = looseRecipe(runner, run, [vl]);
  const bases = new Set([...run.addressing.bases].map(({ source }) => source));
  const usesMemory = run.trace.accesses.some(({ kind }) => kind !== 'branch');
  const operands = run.trace.sources.flatMap((source): RegisterOperand[] => {
    const { register } = source;
    if (register?.role !== 'data' && register?.role !== 'predicate') return [];
    return [{ register, laneWidths: [laneWidthOf(source)], isBase: usesMemory && bases.has(source) }];
  });
  const unread = others.map((name) => REGISTERS_BY_NAME.get(name)!);
  return { opcode, operands, others: unread, needsStreaming: mode !== 0, usesFloatingPoint, usesMemory, usesPc };
}
