// The file of accepted findings that `--known` reads and `--write-known` writes.

import { formatFirst, inputError } from '../../../grammar/index.js';
import { isObject } from '../../cases/index.js';
import { EVIDENCE_FORM, type KnownDifference } from '../compare/index.js';
import { type DiffReport, isGone, plainKind } from './report.js';

export interface BaselineEntry extends KnownDifference {
  /** For the reader only. */
  readonly cause: string;
}

const NO_REASON = 'No reason has been given yet.';

const keyOf = (encoding: string, kind: string): string => `${encoding} ${kind}`;

/** `value` is the file's JSON. */
export function readBaseline(file: string, value: unknown): BaselineEntry[] {
  const causes = isObject(value) ? value.known : undefined;
  if (!Array.isArray(causes) || !causes.every(isObject))
    throw inputError(`${file} is not a baseline, which has a list under "known"; --write-known makes one`);
  return causes.flatMap(({ cause = '', reason, differences }, position) => {
    const refuse = (problem: string): Error =>
      inputError(`${file}: entry ${position + 1}${cause ? ` (${String(cause).slice(0, 80)})` : ''} ${problem}`);
    if (typeof reason !== 'string' || reason.trim() === '') throw refuse('needs a "reason"');
    if (!Array.isArray(differences)) throw refuse('needs a list of "differences"');
    return differences.map((difference: unknown): BaselineEntry => {
      const { encoding, kind, evidence } = isObject(difference) ? difference : ({} as Record<string, unknown>);
      if (typeof encoding !== 'string' || typeof kind !== 'string')
        throw refuse('has a difference without an "encoding" and a "kind"');
      const entry = { cause: String(cause), reason, encoding: encoding.trim(), kind: kind.replace(/\s+/g, ' ').trim() };
      if (evidence === undefined) return entry;
      if (typeof evidence === 'string' && EVIDENCE_FORM.test(evidence)) return { ...entry, evidence };
      throw refuse(`has damaged "evidence" for ${encoding}; remove it, or write the file again`);
    });
  });
}

/** Accepts every difference of the report. Of `earlier` it keeps the reasons, and what the run could not check. */
export function updateBaseline(report: DiffReport, earlier: readonly BaselineEntry[]): BaselineEntry[] {
  const { differences, causes = [], encodings } = report;
  const summaries = new Map(encodings.map((summary) => [summary.encoding, summary]));
  const kept = earlier.filter((entry) => !isGone(entry, summaries.get(entry.encoding)));
  const entries = new Map(kept.map((entry) => [keyOf(entry.encoding, entry.kind), entry]));
  const described = new Set<string>();
  for (const { title, pages, differences: members } of causes) {
    const cause = `${title}: ${formatFirst(pages, 3)}`;
    for (const difference of members.map((index) => differences[index]!)) {
      const { encoding } = difference;
      const isAlone = (kind: string): boolean =>
        !differences.some((other) => other.encoding === encoding && plainKind(other) === kind);
      for (const [kind, evidence] of Object.entries(summaries.get(encoding)?.kinds ?? {})) {
        const key = keyOf(encoding, kind);
        // A kind that has no difference of its own goes with the first of its encoding.
        if (described.has(key) || (kind !== plainKind(difference) && !isAlone(kind))) continue;
        described.add(key);
        const old = entries.get(key) ?? { cause, reason: NO_REASON };
        entries.set(key, { ...old, encoding, kind, evidence: evidence || undefined });
      }
    }
  }
  return [...entries.values()];
}

/** One entry for each cause and reason, with a line for each difference. */
export function formatBaseline(entries: readonly BaselineEntry[]): string {
  const groups = new Map<string, string[]>();
  for (const { cause, reason, encoding, kind, evidence } of entries) {
    const head = `      "cause": ${JSON.stringify(cause)},\n      "reason": ${JSON.stringify(reason)},`;
    const line = `        ${JSON.stringify({ encoding, kind, evidence })}`;
    if (!groups.get(head)?.push(line)) groups.set(head, [line]);
  }
  const blocks = [...groups].map(
    ([head, lines]) => `    {\n${head}\n      "differences": [\n${lines.join(',\n')}\n      ]\n    }`,
  );
  return `{\n  "known": [\n${blocks.map((block, index) => `${block}${index < blocks.length - 1 ? ',' : ''}\n`).join('')}  ]\n}\n`;
}
