import { Command, Option } from 'commander';
import { positiveInteger, repeatable } from '../src/cli/options.js';
import { built, projectPath } from './built.js';
import { timeBatch, timeColdStart, timeDiff } from './commands.js';
import { variantsOf } from './downloads.js';
import { compareEngines } from './engines.js';
import { watchMemory } from './memory.js';
import { comparePrograms } from './programs.js';
import { CORE, OTHERS } from './workloads.js';

interface Flags {
  readonly spec?: string[];
  readonly match?: string;
  readonly only?: 'engines' | 'commands' | 'programs' | 'memory';
  readonly vl: number;
  readonly runs: number;
  readonly beside?: string;
  readonly warmUp?: boolean;
}

const {
  spec: paths = [],
  match = '',
  only,
  vl,
  runs,
  beside,
  warmUp,
} = new Command('npm run bench --')
  .option('--spec <path>', "time these definitions, such as Arm's, in place of the bundled ones", repeatable)
  .option('--match <text>', 'time only the instructions or programs whose name matches this')
  .option('--vl <bits>', 'the vector length for programs', positiveInteger, 256)
  .option('--runs <count>', 'take the fastest of this many warm runs of each program', positiveInteger, 1)
  .option('--beside <checkout>', 'time programs beside another built checkout')
  .option('--warm-up', 'time the first run of each program, for one round')
  .addOption(
    new Option('--only <part>', 'run one part; memory runs only this way').choices([
      'engines',
      'commands',
      'programs',
      'memory',
    ]),
  )
  .parse()
  .opts<Flags>();

const specArgs = paths.flatMap((path) => ['--spec', path]);

if (!only || only === 'engines') {
  const workloads = [...CORE, ...OTHERS].filter(({ name }) => new RegExp(match).test(name));
  compareEngines(await built.loadSpec([projectPath('bench/others.asl'), ...paths]), workloads);
}
if (!only || only === 'commands') {
  timeColdStart();
  timeBatch(specArgs);
  await timeDiff(await built.loadSpec(paths));
}
if (!only || only === 'programs')
  comparePrograms(specArgs, variantsOf(await built.loadSpec(paths), beside), { match, vl, runs, warmUp });
if (only === 'memory') watchMemory(await built.loadSpec(paths));
