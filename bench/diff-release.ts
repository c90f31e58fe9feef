// Times the default diff of a whole release against QEMU, from an empty cache and a warm one. A download is
// timed beside its pages on the bundled library, unless another checkout is given to compare with.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { formatTable, print } from '../src/cli/output.js';
import type { DiffReport } from '../src/index.js';
import { built, CLI } from './built.js';
import { variantsOf } from './downloads.js';
import { childrenTime } from './processor-time.js';

interface Measurement {
  readonly seconds: number;
  readonly processorSeconds: number;
  /** The most that the command and all its descendants held at once. */
  readonly megabytes: number;
  readonly report: DiffReport;
}

const SAMPLE_MILLISECONDS = 500;

/** Reads Linux's /proc; a process that has just ended counts as nothing. */
function residentKilobytes(pid: number | string): number {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((total, child) => total + residentKilobytes(child), own);
  } catch {
    return 0;
  }
}

async function measure(cli: string, cache: string, args: readonly string[]): Promise<Measurement> {
  const [start, before] = [performance.now(), childrenTime()];
  const child = spawn(process.execPath, [cli, 'diff', '--against', 'qemu', '--json', ...args], {
    env: { ...process.env, ASL_CACHE_DIR: cache },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let peak = 0;
  const timer = setInterval(() => {
    peak = Math.max(peak, residentKilobytes(child.pid!));
  }, SAMPLE_MILLISECONDS);
  const [chunks, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
  clearInterval(timer);
  const seconds = (performance.now() - start) / 1000;
  const report: DiffReport | undefined = status < 2 ? JSON.parse(Buffer.concat(chunks).toString()) : undefined;
  if (!report || report.failure || report.incomplete) throw new Error(`${cli} did not finish its diff`);
  return { seconds, processorSeconds: childrenTime() - before, megabytes: peak / 1024, report };
}

const command = new Command('npx tsx bench/diff-release.ts')
  .argument('<release>', "the path of one of Arm's releases, with or without its shared pseudocode")
  .argument('[checkout]', 'another built checkout, to give the times as ratios to its own')
  .option('--shard <i/n>', 'time only this part')
  .parse();
const [release, checkout] = command.args as [string, string?];
const { shard } = command.opts<{ shard?: string }>();
const args = ['--spec', release, ...(shard ? ['--shard', shard] : [])];
const otherCli = checkout && join(checkout, 'dist/asl.js');
if (otherCli && !existsSync(otherCli)) command.error(`${otherCli} is missing; build that checkout first`);

const caches = mkdtempSync(join(tmpdir(), 'asl-bench-'));
try {
  const runs: [string, Measurement][] = [];
  const variants = variantsOf(await built.loadSpec([release]));
  for (const { name, library } of otherCli ? variants.slice(0, 1) : variants)
    for (const cache of ['empty', 'warm'])
      runs.push([
        `${name}, ${cache} cache`,
        await measure(CLI, join(caches, library), [...args, '--library', library]),
      ]);
  if (otherCli) runs.push([`${checkout}, empty cache`, await measure(otherCli, join(caches, 'other'), args)]);
  const rows = runs.map(([name, { seconds, processorSeconds, megabytes, report }], index) => {
    const other = runs[index + 2]?.[1];
    return [
      name,
      seconds.toFixed(1),
      other ? (seconds / other.seconds).toFixed(2) : '',
      other ? (processorSeconds / other.processorSeconds).toFixed(2) : '',
      megabytes.toFixed(0),
      ...[report.compared, report.differences.length, report.causes?.length ?? ''].map(String),
    ];
  });
  print(
    formatTable([
      ['run', 'seconds', 'ratio', 'in processor time', 'peak MB', 'cases', 'differences', 'causes'],
      ...rows,
    ]),
  );
} finally {
  rmSync(caches, { recursive: true, force: true });
}
