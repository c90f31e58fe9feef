import { disassemble } from '../asm/index.js';
import { EXECUTE, READ } from '../compile/index.js';
import { PC, untagged } from '../runtime/index.js';
import type { Halt } from './endings.js';
import { formatSize, textOf } from './files/index.js';
import type { Thread } from './kernel/index.js';
import { LoadedSymbols } from './loader/index.js';
import type { InstructionSite, Stop, WaitingThread } from './options.js';
import type { Core } from './processor/index.js';
import { X } from './processor/index.js';
import { signalName } from './signals.js';

const MOST_CALLERS = 6;

const functionOf = (symbol: string | undefined): string | undefined =>
  symbol?.replace(/^(.+)\+0x\w+( in .*)?$/, '$1$2');

/** Puts the addresses and the endings of one core's threads in words. */
export class Describer {
  readonly symbols: LoadedSymbols;
  private readonly texts = new Map<number, string | undefined>();

  constructor(private readonly core: Core) {
    this.symbols = new LoadedSymbols(core.space);
  }

  private allows(address: bigint, length: number, permission: number): boolean {
    return (
      address % BigInt(length) === 0n &&
      address < this.core.memory.size &&
      this.core.memory.firstRefused(Number(address), length, permission) === undefined
    );
  }

  private symbolAt(address: bigint): string | undefined {
    return this.allows(address, 4, EXECUTE)
      ? this.symbols.describe(Number(address), textOf(this.core.program))
      : undefined;
  }

  site(pc: bigint): InstructionSite {
    const { memory, machine } = this.core;
    if (!this.allows(pc, 4, EXECUTE)) return { pc };
    const opcode = memory.fetch(Number(pc), 0);
    if (!this.texts.has(opcode)) this.texts.set(opcode, disassemble(machine.spec, opcode));
    return { pc, symbol: this.symbolAt(pc), opcode, asm: this.texts.get(opcode) };
  }

  /** A return address may be signed. */
  private callerAt(link: bigint): string | undefined {
    return this.symbolAt(BigInt.asUintN(48, link));
  }

  stop(thread: Thread, { reason, message, signal, diagnostic, fault }: Halt): Stop {
    const { machine, space } = this.core;
    this.core.enter(thread.context);
    const hasOverflowed = reason === 'memory' && fault && space.isUnderStack(Number(fault.address));
    const hint = hasOverflowed ? `; the stack of ${formatSize(space.stackTop - space.stackBottom)} has overflowed` : '';
    const site = this.site(machine.state.read(PC));
    const caller = this.callerAt(machine.state.read(X[30]!));
    const link = functionOf(caller) === functionOf(site.symbol) ? undefined : caller;
    const ids = { process: thread.process.id, thread: thread.id };
    return { reason, message: message + hint, signal: signalName(signal), diagnostic, ...site, link, ...ids };
  }

  /** The callers are found by the chain of frame pointers, so a function that keeps none is missed. */
  waiting(thread: Thread): WaitingThread {
    const { machine, memory } = this.core;
    this.core.enter(thread.context);
    const links = [machine.state.read(PC), machine.state.read(X[30]!)];
    let frame = untagged(machine.state.read(X[29]!));
    while (links.length < 4 * MOST_CALLERS && this.allows(frame, 8, READ) && this.allows(frame + 8n, 8, READ)) {
      links.push(memory.view.getBigUint64(Number(frame) + 8, true));
      frame = untagged(memory.view.getBigUint64(Number(frame), true));
    }
    const callers = links
      .flatMap((link) => this.callerAt(link) ?? [])
      .filter((caller, index, all) => functionOf(caller) !== functionOf(all[index - 1]))
      .slice(0, MOST_CALLERS);
    const call = thread.process.isStopped ? undefined : thread.lastCall;
    return { process: thread.process.id, thread: thread.id, call, callers };
  }
}
