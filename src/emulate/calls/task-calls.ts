import { PC } from '../../runtime/index.js';
import { toTimeWords } from '../clock.js';
import { PAUSE } from '../endings.js';
import { Errno } from '../files/index.js';
import {
  attempt,
  CONTINUED,
  childInfo,
  endProcess,
  endThread,
  int,
  Kernel,
  Process,
  type SystemCall,
  seedDraws,
  Thread,
  unlessReady,
  type Wait,
} from '../kernel/index.js';
import { registerOf, SP, X } from '../processor/index.js';
import { HIGHEST_SIGNAL, signalInfoWords, signalNumber } from '../signals.js';
import { checkedFlags } from './path-arguments.js';

// The system calls that make threads and processes, end them, and wait for them.

const CLONE = {
  signal: 0xff,
  memory: 0x100,
  folder: 0x200,
  descriptors: 0x400,
  handlers: 0x800,
  vfork: 0x4000,
  thread: 0x10000,
  semaphores: 0x40000,
  setsTls: 0x80000,
  tellsParent: 0x100000,
  clearsId: 0x200000,
  detached: 0x400000,
  untraced: 0x800000,
  tellsChild: 0x1000000,
};
const KNOWN_CLONE_FLAGS = Object.values(CLONE).reduce((all, flag) => all | flag);
const OF_THREADS = CLONE.memory | CLONE.folder | CLONE.descriptors | CLONE.handlers | CLONE.thread;
const CLONE3_BYTES = 64;
const WAIT = { noHang: 1, stopped: 2, exited: 4, continued: 8, keeps: 0x1000000, all: 1 << 30, clones: 1 << 31 };
/** With __WNOTHREAD, which has nothing to tell apart here. */
const WAIT_KINDS = WAIT.all | WAIT.clones | (1 << 29);
const ID_TYPE = { all: 0, process: 1, group: 2 };
const USAGE_WORDS = 18;

export const usageWords = (processorTime: number): (number | bigint)[] => [
  ...toTimeWords(processorTime, 1000),
  ...new Array(USAGE_WORDS - 2).fill(0),
];

