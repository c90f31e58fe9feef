import { fromTimeWords, MILLISECOND, toTimeWords } from '../clock.js';
import { Counter, EPOLL, Epoll, Errno, MOST_DESCRIPTORS, OPEN, type OpenFile, POLL } from '../files/index.js';
import { attempt, int, type Kernel, type SystemCall, succeeds, unlessReady, type Wait } from '../kernel/index.js';
import { checkedFlags, type PathArguments } from './path-arguments.js';
import { blockWhileWaiting } from './signal-calls.js';

// The system calls that wait for any of several files.

const ALWAYS_REPORTED = POLL.error | POLL.hungUp | POLL.invalid;
/** What counts for each of select's sets: reading, writing and exceptions. */
const SELECTED = [POLL.readable | POLL.hungUp | POLL.error, POLL.writable | POLL.error, POLL.urgent];
const CONTROL = { add: 1, remove: 2, change: 3 };
const EVENT_BYTES = 16;
const SEMAPHORE = 1;

const eventsOf = (file: OpenFile): number => file.poll?.() ?? POLL.readable | POLL.writable;

export function pollCalls(kernel: Kernel, paths: PathArguments): Record<string, SystemCall> {
  const { clock } = kernel.shared;
  const { descriptors } = kernel.process;
  const isExternal = (number: number): boolean => descriptors.find(number)?.file.isExternal === true;

  const deadlineIn = (address: bigint): number | undefined =>
    address ? clock.now + Number(fromTimeWords(kernel.readWords(address, 2))) : undefined;

  /** As ppoll and pselect6 do, which write back how much of their timeout is left. */
  const waitWithTimeout = (timeout: bigint, deadline: number | undefined, wait: Wait): number | Wait => {
    const cancel = (): void => {
      if (deadline !== undefined)
        attempt(() => kernel.writeWords(timeout, toTimeWords(Math.max(0, deadline - clock.now))));
    };
    return unlessReady({ ...wait, deadline, cancel });
  };

  const epollAt = (number: bigint): Epoll => {
    const { file } = descriptors.get(int(number));
    if (!(file instanceof Epoll)) throw new Errno('EINVAL');
    return file;
  };

  const awaitEvents = (number: bigint, address: bigint, most: bigint, deadline: number | undefined): number | Wait => {
    const epoll = epollAt(number);
    if (int(most) <= 0 || int(most) > 2 ** 31 / EVENT_BYTES) throw new Errno('EINVAL');
    return unlessReady({
      poll() {
        if (!epoll.poll()) return undefined;
        kernel.writable(address, EVENT_BYTES);
        const words = epoll.take(int(most)).flatMap(({ events, data }) => [events, data]);
        return kernel.writeWords(address, words) + words.length / 2;
      },
      deadline,
      get isExternal() {
        return epoll.isExternal;
      },
    });
  };

  return {
    ppoll(address, given, timeout, mask, maskBytes) {
      const [count, deadline] = [int(given) >>> 0, deadlineIn(timeout)];
      if (count > descriptors.limit) throw new Errno('EINVAL');
      const requests = kernel
        .readWords(address, count)
        .map((word) => [int(word), Number((word >> 32n) & 0xffffn)] as const);
      const answer = ([number, wanted]: (typeof requests)[number]): number => {
        const file = descriptors.find(number)?.file;
        return number < 0 ? 0 : (file ? eventsOf(file) : POLL.invalid) & (wanted | ALWAYS_REPORTED);
      };
      const report = (answers: readonly number[]): number => {
        kernel.writeInts(
          address,
          ...requests.flatMap(([number, wanted], index) => [number, wanted | (answers[index]! << 16)]),
        );
        return answers.filter(Boolean).length;
      };
      report(requests.map(() => 0));
      blockWhileWaiting(kernel, mask, maskBytes);
      return waitWithTimeout(timeout, deadline, {
        poll: () => (requests.some(answer) ? report(requests.map(answer)) : undefined),
        isExternal: requests.some(([number]) => isExternal(number)),
      });
    },
    pselect6(given, reading, writing, exceptions, timeout, masking) {
      if (int(given) < 0) throw new Errno('EINVAL');
      const [count, deadline] = [Math.min(int(given), MOST_DESCRIPTORS), deadlineIn(timeout)];
      const [addresses, bytes] = [[reading, writing, exceptions], 8 * Math.ceil(count / 64)];
      const sets = addresses.map((address) => {
        const bits = address ? kernel.readable(address, bytes) : new Uint8Array(bytes);
        return [...new Array(count).keys()].filter((number) => (bits[number >> 3]! >> (number & 7)) & 1);
      });
      for (const number of sets.flat()) descriptors.get(number);
      const ready = (): number[][] =>
        sets.map((set, kind) => set.filter((number) => eventsOf(descriptors.get(number).file) & SELECTED[kind]!));
      const report = (found: readonly number[][]): number => {
        for (const [kind, address] of addresses.entries()) {
          const bits = new Uint8Array(address ? bytes : 0);
          for (const number of found[kind]!) bits[number >> 3]! |= 1 << (number & 7);
          kernel.write(address, bits);
        }
        return found.flat().length;
      };
      if (masking) blockWhileWaiting(kernel, ...(kernel.readWords(masking, 2) as [bigint, bigint]));
      return waitWithTimeout(timeout, deadline, {
        poll: () => (ready().flat().length > 0 ? report(ready()) : undefined),
        expire: () => report([[], [], []]),
        isExternal: sets[0]!.some(isExternal),
      });
    },
    eventfd2(count, given) {
      const flags = checkedFlags(given, OPEN.closeOnExec | OPEN.nonBlocking | SEMAPHORE);
      const counter = new Counter(BigInt.asUintN(32, count), (flags & SEMAPHORE) !== 0);
      return kernel.install(counter, (flags & ~SEMAPHORE) | OPEN.readWrite);
    },
    epoll_create1: (flags) => kernel.install(new Epoll(), checkedFlags(flags, OPEN.closeOnExec) | OPEN.readWrite),
    epoll_ctl: succeeds((number, given, target, address) => {
      const [operation, description] = [int(given), paths.opened(target)];
      const [events = 0n, data = 0n] = operation === CONTROL.remove ? [] : kernel.readWords(address, 2);
      descriptors.get(int(number));
      if (!description.file.poll) throw new Errno('EPERM');
      const epoll = epollAt(number);
      const isWronglyExclusive = operation === CONTROL.change && int(events) & EPOLL.exclusive;
      if (description.file === epoll || !Object.values(CONTROL).includes(operation) || isWronglyExclusive)
        throw new Errno('EINVAL');
      if (operation !== CONTROL.add) epoll.remove(int(target), description);
      if (operation !== CONTROL.remove) epoll.add(int(target), description, int(events), data);
    }),
    epoll_pwait(number, address, most, timeout, mask, maskBytes) {
      blockWhileWaiting(kernel, mask, maskBytes);
      return awaitEvents(number, address, most, int(timeout) < 0 ? undefined : clock.now + int(timeout) * MILLISECOND);
    },
    epoll_pwait2(number, address, most, timeout, mask, maskBytes) {
      blockWhileWaiting(kernel, mask, maskBytes);
      return awaitEvents(number, address, most, deadlineIn(timeout));
    },
  };
}
