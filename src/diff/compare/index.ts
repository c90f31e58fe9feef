/**
 * Judges a target's answers against the specification's, then shrinks and explains those that differ.
 */

export { compareAnswers } from './answers.js';
export { breathe, Comparison, type DifferingCase } from './comparison.js';
export { type Diagnosis, SEVERITIES } from './diagnose.js';
export { type Finding, keyOfFinding, type SortedCases, sortCases } from './findings.js';
export { type Example, type Investigation, investigate } from './investigate.js';
export { Judge, type Verdict } from './judge.js';
export { EVIDENCE_FORM, isSameCases, type KnownDifference } from './known.js';
export { type Coverage, type CoveragePart, CoveragePool, CoverageSurveyor, coverageOf, type Gap } from './reach.js';
export { GIVEN_UP, generalReason, isPseudocodeFault, LACKED, MASKED, UNSUPPORTED } from './reasons.js';
export { addCount, addCounts, emptyTally, mergeTally, type Tally, totalOf } from './tally.js';
export { flatten, hasLanes, valueAfter, widthIn } from './values.js';
