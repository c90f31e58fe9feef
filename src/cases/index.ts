/**
 * The case format: one JSON request in, one JSON answer out.
 */

export { changesOf, formatMemory, formatRegister } from './changes.js';
export type { CaseAnswer, CaseRequest, CaseState } from './format.js';
export { readKeys } from './keys.js';
export { parseCaseLine } from './parse-line.js';
export { isHex, isObject, loadRequest } from './request.js';
export { answerOf, CaseRunner } from './runner.js';
