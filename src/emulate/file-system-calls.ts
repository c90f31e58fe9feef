import { attributeCalls } from './attribute-calls.js';
import type { Descriptors } from './descriptors.js';
import type { Kernel, SystemCall } from './kernel.js';
import { type FileContext, PathArguments } from './path-arguments.js';
import { pathCalls } from './path-calls.js';
import { storageCalls } from './storage-calls.js';

export const FILE_SYSTEM_NUMBERS = `5 setxattr 6 lsetxattr 7 fsetxattr 8 getxattr 9 lgetxattr 10 fgetxattr 11 listxattr
  12 llistxattr 13 flistxattr 14 removexattr 15 lremovexattr 16 fremovexattr 32 flock 33 mknodat 43 statfs 44 fstatfs
  45 truncate 47 fallocate 50 fchdir 52 fchmod 53 fchmodat 54 fchownat 55 fchown 71 sendfile 81 sync 83 fdatasync
  88 utimensat 166 umask 223 fadvise64 267 syncfs 276 renameat2 285 copy_file_range`;

/** The calls on the file system, for a process with these descriptors and this working directory. */
export function fileSystemCalls(
  kernel: Kernel,
  descriptors: Descriptors,
  context: FileContext,
): Record<string, SystemCall> {
  const paths = new PathArguments(kernel, descriptors, context);
  return {
    ...pathCalls(kernel, descriptors, context, paths),
    ...attributeCalls(kernel, descriptors, paths),
    ...storageCalls(kernel, paths),
  };
}
