import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatTable, print } from '../src/cli/output.js';
import { findCompiler, findQemu } from '../src/node/diff/index.js';
import { CLI, projectPath } from './built.js';
import type { Variant } from './downloads.js';
import { childrenTime } from './processor-time.js';
import { geometricMean } from './statistics.js';

/** The programs of bench/programs, each with its kind and the rounds that take QEMU about a second. */
const PROGRAMS: readonly (readonly [name: string, kind: string, rounds: number])[] = [
  ['sort', 'branches', 7000],
  ['machine', 'branches', 9000],
  ['compress', 'branches', 5000],
  ['recursion', 'calls', 9000],
  ['trees', 'calls', 10_000],
  ['neon-image', 'NEON', 60_000],
  ['neon-signal', 'NEON', 20_000],
  ['neon-simple', 'NEON', 500_000],
  ['sve-loops', 'SVE2', 25_000],
  ['sve-intrinsics', 'SVE2', 50_000],
  ['orbits', 'doubles', 20_000],
  ['linear', 'doubles', 20_000],
  ['functions', 'doubles', 12_000],
  ['text', 'libc', 5000],
  ['patterns', 'libc', 7000],
];

interface Timing {
  readonly output: string;
  readonly wall: number;
  readonly processor: number;
}

function timed(command: string, args: readonly string[], env = process.env): Timing {
  const [start, before] = [performance.now(), childrenTime()];
  const output = execFileSync(command, args, { encoding: 'utf8', env });
  return { output, wall: (performance.now() - start) / 1000, processor: childrenTime() - before };
}

export interface ProgramsOptions {
  readonly match: string;
  readonly vl: number;
  /** How many warm runs to take the fastest of. */
  readonly runs: number;
  /** Times the first run of one round, which is nearly all compiling, in place of the warm runs. */
  readonly warmUp?: boolean;
}

/**
 * Times whole processes, `asl emulate` beside QEMU, and checks that they print the same. The cache starts empty, and a
 * program's first run finds in it what the programs before it left. A download is also timed on the bundled library.
 */
export function comparePrograms(
  specArgs: readonly string[],
  variants: readonly Variant[],
  options: ProgramsOptions,
): void {
  const { match, vl, runs, warmUp } = options;
  const [qemu, compiler] = [findQemu(), findCompiler()];
  if (!qemu || !compiler || specArgs.length === 0) {
    print(
      "Programs are left out: they need --spec with one of Arm's releases, qemu-aarch64 and aarch64-linux-gnu-gcc.",
    );
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), 'asl-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const asl = ({ cli }: Variant, ...args: string[]): Timing =>
    timed(process.execPath, [cli ?? CLI, ...args], {
      ...process.env,
      ASL_CACHE_DIR: join(folder, cli ? 'other' : 'cache'),
    });
  for (const variant of variants) asl(variant, 'run', ...specArgs, 'nop');
  const chosen = PROGRAMS.filter(([name, kind]) => new RegExp(match).test(`${name} ${kind}`));
  const rows = chosen.map(([name, kind, usualRounds]) => {
    const rounds = warmUp ? 1 : usualRounds;
    const program = join(folder, name);
    const source = projectPath(`bench/programs/${name}.c`);
    execFileSync(compiler, ['-O2', '-static', '-march=armv9-a', '-o', program, source, '-lm']);
    const theirs = timed(qemu, ['-cpu', `max,sve-default-vector-length=${vl / 8}`, program, String(rounds)]);
    const emulate = (variant: Variant): Timing => {
      const ours = asl(
        variant,
        'emulate',
        ...specArgs,
        '--library',
        variant.library,
        '--vl',
        String(vl),
        program,
        String(rounds),
      );
      if (ours.output === theirs.output) return ours;
      throw new Error(`${name} prints ${ours.output}, and under QEMU ${theirs.output}`);
    };
    const firsts = variants.map(emulate);
    const [first] = firsts;
    const warm = warmUp ? [firsts] : Array.from({ length: runs }, () => variants.map(emulate));
    const [ours, other] = variants.map((_, index) => ({
      wall: Math.min(...warm.map((round) => round[index]!.wall)),
      processor: Math.min(...warm.map((round) => round[index]!.processor)),
    }));
    const ratios = [theirs, other ?? []]
      .flat()
      .flatMap(({ wall, processor }) => [ours!.wall / wall, ours!.processor / processor]);
    return { name, kind, seconds: [theirs.wall, first!.wall, ours!.wall], ratios };
  });
  const against = ['vs QEMU', ...variants.slice(1).map(({ name }) => `vs ${name}`)].flatMap((each) => [
    each,
    'in processor time',
  ]);
  const summary = (name: string, combine: (values: number[]) => number): string[] => [
    ...[name, '', '', '', ''],
    ...against.map((_, column) => combine(rows.map(({ ratios }) => ratios[column]!)).toFixed(2)),
  ];
  print(
    formatTable([
      [`program, VL ${vl}`, 'kind', 'QEMU s', 'first run s', 'asl s', ...against],
      ...rows.map(({ name, kind, seconds, ratios }) => [
        name,
        kind,
        ...[...seconds, ...ratios].map((figure) => figure.toFixed(2)),
      ]),
      summary('geometric mean', geometricMean),
      summary('worst', (values) => Math.max(...values)),
    ]),
  );
}
