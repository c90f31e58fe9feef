import { Command, Option } from 'commander';
import { repeatable } from '../src/cli/options.js';
import { built, projectPath } from './built.js';
import { timeBatch, timeColdStart, timeDiff } from './commands.js';
import { compareEngines } from './engines.js';
import { watchMemory } from './memory.js';
import { CORE, OTHERS } from './workloads.js';

interface Flags {
  readonly spec?: string[];
  readonly match?: string;
  readonly only?: 'engines' | 'commands' | 'memory';
}

const {
  spec: paths = [],
  match = '',
  only,
} = new Command('npm run bench --')
  .option('--spec <path>', "time these definitions, such as Arm's, in place of the bundled ones", repeatable)
  .option('--match <text>', 'time only the instructions whose name contains this')
  .addOption(
    new Option('--only <part>', 'run one part; memory runs only this way').choices(['engines', 'commands', 'memory']),
  )
  .parse()
  .opts<Flags>();

if (!only || only === 'engines') {
  const workloads = [...CORE, ...OTHERS].filter(({ name }) => name.includes(match));
  compareEngines(await built.loadSpec([projectPath('bench/others.asl'), ...paths]), workloads);
}
if (!only || only === 'commands') {
  timeColdStart();
  timeBatch(paths.flatMap((path) => ['--spec', path]));
  await timeDiff(await built.loadSpec(paths));
}
if (only === 'memory') watchMemory(await built.loadSpec(paths));
