import * as fs from 'node:fs';
import {
  type ByteString,
  Device,
  Errno,
  FILE_TYPE,
  type FileNode,
  type FileSystem,
  isType,
  type OpenFile,
  type OpenOptions,
  type PathAt,
} from '../../emulate/index.js';
import { folderFile, regularFile } from './host-files.js';
import { ALLOWED_MODE, HostNode, onHost } from './host-nodes.js';
import type { Found } from './path-walk.js';
import { Reach } from './reach.js';

const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_NOFOLLOW, O_NONBLOCK, R_OK } = fs.constants;

/** False for a path that ends in `.` or `..`, or is the root. */
const isNamed = ({ name }: Found): boolean => !['', '.', '..'].includes(name);

/** The host's path of a name that the program is about to make, remove or rename. */
function changedName({ folder, name }: Found): Buffer {
  folder.tree.checkChange(folder.pathOf());
  return folder.hostPath(name);
}

/**
 * The host's files within some folders, under a read-only sysroot. Paths mean what they do on the host, and no link
 * leads out.
 */
export class Folders implements FileSystem {
  readonly initial: FileSystem['initial'];
  private readonly reach: Reach;

  constructor(folders: readonly string[], sysroot?: string) {
    this.reach = new Reach(folders, sysroot);
    this.initial = { folder: this.reach.currentFolder, umask: process.umask() };
  }

  find(at: PathAt, followsLink: boolean): FileNode {
    const found = this.reach.resolve(at, followsLink ? 'follow' : 'keep');
    if (!found.node) throw new Errno('ENOENT');
    return found.node;
  }

  open(at: PathAt, options: OpenOptions): OpenFile {
    const { reads, writes, creates, isExclusive, truncates, refusesLink, needsFolder } = options;
    const follows = !refusesLink && !isExclusive;
    const found = this.reach.resolve(
      at,
      creates ? (follows ? 'create' : 'name') : follows ? 'follow' : 'keep',
      creates,
    );
    if (found instanceof Device) {
      if (isExclusive || needsFolder) throw new Errno(isExclusive ? 'EEXIST' : 'ENOTDIR');
      return found;
    }
    const { node } = found;
    if (creates && found.hasSlash && isNamed(found)) throw new Errno('EISDIR');
    const access = (writes ? (reads ? O_RDWR : O_WRONLY) : O_RDONLY) | O_NOFOLLOW | O_NONBLOCK;
    if (!node) {
      if (!creates) throw new Errno('ENOENT');
      const mode = (options.mode ?? 0) & ALLOWED_MODE;
      const descriptor = onHost(() => fs.openSync(changedName(found), access | O_CREAT | O_EXCL, mode));
      return regularFile(this.withMode(found, mode), descriptor);
    }
    if (isExclusive) throw new Errno('EEXIST');
    if (needsFolder && !node.isFolder) throw new Errno('ENOTDIR');
    if (node.isLink) throw new Errno('ELOOP');
    if (node.isFolder && (writes || creates || truncates)) throw new Errno('EISDIR');
    if (writes || truncates) node.tree.checkChange(node.pathOf());
    else if (!node.isReadOnly) this.reach.checkInside(node.pathOf());
    if (node.isFolder) {
      node.checkAccess(R_OK);
      return folderFile(node);
    }
    if (!isType(node.found, FILE_TYPE.regular)) {
      const shown = Buffer.from(at.path, 'latin1').toString();
      throw new Errno('EACCES', `the program was refused '${shown}', which is neither a file nor a folder`);
    }
    return regularFile(
      node,
      onHost(() => fs.openSync(node.hostPath(), access | (truncates ? O_TRUNC : 0))),
    );
  }

  /** Gives what was just made, with the bits that the host's own umask took from it. */
  private withMode({ folder, name }: Found, mode: number): HostNode {
    const node = folder.child(name);
    if (!node) throw new Errno('ENOENT');
    if (mode & this.initial.umask) node.changeMode(mode);
    return node;
  }

  private newName(at: PathAt, isFolder: boolean): Found {
    const found = this.reach.resolve(at, 'name', true);
    if (found instanceof Device || found.node) throw new Errno('EEXIST');
    if (found.hasSlash && !isFolder) throw new Errno('ENOENT');
    return found;
  }

  private oldName(at: PathAt, makes = false): Found {
    const found = this.reach.resolve(at, 'name', makes);
    if (found instanceof Device) throw new Errno('EACCES');
    return found;
  }

  makeFolder(at: PathAt, mode: number): void {
    const found = this.newName(at, true);
    onHost(() => fs.mkdirSync(changedName(found), mode & ALLOWED_MODE));
    this.withMode(found, mode);
  }

  makeSymbolicLink(at: PathAt, target: ByteString): void {
    onHost(() => fs.symlinkSync(Buffer.from(target, 'latin1'), changedName(this.newName(at, false))));
  }

  makeHardLink(at: PathAt, existing: FileNode): void {
    const path = changedName(this.newName(at, false));
    if (!(existing instanceof HostNode) || existing.isReadOnly) throw new Errno('EXDEV');
    // Other systems' link(2) follows a symbolic link, which might lead outside.
    if (existing.isFolder || (existing.isLink && process.platform !== 'linux')) throw new Errno('EPERM');
    this.reach.checkInside(existing.pathOf());
    onHost(() => fs.linkSync(existing.hostPath(), path));
  }

  remove(at: PathAt, isFolder: boolean): void {
    const found = this.oldName(at);
    const { node, name } = found;
    if (!isNamed(found))
      throw new Errno(!isFolder ? 'EISDIR' : name === '.' ? 'EINVAL' : name === '..' ? 'ENOTEMPTY' : 'EBUSY');
    const path = changedName(found);
    if (!node) throw new Errno('ENOENT');
    if (node.isFolder && !isFolder) throw new Errno('EISDIR');
    if (!node.isFolder && (isFolder || found.hasSlash)) throw new Errno('ENOTDIR');
    onHost(() => (isFolder ? fs.rmdirSync : fs.unlinkSync)(path));
    node.forget();
  }

  rename(from: PathAt, to: PathAt, mayReplace: boolean): void {
    const [source, target] = [this.oldName(from), this.oldName(to, true)];
    if (source.folder.tree !== target.folder.tree) throw new Errno('EXDEV');
    if (!isNamed(source)) throw new Errno('EBUSY');
    if (!isNamed(target)) throw new Errno(mayReplace ? 'EBUSY' : 'EEXIST');
    const [oldPath, newPath] = [changedName(source), changedName(target)];
    if (!source.node) throw new Errno('ENOENT');
    if (target.node && !mayReplace) throw new Errno('EEXIST');
    if (!source.node.isFolder && (source.hasSlash || target.hasSlash)) throw new Errno('ENOTDIR');
    onHost(() => fs.renameSync(oldPath, newPath));
    if (target.node !== source.node) target.node?.forget();
    source.node.move(target.folder, target.name);
  }
}
