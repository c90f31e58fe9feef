import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { describe, expect, test } from 'vitest';
import { importSpec, loadSpec, Machine } from '../../src/index.js';
import { asl, instructionFile, SPARE, SPARE_OPCODE, scratch } from '../support/cli.js';
import { projectPath } from '../support/shared.js';

const SUM = instructionFile('sum', SPARE, 'if d != 31 then\n    X[d, 64] = X[n, 64] + X[m, 64];');
const SQRDMULH = readFileSync(projectPath('asl/instructions/sve2/sqrdmulh_z_zz.asl'), 'utf8');

/** A page in Arm's XML format, of an instruction made up here. */
const page = (
  operation,
  { box = '<c colspan="5"/>', decode = '', doctype = '' } = {},
) => `<?xml version="1.0"?>${doctype}
<instructionsection id="SUM" type="instruction"><heading>SUM (made up)</heading><classes><iclass isa="A64">
<regdiagram form="32"><box hibit="31" width="11">${[...'00000011111'].map((bit) => `<c>${bit}</c>`).join('')}</box>
<box hibit="20" width="5" name="Rm">${box}</box><box hibit="15" width="6"><c>(0)</c>${'<c>0</c>'.repeat(5)}</box>
<box hibit="9" width="5" name="Rn"><c colspan="5"/></box><box hibit="4" width="5" name="Rd"><c colspan="5"/></box></regdiagram>
<encoding name="SUM_only"/><ps_section><ps><pstext section="Decode" rep_section="decode">${decode}integer d = <a>UInt</a>(Rd);</pstext></ps></ps_section>
</iclass></classes><ps_section><ps><pstext section="Execute" rep_section="execute">${operation}</pstext></ps></ps_section></instructionsection>`;
const SUM_OPERATION = 'if d &lt; 31 then\n    X[d, 64] = X[UInt(Rn), 64] + X[UInt(Rm), 64];';

async function run(paths, opcode = SPARE_OPCODE) {
  const machine = new Machine(await loadSpec(paths));
  machine.set('x1', 40);
  machine.set('x2', 2);
  return { ...machine.execute(opcode), x0: machine.get('x0') };
}

test.each([
  ['a BOM and CRLF', `\ufeff${SUM.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${SUM}`, 'utf16le')],
  ['big-endian UTF-16 with no BOM', Buffer.from(SUM, 'utf16le').swap16()],
  ['tabs', SUM.replaceAll('    ', '\t')],
  ['non-breaking spaces', SUM.replaceAll(' ', '\u00a0')],
  ['a Windows code page', Buffer.from(`// © é\n${SUM}`, 'latin1')],
  ['an instruction inside a comment', `/*\n${SUM.replace('+ X', '- X')}*/\n${SUM}`],
])('a file with %s reads as the clean one', async (_, content) => {
  expect(await run([scratch({ 'sum.asl': content })('sum.asl')])).toMatchObject({ status: 'ok', x0: 42n });
});

test('later paths win', async () => {
  const folder = scratch({ 'a.asl': SUM, 'b.asl': instructionFile('other', SPARE, 'X[d, 64] = Zeros(64) + 7;') });
  expect((await run([folder('a.asl'), folder('b.asl')])).x0).toBe(7n);
  expect((await run([folder('b.asl'), folder('a.asl')])).x0).toBe(42n);
});

test('the encoding that fixes more bits goes first, and SEE passes an opcode on', async () => {
  const special = instructionFile(
    'special',
    SPARE.replace(/xxxxx$/, '00000'),
    'X[d, 64] = Ones(64);',
    'if m == 2 then SEE "sum";',
  );
  const folder = scratch({ 'a.asl': SUM, 'b.asl': special });
  expect((await run([folder()])).encoding).toBe('sum_only');
  expect((await run([folder()], SPARE_OPCODE + 0x10000)).encoding).toBe('special_only');
});

test('a __decode tree chooses among encodings, and may leave an opcode unallocated', async () => {
  const tree = `__decode A64
    case (16 +: 5) of
        when ('00011') => __UNALLOCATED
        when (_) =>
            __field low 0 +: 1
            case (low) of
                when (!'0') => __encoding sum_only
                when ('0') => __encoding twin_only\n`;
  const folder = scratch({ 'all.asl': `${SUM}\n${SUM.replaceAll('sum', 'twin')}\n${tree}` });
  expect((await run([folder()])).encoding).toBe('twin_only');
  expect((await run([folder()], SPARE_OPCODE + 1)).encoding).toBe('sum_only');
  expect((await run([folder()], SPARE_OPCODE + 0x10000)).status).toBe('undefined');
});

