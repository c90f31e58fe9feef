// The sentences that sum a report up, in its text and on its page.

import { formatCount, formatFirst, plural } from '../../../grammar/index.js';
import { describeConfirmation } from '../../audit/index.js';
import { totalOf } from '../compare/index.js';
import { type Cause, groupByCause } from './causes.js';
import type { DiffReport, EncodingSummary } from './report.js';

const NAMED_PAGES = 6;

export function causesOf({ causes, differences }: DiffReport): readonly Cause[] {
  return causes ?? groupByCause(differences);
}

/** The commonest reason for which the encoding's cases were not compared. */
export function mainObstacle({ notCompared, unfinished }: EncodingSummary): string {
  return Object.keys(notCompared)[0] ?? (unfinished ? 'the run ended first' : 'it had no cases');
}

function describeFeatures({ features }: NonNullable<DiffReport['target']>, most: number): string {
  const { statedBy, without } = features;
  const source = { target: 'as the implementation states them', user: 'as given by --features', nobody: 'not stated' };
  const ran = without.length > 0 ? `without ${formatFirst(without, most)}` : 'with all of them';
  return `Features: ${source[statedBy]}; the specification ran ${ran}`;
}

function describeConfirmations(encodings: readonly EncodingSummary[], most: number): string | undefined {
  const parts = (['confirmed', 'checked', 'unconfirmed'] as const).flatMap((status) => {
    const own = encodings.filter(({ ran, confirmation }) => ran > 0 && confirmation === status);
    const pages = [...new Set(own.map(({ instruction }) => instruction))];
    const names = status === 'confirmed' || pages.length > most ? '' : ` (${pages.join(', ')})`;
    return pages.length > 0 ? `${plural(pages.length, 'page')} ${describeConfirmation(status)}${names}` : [];
  });
  return parts.length > 0 ? `Specification: ${parts.join('; ')}` : undefined;
}

/** What a reader needs to know to weigh the verdict. Lists are cut to `most` names. */
export function circumstancesOf(
  { target, masked = {}, known, shard, encodings, failure, compared }: DiffReport,
  most: number,
): string[] {
  const masks = Object.entries(masked).map(([name, count]) => `${name} in ${plural(count, 'case')}`);
  const gone = known?.gone.map(({ encoding, kind }) => `${encoding} (${kind})`) ?? [];
  const byKind = known?.matchedByKind ?? 0;
  return [
    shard && shard.count > 1 && `This is shard ${shard.index} of ${shard.count}; asl merge joins their JSON reports`,
    target?.name && `Implementation: ${target.name}`,
    target && !(failure && compared === 0) && describeFeatures(target, most),
    describeConfirmations(encodings, Math.min(most, NAMED_PAGES)),
    masks.length > 0 && `Masked by the implementation: ${formatFirst(masks, most)}`,
    gone.length > 0 && `Known, but gone: ${formatFirst(gone, most)}`,
    byKind > 0 &&
      `The baseline was written from other cases for ${plural(byKind, 'encoding')}, and matched by kind alone`,
  ].filter((line) => typeof line === 'string');
}

function verdictText({ passed, compared, differences, encodings, failure, incomplete, known }: DiffReport): string {
  const reached = encodings.filter((each) => each.compared > 0).length;
  const scope = `${formatCount(compared)} cases compared over ${formatCount(reached)} of ${formatCount(encodings.length)} encodings`;
  const fresh = differences.filter((difference) => difference.known === undefined).length;
  const accepted = known ? ` (${formatCount(differences.length - fresh)} known)` : '';
  const noun = known ? 'new difference' : 'difference';
  const found = (fresh > 0 ? plural(fresh, noun) : `no ${noun}s`) + accepted;
  if (passed) return `PASS: ${scope}, ${found}`;
  const left = `${plural(encodings.filter(({ unfinished }) => unfinished).length, 'encoding')} left unfinished`;
  if (failure) return `FAIL: the run stopped early and is incomplete; ${found} so far; ${scope}`;
  if (incomplete) return `INCOMPLETE: ${incomplete}; ${found} so far; ${scope}; ${left}`;
  if (fresh > 0) return `FAIL: ${found}; ${scope}`;
  return compared === 0 ? 'FAIL: nothing was compared' : `FAIL: the pseudocode failed on some cases; ${scope}`;
}

function describeSkipped({ skipped = {}, compared, encodings }: DiffReport): string | undefined {
  const total = totalOf(skipped);
  if (total === 0) return undefined;
  const idle = encodings.filter((each) => each.compared === 0 && !each.unfinished).length;
  const whole = idle > 0 ? `, with all those of ${plural(idle, 'encoding')}` : '';
  const reasons = Object.entries(skipped).map(([reason, count]) => `${formatCount(count)}: ${reason}`);
  return `skipped ${formatCount(total)} of ${plural(total + compared, 'case')}${whole} (${reasons.join('; ')})`;
}

/** The last line: the outcome, then all that it does not cover. */
export function verdictOf(report: DiffReport): string {
  const { ignored = [] } = report;
  const ignoring = ignored.length > 0 && `ignoring ${ignored.join(', ')}`;
  return [verdictText(report), ignoring, describeSkipped(report)].filter(Boolean).join('; ');
}
