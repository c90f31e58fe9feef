import { inputError } from '../../grammar/diagnostic.js';
import { type FilledEncoding, fillEncoding } from '../machine/fields.js';
import { parseInteger } from '../machine/lane-text.js';
import type { Catalog } from '../spec/catalog.js';

/** An instruction as the user named it: an opcode, or an encoding with field values. */
export type Instruction = number | FilledEncoding;

/** `0x6e62b420`, or the eight digits alone as objdump prints them. */
export function parseOpcode(text: string): number | undefined {
  const word = text.trim();
  if (/^(?=.*\d)[\da-f]{8}$/i.test(word)) return Number.parseInt(word, 16);
  if (!/^\d/.test(word)) return undefined;
  const value = /^0[xb]/i.test(word) ? parseInteger(word) : undefined;
  if (value === undefined || value > 0xffffffffn)
    throw inputError(`'${text}' is not a 32-bit opcode, such as 0x6e62b420`);
  return Number(value);
}

const FIELD_VALUE = /^(\w+)=(.*)$/;

/** Each word is an opcode, or an encoding's name, which `FIELD=VALUE` words may follow. */
export function parseInstructions(catalog: Catalog, args: readonly string[]): Instruction[] {
  const groups: { head: string; fields: Map<string, number> }[] = [];
  for (const word of args.flatMap((arg) => (/\s\w+=/.test(arg) ? arg.trim().split(/\s+/) : arg))) {
    const [, name, text] = FIELD_VALUE.exec(word) ?? [];
    const last = groups.at(-1);
    if (name === undefined || text === undefined) {
      if (word.includes('='))
        throw inputError(`'${word}' is not an instruction; registers are given with --set ${word}`);
      groups.push({ head: word, fields: new Map() });
    } else if (!last || parseOpcode(last.head) !== undefined) {
      throw inputError(`'${word}' must follow an encoding's name; registers are given with --set ${word}`);
    } else {
      const value = parseInteger(text);
      if (value === undefined) throw inputError(`the field ${name} takes a number such as 2 or 0b10, not '${text}'`);
      if (last.fields.has(name)) throw inputError(`the field ${name} is given twice`);
      last.fields.set(name, Number(value));
    }
  }
  return groups.map(({ head, fields }) => parseOpcode(head) ?? fillEncoding(catalog, head, Object.fromEntries(fields)));
}
