import type { Field } from '../model.js';
import { asAsl0, binary, type Explanation, tableDefinition, type ValueTable, widthOf } from './explanation.js';

const CONDITIONS = 'EQ NE CS CC MI PL VS VC HI LS GE LT GT LE AL NV'.split(' ');
const CONDITION_SYNONYMS: Readonly<Record<string, string>> = { CS: 'HS', CC: 'LO' };

/** The letters that start the name of a register symbol such as `<Vm>` or `<PNg>`. */
export function bankOf(symbol: string): string {
  return /^<(PN|ZA|[A-Z])/.exec(symbol)?.[1] ?? '';
}

/** The ways to write a cell's value: none if it is reserved, and undefined if it cannot be read. */
function cellTexts(
  cell: string,
  { symbol, prose }: Explanation,
  selector: string,
  fields: readonly Field[],
): string[] | undefined {
  if (/^(RESERVED|SEE .*|)$/.test(cell)) return [];
  if (/^(\[absent\]|\(omitted\)|\[no specifier\])$/.test(cell)) return [''];
  if (cell === '[present]') return [symbol.slice(1, -1)];
  if (/^#uimm\d$/.test(cell)) return [`#{${selector}}`];
  const isField = (symbol.startsWith('<index') || /^[a-z]\w\w/.test(cell)) && widthOf(cell, fields);
  if (!isField && /^[\w #.|-]+$/.test(cell) && !/ - /.test(cell)) return cell.split('|');
  const formula = asAsl0(cell)
    .replace(/^\((.*)\)$/, '$1')
    .replace('Uint', 'UInt')
    .replace(/^([01]+):/, "'$1':");
  const bits = /^(?:\d+ ?- ?)?UInt\((.*)\)(?: ?- ?\d+)?$/.exec(formula)?.[1] ?? formula;
  return widthOf(bits, fields) ? [`${/name of/.test(prose) ? bankOf(symbol) : ''}{${formula}}`] : undefined;
}

/** Where LSL stands for an extension only if a register is the stack pointer, those registers choose the row too. */
function withStackPointerRows({ selectors, rows }: ValueTable, prose: string): ValueTable {
  const clause = /If (.*?) is '11111' \(W?SP\) and .* then LSL is preferred/.exec(prose)?.[1];
  if (!clause) return { selectors, rows };
  const registers = [...clause.matchAll(/"(\w+)"/g)].map(([, name]) => name!);
  const only = (chosen: string | undefined): string =>
    registers.map((name) => (name === chosen ? '11111' : 'xxxxx')).join('');
  const preferred = /and "\w+" is '(\d+)' then LSL/.exec(prose)?.[1];
  return {
    selectors: [...registers, ...selectors],
    rows: [
      ...registers.map((name) => [only(name) + preferred, 'LSL'] as const),
      ...rows.filter(([, text]) => text !== 'LSL').map(([bits, text]) => [only(undefined) + bits, text] as const),
    ],
  };
}

/** The table that lists such as "SY … encoded as CRm = 0b1111" make; several lists spell the parts of one name. */
function tableOfLists({ lists }: Explanation): ValueTable | undefined {
  let table: ValueTable = { selectors: [], rows: [['', '']] };
  for (const list of lists) {
    const items = list.map(([name, prose]) => {
      const [, field, bits] = /ncoded (?:as|in the) "?([\w<:>]+)"? (?:=|field as) (?:0b)?([01]+)/.exec(prose) ?? [];
      return { name, field, bits };
    });
    const field = items[0]?.field;
    if (!field || items.some((item) => item.field !== field) || table.rows.length * items.length > 256)
      return undefined;
    table = {
      selectors: [...table.selectors, field],
      rows: table.rows.flatMap(([bits, text]) => items.map((item) => [bits + item.bits, text + item.name] as const)),
    };
  }
  return lists.length > 0 ? table : undefined;
}

function standardConditions(prose: string): ValueTable | undefined {
  const field = /one of the standard conditions.* encoded in the "(\w+)" field/.exec(prose)?.[1];
  if (!field) return undefined;
  const flip = Number(/least significant bit inverted/.test(prose));
  const names = /excluding AL and NV/.test(prose) ? CONDITIONS.slice(0, -2) : CONDITIONS;
  return { selectors: [field], rows: names.map((name, value) => [binary(value ^ flip, 4), name]) };
}

/** The definition of a symbol whose values are listed, if this one's are and they can be read. */
export function defineTable(explanation: Explanation, fields: readonly Field[]): string | undefined {
  const { prose } = explanation;
  const table = explanation.table ?? standardConditions(prose) ?? tableOfLists(explanation);
  if (!table) return undefined;
  const selectors = table.selectors.map(asAsl0);
  const selector = selectors.join(':');
  const width = widthOf(selector, fields);
  const rows: [bits: string, text: string][] = [];
  for (const [bits, cell] of table.rows) {
    const texts = cellTexts(cell, explanation, selector, fields);
    if (!texts || bits.length !== width || /[^01x]/.test(bits)) return undefined;
    for (const text of texts) rows.push([bits, text]);
  }
  // The first row that fits is the one printed, so other spellings go last.
  const named = rows.filter(([, text]) => !text.startsWith('#{'));
  const others = named.flatMap(([bits, text]): [string, string][] => {
    const synonym = /standard conditions/.test(prose) && CONDITION_SYNONYMS[text];
    if (synonym) return [[bits, synonym]];
    return prose.includes(`'${text}' specifier is always permitted`) ? [['x'.repeat(bits.length), text]] : [];
  });
  if (named.length < rows.length) others.push(['x'.repeat(width!), `#{${selector}}`]);
  if (rows.length === 0) return undefined;
  return tableDefinition(withStackPointerRows({ selectors, rows: [...named, ...others] }, prose));
}
