import { describe, expect, it } from 'vitest';
import { EntryBuffer } from '../../src/cli/repl/entry-buffer.js';

describe('entries', () => {
  it.each([
    [['1 + 2', 'x = 3;', 'v1.8h = 1, 2, ...', ':load pages/', 'sqrdmulh v0.8h, v1.8h, v2.8h']],
    [['Max(1,\n2)', '1 +\n  2', 'F(a AND b)', '(a + b) DIV c', 'bits(4) UNKNOWN', '"(" // (']],
    [['for i = 0 to 3\n    a = i;\n\n    b = i;', 'b']],
    [['if a then b = 1;\nelsif c then b = 2;\nelse\n    b = 3;', 'b']],
    [['integer Twice(integer n)\n    return 2 * n;', 'Set(bits(N) x)\n    y = x;', 'integer Answer\n    return 42;']],
    [['repeat\n    a = a + 1;\nuntil a > 3;', '/* a\n\n:b */ 1']],
    [['    case a of\n        when 1\n            b = 1;', '    b']],
    [['func F() => integer\nbegin\n  return 1;\nend;', 'F()']],
  ])('are told apart in %j', (entries) => {
    const buffer = new EntryBuffer();
    const lines = entries.join('\n').split('\n');
    expect([...lines.flatMap((line) => buffer.push(line)), ...buffer.flush()]).toEqual(entries);
  });

  it('end at a pause only after a blank line or a whole statement', () => {
    const buffer = new EntryBuffer();
    const typed = (line) => [...buffer.push(line), ...buffer.pause()];
    expect(['while a do', '    b;', '', 'if a then b;'].map(typed)).toEqual([
      [],
      [],
      ['while a do\n    b;'],
      ['if a then b;'],
    ]);
  });
});
