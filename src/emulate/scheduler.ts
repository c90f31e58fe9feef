import { Linux } from './calls/index.js';
import { MILLISECOND } from './clock.js';
import { FINISHED, Halt, PAUSE } from './endings.js';
import { ERRNO } from './files/index.js';
import type { KernelState, Thread, Wait } from './kernel/index.js';
import { endProcess, enterHandler } from './kernel/index.js';
import type { Supervisor } from './processor/index.js';
import { registerOf, TAG_FAULT } from './processor/index.js';
import { ACTION, type SignalInfo, signalName, signalNumber } from './signals.js';

// Threads take turns in the order in which they were made. A turn is counted in instructions, and ends exactly there on
// either engine, so the schedule is the same in every run.

/** A thread's turns double while it uses them up, as ending one costs some thousand steps. */
const SHORTEST_TURN = 50_000;
const MOST_DOUBLINGS = 6;
/** A system call takes this many nanoseconds, and as much of a turn as the instructions that could run while it is emulated. */
const COST_OF_CALL = { clock: 1000, turn: 10_000 };
/** In milliseconds, between looks for input from the host. */
const INPUT_DELAY = { least: 0.05, most: 10 };
const LONGEST_SLEEP = 1000;
const COUNTER = registerOf('_CNTVCT_EL0');
const NEVER = Number.POSITIVE_INFINITY;

const turnOf = ({ fullTurns }: Thread): number => SHORTEST_TURN * 2 ** Math.min(fullTurns, MOST_DOUBLINGS);

/** Runs the threads of all processes on one host thread, and delivers their signals. */
export class Scheduler implements Supervisor {
  /** The thread that is running, or that ran last. */
  current!: Thread;
  /** Its place among the threads, which it leaves if it ends. */
  private position = 0;
  private readonly kernels = new WeakMap<Thread, { readonly linux: Linux; readonly context: Thread['context'] }>();

  constructor(private readonly shared: KernelState) {}

  private linuxOf(thread: Thread): Linux {
    const { context } = thread;
    if (this.kernels.get(thread)?.context !== context)
      this.kernels.set(thread, { linux: new Linux(this.shared, thread), context });
    return this.kernels.get(thread)!.linux;
  }

  /** Until no thread is left. It throws a `Halt` for what ends the whole run. */
  run(first: Thread): void {
    const { shared } = this;
    this.current = first;
    shared.meter.pauseAt = 0;
    for (let thread = this.next(); thread; thread = this.next()) {
      try {
        thread.process.core.processor.run();
      } catch (thrown) {
        shared.charge(thread);
        if (thrown === FINISHED) endProcess(shared, thread, 0);
        else if (thrown instanceof Halt && thrown.fault) this.fault(thread, thrown);
        else if (thrown !== PAUSE) throw thrown;
      }
    }
  }

  call(): void {
    const { shared, current: thread } = this;
    const { meter } = shared;
    const linux = this.linuxOf(thread);
    shared.clock.skip(COST_OF_CALL.clock);
    shared.charge(thread);
    meter.pauseAt -= COST_OF_CALL.turn;
    const result = linux.begin();
    this.shortenTurn(thread);
    if (typeof result === 'number') this.restoreBlocked(thread);
    if (typeof result === 'number' && !thread.nextSignal()) {
      linux.finish(result);
      return;
    }
    // A signal that ends the process is then reported at the call that brought it about.
    thread.wait = typeof result === 'number' ? { poll: () => result } : result;
    throw PAUSE;
  }

  /** After a call, which may have woken another thread or set a timer. */
  private shortenTurn(thread: Thread): void {
    const { meter, isQuiet } = this.shared;
    if (!isQuiet)
      meter.pauseAt = Math.min(meter.pauseAt, meter.instructions + Math.min(turnOf(thread), this.untilTimer(true)));
  }

  tagFault(): void {
    const { current, shared } = this;
    const signal = { number: signalNumber('SIGSEGV'), code: TAG_FAULT.asynchronous, fields: [] };
    shared.tasks.send(current.process, signal, current);
    shared.meter.pauseAt = shared.meter.instructions;
  }

  /** A fault can be neither blocked nor ignored. */
  private fault(thread: Thread, halt: Halt): void {
    const { signal: number, fault } = halt;
    const isHandled = thread.process.effectOf(number) === 'handle' && !thread.blocks(number);
    if (isHandled && halt.reason === 'unsupported') this.shared.note(`${halt.message}, so the program was sent SIGILL`);
    const failure = isHandled && enterHandler(this.linuxOf(thread), { number, code: fault!.code, fields: [] }, fault);
    if (failure && number !== failure.signal) this.fault(thread, failure);
    else if (failure !== undefined) endProcess(this.shared, thread, number, halt);
  }

  private restoreBlocked(thread: Thread): void {
    thread.blocked = thread.savedBlocked ?? thread.blocked;
    thread.savedBlocked = undefined;
  }

  private canRun(thread: Thread): boolean {
    return thread.process.threads.has(thread) && !thread.process.isStopped;
  }

  /** Acts on the signals that have no handler, up to the first that has one. */
  private signalToHandle(thread: Thread): SignalInfo | undefined {
    const { process } = thread;
    while (this.canRun(thread)) {
      const signal = thread.nextSignal();
      const effect = signal && process.effectOf(signal.number);
      if (!signal || effect === 'handle') return signal;
      const { number, code } = signal;
      thread.remove(signal);
      if (effect === 'stop') this.shared.tasks.stop(process, number);
      if (effect !== 'end') continue;
      const isTagFault = number === signalNumber('SIGSEGV') && code === TAG_FAULT.asynchronous;
      const message = isTagFault
        ? 'the instruction before had a tag check fault'
        : `the program got ${signalName(number)}`;
      endProcess(this.shared, thread, number, new Halt('signal', message, number));
    }
    return undefined;
  }

