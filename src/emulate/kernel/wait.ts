/** What a system call gives when it cannot finish yet. Each function gives the call's result, or throws an `Errno`. */
export interface Wait {
  /** Gives undefined until the call can finish. */
  poll(): number | undefined;
  /** By the monotonic clock. */
  readonly deadline?: number;
  /** At the deadline. By default the result is 0. */
  expire?(): number;
  /** When a signal handler is about to run. By default, or if this gives undefined, the call fails with EINTR. */
  interrupt?(): number | undefined;
  /** Whether the call starts again after a handler, where it would fail with EINTR: with SA_RESTART, or always. */
  readonly restarts?: boolean | 'always';
  /** Handlers are held back until it is over. */
  readonly isUninterruptible?: boolean;
  /** Input from the host may end it. */
  readonly isExternal?: boolean;
  /** Is called however it ends. */
  cancel?(): void;
}

/** Finishes the call at once if it can. */
export function unlessReady(wait: Wait): number | Wait {
  const result = wait.poll();
  if (result !== undefined) wait.cancel?.();
  return result ?? wait;
}
