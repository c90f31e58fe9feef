// One instruction of a sequence: which registers it uses, and how to make it use others.

import { randomOpcode } from '../../goals/index.js';
import type { Observer } from '../../interp/index.js';
import { freeFields } from '../../machine/index.js';
import { registerIn } from '../../provenance/index.js';
import { BANKS, type Random, type Register, SVCR } from '../../runtime/index.js';
import { type Encoding, type Field, fieldValue, withField } from '../../spec/index.js';
import { type CaseSlot, LANE_SIZES, makePlan, type Plan, type Trial, tryOpcode } from '../generate/index.js';

export interface Use {
  readonly register: Register;
  readonly isRead: boolean;
  readonly isWritten: boolean;
  /** Whether memory addresses move with it. */
  readonly isBase: boolean;
  readonly laneWidths: readonly number[];
  /** The fields that hold its number; none if it is implied, or if they cannot be told from another register's. */
  readonly fields: readonly Field[];
}

export interface Step extends Pick<Plan, 'opcode' | 'needsStreaming' | 'usesFloatingPoint' | 'usesMemory' | 'usesPc'> {
  readonly uses: readonly Use[];
}

const OPCODE_ATTEMPTS = 8;
const [NARROWEST_NUMBER, WIDEST_NUMBER] = [3, 5];

/** A random opcode of the encoding that runs, from a state of zeros, in some mode. */
export function runnableOpcode(slot: CaseSlot, encoding: Encoding, random: Random): number | undefined {
  for (let attempt = 0; attempt < OPCODE_ATTEMPTS; attempt++) {
    const opcode = randomOpcode(encoding, random);
    const trial = opcode === undefined ? undefined : tryOpcode(slot, opcode);
    if (trial?.status === 'ok' && trial.encoding === encoding) return opcode;
  }
  return undefined;
}

function isNumbered({ bank, size }: Register): boolean {
  return size !== 'row' && BANKS.get(bank)!.length > 1;
}

/** Runs the opcode from zeros, and leaves what it wrote in the slot's machine. */
function registersRead(slot: CaseSlot, { opcode, vl, mode }: Trial): Set<Register> {
  const read = new Set<Register>();
  const observer: Observer = {
    entered({ routine }, frame) {
      const register = routine.primitive && routine.name === '_ReadRegister' ? registerIn(frame) : undefined;
      if (register) read.add(register);
    },
  };
  slot.clear(opcode, vl);
  slot.input.write(SVCR, BigInt(mode));
  slot.run({ observer });
  return read;
}

/** Learns what a runnable opcode uses by watching it. Undefined if it changes state that no case can show. */
export function learnStep(slot: CaseSlot, opcode: number): Step | undefined {
  const trial = tryOpcode(slot, opcode);
  const { operands, others, needsStreaming, usesFloatingPoint, usesMemory, usesPc } = makePlan(slot, trial);
  const read = registersRead(slot, trial);
  const { written } = slot.machine.state;
  // Such as the exclusive monitor, which a processor may clear between any two instructions.
  if (written.some(({ role }) => role === 'internal')) return undefined;

  const flags = [...read, ...written].filter(({ role }) => role === 'flags');
  const registers = [...new Set([...operands.map(({ register }) => register), ...others, ...flags])];
  const numberFields = freeFields(trial.encoding!).filter(
    ({ width }) => width >= NARROWEST_NUMBER && width <= WIDEST_NUMBER,
  );
  const uses = registers.map((register): Use => {
    const operand = operands.find((each) => each.register === register);
    const namesakes = registers.filter((each) => isNumbered(each) && each.number === register.number);
    const isAlone = namesakes.length === 1 && namesakes[0] === register;
    const isWritten = written.includes(register);
    return {
      register,
      isRead: operand !== undefined || read.has(register) || !isWritten,
      isWritten,
      isBase: operand?.isBase ?? false,
      laneWidths: operand?.laneWidths ?? LANE_SIZES,
      fields: isAlone ? numberFields.filter((field) => fieldValue(opcode, field) === register.number) : [],
    };
  });
  return { opcode, uses, needsStreaming, usesFloatingPoint, usesMemory, usesPc };
}

/** Whether the use can be made a use of `register`. Instructions work on many rows of ZA, so any two count as one. */
export function canBecome({ register: own, fields }: Use, register: Register): boolean {
  if (own.bank !== register.bank) return false;
  if (own === register || own.size === 'row') return true;
  return fields.length > 0 && fields.every(({ width }) => register.number < 2 ** width);
}

/** The step with each use moved to the register that `choose` gives, which it `canBecome`. */
export function renamed(step: Step, choose: (use: Use) => Register): Step {
  let { opcode } = step;
  const uses = step.uses.map((use) => {
    if (use.fields.length === 0) return use;
    const register = choose(use);
    for (const field of use.fields) opcode = withField(opcode, field, register.number);
    return { ...use, register };
  });
  return { ...step, opcode: opcode >>> 0, uses };
}
