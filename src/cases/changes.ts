import { bytesToHex } from '../runtime/memory.js';
import { MONITOR, PC, type Register } from '../runtime/registers.js';
import type { State } from '../runtime/state.js';
import type { CaseState } from './format.js';

export function formatHex(value: bigint, width: number): string {
  return `0x${value.toString(16).padStart(Math.ceil(width / 4), '0')}`;
}

export function formatRegister(state: State, register: Register): string {
  return formatHex(state.read(register, state.capacityOf(register)), state.widthOf(register));
}

/** What the last instruction changed, in the case format. `oldPc` is where it started. */
export function changesOf(state: State, oldPc: bigint): CaseState {
  const changed: CaseState = {};
  for (const register of state.changedRegisters()) {
    if (register !== PC && register !== MONITOR) changed[register.name] = formatRegister(state, register);
  }
  if (state.read(PC) !== BigInt.asUintN(64, oldPc + 4n)) changed.pc = formatRegister(state, PC);
  const memory = state.writtenMemory();
  if (memory.length > 0) {
    changed.mem = Object.fromEntries(memory.map(({ address, bytes }) => [`0x${address.toString(16)}`, bytesToHex(bytes)]));
  }
  return changed;
}
