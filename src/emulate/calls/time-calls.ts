import { fromTimeWords, toTimeWords } from '../clock.js';
import { Counter, Errno, OPEN, POLL } from '../files/index.js';
import type { Thread, Wait } from '../kernel/index.js';
import { int, type Kernel, type SystemCall, succeeds, TICK, Timer } from '../kernel/index.js';
import { HIGHEST_SIGNAL, pair, SENDER, type SignalInfo, signalNumber } from '../signals.js';
import { checkedFlags } from './path-arguments.js';
import { usageWords } from './task-calls.js';

// The system calls that read clocks, sleep and set timers.

const CLOCK = { dates: [0, 5, 8, 11], monotonic: [1, 4, 6, 7, 9], process: 2, thread: 3 };
const ABSOLUTE = 1;
const CANCEL_ON_SET = 2;
const MICROSECOND = 1000;
const USAGE = { children: -1, process: 0, thread: 1 };
const INTERVAL_SIGNALS = ['SIGALRM', 'SIGVTALRM', 'SIGPROF'] as const;
const NOTIFY = { signal: 0, none: 1, thread: 2, threadId: 4 };
const MOST_TIMERS = 1024;

interface ClockReader {
  /** In nanoseconds, from `epoch`. */
  now(): number;
  readonly epoch: bigint;
  readonly countsProcessorTime: boolean;
}

/** A timer, and the clock that its absolute times are by. */
class ClockTimer extends Timer {
  /** The expiries that were missed while its last signal waited. */
  overruns = 0;

  constructor(
    armed: Set<Timer>,
    readonly clock: ClockReader,
    onExpiry: (count: number) => void,
  ) {
    super(armed, clock.now, clock.countsProcessorTime, onExpiry);
  }
}

/** A timerfd. */
class TimerFile extends Counter {
  readonly timer: ClockTimer;

  constructor(armed: Set<Timer>, clock: ClockReader) {
    super(0n, false);
    this.timer = new ClockTimer(armed, clock, (count) => this.add(BigInt(count)));
  }

  clear(): void {
    this.count = 0n;
  }

  override read(bytes: Uint8Array): number {
    this.timer.check();
    return super.read(bytes);
  }

  override write(): never {
    throw new Errno('EINVAL');
  }

  override poll(): number {
    this.timer.check();
    return super.poll() & POLL.readable;
  }

  close(): void {
    this.timer.disarm();
  }
}

