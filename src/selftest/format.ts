import { formatCount } from '../../grammar/index.js';
import type { StandInReport } from '../stand-ins/index.js';
import type { Agreement } from './comparisons.js';
import type { PageProblem, SelftestReport } from './selftest.js';

const SHOWN = 8;
const LABEL_WIDTH = 16;

function describeAgreement({ compared, differing, notCompared }: Agreement, whyNot: string): string {
  const rest = notCompared > 0 ? `; ${formatCount(notCompared)} more ${whyNot}` : '';
  return `${formatCount(compared - differing)} of ${formatCount(compared)} cases agree${rest}`;
}

/** Pages that share a reason stand on one line, the commonest first. */
function byReason(problems: readonly PageProblem[], most: number): string[] {
  const groups = new Map<string, string[]>();
  for (const { page, reason } of problems) groups.set(reason, [...(groups.get(reason) ?? []), page]);
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([reason, pages]) => `${pages.slice(0, most).join(', ')}${pages.length > most ? ', …' : ''}: ${reason}`);
}

/** A call with no stand-in is slow, and not wrong. Those come first, and the others only with `all`. */
function describeStandIns(reports: readonly StandInReport[], all: boolean): [headline: string, details: string[]] {
  const approved = reports.filter(({ standsIn }) => standsIn);
  const refused = reports.filter(({ standsIn }) => !standsIn);
  return [
    `ours stands in for ${formatCount(approved.length)} of ${formatCount(reports.length)} usual calls in compiled code`,
    [
      ...refused.map(({ call, basis }) => `Arm's runs for ${call}: ${basis}`),
      ...(all ? approved : []).map(({ call, basis }) => `ours stands in for ${call}: ${basis}`),
    ],
  ];
}

function verdictOf({ passed, unreadable, recorded, armLibrary }: SelftestReport): string {
  if (passed) return 'passed';
  if (armLibrary?.agreement.differing) return "FAILED: Arm's library and ours disagree; --library own runs ours alone";
  if (recorded.differing > 0) return 'FAILED: some recorded cases disagree';
  return unreadable.length > 0
    ? "FAILED: some files do not load; 'asl check' shows where"
    : 'FAILED: nothing could be compared';
}

export function formatSelftest(report: SelftestReport, { all = false } = {}): string {
  const { releases, dialects, pages, unreadable, running, notRunning, armLibrary, recorded } = report;
  const most = all ? Number.POSITIVE_INFINITY : SHOWN;
  const section = (label: string, headline: string, details: readonly string[] = []): string[] => [
    label.padEnd(LABEL_WIDTH) + headline,
    ...details.slice(0, most).map((line) => `  ${line}`),
    ...(details.length > most ? [`  and ${formatCount(details.length - most)} more, which --all lists`] : []),
  ];
  const disagreementsOf = ({ disagreements }: Agreement): string[] =>
    disagreements.map(({ page, what }) => `${page}: ${what}`);
  const release = report.isBundled
    ? 'none; these are the bundled instructions'
    : releases.join(' and ') || 'not stated in the files';
  return [
    ...section('release', release, report.notes),
    ...section('dialect', dialects.join(' and ').toUpperCase() || 'none'),
    ...section(
      'pages',
      `${formatCount(running + notRunning.length)} of ${formatCount(pages)} load, and ${formatCount(running)} need nothing that is missing`,
      [...byReason(unreadable, all ? most : 3), ...byReason(notRunning, all ? most : 3)],
    ),
    ...(armLibrary
      ? [
          ...section(
            "Arm's library",
            `${formatCount(armLibrary.functionsInForce)} functions in force, from ${armLibrary.files.join(', ')}`,
          ),
          ...section('fell back', formatCount(armLibrary.fallbacks.length), armLibrary.fallbacks),
          ...section(
            'against ours',
            describeAgreement(armLibrary.agreement, 'had to run on ours'),
            disagreementsOf(armLibrary.agreement),
          ),
          ...section('stand-ins', ...describeStandIns(armLibrary.standIns, all)),
        ]
      : section("Arm's library", 'not in use, so the bundled library runs')),
    ...section(
      'recorded cases',
      describeAgreement(recorded, 'are of instructions that are not loaded'),
      disagreementsOf(recorded),
    ),
    verdictOf(report),
  ].join('\n');
}
