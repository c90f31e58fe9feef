// Groups differences across encodings: by their diagnosis, and where that says little, by the pseudocode behind them.

import { type Diagnosis, SEVERITIES } from '../compare/index.js';
import type { Difference } from './report.js';

export interface Cause {
  readonly title: string;
  readonly severity: Diagnosis['severity'];
  /** How many cases differed. */
  readonly count: number;
  /** The instructions that show it. */
  readonly pages: readonly string[];
  /** Indexes into the report's `differences`. The first is the best example. */
  readonly differences: readonly number[];
  /** The reason for which the baseline accepts it. */
  readonly known?: string;
}

interface Member {
  readonly index: number;
  readonly difference: Difference;
  readonly diagnosis: Diagnosis;
  readonly terms: ReadonlySet<string>;
}

/** The share of their terms that two explanations must have in common. */
const LIKENESS = 0.75;

/** The functions and operators in the lines that computed what is wrong. */
function operationsOf({ explanation }: Difference): Set<string> {
  return new Set(
    explanation.lines.flatMap(
      ({ text }) => text.match(/\b[A-Z][\w.]*(?=[([{])|\b(DIV|MOD|AND|[EX]?OR|NOT)\b|[-+*]|<<|>>/g) ?? [],
    ),
  );
}

function areAlike(a: Member, b: Member): boolean {
  if (a.diagnosis.isTelling || a.difference.instruction === b.difference.instruction) return true;
  const shared = [...a.terms].filter((term) => b.terms.has(term)).length;
  return shared > 0 && shared >= LIKENESS * (a.terms.size + b.terms.size - shared);
}

/** The groups in which each member is like some other. */
function cluster(members: readonly Member[]): Member[][] {
  let groups: Member[][] = [];
  for (const member of members) {
    const near = groups.filter((group) => group.some((other) => areAlike(member, other)));
    groups = [...groups.filter((group) => !near.includes(group)), [...near.flat(), member]];
  }
  return groups;
}

function causeOf(group: readonly Member[]): Cause {
  const size = ({ difference }: Member): number => JSON.stringify(difference.case).length;
  const inOrder = group.toSorted((a, b) => a.index - b.index);
  const best = inOrder.reduce((least, member) => (size(member) < size(least) ? member : least));
  const { known } = best.difference;
  const { text, details = [] } = best.diagnosis;
  const shared = details.filter((detail) => group.every(({ diagnosis }) => diagnosis.details?.includes(detail)));
  return {
    title: shared.length > 0 ? `${text}: ${shared.join(', ')}` : text,
    severity: best.diagnosis.severity,
    count: group.reduce((total, { difference }) => total + difference.count, 0),
    pages: [...new Set(inOrder.map(({ difference }) => difference.instruction))],
    differences: [best, ...inOrder.filter((member) => member !== best)].map(({ index }) => index),
    ...(known !== undefined && { known }),
  };
}

/** New before accepted, then by severity, then the most widespread first. */
export function groupByCause(differences: readonly Difference[]): Cause[] {
  const byDiagnosis = new Map<string, Member[]>();
  for (const [index, difference] of differences.entries()) {
    const { diagnosis = { text: difference.kind, severity: 'data', isTelling: false }, known } = difference;
    const key = JSON.stringify([diagnosis.text, known]);
    const member = { index, difference, diagnosis, terms: operationsOf(difference) };
    if (!byDiagnosis.get(key)?.push(member)) byDiagnosis.set(key, [member]);
  }
  const rank = ({ known, severity }: Cause): number =>
    SEVERITIES.indexOf(severity) + (known === undefined ? 0 : SEVERITIES.length);
  return [...byDiagnosis.values()]
    .flatMap(cluster)
    .map(causeOf)
    .sort((a, b) => rank(a) - rank(b) || b.pages.length - a.pages.length || a.differences[0]! - b.differences[0]!);
}
