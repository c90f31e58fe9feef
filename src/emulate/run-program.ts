import { inputError } from '../../grammar/index.js';
import { MAX_ADDRESS, WASM_PAGE_BYTES } from '../compile/index.js';
import type { Spec } from '../link/index.js';
import { configure, Machine } from '../machine/index.js';
import { REGISTERS } from '../runtime/index.js';
import type { Encoding } from '../spec/index.js';
import { Describer } from './describer.js';
import { Halt } from './endings.js';
import { type ByteString, Errno, fromText, type System, textOf } from './files/index.js';
import { FunctionCall } from './function-call.js';
import type { Thread } from './kernel/index.js';
import { KernelState, startFirstProcess } from './kernel/index.js';
import { addressesNeeded, type Image, readImage, requireMemory } from './loader/index.js';
import { AddressSpace, allocateMemory } from './memory/index.js';
import { type ProgramOptions, type ProgramResult, type Stop, settingsOf } from './options.js';
import { Core, Processor } from './processor/index.js';
import { Scheduler } from './scheduler.js';
import { signalName } from './signals.js';
import { CoreWatcher } from './watcher.js';

/** Beside twice the limit, which leaves room for gaps. Runtimes such as Go's reserve far more than they use. */
const SPARE_ADDRESSES = 2 ** 30;

export interface ProgramFile {
  /** As the user gave it, which becomes the first argument. */
  readonly name: string;
  /** Absolute. */
  readonly path: ByteString;
  readonly bytes: Uint8Array;
}

function byPage(counts: ReadonlyMap<Encoding, number>): [string, number][] {
  const pages = new Map<string, number>();
  for (const [{ instruction }, count] of counts)
    pages.set(instruction.name, (pages.get(instruction.name) ?? 0) + count);
  return [...pages].sort(([a, x], [b, y]) => y - x || a.localeCompare(b, 'en'));
}

function imageOf({ name, path, bytes }: ProgramFile, { files }: System): Image {
  try {
    return readImage(name, path, bytes, files, files.initial.folder);
  } catch (error) {
    throw error instanceof Errno ? inputError(error.note!) : error;
  }
}

/** One run of a program, with every process that it starts. */
class Run {
  private readonly shared: KernelState;
  private readonly scheduler: Scheduler;
  private readonly image: Image;
  private readonly addresses: number;
  private readonly counts: Map<Encoding, number> | undefined;
  private readonly watchers = new Map<Core, CoreWatcher>();
  private readonly describers = new Map<Core, Describer>();
  private store: ReturnType<NonNullable<System['openStore']>> | undefined;
  private outcome: Pick<ProgramResult, 'exitCode' | 'stop'> | undefined;

  constructor(
    private readonly spec: Spec,
    private readonly file: ProgramFile,
    system: System,
    private readonly options: ProgramOptions,
  ) {
    const settings = { ...settingsOf(options), configuration: configure(spec, options) };
    this.image = imageOf(file, system);
    requireMemory(file.name, this.image, settings.maxMemory);
    const least = addressesNeeded(file.name, this.image, settings.stackSize, MAX_ADDRESS);
    const wanted = Math.ceil((least + 2 * settings.maxMemory + SPARE_ADDRESSES) / WASM_PAGE_BYTES) * WASM_PAGE_BYTES;
    this.addresses = Math.min(MAX_ADDRESS, wanted);
    this.counts = options.stats ? new Map() : undefined;
    this.shared = new KernelState(system, settings, (id) => this.makeCore(id));
    this.scheduler = new Scheduler(this.shared);
  }

  private makeCore(id: number): Core {
    const { spec, options, shared, counts } = this;
    const { engine, lockstep = false } = options;
    const memory = allocateMemory(this.addresses);
    // With `compiled`, it is regions that are compiled at first sight, not single instructions.
    const machine = new Machine(spec, { ...options, engine: engine === 'compiled' ? 'auto' : engine }, memory);
    if (lockstep && !machine.compiler) throw inputError('lockstep compares two engines, so it needs the compiled one');
    // Regions do not keep the state's record of which registers a reset must clear.
    for (const register of REGISTERS) machine.state.willWrite(register);
    this.store ??= machine.compiler && shared.system.openStore?.(machine);
    const settings = {
      meter: shared.meter,
      isEager: engine === 'compiled',
      inLockstep: lockstep,
      counts,
      store: this.store,
    };
    const space = new AddressSpace(memory, machine.state.tags, shared.settings.stackSize, shared.budget, shared.pages);
    const core = new Core(id, space, machine, new Processor(machine, memory, this.scheduler, settings));
    this.describers.set(core, new Describer(core));
    this.watchers.set(core, new CoreWatcher(core, this.describers.get(core)!, options));
    if (options.trace || options.call) core.processor.watcher = this.watchers.get(core);
    return core;
  }

