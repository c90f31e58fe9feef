/**
 * A library function, such as a floating-point addition, with given widths and constant arguments, is searched by itself,
 * once for all the instructions that call it. The inputs found are its summary, and each call to it has them for goals.
 */

export { Summaries } from './summaries.js';
