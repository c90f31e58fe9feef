import type { Routine } from '../check/index.js';

/** Places, and what only checking needs. Operations and primitives are told by their names. */
const IGNORED = new Set(['span', 'diagnostic', 'initializer']);

/** Spells out a routine's checked tree, with every routine, constant and type that it reaches. */
export function fingerprintOf(root: Routine, isOurs: (routine: Routine) => boolean): string {
  const parts: unknown[] = [];
  const numbers = new Map<object, number>();
  const write = (node: unknown): void => {
    if (typeof node === 'function') return;
    if (typeof node !== 'object' || node === null) return void parts.push(typeof node === 'string' ? `"${node}` : node);
    if (numbers.has(node)) return void parts.push(`#${numbers.get(node)}`);
    numbers.set(node, numbers.size);
    parts.push('(');
    if (node instanceof Map) for (const entry of node) write(entry);
    else if (Array.isArray(node)) for (const item of node) write(item);
    else
      for (const [key, value] of Object.entries(node)) {
        if (key === 'body' && 'checkedParameters' in node) write([isOurs(node as Routine), value.statements]);
        else if (!IGNORED.has(key)) write(value);
      }
    parts.push(')');
  };
  write(root);
  return JSON.stringify(parts.map(String));
}
