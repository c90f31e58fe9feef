import { describe, expect, test } from 'vitest';
import { assemble, importSpec, loadSpec, Machine } from '../../src/index.js';
import { SPARE_OPCODE, scratch } from '../support/cli.js';

const row = (cells) =>
  `<tr>${cells.map((cell) => cell.replace(/^(.*?)(?:\*(\d+))?$/, (_, text, span = 1) => `<td colspan="${span}">${text}</td>`)).join('')}</tr>`;

const PAGE = `<!DOCTYPE html><html><body><h1>A site</h1><script>document.write('<pre>no</pre>')</script>
<h2>MIX (twice)</h2>
<table>${row(Array.from({ length: 32 }, (_, index) => String(31 - index)))}
${row([...'00000011111', '!= 11111*5', ...'00000', 'W', 'Rn*5', 'Rd*5'])}
${row(['*11', 'Rm*5', '*5', '', '*5', '*5'])}</table>
<div><h4>Short <span>(W == 0)</span></h4><a id="MIX_short"></a><p>MIX <a>&lt;Xd&gt;</a>, <a>&lt;Xn&gt;</a>, #<a>&lt;n&gt;</a></p></div>
<pre>integer amount = <a title="a function">UInt</a>(Rm);</pre>
<h3>Assembler Symbols</h3><table>
<tr><td>&lt;Xd&gt;<td><a id="d"></a><p>The name of a general-purpose register, encoded in <q>Rd</q>.
<tr><td>&lt;Xn&gt;<td><a id="n"></a><p>The name of another general-purpose register, encoded in <q>Rn</q>.
<tr><td>&lt;n&gt;<td><a id="i"></a><p>For the long variant: a count, encoded as "Rm" times 8.</p>
<a id="j"></a><p>For the short variant: a count, encoded in "Rm".</p></table>
<h3>Operation</h3>
<pre>
if amount &gt; 0 then
&nbsp;&nbsp;&nbsp;&nbsp;X[UInt(Rd), 64] = X[UInt(Rn), 64] + amount;
    X[UInt(Rd), 64] = X[UInt(Rd), 64] + amount;</pre>
</body></html>`;

const specOf = (text) => loadSpec([scratch({ 'saved page.html': text })()]);

function run(spec, opcode = SPARE_OPCODE) {
  const machine = new Machine(spec);
  machine.set('x1', 100n);
  return { ...machine.execute(opcode), x0: machine.get('x0') };
}

describe('a web page', () => {
  test('runs, with its constraints and its syntax, and so does its import', async () => {
    const folder = scratch()();
    await importSpec([scratch({ 'mix.html': PAGE })()], folder);
    for (const spec of [await specOf(PAGE), await loadSpec([folder])]) {
      expect(run(spec)).toMatchObject({ status: 'ok', encoding: 'MIX_short', x0: 104n });
      expect(run(spec, SPARE_OPCODE | (31 << 16)).status).toBe('unsupported');
      expect(run(spec, SPARE_OPCODE | (1 << 10)).status).toBe('unsupported');
      expect(assemble(spec, 'mix x0, x1, #2')).toBe(SPARE_OPCODE);
    }
  });

  test('gives errors at its own lines', async () => {
    const { diagnostic } = run(await specOf(PAGE.replace('64] + amount;</pre>', '64] + amuont;</pre>')));
    expect(diagnostic.location.line).toBe(PAGE.split('\n').length - 1);
  });

  test('cut off between two statements does not run', async () => {
    const { status, message } = run(await specOf(PAGE.slice(0, PAGE.lastIndexOf('    X['))));
    expect([status, message]).toEqual(['error', expect.stringContaining('cut off')]);
  });

  test.each([
    ['a short diagram', PAGE.replace('<td colspan="5">Rd</td>', ''), 'cover 27 bits'],
    ['a name out of line', PAGE.replace('colspan="11"', 'colspan="10"'), 'does not line up'],
    ['an unknown condition', PAGE.replace('W == 0', 'V == 0'), "expected a field's name"],
    ['no decode', PAGE.replace(/<pre>integer.*/, ''), 'no decode block'],
    ['only its start', PAGE.slice(0, PAGE.indexOf('<table>')), 'no bit diagram'],
    ['endless nesting', PAGE.replace('<table>', '<div>'.repeat(100_000)), 'nested deeper'],
  ])("with %s gives its error, and not the bundled instruction's result", async (_, text, message) => {
    const spec = await specOf(text.replace('MIX (twice)', 'SQRDMULH (vector)'));
    expect(run(spec, 0x6e62b420)).toMatchObject({ status: 'error', message: expect.stringContaining(message) });
  });

  test('that is no instruction is passed over', () =>
    expect(specOf('<html><body><h2>A64 index</h2><p>Nothing.</p></body></html>')).rejects.toThrow('holds no A64'));
});
