/**
 * Compares an implementation with the specification. Cases go from generate/ to targets/, answers
 * to compare/, and findings to report/; run/ drives them.
 */

export { randomOpcode } from '../goals/index.js';
export { compareAnswers, type KnownDifference } from './compare/index.js';
export {
  type CaseOptions,
  CaseSlot,
  EncodingCases,
  Generator,
  Schedule,
  type Vectors,
  VectorWriter,
  type WorkUnit,
} from './generate/index.js';
export {
  type BaselineEntry,
  type Cause,
  type CommandWords,
  type Difference,
  type DiffReport,
  formatBaseline,
  formatHtml,
  formatJUnit,
  formatReport,
  mergeShards,
  readBaseline,
  updateBaseline,
} from './report/index.js';
export { DiffRun, type RunOptions, type Sighting, type Task, type TaskResult } from './run/index.js';
export {
  type AnswerOptions,
  type Cpu,
  type FailureKind,
  type FeatureOptions,
  type Guard,
  type Implementation,
  type Lane,
  type LaneFunction,
  LaneTarget,
  MalformedAnswer,
  ModuleTarget,
  readAnswer,
  readDescription,
  SpecTarget,
  settleFeatures,
  type Target,
  type TargetDescription,
  TargetFailure,
} from './targets/index.js';
