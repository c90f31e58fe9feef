import type { Field } from '../model.js';

/** What a page says of one `<symbol>`, whatever the page's format. */
export interface Explanation {
  readonly symbol: string;
  /** All of its sentences, on one line. */
  readonly prose: string;
  readonly table?: ValueTable;
  /** Lists of named values, each with the sentence that explains it. */
  readonly lists: readonly (readonly (readonly [name: string, prose: string])[])[];
}

export interface ValueTable {
  /** The fields that choose a row. */
  readonly selectors: readonly string[];
  readonly rows: readonly (readonly [bits: string, text: string])[];
}

/** Pages in ASL1 write `a::b` and `a[1:0]`; syntax lines are always in ASL0. */
export function asAsl0(text: string): string {
  return text.replace(/ ?:: ?/g, ':').replace(/(?<=\w)\[(\d+(?::\d+)?)\]/g, '<$1>');
}

/** The width of a concatenation such as `T:'0':imm5<4:1>`, if it is one of `fields`. */
export function widthOf(bits: string, fields: readonly Field[]): number | undefined {
  let total = 0;
  for (const part of bits.split(/:(?!\d+>)/)) {
    const [, literal, name, high, low = high] = /^(?:'([01]+)'|(\w+)(?:<(\d+)(?::(\d+))?>)?)$/.exec(part) ?? [];
    const width = literal?.length ?? fields.find((field) => field.name === name)?.width;
    if (width === undefined || Number(high) >= width) return undefined;
    total += high === undefined ? width : Number(high) - Number(low) + 1;
  }
  return total;
}

export function binary(value: number, width: number): string {
  return value.toString(2).padStart(width, '0');
}

export function tableDefinition({ selectors, rows }: ValueTable): string {
  return `table ${selectors.join(':')} ${rows.map(([bits, text]) => `${bits}=${text}`).join('; ')}`;
}
