import type { Command } from 'commander';
import type { PageScore } from '../../diff/mutate/index.js';
import { addCaseOptions, type CaseFlags, resultsOf } from '../case-options.js';
import { openSpec, positiveInteger } from '../options.js';
import { EXIT_FINDING, print, printDiagnostic } from '../output.js';

interface MutateFlags extends CaseFlags {
  readonly sample?: number;
  readonly replay?: string;
  readonly json?: boolean;
}

async function mutate(patterns: string[], flags: MutateFlags): Promise<void> {
  const [
    { formatMutationReport, MutationRun, summariseMutation },
    { diskGoalCache, readCaseFile },
    { isJob, serveTasks },
  ] = await Promise.all([
    import('../../diff/mutate/index.js'),
    import('../../node/diff/index.js'),
    import('../jobs.js'),
  ]);
  const spec = await openSpec(flags, { quiet: isJob() });
  const file = flags.replay === undefined ? undefined : await readCaseFile(flags.replay);
  if (!isJob()) file?.warnings.forEach(printDiagnostic);
  const run = new MutationRun(spec, {
    ...flags,
    patterns,
    replay: file?.requests,
    goalCache: diskGoalCache(),
  });
  const score = ({ page }: { readonly page: number }): PageScore => run.score(page);
  if (isJob()) return serveTasks(score);

  // Only this process can read standard input.
  const jobs = flags.replay === '-' ? 1 : flags.jobs;
  const scores: PageScore[] = [];
  for await (const each of resultsOf(
    run.pages.map((_, page) => ({ page })),
    run.pages.length,
    score,
    jobs,
  ))
    scores.push(each);
  const report = summariseMutation(scores);
  print(flags.json ? JSON.stringify(report) : formatMutationReport(report));
  if (report.survived > 0 || report.killed + report.equivalent === 0) process.exitCode = EXIT_FINDING;
}

export function defineMutate(command: Command): void {
  addCaseOptions(
    command.description("change the pseudocode in small ways, and list the changes that asl diff's cases miss"),
  )
    .option('--sample <n>', 'take n of the selected pages at random', positiveInteger)
    .option('--replay <file>', 'judge the cases in this file (- for stdin) instead of generated ones')
    .option('--json', 'print the report as JSON')
    .action(mutate);
}
