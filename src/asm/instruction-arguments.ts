import { inputError } from '../../grammar/index.js';
import type { Spec } from '../link/index.js';
import { type FilledEncoding, fillEncoding, parseInteger } from '../machine/index.js';
import { assemble, lookUp, withCharacterCodes } from './assemble.js';

/** An instruction as the user named it: an opcode, or an encoding with field values. */
export type Instruction = number | FilledEncoding;

export function opcodeOf(instruction: Instruction): number | undefined {
  return typeof instruction === 'number' ? instruction : instruction.opcode;
}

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

/** Text with operands. A single word may be a pattern as well. */
export function isAssemblyText(text: string): boolean {
  return /\S[\s,]+\S/.test(text);
}

function wordsOf(args: readonly string[]): string[] {
  const isUnquoted = /^[a-z][\w.]*$/i.test(args[0] ?? '') && /^[^\s=]*,\S*$/.test(args[1] ?? '');
  return (isUnquoted ? [args.join(' ')] : args)
    .flatMap((arg) => withCharacterCodes(arg).split(/[;\n]/))
    .flatMap((line) => (/\s\w+=(?!=)/.test(line) ? line.trim().split(/\s+/) : line.trim() || []));
}

function resolve(spec: Spec, head: string, fields: ReadonlyMap<string, number>): Instruction {
  if (isAssemblyText(head)) return assemble(spec, head);
  const opcode = parseOpcode(head) ?? (fields.size === 0 ? lookUp(spec.catalog, head) : undefined);
  return typeof opcode === 'number' ? opcode : fillEncoding(spec.catalog, head, Object.fromEntries(fields));
}

/** Each argument is an opcode, assembly text, or an encoding's name, which `FIELD=VALUE` words may follow. */
export function parseInstructions(spec: Spec, args: readonly string[]): Instruction[] {
  const groups: { head: string; fields: Map<string, number> }[] = [];
  for (const word of wordsOf(args)) {
    const [, name, text] = FIELD_VALUE.exec(word) ?? [];
    const last = groups.at(-1);
    if (name === undefined || text === undefined) {
      if (word.includes('=') && !isAssemblyText(word))
        throw inputError(`'${word}' is not an instruction; registers are given with --set ${word}`);
      groups.push({ head: word, fields: new Map() });
    } else if (!last || isAssemblyText(last.head) || parseOpcode(last.head) !== undefined) {
      throw inputError(`'${word}' must follow an encoding's name; registers are given with --set ${word}`);
    } else {
      const value = parseInteger(text);
      if (value === undefined) throw inputError(`the field ${name} takes a number such as 2 or 0b10, not '${text}'`);
      if (last.fields.has(name)) throw inputError(`the field ${name} is given twice`);
      last.fields.set(name, Number(value));
    }
  }
  if (groups.length === 0) throw inputError('there is no instruction to run');
  return groups.map(({ head, fields }) => resolve(spec, head, fields));
}
