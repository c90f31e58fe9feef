// The files in version-1 were made with commit 4e5410c, and those in version-2 with a41073c. Each surface.json lists what
// that commit exports and accepts. They are never edited: a later release adds a folder of its own.

import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exampleIn } from '../../playground/page/link.js';
import { Run } from '../../playground/worker/run.js';
import { Workspace } from '../../playground/worker/workspace.js';
import { answersOf, build, hasCompiler } from '../connect/support.js';
import { asl, scratch } from '../support/cli.js';
import { projectPath } from '../support/shared.js';

function filesOf(version) {
  const savedPath = (name) => projectPath(`test/released/version-${version}/${name}`);
  return { savedPath, saved: (name) => readFileSync(savedPath(name), 'utf8') };
}
const jsonLines = (text) => text.trimEnd().split('\n').map(JSON.parse);
const outcome = ({ status, changed }) => ({ status, changed });
const expectedIn = (text) => jsonLines(text).map((line) => outcome(line.expect));
const kinds = (report) =>
  JSON.parse(report)
    .differences.map(({ kind }) => kind)
    .sort();
const library = await import(projectPath('dist/index.js'));

const helps = new Map();
function helpOf(command) {
  if (!helps.has(command)) helps.set(command, asl([command, '--help']).stdout);
  return helps.get(command);
}

describe.each([1, 2])('what release %i offered', (version) => {
  const surface = JSON.parse(filesOf(version).saved('surface.json'));

  test('is still exported', () => {
    for (const name of surface.exports.split(' ')) expect(library[name], name).toBeTypeOf('function');
    const words = readFileSync(projectPath('src/index.ts'), 'utf8').match(/\w+/g);
    expect(words).toEqual(expect.arrayContaining(surface.types.split(' ')));
  });

  test('is still on its classes', async () => {
    const Spec = await library.loadSpec();
    const Machine = new library.Machine(Spec);
    Machine.execute(0x6e62b420);
    const instances = {
      Spec,
      Machine,
      Session: new library.Session(Machine),
      CaseRunner: new library.CaseRunner(Spec),
      Tracer: new library.Tracer(() => false),
      AslError: new library.AslError({ kind: 'input', message: 'example' }),
    };
    for (const [name, members] of Object.entries(surface.classes)) {
      expect(
        members.split(' ').filter((member) => !(member in instances[name])),
        name,
      ).toEqual([]);
    }
  });

  test.each(Object.entries(surface.commands))('is still taken by asl %s', (command, flags) => {
    expect(helpOf(command)).toContain(`Usage: asl ${command}`);
    expect(helpOf(command).split(/[\s,]+/)).toEqual(expect.arrayContaining(flags.split(' ')));
  });
});

describe('what the first release saved', () => {
  const { saved, savedPath } = filesOf(1);

  test('an imported page keeps its syntax, its exclusion and its should-be bit', async () => {
    const spec = await library.loadSpec([savedPath('halve.asl')]);
    const machine = new library.Machine(spec);
    machine.set('x1', 40);
    machine.set('x2', 44);
    const opcode = library.assemble(spec, 'halve x0, x1, x2');
    expect([opcode, machine.execute(opcode).status, machine.get('x0')]).toEqual([0x03e20020, 'ok', 42n]);
    expect(machine.execute(opcode | 0x1f0000).status).toBe('unsupported');
    expect(machine.execute(opcode | 0x8000).unpredictable).toEqual(['should-be bits']);
  });

  test.each(['vectors.jsonl', 'saved-cases.jsonl'])('%s gets the answers that it expects', (name) => {
    const { stdout, stderr } = asl(['batch', '--spec', savedPath('halve.asl')], { input: saved(name) });
    expect(jsonLines(stdout).map(outcome)).toEqual(expectedIn(saved(name)));
    expect(stderr).toBe('');
  });

  test.each(['saved-cases.jsonl', 'report.json'])('%s replays, and shows each difference again', (name) => {
    const args = ['diff', '--replay', savedPath(name), '--against', savedPath('wrapping.mjs'), '--json'];
    const { status, stdout } = asl(args);
    expect([status, kinds(stdout)]).toEqual([1, kinds(saved('report.json'))]);
  });

  test('a report is still printed', () => {
    const text = [library.formatReport(JSON.parse(saved('report.json')))].flat().join('\n');
    expect(text).toContain('sqrdmulh z0.s, z31.s, z23.s');
    expect(text).toMatch(/^FAIL/m);
  });

  test('a playground link opens and runs', () => {
    const example = exampleIn(saved('playground-link.txt').trim());
    expect(example).toEqual({
      source: saved('halve.asl'),
      instruction: 'halve x0, x1, x2',
      vl: 256,
      set: ['x1=40', 'x2=44'],
    });
    const paths = readdirSync(projectPath('asl'), { recursive: true }).filter((name) => name.endsWith('.asl'));
    const bundled = Object.fromEntries(
      paths.map((name) => [`asl/${name}`, readFileSync(projectPath(`asl/${name}`), 'utf8')]),
    );
    const { report } = new Run(new Workspace(bundled), example, { tracesLibrary: false, laneWidths: {} });
    expect(report.results.map(({ name, lanes }) => [name, lanes[0].value])).toEqual([['x0', 42n]]);
  });
});

