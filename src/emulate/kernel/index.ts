/**
 * What the operating system keeps of processes and threads, how they begin and end, and how signals reach them.
 */

export { futexKey, LOCK_WORD } from './futex-words.js';
export { ANY_BITS } from './futexes.js';
export { attempt, int, Kernel, long, pointer, type SystemCall, succeeds, TAGGED_ADDRESSES } from './kernel.js';
export { KernelState } from './kernel-state.js';
export { endProcess, endThread, replaceProgram, seedDraws, startFirstProcess } from './lifecycle.js';
export { alternateStackWords, enterHandler, leaveHandler, setAlternateStack } from './signal-delivery.js';
export { CONTINUED, childInfo, FIRST_ID, MOST_THREADS, TICK } from './task-table.js';
export { type FileContext, Process, Thread } from './tasks.js';
export { Timer } from './timer.js';
export { unlessReady, type Wait } from './wait.js';
