import type { Confirmation } from '../../audit/index.js';
import type { CaseRequest } from '../../cases/index.js';
import {
  addCount,
  addCounts,
  type Coverage,
  coverageOf,
  type Example,
  generalReason,
  isPseudocodeFault,
  type KnownDifference,
} from '../compare/index.js';
import { type Cause, groupByCause } from './causes.js';
import { type GoalSummary, summariseGoals } from './goal-summary.js';
import type { EncodingRecord, RecordedFinding, RunFacts, RunRecord } from './record.js';
import { type CommandWords, commandsFor } from './reproduce.js';
import type { Shard } from './shards.js';

export interface Difference extends Omit<Example, 'diagnosis'>, Partial<Pick<Example, 'diagnosis'>> {
  readonly encoding: string;
  readonly instruction: string;
  readonly file: string;
  /** How well the specification's own results for the instruction are confirmed. */
  readonly confirmation?: Confirmation;
  /** What differs first: `result`, `FPSR.QC`, `Z above bit 127`, `ok instead of undefined`, `crash`… */
  readonly kind: string;
  /** How many of the encoding's cases differed in this way. */
  readonly count: number;
  /** The reason for which the baseline accepts it. */
  readonly known?: string;
  /** Set where the baseline accepts this kind in this encoding, but not this answer. */
  readonly isUnlikeKnown?: boolean;
  /** A shell command, in a report from the command line. */
  readonly reproduce?: string;
}

export interface EncodingSummary {
  readonly encoding: string;
  readonly instruction: string;
  /** Arm's instruction class. */
  readonly group?: string;
  readonly confirmation?: Confirmation;
  readonly compared: number;
  /** Of those compared, the ones that both sides ran to `ok`. */
  readonly ran: number;
  readonly differing: number;
  /** Counts by reason. */
  readonly notCompared: Readonly<Record<string, number>>;
  /** Every kind of difference seen, first or not, with the evidence for a baseline or else ''. */
  readonly kinds?: Readonly<Record<string, string>>;
  /** Set if its first generated cases were all tried, so that a baseline can be held against it. */
  readonly hasFirstCases?: boolean;
  /** Set if the run ended before all its cases were tried. */
  readonly unfinished?: boolean;
}

export interface KnownSummary {
  /** The entries of the baseline whose differences this run would have seen, and did not. */
  readonly gone: readonly KnownDifference[];
  /** How many encodings had other cases than the baseline was written from. */
  readonly matchedByKind: number;
}

/** The optional keys are absent from the reports of version 0.1, which can still be formatted. */
export interface DiffReport {
  /** True if the run was complete, something was compared, nothing new differed, and the pseudocode did not fail. */
  readonly passed: boolean;
  readonly differences: readonly Difference[];
  /** The differences again, grouped across encodings, the worst first. */
  readonly causes?: readonly Cause[];
  readonly compared: number;
  /** Counts of the cases that were not compared, by reason. */
  readonly skipped?: Readonly<Record<string, number>>;
  /** Counts of the cases in which the implementation masked some state, by its name. */
  readonly masked?: Readonly<Record<string, number>>;
  readonly ignored?: readonly string[];
  readonly target?: RunFacts['target'];
  readonly encodings: readonly EncodingSummary[];
  /** Why the run did not do all that was asked, if it did not. */
  readonly incomplete?: string;
  /** What kept the implementation from answering any more. */
  readonly failure?: { readonly message: string; readonly case: CaseRequest };
  readonly known?: KnownSummary;
  readonly goals?: GoalSummary;
  readonly coverage: Coverage;
  readonly notes: readonly string[];
  readonly invocation?: CommandWords;
  /** What `asl merge` reads. */
  readonly shard?: Shard;
}

const UNSELECTED = 'no selected encoding matches';
const UNREPEATABLE = ', but not when run again: it depends on earlier cases';

/** The commonest first, whatever order the jobs finished in. */
function sortedCounts(counts: Readonly<Record<string, number>>): Record<string, number> {
  return Object.fromEntries(Object.entries(counts).sort(([keyA, a], [keyB, b]) => b - a || (keyA < keyB ? -1 : 1)));
}

