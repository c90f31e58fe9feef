import type { CodeStore } from '../../compile/index.js';
import type { Machine } from '../../machine/index.js';

// What the system calls need from the host. Each of these may throw an `Errno`.

/** Linux's numbers. */
export const ERRNO = {
  EPERM: 1,
  ENOENT: 2,
  ESRCH: 3,
  EINTR: 4,
  EIO: 5,
  ENXIO: 6,
  E2BIG: 7,
  ENOEXEC: 8,
  EBADF: 9,
  ECHILD: 10,
  EAGAIN: 11,
  ENOMEM: 12,
  EACCES: 13,
  EFAULT: 14,
  EBUSY: 16,
  EEXIST: 17,
  EXDEV: 18,
  ENODEV: 19,
  ENOTDIR: 20,
  EISDIR: 21,
  EINVAL: 22,
  ENFILE: 23,
  EMFILE: 24,
  ENOTTY: 25,
  ETXTBSY: 26,
  EFBIG: 27,
  ENOSPC: 28,
  ESPIPE: 29,
  EROFS: 30,
  EMLINK: 31,
  EPIPE: 32,
  ERANGE: 34,
  EDEADLK: 35,
  ENAMETOOLONG: 36,
  ENOLCK: 37,
  ENOSYS: 38,
  ENOTEMPTY: 39,
  ELOOP: 40,
  EOVERFLOW: 75,
  ELIBBAD: 80,
  EILSEQ: 84,
  ENOTSOCK: 88,
  ENOTSUP: 95,
  EAFNOSUPPORT: 97,
  ETIMEDOUT: 110,
  EDQUOT: 122,
} as const;

/** Thrown to make a system call fail. A `note` tells the user why, once. */
export class Errno {
  constructor(
    readonly code: keyof typeof ERRNO,
    readonly note?: string,
  ) {}
}

/** The one user and group, which every process runs as and every file belongs to. */
export const USER_ID = 1000;

/** The file types in `st_mode`. A terminal is a character device, as is /dev/null. */
export const FILE_TYPE = {
  mask: 0o170000,
  pipe: 0o010000,
  terminal: 0o020000,
  folder: 0o040000,
  regular: 0o100000,
  link: 0o120000,
};

export const isType = ({ mode }: FileStatus, type: number): boolean => (mode & FILE_TYPE.mask) === type;

/** A name or a path as Linux has it, which need not be UTF-8: each character stands for one byte. */
export type ByteString = string;

export const byteString = (bytes: Uint8Array): ByteString =>
  bytes.reduce((text, byte) => text + String.fromCharCode(byte), '');
export const bytesOf = (text: ByteString): Uint8Array => Uint8Array.from(text, (byte) => byte.charCodeAt(0));

/** As UTF-8. */
export const fromText = (text: string): ByteString => byteString(new TextEncoder().encode(text));
export const textOf = (bytes: ByteString): string => new TextDecoder().decode(bytesOf(bytes));

/** The events of poll(2). Each of the first two comes with its twin for normal data. */
export const POLL = { readable: 0x41, writable: 0x104, urgent: 2, error: 8, hungUp: 0x10, invalid: 0x20 };

/** The fields of `struct stat`, with times in nanoseconds. */
export interface FileStatus {
  readonly mode: number;
  readonly size: number;
  readonly dev?: bigint;
  readonly ino?: bigint;
  readonly nlink?: bigint;
  readonly rdev?: bigint;
  readonly blocks?: bigint;
  readonly atimeNs?: bigint;
  readonly mtimeNs?: bigint;
  readonly ctimeNs?: bigint;
}

/** The fields of `struct statfs`. */
export type VolumeStatus = Readonly<
  Record<'type' | 'bsize' | 'blocks' | 'bfree' | 'bavail' | 'files' | 'ffree', bigint>
>;

