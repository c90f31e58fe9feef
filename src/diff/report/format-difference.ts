import { plural } from '../../../grammar/index.js';
import { describeConfirmation } from '../../audit/index.js';
import type { CaseAnswer, CaseRequest } from '../../cases/index.js';
import { caseTable } from './case-table.js';
import type { Difference, DiffReport } from './report.js';
import { commandsFor } from './reproduce.js';
import { alignRight, fileName } from './wording.js';

export interface ReportStyle {
  /** Commands that reproduce a case. */
  readonly commandsFor?: (request: CaseRequest) => string[];
}

const SHOWN_LANES = 8;
const UNLIKE_KNOWN =
  'The baseline accepts this kind here, but not this answer. The case is not shrunk, as that could lead to the accepted fault.';

export function styleOf({ invocation }: DiffReport): ReportStyle {
  return invocation ? { commandsFor: (request) => commandsFor(invocation, request) } : {};
}

/** What to bear in mind before acting on the difference. */
export function caveatsOf({ isUnlikeKnown, confirmation }: Difference): string[] {
  return [
    ...(isUnlikeKnown ? [UNLIKE_KNOWN] : []),
    ...(confirmation ? [`The specification of this instruction is ${describeConfirmation(confirmation)}.`] : []),
  ];
}

/** The opcode, its assembly text and the vector lengths. */
export function caseHeading({ case: { opcode, then = [], vl = 128, svl }, asm }: Difference): string {
  return [[opcode, ...then].join(' '), asm, `vl=${vl}`, svl && `svl=${svl}`].filter(Boolean).join('  ');
}

/** The expected and the actual outcome, where they differ. */
export function differingStatuses({
  expected,
  actual,
  kind,
}: Difference): [expected: string, actual: string] | undefined {
  const status = ({ status, message }: CaseAnswer): string => status + (message ? ` (${message.split('\n')[0]})` : '');
  if (expected.status === actual.status) return undefined;
  return [status(expected), /^(crash|hang)/.test(kind) ? `it ${actual.message}` : status(actual)];
}

function formatCase(difference: Difference): string[] {
  const { lanes, vectors, omitted, others } = caseTable(difference, SHOWN_LANES);
  const rows = vectors.map(({ label, name, cells }) => [
    `${label.padEnd(8)} ${name}`,
    ...cells.map(({ text }) => text),
  ]);
  const [expected, actual] = differingStatuses(difference) ?? [];
  return [
    ...(rows.length > 0 ? alignRight([['', ...lanes.map((lane) => `lane ${lane}`)], ...rows]) : []),
    ...(omitted > 0 ? [`  (${omitted} more lanes are not zero)`] : []),
    ...others.map(({ label, name, text }) => `  ${label.padEnd(8)} ${name} = ${text}`),
    ...(actual ? [`  expected ${expected}`, `  actual   ${actual.replaceAll('\n', '\n    ')}`] : []),
  ];
}

export function formatDifference(difference: Difference, style: ReportStyle): string[] {
  const { encoding, kind, count, explanation } = difference;
  const places = explanation.lines.map(({ file, line }) => `${fileName(file)}:${line}`);
  const placeWidth = Math.max(0, ...places.map(({ length }) => length));
  const commands = style.commandsFor?.(difference.case);
  return [
    `DIFFERENCE in ${encoding}: ${kind} (${plural(count, 'case')})`,
    `  ${caseHeading(difference)}`,
    ...formatCase(difference),
    `  The pseudocode for ${explanation.subject}:`,
    ...explanation.lines.map(
      ({ text, effects }, index) =>
        `    ${places[index]!.padEnd(placeWidth)}  ${text}${effects.length > 0 ? `  → ${effects.join(', ')}` : ''}`,
    ),
    ...caveatsOf(difference).map((caveat) => `  ${caveat}`),
    ...(commands ? ['  To reproduce:', ...commands.map((command) => `    ${command}`)] : []),
    '',
  ];
}
