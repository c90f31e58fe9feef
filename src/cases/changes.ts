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

/** What has just run changed, in the case format. The pc is left out if it is `expectedPc`. */
export function changesOf(state: State, expectedPc: bigint): CaseState {
  const changed: CaseState = {};
  for (const register of state.changedRegisters()) {
    if (register !== PC && register !== MONITOR) changed[register.name] = formatRegister(state, register);
  }
  if (state.read(PC) !== BigInt.asUintN(64, expectedPc)) changed.pc = formatRegister(state, PC);
  const memory = state.writtenMemory();
  if (memory.length > 0) {
    changed.mem = Object.fromEntries(
      memory.map(({ address, bytes }) => [`0x${address.toString(16)}`, bytesToHex(bytes)]),
    );
  }
  return changed;
}
