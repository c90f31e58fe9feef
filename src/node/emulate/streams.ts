import { readSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { Errno, FILE_TYPE, type OpenFile } from '../../emulate/index.js';
import { onHost } from './host-nodes.js';

// A program's standard streams: the host's own, or memory.

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Node may have made the descriptor non-blocking, which the program does not expect. */
function blocking(call: () => number): number {
  for (;;) {
    try {
      return onHost(call);
    } catch (error) {
      if (!(error instanceof Errno && error.code === 'EAGAIN')) throw error;
      sleep(1);
    }
  }
}

function stream(isTerminal: boolean, parts: Partial<OpenFile>): OpenFile {
  const mode = (isTerminal ? FILE_TYPE.terminal : FILE_TYPE.pipe) | 0o600;
  return { read: () => 0, write: () => 0, status: () => ({ mode, size: 0 }), ...parts };
}

export function hostStream(descriptor: number): OpenFile {
  return stream(isatty(descriptor), {
    read: (bytes) => blocking(() => readSync(descriptor, bytes)),
    write(bytes) {
      for (let done = 0; done < bytes.length; ) done += blocking(() => writeSync(descriptor, bytes, done));
      return bytes.length;
    },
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
