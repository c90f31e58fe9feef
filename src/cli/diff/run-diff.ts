import { existsSync } from 'node:fs';
import { availableParallelism, constants } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { plural } from '../../../grammar/index.js';
import type { CommandWords, DiffReport, DiffRun, Sighting, Task, TaskResult } from '../../diff/index.js';
import {
  CaseSaver,
  type DiffOptions,
  ENDING_SIGNALS,
  isSafeInParallel,
  openSession,
  readBaselineFile,
  readCaseFile,
} from '../../node/diff/index.js';
import type { CaseFlags } from '../case-options.js';
import { enterJob, isJob, Job, notifyParent, serveTasks } from '../jobs.js';
import { openSpec, remarkPrinter } from '../options.js';
import { printFirstDiagnostics } from '../output.js';
import { Progress } from '../progress.js';
import { type OutputFlags, prepareOutputs } from './outputs.js';

interface DiffFlags
  extends CaseFlags,
    OutputFlags,
    Pick<DiffOptions, 'exhaustive' | 'sequences' | 'timeout' | 'features' | 'ignore'> {
  readonly against: string;
  readonly save?: string;
  readonly replay?: string;
  readonly known?: string;
}

/** Fewer tasks are done before jobs have started up. */
const TASKS_WORTH_JOBS = 100;
const MOST_DEFAULT_JOBS = 4;
const SHOWN_WARNINGS = 10;

function invocationOf(flags: DiffFlags): CommandWords {
  const {
    spec = [],
    bundled,
    dialect,
    library,
    without,
    disable,
    maxSteps,
    against,
    features,
    ignore,
    timeout,
  } = flags;
  const words = (options: Record<string, unknown>): string[] =>
    Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)]));
  return {
    diff: words({ against, features, ignore, timeout }),
    shared: [
      ...spec.flatMap((path) => ['--spec', path]),
      ...(bundled ? [] : ['--no-bundled']),
      ...words({ dialect, library, without, disable, 'max-steps': maxSteps }),
    ],
  };
}

/** Turns the signals that would end the process into one that ends the run, with the usual exit status. */
function catchSignals(): AbortSignal {
  const stopper = new AbortController();
  for (const name of ENDING_SIGNALS) {
    process.on(name, () => {
      process.exitCode = 128 + constants.signals[name];
      stopper.abort(`interrupted by ${name}`);
    });
  }
  return stopper.signal;
}

function jobCount({ jobs, against, replay }: DiffFlags, session: DiffRun): number {
  const isWorthIt = replay === undefined && isSafeInParallel(against) && session.schedule.unitCount >= TASKS_WORTH_JOBS;
  return jobs ?? (isWorthIt ? Math.min(availableParallelism(), MOST_DEFAULT_JOBS) : 1);
}

async function runWithJobs(session: DiffRun, count: number, { signal, onSighting }: DiffOptions): Promise<DiffReport> {
  const jobs = Array.from({ length: count }, () => new Job<Task, TaskResult, Sighting>(onSighting));
  signal?.addEventListener('abort', () => {
    for (const job of jobs) job.stop();
  });
  try {
    return await session.run(jobs.map((job) => job.perform.bind(job)));
  } finally {
    await Promise.all(jobs.map((job) => job.close()));
  }
}

async function workAsJob(patterns: string[], flags: DiffFlags): Promise<void> {
  const signal = enterJob();
  const spec = await openSpec(flags, { quiet: true });
  const options = { ...flags, patterns, signal, onSighting: notifyParent, replay: undefined, known: undefined };
  const { session, close } = await openSession(spec, flags.against, options);
  await serveTasks((task: Task) => session.perform(task));
  await close();
}

export async function runDiff(patterns: string[], flags: DiffFlags): Promise<void> {
  // Left to itself, V8 lets the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=50');
  if (isJob()) return workAsJob(patterns, flags);
  const replay = flags.replay === undefined ? undefined : await readCaseFile(flags.replay);
  printFirstDiagnostics(replay?.warnings ?? [], SHOWN_WARNINGS);
  // A baseline that this run is to write need not be there yet.
  const hasBaseline = flags.known !== undefined && (flags.known !== flags.writeKnown || existsSync(flags.known));
  const known = hasBaseline ? await readBaselineFile(flags.known) : undefined;
  const deliver = await prepareOutputs(flags);
  const saver = flags.save === undefined ? undefined : new CaseSaver(flags.save);
  const signal = catchSignals();
  const spec = await openSpec(flags);
  const progress = new Progress();
  const options: DiffOptions = {
    ...flags,
    patterns,
    replay: replay?.requests,
    known,
    signal,
    invocation: invocationOf(flags),
    onSighting: (sighting) => saver?.add(sighting),
    onProgress: (done, total, found) => progress.update(done, total, `${plural(found, 'difference')} so far`),
  };

  const { session, close } = await openSession(spec, flags.against, options);
  let report: DiffReport;
  try {
    const count = jobCount(flags, session);
    // Each job has a target of its own.
    if (count > 1) await close();
    report = await (count > 1 ? runWithJobs(session, count, options) : session.run());
  } finally {
    progress.clear();
    await close();
  }

  const compared = new Set(report.encodings.flatMap((each) => (each.compared > 0 ? each.encoding : [])));
  spec.catalog.encodings.filter(({ name }) => compared.has(name)).forEach(remarkPrinter(spec));
  deliver(report, saver && (() => saver.finish(report)));
}