  private stopOf(thread: Thread, halt: Halt): Stop {
    return this.describers.get(thread.process.core)!.stop(thread, halt);
  }

  /** The first process gives the result. Of the others, only a fault is told, as the parent may hide it. */
  private onEnd(first: Thread, thread: Thread, status: number, halt: Halt | undefined): void {
    const { process } = thread;
    const stop = halt && (process === first.process || halt.fault) ? this.stopOf(thread, halt) : undefined;
    if (process === first.process) {
      this.outcome = stop ? { exitCode: 128 + status, stop } : { exitCode: status >> 8 };
      this.shared.cores.retired = process.core;
    } else if (stop) {
      const place = `0x${stop.pc.toString(16)}${stop.symbol ? ` <${stop.symbol}>` : ''}`;
      const who = `process ${process.id} (${textOf(thread.settings.name)})`;
      this.shared.note(`${who} was ended by ${signalName(status)} at ${place}: ${stop.message}`);
    }
  }

  private onHalt(halt: Halt): void {
    const { threads } = this.shared.tasks;
    const isDeadlock = halt.reason === 'deadlock';
    if (isDeadlock && this.outcome) {
      this.shared.note('the program left processes behind that would wait for ever, and they were ended');
      return;
    }
    const waiting = isDeadlock
      ? threads.map((thread) => this.describers.get(thread.process.core)!.waiting(thread))
      : undefined;
    const thread = isDeadlock ? threads[0]! : this.scheduler.current;
    this.outcome = { exitCode: 128 + halt.signal, stop: { ...this.stopOf(thread, halt), waiting } };
    this.shared.cores.retired = thread.process.core;
  }

  /** Closes the files of whatever is still running. */
  private close(): void {
    const { tasks, cores } = this.shared;
    for (const thread of [...tasks.threads]) tasks.remove(thread);
    for (const { descriptors } of tasks.processes.values()) descriptors.close(descriptors.numbers());
    for (const { space, processor } of cores.all) {
      space.close();
      if (this.counts) processor.forgetCode();
    }
  }

  finish(): ProgramResult {
    const { shared, options, image, counts } = this;
    const { args = [], env = {}, trace, traceOnly } = options;
    const name = fromText(this.file.name);
    const variables = Object.entries(env).map(([key, value]) => fromText(`${key}=${value}`));
    const [first, placement] = startFirstProcess(shared, image, {
      name,
      args: [name, ...args.map(fromText)],
      env: variables,
    });
    const { core } = first.process;
    const call =
      options.call && new FunctionCall(core, image, placement.base, shared.system.capabilityTable, options.call);
    this.watchers.get(core)!.call = call;
    if (trace && traceOnly !== undefined && !image.loader) image.executable.symbols.named(traceOnly);
    shared.onEnd = (thread, status, halt) => this.onEnd(first, thread, status, halt);
    try {
      this.scheduler.run(first);
    } catch (ending) {
      if (!(ending instanceof Halt)) throw ending;
      this.onHalt(ending);
    } finally {
      this.close();
    }
    if (trace && traceOnly !== undefined && ![...this.watchers.values()].some(({ hasFound }) => hasFound))
      shared.note(`neither the program nor its libraries have a function '${traceOnly}' to trace`);
    const { instructions, stepped } = shared.meter;
    const { machine } = shared.cores.retired!;
    return {
      ...this.outcome!,
      returned: call?.result,
      instructions,
      stepped,
      pages: counts && byPage(counts),
      machine,
    };
  }
}

/** Runs an AArch64 Linux executable until it and all its children have ended. Throws an AslError if it cannot start. */
export function runProgram(spec: Spec, file: ProgramFile, system: System, options: ProgramOptions = {}): ProgramResult {
  return new Run(spec, file, system, options).finish();
}
