import type { Description, Descriptors } from '../files/index.js';
import { Errno, FILE_TYPE, type FileNode, type FileStatus, isType, OPEN, type PathAt } from '../files/index.js';
import type { FileContext } from '../kernel/index.js';
import { int, type Kernel } from '../kernel/index.js';
import { ownFile } from './proc-files.js';

export const AT = {
  currentFolder: -100,
  noFollow: 0x100,
  removeFolder: 0x200,
  effectiveUser: 0x200,
  follow: 0x400,
  noAutomount: 0x800,
  emptyPath: 0x1000,
  synchronisation: 0x6000,
};
export const CURRENT_FOLDER = BigInt(AT.currentFolder);

const STREAM_PATHS = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];
const DESCRIPTOR_PATH = /^\/(?:dev|proc\/self)\/fd\/(0|[1-9]\d{0,8})$/;

/** Gives the flags, if none is set but the `known` ones. */
export function checkedFlags(flags: bigint, known: number): number {
  if (int(flags) & ~known) throw new Errno('EINVAL');
  return int(flags);
}

/** What a call acts on. A pipe or a standard stream has no node. */
export interface Subject {
  readonly node?: FileNode;
  status(): FileStatus;
}

/** Reads the arguments by which one process names files. */
export class PathArguments {
  private readonly descriptors: Descriptors;
  private readonly context: FileContext;

  constructor(private readonly kernel: Kernel) {
    ({ descriptors: this.descriptors, files: this.context } = kernel.process);
  }

  /** For the calls that do not take a descriptor opened with O_PATH. */
  opened(number: bigint): Description {
    const description = this.descriptors.get(int(number));
    if (description.flags & OPEN.pathOnly) throw new Errno('EBADF');
    return description;
  }

  folder(number: bigint): FileNode {
    if (int(number) === AT.currentFolder) return this.context.folder;
    const { file } = this.descriptors.get(int(number));
    if (!file.node || !isType(file.status(), FILE_TYPE.folder)) throw new Errno('ENOTDIR');
    return file.node;
  }

  pathAt(folder: bigint, address: bigint): PathAt {
    const path = this.kernel.path(address);
    if (path === '') throw new Errno('ENOENT');
    return { from: path.startsWith('/') ? this.context.folder : this.folder(folder), path };
  }

  /** The open file that a path such as /dev/stdin or /dev/fd/63 stands for. */
  namedDescriptor({ path }: PathAt): Description | undefined {
    const number = Number(DESCRIPTOR_PATH.exec(path)?.[1] ?? STREAM_PATHS.indexOf(path));
    try {
      return number < 0 ? undefined : this.descriptors.get(number);
    } catch {
      throw new Errno('ENOENT');
    }
  }

  /** Heeds AT_SYMLINK_NOFOLLOW and AT_EMPTY_PATH. */
  subject(folder: bigint, address: bigint, flags = 0): Subject {
    let node = this.context.folder;
    if (flags & AT.emptyPath && this.kernel.path(address) === '') {
      if (int(folder) !== AT.currentFolder) return this.descriptors.get(int(folder)).file;
    } else {
      const at = this.pathAt(folder, address);
      const named = this.namedDescriptor(at);
      const file = named?.file ?? ownFile(this.kernel, at.path);
      if (file) return file;
      node = this.kernel.shared.system.files.find(at, !(flags & AT.noFollow));
    }
    return { node, status: () => node.status() };
  }
}
