import { fromTimeWords } from '../clock.js';
import { PAUSE } from '../endings.js';
import { ERRNO, Errno, EventFile, OPEN, POLL, USER_ID } from '../files/index.js';
import {
  alternateStackWords,
  int,
  type Kernel,
  leaveHandler,
  type Process,
  type SystemCall,
  setAlternateStack,
  succeeds,
  type Thread,
  unlessReady,
} from '../kernel/index.js';
import { SP } from '../processor/index.js';
import {
  ACTION,
  HIGHEST_SIGNAL,
  pair,
  SENDER,
  type SignalInfo,
  signalBit,
  signalInfoWords,
  signalNumber,
  UNBLOCKABLE,
} from '../signals.js';
import { checkedFlags } from './path-arguments.js';

// The system calls that send signals, and say what is to be done with them.

const SIGNAL_SET_BYTES = 8n;
const KNOWN_ACTION_FLAGS = Object.values(ACTION).reduce((all, flag) => all | flag);
/** Of siginfo_t, the words that the kernel keeps. */
const KEPT_INFO_WORDS = 6;
const SIGNAL_RECORD_BYTES = 128;

function readSet(kernel: Kernel, address: bigint, size: bigint): bigint {
  if (size !== SIGNAL_SET_BYTES) throw new Errno('EINVAL');
  return kernel.readWords(address, 1)[0]! & ~UNBLOCKABLE;
}

/** For a call that waits with a set of blocked signals of its own, if the address is not null. */
export function blockWhileWaiting(kernel: Kernel, address: bigint, size: bigint): void {
  if (!address) return;
  const { thread } = kernel;
  [thread.savedBlocked, thread.blocked] = [thread.blocked, readSet(kernel, address, size)];
}

export const sentBy = ({ id }: Process, number: number, code: number): SignalInfo => ({
  number,
  code,
  fields: [pair(id, USER_ID)],
});

/** A signalfd. It gives the signals of whichever thread reads it. */
class SignalFile extends EventFile {
  constructor(
    private readonly reader: () => Thread,
    public set: bigint,
  ) {
    super();
  }

  override read(bytes: Uint8Array): number {
    if (bytes.length < SIGNAL_RECORD_BYTES) throw new Errno('EINVAL');
    if (!this.poll()) throw new Errno('EAGAIN');
    let count = 0;
    for (; count + SIGNAL_RECORD_BYTES <= bytes.length && this.poll(); count += SIGNAL_RECORD_BYTES) {
      const { number, errno = 0, code, fields } = this.reader().takeSignal(this.set)!;
      const [sender, value, time] = [0, 1, 2].map((index) => BigInt(fields[index] ?? 0)) as [bigint, bigint, bigint];
      const [first, second] = [int(sender), int(sender >> 32n)];
      const isChild = number === signalNumber('SIGCHLD') && code > 0;
      const ints = code === SENDER.timer ? [0, 0, 0, first, 0, second] : [first, second, 0, 0, 0, 0];
      const record = new ArrayBuffer(SIGNAL_RECORD_BYTES);
      new Int32Array(record).set([number, errno, code, ...ints, 0, ...(isChild ? [int(value), 0] : [0, int(value)])]);
      new BigUint64Array(record).set(isChild ? [0n, time] : [value], 6);
      bytes.set(new Uint8Array(record), count);
    }
    return count;
  }

  poll(): number {
    const { pending, process } = this.reader();
    return (pending.set | process.pending.set) & this.set ? POLL.readable : 0;
  }

  changes(): number {
    return this.reader().pending.additions + this.reader().process.pending.additions;
  }
}

