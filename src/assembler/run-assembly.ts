import { formatCount } from '../../grammar/index.js';
import type { Machine, Outcome } from '../machine/index.js';
import { PC, REGISTERS } from '../runtime/index.js';
import type { Assembly } from './assembler.js';

export interface AssemblyRun {
  /** That of the last instruction, or an error at the limit. */
  readonly outcome: Outcome;
  readonly instructions: number;
}

export const DEFAULT_ASSEMBLY_INSTRUCTIONS = 10_000_000;

export function loadAssembly(machine: Machine, { start, bytes, entry }: Assembly): void {
  machine.writeMemory(start, bytes);
  machine.set('pc', entry);
}

const failure = (kind: 'limit' | 'runtime', message: string): Outcome => ({
  status: 'error',
  message,
  diagnostic: { kind, message },
});

/**
 * Runs loaded code until it runs off its end or returns to where x30 points at first. Afterwards the state's journal
 * describes the whole run, as if it had been one instruction.
 */
export function runAssembly(
  machine: Machine,
  { start, bytes, ...assembly }: Assembly,
  maxInstructions: number,
  execute: (opcode: number) => Outcome,
): AssemblyRun {
  const { state } = machine;
  const registers = REGISTERS.map((register) => state.read(register, state.capacityOf(register)));
  const exits = new Set([...assembly.exits.map(BigInt), machine.get('x30')]);
  const pools = new Set(assembly.pools.map(BigInt));
  const stored = new Map<bigint, number>();
  const word = new DataView(new ArrayBuffer(4));
  const wordBytes = new Uint8Array(word.buffer);
  let outcome: Outcome = { status: 'ok' };
  let instructions = 0;
  for (let pc = state.read(PC); outcome.status === 'ok' && !exits.has(pc); pc = state.read(PC)) {
    if (instructions === maxInstructions) {
      outcome = failure(
        'limit',
        `stopped at the limit of ${formatCount(maxInstructions)} instructions; is there an endless loop?`,
      );
    } else if (pc < start || pc >= start + bytes.length || pc % 4n !== 0n) {
      outcome = failure('runtime', `a branch went to 0x${pc.toString(16)}, where the file has no instruction`);
    } else if (pools.has(pc)) {
      outcome = failure(
        'runtime',
        `the code ran into the literal pool at 0x${pc.toString(16)}; put .ltorg after a branch`,
      );
    } else {
      state.memory.copy('read', wordBytes, 4, Number(pc), 0);
      outcome = execute(word.getUint32(0, true));
      if (outcome.status === 'ok') instructions++;
      for (const range of state.writtenMemory())
        stored.set(range.address, Math.max(range.bytes.length, stored.get(range.address) ?? 0));
    }
  }
  const final = REGISTERS.map((register) => state.read(register, state.capacityOf(register)));
  for (const register of REGISTERS) state.write(register, registers[register.id]!);
  state.begin();
  for (const register of REGISTERS) state.write(register, final[register.id]!);
  for (const [address, length] of stored) state.writeMemory(address, state.memory.read(address, length));
  return { outcome, instructions };
}
