import type { Description } from '../files/index.js';
import { Errno, FILE_TYPE, isType, OPEN, Pipe } from '../files/index.js';
import { int, type Kernel, long, type SystemCall, succeeds } from '../kernel/index.js';
import { flock, LOCK_COMMANDS, recordLock } from './lock-calls.js';
import { checkedFlags, type PathArguments } from './path-arguments.js';

// The system calls on descriptors, with the constants and structures that they have on AArch64.

const FCNTL = {
  duplicate: 0,
  getFlags: 1,
  setFlags: 2,
  getStatus: 3,
  setStatus: 4,
  duplicateCloseOnExec: 1030,
  setPipeSize: 1031,
  getPipeSize: 1032,
};
const IOCTL = { getTerminal: 0x5401, unread: 0x541b, nonBlocking: 0x5421, keepOnExec: 0x5450, closeOnExec: 0x5451 };
const TERMIOS_BYTES = 36;
const SEEK = { data: 3, hole: 4 };
const CLOSE_RANGE = { unshare: 2, onExec: 4 };
const CHANGEABLE_FLAGS = OPEN.append | OPEN.nonBlocking;
const LOCAL_SOCKETS = 1;

export function fileCalls(kernel: Kernel, paths: PathArguments): Record<string, SystemCall> {
  const { shared } = kernel;
  const { descriptors } = kernel.process;
  const opened = (number: bigint): Description => descriptors.get(int(number));
  const isPossible = (number: bigint): boolean => int(number) >= 0 && int(number) < descriptors.limit;
  const setCloseOnExec = (number: number, isSet: boolean): void =>
    void descriptors.closedOnExec[isSet ? 'add' : 'delete'](number);
  const notSocket: SystemCall = (number) => {
    opened(number);
    throw new Errno('ENOTSOCK');
  };

  return {
    close: succeeds((number) => opened(number) && descriptors.set(int(number), undefined)),
    lseek(number, offset, whence) {
      const description = opened(number);
      const { file, flags, position } = description;
      if (flags & OPEN.pathOnly) throw new Errno('EBADF');
      if (position === undefined) throw new Errno('ESPIPE');
      const status = file.status();
      const findsExtent = int(whence) === SEEK.data || int(whence) === SEEK.hole;
      if (isType(status, FILE_TYPE.terminal)) return 0;
      if (findsExtent && (long(offset) < 0 || long(offset) >= status.size)) throw new Errno('ENXIO');
      // Holes are not reported, as the manual allows.
      const origin = [0, position, status.size, 0, status.size - long(offset)][int(whence)];
      const target = (origin ?? Number.NaN) + long(offset);
      if (!Number.isSafeInteger(target) || target < 0) throw new Errno('EINVAL');
      description.position = target;
      return target;
    },
    dup: (number) => descriptors.set(descriptors.lowestFree(), opened(number)),
    dup3(number, target, flags) {
      if (int(number) === int(target) || int(flags) & ~OPEN.closeOnExec) throw new Errno('EINVAL');
      if (!isPossible(target)) throw new Errno('EBADF');
      return descriptors.set(int(target), opened(number), int(flags) !== 0);
    },
    close_range: succeeds((from, to, given) => {
      const [first, last] = [int(from) >>> 0, int(to) >>> 0];
      const flags = checkedFlags(given, CLOSE_RANGE.unshare | CLOSE_RANGE.onExec);
      if (first > last || (flags & CLOSE_RANGE.unshare && kernel.process.threads.size > 1)) throw new Errno('EINVAL');
      const numbers = descriptors.numbers().filter((number) => number >= first && number <= last);
      if (flags & CLOSE_RANGE.onExec) for (const number of numbers) setCloseOnExec(number, true);
      else descriptors.close(numbers);
    }),
    pipe2(address, given) {
      const flags = checkedFlags(given, OPEN.closeOnExec | OPEN.nonBlocking);
      kernel.writable(address, 8);
      descriptors.lowestFree(descriptors.lowestFree() + 1);
      const pipe = new Pipe(shared.newInode(), shared.budget);
      const reader = kernel.install(pipe.open('read'), flags | OPEN.readOnly);
      return kernel.writeInts(address, reader, kernel.install(pipe.open('write'), flags | OPEN.writeOnly));
    },
    fcntl(number, command, argument) {
      const description = opened(number);
      if (LOCK_COMMANDS.includes(int(command))) return recordLock(kernel, description, int(command), argument);
      switch (int(command)) {
        case FCNTL.duplicate:
        case FCNTL.duplicateCloseOnExec:
          if (!isPossible(argument)) throw new Errno('EINVAL');
          return descriptors.set(descriptors.lowestFree(int(argument)), description, int(command) !== FCNTL.duplicate);
        case FCNTL.getFlags:
          return Number(descriptors.closedOnExec.has(int(number)));
        case FCNTL.setFlags:
          setCloseOnExec(int(number), (int(argument) & 1) === 1);
          return 0;
        case FCNTL.getStatus:
          return description.flags & (OPEN.accessMode | OPEN.pathOnly | CHANGEABLE_FLAGS);
        case FCNTL.setStatus:
          description.flags = (description.flags & ~CHANGEABLE_FLAGS) | (int(argument) & CHANGEABLE_FLAGS);
          return 0;
        case FCNTL.setPipeSize:
        case FCNTL.getPipeSize:
          if (!description.file.capacity) throw new Errno('EBADF');
          return description.file.capacity(int(command) === FCNTL.setPipeSize ? int(argument) >>> 0 : undefined);
        default:
          throw new Errno('EINVAL', `command ${int(command)} of fcntl is not provided, and returns EINVAL`);
      }
    },
    flock: (number, operation) => flock(kernel, paths.opened(number), operation),
    ioctl: succeeds((number, given, address) => {
      const [description, request] = [paths.opened(number), int(given)];
      const { file, flags, position = 0 } = description;
      if (request === IOCTL.closeOnExec || request === IOCTL.keepOnExec)
        setCloseOnExec(int(number), request === IOCTL.closeOnExec);
      else if (request === IOCTL.nonBlocking)
        description.flags = kernel.readInt(address) ? flags | OPEN.nonBlocking : flags & ~OPEN.nonBlocking;
      else if (request === IOCTL.unread && (file.unread || file.truncate))
        kernel.writeInts(address, file.unread?.() ?? file.status().size - position);
      else if (request === IOCTL.getTerminal && !file.node && isType(file.status(), FILE_TYPE.terminal))
        kernel.writable(address, TERMIOS_BYTES).fill(0);
      else throw new Errno('ENOTTY');
    }),
    socket(family) {
      // The C library tries a local socket by itself, to look up users, and does without.
      throw new Errno('EAFNOSUPPORT', int(family) === LOCAL_SOCKETS ? undefined : 'a program cannot have sockets');
    },
    socketpair() {
      throw new Errno('EAFNOSUPPORT', 'a program cannot have sockets');
    },
    getsockname: notSocket,
    getpeername: notSocket,
    getsockopt: notSocket,
  };
}
