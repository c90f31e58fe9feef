import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { inputError } from '../../grammar/index.js';
import type { FileReader } from '../assembler/index.js';
import { readFile } from '../node/spec-files/index.js';

const MOST_BYTES = 2 ** 24;

/** An assembly file is not trusted, so it may read only what is in its own folder or below. */
export function includedFiles(assemblyFile: string): FileReader {
  const folder = dirname(assemblyFile);
  const root = join(realpathSync(folder), sep);
  const isAllowed = (path: string): boolean =>
    existsSync(path) && realpathSync(path).startsWith(root) && statSync(path).isFile();
  return (name) => {
    // GNU as looks in the working directory.
    const path = [name, ...(isAbsolute(name) ? [] : [join(folder, name)])].find(isAllowed);
    if (!path) throw inputError(`there is no file '${name}' within the folder of ${assemblyFile}`);
    if (statSync(path).size > MOST_BYTES) throw inputError(`${path} is larger than the limit of 16 MiB`);
    return readFile(path === '-' ? './-' : path);
  };
}