export function timeCalls(kernel: Kernel): Record<string, SystemCall> {
  const { shared, thread, process } = kernel;
  const { clock, tasks } = shared;

  const clockOf = (id: number): ClockReader => {
    if (CLOCK.dates.includes(id) || CLOCK.monotonic.includes(id))
      return { now: () => clock.now, epoch: CLOCK.dates.includes(id) ? process.epoch : 0n, countsProcessorTime: false };
    // A negative id names a process, or with bit 2 a thread, in its upper bits.
    const [number, isThread] = id < 0 ? [~(id >> 3), (id & 4) !== 0] : [0, id === CLOCK.thread];
    const owner = isThread ? (number ? tasks.thread(number) : thread) : number ? tasks.processes.get(number) : process;
    if (!owner || id > CLOCK.thread) throw new Errno('EINVAL');
    return { now: () => owner.processorTime, epoch: 0n, countsProcessorTime: true };
  };
  const timeBy = ({ now, epoch }: ClockReader): bigint => epoch + BigInt(now());

  const sleep = (reader: ClockReader, isAbsolute: boolean, address: bigint, rest: bigint): Wait => {
    const time = fromTimeWords(kernel.readWords(address, 2));
    if (reader.countsProcessorTime) throw new Errno('ENOTSUP');
    const deadline = isAbsolute ? Number(time - reader.epoch) : clock.now + Number(time);
    const interrupt = (): undefined =>
      void kernel.offerWords(isAbsolute ? 0n : rest, toTimeWords(Math.max(0, deadline - clock.now)));
    return { poll: () => undefined, deadline, interrupt };
  };

  /** An itimerspec, or an itimerval. */
  const settingOf = (timer: Timer, unit = 1): bigint[] => {
    timer.check();
    return [...toTimeWords(timer.interval, unit), ...toTimeWords(Math.ceil(timer.remaining / unit) * unit, unit)];
  };

  const set = (timer: ClockTimer, flags: number, words: readonly bigint[], old: bigint, unit = 1): number => {
    const [interval, time] = [fromTimeWords(words, unit), fromTimeWords(words.slice(2), unit)];
    const before = settingOf(timer, unit);
    if (time === 0n) timer.disarm();
    else timer.arm(Number(flags & ABSOLUTE ? time - timeBy(timer.clock) : time), Number(interval));
    return kernel.offerWords(old, before);
  };

  const intervalTimer = (given: bigint): ClockTimer => {
    const [which, name] = [int(given), INTERVAL_SIGNALS[int(given)]];
    if (!name) throw new Errno('EINVAL');
    const send = (): boolean => tasks.send(process, { number: signalNumber(name), code: SENDER.kernel, fields: [] });
    if (!process.timers.has(~which))
      process.timers.set(~which, new ClockTimer(shared.timers, clockOf(which === 0 ? 1 : CLOCK.process), send));
    return process.timers.get(~which) as ClockTimer;
  };

  const timerOf = (id: bigint): ClockTimer => {
    const timer = int(id) >= 0 && process.timers.get(int(id));
    if (!(timer instanceof ClockTimer)) throw new Errno('EINVAL');
    return timer;
  };

  /** Only one signal of a timer waits at a time, and it counts the expiries that come meanwhile. */
  const signalTimer = (id: number, reader: ClockReader, number: number, value: bigint, taker?: Thread): ClockTimer => {
    const signal: SignalInfo = { number, code: SENDER.timer, fields: [0, value] };
    const timer = new ClockTimer(shared.timers, reader, (count) => {
      const isWaiting = (taker ?? process).pending.includes(signal);
      timer.overruns = Math.min(2 ** 31 - 1, isWaiting ? timer.overruns + count : count - 1);
      signal.fields[0] = pair(id, timer.overruns);
      if (!isWaiting && number !== 0) tasks.send(process, signal, taker);
    });
    return timer;
  };

  const timerFile = (number: bigint): TimerFile => {
    const { file } = process.descriptors.get(int(number));
    if (!(file instanceof TimerFile)) throw new Errno('EINVAL');
    return file;
  };

  return {
    clock_gettime: (id, address) => kernel.writeWords(address, toTimeWords(timeBy(clockOf(int(id))))),
    clock_getres: succeeds((id, address) => clockOf(int(id)) && kernel.offerWords(address, [0, 1])),
    gettimeofday: (address, zone) =>
      kernel.offerWords(zone, [0]) + kernel.offerWords(address, toTimeWords(timeBy(clockOf(0)), MICROSECOND)),
    nanosleep: (address, rest) => sleep(clockOf(1), false, address, rest),
    clock_nanosleep(id, flags, address, rest) {
      if (int(id) === CLOCK.thread) throw new Errno('EINVAL');
      return sleep(clockOf(int(id)), (int(flags) & ABSOLUTE) !== 0, address, rest);
    },
    times(address) {
      const [own, children, now] = [process.processorTime, process.childrenTime, clock.now].map((time) =>
        Math.floor(time / TICK),
      );
      return kernel.offerWords(address, [own!, 0, children!, 0]) + now!;
    },
    getrusage(whose, address) {
      const times = {
        [USAGE.children]: process.childrenTime,
        [USAGE.process]: process.processorTime,
        [USAGE.thread]: thread.processorTime,
      };
      if (!(int(whose) in times)) throw new Errno('EINVAL');
      return kernel.writeWords(address, usageWords(times[int(whose)]!));
    },
    getitimer: (which, address) => kernel.writeWords(address, settingOf(intervalTimer(which), MICROSECOND)),
    setitimer: (which, address, old) =>
      set(intervalTimer(which), 0, address ? kernel.readWords(address, 4) : [0n, 0n, 0n, 0n], old, MICROSECOND),
    timer_create(clockId, event, address) {
      let id = 0;
      while (process.timers.has(id)) id++;
      if (id === MOST_TIMERS) throw new Errno('EAGAIN');
      const byDefault = [BigInt(id), pair(signalNumber('SIGALRM'), NOTIFY.signal), 0n];
      const [value, how, threadId] = (event ? kernel.readWords(event, 3) : byDefault) as [bigint, bigint, bigint];
      const [number, notify] = [int(how), int(how >> 32n)];
      const taker = notify === NOTIFY.threadId ? tasks.thread(int(threadId)) : undefined;
      const hasTarget = notify === NOTIFY.signal || notify === NOTIFY.thread || taker?.process === process;
      if (notify !== NOTIFY.none && !(hasTarget && number >= 1 && number <= HIGHEST_SIGNAL)) throw new Errno('EINVAL');
      const timer = signalTimer(id, clockOf(int(clockId)), notify === NOTIFY.none ? 0 : number, value, taker);
      kernel.writeInts(address, id);
      process.timers.set(id, timer);
      return 0;
    },
    timer_settime(id, flags, address, old) {
      if (!address) throw new Errno('EINVAL');
      return set(timerOf(id), int(flags), kernel.readWords(address, 4), old);
    },
    timer_gettime: (id, address) => kernel.writeWords(address, settingOf(timerOf(id))),
    timer_getoverrun: (id) => timerOf(id).overruns,
    timer_delete: succeeds((id) => {
      timerOf(id).disarm();
      process.timers.delete(int(id));
    }),
    timerfd_create(id, given) {
      const [reader, flags] = [clockOf(int(id)), checkedFlags(given, OPEN.closeOnExec | OPEN.nonBlocking)];
      if (reader.countsProcessorTime) throw new Errno('EINVAL');
      return kernel.install(new TimerFile(shared.timers, reader), flags | OPEN.readWrite);
    },
    timerfd_settime: succeeds((number, flags, address, old) => {
      const file = timerFile(number);
      set(file.timer, checkedFlags(flags, ABSOLUTE | CANCEL_ON_SET), kernel.readWords(address, 4), old);
      file.clear();
    }),
    timerfd_gettime: (number, address) => kernel.writeWords(address, settingOf(timerFile(number).timer)),
  };
}
