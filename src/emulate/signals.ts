// Linux's signals: their numbers, what they do by default, and how they wait to be delivered.

const NAMES =
  `SIGHUP SIGINT SIGQUIT SIGILL SIGTRAP SIGABRT SIGBUS SIGFPE SIGKILL SIGUSR1 SIGSEGV SIGUSR2 SIGPIPE SIGALRM
  SIGTERM SIGSTKFLT SIGCHLD SIGCONT SIGSTOP SIGTSTP SIGTTIN SIGTTOU SIGURG SIGXCPU SIGXFSZ SIGVTALRM SIGPROF SIGWINCH
  SIGIO SIGPWR SIGSYS`.split(/\s+/);

export const HIGHEST_SIGNAL = 64;
const MOST_QUEUED = 4096;

export const signalName = (number: number): string => NAMES[number - 1] ?? `signal ${number}`;
export const signalNumber = (name: `SIG${string}`): number => NAMES.indexOf(name) + 1;

/** A set of signals has signal 1 in bit 0. */
export const signalBit = (number: number): bigint => 1n << BigInt(number - 1);
const setOf = (...names: `SIG${string}`[]): bigint =>
  names.reduce((set, name) => set | signalBit(signalNumber(name)), 0n);

export const UNBLOCKABLE = setOf('SIGKILL', 'SIGSTOP');
export const STOPPING = setOf('SIGSTOP', 'SIGTSTP', 'SIGTTIN', 'SIGTTOU');
const HARMLESS = setOf('SIGCHLD', 'SIGCONT', 'SIGURG', 'SIGWINCH');

export const HANDLER = { default: 0n, ignore: 1n };
export const ACTION = {
  noChildStop: 1,
  noChildWait: 2,
  wantsInfo: 4,
  exposesTags: 0x800,
  hasRestorer: 0x4000000,
  onStack: 0x8000000,
  restarts: 0x10000000,
  noDefer: 0x40000000,
  resets: 1 << 31,
};

export interface Action {
  readonly handler: bigint;
  readonly flags: number;
  readonly restorer: bigint;
  readonly mask: bigint;
}

export const DEFAULT_ACTION: Action = { handler: HANDLER.default, flags: 0, restorer: 0n, mask: 0n };

export function effectOf(number: number, { handler }: Action): 'handle' | 'ignore' | 'stop' | 'end' {
  if (handler !== HANDLER.default) return handler === HANDLER.ignore ? 'ignore' : 'handle';
  return signalBit(number) & HARMLESS ? 'ignore' : signalBit(number) & STOPPING ? 'stop' : 'end';
}

/** The values of si_code that say who sent a signal. */
export const SENDER = { user: 0, kernel: 0x80, timer: -2, thread: -6 };
export const SIGNAL_INFO_WORDS = 16;

export interface SignalInfo {
  readonly number: number;
  readonly code: number;
  readonly errno?: number;
  /** The words of siginfo_t that follow those three. */
  readonly fields: (number | bigint)[];
}

/** Two 32-bit fields as one word. */
export const pair = (low: number, high: number): bigint => BigInt(low >>> 0) | (BigInt(high >>> 0) << 32n);

export function signalInfoWords({ number, errno = 0, code, fields }: SignalInfo): (number | bigint)[] {
  return [pair(number, errno), pair(code, 0), ...fields, ...new Array(SIGNAL_INFO_WORDS - 2 - fields.length).fill(0)];
}

/** The signals that have been sent to a thread or a process, and not yet taken. */
export class PendingSignals {
  set = 0n;
  additions = 0;
  private queue: SignalInfo[] = [];

  includes(info: SignalInfo): boolean {
    return this.queue.includes(info);
  }

  /** Only real-time signals are queued more than once. It gives false if there is no room. */
  add(info: SignalInfo): boolean {
    const isRepeat = (this.set & signalBit(info.number)) !== 0n;
    if (isRepeat && info.number <= NAMES.length) return true;
    if (isRepeat && this.queue.length >= MOST_QUEUED) return false;
    this.queue.push(info);
    this.set |= signalBit(info.number);
    this.additions++;
    return true;
  }

  /** The oldest of those with the lowest number. */
  first(among: bigint): SignalInfo | undefined {
    const ready = this.set & among;
    return ready === 0n ? undefined : this.queue.find(({ number }) => signalBit(number) === (ready & -ready));
  }

  remove(info: SignalInfo): void {
    if (!this.includes(info)) return;
    this.queue.splice(this.queue.indexOf(info), 1);
    if (!this.queue.some(({ number }) => number === info.number)) this.set &= ~signalBit(info.number);
  }

  discard(set: bigint): void {
    this.queue = this.queue.filter(({ number }) => !(signalBit(number) & set));
    this.set &= ~set;
  }
}
