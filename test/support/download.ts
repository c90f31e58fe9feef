import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { inject } from 'vitest';
import { releasePath, sharedPath } from './shared.js';

/** Arm's shared pseudocode in each dialect: the whole of Armv8.5's, and part of a current one. */
export const ARM_LIBRARIES = ['v8.5', 'asl1-part'];
export const armLibraryPath = (library) => sharedPath(`arm/shared_pseudocode-${library}.xml.gz`);
export const armLibraryText = (library) => gunzipSync(readFileSync(armLibraryPath(library))).toString();

/** A folder as a user has it: a release's pages, with `shared_pseudocode.xml` among them. Tests share it, so edit none. */
export function downloadPath(library = 'asl1-part', release = 'A64-2025-03') {
  const folder = join(inject('scratchRoot'), `${release}-with-${library}`);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.${process.pid}`;
  mkdirSync(draft);
  execFileSync('tar', ['xzf', releasePath(release), '--strip-components=1', '-C', draft]);
  writeFileSync(join(draft, 'shared_pseudocode.xml'), armLibraryText(library));
  try {
    renameSync(draft, folder);
  } catch (error) {
    // Another worker may have got there first.
    if (!existsSync(folder)) throw error;
    rmSync(draft, { recursive: true });
  }
  return folder;
}
