/**
 * The one place where the checked tree becomes terms. terms/ has integers of any size, with their ranges and
 * identities, and values/ builds ASL's values from them. translate/ gives an instruction's meaning as a list of steps.
 */

export { Fingerprints } from './fingerprint.js';
export * from './terms/index.js';
export * from './translate/index.js';
export * from './values/index.js';
