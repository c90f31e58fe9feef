import { type Configuration, Random } from '../../runtime/index.js';
import { Clock, type ClockSource, Meter } from '../clock.js';
import type { Halt } from '../endings.js';
import { type ByteString, Descriptors, identityOf, Locks, MemoryBudget, type System } from '../files/index.js';
import type { Image } from '../loader/index.js';
import { SharedPages } from '../memory/index.js';
import { type Core, Cores } from '../processor/index.js';
import { Futexes } from './futexes.js';
import { TaskTable } from './task-table.js';
import type { Thread } from './tasks.js';
import type { Timer } from './timer.js';

const MOST_NOTES = 100;

export interface KernelSettings {
  readonly maxInstructions: number;
  readonly maxMemory: number;
  readonly stackSize: number;
  readonly clock: ClockSource;
  /** The processor as every program finds it when it starts. */
  readonly configuration: Configuration;
}

/** What all the processes of a run share. */
export class KernelState {
  /** The program that the user named. A process may execute it again, though it lies in no folder of theirs. */
  firstProgram: { readonly image: Image; readonly name: ByteString } | undefined;
  /** Is told of a process that is ending, while its memory is still there. */
  onEnd: (thread: Thread, status: number, halt: Halt | undefined) => void = () => {};
  /** The thread whose system call is being made, or tried again. */
  caller: Thread | undefined;
  readonly meter: Meter;
  readonly clock: Clock;
  readonly budget: MemoryBudget;
  readonly cores: Cores;
  readonly tasks = new TaskTable();
  readonly futexes = new Futexes();
  readonly locks = new Locks();
  /** Those that are armed. */
  readonly timers = new Set<Timer>();
  readonly pages = new SharedPages((text) => this.note(text));
  /** Seeded alike in every run, so that runs can be repeated. */
  private readonly random = new Random(1);
  private readonly notes = new Set<string>();
  private readonly configurations = new Map<string, Configuration>();
  private inodes = 0n;
  private chargedUntil: number;

  constructor(
    readonly system: System,
    readonly settings: KernelSettings,
    makeCore: (id: number) => Core,
  ) {
    this.meter = new Meter(settings.maxInstructions);
    this.clock = new Clock(this.meter, settings.clock);
    this.budget = new MemoryBudget(settings.maxMemory);
    this.cores = new Cores(makeCore);
    this.chargedUntil = this.clock.now;
  }

  /** Nothing but input can happen while the one thread waits. */
  get isQuiet(): boolean {
    return this.tasks.threads.length === 1 && this.timers.size === 0;
  }

  /** Counts the time since this was last called as the thread's processor time, or as nobody's. */
  charge(thread: Thread | undefined): void {
    const spent = this.clock.now - this.chargedUntil;
    this.chargedUntil += spent;
    if (!thread) return;
    thread.processorTime += spent;
    thread.process.processorTime += spent;
  }

  note(text: string): void {
    if (this.notes.has(text) || this.notes.size > MOST_NOTES) return;
    this.system.note(this.notes.size === MOST_NOTES ? 'there are more notes, which are left out' : text);
    this.notes.add(text);
  }

  fillRandomly(bytes: Uint8Array): Uint8Array {
    for (let at = 0; at < bytes.length; at++) bytes[at] = this.random.word();
    return bytes;
  }

  /** For a pipe or a file in memory. */
  newInode(): bigint {
    return ++this.inodes;
  }

  /** There is one for each pair of lengths, as caches of code tell configurations apart by identity. */
  configurationFor(vl: number, svl: number): Configuration {
    const key = `${vl} ${svl}`;
    if (!this.configurations.has(key)) this.configurations.set(key, { ...this.settings.configuration, vl, svl });
    return this.configurations.get(key)!;
  }

  /** Closing any descriptor of a file releases the locks that the process has on it. */
  newDescriptors(owner: number): Descriptors {
    return new Descriptors(({ file }) => {
      if (this.locks.isEmpty || !file.truncate) return;
      this.locks.release({ file: identityOf(file), owner, start: 0, end: Number.POSITIVE_INFINITY, isExclusive: true });
    });
  }
}
