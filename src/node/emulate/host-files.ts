import * as fs from 'node:fs';
import {
  type ByteString,
  Errno,
  FILE_TYPE,
  type FileNode,
  type FileStatus,
  type FolderEntry,
  type OpenFile,
} from '../../emulate/index.js';
import { ALLOWED_MODE, type HostNode, onHost, seconds, statusOf } from './host-nodes.js';

// Open files and folders of the host.

/** Takes over the host's descriptor. */
export function regularFile(named: HostNode, descriptor: number): OpenFile {
  const status = (): FileStatus => statusOf(onHost(() => fs.fstatSync(descriptor, { bigint: true })));
  const change = (call: () => void): void => {
    if (named.isReadOnly) throw new Errno('EROFS');
    onHost(call);
  };
  // What it does through the descriptor still works once the file is renamed or deleted.
  const node: FileNode = {
    isReadOnly: named.isReadOnly,
    status,
    volume: () => named.volume(),
    path() {
      named.checkUnmoved();
      return named.path();
    },
    readLink: () => named.readLink(),
    checkAccess: (wanted) => named.checkAccess(wanted),
    changeMode: (mode) => change(() => fs.fchmodSync(descriptor, mode & ALLOWED_MODE)),
    setTimes: (atimeNs, mtimeNs) => change(() => fs.futimesSync(descriptor, seconds(atimeNs), seconds(mtimeNs))),
  };
  return {
    node,
    read: (bytes, position) => onHost(() => fs.readSync(descriptor, bytes, 0, bytes.length, position!)),
    write: (bytes, position) => onHost(() => fs.writeSync(descriptor, bytes, 0, bytes.length, position)),
    status,
    truncate: (size) => onHost(() => fs.ftruncateSync(descriptor, size)),
    sync: () => onHost(() => fs.fsyncSync(descriptor)),
    close: () => fs.closeSync(descriptor),
  };
}

function entryOf(folder: HostNode, name: ByteString): FolderEntry {
  let node: HostNode | undefined;
  try {
    node = name === '.' ? folder : name === '..' ? folder.parent : folder.child(name);
  } catch (error) {
    // A folder may be readable and not searchable.
    if (!(error instanceof Errno)) throw error;
  }
  // The C library passes over an entry whose inode is 0.
  return { name, type: (node?.found.mode ?? 0) & FILE_TYPE.mask, ino: node?.found.ino ?? 1n };
}

export function folderFile(node: HostNode): OpenFile {
  let names: ByteString[] | undefined;
  const refuse = (): never => {
    throw new Errno('EISDIR');
  };
  return {
    node,
    read: refuse,
    write: refuse,
    status: () => node.status(),
    sync() {
      node.checkUnmoved();
      const descriptor = onHost(() => fs.openSync(node.hostPath(), 'r'));
      try {
        onHost(() => fs.fsyncSync(descriptor));
      } finally {
        fs.closeSync(descriptor);
      }
    },
    entryAt(position) {
      node.checkUnmoved();
      if (position === 0 || !names) names = ['.', '..', ...onHost(() => fs.readdirSync(node.hostPath(), 'latin1'))];
      return position < names.length ? entryOf(node, names[position]!) : undefined;
    },
  };
}
