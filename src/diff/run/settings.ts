// What two shards must have in common to be parts of one run.

import type { Spec } from '../../link/index.js';
import { digestOf } from '../../runtime/index.js';
import type { Schedule } from '../generate/index.js';
import type { RunFacts } from '../report/index.js';
import type { RunOptions } from './diff-run.js';

/** Of the text, and not the paths, which may differ from machine to machine. */
function digestOfDefinitions({ library }: Spec, { encodings }: Schedule): string {
  const sources = [
    ...library.units.flatMap(({ entries }) => entries.map(({ span }) => span.source)),
    ...encodings.flatMap(({ guard, decode, instruction }) => [
      guard,
      decode,
      instruction.postdecode,
      instruction.execute,
    ]),
  ];
  return digestOf([...new Set(sources.map((source) => source?.text))].join('\0'));
}

/** By what a message calls each. */
export function settingsOf(
  spec: Spec,
  schedule: Schedule,
  options: RunOptions,
  { target, ignored, known }: RunFacts,
): Record<string, string> {
  const digestOfList = (list: readonly unknown[] | undefined): string =>
    list ? `${list.length} with the digest ${digestOf(JSON.stringify(list))}` : '';
  const { invocation, cases, exhaustive, sequences, replay, disable = [], maxSteps } = options;
  return {
    '--against': invocation?.diff[invocation.diff.indexOf('--against') + 1] ?? '',
    "the implementation's name": target.name ?? '',
    'the features left out': target.features.without.join(),
    'the features not judged': target.features.unjudged.join(),
    'the selected encodings': digestOfList(schedule.encodings.map(({ name, pattern }) => [name, pattern])),
    'the pseudocode': digestOfDefinitions(spec, schedule),
    '--seed': String(schedule.seed),
    '--cases': String(cases ?? ''),
    '--vl': schedule.lengths.join(),
    '--exhaustive': exhaustive ? 'on' : '',
    '--sequences': sequences ? 'on' : '',
    '--replay': digestOfList(replay),
    '--disable': disable.join(),
    '--max-steps': String(maxSteps ?? ''),
    '--ignore': ignored.toSorted().join(),
    '--known': digestOfList(known),
  };
}
