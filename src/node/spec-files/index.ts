/**
 * Reads the files, folders and archives that a user names, through a cache.
 */

export {
  CACHED_FROM_FILES,
  fileError,
  outerPath,
  readFile,
  readInputs,
  readSource,
  readSpecBytes,
  readSpecPath,
} from './read-paths.js';
export { withSavedTrees } from './tree-cache.js';
