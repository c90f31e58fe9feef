import { PC } from '../../runtime/index.js';
import { ERRNO, Errno } from '../files/index.js';
import type { Wait } from '../kernel/index.js';
import { Kernel, type SystemCall } from '../kernel/index.js';
import { clearMonitor, discardVectorState, X } from '../processor/index.js';
import { SENDER, signalNumber } from '../signals.js';
import { attributeCalls } from './attribute-calls.js';
import { SYSTEM_CALL_NAMES } from './call-numbers.js';
import { execCalls } from './exec-calls.js';
import { fileCalls } from './file-calls.js';
import { futexCalls } from './futex-calls.js';
import { memoryCalls } from './memory-calls.js';
import { PathArguments } from './path-arguments.js';
import { pathCalls } from './path-calls.js';
import { pollCalls } from './poll-calls.js';
import { processCalls } from './process-calls.js';
import { sentBy, signalCalls } from './signal-calls.js';
import { storageCalls } from './storage-calls.js';
import { taskCalls } from './task-calls.js';
import { threadControls } from './thread-controls.js';
import { timeCalls } from './time-calls.js';
import { transferCalls } from './transfer-calls.js';

const GROUPS = [
  transferCalls,
  fileCalls,
  pathCalls,
  attributeCalls,
  storageCalls,
  pollCalls,
  memoryCalls,
  taskCalls,
  execCalls,
  futexCalls,
  signalCalls,
  timeCalls,
  processCalls,
  threadControls,
];

/** Libraries try these by themselves and do without, so they get no note. */
const OPTIONAL_CALLS = ['rseq', 'pidfd_open', 'openat2', 'splice', 'get_mempolicy'];

/** Carries out the system calls of one thread. */
export class Linux extends Kernel {
  private calls: Readonly<Record<string, SystemCall>> | undefined;

  /** Runs a part of a call. Where that fails, it gives the negated error number. */
  outcomeOf<Result>(action: () => Result): Result | number {
    const { shared, thread, process } = this;
    shared.caller = thread;
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Errno)) throw error;
      if (error.note) shared.note(error.note);
      if (error.code === 'EPIPE')
        shared.tasks.send(process, sentBy(process, signalNumber('SIGPIPE'), SENDER.user), thread);
      return -ERRNO[error.code];
    }
  }

  /** Takes the number from x8 and the arguments from x0 up. */
  begin(): number | Wait {
    const { state } = this.machine;
    const number = state.words[X[8]!.byteOffset / 4]!;
    const args = X.slice(0, 6).map((register) => state.read(register)) as Parameters<SystemCall>;
    const name = SYSTEM_CALL_NAMES.get(number) ?? '';
    if (!this.calls) {
      const paths = new PathArguments(this);
      this.calls = Object.assign({}, ...GROUPS.map((group) => group(this, paths)));
    }
    const call = this.calls![name];
    discardVectorState(this.machine);
    clearMonitor(state);
    this.thread.lastCall = name;
    return this.outcomeOf(() => {
      if (call) return call(...args);
      const note = `system call ${number}${name && ` (${name})`} is not provided, and returns ENOSYS`;
      throw new Errno('ENOSYS', OPTIONAL_CALLS.includes(name) ? undefined : note);
    });
  }

  /** Leaves the result in x0, and moves on past the call. */
  finish(result: number): void {
    const { state } = this.machine;
    state.write(X[0]!, BigInt.asUintN(64, BigInt(result)));
    state.write(PC, state.read(PC) + 4n);
  }
}