export function signalCalls(kernel: Kernel): Record<string, SystemCall> {
  const { shared, thread, process, machine } = kernel;
  const { tasks } = shared;

  const send = (targets: readonly Process[], signal: SignalInfo, taker?: Thread): number => {
    if (signal.number < 0 || signal.number > HIGHEST_SIGNAL) throw new Errno('EINVAL');
    if (targets.length === 0) throw new Errno('ESRCH');
    for (const target of signal.number === 0 ? [] : targets)
      if (!tasks.send(target, signal, taker) && signal.code !== SENDER.user) throw new Errno('EAGAIN');
    return 0;
  };

  const sendToThread = (processId: number | undefined, id: bigint, signal: SignalInfo): number => {
    if (int(id) <= 0 || (processId ?? 1) <= 0) throw new Errno('EINVAL');
    const taker = tasks.thread(int(id));
    return send(taker && taker.process.id === (processId ?? taker.process.id) ? [taker.process] : [], signal, taker);
  };

  const processesOf = (id: number): Process[] =>
    [...tasks.processes.values()].filter((other) => {
      if (id > 0) return other.id === id || tasks.thread(id)?.process === other;
      return id === -1 ? other !== process : other.attributes.group === (-id || process.attributes.group);
    });

  /** A program may not pass itself off to another as the kernel, or as `kill`. */
  const givenInfo = (number: bigint, address: bigint, isOwn: boolean): SignalInfo => {
    const [head, code, ...fields] = kernel.readWords(address, KEPT_INFO_WORDS) as [bigint, bigint];
    if (!isOwn && (int(code) >= 0 || int(code) === SENDER.thread)) throw new Errno('EPERM');
    return { number: int(number), errno: int(head >> 32n), code: int(code), fields };
  };

  return {
    kill: (id, number) => send(processesOf(int(id)), sentBy(process, int(number), SENDER.user)),
    tkill: (id, number) => sendToThread(undefined, id, sentBy(process, int(number), SENDER.thread)),
    tgkill: (owner, id, number) => sendToThread(int(owner), id, sentBy(process, int(number), SENDER.thread)),
    rt_sigqueueinfo: (id, number, info) =>
      send(int(id) > 0 ? processesOf(int(id)) : [], givenInfo(number, info, int(id) === thread.id)),
    rt_tgsigqueueinfo: (owner, id, number, info) =>
      sendToThread(int(owner), id, givenInfo(number, info, int(id) === thread.id)),
    rt_sigaction(given, address, old, setBytes) {
      const signal = int(given);
      const isValid = signal >= 1 && signal <= HIGHEST_SIGNAL && !(address && signalBit(signal) & UNBLOCKABLE);
      if (!isValid || setBytes !== SIGNAL_SET_BYTES) throw new Errno('EINVAL');
      const before = process.actionFor(signal);
      if (address) {
        const [handler, flags, restorer, mask] = kernel.readWords(address, 4) as [bigint, bigint, bigint, bigint];
        process.actions.set(signal, {
          handler,
          flags: int(flags) & KNOWN_ACTION_FLAGS,
          restorer,
          mask: mask & ~UNBLOCKABLE,
        });
        if (process.effectOf(signal) === 'ignore') tasks.discardSignals(process, signalBit(signal));
      }
      return kernel.offerWords(old, [before.handler, before.flags >>> 0, before.restorer, before.mask]);
    },
    rt_sigprocmask(how, address, old, setBytes) {
      const before = thread.blocked;
      const set = address ? readSet(kernel, address, setBytes) : undefined;
      const after = set === undefined ? before : [before | set, before & ~set, set][int(how)];
      if (after === undefined || setBytes !== SIGNAL_SET_BYTES) throw new Errno('EINVAL');
      thread.blocked = after;
      return kernel.offerWords(old, [before]);
    },
    rt_sigpending(address, setBytes) {
      if (setBytes !== SIGNAL_SET_BYTES) throw new Errno('EINVAL');
      return kernel.writeWords(address, [(thread.pending.set | process.pending.set) & thread.blocked]);
    },
    rt_sigsuspend(address, setBytes) {
      if (!address) throw new Errno('EFAULT');
      blockWhileWaiting(kernel, address, setBytes);
      return { poll: () => undefined };
    },
    rt_sigtimedwait(address, info, timeout, setBytes) {
      const set = readSet(kernel, address, setBytes);
      return unlessReady({
        deadline: timeout ? shared.clock.now + Number(fromTimeWords(kernel.readWords(timeout, 2))) : undefined,
        poll() {
          const signal = thread.takeSignal(set);
          return signal && kernel.offerWords(info, signalInfoWords(signal)) + signal.number;
        },
        expire: () => -ERRNO.EAGAIN,
      });
    },
    rt_sigreturn() {
      leaveHandler(kernel);
      throw PAUSE;
    },
    sigaltstack: succeeds((address, old) => {
      const sp = machine.state.read(SP);
      const before = alternateStackWords(thread, sp);
      if (address) setAlternateStack(thread, kernel.readWords(address, 3), sp);
      kernel.offerWords(old, before);
    }),
    signalfd4(number, address, setBytes, given) {
      const [set, flags] = [
        readSet(kernel, address, setBytes),
        checkedFlags(given, OPEN.closeOnExec | OPEN.nonBlocking),
      ];
      if (int(number) === -1) return kernel.install(new SignalFile(() => shared.caller!, set), flags | OPEN.readWrite);
      const { file } = process.descriptors.get(int(number));
      if (!(file instanceof SignalFile)) throw new Errno('EINVAL');
      file.set = set;
      return int(number);
    },
  };
}
