import { formatHex } from '../../grammar/index.js';
import type { MemoryRange, Register, State } from '../runtime/index.js';
import { formatMemory } from './changes.js';
import type { CaseState } from './format.js';

/** The last is the model's own choice, which leaves the state as it was found. */
const FILLS = [0xff, 0x55, 0xaa, 0];

/** What a run wrote. The memory holds the bytes as they are now. */
export interface Writes {
  readonly registers: readonly Register[];
  readonly memory: readonly MemoryRange[];
}

/**
 * Which of the written bits came from UNKNOWN values: those that change when the run is repeated with other
 * choices. Call it straight after the run; `rerun` repeats it from its first state.
 */
export function findUnknownBits(state: State, writes: Writes, rerun: () => void): CaseState | undefined {
  const registers = writes.registers.map((register) => ({ register, value: state.read(register), mask: 0n }));
  const memory = writes.memory.map((range) => ({ ...range, mask: new Uint8Array(range.bytes.length) }));
  for (const fill of FILLS) {
    state.unknownFill = fill;
    rerun();
    for (const each of registers) each.mask |= state.read(each.register) ^ each.value;
    for (const { address, bytes, mask } of memory) {
      for (const [index, byte] of state.memory.read(address, bytes.length).entries())
        mask[index]! |= byte ^ bytes[index]!;
    }
  }

  const unknown: CaseState = {};
  for (const { register, mask } of registers) {
    if (mask !== 0n && register.role !== 'internal') unknown[register.name] = formatHex(mask, state.widthOf(register));
  }
  const ranges = memory.filter(({ mask }) => mask.some((byte) => byte !== 0));
  if (ranges.length > 0) {
    unknown.mem = formatMemory(ranges.map(({ address, mask }) => ({ address, bytes: mask })));
  }
  return Object.keys(unknown).length > 0 ? unknown : undefined;
}
