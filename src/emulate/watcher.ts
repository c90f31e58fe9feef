import { PC } from '../runtime/index.js';
import type { Describer } from './describer.js';
import { FINISHED } from './endings.js';
import type { FunctionCall } from './function-call.js';
import type { FunctionSymbol } from './loader/index.js';
import type { ProgramOptions } from './options.js';
import type { Core, Watcher } from './processor/index.js';

/** Carries out the options `trace` and `call` in one core. */
export class CoreWatcher implements Watcher {
  call: FunctionCall | undefined;
  /** Whether the function of `traceOnly` has been seen. */
  hasFound = false;
  private traced: FunctionSymbol | undefined;
  /** The mappings among which it was looked for. */
  private searched: unknown;

  constructor(
    private readonly core: Core,
    private readonly describer: Describer,
    private readonly options: ProgramOptions,
  ) {}

  get breakpoint(): number | undefined {
    return this.call?.breakpoint;
  }

  onBreakpoint(): void {
    if (!this.call!.proceed()) throw FINISHED;
  }

  isTraced(pc: number): boolean {
    const { trace, traceOnly } = this.options;
    if (!trace || traceOnly === undefined) return trace !== undefined;
    const { mappings } = this.core.space.files;
    if (this.searched !== mappings) {
      [this.searched, this.traced] = [mappings, this.describer.symbols.find(traceOnly)];
      this.hasFound ||= this.traced !== undefined;
    }
    return this.traced !== undefined && pc >= this.traced.address && pc < this.traced.address + this.traced.size;
  }

  report(pc: number): void {
    const { state } = this.core.machine;
    const changed = state.changedRegisters().filter((register) => register !== PC && register.role !== 'internal');
    const registers = Object.fromEntries(changed.map((register) => [register.name, state.read(register)]));
    this.options.trace!({ ...this.describer.site(BigInt(pc)), registers, memory: state.writtenMemory() });
  }
}
