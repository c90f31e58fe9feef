// Joins the reports of a run's shards.

import { inputError } from '../../../grammar/index.js';
import { isObject } from '../../cases/index.js';
import { digestOf } from '../../runtime/index.js';
import { RecordCollector, type RunRecord } from './record.js';
import { buildReport, type DiffReport } from './report.js';

interface ShardContent {
  readonly index: number;
  readonly count: number;
  /** All that the shards of one run have in common, by what a message calls it. */
  readonly settings: Readonly<Record<string, string>>;
  readonly record: RunRecord;
}

export interface Shard extends ShardContent {
  /** Shows that the rest is as it was written, so that it need not be checked piece by piece. */
  readonly checksum: string;
}

/** Tools that pass JSON along may sort its keys. */
function checksumOf(content: ShardContent): string {
  const sorted = (_: string, value: unknown): unknown =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  return digestOf(JSON.stringify(content, sorted));
}

export function sealShard(content: ShardContent): Shard {
  return { ...content, checksum: checksumOf(content) };
}

function shardIn(file: string, report: unknown): ShardContent {
  if (!isObject(report) || !Array.isArray(report.differences))
    throw inputError(`${file} is not a report of asl diff --json`);
  if (!isObject(report.shard))
    throw inputError(`${file} is not the report of a shard: it was made without --shard, or by version 0.1`);
  const { checksum, ...content } = report.shard as unknown as Shard;
  if (checksum !== checksumOf(content)) throw inputError(`${file} has been changed since asl diff wrote it`);
  return content;
}

/** The report that one run would have given. `reports` holds parsed JSON, by the name of its file. */
export function mergeShards(reports: readonly (readonly [file: string, report: unknown])[]): DiffReport {
  const shards = reports.map(([file, report]) => ({ file, ...shardIn(file, report) }));
  shards.sort((a, b) => a.index - b.index);
  const first = shards[0]!;
  for (const [position, { file, index, count, settings }] of shards.entries()) {
    if (count !== first.count)
      throw inputError(`${file} is one of ${count} shards, but ${first.file} is one of ${first.count}`);
    const setting = Object.keys({ ...first.settings, ...settings }).find(
      (key) => settings[key] !== first.settings[key],
    );
    if (setting) {
      const values = [first.settings, settings].map((each) => each[setting] || 'none').join(' and ');
      throw inputError(`${first.file} and ${file} are shards of different runs: they differ in ${setting} (${values})`);
    }
    const before = shards[position - 1];
    if (before?.index === index)
      throw inputError(`shard ${index}/${count} is repeated: in ${before.file} and in ${file}`);
  }
  if (shards.length < first.count) {
    const missing = shards.findIndex(({ index }, position) => index !== position + 1) + 1 || shards.length + 1;
    const others = first.count - shards.length - 1;
    throw inputError(`shard ${missing}/${first.count} is missing${others > 0 ? `, and ${others} more` : ''}`);
  }
  const recorder = new RecordCollector();
  for (const { record } of shards) recorder.add(record);
  return buildReport(recorder.finish(first.record.facts));
}
