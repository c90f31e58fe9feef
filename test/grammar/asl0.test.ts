import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Asl0Parser } from '../../grammar/asl0/parser.js';
import { vocabulary } from '../../grammar/asl0/tokens.js';
import { createLexer } from '../../grammar/lexing.js';
import { loadSpec, Machine, Session } from '../../src/index.js';
import { projectPath } from '../support/shared.js';

test("the lexer and the grammar pass Chevrotain's validation", () => {
  expect(() => [createLexer(vocabulary, true), new Asl0Parser(true)]).not.toThrow();
});

test('mutated programs run, or end in an error that has a place', async () => {
  const machine = new Machine(await loadSpec(), { maxSteps: 20_000 });
  const folder = projectPath('test/language/');
  const programs = readdirSync(folder).flatMap((name) =>
    name.endsWith('.asl') ? readFileSync(folder + name, 'utf8') : [],
  );
  const pieces = [
    '',
    '\n',
    '\n  ',
    '\t',
    ...'()[]<>{};:,.=-\'"&!0x\\é',
    ' if ',
    ' then ',
    ' else ',
    ' when ',
    '/*',
    '99999999999',
    ' bits(',
    ' UNKNOWN',
    ' return ',
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...pieces));
  const statuses = new Set();
  const property = fc.property(
    fc.constantFrom(...programs),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    (program, edits) => {
      const text = edits.reduce(
        (old, [at, cut, piece]) => old.slice(0, at % old.length) + piece + old.slice((at % old.length) + cut),
        program,
      );
      const { status, diagnostic } = new Session(machine).evaluate(text);
      statuses.add(diagnostic?.kind ?? status);
      if (status === 'error')
        expect(diagnostic.location).toMatchObject({ line: expect.any(Number), column: expect.any(Number) });
    },
  );
  fc.assert(property, { seed: 11, numRuns: 3000 });
  expect([...statuses]).toEqual(expect.arrayContaining(['ok', 'syntax', 'name', 'type', 'runtime']));
});
