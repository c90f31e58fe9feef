/**
 * The first stage of a diff: which encodings to test, and the cases for each.
 */

export { CaseSlot, liveWordCount } from './case-slot.js';
export { EncodingCases } from './encoding-cases.js';
export { Generator } from './generator.js';
export { type LaneMap, mapLanes } from './lane-map.js';
export { LANE_SIZES, LaneMaker, type Style } from './lane-values.js';
export { MAX_ACCESSES, makePlan, type Plan, type Trial, tryOpcode } from './plan.js';
export { type CaseOptions, Schedule, type WorkUnit } from './schedule.js';
export { type Vectors, VectorWriter } from './vectors.js';
