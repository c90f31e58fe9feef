// Checks the form of what a target in another process, or a module, says.

import { type CaseAnswer, type CaseState, isHex, isObject } from '../../cases/index.js';
import { isHexBytes, REGISTERS_BY_NAME } from '../../runtime/index.js';
import type { TargetDescription } from './target.js';

/** Its message says what is wrong with an answer or a description. */
export class MalformedAnswer extends Error {}

const STATUSES: readonly unknown[] = ['ok', 'undefined', 'unsupported', 'trap', 'error'];
const LONGEST_NAME = 200;

function withLowerCaseKeys(given: Record<string, unknown>): Record<string, unknown> {
  for (const key in given) {
    if (key !== key.toLowerCase())
      return Object.fromEntries(Object.entries(given).map(([name, value]) => [name.toLowerCase(), value]));
  }
  return given;
}

function isTable(value: unknown, isEntry: (entry: unknown) => boolean): boolean {
  return isObject(value) && Object.entries(value).every(([address, entry]) => isHex(address) && isEntry(entry));
}

function entryProblem(name: string, value: unknown): string | undefined {
  if (REGISTERS_BY_NAME.has(name)) return isHex(value) ? undefined : `${name} must be a 0x hex string`;
  if (name === 'mem')
    return isTable(value, isHexBytes) ? undefined : 'mem must map 0x addresses to pairs of hex digits';
  if (name !== 'tags')
    return `an answer cannot name '${name}'${/^v\d/.test(name) ? '; give the whole z register' : ''}`;
  const isTags = (digits: unknown): boolean => typeof digits === 'string' && /^[\da-f]*$/i.test(digits);
  return isTable(value, isTags) ? undefined : 'tags must map 0x addresses to hex digits';
}

function readState(key: string, given: unknown): CaseState {
  if (!isObject(given)) throw new MalformedAnswer(`${key} must be an object`);
  const state = withLowerCaseKeys(given);
  for (const name in state) {
    const problem = entryProblem(name, state[name]);
    if (problem) throw new MalformedAnswer(problem);
  }
  return state as CaseState;
}

/** The answer with its keys and register names in lower case. */
export function readAnswer(given: unknown): CaseAnswer {
  if (!isObject(given)) throw new MalformedAnswer('an answer must be a JSON object');
  const answer = withLowerCaseKeys(given);
  if (!STATUSES.includes(answer.status)) throw new MalformedAnswer(`its status must be one of ${STATUSES.join(', ')}`);
  for (const key of answer.status === 'ok' ? ['changed', 'unknown'] : []) {
    if (answer[key] !== undefined) answer[key] = readState(key, answer[key]);
  }
  if (answer.message !== undefined && typeof answer.message !== 'string')
    answer.message = JSON.stringify(answer.message);
  // That key is how a crash is told from an answer.
  if ('failure' in answer) delete answer.failure;
  return answer as unknown as CaseAnswer;
}

/** The description among the keys of a first answer, or among a module's exports. */
export function readDescription(given: object): TargetDescription {
  const { name, features, without, sequences } = given as Record<string, unknown>;
  const namesUnder = (key: string, names: unknown): string[] => {
    if (Array.isArray(names) && names.every((each) => typeof each === 'string')) return names;
    throw new MalformedAnswer(`${key} must be a list of names, such as ["SVE","LSE"]`);
  };
  return {
    ...(typeof name === 'string' && { name: name.replace(/\s+/g, ' ').slice(0, LONGEST_NAME) }),
    ...(features !== undefined && { features: namesUnder('features', features) }),
    ...(without !== undefined && { without: namesUnder('without', without) }),
    ...(sequences === true && { sequences }),
  };
}
