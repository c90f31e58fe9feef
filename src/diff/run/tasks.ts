// Divides a run into tasks: generated cases, sequences, exhaustive sweeps, or cases to replay.

import { inputError } from '../../../grammar/index.js';
import type { CaseRequest, CaseRunner } from '../../cases/index.js';
import type { KnownDifference } from '../compare/index.js';
import type { CaseSlot, Schedule, WorkUnit } from '../generate/index.js';
import { type SequenceUnit, sequenceUnits } from '../sequences/index.js';
import { planSweeps, type SweepUnit, sweepUnits } from './exhaustive.js';

interface ReplayUnit {
  readonly encoding: number;
  /** How many of the encoding's cases come before these. */
  readonly first: number;
  readonly requests: readonly CaseRequest[];
}

/** Plain data, so that a job can be sent it. `known` holds the baseline's entries for its encoding. */
export type Task = (WorkUnit | SequenceUnit | SweepUnit | ReplayUnit) & {
  readonly known?: readonly KnownDifference[];
};

/** This shard's share of a run. */
export interface Agenda {
  readonly tasks: Iterable<Task>;
  readonly count: number;
  readonly notes: readonly string[];
  /** Replayed cases that belong to no selected encoding. */
  readonly unselected: number;
}

const REPLAYED_AT_ONCE = 256;

function shareOf({ shard }: Schedule, all: readonly Task[], notes: readonly string[], unselected = 0): Agenda {
  const tasks = all.filter((_, number) => number % shard.count === shard.index - 1);
  return { tasks, count: tasks.length, notes, unselected };
}

export function generatedAgenda(schedule: Schedule): Agenda {
  return { tasks: schedule.units(), count: schedule.unitCount, notes: [], unselected: 0 };
}

export function sequenceAgenda(schedule: Schedule, cases: number | undefined): Agenda {
  return shareOf(schedule, sequenceUnits(schedule, cases), []);
}

export function exhaustiveAgenda(schedule: Schedule, slot: CaseSlot): Agenda {
  const notes: string[] = [];
  const tasks = schedule.encodings.flatMap((encoding, index) => {
    const sweeps = planSweeps(slot, encoding, schedule.lengths.at(-1)!);
    if (typeof sweeps === 'string') {
      notes.push(`${encoding.name} does not qualify for --exhaustive: ${sweeps}`);
      return [];
    }
    notes.push(`${encoding.name}: every pair of ${sweeps.map(({ width }) => `${width}-bit`).join(' and of ')} lanes`);
    return sweeps.flatMap((sweep) => [...sweepUnits(index, sweep)]);
  });
  if (tasks.length === 0) throw inputError(notes.join('\n'));
  // The narrow lanes first, as they take no time.
  tasks.sort((a, b) => a.sweep.width - b.sweep.width);
  return shareOf(schedule, tasks, notes);
}

export function replayAgenda(schedule: Schedule, runner: CaseRunner, requests: readonly CaseRequest[]): Agenda {
  const indexes = new Map(schedule.encodings.map((encoding, index) => [encoding, index]));
  const groups = new Map<number, CaseRequest[]>();
  let unselected = 0;
  for (const [position, request] of requests.entries()) {
    const answer = runner.answer(request);
    if (answer.status === 'error' && !answer.encoding) throw inputError(`case ${position + 1}: ${answer.message}`);
    const index = indexes.get(runner.machine.lastEncoding!);
    if (index === undefined) unselected++;
    else if (!groups.get(index)?.push(request)) groups.set(index, [request]);
  }
  const tasks = [...groups].flatMap(([encoding, all]) =>
    Array.from({ length: Math.ceil(all.length / REPLAYED_AT_ONCE) }, (_, part) => {
      const first = part * REPLAYED_AT_ONCE;
      return { encoding, first, requests: all.slice(first, first + REPLAYED_AT_ONCE) };
    }),
  );
  const notes = unselected > 0 ? [`${unselected} of the cases are of no selected encoding, and were not run`] : [];
  return shareOf(schedule, tasks, notes, unselected);
}

/** Grows from each task of an encoding to the next. */
export function positionOf(task: Task): number {
  return task.first + ('sweep' in task ? task.sweep.width * 2 ** 16 : 0);
}
