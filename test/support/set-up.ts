import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectPath } from './shared.js';

/** Builds the package that the command-line tests run, and keeps the tests out of the user's cache. */
export default function setUp({ provide }) {
  // Only the tests of the installed package need the type declarations, which take most of a build's time.
  const options = process.env.CI ? [] : ['--no-types'];
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', ...options], {
    cwd: projectPath(),
    stdio: 'inherit',
  });
  const root = mkdtempSync(join(tmpdir(), 'asl-tests-'));
  process.env.ASL_CACHE_DIR = join(root, 'cache');
  process.env.ASL_DATA_DIR = join(root, 'data');
  // No address at all, so that an `asl get` in a test can never reach Arm's server.
  process.env.ASL_RELEASES_URL = 'nowhere';
  provide('scratchRoot', root);
  return () => rmSync(root, { recursive: true, force: true });
}
