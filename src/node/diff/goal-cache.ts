import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import type { GoalCache } from '../../goals/index.js';
import { codeVersion, DiskCache } from '../cache/index.js';
import { cacheFolder } from '../system/index.js';

/** About five whole releases. */
const KEPT_ENTRIES = 25_000;

export function diskGoalCache(folder = cacheFolder('goals')): GoalCache {
  const cache = new DiskCache(folder, KEPT_ENTRIES);
  const nameOf = (key: string): string => createHash('sha256').update(codeVersion()).update(key).digest('hex');
  return {
    read(key): string | undefined {
      const packed = cache.read(nameOf(key));
      return packed && inflateSync(packed).toString();
    },
    write: (key, entry): void => cache.write(nameOf(key), deflateSync(entry, { level: 1 })),
  };
}
