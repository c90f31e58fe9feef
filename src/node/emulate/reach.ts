import { realpathSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { inputError } from '../../../grammar/index.js';
import { type ByteString, type Device, Errno, makeDevices, type PathAt } from '../../emulate/index.js';
import { HostNode, IS_WINDOWS } from './host-nodes.js';
import { type Found, type LastLink, PathWalk } from './path-walk.js';

/** The loader, the C library and shells look in these by themselves, and do without. */
const SYSTEM_PATH = /^\/(proc|sys|etc|usr|dev|s?bin|lib(64)?)(\/|$)/;

const asBytes = (text: string): ByteString => Buffer.from(text).toString('latin1');
const isBelow = (path: ByteString, root: ByteString): boolean => path.startsWith(root === '/' ? root : `${root}/`);

function isReachable(folder: string): boolean {
  try {
    return statSync(realpathSync.native(folder, 'buffer')).isDirectory();
  } catch {
    return false;
  }
}

function realFolder(folder: string): ByteString {
  if (!isReachable(folder)) throw inputError(`${folder} is not a folder`);
  return realpathSync.native(folder, 'latin1');
}

function attempt(walk: PathWalk, last: LastLink): Found | Errno {
  try {
    return walk.finish(last);
  } catch (error) {
    if (error instanceof Errno) return error;
    throw error;
  }
}

/** Where a program's paths lead: to a device, into the sysroot, or into one of the host's folders that it was given. */
export class Reach {
  readonly currentFolder: HostNode;
  private readonly host: HostNode;
  private readonly sysroot: HostNode | undefined;
  private readonly roots: readonly ByteString[];
  /** The folders and links on the way to the roots and the working directory. They can be seen, and not opened. */
  private readonly approaches = new Set<ByteString>(['/']);
  private readonly devices = makeDevices();
  private hasRefused = false;

  constructor(folders: readonly string[], sysroot: string | undefined) {
    const refuseChange = (): never => {
      throw new Errno('EROFS');
    };
    // On Windows, the root is that of the current drive.
    const drive = IS_WINDOWS ? asBytes(parse(process.cwd()).root.slice(0, -1)) : '';
    const onDrive = (folder: string): ByteString => {
      const path = realFolder(folder);
      if (!path.startsWith(drive)) throw inputError(`${folder} is not on the current drive`);
      return IS_WINDOWS ? path.slice(drive.length).replaceAll('\\', '/') : path;
    };
    const tree = { prefix: drive, isReadOnly: false, checkChange: (path: ByteString) => this.checkInside(path) };
    this.roots = folders.map(onDrive);
    this.host = HostNode.root(tree);
    if (sysroot !== undefined)
      this.sysroot = HostNode.root({ prefix: realFolder(sysroot), isReadOnly: true, checkChange: refuseChange });
    const current = isReachable('.') ? this.approach(this.host, onDrive('.')) : undefined;
    this.currentFolder = current ?? HostNode.root(tree);
    // A program can run in a folder that is deleted or cannot be searched, though no relative path then works.
    if (!current) this.currentFolder.forget();
    for (const path of [...this.roots, ...(IS_WINDOWS ? [] : folders.map(asBytes))])
      this.approach(this.currentFolder, path);
  }

  private approach(from: HostNode, path: ByteString): HostNode | undefined {
    const found = attempt(new PathWalk(this.host, from, path, (node) => this.approaches.add(node.pathOf())), 'follow');
    return found instanceof Errno ? undefined : found.node;
  }

  private isInside(path: ByteString): boolean {
    return this.roots.some((root) => path === root || isBelow(path, root));
  }

  /** Only the first refusal gets a note. */
  private refusal(path: ByteString, code: Errno['code'] = 'EACCES'): Errno {
    const shown = Buffer.from(path, 'latin1').toString();
    const note = `the program was refused '${shown}', which is in no folder that --dir names`;
    const error = new Errno(code, this.hasRefused ? undefined : note);
    this.hasRefused = true;
    return error;
  }

  checkInside(path: ByteString): void {
    if (!this.isInside(path)) throw this.refusal(path);
  }

  /** A program that was started from inside the sysroot finds its files by the host's path of that. */
  private withoutSysroot(path: ByteString): ByteString {
    const prefix = this.sysroot?.tree.prefix;
    return prefix && prefix !== '/' && isBelow(path, prefix) && !this.isInside(prefix)
      ? path.slice(prefix.length)
      : path;
  }

  /** With `makes`, the last name is to be made if it is missing. */
  resolve({ from, path }: PathAt, last: LastLink, makes = false): Found | Device {
    if (!(from instanceof HostNode)) throw new Errno('ENOTDIR');
    const isAbsolute = path.startsWith('/');
    // A folder of the sysroot stands for the host's folder of the same path too.
    const full = this.withoutSysroot(!isAbsolute && from.isReadOnly ? from.pathOf(path) : path);
    const device = this.devices.get(full);
    if (device) return device;

    let miss: Errno['code'] | undefined;
    if (this.sysroot && full.startsWith('/')) {
      // It may lie in a folder that the program can change.
      this.sysroot.checkUnmoved();
      const walk = new PathWalk(this.sysroot, this.sysroot, full);
      const found = attempt(walk, last);
      const linked = this.devices.get(walk.rest);
      if (linked) return linked;
      const node = found instanceof Errno ? undefined : found.node;
      // A folder that the user named is not hidden by its namesake, such as an empty /tmp.
      if (node && !this.roots.includes(node.pathOf())) return found as Found;
      if (walk.folder !== this.sysroot) miss = found instanceof Errno ? found.code : makes ? 'EROFS' : 'ENOENT';
    }

    const walk = new PathWalk(this.host, from, full);
    const found = attempt(walk, last);
    const linked = this.devices.get(walk.rest);
    if (linked) return linked;
    if (found instanceof Errno) {
      if (this.isInside(walk.folder.pathOf())) throw found;
    } else {
      const end = found.node?.pathOf() ?? found.folder.pathOf(found.name);
      if (found.node ? this.isInside(end) || this.approaches.has(end) : this.isInside(found.folder.pathOf()))
        return found;
    }
    throw SYSTEM_PATH.test(full) ? new Errno(miss ?? 'ENOENT') : this.refusal(path, miss);
  }
}
