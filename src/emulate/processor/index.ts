/**
 * Runs one thread's instructions on either engine, and turns their traps into faults.
 */

export { CALL } from './branch-targets.js';
export { callLibrary, capabilitiesOf, hasFeature } from './capabilities.js';
export {
  bytesIn,
  Context,
  clearMonitor,
  discardVectorState,
  MODE,
  modeOf,
  PREDICATES,
  registerOf,
  SP,
  setMode,
  setVectorLengths,
  tagGeneration,
  X,
  Z,
  ZA,
} from './context.js';
export { Core, Cores } from './core.js';
export { TAG_FAULT } from './faults.js';
export { Processor, type Supervisor, type Watcher } from './processor.js';