describe('what the second release saved', () => {
  const { saved, savedPath } = filesOf(2);

  test('sequences, and cases with ZA, tags and keys, get the answers that they expect', () => {
    const input = saved('extended-cases.jsonl') + saved('saved-cases.jsonl');
    const { stdout, stderr } = asl(['batch', '--spec', savedPath('gather.asl')], { input });
    expect([jsonLines(stdout).map(outcome), stderr]).toEqual([expectedIn(input), '']);
  });

  test.each(['saved-cases.jsonl', 'report.json'])('%s replays its sequences on a module of that time', (name) => {
    const args = ['diff', '--replay', savedPath(name), '--against', savedPath('dead-store.mjs'), '--json'];
    const { status, stdout } = asl(args);
    expect([status, kinds(stdout)]).toEqual([1, kinds(saved('report.json'))]);
  });

  test.each(['formatReport', 'formatHtml', 'formatJUnit'])('%s takes its report', (name) => {
    const report = JSON.parse(saved('report.json'));
    expect([library[name](report)].flat().join('\n')).toContain(report.differences[0].asm);
  });

  test('a baseline accepts its fault, and keeps its reason when it is written again', () => {
    const known = scratch({ 'known.json': saved('known.json') })('known.json');
    const run = ['diff', 'sqrdmulh_z_zzi_h', '--against', filesOf(1).savedPath('wrapping.mjs'), '--cases', '200'];
    const { status, stdout } = asl([...run, '--vl', '128', '--known', known, '--write-known', known]);
    expect([status, stdout]).toEqual([0, expect.stringContaining('no new differences (1 known)')]);
    expect(JSON.parse(readFileSync(known, 'utf8')).known[0].reason).toBe('It will saturate in the next version.');
  });

  test('its shards merge', () => {
    const at = scratch();
    const files = ['--html', at('report.html'), '--junit', at('report.xml'), '--write-known', at('known.json')];
    const { status, stdout } = asl(['merge', savedPath('shard-1.json'), savedPath('shard-2.json'), ...files]);
    expect([status, stdout.trimEnd().split('\n').at(-1)]).toEqual([
      1,
      'FAIL: 3 differences; 300 cases compared over 3 of 3 encodings',
    ]);
    expect(stdout).toContain('Goals: 351 met, 69 shown impossible, 48 not reached');
    expect(readdirSync(at()).sort()).toEqual(['known.json', 'report.html', 'report.xml']);
  });

  test('its data folder lists its release, and loads it by default', () => {
    const at = scratch();
    cpSync(savedPath('data'), at(), { recursive: true });
    writeFileSync(at('default-release'), saved('data/default-release').replace('/tmp/asl-exec/data', at()));
    const env = { ASL_DATA_DIR: at() };
    expect(asl(['use'], { env }).stdout).toMatch(/^\* +gather-2025-01 /);
    expect(asl(['show', 'gather x1'], { env }).stdout).toContain('gather-2025-01.tar.gz:gather.asl');
  });

  test('a page that was imported with damage still gives its error', () => {
    const { status, stdout } = asl(['check', savedPath('twice.asl')]);
    expect([status, stdout]).toEqual([1, expect.stringContaining('error: this line is cut off')]);
  });

  test.skipIf(!hasCompiler)('a program on its C header compiles and answers as it did', () => {
    const program = build('cc', 'test/released/version-2/adapter.c', `-I${projectPath('include')}`);
    const cases = saved('adapter-cases.jsonl');
    for (const args of [[], ['in-blocks']]) {
      expect(answersOf(program, args, jsonLines(cases)).map(outcome)).toEqual(expectedIn(cases));
    }
  });
});
