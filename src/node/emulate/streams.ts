import { readSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { Errno, FILE_TYPE, type OpenFile, POLL } from '../../emulate/index.js';
import { onHost } from './host-nodes.js';

// A program's standard streams: the host's own, or memory.

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Gives undefined where the host's descriptor is non-blocking and not ready. */
function ifReady(call: () => number): number | undefined {
  try {
    return onHost(call);
  } catch (error) {
    if (error instanceof Errno && error.code === 'EAGAIN') return undefined;
    throw error;
  }
}

function blocking(call: () => number): number {
  for (;;) {
    const count = ifReady(call);
    if (count !== undefined) return count;
    sleep(1);
  }
}

function stream(isTerminal: boolean, parts: Partial<OpenFile>): OpenFile {
  const mode = (isTerminal ? FILE_TYPE.terminal : FILE_TYPE.pipe) | 0o600;
  return { read: () => 0, write: () => 0, status: () => ({ mode, size: 0 }), poll: () => POLL.writable, ...parts };
}

export function hostOutput(descriptor: number): OpenFile {
  return stream(isatty(descriptor), {
    write(bytes) {
      for (let done = 0; done < bytes.length; ) done += blocking(() => writeSync(descriptor, bytes, done));
      return bytes.length;
    },
  });
}

/** Node cannot ask whether a descriptor is ready, so this reads one byte ahead to find out. */
export function hostInput(): OpenFile {
  const isTerminal = isatty(0);
  const ahead = new Uint8Array(1);
  /** What reading that byte gave: 1, or 0 at the end. */
  let count: number | undefined;
  let arrivals = 0;

  const look = (): void => {
    if (count !== undefined) return;
    // Opening Node's own stream makes the descriptor non-blocking until the process ends, and reads nothing.
    void process.stdin;
    count = ifReady(() => readSync(0, ahead));
    if (count) arrivals++;
  };

  const read = (bytes: Uint8Array): number => {
    look();
    if (count === undefined) throw new Errno('EAGAIN');
    const first = count;
    count = undefined;
    if (first === 0) return 0;
    bytes.set(ahead);
    return 1 + (bytes.length > 1 ? (ifReady(() => readSync(0, bytes.subarray(1))) ?? 0) : 0);
  };

  const poll = (): number => {
    try {
      look();
    } catch (error) {
      if (error instanceof Errno) return POLL.error;
      throw error;
    }
    return count === undefined ? 0 : count === 0 && !isTerminal ? POLL.readable | POLL.hungUp : POLL.readable;
  };

  return stream(isTerminal, {
    isExternal: true,
    read,
    awaitAndRead: (bytes) => (count === undefined ? blocking(() => readSync(0, bytes)) : read(bytes)),
    poll,
    changes: () => 2 * arrivals + Number(count === 0),
    unread: () => (poll() ? (count ?? 0) : 0),
  });
}

export function inputStream(content: Uint8Array): OpenFile {
  let rest = content;
  return stream(false, {
    read(bytes) {
      const part = rest.subarray(0, bytes.length);
      bytes.set(part);
      rest = rest.subarray(part.length);
      return part.length;
    },
    poll: () => POLL.hungUp | (rest.length > 0 ? POLL.readable : 0),
    unread: () => rest.length,
  });
}

/** `take` gets a copy of each write. */
export function outputStream(take: (bytes: Uint8Array) => void): OpenFile {
  return stream(false, {
    write(bytes) {
      take(bytes.slice());
      return bytes.length;
    },
  });
}
