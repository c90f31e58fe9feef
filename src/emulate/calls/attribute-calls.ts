import { PAGE_BYTES } from '../../compile/index.js';
import { Errno, type FileStatus, USER_ID } from '../files/index.js';
import { int, type Kernel, type SystemCall, succeeds } from '../kernel/index.js';
import { AT, CURRENT_FOLDER, checkedFlags, type PathArguments, type Subject } from './path-arguments.js';

// The system calls that read and change a file's status. Every file belongs to the program's user.

const NANOSECONDS = 1_000_000_000n;
const TIME = { now: 2n ** 30n - 1n, omit: 2n ** 30n - 2n };
const STATX = { basicFields: 0x7ffn, reserved: 1 << 31, words: 32 };
const VOLUME = { readOnly: 1, flagsAreValid: 0x20, longestName: 255 };
const PIPE_VOLUME = { type: 0x50495045n, bsize: 4096n, blocks: 0n, bfree: 0n, bavail: 0n, files: 0n, ffree: 0n };
const PATH_FLAGS = AT.noFollow | AT.emptyPath;
const STATUS_FLAGS = PATH_FLAGS | AT.noAutomount | AT.synchronisation;

/** Two 32-bit fields as one word. */
const pair = (low: number | bigint, high: number | bigint): bigint => BigInt(low) | (BigInt(high) << 32n);

function timespec(time = 0n): bigint[] {
  const fraction = ((time % NANOSECONDS) + NANOSECONDS) % NANOSECONDS;
  return [(time - fraction) / NANOSECONDS, fraction];
}

/** As major(3) and minor(3) split it. */
const deviceNumbers = (device: bigint): bigint =>
  pair((device >> 8n) & 0xfffn, (device & 0xffn) | ((device >> 12n) & 0xffffff00n));

function statWords(status: FileStatus): (number | bigint)[] {
  const { mode, size, dev = 1n, ino = 0n, nlink = 1n, rdev = 0n, blocks = 0n } = status;
  const times = [status.atimeNs, status.mtimeNs, status.ctimeNs].flatMap((time) => timespec(time));
  return [dev, ino, pair(mode, nlink), pair(USER_ID, USER_ID), rdev, 0, size, PAGE_BYTES, blocks, ...times, 0];
}

function statxWords(status: FileStatus): (number | bigint)[] {
  const { mode, size, dev = 1n, ino = 0n, nlink = 1n, rdev = 0n, blocks = 0n } = status;
  const times = [status.atimeNs, 0n, status.ctimeNs, status.mtimeNs].flatMap((time) => timespec(time));
  const head = [pair(STATX.basicFields, PAGE_BYTES), 0, pair(nlink, USER_ID), pair(USER_ID, mode)];
  const words = [...head, ino, size, blocks, 0, ...times, deviceNumbers(rdev), deviceNumbers(dev)];
  return [...words, ...new Array(STATX.words - words.length).fill(0)];
}

function volumeWords({ node }: Subject): (number | bigint)[] {
  const { type, bsize, blocks, bfree, bavail, files, ffree } = node?.volume() ?? PIPE_VOLUME;
  const flags = VOLUME.flagsAreValid | (node?.isReadOnly ? VOLUME.readOnly : 0);
  return [type, bsize, blocks, bfree, bavail, files, ffree, 0, VOLUME.longestName, bsize, flags, 0, 0, 0, 0];
}

function changeOwner({ node }: Subject, ...owners: bigint[]): void {
  if (node?.isReadOnly) throw new Errno('EROFS');
  if (owners.some((owner) => int(owner) !== -1 && int(owner) !== USER_ID)) throw new Errno('EPERM');
}

export function attributeCalls(kernel: Kernel, paths: PathArguments): Record<string, SystemCall> {
  const { descriptors } = kernel.process;
  const faccessat2 = succeeds((folder, path, mode, flags) => {
    const wanted = checkedFlags(mode, 7);
    const subject = paths.subject(folder, path, checkedFlags(flags, PATH_FLAGS | AT.effectiveUser));
    if (subject.node) subject.node.checkAccess(wanted);
    else if (wanted & ~(subject.status().mode >> 6)) throw new Errno('EACCES');
  });

  /** The files are on a volume that has no extended attributes. */
  const extendedAttributes = ['set', 'get', 'list', 'remove'].flatMap((action) =>
    ['', 'l', 'f'].map((form): [string, SystemCall] => [
      `${form}${action}xattr`,
      (file) => {
        if (form === 'f') paths.opened(file);
        else paths.subject(CURRENT_FOLDER, file, form === 'l' ? AT.noFollow : 0);
        if (action === 'list') return 0;
        throw new Errno('ENOTSUP');
      },
    ]),
  );

  return {
    ...Object.fromEntries(extendedAttributes),
    fstat: (number, address) => kernel.writeWords(address, statWords(descriptors.get(int(number)).file.status())),
    newfstatat: (folder, path, address, flags) =>
      kernel.writeWords(address, statWords(paths.subject(folder, path, checkedFlags(flags, STATUS_FLAGS)).status())),
    statx(folder, path, given, mask, address) {
      const flags = checkedFlags(given, STATUS_FLAGS);
      if (int(mask) & STATX.reserved || (flags & AT.synchronisation) === AT.synchronisation) throw new Errno('EINVAL');
      return kernel.writeWords(address, statxWords(paths.subject(folder, path, flags).status()));
    },
    statfs: (path, address) => kernel.writeWords(address, volumeWords(paths.subject(CURRENT_FOLDER, path))),
    fstatfs: (number, address) => kernel.writeWords(address, volumeWords(descriptors.get(int(number)).file)),
    faccessat: (folder, path, mode) => faccessat2(folder, path, mode, 0n, 0n, 0n),
    faccessat2,
    fchmod: succeeds((number, mode) => paths.opened(number).file.node?.changeMode(int(mode))),
    fchmodat: succeeds((folder, path, mode) => paths.subject(folder, path).node?.changeMode(int(mode))),
    fchown: succeeds((number, user, group) => changeOwner(paths.opened(number).file, user, group)),
    fchownat: succeeds((folder, path, user, group, flags) =>
      changeOwner(paths.subject(folder, path, checkedFlags(flags, PATH_FLAGS)), user, group),
    ),
    utimensat: succeeds((folder, path, address, flags) => {
      const words = address ? kernel.readWords(address, 4) : [0n, TIME.now, 0n, TIME.now];
      if (words[1] === TIME.omit && words[3] === TIME.omit) return;
      const isDescriptor = !path && int(folder) !== AT.currentFolder;
      const known = checkedFlags(flags, isDescriptor ? 0 : PATH_FLAGS);
      const subject = isDescriptor ? paths.opened(folder).file : paths.subject(folder, path, known);
      const { atimeNs = 0n, mtimeNs = 0n } = subject.status();
      const now = BigInt(Date.now()) * 1_000_000n;
      const chosen = ([seconds, fraction]: bigint[], before: bigint): bigint => {
        if (fraction! < NANOSECONDS) return BigInt.asIntN(64, seconds!) * NANOSECONDS + fraction!;
        if (fraction !== TIME.now && fraction !== TIME.omit) throw new Errno('EINVAL');
        return fraction === TIME.now ? now : before;
      };
      const times = [chosen(words, atimeNs), chosen(words.slice(2), mtimeNs)] as const;
      subject.node?.setTimes(...times);
    }),
  };
}
