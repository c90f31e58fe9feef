// Reads which instructions the compiled engine has handed to the host, by WebAssembly's binary format.

import { vi } from 'vitest';

/** Of f32.const, f64.const, v128.const and i8x16.shuffle. */
const CONSTANT_BYTES = new Map([
  [0x43, 4],
  [0x44, 8],
  [0xfd00c, 16],
  [0xfd00d, 16],
]);

/** The opcodes of a module's functions. One with a prefix is the prefix times 0x1000 plus its number, as 0xfd06e. */
function opcodesIn(bytes) {
  let at = 8;
  const number = () => {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      value += (bytes[at] & 0x7f) * scale;
      if (!(bytes[at++] & 0x80)) return value;
    }
  };
  const skipNumbers = (count) => Array.from({ length: count }, number);
  const skipImmediates = (opcode) => {
    const within = (low, high) => opcode >= low && opcode <= high;
    if (within(0x02, 0x04) || within(0x0c, 0x0d) || within(0x20, 0x26) || within(0x3f, 0x42)) number();
    else if ([0x10, 0x12, 0xfc00b].includes(opcode)) number();
    else if ([0x11, 0x13, 0xfc00a].includes(opcode) || within(0x28, 0x3e)) skipNumbers(2);
    else if (opcode === 0x0e) skipNumbers(number() + 1);
    else if (opcode === 0x1c) skipNumbers(number());
    else if (within(0xfd000, 0xfd00b) || within(0xfd054, 0xfd05d)) skipNumbers(2);
    // These end in a lane's index.
    if (within(0xfd015, 0xfd022) || within(0xfd054, 0xfd05b)) at += 1;
    else at += CONSTANT_BYTES.get(opcode) ?? 0;
  };

  const CODE_SECTION = 10;
  while (bytes[at++] !== CODE_SECTION) {
    const size = number();
    at += size;
    if (at >= bytes.length) return [];
  }
  number();
  const opcodes = [];
  for (let functions = number(); functions > 0; functions--) {
    const end = number() + at;
    skipNumbers(2 * number());
    while (at < end) {
      const first = bytes[at++];
      opcodes.push(first === 0xfc || first === 0xfd ? first * 0x1000 + number() : first);
      skipImmediates(opcodes.at(-1));
    }
    if (at !== end || opcodes.at(-1) !== 0x0b) throw new Error('a function was misread');
  }
  return opcodes;
}

/** Runs `action`, and gives its result with the opcodes of every module that was compiled meanwhile. */
export function watchingWasm(action) {
  const modules = [];
  const { Module } = WebAssembly;
  const spy = vi.spyOn(WebAssembly, 'Module').mockImplementation(
    class {
      constructor(bytes) {
        // One that the host refuses, as in a test for a feature, throws before it is noted.
        const module = new Module(bytes);
        modules.push(bytes.slice());
        // biome-ignore lint/correctness/noConstructorReturn: the caller needs the real module
        return module;
      }
    },
  );
  try {
    return { result: action(), opcodes: new Set(modules.flatMap(opcodesIn)) };
  } finally {
    spy.mockRestore();
  }
}
