import { formatHex } from '../../grammar/index.js';
import {
  bytesToHex,
  formatTags,
  type MemoryRange,
  PC,
  type Register,
  type State,
  wordToHex,
} from '../runtime/index.js';
import type { CaseState } from './format.js';

export function formatRegister(state: State, register: Register): string {
  const { words } = state;
  const first = register.byteOffset / 4;
  let digits = '';
  for (let index = first + state.wordCount(register) - 1; index >= first; index--) digits += wordToHex(words[index]!);
  // Bits above the register's present width are shown only if one is set.
  const spare = digits.length - state.widthOf(register) / 4;
  let start = 0;
  while (start < spare && digits[start] === '0') start++;
  return `0x${start > 0 ? digits.slice(start) : digits}`;
}

export function formatMemory(ranges: readonly MemoryRange[]): Record<string, string> {
  return Object.fromEntries(ranges.map(({ address, bytes }) => [formatHex(address), bytesToHex(bytes)]));
}

/** What has just run changed, in the case format. The pc is left out if it is `expectedPc`. */
export function changesOf(state: State, expectedPc: bigint): CaseState {
  const changed: CaseState = {};
  for (const register of state.changedRegisters()) {
    if (register !== PC && register.role !== 'internal') changed[register.name] = formatRegister(state, register);
  }
  if (state.read(PC) !== BigInt.asUintN(64, expectedPc)) changed.pc = formatRegister(state, PC);
  const memory = state.writtenMemory();
  if (memory.length > 0) {
    changed.mem = formatMemory(memory);
  }
  if (state.tags.isWritten) changed.tags = formatTags(state.tags.written());
  return changed;
}
