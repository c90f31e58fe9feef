// Tells the faults that a baseline accepts from new ones in the same encoding.

import { hashDigits, mixText, mixWord } from '../../runtime/index.js';
import type { Symptom } from './answers.js';

/** A kind of difference in one encoding that the user has accepted. */
export interface KnownDifference {
  readonly encoding: string;
  readonly kind: string;
  readonly reason: string;
  /** Which cases went wrong and how, as `formatEvidence` writes it. Without it, the kind is accepted on any case. */
  readonly evidence?: string;
}

const MARK_LENGTH = 4;
export const EVIDENCE_FORM = /^\d+:[\da-z]{6}:[\da-z]*$/;

/** Stands for one wrong answer to one case. */
export function markOf(index: number, { mismatches }: Symptom): string {
  const text = mismatches.map(({ name, bits }) => `${name} ${bits.toString(16)}`).join();
  return hashDigits(mixText(mixWord(1, index), text), MARK_LENGTH);
}

/** `caseHashes` holds, for each of an encoding's first cases, a hash of it and of all before it. */
export function formatEvidence(caseHashes: readonly number[], marks: readonly string[]): string {
  return `${caseHashes.length}:${hashDigits(caseHashes.at(-1) ?? 0)}:${marks.toSorted().join('')}`;
}

/** Gives the entry that accepts a symptom of the case at an index, if one does. */
export type KnownFinder = (index: number, symptom: Symptom) => KnownDifference | undefined;

/** Whether the entry's evidence was taken on the cases of this run. */
export function isSameCases({ evidence }: KnownDifference, caseHashes: readonly number[]): boolean {
  const [count, digest] = evidence?.split(':') ?? [];
  const hash = caseHashes[Number(count) - 1];
  return hash !== undefined && hashDigits(hash) === digest;
}

/** On the very cases that it was written from, an entry accepts only the same wrong answers. */
export function knownFinder(known: readonly KnownDifference[], caseHashes: readonly number[]): KnownFinder {
  const tests = known.map((entry) => {
    const [count = 0, , marks = ''] = isSameCases(entry, caseHashes) ? entry.evidence!.split(':') : [];
    return { entry, count: Number(count), marks: new Set(marks.match(new RegExp(`.{${MARK_LENGTH}}`, 'g'))) };
  });
  return (index, symptom) =>
    tests.find(
      ({ entry, count, marks }) => entry.kind === symptom.kind && (index >= count || marks.has(markOf(index, symptom))),
    )?.entry;
}
