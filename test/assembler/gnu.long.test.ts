import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findCompiler } from '../../src/node/diff/index.js';
import { Random } from '../../src/runtime/index.js';
import { canBuild, release } from '../emulate/support.js';
import { scratch } from '../support/cli.js';
import { projectPath } from '../support/shared.js';
import { compareWithGnu, hasGnu } from './gnu.js';

process.env.ASL_ASSEMBLER = 'none';
const ROUNDS = Number(process.env.ASSEMBLER_ROUNDS ?? 8);
const SETTINGS = [
  '-O0 -march=armv9-a',
  '-O2 -g -march=armv8.2-a+sve2',
  '-O3 -march=armv9-a -ffast-math -mbranch-protection=standard -fpic',
  '-Os -march=armv9-a -fno-pie -mcmodel=tiny',
  '-O2 -march=armv9-a -fno-pie -mcmodel=large -ffunction-sections -fdata-sections -fverbose-asm',
];
const PROGRAMS = readdirSync(projectPath('bench/programs'))
  .filter((name) => name.endsWith('.c'))
  .map((name, index) => [name, SETTINGS[index % SETTINGS.length]]);

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const OPERATORS = '+ - * / % << >> | & ^ ! !! == != <> < <= > >= && ||'.split(' ');

function expression(random, names, depth) {
  const gap = () => random.pick(['', '', ' ', '\t', ' /* ; */ ']);
  if (depth === 0 || random.oneIn(6)) {
    const big = (BigInt(random.word() >>> 0) << BigInt(random.below(33))) | BigInt(random.below(4));
    const number = random.oneIn(2) ? big : BigInt(random.below(9));
    const forms = [`${number}`, `0x${number.toString(16)}`, `0${number.toString(8)}`, `0B${number.toString(2)}`];
    return random.pick([...forms, random.pick(["'a'", "'\\n'", "';'", "'\"'", "'\\''"]), random.pick(names)]);
  }
  const inner = () => expression(random, names, depth - 1);
  if (random.oneIn(5)) return `(${gap()}${inner()})`;
  if (random.oneIn(6)) return `${random.pick([...'-~+!'])}(${inner()})`;
  const operator = random.pick(OPERATORS);
  // These refuse some right operands.
  const limits = { '/': '&0xffffffff|1', '%': '&0xff|1', '<<': '&63', '>>': '&63' }[operator];
  return `${inner()}${gap()}${operator} ${limits ? `((${inner()})${limits})` : `${gap()}${inner()}`}`;
}

function expressions(random) {
  const any = () => expression(random, ['early', 'changing', '(second-first)'], 4);
  return [
    'early = -77; changing = 3; first: nop; nop; second:',
    ...times(50, () => [
      `.quad ${any()}, ${any()}`,
      `.set changing, ${any()}`,
      `add x0, x1, #(${any()}) % 4096`,
      `ldr x2, =(${any()}); .ltorg`,
      `.if ${any()}; nop; .endif`,
      `.quad ${expression(random, ['late', '(last-second)'], 3)}`,
    ]).flat(),
    'last: late = 0x7fffffffffffffff',
  ];
}

function layout(random) {
  const small = () => random.below(20);
  // The last digit makes a tie rare. GNU as rounds those now up and now down.
  const digits = () => `${random.below(10 ** random.below(9))}.${random.word() >>> 0}3`;
  const statements = [
    () => random.pick(['.text', '.data', '.section .rodata', '.section .text.unlikely,"ax",@progbits', '.previous']),
    () => `${random.pick(['.text', '.data', '.subsection'])} ${random.below(3)}`,
    () => `.pushsection .mine,"aw"; .byte ${small()}; .popsection`,
    () => `${random.pick(['.byte', '.hword', '.word', '.quad', '.octa'])} ${small()}, -${small() + 1}`,
    () => `.p2align ${random.below(6)}${random.pick(['', ',0xff', `,,${small()}`, `,7,${small()}`, ',0'])}`,
    () => `.balign 4; .balign${random.pick(['', 'w', 'l'])} ${4 << random.below(3)}, 0x5a`,
    () => `.fill ${small()}, ${random.below(9)}, ${random.word()}`,
    () => `.space ${small() + 1}, ${small()}`,
    () =>
      `${random.pick(['.ascii', '.asciz', '.string16'])} "${times(5, () => random.pick(['a', '\\n', '\\x4142', '\\377', '\\08', '\\"', ';', '//', '\u00a0', 'é', "'", '\\\\'])).join('')}"`,
    () =>
      `${random.pick(['.float', '.double'])} ${random.pick(['', '-'])}${digits()}e${random.below(60) - 32}, ${digits()}`,
    () => `.float16 ${random.below(2000)}, 0.${random.below(9999)}3; .bfloat16 ${digits()}`,
    () => `.uleb128 2f-1f; .sleb128 ${random.word() | 0}; 1: .space ${random.below(200) + 1}; .balign 4; 2:`,
    () => `.balign 4; ldr ${random.pick(['x0', 'w1', 'd2', 's3', 'q4'])}, =${small()}`,
    () => `.balign 4; ldr x0, =${random.pick(['start', 'end', '3b', '3f'])}+${random.below(2)}`,
    () => `.balign 4; adrp x0, ${random.pick(['3b', '3f'])}; add x0, x0, :lo12:end; adr x1, 3f - 1`,
    () => `.balign 8; 3: .quad ., 3b, 3f; .word 3f - .`,
    () => `.ltorg`,
    () => `.org . + ${small()}, 9`,
  ];
  return ['.data; .text; start: 3: nop', ...times(150, () => random.pick(statements)()), '3: end: .byte 1'];
}

