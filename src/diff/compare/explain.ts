import { formatHex, type Location, locate, oneLineText } from '../../../grammar/index.js';
import type { CaseRequest, CaseRunner } from '../../cases/index.js';
import type { TraceStep } from '../../interp/index.js';
import { ProvenanceTracer, type ResultLane, resultLanesOf } from '../../provenance/index.js';
import { BANKS, FPSR, REGISTERS_BY_NAME, type Register } from '../../runtime/index.js';
import { LANE_SIZES } from '../generate/index.js';
import type { Mismatch } from './answers.js';
import { hasLanes } from './values.js';

export interface ExplainedLine extends Pick<Location, 'file' | 'line'> {
  readonly text: string;
  readonly effects: readonly string[];
}

/** In bits, by register name. */
export type LaneWidths = Readonly<Record<string, number>>;

/** How the specification arrived at what the implementation got wrong. */
export interface Explanation {
  /** What the lines account for, such as `lane 3 of z0`. */
  readonly subject: string;
  readonly lines: readonly ExplainedLine[];
  /** The lane size in which each register is best shown. */
  readonly laneWidths: LaneWidths;
}

/** One watched run of a case. */
export interface Observation {
  readonly registersRead: ReadonlySet<Register>;
  readonly registersWritten: ReadonlyMap<Register, number>;
  /** The result lane that holds the first wrong bit. */
  readonly lane: ResultLane | undefined;
  readonly explanation: Explanation;
}

const SHOWN_LAST_STEPS = 12;
/** Some instructions need several 128-bit segments. */
const SURVEYED_LENGTHS = [128, 512];

function followLanes(runner: CaseRunner, request: CaseRequest): { seen: ProvenanceTracer; results: ResultLane[] } {
  const seen = new ProvenanceTracer(() => false, { grain: 'lanes', followsConstants: true });
  runner.answer(request, { observer: seen });
  return { seen, results: [...seen.shadowState.writtenWidths.keys()].flatMap((each) => resultLanesOf(seen, each)) };
}

function laneWidthsIn(results: readonly ResultLane[]): LaneWidths {
  const sources = results
    .flatMap((lane) => lane.sources)
    .map(({ read, width }) => ({ register: read.register, width }));
  const lanes = [...sources, ...results].filter(
    ({ register, width }) => LANE_SIZES.includes(width) && hasLanes(register.name),
  );
  return Object.fromEntries(lanes.map(({ register, width }) => [register.name, width]));
}

/** The lane sizes of the case's opcode, whatever its data: seen on a short vector of zeros with every lane active. */
export function laneWidthsOf(runner: CaseRunner, request: CaseRequest): LaneWidths {
  const { svl: _, state: { svcr } = {}, ...rest } = request;
  for (const vl of SURVEYED_LENGTHS) {
    const allTrue = formatHex((1n << BigInt(vl / 8)) - 1n, vl / 8);
    const predicates = Object.fromEntries(BANKS.get('_P')!.map(({ name }) => [name, allTrue]));
    const { results } = followLanes(runner, { ...rest, vl, state: { ...predicates, ...(svcr && { svcr }) } });
    if (results.length > 0) return laneWidthsIn(results);
  }
  return {};
}

/** Which rows of ZA an opcode uses depends on the data, so any row speaks for them all. */
export function laneWidthIn(widths: LaneWidths, name: string): number | undefined {
  const isRow = (each: string): boolean => REGISTERS_BY_NAME.get(each)?.size === 'row';
  return widths[name] ?? (isRow(name) ? widths[Object.keys(widths).findLast(isRow) ?? name] : undefined);
}

export function explain(runner: CaseRunner, request: CaseRequest, mismatch: Mismatch | undefined): Observation {
  const { seen, results } = followLanes(runner, request);
  const { writtenWidths, registersRead } = seen.shadowState;
  const register = mismatch && REGISTERS_BY_NAME.get(mismatch.name);
  const firstBit = mismatch ? (mismatch.bits & -mismatch.bits).toString(2).length - 1 : 0;
  const written = results.filter((each) => each.register === register && register !== FPSR);
  const lane = written.find(({ low, width }) => firstBit >= low && firstBit < low + width);
  const laneName = ({ register, low, width }: ResultLane): string =>
    `${low % width === 0 ? `lane ${low / width}` : `bits ${low + width - 1}:${low}`} of ${register.name}`;

  function account(): [subject: string, steps: readonly TraceStep[]] {
    const saturating = register === FPSR && results.find(({ saturated }) => saturated);
    if (saturating) return [`${laneName(saturating)}, which saturates`, saturating.steps];
    if (lane) return [written.length > 1 ? laneName(lane) : lane.register.name, lane.steps];
    if (!register || !written[0]) return ['its outcome', seen.steps.slice(-SHOWN_LAST_STEPS)];
    return [
      `${register.name}; writing ${writtenWidths.get(register)} bits zeroes the rest`,
      written[0].steps.slice(-1),
    ];
  }

  const [subject, steps] = account();
  const lines = steps.map(({ span, effects }) => {
    const { file, line } = locate(span);
    return { file, line, text: oneLineText(span), effects };
  });
  const explanation = { subject, lines, laneWidths: laneWidthsIn(results) };
  return { registersRead, registersWritten: writtenWidths, lane, explanation };
}
