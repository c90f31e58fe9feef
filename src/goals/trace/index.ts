/**
 * Runs ASL on the interpreter while recording terms for its values, the conditions that decided its path, and the
 * operations that have edges.
 */

export { CoverageRecorder, coverageKey } from './coverage-recorder.js';
export { type FloatLane, floatLanesOf } from './floats.js';
export { groupEvents } from './groups.js';
export { type Access, hashOf, isOfFieldsAlone, mix, Trace, type TraceEvent } from './trace.js';
export {
  isTraced,
  isTracedScalar,
  piecesOf,
  plainValue,
  replace,
  termOf,
  tracedBits,
  tracedScalar,
} from './traced-values.js';
export { type Interceptor, Tracer } from './tracer.js';