describe.skipIf(!canBuild || !hasGnu)('the bytes are those of GNU as and ld', { timeout: 300_000 }, () => {
  const differencesIn = async (text) => compareWithGnu(await release(), text, scratch()).differences;

  test.each(PROGRAMS)('for %s, compiled with %s', async (name, settings) => {
    const args = [...settings.split(' '), '-w', '-S', '-o', '-', projectPath(`bench/programs/${name}`)];
    expect(await differencesIn(execFileSync(findCompiler(), args, { encoding: 'utf8', maxBuffer: 2 ** 26 }))).toEqual(
      [],
    );
  });

  test.each([expressions, layout].map((make) => [make.name, make]))('for random %s', async (_, make) => {
    for (let seed = 1; seed <= ROUNDS; seed++)
      expect(await differencesIn(make(new Random(seed)).join('\n')), `seed ${seed}`).toEqual([]);
  });

  test('for macros, repetitions and conditions', async () => {
    const text = String.raw`
      .macro show a, b=default, c:vararg
        .asciz "\a|\b|\c|\@"
      .endm
      show 1 + 2 3; show [x0, #4]; SHOW (a b) c; show a,,c; show "a b" "c"; show b=1, a=2; show 1, 2, 3 , 4 5
      .macro count from:req, to
        .if \from < \to
          count (\from + 1), \to
        .elseif \from > \to
          .exitm
        .else
          .byte 0xff
        .endif
        .byte \from
      .endm
      count 1, 5; count 7, 5
      .purgem count
      .macro count name, size
        .macro \name reg
          label_\size: movi \reg, #1
        .endm
      .endm
      .balign 4
      count fill, 16b; fill v3.16b; b label_16b
      .irp reg, x1 x2,, "x3"
        .ifnb \reg; mov \reg, #0; .endif
        .ifc \reg, x2; nop; .endif
      .endr
      .irpc digit, 123; .rept \digit; .word \digit; .endr; .endr
      .ifdef later; .error; .endif; .ifndef later; .word 1; .endif; later = 1
      .ifeqs "a", "a"; .word 2; .endif; .iflt -1; .word 3; .endif
      .if 0; .if nonsense; .else; nonsense; .endif; .endif
      .eqv twice, 2 * later; .word twice; later = 5; .word twice
      .comm common, 5, 8; .lcomm own, 3; .lcomm wide, 24; .quad common, own, wide
      .end
      nonsense`;
    expect(await differencesIn(text)).toEqual([]);
  });

  test("for GNU's own spellings", async () => {
    const conditions = 'none any nlast last ul first nfrst pmore plast tcont tstop'.split(' ');
    const text = `
      ${conditions.map((name) => `b.${name} .; cset w0, ${name}`).join('\n')}
      beq .; bhs .-4; ble . + 2*4; mov ip0, ip1
      ldr x0, [x1, #-8]; strh w0, [sp, 3]; ldrsw x0, [x1, -4]; ldr q0, [x1, 8]; prfm pldl1keep, [x1, #3]
      add x0, x1, #-4; subs w0, w1, -4096; cmp x0, #-1; cmn w0, -1, lsl 12; add sp, sp, 0xfffffffffffffff0
      bic x0, x1, #1; bic w0, w1, 0x80000000; and w0, w1, #~0x80000000; mov w0, #~0x80000000
      uxtw x0, w1; uxtb x0, w1; lsl x0, x1, #0; mov x0, x1, lsl 1
      add x0, x1, x2, sxtw 2; add x0, x1, w2, uxtx; add x0, sp, w2; add x0, x1, x2, lsl2; add x0, x1, x2, lsl(1+1)
      ld1b z0.b, p0/z, [x0, x1, lsl #0]; ld1b z0.d, p0/z, [x0, z1.d, lsl 0]; ld1b z0.s, p0/z, [x0, z1.s, uxtw 0]
      ld1w {z0.s}, p0/z, [x0, #0]; swp x0, x1, [x2, 0]; mul v0.4s, v1.4s, v2.4s[1]; ld1 {v0.4s-v0.4s}, [x0]
      movi v0.16b, -1; mov z0.b, #255; mov z0.h, p0/m, #65535; dup z0.s, #0xffffffff; and z0.s, z0.s, #~0x80000000
      add z0.b, z0.b, #-1; sub z0.h, z0.h, #-4096
      here: movz x0, #:abs_g1:here; movk x0, #:abs_g0_nc:here + 4; adrp x0, :pg_hi21:here; ldrsw x0, =-1`;
    expect(await differencesIn(text)).toEqual([]);
  });

  test('except where GNU as loses an address that is used as an immediate', async () =>
    expect(await differencesIn('label: mov x0, #label')).toEqual([expect.stringMatching(/^.text.0: d2a00800, not/)]));
});
