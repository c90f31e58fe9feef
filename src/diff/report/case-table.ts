// A differing case laid out for reading: inputs, expected and actual, with vectors lane by lane.

import { formatHex } from '../../../grammar/index.js';
import { laneLetter } from '../../machine/index.js';
import { FPSR, QC } from '../../runtime/index.js';
import { flatten, hasLanes, valueAfter, widthIn } from '../compare/index.js';
import type { Difference } from './report.js';

type Label = 'input' | 'expected' | 'actual';

export interface LaneRow {
  readonly label: Label;
  /** With its arrangement, as in `z0.h`. */
  readonly name: string;
  readonly cells: readonly { readonly text: string; readonly isWrong: boolean }[];
}

export interface CaseTable {
  /** The numbers of the lanes that the rows show. */
  readonly lanes: readonly number[];
  readonly vectors: readonly LaneRow[];
  /** How many lanes that are not zero are left out. */
  readonly omitted: number;
  readonly others: readonly { readonly label: Label; readonly name: string; readonly text: string }[];
}

const SHOWN_WRONG = 4;

function formatLane(value: bigint | undefined, width: number): string {
  if (value === undefined) return '';
  return value === 0n ? '0' : `${value} (${formatHex(BigInt.asUintN(width, value), width)})`;
}

/** Shows the wrong lanes first, then others that are not zero, up to `mostLanes`. */
export function caseTable(
  { case: request, expected, actual, wrong, explanation }: Difference,
  mostLanes: number,
): CaseTable {
  const inputs = [...flatten(request.state)].filter(([name]) => !name.includes('['));
  const rows: { label: Label; name: string; value: bigint }[] = [
    ...inputs.map(([name, value]) => ({ label: 'input' as const, name, value })),
    ...wrong.slice(0, SHOWN_WRONG).flatMap((name) => [
      { label: 'expected' as const, name, value: valueAfter(request, expected, name) },
      { label: 'actual' as const, name, value: valueAfter(request, actual, name) },
    ]),
  ];
  const anyWidth = Object.values(explanation.laneWidths).at(-1) ?? 64;
  const split = rows
    .filter(({ name }) => hasLanes(name))
    .map(({ label, name, value }) => {
      const width = explanation.laneWidths[name] ?? anyWidth;
      const laneAt = (_: unknown, lane: number): bigint => BigInt.asIntN(width, value >> BigInt(lane * width));
      return { label, name, width, values: Array.from({ length: widthIn(request, name) / width }, laneAt) };
    });
  const vectors = split.map((row, index) => {
    const twin = split[index + { input: 0, expected: 1, actual: -1 }[row.label]]!;
    return { ...row, wrongLanes: [...row.values.keys()].filter((lane) => row.values[lane] !== twin.values[lane]) };
  });
  const used = vectors.flatMap(({ values }) => [...values.keys()].filter((lane) => values[lane] !== 0n));
  const notable = [...new Set([...vectors.flatMap(({ wrongLanes }) => wrongLanes), ...used])];
  const lanes = notable.slice(0, mostLanes).sort((a, b) => a - b);

  const stores = Object.entries(request.state ?? {}).flatMap(([store, ranges = {}]) =>
    Object.entries(typeof ranges === 'string' ? {} : ranges).map(([address, text]) => ({
      label: 'input' as const,
      name: `${store}[${address}]`,
      text,
    })),
  );
  const scalars = rows
    .filter(({ name }) => !hasLanes(name))
    .map(({ label, name, value }) => {
      const reading = name === FPSR.name ? `  QC=${value & BigInt(QC) ? 1 : 0}` : '';
      return { label, name, text: formatHex(value, widthIn(request, name)) + reading };
    });
  return {
    lanes,
    vectors: vectors.map(({ label, name, width, values, wrongLanes }) => ({
      label,
      name: `${name}.${laneLetter(width)}`,
      cells: lanes.map((lane) => ({ text: formatLane(values[lane], width), isWrong: wrongLanes.includes(lane) })),
    })),
    omitted: notable.length - lanes.length,
    others: [...stores, ...scalars],
  };
}
