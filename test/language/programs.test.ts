import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadSpec, Machine, Session } from '../../src/index.js';
import { projectPath } from '../support/shared.js';

const spec = await loadSpec();
const folder = projectPath('test/language/');

// Beside each program, a .out file holds its variables' final values, or its error.
test.each(readdirSync(folder).filter((name) => name.endsWith('.asl')))('%s', (file) => {
  const { message, declared } = new Session(new Machine(spec)).evaluate(readFileSync(folder + file, 'utf8'), { file });
  const output = message ?? declared.map(({ name, text }) => `${name} = ${text}`).join('\n');
  expect(`${output}\n`).toBe(readFileSync(folder + file.replace(/asl$/, 'out'), 'utf8'));
});
