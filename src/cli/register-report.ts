import { formatHex } from '../../grammar/index.js';
import {
  type FloatFormat,
  FP8_FORMATS,
  formatFloatLane,
  lanesOf,
  type Machine,
  NAMED_FORMATS,
  namedFields,
  type View,
} from '../machine/index.js';
import { colors } from './output.js';

const NAME_WIDTH = 9;
const LINE_WIDTH = 100;

export interface Appearance {
  readonly asFloats?: boolean;
  /** The register's earlier value, against which changes are marked. */
  readonly before?: bigint;
}

const fp8Choice = (machine: Machine, field: string): string | undefined =>
  FP8_FORMATS[Number(machine.get(`fpmr.${field}`))];

/** The format of what the last instruction wrote, where the library functions that it calls show it to be no IEEE one. */
function resultFormat(machine: Machine, laneWidth: number): FloatFormat | undefined {
  const { lastEncoding, spec } = machine;
  const callees = lastEncoding ? [...spec.program(lastEncoding).procedure.callees] : [];
  const calls = (pattern: RegExp): boolean => callees.some(({ name }) => pattern.test(name));
  if (laneWidth === 8 && calls(/ConvertFP8$/)) return NAMED_FORMATS.get(fp8Choice(machine, 'f8d') ?? '');
  return laneWidth === 16 && calls(/ConvertBF$|^BF(?!Convert)/) ? NAMED_FORMATS.get('bf16') : undefined;
}

/** How lanes read as floating-point numbers, if they are to. */
function floatReader(
  machine: Machine,
  view: View,
  { asFloats, before }: Appearance,
): (lane: bigint) => string | undefined {
  const { laneWidth, register } = view;
  const isVector = register.size === 'vector' || register.size === 'row';
  const implied = asFloats && isVector && ((before !== undefined && resultFormat(machine, laneWidth)) || laneWidth);
  const format = view.format ?? implied;
  return (lane) => (format ? formatFloatLane(lane, format) : undefined);
}

/** Instructions take an operand's format from FPMR, not from how the operand was typed. */
function formatMismatch(machine: Machine, { name, format }: View, { before }: Appearance): string[] {
  const suffix = name.slice(name.indexOf('.') + 1);
  if (format?.width !== 8 || before !== undefined) return [];
  if (['f8s1', 'f8s2', 'f8d'].some((field) => fp8Choice(machine, field) === suffix)) return [];
  return [`note: FPMR does not select this format; set fpmr.f8s1=${suffix} or fpmr.f8s2=${suffix}`];
}

function formatFields(machine: Machine, view: View, value: bigint, before: bigint | undefined): string {
  const shown = namedFields(machine.spec.library, view.register).flatMap(({ name, low, width }) => {
    const [old, now] = [before ?? value, value].map((whole) => BigInt.asUintN(width, whole >> BigInt(low)));
    if (old !== now) return [colors.bold(`${name}: ${old} → ${now}`)];
    return now !== 0n || view.register.name === 'nzcv' ? [`${name}=${now}`] : [];
  });
  return shown.join('  ');
}

function formatScalar(machine: Machine, view: View, value: bigint, appearance: Appearance): string {
  const { laneWidth, register } = view;
  const lane = lanesOf(view, value)[0]!;
  if (view.fieldLow !== undefined) return String(lane);
  const isNumber = laneWidth <= 64 && ['_X', '_Z'].includes(register.bank);
  const float = floatReader(machine, view, appearance)(lane);
  const reading = isNumber
    ? (float ?? String(BigInt.asIntN(laneWidth, lane)))
    : formatFields(machine, view, value, appearance.before);
  return `${formatHex(lane, laneWidth)}  ${reading}`.trimEnd();
}

/** A register under its name: each lane signed (or as a float) above its hex, lane 0 first. */
export function formatView(machine: Machine, view: View, value: bigint, appearance: Appearance = {}): string[] {
  const { laneWidth, laneCount } = view;
  const label = (text: string): string => `  ${text.padEnd(NAME_WIDTH)} `;
  if (laneCount === 1 && !view.format && !/\.\d*[bhsdq]$/.test(view.name))
    return [label(view.name) + formatScalar(machine, view, value, appearance)];
  const lanes = lanesOf(view, value);
  if (laneWidth === 1) return [label(view.name) + lanes.join(' ')];

  const earlier = lanesOf(view, appearance.before ?? value);
  const asFloat = floatReader(machine, view, appearance);
  const cells = lanes.map((lane) => [
    asFloat(lane) ?? String(BigInt.asIntN(laneWidth, lane)),
    formatHex(lane, laneWidth),
  ]);
  const cellWidth = Math.max(
    ...cells.flat().map(({ length }) => length),
    String(-(2n ** BigInt(laneWidth - 1))).length,
  );
  const perLine = 2 ** Math.max(0, Math.floor(Math.log2((LINE_WIDTH - NAME_WIDTH) / (cellWidth + 1))));
  const lines: string[] = [];
  for (let first = 0; first < laneCount; first += perLine) {
    const row = (part: number): string =>
      cells
        .slice(first, first + perLine)
        .map((cell, index) => {
          const text = cell[part]!.padStart(cellWidth);
          return lanes[first + index] === earlier[first + index] ? text : colors.bold(text);
        })
        .join(' ');
    lines.push(label(first === 0 ? view.name : `  [${first}]`) + row(0), label('') + colors.dim(row(1)));
  }
  return [...lines, ...formatMismatch(machine, view, appearance).map((note) => label('') + note)];
}
