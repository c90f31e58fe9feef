import { deflateSync, inflateSync } from 'node:zlib';
import type { TextStore } from '../../link/index.js';
import { codeVersion } from './code-version.js';
import { DiskCache } from './disk-cache.js';

/** Its entries are named by a hash of the key and of the package's version. */
export function diskTextStore(folder: string, keptEntries: number): TextStore {
  const cache = new DiskCache(folder, keptEntries);
  // A short run that never asks for an entry does not wait for this module to load.
  const nameOf = (key: string): string =>
    process.getBuiltinModule('node:crypto').createHash('sha256').update(codeVersion()).update(key).digest('hex');
  return {
    read(key): string | undefined {
      const packed = cache.read(nameOf(key));
      return packed && inflateSync(packed).toString();
    },
    write: (key, entry): void => cache.write(nameOf(key), deflateSync(entry, { level: 1 })),
  };
}