test.each([
  ['a syntax error', 'sqrdmulh_z_zz.asl', SQRDMULH.replace('2 * SInt', '2 * * SInt')],
  ['a bad opcode line', 'sqrdmulh_z_zz.asl', SQRDMULH.replace("__opcode '0", "__opcode '")],
  ['a misspelt keyword', 'sqrdmulh_z_zz.asl', SQRDMULH.replace('__instruction ', '__instrution ')],
  ['a line that lost its indentation', 'sqrdmulh_z_zz.asl', SQRDMULH.replace(/ +Z\[UInt\(Zd/, 'Z[UInt(Zd')],
  [
    'XML that is cut off',
    'renamed.xml',
    '<instructionsection type="instruction"><heading>SQRDMULH (vectors)</heading><cla',
  ],
  ['nothing in it', 'sqrdmulh_z_zz.asl', ''],
  ['broken compression', 'sqrdmulh_z_zz.xml.gz', gzipSync('<a/>').subarray(0, 12)],
  ['zero bytes', 'sqrdmulh_z_zz.xml', 'abc\0\0\0'],
])('a page with %s gives its error, not the bundled result, and spoils no other', async (_, name, content) => {
  const folder = scratch({ [name]: content, 'sum.asl': SUM });
  expect(await run([folder()], 0x04627420)).toMatchObject({ status: 'error', message: expect.stringContaining(name) });
  expect((await run([folder()])).x0).toBe(42n);
});

describe('XML', () => {
  test('has exclusions and should-be bits, also after import', async () => {
    const folder = scratch({ 'sum.xml': page(SUM_OPERATION, { box: '<c colspan="5">!= 0001x</c>' }) });
    await importSpec([folder('sum.xml')], folder('out'));
    for (const path of [folder('sum.xml'), folder('out')]) {
      expect((await run([path])).status).toBe('unsupported');
      expect(await run([path], 0x03e10020)).toMatchObject({ x0: 80n, unpredictable: [] });
      expect(await run([path], 0x03e18020)).toMatchObject({ x0: 80n, unpredictable: ['should-be bits'] });
    }
  });

  test('errors point into the XML file', async () => {
    const { diagnostic } = await run([scratch({ 'sum.xml': page('d = 1;\nd = <a>Nope</a>(d);') })()]);
    expect(diagnostic.location).toMatchObject({ line: 8, column: 5, sourceLine: 'd = Nope(d);' });
  });

  test('entities are not read', async () => {
    const folder = scratch({ 'secret.txt': 'X[0, 64] = Ones(64);' });
    writeFileSync(
      folder('sum.xml'),
      page('&outside;', { doctype: `<!DOCTYPE a [<!ENTITY outside SYSTEM "file://${folder('secret.txt')}">]>` }),
    );
    expect((await loadSpec([folder('sum.xml')])).diagnostics[0].message).toContain('undefined entity');
  });
});

describe('import', () => {
  test('keeps the blocks verbatim, and one edited character changes the result', async () => {
    const folder = scratch({ 'sum.xml': page(SUM_OPERATION) });
    await importSpec([folder('sum.xml')], folder('out'));
    const text = readFileSync(folder('out/sum.asl'), 'utf8');
    expect(text).toContain(
      '    __execute\n        if d < 31 then\n            X[d, 64] = X[UInt(Rn), 64] + X[UInt(Rm), 64];\n',
    );
    expect((await run([folder('out')])).x0).toBe(42n);
    writeFileSync(folder('out/sum.asl'), text.replace('] + X', '] - X'));
    expect((await run([folder('out')])).x0).toBe(38n);
  });

  test('overwrites an edited file only when forced', () => {
    const folder = scratch({ 'sum.xml': page(SUM_OPERATION) });
    const args = ['import', folder('sum.xml'), '-o', folder('out')];
    expect([asl(args).status, asl(args).status]).toEqual([0, 0]);
    const edited = `${readFileSync(folder('out/sum.asl'), 'utf8')}// mine\n`;
    writeFileSync(folder('out/sum.asl'), edited);
    expect(asl(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
    expect(readFileSync(folder('out/sum.asl'), 'utf8')).toBe(edited);
    expect(asl([...args, '--force']).status).toBe(0);
    expect(readFileSync(folder('out/sum.asl'), 'utf8')).not.toContain('mine');
  });

  test("writes an archive's members into the output folder only", async () => {
    const folder = scratch({
      'deep/a.tar.gz': gzipSync(createTar([{ name: '../../sum.xml', data: page(SUM_OPERATION) }])),
    });
    await importSpec([folder('deep/a.tar.gz')], folder('deep/out'));
    expect(readdirSync(folder(), { recursive: true }).sort()).toEqual([
      'deep',
      'deep/a.tar.gz',
      'deep/out',
      'deep/out/sum.asl',
    ]);
  });
});

describe('archives and the cache', () => {
  const archive = (operation) => gzipSync(createTar([{ name: 'pages/sum.xml', data: page(operation) }]), { level: 0 });

  test('a stale, corrupt or unwritable cache changes no result', async () => {
    const folder = scratch({ 'a.tar.gz': archive(SUM_OPERATION), blocked: '' });
    // Only a file that has been left alone for a while is known by its metadata.
    await setTimeout(2600);
    const x0 = (cache = 'cache') => {
      const args = ['run', '0x03e20020', '--set', 'x1=40', '--set', 'x2=2', '--json', '--spec', folder('a.tar.gz')];
      return BigInt(JSON.parse(asl(args, { env: { ASL_CACHE_DIR: folder(cache) } }).stdout).changed.x0);
    };
    expect([x0(), x0(), x0('blocked')]).toEqual([42n, 42n, 42n]);
    const entry = folder(`cache/specs/${readdirSync(folder('cache/specs')).find((name) => name.length === 64)}`);
    const cached = readFileSync(entry, 'latin1');
    expect(cached).toContain('] + X');
    writeFileSync(entry, cached.replace('] + X', '] - X'), 'latin1');
    expect(x0()).toBe(42n);

    const { atime, mtime } = statSync(folder('a.tar.gz'));
    writeFileSync(folder('a.tar.gz'), archive(SUM_OPERATION.replace('+', '-')));
    utimesSync(folder('a.tar.gz'), atime, mtime);
    expect(x0()).toBe(38n);
    await setTimeout(2600);
    expect([x0(), x0()]).toEqual([38n, 38n]);
  });

  test.each([
    ['cut off', () => archive(SUM_OPERATION).subarray(0, 300), 'cut off or corrupt'],
    ['without pages', () => gzipSync(createTar([{ name: 'README.txt', data: 'hello' }])), 'holds no A64 instruction'],
  ])('an archive that is %s is refused', async (_, content, message) => {
    await expect(loadSpec([scratch({ 'a.tar.gz': content() })('a.tar.gz')])).rejects.toThrow(message);
  });
});
