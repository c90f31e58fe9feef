import { once } from 'node:events';
import type { Command } from 'commander';
import type { Vectors, WorkUnit } from '../../diff/index.js';
import { addCaseOptions, type CaseFlags, resultsOf } from '../case-options.js';
import { openSpec } from '../options.js';
import { EXIT_FINDING, printDiagnostic } from '../output.js';

async function vectors(patterns: string[], flags: CaseFlags): Promise<void> {
  const [{ Schedule, VectorWriter }, { diskGoalCache }, { isJob, serveTasks }] = await Promise.all([
    import('../../diff/index.js'),
    import('../../node/diff/index.js'),
    import('../jobs.js'),
  ]);
  const spec = await openSpec(flags, { quiet: isJob() });
  const schedule = new Schedule(spec, { ...flags, patterns, goalCache: diskGoalCache() });
  const writer = new VectorWriter(spec, schedule);
  const write = (unit: WorkUnit): Vectors => writer.write(unit);
  if (isJob()) return serveTasks(write);

  const problems = new Set<string>();
  for await (const made of resultsOf(schedule.units(), schedule.unitCount, write, flags.jobs, process.stdout.isTTY)) {
    if (!process.stdout.write(made.text)) await once(process.stdout, 'drain');
    for (const problem of made.problems) problems.add(problem);
  }
  for (const problem of problems)
    printDiagnostic({ kind: 'runtime', severity: 'warning', message: `cases left out for ${problem}` });
  if (problems.size > 0) process.exitCode = EXIT_FINDING;
}

export function defineVectors(command: Command): void {
  addCaseOptions(
    command.description("write asl diff's cases with their expected answers, one JSON object a line"),
  ).action(vectors);
}