/** A file itself, as a path or a descriptor leads to it. */
export interface FileNode {
  /** For a file of the sysroot. */
  readonly isReadOnly: boolean;
  status(): FileStatus;
  volume(): VolumeStatus;
  /** Its absolute path, which for a folder follows renaming. */
  path(): ByteString;
  readLink(): ByteString;
  /** Takes a mask of R_OK, W_OK and X_OK. */
  checkAccess(wanted: number): void;
  changeMode(mode: number): void;
  setTimes(atimeNs: bigint, mtimeNs: bigint): void;
}

export interface FolderEntry {
  readonly name: ByteString;
  /** As in `FILE_TYPE`, or 0 if it is unknown. */
  readonly type: number;
  readonly ino: bigint;
}

export interface OpenFile {
  /** Set for a file that was opened by its path. */
  readonly node?: FileNode;
  /** With no `position`, from where the last call left off. They give the number of bytes, and never wait. */
  read(bytes: Uint8Array, position: number | undefined): number;
  write(bytes: Uint8Array, position: number | undefined): number;
  status(): FileStatus;
  /** Set for a file that can be read and written at any position. */
  truncate?(size: number): void;
  /** Waits until the file is on the disk. */
  sync?(): void;
  /** Set for a folder. A position keeps its entry until position 0 is read again, whatever is made or deleted. */
  entryAt?(position: number): FolderEntry | undefined;
  /** The events that it is ready for. It is set where `read` or `write` can throw EAGAIN, and epoll can watch. */
  poll?(): number;
  /** Grows whenever an edge-triggered epoll is to report it again. */
  changes?(): number;
  /** How many bytes can be read at once, or at least whether one can. */
  unread?(): number;
  /** Of a pipe. It gives the capacity, after changing it if asked to. */
  capacity?(wanted?: number): number;
  /** Set where it can become ready with no thread's doing. */
  readonly isExternal?: boolean;
  /** As `read`, for an external file. It holds up the whole emulator until there is input. */
  awaitAndRead?(bytes: Uint8Array): number;
  /** The same file, with reads and writes that take no notice of its mappings. */
  readonly unwatched?: OpenFile;
  /** Is called once the last descriptor and the last mapping are gone. */
  close?(): void;
}

/** The same for every name and descriptor of one file. */
export function identityOf(file: OpenFile): string {
  const { dev, ino } = file.status();
  return `${dev}:${ino}`;
}

export interface OpenOptions {
  readonly reads: boolean;
  readonly writes?: boolean;
  readonly creates?: boolean;
  readonly isExclusive?: boolean;
  readonly truncates?: boolean;
  readonly refusesLink?: boolean;
  readonly needsFolder?: boolean;
  /** Of a new file, with the umask applied. */
  readonly mode?: number;
}

/** A path that is not empty, and the folder at which it starts if it is relative. */
export interface PathAt {
  readonly from: FileNode;
  readonly path: ByteString;
}

/** The files that all the processes of a run share. */
export interface FileSystem {
  /** What the first process starts with. */
  readonly initial: { readonly folder: FileNode; readonly umask: number };
  find(at: PathAt, followsLink: boolean): FileNode;
  open(at: PathAt, options: OpenOptions): OpenFile;
  makeFolder(at: PathAt, mode: number): void;
  makeSymbolicLink(at: PathAt, target: ByteString): void;
  makeHardLink(at: PathAt, existing: FileNode): void;
  remove(at: PathAt, isFolder: boolean): void;
  rename(from: PathAt, to: PathAt, mayReplace: boolean): void;
}

/** A program's surroundings. */
export interface System {
  readonly streams: readonly [stdin: OpenFile, stdout: OpenFile, stderr: OpenFile];
  readonly files: FileSystem;
  /** The text of runner/hwcaps.def. */
  readonly capabilityTable: string;
  sleep(milliseconds: number): void;
  /** Gives the place where compiled code is kept between runs. */
  openStore?(machine: Machine): CodeStore;
  /** Something that the user should know. Each is given once. */
  note(text: string): void;
}
