import { describe, expect, it } from 'vitest';
import { detectDialect } from '../../grammar/detect.js';
import { loadSpec, Machine, Session } from '../../src/index.js';
import { asl, scratch } from '../support/cli.js';

const save = (name: string, content: string | Uint8Array) => scratch({ [name]: content })(name);

/** An instruction with the opcodes 0 to 31. */
function instruction(decode: string, execute: string) {
  return `__instruction probe
    __encoding probe
        __instruction_set A64
        __field Rd 0 +: 5
        __opcode '00000000 00000000 00000000 000xxxxx'
        __guard TRUE
        __decode
            ${decode}
    __execute
        ${execute.replaceAll('\n', '\n        ')}
`;
}

const HALVE_LANES = `let length : integer{} = CurrentVL();
var lanes : bits(length) = Z{}(d);
for e = 0 to (length DIV 16) - 1 do
    lanes[e*:16] = SignedSat{16}(SInt(lanes[e*:16]) DIVRM 2);
end;
Z{length}(d) = lanes;`;

describe('ASL1 instructions', () => {
  it.each(['interp', 'compiled'] as const)('run on the %s engine', async (engine) => {
    const spec = await loadSpec([save('halve.asl', instruction('let d = UInt(Rd);', HALVE_LANES))]);
    const machine = new Machine(spec, { vl: 256, engine });
    machine.setLanes('z3.h', [7, -7, ...new Array(14).fill(100)]);
    expect(machine.execute(3).status).toBe('ok');
    expect(machine.getLanes('z3.h', { signed: true })).toEqual([3n, -4n, ...new Array(14).fill(50n)]);
  });

  it.each(['interp', 'compiled'] as const)('keep their run-time checks on the %s engine', async (engine) => {
    const execute = "var x : bits(64) = X{}(d);\nx[UInt(x[1:0]), 1] = '00';\nX{64}(d) = (UInt(x) DIV 8)[:64];";
    const machine = new Machine(await loadSpec([save('checks.asl', instruction('let d = UInt(Rd);', execute))]), {
      engine,
    });
    const outcomes = [16, 20, 17].map((value) => {
      machine.set('x1', value);
      return machine.execute(1).diagnostic?.message ?? machine.get('x1');
    });
    expect(outcomes).toEqual([2n, expect.stringContaining('leaves a remainder'), 'this assigns bit 1 twice']);
  });

  it('are read from XML, where one block shows the dialect of all', async () => {
    const block = (section: string, text: string) =>
      `<ps_section><ps><pstext section="${section}">${text}</pstext></ps></ps_section>`;
    const page = `<instructionsection type="instruction"><heading>PROBE</heading><classes><iclass>
      <regdiagram><box hibit="31" width="32">${'<c>0</c>'.repeat(32)}</box></regdiagram>
      <encoding name="probe"/>${block('Decode', 'let flags = 7 DIVRM 2;')}</iclass></classes>
      ${block('Execute', 'PSTATE.[N,Z,C,V] = flags[:4];')}</instructionsection>`;
    const machine = new Machine(await loadSpec([save('probe.xml', page)]));
    expect(machine.execute(0).status).toBe('ok');
    expect(machine.get('nzcv')).toBe(0x30000000n);
  });

  it('hand an opcode to another encoding with See', async () => {
    const narrow = instruction('if Rd[0] == \'1\' then See("wide"); end;', 'X{64}(0) = 1[:64];');
    const wide = instruction('pass;', 'X{64}(0) = 2[:64];').replaceAll('probe', 'wide').replace('000xxxxx', '00xxxxxx');
    const machine = new Machine(await loadSpec([save('see.asl', narrow + wide)]));
    const results = [2, 3].map((opcode) => [machine.execute(opcode).status, machine.get('x0')]);
    expect(results).toEqual([
      ['ok', 1n],
      ['ok', 2n],
    ]);
  });

  it('take a forced dialect where nothing shows it', async () => {
    const path = save('neutral.asl', instruction('', 'assert 7 DIV (UInt(Rd) + 2) == 3;'));
    const statusIn = async (dialect?: 'asl1') => new Machine(await loadSpec([path], { dialect })).execute(0).status;
    expect([await statusIn(), await statusIn('asl1')]).toEqual(['ok', 'error']);
  });
});

