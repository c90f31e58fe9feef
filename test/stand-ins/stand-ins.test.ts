import { describe, expect, test } from 'vitest';
import { loadSpec, Machine } from '../../src/index.js';
import { Spec } from '../../src/link/index.js';
import { reportStandIns } from '../../src/stand-ins/index.js';
import { instructionFile, SPARE, SPARE_OPCODE, scratch } from '../support/cli.js';

/** A library that works as Arm's does, on reals. The lines of an edit go before the value is rounded. */
const libraryWith = (edit) => `
bits(N) FixedToFP(bits(M) op, integer fbits, boolean unsigned, FPCRType fpcr, FPRounding rounding, integer N)
    real x = Real(Int(op, unsigned)) / 2.0 ^ fbits;
    ${edit}
    return if x == 0.0 then Zeros(N) else FPRound(x, fpcr, rounding, N);
`;
const PAGE = instructionFile(
  'convert',
  SPARE,
  'X[d, 32] = FixedToFP(X[n, 32], 0, FALSE, FPCR, FPRounding_TIEEVEN, 32);',
);
const folder = scratch({ 'page.asl': PAGE, 'shared_pseudocode.asl': libraryWith('// edit') });
const loaded = await loadSpec([folder()], { bundled: false });

function specWith(edit, verdictStore?) {
  const change = (source) => ({ ...source, text: source.text.replace('// edit', edit) });
  const layers = loaded.files.layers.map((layer) =>
    layer.map((file) => ({ ...file, declarations: file.declarations.map(change) })),
  );
  return new Spec({ ...loaded.files, layers, verdictStore });
}

function convert(machine, operand) {
  machine.set('x1', operand);
  expect(machine.execute(SPARE_OPCODE).status).toBe('ok');
  return new Float32Array(Uint32Array.of(Number(machine.get('w0'))).buffer)[0];
}

test.each(['4*e+3 : 4*e', '(e+1)*size-1 : size*e', 'e*size+size-1 : e*size'])(
  "a slice <%s> of Arm's is compiled where e comes from the state",
  async (range) => {
    const files = scratch({
      'page.asl': instructionFile('pick', SPARE, 'X[d, 4] = Pick(X[n, 64], UInt(X[m, 4]), 4);'),
      'shared_pseudocode.asl': `bits(size) Pick(bits(64) x, integer e, integer size)\n    return x<${range}>;\n`,
    });
    const machine = new Machine(await loadSpec([files()], { bundled: false }), { engine: 'compiled' });
    machine.set('x1', 0x0123456789abcdefn);
    machine.set('x2', 5);
    machine.execute(SPARE_OPCODE);
    expect([machine.get('x0'), machine.interpretedRuns]).toEqual([0xan, 0]);
  },
);

describe('a function that computes with reals', () => {
  test('is compiled, by way of its stand-in', () => {
    const machine = new Machine(specWith(''), { engine: 'compiled' });
    expect([3, 2 ** 24 + 1].map((operand) => convert(machine, operand))).toEqual([3, 2 ** 24]);
    expect(machine.interpretedRuns).toBe(0);
  });

  test.each([
    ['its bits', 'if op == 0x12345<M-1:0> then x = 7.0;'],
    ['its value', 'if x * 3.0 == 223695.0 then x = 7.0;'],
    [
      'a chain of tests',
      'boolean same = TRUE; for i = 0 to M-1 if op<i> != 0x12345<i> then same = FALSE;\n    if same then x = 7.0;',
    ],
    ['no branch', 'x = x + Real(RoundDown(1.0 / (1.0 + (x - 74565.0) ^ 2))) * (7.0 - x);'],
    ['a register', 'if X[5, 64] == Ones(64) then x = 7.0;'],
  ])('decides the result for an operand that it singles out by %s', (_, edit) => {
    const machine = new Machine(specWith(edit), { engine: 'compiled' });
    machine.set('x5', 2n ** 64n - 1n);
    expect(convert(machine, 0x12345)).toBe(7);
  });

  test('keeps its verdicts until it is edited', () => {
    const entries = new Map();
    const store = { read: (key) => entries.get(key), write: (key, entry) => entries.set(key, entry) };
    const run = (edit) => convert(new Machine(specWith(edit, store), { engine: 'compiled' }), 0x12345);
    run('');
    const first = [...entries];
    expect(first).toHaveLength(1);
    run('// A comment.');
    expect([...entries]).toEqual(first);
    expect(run('if x == 74565.0 then x = 7.0;')).toBe(7);
  });

  test('is refused a stand-in only at the width that an edit concerns, and the report says why', () => {
    const spec = specWith('if M == 64 && x == 74565.0 then x = 7.0;');
    const [routine] = spec.library.routines('FixedToFP', 'function', undefined);
    const reports = reportStandIns(spec, routine, new Machine(spec).state.configuration);
    expect(reports.map(({ standsIn }) => standsIn)).toEqual(reports.map(({ call }) => call.includes('bits(32)')));
    expect(reports.at(-1).basis).toMatch(/^for op = 0x0000000000012345, Arm's text gives 0x401c0{12} with FPSR/);
  });
});
