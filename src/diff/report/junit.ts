import { isPseudocodeFault } from '../compare/index.js';
import { formatDifference, styleOf } from './format-difference.js';
import { markup } from './markup.js';
import type { DiffReport, EncodingSummary } from './report.js';
import { mainObstacle, verdictOf } from './summary.js';

type JUnitEntry = readonly [tag: 'failure' | 'error' | 'skipped', message: string, details?: string] | undefined;

function outcomeOfEncoding(report: DiffReport, summary: EncodingSummary): JUnitEntry {
  const { encoding, instruction, compared, differing, notCompared, unfinished } = summary;
  const own =
    differing > 0
      ? report.differences.filter((each) => each.encoding === encoding && each.instruction === instruction)
      : [];
  const fresh = own.filter(({ known }) => known === undefined);
  if (fresh.length > 0) {
    const details = fresh.flatMap((difference) => formatDifference(difference, styleOf(report)));
    return ['failure', fresh.map(({ kind }) => kind).join('; '), details.join('\n')];
  }
  const fault = Object.keys(notCompared).find(isPseudocodeFault);
  if (fault) return ['error', fault];
  if (unfinished) return ['skipped', 'the run ended before its cases were all tried'];
  if (own.length > 0) return ['skipped', own.map(({ kind, known }) => `known: ${kind}: ${known}`).join('; ')];
  return compared === 0 ? ['skipped', Object.keys(notCompared).join('; ') || mainObstacle(summary)] : undefined;
}

function outcomeOfRun({ failure, incomplete, compared }: DiffReport): JUnitEntry {
  if (failure) return ['error', `the implementation ${failure.message}`, JSON.stringify(failure.case)];
  if (incomplete) return ['error', `the run is incomplete: ${incomplete}`];
  return compared === 0 ? ['failure', 'nothing was compared'] : undefined;
}

/** One test case for each encoding, and one more that fails if the run is incomplete or compared nothing. */
export function formatJUnit(report: DiffReport): string {
  const cases = report.encodings.map((summary) => ({
    classname: summary.instruction,
    name: summary.encoding,
    outcome: outcomeOfEncoding(report, summary),
  }));
  const outcome = outcomeOfRun(report);
  if (outcome) cases.push({ classname: 'asl diff', name: 'the run', outcome });
  const total = (tag: string): number => cases.filter((each) => each.outcome?.[0] === tag).length;
  const elements = cases.map(({ classname, name, outcome }) => {
    const [tag, message, details] = outcome ?? [];
    const body = tag && markup`<${tag} message="${message}">${details}</${tag}>`;
    return markup`  <testcase classname="${classname}" name="${name}">${body}</testcase>\n`;
  });
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
<testsuite name="asl diff" tests="${cases.length}" failures="${total('failure')}" errors="${total('error')}" skipped="${total('skipped')}">
${elements}  <system-out>${verdictOf(report)}</system-out>
</testsuite>
</testsuites>
`.text;
}
