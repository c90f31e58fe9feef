import { AslError, formatHex } from '../../grammar/index.js';
import {
  type FloatFormat,
  formatFloatLane,
  LANE_WIDTHS,
  NAMED_FORMATS,
  parseInteger,
  parseLanes,
} from '../../src/machine/index.js';
import { bytesToHex } from '../../src/runtime/index.js';
import { type Row, TAG_BITS } from '../protocol.js';
import { element } from './dom.js';

export type Notation = 'signed' | 'unsigned' | 'float' | 'e5m2' | 'e4m3' | 'bf16' | 'hex';

export interface LaneActions {
  /** `assignment` gives the whole row its new value. */
  edit(row: Row, assignment: string): void;
  refuse(message: string): void;
  select(row: Row, lane: number): void;
  arrange(row: Row, laneWidth: number): void;
}

export function laneId(rowKey: string, lane: number): string {
  return `${rowKey.replace(/\W+/g, '-')}-${lane}`;
}

export function laneName({ name, lanes, address }: Row, lane: number): string {
  if (address !== undefined) return `mem[${formatHex(address + BigInt(lane))}]`;
  return lanes.length > 1 ? `${name}[${lane}]` : name;
}

function isVector({ view }: Row): boolean {
  return view !== undefined && view.name !== view.register.name && view.laneWidth > 1;
}

/** A named format applies to the lanes of its width, and wider ones are then ordinary floats. */
function floatFormat(row: Row, notation: Notation): FloatFormat | number | undefined {
  const named = NAMED_FORMATS.get(notation);
  if (!isVector(row) || (notation !== 'float' && !named)) return undefined;
  return named?.width === row.laneWidth ? named : (row.typedFormat ?? row.laneWidth);
}

function formatLane(row: Row, value: bigint, notation: Notation): string {
  const { laneWidth, view } = row;
  if (laneWidth === 1) return String(value);
  if (notation === 'hex' || laneWidth > 64 || !(isVector(row) || view?.register.role === 'data'))
    return formatHex(value, laneWidth);
  const format = floatFormat(row, notation);
  const float = format === undefined ? undefined : formatFloatLane(value, format);
  return float ?? String(notation === 'unsigned' ? value : BigInt.asIntN(laneWidth, value));
}

/** Gives the lane's bits, or what is wrong with the text. Among floats, a plain `2` is 2.0. */
function readLane(row: Row, typed: string, notation: Notation): bigint | string {
  const { view, laneWidth } = row;
  const format = floatFormat(row, notation);
  const isFloat = format !== undefined && formatFloatLane(0n, format) !== undefined;
  const text = isFloat ? typed.trim().replace(/^[+-]?\d+$/, '$&.0') : typed;
  try {
    const [value, ...more] = view
      ? parseLanes(typeof format === 'object' ? { ...view, format } : view, text).lanes
      : [parseInteger(text)];
    if (value === undefined || more.length > 0) return `'${typed}' is not one value; write one like -5 or 0x1f`;
    const bits = BigInt.asUintN(laneWidth, value);
    return bits === value || BigInt.asIntN(laneWidth, value) === value
      ? bits
      : `${typed} does not fit in ${laneWidth} bits`;
  } catch (error) {
    if (error instanceof AslError) return error.diagnostic.message;
    throw error;
  }
}

function assignmentOf({ name, view, laneWidth }: Row, values: readonly bigint[]): string {
  if (laneWidth === TAG_BITS) return `${name}=${values.map((tag) => tag.toString(16)).join('')}`;
  if (!view) return `${name}=${bytesToHex(Uint8Array.from(values, Number))}`;
  // The lanes repeat, so that a longer vector is filled too.
  return `${name}=${values.join()}${name === view.register.name ? '' : ',...'}`;
}

function caption(row: Row, index: number, notation: Notation): HTMLElement {
  const { value } = row.lanes[index]!;
  const hex = formatHex(value, row.laneWidth);
  const showsHex = row.laneWidth > 1 && formatLane(row, value, notation) !== hex;
  const parts = [row.lanes.length > 1 ? String(index) : '', showsHex ? hex.slice(2) : row.fields];
  return element('small', { ariaHidden: 'true' }, ...parts.map((part) => element('span', {}, part)));
}

function frame(row: Row, cells: readonly HTMLElement[], actions: LaneActions): HTMLElement {
  const { view, key, name, laneWidth } = row;
  const heading = element('div', { className: 'row-name' }, view ? view.register.name : name);
  if (view && view.name !== view.register.name) {
    const options = Object.entries(LANE_WIDTHS).map(([letter, width]) =>
      element('option', { value: String(width), selected: name.endsWith(`.${letter}`) }, `.${letter}`),
    );
    const select = element('select', { id: `${laneId(key, 0)}-width`, ariaLabel: `Lane size of ${key}` }, ...options);
    select.onchange = (): void => actions.arrange(row, Number(select.value));
    heading.append(select);
  }
  const lanes = element('div', { className: `lanes bits-${laneWidth}` }, ...cells);
  return element('div', { className: 'row', role: 'group', ariaLabel: key }, heading, lanes);
}

export function inputRow(row: Row, notation: Notation, actions: LaneActions): HTMLElement {
  const values = row.lanes.map(({ value }) => value);
  const cells = values.map((value, index) => {
    const input = element('input', {
      id: laneId(row.key, index),
      value: formatLane(row, value, notation),
      ariaLabel: laneName(row, index),
      spellcheck: false,
      autocomplete: 'off',
    });
    input.oninput = (): void => {
      const bits = readLane(row, input.value, notation);
      input.ariaInvalid = String(typeof bits === 'string');
      actions.refuse(typeof bits === 'string' ? `${laneName(row, index)}: ${bits}` : '');
      if (typeof bits === 'string') return;
      values[index] = bits;
      actions.edit(row, assignmentOf(row, values));
    };
    return element('label', { className: 'lane' }, input, caption(row, index, notation));
  });
  return frame(row, cells, actions);
}

/** A row is one stop for Tab; the arrow keys move along it. */
export function resultRow(row: Row, notation: Notation, actions: LaneActions): HTMLElement {
  const cells = row.lanes.map(({ value, changed, saturated }, index) => {
    const text = formatLane(row, value, notation);
    const marks = [...(changed ? ['changed'] : []), ...(saturated ? ['saturated'] : [])];
    const description = [`${laneName(row, index)} = ${text}`, ...marks].join(', ');
    const button = element(
      'button',
      {
        id: laneId(row.key, index),
        className: ['lane', ...marks].join(' '),
        ariaLabel: description,
        title: description,
      },
      element('span', { className: 'value' }, text),
      caption(row, index, notation),
    );
    button.tabIndex = index === 0 ? 0 : -1;
    button.onfocus = (): void => {
      for (const cell of cells) cell.tabIndex = cell === button ? 0 : -1;
    };
    button.onclick = (): void => actions.select(row, index);
    button.onkeydown = (event): void => {
      const perLine = cells.filter(({ offsetTop }) => offsetTop === button.offsetTop).length;
      const moves = {
        ArrowLeft: -1,
        ArrowRight: 1,
        ArrowUp: -perLine,
        ArrowDown: perLine,
        Home: -index,
        End: cells.length - 1 - index,
      };
      const next = index + moves[event.key as keyof typeof moves];
      if (!cells[next] || event.altKey) return;
      event.preventDefault();
      cells[next].focus();
      actions.select(row, next);
    };
    return button;
  }) as HTMLElement[];
  return frame(row, cells, actions);
}
