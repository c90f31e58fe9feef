import type { ByteString, Descriptors, FileNode } from '../files/index.js';
import type { Image } from '../loader/index.js';
import type { Context, Core } from '../processor/index.js';
import { type Action, DEFAULT_ACTION, effectOf, PendingSignals, type SignalInfo, signalBit } from '../signals.js';
import type { Timer } from './timer.js';
import type { Wait } from './wait.js';

// What the kernel keeps of each process and thread.

/** The working directory and the umask. */
export interface FileContext {
  folder: FileNode;
  umask: number;
}

/** What a child takes over from its parent, and an exec leaves alone. */
export interface Attributes {
  group: number;
  session: number;
  niceness: number;
  /** By resource, the soft and hard limits that have been set. */
  limits: ReadonlyMap<number, readonly bigint[]>;
  /** By option of prctl, the values that are only kept. */
  options: ReadonlyMap<number, number>;
}

export class Process {
  readonly threads = new Set<Thread>();
  readonly pending = new PendingSignals();
  actions = new Map<number, Action>();
  /** By id. Those of setitimer have the ids below zero. */
  readonly timers = new Map<number, Timer>();
  /** What to add to the monotonic clock to have the date. */
  epoch = 0n;
  /** In nanoseconds, its own and that of the children that it has waited for. */
  processorTime = 0;
  childrenTime = 0;
  isStopped = false;
  hasExecuted = false;
  /** The status for `wait`, once it has ended. */
  ending: number | undefined;
  /** The status of a stop or a continuation that `wait` has yet to report. */
  change: number | undefined;
  /** What its first thread exited with, which stands if no thread calls exit_group. */
  firstThreadCode = 0;
  /** What it is sent when its parent ends. */
  orphanSignal = 0;

  constructor(
    readonly id: number,
    /** Undefined for the first process, and for an orphan. */
    public parent: Process | undefined,
    /** What its parent is sent when it ends. */
    public exitSignal: number,
    public core: Core,
    public image: Image,
    readonly descriptors: Descriptors,
    readonly files: FileContext,
    readonly attributes: Attributes,
  ) {}

  actionFor(signal: number): Action {
    return this.actions.get(signal) ?? DEFAULT_ACTION;
  }

  effectOf(signal: number): ReturnType<typeof effectOf> {
    return effectOf(signal, this.actionFor(signal));
  }

  /** The one that has the process's id, unless that has exited. */
  get firstThread(): Thread | undefined {
    return this.threads.values().next().value;
  }
}

export interface AlternateStack {
  readonly start: bigint;
  /** 0 if there is none. */
  readonly size: bigint;
  /** It is given up while a handler runs. */
  readonly disarms: boolean;
}

export const NO_ALTERNATE_STACK: AlternateStack = { start: 0n, size: 0n, disarms: false };

/** What a new thread or process takes over from the thread that makes it. */
export interface ThreadSettings {
  name: ByteString;
  /** The argument of PR_SET_TAGGED_ADDR_CTRL. */
  tagControl: number;
  /** By kind of vector, the length in bits that an exec is to set, and whether later ones keep it. */
  lengthsOnExec: Readonly<Partial<Record<'vl' | 'svl', { readonly bits: number; readonly isInherited: boolean }>>>;
}

export class Thread {
  /** Set while its pc is at a system call that has not finished. */
  wait: Wait | undefined;
  /** The name of the last system call that it made. */
  lastCall = '';
  blocked = 0n;
  /** What `blocked` goes back to after a call such as ppoll, and after the handler that ends that call. */
  savedBlocked: bigint | undefined;
  readonly pending = new PendingSignals();
  alternateStack = NO_ALTERNATE_STACK;
  /** Where its id is cleared when it exits, and the head of its list of robust futexes. */
  idAddress = 0n;
  robustList = 0n;
  processorTime = 0;
  /** How many turns in a row it has run to their end. */
  fullTurns = 0;

  constructor(
    public id: number,
    readonly process: Process,
    public context: Context,
    readonly settings: ThreadSettings,
  ) {}

  /** The next one that it is to act on. A signal for the whole process goes to the first thread if that allows it. */
  nextSignal(): SignalInfo | undefined {
    const { process, pending, blocked } = this;
    if (pending.set === 0n && process.pending.set === 0n) return undefined;
    const first = process.firstThread!;
    return pending.first(~blocked) ?? process.pending.first(first === this ? ~blocked : ~blocked & first.blocked);
  }

  remove(signal: SignalInfo): void {
    (this.pending.includes(signal) ? this.pending : this.process.pending).remove(signal);
  }

  /** Takes a signal of the set, whether or not it is blocked. */
  takeSignal(among: bigint): SignalInfo | undefined {
    const signal = this.pending.first(among) ?? this.process.pending.first(among);
    if (signal) this.remove(signal);
    return signal;
  }

  blocks(signal: number): boolean {
    return (this.blocked & signalBit(signal)) !== 0n;
  }
}
