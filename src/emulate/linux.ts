import { BANKS } from '../runtime/index.js';
import { Descriptors } from './descriptors.js';
import { signalNumber } from './endings.js';
import { fileCalls } from './file-calls.js';
import { FILE_SYSTEM_NUMBERS, fileSystemCalls } from './file-system-calls.js';
import { ERRNO, Errno } from './files.js';
import type { Kernel, SystemCall } from './kernel.js';
import { memoryCalls } from './memory-calls.js';
import { FileContext } from './path-arguments.js';
import { processCalls, Signals, timeCalls } from './process-calls.js';

/** AArch64's numbers, from asm-generic/unistd.h. Some that are not provided are here so that a note can name them. */
const NUMBERS = `17 getcwd 23 dup 24 dup3 25 fcntl 29 ioctl 34 mkdirat 35 unlinkat 36 symlinkat 37 linkat 38 renameat
  46 ftruncate 48 faccessat 49 chdir 56 openat 57 close 59 pipe2 61 getdents64 62 lseek 63 read 64 write 65 readv
  66 writev 67 pread64 68 pwrite64 72 pselect6 73 ppoll 78 readlinkat 79 newfstatat 80 fstat 82 fsync 93 exit
  94 exit_group 96 set_tid_address 98 futex 99 set_robust_list 101 nanosleep 103 setitimer 113 clock_gettime
  114 clock_getres 115 clock_nanosleep 123 sched_getaffinity 124 sched_yield 129 kill 130 tkill 131 tgkill
  132 sigaltstack 134 rt_sigaction 135 rt_sigprocmask 153 times 160 uname 165 getrusage 167 prctl 169 gettimeofday
  172 getpid 173 getppid 174 getuid 175 geteuid 176 getgid 177 getegid 178 gettid 179 sysinfo 198 socket 214 brk
  215 munmap 216 mremap 220 clone 221 execve 222 mmap 226 mprotect 233 madvise 260 wait4 261 prlimit64 278 getrandom
  291 statx 293 rseq 435 clone3 439 faccessat2 ${FILE_SYSTEM_NUMBERS}`;

const SYSTEM_CALL_NAMES: ReadonlyMap<number, string> = new Map(
  [...NUMBERS.matchAll(/(\d+) (\w+)/g)].map(([, number, name]) => [Number(number), name!]),
);

const X = BANKS.get('_X')!;

/** Carries out a program's system calls. */
export class Linux {
  private readonly descriptors: Descriptors;
  private readonly signals: Signals;
  private readonly calls: Readonly<Record<string, SystemCall>>;

  constructor(private readonly kernel: Kernel) {
    this.descriptors = new Descriptors(kernel.system.streams);
    this.signals = new Signals(kernel);
    this.calls = {
      ...fileCalls(kernel, this.descriptors),
      ...fileSystemCalls(kernel, this.descriptors, new FileContext(kernel.system.files.initial)),
      ...memoryCalls(kernel, this.descriptors),
      ...timeCalls(kernel),
      ...processCalls(kernel),
      ...this.signals.calls,
    };
  }

  private result(number: bigint, args: Parameters<SystemCall>): number {
    const name = SYSTEM_CALL_NAMES.get(Number(number));
    try {
      const call = name && this.calls[name];
      if (call) return call(...args);
      throw new Errno('ENOSYS', `system call ${number}${name ? ` (${name})` : ''} is not provided, and returns ENOSYS`);
    } catch (error) {
      if (!(error instanceof Errno)) throw error;
      if (error.note) this.kernel.note(error.note);
      if (error.code === 'EPIPE') this.signals.raise(signalNumber('SIGPIPE'));
      return -ERRNO[error.code];
    }
  }

  /** Takes the number from x8 and the arguments from x0 up, and leaves the result in x0. */
  call(): void {
    const { state } = this.kernel.machine;
    const args = X.slice(0, 6).map((register) => state.read(register)) as Parameters<SystemCall>;
    state.write(X[0]!, BigInt.asUintN(64, BigInt(this.result(state.read(X[8]!), args))));
  }

  close(): void {
    this.descriptors.closeAll();
  }
}
