import { inputError } from '../../grammar/index.js';
import { disassemble } from '../asm/index.js';
import { EXECUTE } from '../compile/index.js';
import type { Spec } from '../link/index.js';
import { Machine } from '../machine/index.js';
import { PC, REGISTERS } from '../runtime/index.js';
import type { Encoding } from '../spec/index.js';
import { AddressSpace, formatSize } from './address-space.js';
import { type Executable, readExecutable } from './elf.js';
import { Exit, Halt, signalName } from './endings.js';
import type { System } from './files.js';
import { FunctionCall } from './function-call.js';
import { Kernel } from './kernel.js';
import { Linux } from './linux.js';
import { type InstructionSite, limitsOf, type ProgramOptions, type ProgramResult, type Stop } from './options.js';
import { Processor, type ProcessorOptions } from './processor.js';
import { buildStack } from './stack.js';

/** Puts addresses and endings in words. */
class Describer {
  private readonly texts = new Map<number, string | undefined>();

  constructor(
    private readonly machine: Machine,
    private readonly space: AddressSpace,
    private readonly executable: Executable,
  ) {}

  private isCode(address: bigint): boolean {
    return address % 4n === 0n && (this.space.memory.permissionsAt(Number(address)) & EXECUTE) !== 0;
  }

  private symbolAt(address: bigint): string | undefined {
    return this.isCode(address) && address < this.space.heapStart
      ? this.executable.symbols.describe(Number(address))
      : undefined;
  }

  place(pc: bigint): InstructionSite {
    if (!this.isCode(pc)) return { pc };
    const opcode = this.space.memory.fetch(Number(pc), 0);
    if (!this.texts.has(opcode)) this.texts.set(opcode, disassemble(this.machine.spec, opcode));
    return { pc, symbol: this.symbolAt(pc), opcode, asm: this.texts.get(opcode) };
  }

  stop({ reason, message, signal, diagnostic }: Halt): Stop {
    const { machine, space } = this;
    const hasOverflowed = reason === 'memory' && space.isUnderStack(Number(space.memory.faultAddress));
    const hint = hasOverflowed ? `; the stack of ${formatSize(space.stackTop - space.stackBottom)} has overflowed` : '';
    const place = this.place(machine.get('pc'));
    const caller = this.symbolAt(machine.get('x30'));
    const link = caller?.split('+')[0] === place.symbol?.split('+')[0] ? undefined : caller;
    return {
      reason,
      message: message + hint,
      signal: signalName(signal),
      diagnostic,
      ...place,
      link,
    };
  }

  tracer({ trace, traceOnly }: ProgramOptions): ProcessorOptions['trace'] {
    if (!trace) return undefined;
    const { state } = this.machine;
    const { address = 0, size = Number.POSITIVE_INFINITY } =
      traceOnly === undefined ? {} : this.executable.symbols.named(traceOnly);
    const report = (pc: number): void => {
      const changed = state.changedRegisters().filter((register) => register !== PC && register.role !== 'internal');
      const registers = Object.fromEntries(changed.map((register) => [register.name, state.read(register)]));
      trace({ ...this.place(BigInt(pc)), registers, memory: state.writtenMemory() });
    };
    return { start: address, end: address + size, report };
  }
}

function byPage(counts: ReadonlyMap<Encoding, number>): [string, number][] {
  const pages = new Map<string, number>();
  for (const [{ instruction }, count] of counts)
    pages.set(instruction.name, (pages.get(instruction.name) ?? 0) + count);
  return [...pages].sort(([a, x], [b, y]) => y - x || a.localeCompare(b, 'en'));
}

/** Runs a static AArch64 Linux executable to its end. Throws an AslError if the file or an option is bad. */
export function runProgram(
  spec: Spec,
  name: string,
  file: Uint8Array,
  system: System,
  options: ProgramOptions = {},
): ProgramResult {
  const { maxInstructions, maxMemory, stackSize } = limitsOf(options);
  const { args = [], env = {}, engine } = options;
  const executable = readExecutable(name, file);
  const space = new AddressSpace(name, executable, maxMemory, stackSize);
  // With `compiled`, it is regions that are compiled at first sight, not single instructions.
  const machine = new Machine(spec, { ...options, engine: engine === 'compiled' ? 'auto' : engine }, space.memory);
  if (options.lockstep && !machine.compiler)
    throw inputError('lockstep compares two engines, so it needs the compiled one');
  // Regions do not keep the state's record of which registers a reset must clear.
  for (const register of REGISTERS) machine.state.willWrite(register);
  const kernel = new Kernel(machine, space, system);
  const invocation = { args: [name, ...args], env, random: kernel.fillRandomly(new Uint8Array(16)) };
  machine.set('sp', buildStack(space, machine, executable, invocation));
  machine.set('pc', executable.entry);

  const describer = new Describer(machine, space, executable);
  const linux = new Linux(kernel);
  const call = options.call && new FunctionCall(machine, space, executable.symbols, options.call);
  const counts = options.stats ? new Map<Encoding, number>() : undefined;
  const processor = new Processor(machine, space.memory, linux, {
    maxInstructions,
    isEager: engine === 'compiled',
    inLockstep: options.lockstep === true,
    counts,
    call,
    store: machine.compiler && system.openStore?.(machine),
    trace: describer.tracer(options),
  });
  try {
    return processor.run();
  } catch (ending) {
    if (!(ending instanceof Exit || ending instanceof Halt)) throw ending;
    const outcome =
      ending instanceof Exit
        ? { exitCode: ending.code }
        : { exitCode: 128 + ending.signal, stop: describer.stop(ending) };
    const { instructions, stepped } = processor;
    return { ...outcome, returned: call?.result, instructions, stepped, pages: counts && byPage(counts), machine };
  } finally {
    linux.close();
  }
}
