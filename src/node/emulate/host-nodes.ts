import * as fs from 'node:fs';
import {
  type ByteString,
  ERRNO,
  Errno,
  FILE_TYPE,
  type FileNode,
  type FileStatus,
  isType,
  type VolumeStatus,
} from '../../emulate/index.js';

/** A program may not set the set-user-ID and set-group-ID bits, which would outlast its run. */
export const ALLOWED_MODE = 0o1777;

/** There a name may hide a path, or stand for another name. */
export const IS_WINDOWS = process.platform === 'win32';

/** Runs a call to the host, and turns its failure into the program's. */
export function onHost<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (error instanceof Errno || code === undefined) throw error;
    throw new Errno(Object.hasOwn(ERRNO, code) ? (code as keyof typeof ERRNO) : 'EIO');
  }
}

export function statusOf(stats: fs.BigIntStats): FileStatus {
  const { mode, size, dev, ino, nlink, rdev, blocks, atimeNs, mtimeNs, ctimeNs } = stats;
  return { mode: Number(mode), size: Number(size), dev, ino, nlink, rdev, blocks, atimeNs, mtimeNs, ctimeNs };
}

/**
 * Node takes a negative time only as a string. It truncates to a microsecond, so half of one is added to outweigh
 * the error of a double.
 */
export function seconds(nanoseconds: bigint): string {
  return String((Number(nanoseconds / 1000n) + (nanoseconds < 0n ? -0.5 : 0.5)) / 1e6);
}

/** A tree of the host's files, as a program sees it. */
export interface Tree {
  /** The host's path for the tree's `/`, with no slash at its end. */
  readonly prefix: ByteString;
  readonly isReadOnly: boolean;
  /** Throws unless the program may change the file at this path. */
  checkChange(path: ByteString): void;
}

/**
 * A name in a tree. No folder above it is a link, so the host never follows one for the program. Each folder has one
 * node, which moves when the folder is renamed, and so descriptors and working directories keep hold of it.
 */
export class HostNode implements FileNode {
  private readonly folders = new Map<ByteString, HostNode>();
  private isRemoved = false;

  private constructor(
    readonly tree: Tree,
    private above: HostNode | undefined,
    private name: ByteString,
    /** As it was when the node was found. */
    readonly found: FileStatus,
  ) {}

  static root(tree: Tree): HostNode {
    const stats = fs.statSync(Buffer.from(`${tree.prefix}/`, 'latin1'), { bigint: true });
    return new HostNode(tree, undefined, '', statusOf(stats));
  }

  get isReadOnly(): boolean {
    return this.tree.isReadOnly;
  }

  get isFolder(): boolean {
    return isType(this.found, FILE_TYPE.folder);
  }

  get isLink(): boolean {
    return isType(this.found, FILE_TYPE.link);
  }

  get parent(): HostNode {
    return this.above ?? this;
  }

  /** The path of a name in this folder, or of the node itself. */
  pathOf(name?: ByteString): ByteString {
    const names = name === undefined ? [] : [name];
    for (let node: HostNode = this; node.above; node = node.above) names.push(node.name);
    return `/${names.reverse().join('/')}`;
  }

  hostPath(name?: ByteString): Buffer {
    if (this.isRemoved) throw new Errno('ENOENT');
    if (name !== undefined && IS_WINDOWS && /[\\:]|[. ]$/.test(name)) throw new Errno('EINVAL');
    return Buffer.from(this.tree.prefix + this.pathOf(name), 'latin1');
  }

  private look(name?: ByteString): FileStatus | undefined {
    if (this.isRemoved) return undefined;
    const stats = onHost(() => fs.lstatSync(this.hostPath(name), { bigint: true, throwIfNoEntry: false }));
    return stats && statusOf(stats);
  }

  private is(status: FileStatus | undefined): status is FileStatus {
    const { dev, ino, mode } = this.found;
    return status !== undefined && status.dev === dev && status.ino === ino && isType(status, mode & FILE_TYPE.mask);
  }

  /** A node that was found by an earlier call must not lead to whatever has taken its name since. */
  checkUnmoved(): void {
    if (!this.isRemoved && !this.is(this.look())) throw new Errno('ENOENT');
  }

  child(name: ByteString): HostNode | undefined {
    const status = this.look(name);
    const known = this.folders.get(name);
    if (known?.is(status)) return known;
    known?.forget();
    const node = status && new HostNode(this.tree, this, name, status);
    if (node?.isFolder) this.folders.set(name, node);
    return node;
  }

  /** Records that it was deleted. */
  forget(): void {
    this.isRemoved = true;
    this.parent.folders.delete(this.name);
  }

  /** Records that it was renamed. */
  move(folder: HostNode, name: ByteString): void {
    this.parent.folders.delete(this.name);
    [this.above, this.name] = [folder, name];
    if (this.isFolder) folder.folders.set(name, this);
  }

  status(): FileStatus {
    const status = this.look();
    return this.is(status) ? status : { ...this.found, nlink: 0n };
  }

  volume(): VolumeStatus {
    const folder = this.isFolder ? this : this.parent;
    folder.checkUnmoved();
    return onHost(() => fs.statfsSync(folder.hostPath(), { bigint: true }));
  }

  path(): ByteString {
    if (this.isRemoved) throw new Errno('ENOENT');
    return this.pathOf();
  }

  readLink(): ByteString {
    if (!this.isLink) throw new Errno('EINVAL');
    this.checkUnmoved();
    return onHost(() => fs.readlinkSync(this.hostPath(), 'latin1'));
  }

  checkAccess(wanted: number): void {
    if (wanted & fs.constants.W_OK) this.tree.checkChange(this.pathOf());
    this.checkUnmoved();
    if (!this.isLink && !this.isRemoved) onHost(() => fs.accessSync(this.hostPath(), wanted));
  }

  private changeable(): Buffer {
    this.tree.checkChange(this.pathOf());
    this.checkUnmoved();
    return this.hostPath();
  }

  changeMode(mode: number): void {
    if (this.isLink) throw new Errno('ENOTSUP');
    onHost(() => fs.chmodSync(this.changeable(), mode & ALLOWED_MODE));
  }

  setTimes(atimeNs: bigint, mtimeNs: bigint): void {
    onHost(() => fs.lutimesSync(this.changeable(), seconds(atimeNs), seconds(mtimeNs)));
  }
}
