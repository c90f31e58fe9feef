import { Errno, USER_ID } from '../files/index.js';
import { ACTION, HANDLER, pair, SENDER, type SignalInfo, STOPPING, signalBit, signalNumber } from '../signals.js';
import type { Process, Thread } from './tasks.js';

export const FIRST_ID = 1000;
/** Those that have ended and have not been waited for count as threads, and not as processes. */
export const MOST_THREADS = 1024;
const MOST_PROCESSES = 64;
export const CONTINUED = 0xffff;
const STOPPED = 0x7f;
export const TICK = 1e7;
/** The values of si_code for SIGCHLD. */
const CHILD = { exited: 1, killed: 2, stopped: 5, continued: 6 };
const [SIGKILL, SIGCHLD, SIGCONT] = (['SIGKILL', 'SIGCHLD', 'SIGCONT'] as const).map(signalNumber) as [
  number,
  number,
  number,
];

/** A status for `wait`, as SIGCHLD and `waitid` tell of it. */
export function childInfo(child: Process, status: number, number = SIGCHLD): SignalInfo {
  const low = status & STOPPED;
  const [code, value] =
    status === CONTINUED
      ? [CHILD.continued, SIGCONT]
      : low === 0 || low === STOPPED
        ? [low === 0 ? CHILD.exited : CHILD.stopped, status >> 8]
        : [CHILD.killed, low];
  return { number, code, fields: [pair(child.id, USER_ID), value, Math.floor(child.processorTime / TICK)] };
}

/** The processes and threads of a run, and the signals between them. */
export class TaskTable {
  /** In the order in which they take turns. */
  readonly threads: Thread[] = [];
  /** By id, with those that have ended and have not been waited for. */
  readonly processes = new Map<number, Process>();
  /** Grows with whatever can end a wait, other than an instruction or the passing of time. */
  progress = 0;
  private nextId = FIRST_ID;

  /** For a thread that is about to be added. */
  newId(isProcess: boolean): number {
    const ended = [...this.processes.values()].filter(({ ending }) => ending !== undefined).length;
    if (this.threads.length + ended >= MOST_THREADS)
      throw new Errno(
        'EAGAIN',
        `the program was refused a thread or a process at the limit of ${MOST_THREADS} threads`,
      );
    if (isProcess && this.processes.size - ended >= MOST_PROCESSES)
      throw new Errno('EAGAIN', `the program was refused a process at the limit of ${MOST_PROCESSES}`);
    return this.nextId++;
  }

  add(thread: Thread): void {
    this.threads.push(thread);
    thread.process.threads.add(thread);
    this.processes.set(thread.process.id, thread.process);
  }

  remove(thread: Thread): void {
    this.progress++;
    thread.wait?.cancel?.();
    thread.wait = undefined;
    this.threads.splice(this.threads.indexOf(thread), 1);
    thread.process.threads.delete(thread);
  }

  thread(id: number): Thread | undefined {
    return this.threads.find((thread) => thread.id === id);
  }

  childrenOf(parent: Process): Process[] {
    return [...this.processes.values()].filter((process) => process.parent === parent);
  }

  discardSignals(process: Process, set: bigint): void {
    for (const { pending } of [process, ...process.threads]) pending.discard(set);
  }

  /** To one thread of the process, or else to any. It gives false if too many are queued. */
  send(process: Process, signal: SignalInfo, thread?: Thread): boolean {
    const { number } = signal;
    const taker = thread ?? process.firstThread;
    if (!taker) return true;
    this.progress++;
    if (signalBit(number) & STOPPING) this.discardSignals(process, signalBit(SIGCONT));
    if (number === SIGCONT) this.discardSignals(process, STOPPING);
    if (number === SIGCONT && process.isStopped) this.announce(process, CONTINUED);
    if (number === SIGCONT || number === SIGKILL) process.isStopped = false;
    // The action may have changed by the time that a blocked signal is let through.
    if (process.effectOf(number) === 'ignore' && !taker.blocks(number)) return true;
    return (thread ?? process).pending.add(signal);
  }

  private announce(process: Process, status: number): void {
    const { parent } = process;
    process.change = status;
    this.progress++;
    if (parent && !(parent.actionFor(SIGCHLD).flags & ACTION.noChildStop))
      this.send(parent, childInfo(process, status));
  }

  stop(process: Process, signal: number): void {
    process.isStopped = true;
    this.announce(process, (signal << 8) | STOPPED);
  }

  /** For a process that has no thread left. It stays in the table until its parent has waited for it. */
  bury(process: Process, status: number): void {
    const { parent, exitSignal } = process;
    process.ending = status;
    for (const child of this.childrenOf(process)) {
      child.parent = undefined;
      if (child.ending !== undefined) this.processes.delete(child.id);
      else if (child.orphanSignal) this.send(child, { number: child.orphanSignal, code: SENDER.kernel, fields: [] });
    }
    const action = exitSignal === SIGCHLD ? parent?.actionFor(SIGCHLD) : undefined;
    const isIgnored = action?.handler === HANDLER.ignore;
    if (!parent || isIgnored || (action && action.flags & ACTION.noChildWait)) this.processes.delete(process.id);
    if (parent && exitSignal && !isIgnored) this.send(parent, childInfo(process, status, exitSignal));
  }
}
