import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

export const projectPath = (path = '') => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const sharedPath = (path = '') => projectPath(`../shared/${path}`);

/** For `describe.skipIf(!hasShared)`. */
export const hasShared = existsSync(sharedPath('vectors'));

export const RELEASES = ['A64-2022-12', 'A64-2024', 'A64-2025-03'];
export const releasePath = (release) => sharedPath(`arm/${release}.tar.gz`);

export function readSuite(name) {
  const text = gunzipSync(readFileSync(sharedPath(`vectors/${name}.jsonl.gz`))).toString();
  return text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}
