import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { assembleFile, assemblySource, loadAssembly, runAssembly } from '../../src/assembler/index.js';
import { includedFiles } from '../../src/cli/included-files.js';
import { formatDiagnostic, Machine } from '../../src/index.js';
import { release } from '../emulate/support.js';
import { asl, scratch } from '../support/cli.js';
import { hasShared, releasePath } from '../support/shared.js';

async function run(text, limit = 1000) {
  const machine = new Machine(await release());
  const assembly = assembleFile(machine.spec, { file: 'test.s', text });
  loadAssembly(machine, assembly);
  return { machine, ...runAssembly(machine, assembly, limit, (opcode) => machine.execute(opcode)) };
}

describe.skipIf(!hasShared)('an assembly file', { timeout: 60_000 }, () => {
  test('has labels, loops, calls, constants and data', async () => {
    const { machine, outcome } = await run(String.raw`
        .equ COUNT, 5
        .data
values: .word 1, 2, 3, 4, -5
text:   .asciz "a; //\n"
length = . - text
        .text
        .globl _start
twice:  add w0, w0, w0 ; ret
_start: adrp x1, values            // counts in pages
        add x1, x1, :lo12:values
        mov x2, #COUNT
        .p2align 4
1:      ldr w3, [x1], #4           /* the next value */
        add w0, w0, w3
        subs x2, x2, #1
        b.ne 1b
        bl twice
        ldr x5, =0x1122334455667788
        adr x6, text + 5
        ldrb w6, [x6]
        mov x7, length
        cbz x2, 1f
        udf #0
1:`);
    expect(outcome.status).toBe('ok');
    expect(['x0', 'x5', 'x6', 'x7'].map((name) => machine.get(name))).toEqual([10n, 0x1122334455667788n, 10n, 7n]);
  });

  test.each([
    ['.equ N, 10-(3-1)\nmov x0, #N', 8n],
    ['ldr x0, =-(4+4)', 2n ** 64n - 8n],
    ['A = 4\nmov x0, #A+1', 5n],
    ["mov x0, #'a'; add x0, x0, #';'", 156n],
    ['mov x0, 1 + 1 << 2 | 1', 6n],
    ['mov x0, #010', 8n],
    ['# if the count is zero\nmov x0, 1 // or\n# define it', 1n],
    ['sum .req x0\nmov SUM, 2\n.unreq sum\nsum .req x1\nmov sum, 3', 2n],
    ['mov x0, 2; cmp x0, -1; bgt x1; mov x0, 0; x1: add x0, x0, -1', 1n],
    ['.data; array: .word 1; .text; ldr x1, =array; .data; .word 2; .text; ldr x0, [x1]', 0x200000001n],
    ['mov x0, 1; .section .text.unlikely; mov x0, 2; .text; add x0, x0, 4', 5n],
    ['.section .text.startup,"ax"; main: mov x0, 3; .text; udf 0', 3n],
    ['ldr x0, a; .data; a: .byte 1; .balign 8, 0xff', 0xffffffffffffff01n],
    ['a: nop; .p2align 4,,7; b: mov x0, b - a', 4n],
    ['ldr w0, a; .data; a: .ascii "\u00a0\\x41\\0"', 0x41a0c2n],
    ['adrp x1, :got:a; ldr x1, [x1, :got_lo12:a]; ldr x0, [x1]; .data; a: .quad 7', 7n],
    ['adrp x1, _GLOBAL_OFFSET_TABLE_; ldr x1, [x1, #:gotpage_lo15:a]; ldr x0, [x1]; .data; a: .quad 7', 7n],
    ['ldr x0, :got:a; ldr x0, [x0]; .data; a: .quad 7', 7n],
    ['.macro times n; .rept \\n; add x0, x0, 2; .endr; .endm; times 3', 6n],
    ['ldr x0, =#5; .ltorg', 5n],
    ['ldr x0, a; .data; a: .float 16777217, 16777219', 0x4b8000024b800000n],
  ])('%j leaves %d in x0', async (text, x0) => {
    const { machine, outcome } = await run(text);
    expect([outcome.status, machine.get('x0')]).toEqual(['ok', x0]);
  });

  test.each([
    ['UTF-8', Buffer.from('\ufeff.ascii\u00a0"\u00a0"\u200b\r\n'), [0xc2, 0xa0], 0],
    ['UTF-16', Buffer.from('\ufeff.ascii "\u00a0"\r', 'utf16le'), [0xc2, 0xa0], 0],
    ['a code page', Buffer.from('.ascii "\u00a0\u0080"', 'latin1'), [0xa0, 0x80], 1],
  ])('in %s keeps the characters of its strings', async (_, bytes, expected, warnings) => {
    const assembly = assembleFile(await release(), assemblySource({ path: 'test.s', bytes }));
    expect([[...assembly.bytes.subarray(0, 3)], assembly.warnings.length]).toEqual([[...expected, 0], warnings]);
  });

  test('gets a warning if it has constructors', async () => {
    const { warnings } = assembleFile(await release(), {
      file: 'test.s',
      text: 'a: ret; .section .init_array; .quad a',
    });
    expect(warnings).toMatchObject([{ message: expect.stringContaining('constructors are not called') }]);
  });

  test('does not run into a literal pool', async () =>
    expect((await run('ldr x0, =5; .ltorg; nop')).outcome.message).toMatch(/ran into the literal pool/));

  test('stops at its limit, and when it branches out of the file', async () => {
    expect(await run('again: b again', 50)).toMatchObject({
      instructions: 50,
      outcome: { diagnostic: { kind: 'limit' } },
    });
    expect((await run('mov x1, #64\nbr x1')).outcome.message).toMatch(/went to 0x40/);
  });

  test.each([
    ['loop: nop\n  b lop', "test.s:2:3: error: there is no label 'lop'; did you mean 'loop'?"],
    ['a: nop\na: nop', "test.s:2:1: error: 'a' is defined twice"],
    ['b 1f', "there is no label '1:' in that direction"],
    ['nop\n.macro twice', 'test.s:2:1: error: this has no .endm'],
    ['nop\n.altmacro', 'the directive .altmacro is not supported'],
    ['.incbin "data"', 'cannot read other files'],
    ['#include <asm.h>\nnop', 'the C preprocessor is not run'],
    ['#if FAST\nnop\n#endif', 'test.s:1:1: error: the C preprocessor is not run'],
    ['.if 1\nnop', 'test.s:1:1: error: this condition has no .endif'],
    ['.if later\n.endif\nlater = 1', "'later' must be defined before it is used here"],
    ['.macro m r\n  add \\r\n.endm\nm x0', 'in the use of m at test.s:4:1'],
    ['.macro m\nm\n.endm\nm', 'nest at most 100 deep'],
    ['.rept 1<<40\nnop\n.endr', 'expand to at most 1,000,000 statements'],
    [`.macro m a\nm ${'\\a'.repeat(300)}\n.endm\nm x`, 'expand to at most'],
    [`.word ${'('.repeat(999)}1`, 'nests at most 200 deep'],
    ['.word 1/0', 'divides by zero'],
    ['.quad 1<<64', 'a shift is by 0 to 63 bits'],
    ['.word 1 2', "expected an operator in '1 2', not '2'"],
    ['.word 09', 'a leading 0 means octal'],
    [".byte '\\0'", 'assemblers differ'],
    ['.float 1e39', 'too large for 32 bits'],
    ['.ascii "open', 'does not end on its line'],
    ['nop\n.balign 3', 'a power of 2'],
    ['nop; nop\n.org 4', 'test.s:2:1: error: this would move backwards'],
    ['a: .space b - a + 1\nb:', 'never settles'],
    ['ldr w0, =1<<32', 'does not fit in 32 bits'],
    ['a: movz x0, #:abs_g0:a', 'out of the range of :abs_g0:'],
    ['add x0, x0, :tprel_lo12:a', 'no thread-local storage'],
    ['bgt far; .space 1<<20; far:', 'expected .-1048576 to .+1048572'],
    ['bl printf', "there is no label 'printf'; the file runs by itself"],
    ['n .req x1\nn .req x2', "'n' already stands for x1"],
    ['nop\nmain = missing', "test.s:2:1: error: there is no label 'missing'"],
    ['b a; .section .debug_info; a:', 'a section that is not loaded'],
    ['.error "too wide"', 'test.s:1:1: error: too wide'],
    ['nop\n.byte 256', '256 does not fit in 8 bits'],
    ['.byte 1\nnop', 'not at a multiple of 4'],
    ['.set a, a\nmov x0, #a', 'defined in terms of itself'],
    ['nop\n.zero 99999999999', 'from 0 to 16 MiB'],
    ['nop /* open', 'this comment never ends'],
    ['add x0, x1', "test.s:1:1: error: cannot assemble 'add x0, x1'"],
  ])('%j is refused', async (text, message) => {
    const error = await run(text).catch((thrown) => thrown);
    expect(formatDiagnostic(error.diagnostic)).toContain(message);
  });

  test('includes the files of its own folder, and no others', async () => {
    const path = scratch({
      'own/main.s': '',
      'own/deep/twice.s': '.macro twice r; add \\r, \\r, \\r; .endm',
      'own/data': 'abcd',
      'own/self.s': '.include "self.s"',
      secret: 'nop',
    });
    symlinkSync(path('secret'), path('own/link'));
    const spec = await release();
    const bytesOf = (text) => assembleFile(spec, { file: 'main.s', text }, includedFiles(path('own/main.s'))).bytes;
    expect(bytesOf('.include "deep/twice.s"; twice x0; .incbin "data", 1, 2')).toEqual(
      bytesOf('add x0, x0, x0; .ascii "bc"'),
    );
    for (const name of ['../secret', 'link', path('secret'), 'deep', 'none'])
      expect(() => bytesOf(`.include "${name}"`)).toThrow(/main.s:1:1: error: there is no file/);
    expect(() => bytesOf('.include "self.s"')).toThrow('nest at most 100 deep');
  });

  test('runs from the command line, which shows what the whole run changed', () => {
    const path = scratch({
      'sum.s': 'loop:\tADD X0, X0, X1\r\n\tstrb w0, [x1]\r\n\tsubs x1, x1, #1\r\n\tb.ne loop\r\n\tret\r\n',
    });
    const { status, stdout } = asl([
      'run',
      '--spec',
      releasePath('A64-2025-03'),
      path('sum.s'),
      '--set',
      'x1=3',
      '--json',
    ]);
    expect({ status, answer: JSON.parse(stdout) }).toEqual({
      status: 0,
      answer: {
        status: 'ok',
        instructions: 13,
        changed: { x0: '0x0000000000000006', x1: '0x0000000000000000', nzcv: '0x60000000', mem: { '0x1': '060503' } },
      },
    });
  });
});
