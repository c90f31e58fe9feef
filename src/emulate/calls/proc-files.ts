import { EXECUTE, READ, WRITE } from '../../compile/index.js';
import { type ByteString, bytesOf, constantFile, fromText, type OpenFile } from '../files/index.js';
import type { Kernel } from '../kernel/index.js';
import { TICK } from '../kernel/index.js';

// The files under /proc/self that libraries read to learn about their own process.

const STATUS_FIELDS = 52;

/** For a path in the process's own folder, the rest of it. */
export function ownName({ process }: Kernel, path: ByteString): string | undefined {
  const [, id, name] = /^\/proc\/(self|\d+)\/(\w+)$/.exec(path) ?? [];
  return id === 'self' || Number(id) === process.id ? name : undefined;
}

function maps({ space, memory }: Kernel): ByteString {
  const cuts = space.files.within(0, memory.size).flatMap(({ start, end }) => [start, end]);
  const lines: { start: number; end: number; permissions: number }[] = [];
  for (const [from, to] of space.runs()) {
    const starts = [...new Set([from, ...cuts.filter((cut) => cut > from && cut < to)])].sort((a, b) => a - b);
    for (const [index, start] of starts.entries()) {
      const [last, end, permissions] = [lines.at(-1), starts[index + 1] ?? to, memory.permissionsAt(start)];
      if (last?.end === start && last.permissions === permissions && !cuts.includes(start)) last.end = end;
      else lines.push({ start, end, permissions });
    }
  }
  const hex = (value: number): string => value.toString(16).padStart(8, '0');
  const texts = lines.map(({ start, end, permissions }) => {
    const file = space.files.at(start);
    const letters = [READ, WRITE, EXECUTE].map((bit, index) => (permissions & bit ? 'rwx'[index] : '-')).join('');
    const role = end === space.stackTop ? '[stack]' : start <= space.heapStart && space.heapStart < end ? '[heap]' : '';
    const offset = file ? file.offset + start - file.start : 0;
    const line = `${hex(start)}-${hex(end)} ${letters}${file?.shared ? 's' : 'p'} ${hex(offset)} 00:00 0 `;
    return `${line}${fromText(file?.name ?? role)}\n`;
  });
  return texts.join('');
}

/** The fields that are not known are 0. */
function status({ process, thread, space }: Kernel): ByteString {
  const { id, parent, attributes, processorTime, threads } = process;
  const identity = [id, `(${thread.settings.name})`, 'R', parent?.id ?? 1, attributes.group, attributes.session, 0, -1];
  const usage = [0, 0, 0, 0, 0, Math.floor(processorTime / TICK), 0, 0, 0];
  const fields = [
    ...identity,
    ...usage,
    20 + attributes.niceness,
    attributes.niceness,
    threads.size,
    0,
    0,
    space.charged,
  ];
  return `${[...fields, ...new Array(STATUS_FIELDS - fields.length).fill(0)].join(' ')}\n`;
}

export function ownFile(kernel: Kernel, path: ByteString): OpenFile | undefined {
  const name = ownName(kernel, path);
  if (name === 'exe') return constantFile(kernel.process.image.bytes);
  const text = name === 'maps' ? maps(kernel) : name === 'stat' ? status(kernel) : undefined;
  return text === undefined ? undefined : constantFile(bytesOf(text));
}