export function taskCalls(kernel: Kernel): Record<string, SystemCall> {
  const { shared, thread, process, machine } = kernel;
  const { tasks } = shared;

  const fork = (flags: number): Process => {
    if (!(flags & CLONE.memory)) shared.budget.require(kernel.space.charged);
    const id = tasks.newId(true);
    let { core } = process;
    if (flags & CLONE.memory) core.users++;
    else {
      core = shared.cores.take(core.program);
      core.space.fork(kernel.space);
    }
    const descriptors = shared.newDescriptors(id);
    descriptors.inherit(process.descriptors);
    const files = flags & CLONE.folder ? process.files : { ...process.files };
    const signal = flags & CLONE.signal;
    const child = new Process(id, process, signal, core, process.image, descriptors, files, { ...process.attributes });
    return Object.assign(child, { actions: new Map(process.actions), epoch: process.epoch });
  };

  const clone = (flags: number, stack: bigint, parentsId: bigint, tls: bigint, childsId: bigint): number | Wait => {
    const isThread = (flags & OF_THREADS) === OF_THREADS;
    if ((flags & CLONE.signal) > HIGHEST_SIGNAL) throw new Errno('EINVAL');
    if (flags & ~KNOWN_CLONE_FLAGS || (!isThread && flags & (CLONE.descriptors | CLONE.handlers | CLONE.thread)))
      throw new Errno(
        'EINVAL',
        `clone with the flags 0x${(flags >>> 0).toString(16)} is not provided, and returns EINVAL`,
      );
    const owner = isThread ? process : fork(flags);
    const context = process.core.copyContext();
    const child = new Thread(isThread ? tasks.newId(false) : owner.id, owner, context, { ...thread.settings });
    context.set(X[0]!, 0);
    context.set(PC, machine.state.read(PC) + 4n);
    seedDraws(context, child.id);
    if (stack) context.set(SP, stack);
    if (flags & CLONE.setsTls) context.set(registerOf('_TPIDR_EL0'), tls);
    if ((flags & (CLONE.memory | CLONE.vfork)) === CLONE.memory) context.giveUpZa();
    else child.alternateStack = thread.alternateStack;
    child.blocked = thread.blocked;
    if (flags & CLONE.clearsId) child.idAddress = childsId;
    tasks.add(child);
    const { id } = child;
    if (flags & CLONE.tellsParent) attempt(() => kernel.writeInts(parentsId, id));
    if (flags & CLONE.tellsChild) attempt(() => new Kernel(shared, child).writeInts(childsId, id));
    if (!(flags & CLONE.vfork)) return id;
    return {
      poll: () => (child.context !== context || !owner.threads.has(child) ? id : undefined),
      isUninterruptible: true,
    };
  };

  /** `report` is given the child and its status. With WNOHANG and nothing to tell, it is given nothing. */
  const awaitChild = (
    isWanted: (child: Process) => boolean,
    options: number,
    report: (found?: { child: Process; status: number }) => number,
  ): number | Wait => {
    const isOfKind = ({ exitSignal }: Process): boolean =>
      (options & WAIT.all) !== 0 || (exitSignal === signalNumber('SIGCHLD')) === !(options & WAIT.clones);
    const poll = (): number | undefined => {
      const children = tasks.childrenOf(process).filter((child) => isWanted(child) && isOfKind(child));
      if (children.length === 0) throw new Errno('ECHILD');
      for (const child of children) {
        const { ending, change } = child;
        const status = ending ?? change;
        const option = ending !== undefined ? WAIT.exited : change === CONTINUED ? WAIT.continued : WAIT.stopped;
        if (status === undefined || !(options & option)) continue;
        if (!(options & WAIT.keeps)) child.change = undefined;
        if (!(options & WAIT.keeps) && ending !== undefined) {
          tasks.processes.delete(child.id);
          process.childrenTime += child.processorTime + child.childrenTime;
        }
        return report({ child, status });
      }
      return options & WAIT.noHang ? report() : undefined;
    };
    return unlessReady({ poll, restarts: true });
  };

  const inGroup = (id: number) => (child: Process) => child.attributes.group === (id || process.attributes.group);
  const offerUsage = (address: bigint, child: Process): number =>
    kernel.offerWords(address, usageWords(child.processorTime + child.childrenTime));

  return {
    clone: (flags, stack, parentsId, tls, childsId) => clone(int(flags), stack, parentsId, tls, childsId),
    clone3(address, size) {
      if (size < CLONE3_BYTES) throw new Errno('EINVAL');
      const [flags, , childsId, parentsId, signal, stack, stackSize, tls] = kernel.readWords(address, CLONE3_BYTES / 8);
      // The C library then falls back on clone.
      if (flags! & ~BigInt(KNOWN_CLONE_FLAGS & ~CLONE.signal)) throw new Errno('ENOSYS');
      if (signal! > HIGHEST_SIGNAL || !stack !== !stackSize) throw new Errno('EINVAL');
      return clone(int(flags! | signal!), stack! + stackSize!, parentsId!, tls!, childsId!);
    },
    exit(code) {
      endThread(shared, thread, int(code) & 0xff);
      throw PAUSE;
    },
    exit_group(code) {
      endProcess(shared, thread, (int(code) & 0xff) << 8);
      throw PAUSE;
    },
    wait4(given, statusAddress, options, usage) {
      const id = int(given);
      const known = checkedFlags(options, WAIT.noHang | WAIT.stopped | WAIT.continued | WAIT_KINDS);
      const isWanted = id > 0 || id === -1 ? (child: Process) => id === -1 || child.id === id : inGroup(-id);
      return awaitChild(isWanted, known | WAIT.exited, (found) => {
        if (!found) return 0;
        if (statusAddress) kernel.writeInts(statusAddress, found.status);
        return offerUsage(usage, found.child) + found.child.id;
      });
    },
    waitid(givenType, given, info, options, usage) {
      const [type, id, events] = [int(givenType), int(given), WAIT.exited | WAIT.stopped | WAIT.continued];
      const known = checkedFlags(options, events | WAIT.noHang | WAIT.keeps | WAIT_KINDS);
      const isValid =
        type === ID_TYPE.all || (type === ID_TYPE.process && id > 0) || (type === ID_TYPE.group && id >= 0);
      if (!isValid || !(known & events)) throw new Errno('EINVAL');
      const isWanted =
        type === ID_TYPE.group ? inGroup(id) : (child: Process) => type === ID_TYPE.all || child.id === id;
      return awaitChild(isWanted, known, (found) => {
        kernel.offerWords(info, found ? signalInfoWords(childInfo(found.child, found.status)) : [0, 0, 0, 0]);
        return found ? offerUsage(usage, found.child) : 0;
      });
    },
    set_tid_address(address) {
      thread.idAddress = address;
      return thread.id;
    },
    sched_yield() {
      shared.meter.pauseAt = shared.meter.instructions;
      return 0;
    },
  };
}
