import {
  type ByteString,
  bytesOf,
  Errno,
  FILE_TYPE,
  type FileNode,
  isType,
  OPEN,
  type OpenFile,
  type PathAt,
} from '../files/index.js';
import { int, type Kernel, type SystemCall, succeeds } from '../kernel/index.js';
import { AT, CURRENT_FOLDER, checkedFlags, type PathArguments } from './path-arguments.js';
import { ownFile, ownName } from './proc-files.js';

// The system calls that open, make, list and remove names.

const RENAME_NO_REPLACE = 1;
const SEARCH = 1;
/** Of a linux_dirent64, up to its name. */
const ENTRY_HEAD_BYTES = 19;

/** What O_PATH opens. */
function pathOnlyFile(node: FileNode): OpenFile {
  const refuse = (): never => {
    throw new Errno('EBADF');
  };
  return { node, read: refuse, write: refuse, status: () => node.status() };
}

export function pathCalls(kernel: Kernel, paths: PathArguments): Record<string, SystemCall> {
  const { files } = kernel.shared.system;
  const { descriptors, files: context } = kernel.process;
  const masked = (mode: bigint): number => int(mode) & 0o7777 & ~context.umask;

  const open = (at: PathAt, flags: number, mode: bigint): OpenFile => {
    const has = (flag: number): boolean => (flags & flag) !== 0;
    if (has(OPEN.pathOnly)) {
      const node = files.find(at, !has(OPEN.noFollow));
      if (has(OPEN.folder) && !isType(node.status(), FILE_TYPE.folder)) throw new Errno('ENOTDIR');
      return pathOnlyFile(node);
    }
    if (has(OPEN.create) && has(OPEN.folder)) throw new Errno('EINVAL');
    if (has(OPEN.unnamed)) throw new Errno('ENOTSUP');
    const own = ownFile(kernel, at.path);
    if (own && flags & OPEN.accessMode) throw new Errno('EACCES');
    return (
      own ??
      kernel.open(at, {
        reads: (flags & OPEN.accessMode) !== OPEN.writeOnly,
        writes: (flags & OPEN.accessMode) !== OPEN.readOnly,
        creates: has(OPEN.create),
        isExclusive: has(OPEN.create) && has(OPEN.exclusive),
        truncates: has(OPEN.truncate),
        refusesLink: has(OPEN.noFollow),
        needsFolder: has(OPEN.folder),
        mode: masked(mode),
      })
    );
  };

  const enter = (folder: FileNode | undefined): void => {
    if (!folder || !isType(folder.status(), FILE_TYPE.folder)) throw new Errno('ENOTDIR');
    folder.checkAccess(SEARCH);
    context.folder = folder;
  };

  const renameat2 = succeeds((from, oldPath, to, newPath, flags) => {
    const mayReplace = !checkedFlags(flags, RENAME_NO_REPLACE);
    files.rename(paths.pathAt(from, oldPath), paths.pathAt(to, newPath), mayReplace);
  });

  return {
    openat(folder, address, given, mode) {
      const [at, flags, number] = [paths.pathAt(folder, address), int(given), descriptors.lowestFree()];
      const closesOnExec = (flags & OPEN.closeOnExec) !== 0;
      const named = paths.namedDescriptor(at);
      const node = named?.file.node;
      // A file that still has a name is opened afresh, and so gets a position of its own.
      if (named && (!node || node.status().nlink === 0n)) return descriptors.set(number, named, closesOnExec);
      const file = open(node ? { from: at.from, path: node.path() } : at, flags, mode);
      const kept = flags & OPEN.pathOnly ? OPEN.pathOnly : flags;
      return descriptors.set(number, { file, flags: kept, position: 0 }, closesOnExec);
    },
    getdents64(number, address, size) {
      const description = paths.opened(number);
      const { file } = description;
      if (!file.entryAt) throw new Errno('ENOTDIR');
      let used = 0;
      for (let position = description.position!; ; description.position = position) {
        const entry = file.entryAt(position++);
        if (!entry) return used;
        const length = 8 * Math.ceil((ENTRY_HEAD_BYTES + entry.name.length + 1) / 8);
        if (used + length > int(size) >>> 0) {
          if (used === 0) throw new Errno('EINVAL');
          return used;
        }
        const record = kernel.writable(address + BigInt(used), length).fill(0);
        // d_type is the top four bits of st_mode, and follows the 16 bits of d_reclen.
        kernel.writeWords(address + BigInt(used), [entry.ino, position, length + (entry.type << 4)]);
        record.set(bytesOf(entry.name), ENTRY_HEAD_BYTES);
        used += length;
      }
    },
    readlinkat(folder, path, address, size) {
      if (int(size) <= 0) throw new Errno('EINVAL');
      const give = (target: ByteString): number => {
        const bytes = bytesOf(target).subarray(0, int(size));
        return kernel.write(address, bytes) + bytes.length;
      };
      if (ownName(kernel, kernel.path(path)) === 'exe') return give(kernel.process.image.path);
      const isEmpty = kernel.path(path) === '';
      const named = isEmpty ? undefined : paths.namedDescriptor(paths.pathAt(folder, path));
      const { node } = paths.subject(folder, path, AT.noFollow | AT.emptyPath);
      if (isEmpty && !(node && isType(node.status(), FILE_TYPE.link))) throw new Errno('ENOENT');
      if (!node) throw new Errno('EINVAL');
      return give(named ? node.path() : node.readLink());
    },
    mkdirat: succeeds((folder, path, mode) => files.makeFolder(paths.pathAt(folder, path), masked(mode))),
    mknodat: succeeds((folder, path, mode) => {
      if (![0, FILE_TYPE.regular].includes(int(mode) & FILE_TYPE.mask))
        throw new Errno('EPERM', 'a program cannot make a device, a named pipe or a socket');
      open(paths.pathAt(folder, path), OPEN.create | OPEN.exclusive, mode).close?.();
    }),
    symlinkat: succeeds((target, folder, path) =>
      files.makeSymbolicLink(paths.pathAt(folder, path), paths.pathAt(CURRENT_FOLDER, target).path),
    ),
    linkat: succeeds((from, oldPath, to, newPath, flags) => {
      // AT_EMPTY_PATH needs a capability, without which the empty path is ENOENT.
      const followsLink = (checkedFlags(flags, AT.follow | AT.emptyPath) & AT.follow) !== 0;
      const existing = files.find(paths.pathAt(from, oldPath), followsLink);
      files.makeHardLink(paths.pathAt(to, newPath), existing);
    }),
    unlinkat: succeeds((folder, path, flags) => {
      const isFolder = checkedFlags(flags, AT.removeFolder) !== 0;
      files.remove(paths.pathAt(folder, path), isFolder);
    }),
    renameat: (from, oldPath, to, newPath) => renameat2(from, oldPath, to, newPath, 0n, 0n),
    renameat2,
    chdir: succeeds((path) => enter(paths.subject(CURRENT_FOLDER, path).node)),
    fchdir: succeeds((number) => enter(descriptors.get(int(number)).file.node)),
    getcwd(address, size) {
      const bytes = bytesOf(`${context.folder.path()}\0`);
      if (size < bytes.length) throw new Errno('ERANGE');
      kernel.writable(address, bytes.length).set(bytes);
      return bytes.length;
    },
    umask(mask) {
      const before = context.umask;
      context.umask = int(mask) & 0o777;
      return before;
    },
  };
}
