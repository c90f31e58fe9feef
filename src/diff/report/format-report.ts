import { formatCount, formatFirst, formatPlace, plural, printable } from '../../../grammar/index.js';
import { type Coverage, type Gap, generalReason, isPseudocodeFault } from '../compare/index.js';
import type { Cause } from './causes.js';
import { formatDifference, type ReportStyle, styleOf } from './format-difference.js';
import { formatGoals } from './goal-summary.js';
import type { DiffReport, EncodingSummary } from './report.js';
import { causesOf, circumstancesOf, mainObstacle, verdictOf } from './summary.js';
import { alignRight, fileName } from './wording.js';

const SHOWN_GAPS = 20;
const SHOWN_ENCODINGS = 60;
/** With more differences than this, each cause gets one example. */
const SHOWN_IN_FULL = 8;
/** So that the summary fits one screen. */
const SHOWN_CAUSES = 15;
const SHOWN_NAMES = 6;
const LINE_WIDTH = 118;

function wrap(words: readonly string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const fits = lines.length > 0 && lines.at(-1)!.length + word.length < LINE_WIDTH;
    lines.push(fits ? `${lines.pop()} ${word}` : `  ${word}`);
  }
  return lines;
}

function formatCauses(report: DiffReport, causes: readonly Cause[], style: ReportStyle): string[] {
  const isBrief = causes.reduce((total, { differences }) => total + differences.length, 0) > SHOWN_IN_FULL;
  return causes.flatMap(({ title, pages, differences }, position) => [
    `CAUSE ${position + 1}: ${title}`,
    ...wrap(`On ${plural(pages.length, 'page')}: ${pages.join(', ')}`.split(' ')),
    '',
    ...differences
      .slice(0, isBrief ? 1 : undefined)
      .flatMap((index) => formatDifference(report.differences[index]!, style)),
  ]);
}

function formatIdle(encodings: readonly EncodingSummary[]): string[] {
  const byReason = new Map<string, string[]>();
  for (const summary of encodings) {
    const obstacle = mainObstacle(summary);
    const reason = encodings.length > SHOWN_NAMES && !isPseudocodeFault(obstacle) ? generalReason(obstacle) : obstacle;
    if (!byReason.get(reason)?.push(summary.encoding)) byReason.set(reason, [summary.encoding]);
  }
  return [...byReason].map(([reason, names]) => `  not compared, as ${reason}: ${formatFirst(names, 3)}`);
}

function formatEncodings(encodings: readonly EncodingSummary[]): string[] {
  const active = encodings.filter(({ compared }) => compared > 0);
  const isFaulty = ({ notCompared }: EncodingSummary): boolean => Object.keys(notCompared).some(isPseudocodeFault);
  const shown = active.length > SHOWN_ENCODINGS ? active.filter(isFaulty) : active;
  const [heading, ...rows] = alignRight([
    ['encoding', 'compared', 'differ'],
    ...shown.map((each) => [each.encoding, formatCount(each.compared), formatCount(each.differing)]),
  ]);
  const remarks = shown.map(({ notCompared }) => {
    const reasons = Object.entries(notCompared).map(([reason, count]) => `${formatCount(count)}: ${reason}`);
    return reasons.length > 0 ? `  (not compared: ${reasons.join('; ')})` : '';
  });
  const agreeing = active.filter((each) => each.differing === 0 && !isFaulty(each)).length;
  return [
    ...(shown.length > 0 ? [heading!, ...rows.map((row, index) => row + remarks[index])] : []),
    ...(shown.length < active.length
      ? [`  ${formatCount(agreeing)} encodings agree; --json has the counts of each`]
      : []),
    ...formatIdle(encodings.filter(({ compared }) => compared === 0)),
  ];
}

/** Gaps that read alike, as feature tests do, share a line. */
function formatCoverage({ gaps, statements, statementsReached }: Coverage): string[] {
  const groups = new Map<string, Gap[]>();
  for (const gap of gaps) {
    const key = `${gap.what} ${gap.location.sourceLine.trim()}`;
    if (!groups.get(key)?.push(gap)) groups.set(key, [gap]);
  }
  const lines = [...groups.values()].map(([gap, ...others]) => {
    const { what, location } = gap!;
    const place = formatPlace({ ...location, file: fileName(location.file) });
    return `  ${what}: ${place}${others.length > 0 ? ` and ${others.length} more` : ''}  ${location.sourceLine.trim()}`;
  });
  return [
    `Coverage: ${formatCount(statementsReached)} of ${formatCount(statements)} statements reached`,
    ...lines.slice(0, SHOWN_GAPS),
    ...(lines.length > SHOWN_GAPS ? [`  and ${formatCount(lines.length - SHOWN_GAPS)} more; --json lists them`] : []),
  ];
}

function formatCauseList(causes: readonly Cause[]): string[] {
  const lines = causes.slice(0, SHOWN_CAUSES).map(({ title, pages }, position) => {
    const line = (shown: number): string => {
      const names = [...pages.slice(0, shown), ...(shown < pages.length ? ['…'] : [])].join(', ');
      return `${String(position + 1).padStart(4)}. ${title} (${plural(pages.length, 'page')}: ${names})`;
    };
    let shown = 1;
    while (shown < pages.length && line(shown + 1).length <= LINE_WIDTH) shown++;
    return line(shown);
  });
  const rest = causes.length - lines.length;
  const heading = `Summary: ${plural(causes.length, 'cause')}${causes.length > 1 ? ', worst first' : ''}`;
  return lines.length > 0 ? ['', heading, ...lines, ...(rest > 0 ? [`      and ${rest} more, shown above`] : [])] : [];
}

/** The details first and the summary last, where a terminal leaves it in view. */
export function formatReport(report: DiffReport, style: ReportStyle = styleOf(report)): string {
  const { differences, coverage, goals, failure, notes, known } = report;
  const absent = report.target?.features.without ?? [];
  const causes = causesOf(report);
  const fresh = causes.filter((cause) => cause.known === undefined);
  const accepted = causes.filter((cause) => cause.known !== undefined);
  return printable(
    [
      ...formatCauses(report, fresh, style),
      ...accepted.map(({ title, pages, known }) => `KNOWN: ${title} (${formatFirst(pages, 3)}): ${known}`),
      ...(known?.gone ?? []).map(({ encoding, kind, reason }) => `GONE: ${kind} in ${encoding}: ${reason}`),
      ...notes,
      ...(absent.length > SHOWN_NAMES ? ['Features left out:', ...wrap(absent)] : []),
      ...formatEncodings(report.encodings),
      ...(coverage.statements > 0 && differences.length === 0 ? formatCoverage(coverage) : []),
      ...(goals ? formatGoals(goals) : []),
      ...formatCauseList(fresh),
      ...circumstancesOf(report, SHOWN_NAMES),
      ...(failure ? [`The implementation ${failure.message}`, `  on the case ${JSON.stringify(failure.case)}`] : []),
      verdictOf(report),
    ].join('\n'),
  );
}
