/**
 * Reads the files, folders and archives that a user names, through a cache.
 */

export { fileError, outerPath, readFile, readInputs, readSource, readSpecBytes, readSpecPath } from './read-paths.js';
