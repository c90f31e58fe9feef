import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { canRunQemu } from '../../src/node/diff/runner-target.js';
import { CLI, scratch } from '../support/cli.js';
import { pages } from '../support/manual.js';
import { hasShared, projectPath, releasePath } from '../support/shared.js';

/** A folder that looks like the project's root to an example, with `asl` on the path and the package installed. */
function workplace({ withRelease = false } = {}) {
  const at = scratch({
    'bin/asl': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    'root/package.json': '{"type":"module"}',
    ...(withRelease && { 'data/default-release': releasePath('A64-2025-03') }),
  });
  chmodSync(at('bin/asl'), 0o755);
  mkdirSync(at('root/node_modules'));
  cpSync(projectPath('examples'), at('root/examples'), { recursive: true });
  symlinkSync(projectPath(), at('root/node_modules/asl-exec'));
  for (const folder of ['asl', 'include', 'test']) symlinkSync(projectPath(folder), at(`root/${folder}`));
  const env = {
    ...process.env,
    ASL_SPEC: '',
    ASL_DATA_DIR: at('data'),
    FORCE_COLOR: '0',
    PATH: `${at('bin')}:${projectPath('node_modules/.bin')}:${process.env.PATH}`,
  };
  const run = (command) => spawnSync('sh', ['-c', `exec 2>&1; ${command}`], { cwd: at('root'), env, encoding: 'utf8' });
  return { at, run };
}

/** `…` stands for any text, or on a line of its own for any lines. */
function asPattern(shown) {
  const escaped = shown.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/^ *…\n/gm, '(?:.*\\n)*').replaceAll('…', '.*')}$`);
}

function canRun(block) {
  const hasSimde = () => /SIMDE_VERSION_MICRO 4/.test(existsSync(SIMDE) ? readFileSync(SIMDE, 'utf8') : '');
  return (canRunQemu() || !block.includes('qemu')) && (!block.includes('simde.c') || hasSimde());
}
const SIMDE = '/usr/include/simde/simde-common.h';

/** An example must hold with a default release and without one, unless its fence says `console release` or `console bundled`. */
const SETTINGS = ['release', 'bundled'];

describe.each(pages.filter((page) => /^```(console|ts)\b/m.test(readFileSync(projectPath(page), 'utf8'))))(
  '%s',
  (page) => {
    const text = readFileSync(projectPath(page), 'utf8');
    const blocks = (fence) =>
      [...text.matchAll(new RegExp(`^\`\`\`${fence}\\n([\\s\\S]*?)^\`\`\``, 'gm'))].map(([, block]) => block);

    for (const setting of SETTINGS) {
      const withRelease = setting === 'release';
      for (const block of blocks(`console(?: ${setting})?`)) {
        test.skipIf(!canRun(block) || (withRelease && !hasShared))(`${setting}: ${block.split('\n')[0]}`, () => {
          const { run } = workplace({ withRelease });
          for (const [, command, shown] of block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
            expect(run(command).stdout).toMatch(asPattern(shown));
          }
        });
      }
    }

    for (const [index, block] of blocks('ts')
      .filter((code) => code.includes("from 'asl-exec'"))
      .entries()) {
      test(`TypeScript example ${index + 1}`, () => {
        const { at, run } = workplace();
        writeFileSync(at('root/example.ts'), block);
        const { status, stdout } = run(
          block.includes('export function execute') ? 'asl diff --cases 64 --against example.ts' : 'tsx example.ts',
        );
        expect(status, stdout).toBe(0);
        for (const [, shown] of block.matchAll(/\/\/ → (.*)/g)) expect(stdout.split('\n')).toContain(shown);
      });
    }
  },
);
