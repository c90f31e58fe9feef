/**
 * Open files of every kind, the descriptors that name them, and what the emulator needs of the host's file system.
 */

export { formatSize, MemoryBudget } from './budget.js';
export { type Description, Descriptors, drop, hold, MOST_DESCRIPTORS } from './descriptors.js';
export { Device, makeDevices } from './devices.js';
export { Counter, EPOLL, Epoll, EventFile } from './event-files.js';
export {
  type ByteString,
  byteString,
  bytesOf,
  ERRNO,
  Errno,
  FILE_TYPE,
  type FileNode,
  type FileStatus,
  type FileSystem,
  type FolderEntry,
  fromText,
  identityOf,
  isType,
  type OpenFile,
  type OpenOptions,
  type PathAt,
  POLL,
  type System,
  textOf,
  USER_ID,
  type VolumeStatus,
} from './files.js';
export { type Lock, Locks } from './locks.js';
export { constantFile, MemoryFile } from './memory-file.js';
export { allows, OPEN } from './open-flags.js';
export { Pipe } from './pipe.js';
