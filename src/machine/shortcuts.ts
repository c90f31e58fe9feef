import type { Code } from '../compile/engine.js';
import type { Configuration } from '../runtime/state.js';
import type { Encoding } from '../spec/model.js';
import type { ExecutionResult } from './machine.js';

/** An opcode that compiled code has run, with the result that every such run has. */
export interface Shortcut {
  readonly opcode: number;
  readonly configuration: Configuration;
  readonly code: Code;
  readonly encoding: Encoding;
  readonly result: ExecutionResult;
}

const SLOT_BITS = 12;

function slotOf(opcode: number, { vl }: Configuration): number {
  return Math.imul(opcode ^ (vl << 20), 0x9e3779b1) >>> (32 - SLOT_BITS);
}

/** Takes recent opcodes straight to their code, with no decoding. A newcomer replaces whatever has its slot. */
export class Shortcuts {
  private readonly slots = new Array<Shortcut | undefined>(2 ** SLOT_BITS).fill(undefined);

  find(opcode: number, configuration: Configuration): Shortcut | undefined {
    const found = typeof opcode === 'number' ? this.slots[slotOf(opcode, configuration)] : undefined;
    return found?.opcode === opcode && found.configuration === configuration ? found : undefined;
  }

  add(shortcut: Shortcut): void {
    Object.freeze(shortcut.result);
    this.slots[slotOf(shortcut.opcode, shortcut.configuration)] = shortcut;
  }

  clear(): void {
    this.slots.fill(undefined);
  }
}