  /** Gives false if the thread has to go on waiting. */
  private endWait(thread: Thread, wait: Wait): boolean {
    const linux = this.linuxOf(thread);
    const signal = this.signalToHandle(thread);
    if (!this.canRun(thread)) return false;
    const interrupts = signal && !wait.isUninterruptible;
    // A call that lets signals through does so even if it is not to wait at all.
    const isLate =
      this.shared.clock.now >= (wait.deadline ?? NEVER) && !(interrupts && thread.savedBlocked !== undefined);
    let result = linux.outcomeOf(() => wait.poll() ?? (isLate ? (wait.expire?.() ?? 0) : undefined));
    if (result !== undefined) this.restoreBlocked(thread);
    else if (!interrupts) return false;
    else {
      const mayRestart = thread.process.actionFor(signal.number).flags & ACTION.restarts;
      const restarts = wait.restarts === 'always' || (wait.restarts && mayRestart);
      result = linux.outcomeOf(() => wait.interrupt?.() ?? (restarts ? undefined : -ERRNO.EINTR));
    }
    wait.cancel?.();
    thread.wait = undefined;
    this.shared.tasks.progress++;
    thread.process.core.enter(thread.context);
    if (result !== undefined) linux.finish(result);
    return true;
  }

  /** Puts the thread in its machine, ready to run, or else gives false. */
  private wake(thread: Thread): boolean {
    if (!this.canRun(thread)) return false;
    if (thread.wait && !this.endWait(thread, thread.wait)) {
      thread.fullTurns = 0;
      return false;
    }
    thread.process.core.enter(thread.context);
    for (let signal = this.signalToHandle(thread); signal; signal = this.signalToHandle(thread)) {
      thread.remove(signal);
      const failure = enterHandler(this.linuxOf(thread), signal);
      if (failure) this.fault(thread, failure);
    }
    return this.canRun(thread);
  }

  /** In nanoseconds. */
  private untilTimer(countsProcessorTime: boolean): number {
    let least = NEVER;
    for (const timer of this.shared.timers)
      if (countsProcessorTime || !timer.countsProcessorTime) least = Math.min(least, timer.remaining);
    return least;
  }

  /** Until a timer goes off or a wait times out. */
  private untilDeadline(countsProcessorTime: boolean): number {
    const { tasks, clock } = this.shared;
    const deadlines = tasks.threads.map((thread) => (this.canRun(thread) ? (thread.wait?.deadline ?? NEVER) : NEVER));
    return Math.min(this.untilTimer(countsProcessorTime), Math.min(...deadlines) - clock.now);
  }

  private get awaitsInput(): boolean {
    return this.shared.tasks.threads.some((thread) => this.canRun(thread) && thread.wait?.isExternal);
  }

  private beginTurn(thread: Thread, isOnlyOneReady: boolean): void {
    const { meter, tasks, clock, settings } = this.shared;
    const untilDeadline = this.untilDeadline(true);
    const mustLookAgain = this.awaitsInput || (settings.clock === 'host' && untilDeadline < NEVER);
    const turn = isOnlyOneReady && !mustLookAgain ? NEVER : turnOf(thread);
    meter.pauseAt = meter.instructions + Math.min(turn, Math.max(SHORTEST_TURN, untilDeadline));
    [this.current, this.position] = [thread, tasks.threads.indexOf(thread)];
    // The counter ticks as it is read, and catches up with the clock here.
    const { state } = thread.process.core.machine;
    if (state.read(COUNTER) < clock.now) state.write(COUNTER, BigInt(clock.now));
  }

  /** Lets time pass while every thread waits. */
  private idle(inputDelay: number): void {
    const { shared } = this;
    const time = Math.min(this.untilDeadline(false), this.awaitsInput ? inputDelay * MILLISECOND : NEVER);
    if (time === NEVER) {
      const message = 'deadlock: every thread waits, and nothing is left that could wake one';
      throw new Halt('deadlock', message, signalNumber('SIGKILL'));
    }
    const step = Math.ceil(Math.max(0, Math.min(time, LONGEST_SLEEP * MILLISECOND)));
    shared.system.sleep(step / MILLISECOND);
    shared.clock.skip(step);
    shared.charge(undefined);
  }

  /** Undefined when there is none left. */
  private next(): Thread | undefined {
    const { shared, current } = this;
    const { meter, tasks } = shared;
    if (meter.instructions >= meter.pauseAt) current.fullTurns++;
    else if (this.wake(current)) {
      this.shortenTurn(current);
      return current;
    }
    for (let delay = INPUT_DELAY.least; tasks.threads.length > 0; ) {
      for (const timer of [...shared.timers]) timer.check();
      const { threads, progress } = tasks;
      const start = threads.includes(current) ? threads.indexOf(current) + 1 : this.position;
      const order = [...threads.slice(start), ...threads.slice(0, start)];
      const thread = order.find((each) => this.wake(each));
      // Looking at a thread can end it, or move data through a pipe, and so wake one that was looked at before.
      const isSettled = tasks.progress === progress;
      if (thread) {
        this.beginTurn(thread, threads.length === 1 || (thread === order.at(-1) && isSettled));
        return thread;
      }
      if (!isSettled) continue;
      this.idle(delay);
      delay = Math.min(2 * delay, INPUT_DELAY.most);
    }
    return undefined;
  }
}
