import type { Description } from '../files/index.js';
import { allows, Errno, FILE_TYPE, isType, OPEN, type OpenFile } from '../files/index.js';
import { int, type Kernel, long, type SystemCall, succeeds } from '../kernel/index.js';
import { CURRENT_FOLDER, checkedFlags, type PathArguments } from './path-arguments.js';
import { transfer } from './transfer-calls.js';

// The system calls that size, lock, flush and copy the contents of files.

const KEEP_SIZE = 1;
const HIGHEST_ADVICE = 5;
/** A copy may stop short, and the caller then asks for the rest. */
const MOST_COPIED_BYTES = 2 ** 24;

function resize(file: OpenFile, size: number): void {
  if (!file.truncate) throw new Errno('EINVAL');
  if (!Number.isSafeInteger(size)) throw new Errno('EFBIG');
  file.truncate(size);
}

function length(given: bigint): number {
  if (long(given) < 0) throw new Errno('EINVAL');
  return long(given);
}

export function storageCalls(kernel: Kernel, paths: PathArguments): Record<string, SystemCall> {
  const fsync = succeeds((number) => {
    const { file } = paths.opened(number);
    if (!file.sync) throw new Errno('EINVAL');
    file.sync();
  });

  /** One end of a copy: at the offset that a pointer gives, or else at the file's own position. */
  const end = (number: bigint, pointer: bigint, direction: 'read' | 'write') => {
    const description: Description = paths.opened(number);
    if (!allows(description, direction)) throw new Errno('EBADF');
    // Callers then fall back on read and write, which know how to wait for a pipe.
    if (!description.file.truncate) throw new Errno('EINVAL');
    const start = pointer ? length(kernel.readWords(pointer, 1)[0]!) : description.position!;
    const advance = (count: number): void => {
      if (pointer) kernel.writeWords(pointer, [start + count]);
      else description.position = start + count;
    };
    return { description, start, advance, status: description.file.status() };
  };

  const copy = (source: ReturnType<typeof end>, target: ReturnType<typeof end>, wanted: bigint): number => {
    const size = Math.max(0, Math.min(Number(wanted), source.status.size - source.start, MOST_COPIED_BYTES));
    const isSameFile = source.status.ino === target.status.ino && source.status.dev === target.status.dev;
    if (isSameFile && Math.abs(source.start - target.start) < size) throw new Errno('EINVAL');
    const bytes = new Uint8Array(size);
    const filled = bytes.subarray(0, transfer(source.description, 'read', bytes, source.start));
    const count = transfer(target.description, 'write', filled, target.start);
    source.advance(count);
    target.advance(count);
    return count;
  };

  return {
    ftruncate: succeeds((number, given) => {
      const [size, description] = [length(given), paths.opened(number)];
      if (!allows(description, 'write')) throw new Errno('EINVAL');
      resize(description.file, size);
    }),
    truncate: succeeds((path, given) => {
      const size = length(given);
      const file = kernel.open(paths.pathAt(CURRENT_FOLDER, path), { reads: false, writes: true });
      try {
        resize(file, size);
      } finally {
        file.close?.();
      }
    }),
    fallocate: succeeds((number, mode, offset, size) => {
      const description = paths.opened(number);
      const [{ file }, wanted] = [description, length(offset) + length(size)];
      if (size === 0n) throw new Errno('EINVAL');
      if (int(mode) & ~KEEP_SIZE) throw new Errno('ENOTSUP');
      if (!allows(description, 'write')) throw new Errno('EBADF');
      if (!file.truncate) throw new Errno(isType(file.status(), FILE_TYPE.pipe) ? 'ESPIPE' : 'ENODEV');
      if (!int(mode) && wanted > file.status().size) resize(file, wanted);
    }),
    fadvise64: succeeds((number, _, size, advice) => {
      if (isType(paths.opened(number).file.status(), FILE_TYPE.pipe)) throw new Errno('ESPIPE');
      if (long(size) < 0 || int(advice) >>> 0 > HIGHEST_ADVICE) throw new Errno('EINVAL');
    }),
    fsync,
    fdatasync: fsync,
    syncfs: succeeds((number) => paths.opened(number).file.sync?.()),
    sync: () => 0,
    sendfile(to, from, offset, count) {
      const [source, target] = [end(from, offset, 'read'), end(to, 0n, 'write')];
      if (target.description.flags & OPEN.append) throw new Errno('EINVAL');
      return copy(source, target, count);
    },
    copy_file_range(from, fromOffset, to, toOffset, count, flags) {
      checkedFlags(flags, 0);
      const [source, target] = [end(from, fromOffset, 'read'), end(to, toOffset, 'write')];
      if (target.description.flags & OPEN.append) throw new Errno('EBADF');
      return copy(source, target, count);
    },
  };
}
