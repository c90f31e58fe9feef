import { formatCount, formatFirst, plural } from '../../../grammar/index.js';
import type { Cause } from './causes.js';
import { styleOf } from './format-difference.js';
import { formatGoals } from './goal-summary.js';
import { differenceMarkup } from './html-difference.js';
import { STYLE } from './html-style.js';
import { type Markup, markup } from './markup.js';
import type { DiffReport, EncodingSummary } from './report.js';
import { causesOf, circumstancesOf, mainObstacle, verdictOf } from './summary.js';

const STATES = { agreed: 'agreed', differed: 'differed', known: 'differed as known', idle: 'not compared' } as const;
type TileState = keyof typeof STATES;

const ALL = Number.POSITIVE_INFINITY;

function causeList(causes: readonly Cause[]): Markup {
  const rows = causes.map(
    ({ title, pages, count, known }, position) => markup`<tr><td class="number">${position + 1}</td>
<td><a href="#cause-${position + 1}">${title}</a>${known !== undefined && markup` <span class="soft">(known)</span>`}</td>
<td class="number">${formatCount(pages.length)}</td><td class="number">${formatCount(count)}</td>
<td><code>${formatFirst(pages, 3)}</code></td></tr>`,
  );
  return markup`<h2>Causes, worst first</h2><div class="scroll"><table class="list" id="causes">
<tr><th></th><th>What goes wrong</th><th class="number">Pages</th><th class="number">Cases</th><th>Where</th></tr>
${rows}</table></div>`;
}

function causeSection(report: DiffReport, { title, pages, differences, known }: Cause, position: number): Markup {
  const [example, ...others] = differences.map((index, order) =>
    differenceMarkup(report.differences[index]!, styleOf(report), order === 0),
  );
  return markup`<section><h3 id="cause-${position + 1}">${position + 1}. ${title}</h3>
${known !== undefined && markup`<p>Known: ${known}</p>`}
<p class="soft">On ${plural(pages.length, 'page')}: <code>${pages.join(', ')}</code></p>
${example}${others.length > 0 && markup`<details><summary>${plural(others.length, 'more case')}</summary>${others}</details>`}
</section>\n`;
}

/** A mark for each encoding, by Arm's instruction class. Those that differed lead to their worst cause. */
function releaseMap({ encodings, differences }: DiffReport, causes: readonly Cause[]): Markup {
  const worst = new Map<string, number>();
  for (const [position, cause] of [...causes.entries()].reverse()) {
    for (const index of cause.differences) worst.set(differences[index]!.encoding, position);
  }
  const stateOf = ({ encoding, compared, unfinished }: EncodingSummary): TileState => {
    const cause = causes[worst.get(encoding) ?? -1];
    if (cause) return cause.known === undefined ? 'differed' : 'known';
    return compared > 0 && !unfinished ? 'agreed' : 'idle';
  };
  const cell = (summary: EncodingSummary): Markup => {
    const { encoding, compared, differing, ran, confirmation } = summary;
    const state = stateOf(summary);
    const counts = `${formatCount(compared)} compared, ${formatCount(ran)} ran, ${formatCount(differing)} differ`;
    const title = `${encoding}: ${state === 'idle' ? `not compared, as ${mainObstacle(summary)}` : counts}; specification ${confirmation}`;
    const position = worst.get(encoding);
    if (position === undefined) return markup`<span class="cell ${state}" title="${title}"></span>`;
    return markup`<a class="cell ${state}" title="${title}" href="#cause-${position + 1}"></a>`;
  };
  const states = (Object.keys(STATES) as TileState[]).filter(
    (state) => state !== 'known' || causes.some(({ known }) => known !== undefined),
  );
  // Arm's pages call SME by its working name.
  const groupOf = ({ group }: EncodingSummary): string => group?.replace(/^mortlach(2?)$/, 'sme$1') ?? 'no class';
  const rows = [...new Set(encodings.map(groupOf))].sort().map((group) => {
    const members = encodings.filter((summary) => groupOf(summary) === group);
    const totals = states.map((state) => formatCount(members.filter((each) => stateOf(each) === state).length));
    return markup`<tr><td>${group}</td>${totals.map((total) => markup`<td class="number">${total}</td>`)}
<td><div class="map">${members.map(cell)}</div></td></tr>\n`;
  });
  return markup`<h2>Map of the encodings</h2>
<p class="legend soft">One mark for each encoding:${states.map((state) => markup`<span class="cell ${state}"></span>${STATES[state]}`)}</p>
<div class="scroll"><table class="list" id="map">
<tr><th>Class</th>${states.map((state) => markup`<th class="number">${STATES[state]}</th>`)}<th></th></tr>
${rows}</table></div>`;
}

/** One page that needs no other file, and runs no script. */
export function formatHtml(report: DiffReport): string {
  const { passed, failure, notes, goals } = report;
  const causes = causesOf(report);
  const verdict = verdictOf(report);
  const goalLines = goals ? formatGoals(goals) : [];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>asl diff: ${verdict.split(';')[0]}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>asl diff</h1>
<p class="verdict ${passed && 'passed'}" id="verdict">${verdict}</p>
${failure && markup`<pre>The implementation ${failure.message}\non the case ${JSON.stringify(failure.case)}</pre>`}
<ul class="soft">${[...circumstancesOf(report, ALL), ...notes].map((line) => markup`<li>${line}</li>`)}</ul>
${causes.length > 0 && causeList(causes)}
${releaseMap(report, causes)}
${causes.length > 0 && markup`<h2>The cases</h2>`}
${causes.map((cause, position) => causeSection(report, cause, position))}
${goalLines.length > 0 && markup`<h2>Goals</h2><pre>${goalLines.join('\n')}</pre>`}
</body>
</html>
`.text;
}
