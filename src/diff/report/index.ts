/**
 * The last stage of a diff: the report, and the forms in which it is written.
 */

export { type BaselineEntry, formatBaseline, readBaseline, updateBaseline } from './baseline.js';
export type { Cause } from './causes.js';
export { formatReport } from './format-report.js';
export { formatHtml } from './html.js';
export { formatJUnit } from './junit.js';
export {
  type EncodingLabel,
  type EncodingRecord,
  emptyEncodingRecord,
  RecordCollector,
  type RecordedFinding,
  type RecordPart,
  type RunFacts,
} from './record.js';
export { buildReport, type Difference, type DiffReport, reportedFindings } from './report.js';
export type { CommandWords } from './reproduce.js';
export { mergeShards, sealShard } from './shards.js';
