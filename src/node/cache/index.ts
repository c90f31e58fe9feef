/**
 * What is kept on disk between runs. It only saves time, so whatever goes wrong with it counts as a miss.
 */

export { codeVersion } from './code-version.js';
export { DiskCache } from './disk-cache.js';
export { diskTextStore } from './text-store.js';
