import { SECOND } from '../clock.js';
import { bytesOf, Errno, MOST_DESCRIPTORS, USER_ID } from '../files/index.js';
import { int, type Kernel, MOST_THREADS, type Process, type SystemCall, succeeds } from '../kernel/index.js';
import { checkedFlags } from './path-arguments.js';

// The system calls that tell a process about itself and its machine, which has one processor and one user.

const UNLIMITED = 2n ** 64n - 1n;
const LIMIT = { stack: 3, core: 4, processes: 6, descriptors: 7, count: 16 };
const RANDOM_FLAGS = 7;
const MOST_RANDOM_BYTES = 2 ** 25 - 1;
const UTSNAME_FIELD_BYTES = 65;
const NICENESS = { least: -20, most: 19 };
const REAL_TIME_POLICIES = [1, 2];
const OTHER_POLICIES = [0, 3, 5, 6];
/** The commands of membarrier, none of which has anything to do on one processor. */
const BARRIERS = 0x7f;
const QUERY_PERSONALITY = -1;

export function processCalls(kernel: Kernel): Record<string, SystemCall> {
  const { shared, thread, process, space } = kernel;
  const { tasks, budget } = shared;

  /** 0 is the caller, and the id of a thread stands for its process. */
  const processOf = (id: bigint): Process => {
    const found = int(id) === 0 ? process : (tasks.processes.get(int(id)) ?? tasks.thread(int(id))?.process);
    if (!found) throw new Errno('ESRCH');
    return found;
  };

  const limitOf = ({ attributes }: Process, resource: number): readonly bigint[] => {
    const fixed: Record<number, number> = {
      [LIMIT.stack]: space.stackTop - space.stackBottom,
      [LIMIT.processes]: MOST_THREADS,
      [LIMIT.descriptors]: MOST_DESCRIPTORS,
    };
    const limit = BigInt(fixed[resource] ?? UNLIMITED);
    return attributes.limits.get(resource) ?? [resource === LIMIT.core ? 0n : limit, limit];
  };

  const prlimit64: SystemCall = (id, given, wanted, old) => {
    const [target, resource] = [processOf(id), int(given)];
    if (resource < 0 || resource >= LIMIT.count) throw new Errno('EINVAL');
    const before = limitOf(target, resource);
    if (wanted) {
      const [soft, hard] = kernel.readWords(wanted, 2) as [bigint, bigint];
      if (soft > hard) throw new Errno('EINVAL');
      if (hard > before[1]!) throw new Errno('EPERM');
      if (resource === LIMIT.descriptors) target.descriptors.limit = Number(soft);
      else if (resource !== LIMIT.core && soft < before[0]!)
        shared.note(`the program lowered its limit on resource ${resource}, which is not enforced`);
      target.attributes.limits = new Map(target.attributes.limits).set(resource, [soft, hard]);
    }
    return kernel.offerWords(old, before);
  };

  const getUser: SystemCall = () => USER_ID;
  const getUsers = succeeds((...addresses) =>
    addresses.slice(0, 3).map((address) => kernel.writeInts(address, USER_ID)),
  );
  const setUsers = (count: number): SystemCall =>
    succeeds((...ids) => {
      if (ids.slice(0, count).some((id) => int(id) !== -1 && int(id) !== USER_ID)) throw new Errno('EPERM');
    });
  const priorityLimit =
    (realTime: number): SystemCall =>
    (policy) => {
      if (![...REAL_TIME_POLICIES, ...OTHER_POLICIES].includes(int(policy))) throw new Errno('EINVAL');
      return REAL_TIME_POLICIES.includes(int(policy)) ? realTime : 0;
    };
  const setPriority = succeeds((id, address) => {
    processOf(id);
    if (kernel.readInt(address) !== 0) throw new Errno('EINVAL');
  });
  const nicenessOwner = (which: bigint, id: bigint): Process => {
    if (int(which) < 0 || int(which) > 2) throw new Errno('EINVAL');
    return int(which) === 0 ? processOf(id) : process;
  };

  return {
    getpid: () => process.id,
    gettid: () => thread.id,
    getppid: () => process.parent?.id ?? 1,
    getpgid: (id) => processOf(id).attributes.group,
    getsid: (id) => processOf(id).attributes.session,
    setpgid: succeeds((id, given) => {
      if (int(given) < 0) throw new Errno('EINVAL');
      const target = processOf(id);
      const [{ attributes }, group] = [target, int(given) || target.id];
      if (target !== process && target.parent !== process) throw new Errno('ESRCH');
      if (target !== process && target.hasExecuted) throw new Errno('EACCES');
      const isThere = [...tasks.processes.values()].some(
        (other) => other.attributes.group === group && other.attributes.session === attributes.session,
      );
      const isMovable = attributes.session === process.attributes.session && attributes.session !== target.id;
      if (!isMovable || (group !== target.id && !isThere)) throw new Errno('EPERM');
      attributes.group = group;
    }),
    setsid() {
      if ([...tasks.processes.values()].some(({ attributes }) => attributes.group === process.id))
        throw new Errno('EPERM');
      Object.assign(process.attributes, { group: process.id, session: process.id });
      return process.id;
    },
    getuid: getUser,
    geteuid: getUser,
    getgid: getUser,
    getegid: getUser,
    setfsuid: getUser,
    setfsgid: getUser,
    getresuid: getUsers,
    getresgid: getUsers,
    setuid: setUsers(1),
    setgid: setUsers(1),
    setreuid: setUsers(2),
    setregid: setUsers(2),
    setresuid: setUsers(3),
    setresgid: setUsers(3),
    getgroups: succeeds((size) => checkedFlags(size, 2 ** 31 - 1)),
    setgroups() {
      throw new Errno('EPERM');
    },
    prlimit64,
    getrlimit: (resource, address) => prlimit64(0n, resource, 0n, address, 0n, 0n),
    setrlimit: (resource, address) => prlimit64(0n, resource, address, 0n, 0n, 0n),
    getpriority: (which, id) => 20 - nicenessOwner(which, id).attributes.niceness,
    setpriority: succeeds((which, id, given) => {
      const { attributes } = nicenessOwner(which, id);
      const niceness = Math.max(NICENESS.least, Math.min(NICENESS.most, int(given)));
      if (niceness < attributes.niceness) throw new Errno('EACCES');
      attributes.niceness = niceness;
    }),
    sched_getaffinity(id, size, address) {
      if (int(size) < 8 || int(size) % 8 !== 0) throw new Errno('EINVAL');
      processOf(id);
      return kernel.writeWords(address, [1]) + 8;
    },
    sched_setaffinity: succeeds((id, size, address) => {
      processOf(id);
      if (int(size) === 0 || !(kernel.readable(address, 1)[0]! & 1)) throw new Errno('EINVAL');
    }),
    sched_getscheduler: succeeds(processOf),
    sched_getparam: succeeds((id, address) => processOf(id) && kernel.writeInts(address, 0)),
    sched_setparam: setPriority,
    sched_setscheduler(id, policy, address) {
      if (int(policy) !== 0) throw new Errno(REAL_TIME_POLICIES.includes(int(policy)) ? 'EPERM' : 'EINVAL');
      return setPriority(id, address, 0n, 0n, 0n, 0n);
    },
    sched_get_priority_max: priorityLimit(99),
    sched_get_priority_min: priorityLimit(1),
    getcpu: succeeds((...addresses) => addresses.slice(0, 2).map((address) => address && kernel.writeInts(address, 0))),
    membarrier: (command, flags) => (checkedFlags(flags, 0) + checkedFlags(command, BARRIERS) === 0 ? BARRIERS : 0),
    personality: succeeds((persona) => {
      // Addresses are never randomised, which is all that most callers ask.
      if (int(persona) !== QUERY_PERSONALITY) checkedFlags(persona, 0x40000);
    }),
    uname(address) {
      const fields = ['Linux', 'asl-exec', '6.1.0', '#1', 'aarch64', '(none)'];
      return kernel.write(address, bytesOf(fields.map((field) => field.padEnd(UTSNAME_FIELD_BYTES, '\0')).join('')));
    },
    sysinfo(address) {
      const [uptime, loads, memoryUnit] = [Math.floor(shared.clock.now / SECOND), [0, 0, 0], 1];
      const memory = [budget.limit, budget.available, 0, 0, 0, 0];
      return kernel.writeWords(address, [uptime, ...loads, ...memory, tasks.threads.length, 0, 0, memoryUnit]);
    },
    getrandom(address, length, flags) {
      checkedFlags(flags, RANDOM_FLAGS);
      return shared.fillRandomly(kernel.writable(address, Math.min(Number(length), MOST_RANDOM_BYTES))).length;
    },
  };
}
