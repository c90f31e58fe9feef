import { basename } from 'node:path';
import type { Command } from 'commander';
import { inputError, isError, plural, printable } from '../../../grammar/index.js';
import { readSpecPath } from '../../node/spec-files/index.js';
import { defaultRelease } from '../../node/system/index.js';
import type { Layer } from '../../spec/index.js';
import { formatTable, print, printDiagnostic, printFirstDiagnostics } from '../output.js';

interface UseFlags {
  readonly clear?: boolean;
}

const SHOWN_DIAGNOSTICS = 5;

export function announceDefault(path: string, layer: Layer): void {
  const instructions = layer.flatMap((file) => file.instructions);
  const faults = instructions.flatMap(({ diagnostics }) => diagnostics.filter(isError));
  printFirstDiagnostics(
    [...new Set([...layer.flatMap(({ diagnostics }) => diagnostics), ...faults])],
    SHOWN_DIAGNOSTICS,
  );
  if (process.env.ASL_SPEC)
    printDiagnostic({ kind: 'input', severity: 'note', message: 'ASL_SPEC is set, and wins over the default' });
  const release = layer[0]?.summary?.release;
  print([
    printable(`the default is now ${path}`),
    `${release ? `release ${release}, ` : ''}${plural(instructions.length, 'instruction page')}; 'asl selftest' tries them`,
  ]);
}

function list(kept: readonly string[]): void {
  const current = defaultRelease();
  const paths = [...new Set([...kept, ...(current ? [current] : [])])];
  print(
    formatTable(
      paths.map((path) => [path === current ? '*' : ' ', basename(path).replace(/(\.tar)?\.\w+$/, ''), path]),
    ),
  );
  if (!current)
    print(`there is no default release; ${kept.length > 0 ? "'asl use NAME' chooses one" : "'asl get' fetches one"}`);
}

async function use(name: string | undefined, { clear }: UseFlags): Promise<void> {
  const { checkUsable, findRelease, keptReleases, setDefaultRelease } = await import('../../node/releases/index.js');
  if (clear && name !== undefined) throw inputError('give a release or --clear, not both');
  if (clear || name === 'none') {
    setDefaultRelease(undefined);
    print('there is no default release now');
  } else if (name === undefined) {
    list(keptReleases());
  } else {
    const path = findRelease(name);
    const layer = await readSpecPath(path);
    checkUsable(path, layer);
    setDefaultRelease(path);
    announceDefault(path, layer);
  }
}

export function defineUse(command: Command): void {
  command
    .description('list the releases that were fetched, or choose the one that commands load by default')
    .argument('[release]', "part of a listed name, such as 2025-06, or any path that --spec takes; 'none' is --clear")
    .option('--clear', 'load no release by default; the files are kept')
    .action(use);
}