/** A kind that only ever comes behind another is reported by itself unless that other's example shows it too. */
export function reportedFindings({ findings }: EncodingRecord): RecordedFinding[] {
  const investigated = findings.filter(({ investigation }) => investigation);
  const leading = investigated.filter(({ isSecondary }) => !isSecondary);
  const isShown = ({ kind, known }: RecordedFinding): boolean =>
    leading.some((other) => (known !== undefined || !other.known) && other.investigation!.kinds.includes(kind));
  return [...leading, ...investigated.filter((finding) => finding.isSecondary && !isShown(finding))];
}

function differencesIn(record: EncodingRecord, invocation: CommandWords | undefined): Difference[] {
  const { encoding, instruction, file, confirmation } = record;
  return reportedFindings(record).map(({ kind, count, known, isUnlikeKnown, investigation }) => {
    const { example, isRepeatable } = investigation!;
    return {
      encoding,
      instruction,
      file,
      confirmation,
      kind: isRepeatable ? kind : kind + UNREPEATABLE,
      count,
      ...example,
      ...(known !== undefined && { known }),
      ...(isUnlikeKnown && { isUnlikeKnown }),
      ...(invocation && { reproduce: commandsFor(invocation, example.case)[0] }),
    };
  });
}

/** The kind as the comparison named it, and as a baseline has it. */
export function plainKind({ kind }: Difference): string {
  return kind.replace(UNREPEATABLE, '');
}

function summarise(record: EncodingRecord): EncodingSummary {
  const {
    encoding,
    instruction,
    group,
    confirmation,
    tally,
    findings,
    evidence = {},
    hasFirstCases,
    isUnfinished,
  } = record;
  const kinds = findings.map(({ kind }) => kind).sort();
  return {
    encoding,
    instruction,
    ...(group !== undefined && { group }),
    confirmation,
    compared: tally.compared,
    ran: tally.ran,
    differing: tally.differing,
    notCompared: sortedCounts(tally.skipped),
    ...(kinds.length > 0 && { kinds: Object.fromEntries(kinds.map((kind) => [kind, evidence[kind] ?? ''])) }),
    ...(hasFirstCases && !isUnfinished && { hasFirstCases }),
    ...(isUnfinished && { unfinished: true }),
  };
}

/** Whether the run would have seen the accepted difference, and did not. */
export function isGone({ kind }: KnownDifference, summary: EncodingSummary | undefined): boolean {
  return summary?.hasFirstCases === true && summary.compared > 0 && summary.kinds?.[kind] === undefined;
}

function summariseKnown(known: readonly KnownDifference[], records: readonly EncodingRecord[]): KnownSummary {
  const summaries = new Map(records.map((record) => [record.encoding, summarise(record)]));
  return {
    gone: known
      .filter((entry) => isGone(entry, summaries.get(entry.encoding)))
      .map(({ encoding, kind, reason }) => ({ encoding, kind, reason })),
    matchedByKind: records.filter(({ isMatchedByKind }) => isMatchedByKind).length,
  };
}

export function buildReport({ facts, encodings, coverage, failure, interruptions }: RunRecord): DiffReport {
  const { target, ignored, known, invocation, notes, unselected } = facts;
  const differences = encodings.flatMap((record) => differencesIn(record, invocation));
  const skipped: Record<string, number> = {};
  const masked: Record<string, number> = {};
  addCount(skipped, UNSELECTED, unselected);
  for (const { tally } of encodings) {
    for (const [reason, count] of Object.entries(tally.skipped)) addCount(skipped, generalReason(reason), count);
    addCounts(masked, tally.masked);
  }
  const compared = encodings.reduce((total, { tally }) => total + tally.compared, 0);
  const isFaulty = encodings.some(
    ({ tally, findings }) =>
      findings.some((finding) => finding.known === undefined) || Object.keys(tally.skipped).some(isPseudocodeFault),
  );
  const stops = [...interruptions, ...(failure ? ['the implementation could not be used'] : [])];
  return {
    passed: compared > 0 && !isFaulty && stops.length === 0,
    ...(stops.length > 0 && { incomplete: stops.join('; ') }),
    differences,
    causes: groupByCause(differences),
    compared,
    skipped: sortedCounts(skipped),
    masked: sortedCounts(masked),
    ignored,
    target,
    encodings: encodings.map(summarise),
    ...(failure && { failure }),
    ...(known && { known: summariseKnown(known, encodings) }),
    goals: summariseGoals(encodings.flatMap(({ goals }) => goals ?? [])),
    coverage: coverageOf(coverage),
    notes,
    ...(invocation && { invocation }),
  };
}
