import { describe, expect, test } from 'vitest';
import { assemble, checkSpec, disassemble, loadSpec, operandArrangements } from '../../src/index.js';
import { asl, instructionFile, SPARE, SPARE_OPCODE, scratch } from '../support/cli.js';

process.env.ASL_ASSEMBLER = 'none';
const bundled = await loadSpec();

const BASE = 0x03e00000;
const fields = (d, n, m) => BASE | (m << 16) | (n << 5) | d;
const REGISTERS = ['@symbol <d> register X Rd or ZR', '@symbol <n> register X Rn or SP'];

function fileWith(lines, decode = '') {
  const comments = lines.map((line) => `        // ${line}\n`).join('');
  const text = instructionFile('mix', SPARE, 'X[d, 64] = X[n, 64] + m;', decode);
  return scratch({ 'mix.asl': text.replace('        __instruction_set', `${comments}$&`) })('mix.asl');
}
const specWith = (lines, decode) => loadSpec([fileWith(lines, decode)]);

describe('the bundled instructions', () => {
  test.each([
    'sqrdmulh v0.8h, v1.8h, v2.8h',
    'SQRDMULH V0.8H,V1.8H,V2.8H',
    '\tsqrdmulh\u00a0v0.8h ,  v1.8h , v2.8h ;',
    'sqrdmulh v0.8h, v1.8h, v2.8h // a comment; more',
  ])('%j is one opcode', (text) => expect(assemble(bundled, text)).toBe(0x6e62b420));

  test.each([
    ['smlal v0.4s, v1.4h, v16.h[1]', 'expected v0 to v15'],
    ['smlal v0.4s, v1.4h, v2.h[8]', 'expected 0 to 7'],
    ['smlal v0.4s, v1.8h, v2.8h', "expected 4h after 'v1.'"],
    ['sqrdmulh v0.8h, v1.8h, v32.8h', 'expected v0 to v31'],
    ['sqrdmulh z0.h, z1.h', 'the text ends'],
    ['sqrdmulh z0.h, z1.h, z2.h, z3.h', 'expected nothing more'],
    ['sqrdmulhz0.h, z1.h, z2.h', 'no loaded instruction'],
    ['sqrdmul z0.h, z1.h, z2.h', "did you mean 'sqrdmulh'"],
    ['sqrdmulh h0, h1, h2; sqrdmulh h0, h1, h2', 'more than one instruction'],
    ['smlal v0.4s, v1.4h, v2.h[1+N]', "'N' has no value outside an assembly file"],
    ['smlal v0.4s, v1.4h, v2.h[01]', 'a leading zero is refused'],
    ['a'.repeat(500), 'at most 200 characters'],
  ])('%j is refused', (text, message) => expect(() => assemble(bundled, text)).toThrow(message));

  test.each(['1+2*(3-1)', "';' - 54", '(1==1) & 5', '0b11 + 0x2'])('%s is an index', (index) =>
    expect(assemble(bundled, `smlal v0.4s, v1.4h, v2.h[${index}]`)).toBe(
      assemble(bundled, 'smlal v0.4s, v1.4h, v2.h[5]'),
    ),
  );

  test('a refusal shows the form and its fields', () =>
    expect(() => assemble(bundled, 'sqrdmlah z0.h, z1.h, z2.s')).toThrow(/SQRDMLAH <Zda>.*\n.*sqrdmlah_z_zzz_ size=…/));

  test('arrangements come from the text', () => {
    const views = (text) => Object.fromEntries(operandArrangements(bundled, assemble(bundled, text)));
    expect(views('smlal v0.4s, v1.4h, v2.h[3]')).toEqual({ z0: 'v0.4s', z1: 'v1.4h', z2: 'v2.8h' });
    expect(views('sqdmlal s3, h4, v5.h[0]')).toEqual({ z3: 's3', z4: 'h4', z5: 'v5.8h' });
    expect(views('smullt z7.d, z7.s, z1.s[1]')).toEqual({ z7: 'z7.d', z1: 'z1.s' });
  });

  test('a reserved size, or an opcode of no page, has no text', () => {
    expect(disassemble(bundled, 0x6e22b420)).toBeUndefined();
    expect(disassemble(bundled, SPARE_OPCODE)).toBeUndefined();
  });
});

