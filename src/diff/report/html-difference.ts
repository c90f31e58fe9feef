import { plural } from '../../../grammar/index.js';
import { caseTable } from './case-table.js';
import { caseHeading, caveatsOf, differingStatuses, type ReportStyle } from './format-difference.js';
import { type Markup, markup } from './markup.js';
import type { Difference } from './report.js';
import { fileName } from './wording.js';

const SHOWN_LANES = 16;

function valuesOf(difference: Difference): Markup {
  const { lanes, vectors, omitted, others } = caseTable(difference, SHOWN_LANES);
  const laneRows = vectors.map(({ label, name, cells }) => {
    const columns = cells.map(({ text, isWrong }) => markup`<td${isWrong && markup` class="wrong"`}>${text}</td>`);
    return markup`<tr><th>${label}</th><th>${name}</th>${columns}</tr>`;
  });
  const laneTable = markup`<div class="scroll"><table class="values lanes">
<thead><tr><th></th><th></th>${lanes.map((lane) => markup`<th>lane ${lane}</th>`)}</tr></thead>${laneRows}</table></div>`;
  const outcomes = differingStatuses(difference)?.map((text, side) => ({
    label: side ? 'actual' : 'expected',
    name: '',
    text,
  }));
  const rows = [...others, ...(outcomes ?? [])].map(
    ({ label, name, text }) =>
      markup`<tr><th>${label}</th><th>${name}</th><td${label !== 'input' && markup` class="wrong"`}>${text}</td></tr>`,
  );
  return markup`${vectors.length > 0 && laneTable}
${omitted > 0 && markup`<p class="soft">${omitted} more lanes are not zero.</p>`}
${rows.length > 0 && markup`<table class="values">${rows}</table>`}`;
}

/** The shrunk case, the pseudocode that decides it, and the commands that reproduce it. */
export function differenceMarkup(difference: Difference, style: ReportStyle, isOpen: boolean): Markup {
  const { encoding, kind, count, explanation } = difference;
  const lines = explanation.lines.map(
    ({ file, line, text, effects }) =>
      markup`<tr><th>${fileName(file)}:${line}</th><td>${text}</td><td class="soft">${effects.join(', ')}</td></tr>`,
  );
  const commands = style.commandsFor?.(difference.case).map((command) => markup`<pre class="command">${command}</pre>`);
  return markup`<details${isOpen && markup` open`}>
<summary><code>${encoding}</code>: ${kind} <span class="soft">(${plural(count, 'case')})</span></summary>
<p><code>${caseHeading(difference)}</code></p>
${valuesOf(difference)}
<p>The pseudocode for ${explanation.subject}:</p>
<div class="scroll"><table class="values">${lines}</table></div>
${caveatsOf(difference).map((caveat) => markup`<p class="soft">${caveat}</p>`)}
${commands && markup`<p>To reproduce it, and to trace the specification:</p>${commands}`}
</details>\n`;
}
