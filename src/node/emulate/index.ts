/**
 * Gives an emulated program the host's streams, and the files of the folders that the user names.
 */

export { type EmulateOptions, type EmulateResult, emulate } from './emulate.js';
export { hostOutput } from './streams.js';
