// Instructions that do the same to every lane, which the compiler turns into WebAssembly's vector operations.

import { expect, test } from 'vitest';
import { Random } from '../../src/runtime/random.js';
import { instructionFile } from '../support/cli.js';
import { watchingWasm } from '../support/wasm.js';
import { BothEngines, specOf } from './support.js';

const RESULTS = [
  'a + b',
  'a - b',
  'a AND NOT b',
  'NOT (a OR b)',
  '(a + b) EOR Ones(w)',
  'a - Ones(w)',
  'a + Ones(w)',
  'LSL(a, 3) EOR ASR(b, 2)',
  'Min(SInt(a), SInt(b))<w-1:0>',
  'Max(UInt(a), UInt(b))<w-1:0>',
  'SignedSat(SInt(a) + SInt(b), w)',
  'UnsignedSat(UInt(a) - UInt(b), w)',
  '(UInt(a) + UInt(b) + 1)<w:1>',
  '(SInt(a) * SInt(b))<2*w-1:w>',
  'Abs(SInt(a))<w-1:0>',
  'if SInt(a) > SInt(b) then Ones(w) else Zeros(w)',
  'if UInt(a) >= UInt(b) then a else b',
  'Elem[first, 128 DIV w - 1 - e, w]',
  'SignExtend(Elem[second, e, w DIV 2], w)',
  '(a + b)<0> : (a - b)<w-2:0>',
  '(a + b)<w-3:0> : (a - b)<1:0>',
];

/** WebAssembly's own instruction, for lanes of 8, 16, 32 and 64 bits. */
const SINGLE_OPCODES = {
  'a + b': [0xfd06e, 0xfd08e, 0xfd0ae, 0xfd0ce],
  'a - b': [0xfd071, 0xfd091, 0xfd0b1, 0xfd0d1],
};

/** WebAssembly has no lanes of 4 or 128 bits. */
const BEYOND_SIMD = { 8: 'SignExtend(Elem[second, e, w DIV 2], w)', 64: '(SInt(a) * SInt(b))<2*w-1:w>' };

/** A shuffle, a swizzle, or a vector operation that is past those that only load, store or move a lane. */
const worksOnAllLanes = (opcode) =>
  opcode === 0xfd00d || opcode === 0xfd00e || (opcode >= 0xfd023 && (opcode < 0xfd054 || opcode > 0xfd05d));

function laneValue(random, width) {
  const top = 1n << BigInt(width - 1);
  const any = (BigInt(random.word()) << 32n) | BigInt(random.word());
  return BigInt.asUintN(width, random.pick([any, any, 0n, 1n, -1n, top, top - 1n]));
}

test.each([8, 16, 32, 64])('%i-bit lanes are compiled to SIMD, and agree with the interpreter', async (width) => {
  const texts = RESULTS.map((result, index) =>
    instructionFile(
      `lanes${index}`,
      `00000011 111xxxxx ${index.toString(2).padStart(6, '0')}xx xxxxxxxx`,
      `constant integer w = ${width};
constant bits(128) first = V[n, 128];
constant bits(128) second = V[m, 128];
bits(128) result;
for e = 0 to 128 DIV w - 1
    constant bits(w) a = Elem[first, e, w];
    constant bits(w) b = Elem[second, e, w];
    Elem[result, e, w] = ${result};
V[d, 128] = result;`,
    ),
  );
  const both = new BothEngines(await specOf(texts.join('\n')));
  const random = new Random(width);
  const vector = () => {
    const lanes = Array.from({ length: 128 / width }, () => laneValue(random, width));
    return `0x${lanes.reduce((all, lane) => (all << BigInt(width)) | lane).toString(16)}`;
  };
  const CASES = 20;
  const scalar = [];
  for (const [index, result] of RESULTS.entries()) {
    const opcode = `0x${(0x03e20020 | (index << 10)).toString(16)}`;
    const { opcodes } = watchingWasm(() => {
      for (let done = 0; done < CASES; done++) both.answer({ opcode, state: { z1: vector(), z2: vector() } }, result);
    });
    if (result in SINGLE_OPCODES) expect([...opcodes], result).toContain(SINGLE_OPCODES[result][Math.log2(width / 8)]);
    if (![...opcodes].some(worksOnAllLanes)) scalar.push(result);
  }
  expect(scalar.filter((result) => result !== BEYOND_SIMD[width])).toEqual([]);
  expect(both.compiled).toBe(RESULTS.length * CASES);
});
