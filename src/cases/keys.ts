// Reads the top-level keys of a request as people type them.

import { distance } from 'fastest-levenshtein';
import { inputError } from '../../grammar/index.js';
import { REGISTERS_BY_NAME } from '../runtime/index.js';
import { isObject } from './request.js';

type RawRequest = Readonly<Record<string, unknown>>;

/** Misspelling one of these would change the answer without any error. */
const DECISIVE_KEYS = ['opcode', 'then', 'vl', 'svl', 'state'];
const KNOWN_KEYS: ReadonlySet<string> = new Set([...DECISIVE_KEYS, 'asm', 'id', 'describe']);
/** What asl-exec's own commands write beside a case. */
const COMPANION_KEYS: ReadonlySet<string> = new Set(['page', 'encoding', 'expect']);
const LONGEST_COMPARED = 20;

function namesState(key: string): boolean {
  return REGISTERS_BY_NAME.has(key) || /^(mem|memory|tags|[vqdshbw]\d\d?)$/.test(key);
}

function resembles(key: string, known: string): boolean {
  if (key.length > LONGEST_COMPARED) return false;
  const sorted = (text: string): string => [...text].sort().join('');
  return distance(key, known) <= 1 || sorted(key) === sorted(known) || key.startsWith(known);
}

function doubtAbout(key: string, name: string, value: unknown, hasState: boolean): string | undefined {
  const ignored = `the key ${JSON.stringify(key.slice(0, 80))} is ignored`;
  if (namesState(name)) return `${ignored}; registers and memory belong inside "state"`;
  const holdsState = !hasState && isObject(value) && Object.keys(value).some((each) => namesState(each.toLowerCase()));
  const meant = holdsState ? 'state' : DECISIVE_KEYS.find((known) => resembles(name, known));
  return meant && `${ignored}; did you mean "${meant}"?`;
}

function isPlain(request: RawRequest): boolean {
  for (const key in request) if (!KNOWN_KEYS.has(key) && !COMPANION_KEYS.has(key)) return false;
  return typeof request.vl !== 'string' && typeof request.svl !== 'string';
}

/** The request with its keys in lower case and its lengths as numbers, and a warning for each key that looks like a slip. */
export function readKeys(given: RawRequest): { request: RawRequest; warnings?: string[] } {
  if (isPlain(given)) return { request: given };
  const entries = Object.entries(given).map(([key, value]) => ({ key, name: key.trim().toLowerCase(), value }));
  const hasState = entries.some(({ name }) => name === 'state');
  const request: Record<string, unknown> = {};
  const warnings: string[] = [];
  for (const { key, name, value } of entries) {
    if (KNOWN_KEYS.has(name)) {
      if (name in request) throw inputError(`the request gives ${name} twice, the second time as '${key}'`);
      const isLength = (name === 'vl' || name === 'svl') && typeof value === 'string' && /^\s*\d+\s*$/.test(value);
      request[name] = isLength ? Number(value) : value;
    } else if (!COMPANION_KEYS.has(name)) {
      const doubt = doubtAbout(key, name, value, hasState);
      if (doubt) warnings.push(doubt);
    }
  }
  return warnings.length > 0 ? { request, warnings } : { request };
}