describe('syntax lines', () => {
  test.each([
    ['number Rm', '#0x1f', 31, '#31'],
    ['number Rm', '5', 5, '#5'],
    ['number SInt(Rm) * 4', '#-64', 16, '#-64'],
    ['number 32 - Rm', '#1', 31, '#1'],
    ['number (Rm + 3) MOD 32', '#1', 30, '#1'],
    ['number Word(-1 - Rm, 16)', '#-3', 2, '#0xfffd'],
    ["number Float('011':Rm)", '#1.25e0', 20, '#1.25'],
    ["number Bitmask('00000001':Rm, 16)", '#0x1111', 24, '#0x1111'],
  ])('%s reads %s', async (definition, text, m, printed) => {
    const spec = await specWith(['@asm MIX <d>, <n>, #<i>', ...REGISTERS, `@symbol <i> ${definition}`]);
    expect(assemble(spec, `mix xzr, sp, ${text}`)).toBe(fields(31, 31, m));
    expect(disassemble(spec, fields(31, 31, m))).toBe(`mix xzr, sp, ${printed}`);
  });

  test('numbers out of range or step, and the wrong name for register 31, are refused', async () => {
    const spec = await specWith(['@asm MIX <d>, <n>, #<i>', ...REGISTERS, '@symbol <i> number Rm * 2 from 0 to 40']);
    for (const operands of ['x0, x1, #42', 'x0, x1, #3', 'x0, x1, #-2', 'x0, x1, #2.0'])
      expect(() => assemble(spec, `mix ${operands}`)).toThrow('expected 0 to 40 in steps of 2');
    for (const operands of ['sp, x1', 'x0, xzr', 'x31, x1', 'w0, w1'])
      expect(() => assemble(spec, `mix ${operands}, #0`)).toThrow('expected x0 to x30');
    expect(assemble(spec, 'mix fp, lr, #40')).toBe(fields(29, 30, 20));
  });

  test('an optional part takes its default, and is printed only otherwise', async () => {
    const spec = await specWith([
      '@asm MIX <d>, [<n>{, (<k>|#<i>)}]',
      ...REGISTERS,
      '@symbol <k> table Rm 00111=ALL default ALL',
      '@symbol <i> number Rm',
    ]);
    expect(['', ', all', ', #6'].map((end) => assemble(spec, `mix x0, [x1${end}]`))).toEqual(
      [7, 7, 6].map((m) => fields(0, 1, m)),
    );
    expect([7, 6].map((m) => disassemble(spec, fields(0, 1, m)))).toEqual(['mix x0, [x1]', 'mix x0, [x1, #6]']);
  });

  test('a list may be a range, and wraps', async () => {
    const members = [0, 1, 2].map((index) => `@symbol <${index}> register Z (Rd + ${index}) MOD 32`);
    const spec = await specWith(['@asm MIX { <0>.B, <1>.B, <2>.B }, #<i>', ...members, '@symbol <i> number Rm:Rn']);
    expect(assemble(spec, 'mix {z31.b-z1.b}, #0')).toBe(fields(31, 0, 0));
    expect(() => assemble(spec, 'mix {z0.b, z2.b, z3.b}, #0')).toThrow('expected z1');
  });

  test("an alias's condition fills in its hidden field, and says when it is printed", async () => {
    const spec = await specWith([
      '@asm MIX <d>, <n>, #<i>',
      ...REGISTERS,
      '@symbol <i> number Rm',
      '@alias BUMP <d>',
      REGISTERS[0],
      '@when Rn == Rd',
      `@only '${SPARE.replace('111xxxxx', '11100001')}'`,
    ]);
    expect(assemble(spec, 'bump x9')).toBe(fields(9, 9, 1));
    expect([fields(9, 9, 1), fields(9, 8, 1), fields(9, 9, 2)].map((opcode) => disassemble(spec, opcode))).toEqual([
      'bump x9',
      'mix x9, x8, #1',
      'mix x9, x9, #2',
    ]);
  });

  test('a field that the text does not show is set only if the decode leaves one value', async () => {
    const lines = ['@asm MIX <d>, <n>', ...REGISTERS];
    expect(assemble(await specWith(lines, "if Rm != '00110' then UNDEFINED;"), 'mix x0, x1')).toBe(fields(0, 1, 6));
    const open = await specWith(lines, "if Rm<4:1> != '0011' then UNDEFINED;");
    expect(() => assemble(open, 'mix x0, x1')).toThrow('does not say how every field is set');
    expect(disassemble(open, fields(0, 1, 6))).toBeUndefined();
  });

  test.each([
    [['@asm SQRDMULH H0, H1, H<m>'], '<m> has no @symbol line'],
    [['@asm SQRDMULH H0, H1, H<m>', '@symbol <m> number Rx'], 'there is no field Rx'],
    [['@asm SQRDMULH H0, H1, H<m>', '@symbol <m> table Rm 01=2'], 'is not a row: 5 bits'],
    [['@asm SQRDMULH H0, H1{, H2'], "'}' is missing"],
  ])('%j is a located fault, and no bundled form stands in', async (lines, message) => {
    const path = fileWith(lines);
    const { diagnostics } = await checkSpec([path]);
    expect(diagnostics).toMatchObject([
      { message: expect.stringContaining(message), location: { file: path, line: 2 } },
    ]);
    const spec = await loadSpec([path]);
    expect(() => assemble(spec, 'sqrdmulh h0, h1, h2')).toThrow(message);
  });

  test('a file with none borrows those of the instruction that it replaces', async () => {
    const text = instructionFile('sqrdmulh_z_zz', '00000100 xx1xxxxx 011101xx xxxxxxxx', 'X[d, 64] = Ones(64);');
    const spec = await loadSpec([scratch({ 'mine.asl': text })()]);
    expect(disassemble(spec, assemble(spec, 'sqrdmulh z0.h, z1.h, z2.h'))).toBe('sqrdmulh z0.h, z1.h, z2.h');
  });
});

