import { readFileSync } from 'node:fs';

const TICKS_IN_SECOND = 100;

/** In seconds, of the processes that have ended. QEMU's user mode needs Linux anyway. */
export function childrenTime(): number {
  const fields = readFileSync('/proc/self/stat', 'utf8').replace(/.*\) /, '').split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_IN_SECOND;
}
