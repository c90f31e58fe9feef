// Counts, for each planted fault, the default cases that would show it. The faults are model-written, and a comment
// names the public report behind those that have one. A download is counted beside its pages on the bundled library.

import { Command } from 'commander';
import { formatTable, print } from '../src/cli/output.js';
import { CaseSlot, EncodingCases, Schedule } from '../src/diff/index.js';
import { CaseRunner, loadSpec, type Spec } from '../src/index.js';
import { diskGoalCache } from '../src/node/diff/index.js';
import { variantsOf } from './downloads.js';
import { ADVSIMD } from './faults/advsimd.js';
import { FLOAT } from './faults/float.js';
import { GENERAL } from './faults/general.js';
import { SVE } from './faults/sve.js';
import { VECTOR_FLOAT } from './faults/vector-float.js';
import { View } from './faults/view.js';

const command = new Command('npx tsx bench/find-faults.ts')
  .argument('<release>', "the path of Arm's 2025-03 release, with or without its shared pseudocode")
  .option('--seeds <list>', 'the seeds to try', '1,2,3')
  .option('--match <pattern>', 'only the faults whose name or page this regular expression matches', '')
  .parse();
const options = command.opts<{ seeds: string; match: string }>();
const seeds = options.seeds.split(',').map(Number);
const faults = Object.entries({ ...GENERAL, ...ADVSIMD, ...SVE, ...FLOAT, ...VECTOR_FLOAT }).filter(([name, [page]]) =>
  new RegExp(options.match).test(`${name} ${page}`),
);

const loaded = await loadSpec([command.args[0]!], { bundled: false });
const goalCache = diskGoalCache();

/** How many cases show each fault. */
function countsOn(spec: Spec, seed: number): number[] {
  const [slot, runner] = [new CaseSlot(spec, {}), new CaseRunner(spec)];
  function* casesOf(page: string): Iterable<View> {
    const schedule = new Schedule(spec, { patterns: [page], seed, goalCache });
    for (const encoding of schedule.encodings.filter(({ instruction }) => instruction.name === page)) {
      const cases = new EncodingCases(slot, schedule, encoding);
      for (let index = 0; index < cases.count; index++) {
        const request = cases.place(index) && slot.request();
        const answer = runner.answer(request);
        if (request && answer.status === 'ok' && !answer.unpredictable) yield new View(request, answer);
      }
    }
  }
  const counts = faults.map(() => 0);
  for (const page of new Set(faults.map(([, [name]]) => name))) {
    const views = [...casesOf(page)];
    for (const [row, [, [name, shows]]] of faults.entries())
      if (name === page) counts[row] = views.filter(shows).length;
  }
  return counts;
}

const variants = variantsOf(loaded);
const columns = seeds.flatMap((seed) =>
  variants.map(({ name, library }) => ({
    title: variants.length > 1 ? `seed ${seed}, ${name}` : `seed ${seed}`,
    counts: countsOn(library === 'own' ? loaded.withOwnLibrary : loaded, seed),
  })),
);
print(
  formatTable([
    ['cases that show it', '', ...columns.map(({ title }) => title)],
    ...faults.map(([name, [page]], row) => [
      name,
      page,
      ...columns.map(({ counts }) => String(counts[row] || 'MISSED')),
    ]),
    [`found, of ${faults.length}`, '', ...columns.map(({ counts }) => String(counts.filter(Boolean).length))],
  ]),
);