describe('both dialects together', () => {
  it('call each other, and keep their own meanings', async () => {
    const paths = [
      save(
        'old.asl',
        'integer Half(integer n)\n    return n DIV 2;\nbits(N) Marker(integer N)\n    return 5<0 +: N>;\n',
      ),
      save('new.asl', 'func Tagged{N}(x : bits(N)) => bits(N + 4) begin return Marker{4} :: (x + Half(7)); end;'),
    ];
    const session = new Session(new Machine(await loadSpec(paths)));
    expect(session.evaluate("Tagged('0001')").text).toBe('0x54');
    expect(session.evaluate('CeilPow2(1)').text).toBe('2');
    expect(session.evaluate('CeilPow2(1)', { dialect: 'asl1' }).text).toBe('1');
    expect(session.evaluate('FloorLog2(8)').status).toBe('error');
  });

  it("leave the library's widths alone when a file declares N", async () => {
    const session = new Session(new Machine(await loadSpec([save('n.asl', 'constant N : integer = 3;')])));
    expect(session.evaluate("UInt('11') + N").text).toBe('6');
  });

  it('keep the boundary, and fall back on the library, when shared pseudocode is in ASL1', async () => {
    const shared = `func CurrentVL() => integer begin return 1; end;
      func ShiftSat(shift : integer, esize : integer) => integer begin return 77; end;
      func RShr(value : integer, shift : integer, round : boolean) => integer begin return Unmodelled(); end;`;
    const session = new Session(new Machine(await loadSpec([save('shared_pseudocode.asl', shared)])));
    const text = '(CurrentVL(), ShiftSat(1, 8), RShr(8, 1, FALSE))';
    expect(session.evaluate(text, { dialect: 'asl1' }).text).toBe('(128, 77, 4)');
  });

  it('let only ASL0 compare bits with an integer', async () => {
    const session = new Session(new Machine(await loadSpec()));
    expect(session.evaluate("('10' == 2, '10' != 2, '11' == -1)").text).toBe('(TRUE, FALSE, FALSE)');
    expect(session.evaluate("'10' == 2", { dialect: 'asl1' }).status).toBe('error');
  });

  it.each([
    ['X{64}(d) = imm;', 'asl1'],
    ['if a then B(); end;', 'asl1'],
    ['// let x = 1;\nconstant integer d = UInt(Rd);', 'asl0'],
    ['/* a :: b */\nbits(4) x;', 'asl0'],
    ['case config of\n    when 1 UNDEFINED;', 'asl0'],
    ['Hint_Yield();', undefined],
  ])('are told apart in %j', (text, dialect) => expect(detectDialect(text)).toBe(dialect));
});

describe('asl exec', () => {
  const exec = (...args: string[]) => asl(['exec', ...args]);

  it('runs several files, however they were saved, and exits with the result', () => {
    const main = save('main.asl', 'func main() => integer begin println "é", Answer(); return Answer(); end;');
    const other = save('other.asl', Buffer.from('\ufeffinteger Answer()\r\n\treturn 42;\r\n', 'utf16le'));
    expect(exec(main, other)).toMatchObject({ status: 42, stdout: 'é42\n', stderr: '' });
  });

  it('does not let 256 pass for success', () => {
    expect(exec(save('wide.asl', 'func main() => integer begin return 256; end;')).status).toBe(255);
  });

  it('exits 2 at a syntax error, and shows it', () => {
    const { status, stderr } = exec(save('bad.asl', 'func main() => integer\nbegin\n    return 1\nend;'));
    expect(status).toBe(2);
    expect(stderr).toContain("bad.asl:3:13: error: expected ';'");
  });
});
