// All that a run has learned, as plain data from which the report is made. Jobs and shards each supply parts of it.

import type { Confirmation } from '../../audit/index.js';
import type { CaseRequest } from '../../cases/index.js';
import type { GoalTally } from '../../goals/index.js';
import {
  type CoveragePart,
  CoveragePool,
  emptyTally,
  type Finding,
  type Investigation,
  type KnownDifference,
  keyOfFinding,
  mergeTally,
  type Tally,
} from '../compare/index.js';
import type { Features } from '../targets/index.js';
import type { CommandWords } from './reproduce.js';

export interface RecordedFinding extends Finding {
  /** Where its task comes among those of the encoding. The earliest task's example is the one reported. */
  readonly position: number;
  /** Left out where an earlier task of the same process has one. */
  readonly investigation?: Investigation;
}

export interface EncodingLabel {
  /** Its place among the selected encodings. */
  readonly index: number;
  readonly encoding: string;
  readonly instruction: string;
  readonly file: string;
  readonly group?: string;
  readonly confirmation: Confirmation;
}

export interface EncodingRecord extends EncodingLabel {
  readonly tally: Tally;
  readonly findings: readonly RecordedFinding[];
  /** By kind of difference, for a baseline. */
  readonly evidence?: Readonly<Record<string, string>>;
  readonly goals?: GoalTally;
  /** Set if all of the encoding's first generated cases were tried, which are those that a baseline is written from. */
  readonly hasFirstCases?: boolean;
  /** Set if a baseline's entry was matched on other cases than its own. */
  readonly isMatchedByKind?: boolean;
  readonly isUnfinished?: boolean;
}

export interface RunFailure {
  readonly message: string;
  readonly case: CaseRequest;
}

/** What is settled before the first case. */
export interface RunFacts {
  readonly target: { readonly name?: string; readonly features: Features };
  readonly ignored: readonly string[];
  readonly known?: readonly KnownDifference[];
  readonly invocation?: CommandWords;
  readonly notes: readonly string[];
  /** Replayed cases that belong to no selected encoding. */
  readonly unselected: number;
}

export interface RecordPart {
  readonly encodings: readonly EncodingRecord[];
  readonly coverage?: CoveragePart;
  readonly failure?: RunFailure;
  /** Why some of what was asked for was not done. */
  readonly interruptions?: readonly string[];
}

export interface RunRecord extends RecordPart {
  readonly facts: RunFacts;
  readonly coverage: CoveragePart;
  readonly interruptions: readonly string[];
}

export function emptyEncodingRecord(label: EncodingLabel): EncodingRecord {
  return { ...label, tally: emptyTally(), findings: [] };
}

function mergeFindings(findings: readonly RecordedFinding[]): RecordedFinding[] {
  const merged = new Map<string, RecordedFinding>();
  for (const finding of findings.toSorted((a, b) => a.position - b.position)) {
    const earlier = merged.get(keyOfFinding(finding));
    const kept = earlier?.investigation ? earlier : finding;
    merged.set(keyOfFinding(finding), { ...kept, count: finding.count + (earlier?.count ?? 0) });
  }
  return [...merged.values()];
}

/** Gathers parts, in any order. */
export class RecordCollector {
  private readonly encodings = new Map<number, EncodingRecord>();
  private readonly coverage = new CoveragePool();
  private readonly interruptions = new Set<string>();
  failure: RunFailure | undefined;

  add({ encodings, coverage, failure, interruptions = [] }: RecordPart): void {
    for (const part of encodings) {
      const earlier = this.encodings.get(part.index) ?? emptyEncodingRecord(part);
      mergeTally(earlier.tally, part.tally);
      const findings = mergeFindings([...earlier.findings, ...part.findings]);
      this.encodings.set(part.index, { ...earlier, ...part, tally: earlier.tally, findings });
    }
    if (coverage) this.coverage.add(coverage);
    for (const reason of interruptions) this.interruptions.add(reason);
    this.failure ??= failure;
  }

  recordOf(index: number): EncodingRecord | undefined {
    return this.encodings.get(index);
  }

  finish(facts: RunFacts): RunRecord {
    return {
      facts,
      encodings: [...this.encodings.values()].sort((a, b) => a.index - b.index),
      coverage: this.coverage.asPart(),
      ...(this.failure && { failure: this.failure }),
      interruptions: [...this.interruptions],
    };
  }
}
