/**
 * Linux's system calls, a file for each family.
 */

export { Linux } from './linux.js';
