import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { asl } from '../support/cli.js';
import { pages } from '../support/manual.js';
import { projectPath } from '../support/shared.js';

/** As GitHub makes them from headings. */
function anchorsIn(path) {
  const headings = readFileSync(path, 'utf8').match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(pages)('the links of %s lead somewhere', (page) => {
  const links = [...readFileSync(projectPath(page), 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const path = file ? join(dirname(projectPath(page)), file) : projectPath(page);
    return !existsSync(path) || (anchor && !anchorsIn(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README leads to every page', () => {
  const readme = readFileSync(projectPath('README.md'), 'utf8');
  expect(pages.filter((page) => page !== 'README.md' && !readme.includes(`](${page})`))).toEqual([]);
});

test('the pages that the code names are there', () => {
  const named = ['src', 'scripts', 'include', 'examples']
    .flatMap((folder) => readdirSync(projectPath(folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((path) => /\.\w+$/.test(path))
    .flatMap((path) => readFileSync(projectPath(path), 'utf8').match(/\bdocs\/[\w/-]+\.md/g) ?? []);
  expect(named).not.toEqual([]);
  expect(named.filter((page) => !pages.includes(page))).toEqual([]);
});

test('asl --help groups the commands as the reference does', () => {
  const inHelp = asl(['--help'])
    .stdout.split('\n\n')
    .filter((group) => /^(Run the|Test|Add) .*:\n/.test(group))
    .map((group) => group.match(/(?<=^ {2})\w+/gm));
  const inManual = readFileSync(projectPath('docs/cli.md'), 'utf8')
    .split('\n\n')
    .filter((table) => table.startsWith('| to '))
    .map((table) => table.match(/(?<=`asl )\w+/g));
  expect(inHelp).toHaveLength(3);
  expect(inHelp).toEqual(inManual);
});
