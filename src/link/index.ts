/**
 * Joins pages and the library into a Spec, and checks each encoding when it is first needed.
 */

export { setDialect, settleDialect } from './dialects.js';
export { outdatedControls } from './outdated-controls.js';
export type { Program } from './program.js';
export { describeFallback, type LibraryChoice, Spec, type TextStore } from './spec.js';
