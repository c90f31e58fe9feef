import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Asl1Parser } from '../../grammar/asl1/parser.js';
import { detectDialect } from '../../grammar/detect.js';
import { run } from './support.js';

const folder = new URL('programs/', import.meta.url);

it("passes Chevrotain's checks of the grammar", () => {
  expect(() => new Asl1Parser(true)).not.toThrow();
});

describe.each(readdirSync(folder))('%s', (name) => {
  const text = readFileSync(new URL(name, folder), 'utf8');

  it('prints the lines that its //> comments give', () => {
    const { output, message, result } = run(text);
    expect(message).toBeUndefined();
    expect(output.split('\n').slice(0, -1)).toEqual([...text.matchAll(/\/\/> (.*)/g)].map((match) => match[1]));
    expect(result).toBe(0n);
  });

  it('is seen to be ASL1', () => expect(detectDialect(text)).toBe('asl1'));
});
