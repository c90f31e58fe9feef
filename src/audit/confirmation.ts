// Says how well an instruction's results have been confirmed, from the record that scripts/confirm.ts keeps.

import { type Source, spanText } from '../../grammar/index.js';
import { survey } from '../check/index.js';
import type { Spec } from '../link/index.js';
import { digestOf } from '../runtime/index.js';
import type { Instruction } from '../spec/index.js';
import { CONFIRMATION_RECORD } from './confirmation-record.js';

/**
 * `confirmed`: an independent implementation gave the same results. `checked`: they agree with Arm's own library, or
 * with an identity, and with nothing independent. `unconfirmed`: neither, or the text is not one that was tried.
 */
export type Confirmation = 'confirmed' | 'checked' | 'unconfirmed';

export interface Evidence {
  readonly status: Confirmation;
  /** What the results were held to, such as `QEMU 7.2`, or for an unconfirmed instruction why there is nothing. */
  readonly basis: string;
}

const UNKNOWN_TEXT: Evidence = {
  status: 'unconfirmed',
  basis: 'this text was not among those tried; it is edited, or from another release',
};

/** The text without what cannot change its meaning: comments, blank lines, spaces within a line, and the margin. */
function essenceOf(source: Pick<Source, 'text'> | undefined): string {
  const lines = (source?.text.split('\n') ?? [])
    .map((line) => line.replace(/\/\/.*/, ''))
    .filter((line) => line.trim());
  const indents = lines.map((line) => line.search(/\S/));
  const depths = [...new Set(indents)].sort((a, b) => a - b);
  return lines.map((line, index) => depths.indexOf(indents[index]!) + line.replace(/\s+/g, '')).join('\n');
}

/** The user's own functions that the instruction can reach, which may stand in for the library's. */
function reachedDefinitions(spec: Spec, { encodings }: Instruction): string[] {
  const { library } = spec;
  if (!library.units.some(({ role }) => role === 'user')) return [];
  const routines = new Set(encodings.flatMap((encoding) => [...survey(spec.program(encoding).procedure).routines]));
  const units = new Set([...routines].map((routine) => library.unitOf(routine)).filter(({ role }) => role === 'user'));
  return [...units].flatMap(({ entries }) => entries.map(({ span }) => essenceOf({ text: spanText(span) })));
}

/** Changes with anything that could change what the instruction does, short of the library itself. */
export function fingerprintOf(spec: Spec, instruction: Instruction): string {
  const { encodings, postdecode, execute } = instruction;
  const layouts = encodings.map(({ pattern, exclusions, fields, guard, decode }) => [
    [pattern, ...exclusions].map((each) => [each?.mask, each?.value]),
    fields.map(({ name, low, width }) => [name, low, width]).sort(),
    essenceOf(guard),
    essenceOf(decode),
  ]);
  return digestOf(
    JSON.stringify([layouts, essenceOf(postdecode), essenceOf(execute), reachedDefinitions(spec, instruction)]),
  );
}

let byFingerprint: Map<string, Evidence> | undefined;

/** All that the record holds, by fingerprint. */
export function recordedEvidence(): ReadonlyMap<string, Evidence> {
  byFingerprint ??= new Map(
    CONFIRMATION_RECORD.flatMap(({ pages, ...evidence }) =>
      (pages.match(/\w+/g) ?? []).map((page) => [page, evidence]),
    ),
  );
  return byFingerprint;
}

export function evidenceOf(spec: Spec, instruction: Instruction): Evidence {
  return recordedEvidence().get(fingerprintOf(spec, instruction)) ?? UNKNOWN_TEXT;
}

export function confirmationOf(spec: Spec, instruction: Instruction): Confirmation {
  return evidenceOf(spec, instruction).status;
}

export function describeConfirmation(status: Confirmation): string {
  return {
    confirmed: 'confirmed by an independent implementation',
    checked: "checked against Arm's library or an identity only",
    unconfirmed: 'unconfirmed',
  }[status];
}
