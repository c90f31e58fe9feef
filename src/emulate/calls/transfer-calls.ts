import { MILLISECOND } from '../clock.js';
import { allows, type Description, drop, Errno, hold, OPEN, POLL } from '../files/index.js';
import type { Wait } from '../kernel/index.js';
import { int, type Kernel, long, type SystemCall } from '../kernel/index.js';

// The system calls that read and write, and wait until they can.

type Direction = 'read' | 'write';
type Buffer = readonly [address: bigint, length: number];

const MOST_BUFFERS = 1024;
const MOST_BYTES = 0x7ffff000;
/** Several buffers are moved by way of one of at most this size. */
const CHUNK_BYTES = 2 ** 24;
/** A shorter wait for input is not put on the clock, as how long it takes is chance. */
const NOTICED_WAIT = 100;

export function transfer(description: Description, direction: Direction, bytes: Uint8Array, at?: number): number {
  const { file, flags } = description;
  if (!allows(description, direction)) throw new Errno('EBADF');
  if (at !== undefined && (description.position === undefined || at < 0)) throw new Errno(at < 0 ? 'EINVAL' : 'ESPIPE');
  const appends = direction === 'write' && flags & OPEN.append && description.position !== undefined;
  const position = appends ? file.status().size : (at ?? description.position);
  const count = bytes.length === 0 ? 0 : file[direction](bytes, position);
  if (at === undefined && position !== undefined) description.position = position + count;
  return count;
}

/** The part of the buffers that starts `skipped` bytes in. */
function slice(buffers: readonly Buffer[], skipped: number, size: number): Buffer[] {
  let start = 0;
  return buffers.flatMap(([address, length]): Buffer[] => {
    const [from, to] = [Math.max(0, skipped - start), Math.min(length, skipped + size - start)];
    start += length;
    return from < to ? [[address + BigInt(from), to - from]] : [];
  });
}

export function transferCalls(kernel: Kernel): Record<string, SystemCall> {
  const { shared, space } = kernel;

  /** Has `move` read into the buffers or write from them, as one. */
  const through = (direction: Direction, buffers: readonly Buffer[], move: (bytes: Uint8Array) => number): number => {
    const view = ([address, length]: Buffer): Uint8Array =>
      direction === 'read' ? kernel.writable(address, length) : kernel.readable(address, length);
    if (buffers.length === 1 && !space.files.hasShared) return move(view(buffers[0]!));
    const bytes = new Uint8Array(buffers.reduce((sum, [, length]) => sum + length, 0));
    let at = 0;
    for (const buffer of buffers) {
      const part = view(buffer);
      if (direction === 'write') bytes.set(part, at);
      at += part.length;
    }
    const count = move(bytes);
    at = 0;
    for (const [address, length] of direction === 'read' ? slice(buffers, 0, count) : []) {
      kernel.write(address, bytes.subarray(at, at + length));
      at += length;
    }
    return count;
  };

  const awaitInput = ({ file }: Description, bytes: Uint8Array): number => {
    const started = performance.now();
    const count = file.awaitAndRead!(bytes);
    shared.clock.skip(Math.floor((performance.now() - started) / NOTICED_WAIT) * NOTICED_WAIT * MILLISECOND);
    shared.charge(undefined);
    return count;
  };

  const run = (
    description: Description,
    direction: Direction,
    buffers: readonly Buffer[],
    at?: number,
  ): number | Wait => {
    const { file } = description;
    const total = Math.min(
      MOST_BYTES,
      buffers.reduce((sum, [, length]) => sum + length, 0),
    );
    const waits = !(description.flags & OPEN.nonBlocking);
    const holdsUpAll = waits && shared.isQuiet && file.awaitAndRead && direction === 'read' && at === undefined;
    let done = 0;
    const move = (bytes: Uint8Array): number =>
      holdsUpAll && total > 0 && allows(description, direction)
        ? awaitInput(description, bytes)
        : transfer(description, direction, bytes, at === undefined ? at : at + done);

    const proceed = (): number | undefined => {
      try {
        for (;;) {
          const size = Math.min(total - done, CHUNK_BYTES);
          const count = through(direction, slice(buffers, done, size), move);
          done += count;
          shared.tasks.progress++;
          if (done === total || count === 0 || (direction === 'read' && (count < size || file.poll))) return done;
        }
      } catch (error) {
        if (error instanceof Errno && error.code === 'EAGAIN' && waits) return undefined;
        if (error instanceof Errno && done > 0) return done;
        throw error;
      }
    };

    const result = proceed();
    if (result !== undefined) return result;
    const wanted = (direction === 'read' ? POLL.readable : POLL.writable) | POLL.error | POLL.hungUp;
    // Another thread may close the descriptor meanwhile.
    hold(description);
    return {
      poll: () => ((file.poll?.() ?? wanted) & wanted ? proceed() : undefined),
      interrupt: () => done || undefined,
      cancel: () => drop(description),
      restarts: true,
      isExternal: file.isExternal,
    };
  };

  const listed = (list: bigint, count: bigint): Buffer[] => {
    if (int(count) < 0 || int(count) > MOST_BUFFERS) throw new Errno('EINVAL');
    const words = kernel.readWords(list, 2 * int(count));
    return Array.from({ length: int(count) }, (_, index) => {
      if (long(words[2 * index + 1]!) < 0) throw new Errno('EINVAL');
      return [words[2 * index]!, Number(words[2 * index + 1]!)];
    });
  };

  const callsFor = (direction: Direction): Record<string, SystemCall> => {
    const start = (number: bigint, buffers: () => Buffer[], at?: number): number | Wait =>
      run(kernel.process.descriptors.get(int(number)), direction, buffers(), at);
    return {
      [direction]: (number, address, length) => start(number, () => [[address, Number(length)]]),
      [`p${direction}64`]: (number, address, length, at) => start(number, () => [[address, Number(length)]], long(at)),
      [`${direction}v`]: (number, list, count) => start(number, () => listed(list, count)),
      [`p${direction}v`]: (number, list, count, at) => start(number, () => listed(list, count), long(at)),
      [`p${direction}v2`]: (number, list, count, at, _, flags) => {
        if (int(flags) !== 0) throw new Errno('ENOTSUP');
        return start(number, () => listed(list, count), long(at) === -1 ? undefined : long(at));
      },
    };
  };

  return { ...callsFor('read'), ...callsFor('write') };
}
