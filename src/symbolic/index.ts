/**
 * The one place where the checked tree becomes terms.
 */

export * from './terms/index.js';
