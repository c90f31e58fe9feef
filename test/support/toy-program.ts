// Programs in made-up instruction sets, which need neither Arm's pages nor a cross compiler.

import { specOf } from '../compile/support.js';
import { instructionFile } from './cli.js';

/** `operations` maps up to 64 names to ASL, in which `d`, `n` and `m` are the fields. */
export async function toyInstructionSet(operations) {
  const names = Object.keys(operations);
  const patternOf = (index) => `00000011 111xxxxx ${index.toString(2).padStart(6, '0')}xx xxxxxxxx`;
  const texts = names.map((name, index) => instructionFile(name, patternOf(index), operations[name]));
  const encode = (name, d = 0, n = 0, m = 0) => 0x03e00000 | (m << 16) | (names.indexOf(name) << 10) | (n << 5) | d;
  return { text: texts.join('\n'), spec: await specOf(texts.join('\n')), encode };
}

const PAGE = 0x1000;
const CODE = 0x400000;
export const DATA = 0x500000;

/** An ELF file with a page of code, and `data` in a writable segment at DATA. */
export function executable(opcodes, data = Buffer.alloc(8)) {
  const codeOffset = 64 + 2 * 56;
  const file = Buffer.concat([Buffer.alloc(PAGE), data]);
  file.write('\x7fELF\x02\x01\x01', 'latin1');
  const words = {
    ...{ 16: 2 | (183 << 16), 20: 1, 24: CODE + codeOffset, 32: 64, 52: 64 | (56 << 16), 56: 2 },
    ...{ 64: 1, 68: 5, 80: CODE, 96: PAGE, 104: PAGE },
    ...{ 120: 1, 124: 6, 128: PAGE, 136: DATA, 152: data.length, 160: data.length },
  };
  for (const [offset, value] of Object.entries(words)) file.writeUInt32LE(value, Number(offset));
  for (const [index, opcode] of opcodes.entries()) file.writeUInt32LE(opcode, codeOffset + 4 * index);
  return file;
}
