import { describe, expect, it } from 'vitest';
import { mainOf, run } from './support.js';

type Example = [statements: string, message: string, declarations?: string];

function refuses(kinds: string[], started: boolean, examples: Example[]) {
  it.each(examples)('%s gives "%s"', (statements, message, declarations = '') => {
    const { diagnostic, output } = run(mainOf(`print "started"; ${statements}`, declarations));
    expect(diagnostic?.message).toContain(message);
    expect(kinds).toContain(diagnostic?.kind);
    expect(diagnostic?.location?.file).toBe('test.asl');
    expect(output).toBe(started ? 'started' : '');
  });
}

describe('syntax errors', () => {
  refuses(['syntax'], false, [
    ['- = 1 - 2 - 3;', "no order to '-' followed by '-'"],
    ['- = 1 + 2 - 3;', "no order to '+' followed by '-'"],
    ['- = 0x1g;', 'not a number'],
    ['- = "\\q";', "'\\q' is not one of"],
    ["- = '1' == '(';", 'parentheses in a mask'],
    ['let __x = 1;', 'reserves'],
    ['let x;', 'needs an initial value'],
    ['var x, y = 1;', 'declares one name'],
    ['let (-, -) = (1, 2);', 'declares no name'],
    ['constant x = 1;', "use 'let'"],
    ['if TRUE then end;', "'pass;'"],
    ['if TRUE then pass; end', "expected ';'"],
    ['x.(a, a) = (1, 2);', 'a second time'],
    ['- = Zeros{};', 'a parameter can be left out only'],
    ['/* open', 'never closed'],
    ['pass;', 'needs a type', 'config C = 1;'],
    ['pass;', "'-' for none", 'type R of record {};'],
    ['pass;', 'one getter and one setter', 'accessor A() <=> v : bit begin setter pass; end; setter pass; end; end;'],
  ]);
});

describe('mistakes found before the program starts', () => {
  const counter = 'var count : integer; func Next() => integer begin count = count + 1; return count; end;';
  refuses(['type', 'name'], false, [
    ['x = 1;', "unknown name 'x'"],
    ['let x = 1; x = 2;', 'cannot be assigned'],
    ['G = 2;', 'cannot be assigned', 'let G = 1;'],
    ['pass;', 'cannot be assigned', 'func F(x : integer) begin x = 1; end;'],
    ['let x = 1; if TRUE then let x = 2; end;', 'already declared'],
    ['let G = 2;', 'already declared', 'var G : integer;'],
    ['pass;', 'already declared', 'type E of enumeration {A, A};'],
    ['let x : integer{0..3} = 4;', '4 is not among'],
    ["let x : bits(3) = '11';", 'width mismatch'],
    ["- = UInt{3}('11');", 'width mismatch'],
    ['- = 7 DIV 2;', 'leaves a remainder'],
    ["- = '1' * '1';", "'*' does not apply"],
    ['- = 1 :: 2;', "'::' does not apply"],
    ['println (1, 2);', 'has no text'],
    ['throw 1;', 'expected an exception'],
    ['- = R {a = 1};', 'no value for b', 'type R of record {a : integer, b : integer};'],
    ["F('1');", 'does not take', 'func F{N}(x : bits(N)) begin pass; end;'],
    ['- = Zeros(4);', 'declared as Zeros{N}()'],
    ['- = A;', "write 'A()'", "accessor A() <=> v : bit begin getter return '1'; end; setter pass; end; end;"],
    ['pass;', 'outside bits(4)', 'type T of bits(4) {[4] beyond};'],
    ['pass;', 'may end without returning', 'func F(x : boolean) => integer begin if x then return 1; end; end;'],
    ['pass;', 'may return', 'noreturn func F() begin pass; end;'],
    ['var n = 4; var x : bits(n);', "a type may not read the variable 'n'"],
    ['- = Zeros{Next()};', "a parameter may not call 'Next'", counter],
    ['assert Next() > 0;', 'an assertion may not call', counter],
    ['pass;', "may not read 'count'", `${counter} pure func F() => integer begin return count; end;`],
    ['pass;', 'may not print', 'readonly func F() begin print 1; end;'],
  ]);
});

describe('run-time errors', () => {
  const id = 'pure func Id(n : integer) => integer begin return n; end;';
  refuses(['runtime'], true, [
    ['- = Id(7) DIV 2;', 'leaves a remainder', id],
    ['- = 6 DIV Id(-2);', 'must be positive', id],
    ['- = 6 DIVRM Id(-2);', 'must be positive', id],
    ['- = 6 MOD Id(0);', 'must be positive', id],
    ['- = 1 << Id(-1);', 'zero or more', id],
    ['- = Id(4) as integer{0..3};', '4 is not among', id],
    ['- = (Id(4), 1) as (integer{3}, integer);', 'not among', id],
    ['var x : integer{0..3}; x = Id(4);', '4 is not among', id],
    ['F(Id(4));', "'n' must be among", `${id} func F(n : integer{1, 2}) begin pass; end;`],
    ['let n = Id(0); var x : integer{1..n};', 'no values', id],
    ['var a : array [[2]] of bit; - = a[[Id(2)]];', "outside the array's bounds", id],
    ["var x : bits(4); x[Id(1), 1:0] = '111';", 'assigns bit 1 twice', id],
    ['while TRUE looplimit 3 do pass; end;', 'loop has reached this limit'],
    ['for i = 1 to 3 looplimit 2 do pass; end;', 'loop has reached this limit'],
    ['repeat pass; until TRUE looplimit 0;', 'loop has reached this limit'],
    ['F(2);', 'recursion has reached', 'func F(n : integer) recurselimit 2 begin if n > 0 then F(n - 1); end; end;'],
    ['case 3 of when 1 => pass; end;', 'no alternative'],
    ['unreachable;', "'unreachable' was reached"],
    ['throw E {code = 3};', 'E{code = 3} was not caught', 'type E of exception {code : integer};'],
  ]);
});

describe('limits', () => {
  it.each([
    ['an endless loop', 'while TRUE do print "x"; end;'],
    ['deep brackets', `- = ${'('.repeat(5000)}1${')'.repeat(5000)};`],
    ['deep blocks', `${'if TRUE then '.repeat(5000)}pass;${' end;'.repeat(5000)}`],
    ['a long chain of operators', `- = 1${' + 1'.repeat(50_000)};`],
    ['a huge array', 'var a : array [[2^40]] of integer;'],
  ])('stops %s', (_, statements) => {
    expect(run(mainOf(statements), 100_000).diagnostic?.kind).toBe('limit');
  });
});

it('needs a main', () => {
  expect(run('func main(n : integer) => integer begin return n; end;').message).toContain("no 'main'");
});