describe('the command line', () => {
  test('run takes text, quoted or not, and lanes in its arrangement', () => {
    const settings = ['--set', 'v1=2,3', '--set', 'v2=5,7'];
    const { stdout } = asl(['run', 'smlal v0.4s, v1.4h, v2.4h', ...settings]);
    expect(stdout).toMatch(/^0x0e628020 {2}smlal v0\.4s, v1\.4h, v2\.4h .*changed\n +v0\.4s +10 +21 +0 +0\n/s);
    expect(asl(['run', 'smlal', 'v0.4s,', 'v1.4h,', 'v2.4h', ...settings]).stdout).toBe(stdout);
    expect(asl(['run', '0x0e628020', ...settings]).stdout).toBe(stdout);
    expect(asl(['run', 'smlal v0.4s, v1.4h']).status).toBe(2);
  });

  test('batch takes asm, and answers bad text with an error', () => {
    const state = { z1: '0x2', z2: '0x3' };
    const requests = [{ opcode: '0x0e628020' }, { asm: 'smlal v0.4s, v1.4h, v2.4h' }, { asm: 'smlal' }, { asm: 5 }];
    const input = requests.map((request) => JSON.stringify({ ...request, state })).join('\n');
    const answers = asl(['batch'], { input }).stdout.trim().split('\n').map(JSON.parse);
    expect(answers.map(({ status }) => status)).toEqual(['ok', 'ok', 'error', 'error']);
    expect(answers[1]).toEqual(answers[0]);
  });

  test('show takes text and prints the template', () =>
    expect(asl(['show', 'sqrdmlah z0.h, z1.h, z2.h']).stdout).toContain('SQRDMLAH <Zda>.<T>, <Zn>.<T>, <Zm>.<T>'));
});
