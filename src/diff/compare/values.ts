// The state of a case as numbers: registers by name, memory byte by byte, and tags granule by granule.

import { formatHex } from '../../../grammar/index.js';
import type { CaseAnswer, CaseRequest, CaseState } from '../../cases/index.js';
import { hexToBytes, PC, REGISTERS_BY_NAME, TAG_GRANULE } from '../../runtime/index.js';

/** By `z0`, `mem[0x…]` or `tags[0x…]`. */
export type Values = Map<string, bigint>;

/** The register that a key of a state names, or else the key in lower case. */
export function canonicalName(key: string): string {
  return REGISTERS_BY_NAME.has(key) ? key : key.toLowerCase().replace(/^v(?=\d)/, 'z');
}

/** `only` holds the keys that are wanted, where the others need not be parsed. */
export function flatten(state: CaseState = {}, only?: ReadonlySet<string>): Values {
  const values: Values = new Map();
  for (const [key, value] of Object.entries(state)) {
    const name = canonicalName(key);
    if (value === undefined || (only && !only.has(name))) continue;
    if (typeof value === 'string') {
      values.set(name, BigInt(value));
      continue;
    }
    for (const [start, digits] of Object.entries(value)) {
      const [items, step] =
        name === 'tags'
          ? [Array.from(digits, (digit) => Number.parseInt(digit, 16)), TAG_GRANULE]
          : [hexToBytes(digits), 1];
      const first = BigInt(start);
      for (let index = 0; index < items.length; index++) {
        const address = BigInt.asUintN(64, first + BigInt(index * step));
        values.set(`${name}[${formatHex(address)}]`, BigInt(items[index]!));
      }
    }
  }
  return values;
}

/** What `name` holds after the case if an answer does not list it. `before` is the request's state, flattened. */
export function untouchedValue({ then = [] }: CaseRequest, before: Values, name: string): bigint {
  const value = before.get(name) ?? REGISTERS_BY_NAME.get(name)?.initial ?? 0n;
  return name === PC.name ? BigInt.asUintN(64, value + 4n * BigInt(1 + then.length)) : value;
}

export function valueAfter(request: CaseRequest, { changed }: CaseAnswer, name: string): bigint {
  const only = new Set([name.replace(/\[.*/, '')]);
  return flatten(changed, only).get(name) ?? untouchedValue(request, flatten(request.state, only), name);
}

export function widthIn({ vl = 128, svl = vl, state }: CaseRequest, name: string): number {
  const size = REGISTERS_BY_NAME.get(name)?.size ?? (name.includes('[') ? 8 : 128);
  if (typeof size === 'number') return size;
  const length = size === 'row' || BigInt((state?.svcr as string | undefined) ?? 0) & 1n ? svl : vl;
  return size === 'predicate' ? length / 8 : length;
}

/** Whether the register is a Z register or a row of ZA. */
export function hasLanes(name: string): boolean {
  const size = REGISTERS_BY_NAME.get(name)?.size;
  return size === 'vector' || size === 'row';
}
