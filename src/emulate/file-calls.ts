import { type Description, type Descriptors, MOST_DESCRIPTORS } from './descriptors.js';
import { Errno, FILE_TYPE, isType } from './files.js';
import { int, type Kernel, long, type SystemCall, succeeds } from './kernel.js';
import { LOCK_COMMANDS, recordLock } from './locks.js';
import { allows, OPEN } from './open-flags.js';

// The system calls on open files, with the constants and structures that they have on AArch64.

const FCNTL = { duplicate: 0, getFlags: 1, setFlags: 2, getStatus: 3, setStatus: 4, duplicateCloseOnExec: 1030 };
const TCGETS = 0x5401;
const TERMIOS_BYTES = 36;
const MOST_BUFFERS = 1024;
const SEEK = { data: 3, hole: 4 };

export function transfer(
  description: Description,
  direction: 'read' | 'write',
  bytes: Uint8Array,
  at?: number,
): number {
  const { file, flags } = description;
  if (!allows(description, direction)) throw new Errno('EBADF');
  if (at !== undefined && (description.position === undefined || at < 0)) throw new Errno(at < 0 ? 'EINVAL' : 'ESPIPE');
  const appends = direction === 'write' && flags & OPEN.append && description.position !== undefined;
  const position = appends ? file.status().size : (at ?? description.position);
  const count = bytes.length === 0 ? 0 : file[direction](bytes, position);
  if (at === undefined && position !== undefined) description.position = position + count;
  return count;
}

export function fileCalls(kernel: Kernel, descriptors: Descriptors): Record<string, SystemCall> {
  const opened = (number: bigint): Description => descriptors.get(int(number));

  const buffer = (direction: 'read' | 'write', address: bigint, length: bigint): Uint8Array =>
    kernel[direction === 'read' ? 'writable' : 'readable'](address, Number(length));

  const plain =
    (direction: 'read' | 'write', isPositioned: boolean): SystemCall =>
    (number, address, length, at) =>
      transfer(opened(number), direction, buffer(direction, address, length), isPositioned ? long(at) : undefined);

  const vectored =
    (direction: 'read' | 'write'): SystemCall =>
    (number, list, count) => {
      const description = opened(number);
      if (int(count) < 0 || int(count) > MOST_BUFFERS) throw new Errno('EINVAL');
      const words = kernel.readWords(list, 2 * int(count));
      let total = 0;
      for (let at = 0; at < words.length; at += 2) {
        const bytes = buffer(direction, words[at]!, words[at + 1]!);
        const done = transfer(description, direction, bytes);
        total += done;
        if (done < bytes.length) break;
      }
      return total;
    };

  return {
    read: plain('read', false),
    write: plain('write', false),
    pread64: plain('read', true),
    pwrite64: plain('write', true),
    readv: vectored('read'),
    writev: vectored('write'),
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
      if (int(target) < 0 || int(target) >= MOST_DESCRIPTORS) throw new Errno('EBADF');
      return descriptors.set(int(target), opened(number), int(flags) !== 0);
    },
    fcntl(number, command, argument) {
      const description = opened(number);
      if (LOCK_COMMANDS.includes(int(command)))
        return recordLock(kernel, { descriptors }, description, int(command), argument);
      const changeable = OPEN.append | OPEN.nonBlocking;
      switch (int(command)) {
        case FCNTL.duplicate:
        case FCNTL.duplicateCloseOnExec:
          if (int(argument) < 0 || int(argument) >= MOST_DESCRIPTORS) throw new Errno('EINVAL');
          return descriptors.set(descriptors.lowestFree(int(argument)), description, int(command) !== FCNTL.duplicate);
        case FCNTL.getFlags:
          return Number(descriptors.closedOnExec.has(int(number)));
        case FCNTL.setFlags:
          descriptors.set(int(number), description, (int(argument) & 1) === 1);
          return 0;
        case FCNTL.getStatus:
          return description.flags & (OPEN.accessMode | OPEN.pathOnly | changeable);
        case FCNTL.setStatus:
          description.flags = (description.flags & ~changeable) | (int(argument) & changeable);
          return 0;
        default:
          throw new Errno('EINVAL', `command ${int(command)} of fcntl is not provided, and returns EINVAL`);
      }
    },
    ioctl: succeeds((number, request, address) => {
      const { file } = opened(number);
      if (file.node || !isType(file.status(), FILE_TYPE.terminal) || int(request) !== TCGETS) throw new Errno('ENOTTY');
      kernel.writable(address, TERMIOS_BYTES).fill(0);
    }),
  };
}
