import { Random } from '../../runtime/index.js';
import { Errno, FILE_TYPE, type FileNode, type FileStatus, type OpenFile } from './files.js';

/** The major number of Linux's memory devices. */
const MAJOR = 1n;
const TMPFS_MAGIC = 0x01021994n;
const EXECUTE = 1;

/** A character device that needs nothing of the host. */
export class Device implements FileNode, OpenFile {
  readonly isReadOnly = false;
  readonly node = this;

  constructor(
    private readonly name: string,
    private readonly minor: bigint,
    readonly read: OpenFile['read'],
    readonly write: OpenFile['write'] = (bytes) => bytes.length,
  ) {}

  status(): FileStatus {
    return { mode: FILE_TYPE.terminal | 0o666, size: 0, dev: 5n, ino: this.minor, rdev: (MAJOR << 8n) | this.minor };
  }

  volume(): ReturnType<FileNode['volume']> {
    return { type: TMPFS_MAGIC, bsize: 4096n, blocks: 0n, bfree: 0n, bavail: 0n, files: 0n, ffree: 0n };
  }

  path(): string {
    return `/dev/${this.name}`;
  }

  readLink(): never {
    throw new Errno('EINVAL');
  }

  checkAccess(wanted: number): void {
    if (wanted & EXECUTE) throw new Errno('EACCES');
  }

  changeMode(): never {
    throw new Errno('EPERM');
  }

  setTimes(): void {
    // Anyone may touch a device, and its times are not kept.
  }
}

/** By their paths. The random ones give the same bytes in every run. */
export function makeDevices(): ReadonlyMap<string, Device> {
  const random = new Random(2);
  const zeros = (bytes: Uint8Array): number => bytes.fill(0).length;
  const noise = (bytes: Uint8Array): number => {
    for (let at = 0; at < bytes.length; at++) bytes[at] = random.word();
    return bytes.length;
  };
  const devices = [
    new Device('null', 3n, () => 0),
    new Device('zero', 5n, zeros),
    new Device('full', 7n, zeros, () => {
      throw new Errno('ENOSPC');
    }),
    new Device('random', 8n, noise),
    new Device('urandom', 9n, noise),
  ];
  return new Map(devices.map((device) => [device.path(), device]));
}
