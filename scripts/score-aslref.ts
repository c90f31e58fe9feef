// Scores `asl exec` against the transcripts of ASLRef, Arm's reference interpreter for ASL1.
// Usage: npx tsx scripts/score-aslref.ts HERDTOOLS7_CHECKOUT [--verbose]
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadSpec, Machine, runMain } from '../src/index.js';

type Verdict = 'succeeds' | 'accepted with --no-exec' | 'lexical, grammar or run-time error' | 'type or static error';

/** An `aslref FILE.asl` command, plain or with `--no-exec`, and what the transcript says of it. */
interface Case {
  readonly name: string;
  readonly program: string;
  readonly runs: boolean;
  readonly output: string;
  readonly status: number;
}

/** A transcript indents commands (`$ `), their further lines (`> `), their output and any status (`[1]`) by two. */
function casesOf(transcript: string): Case[] {
  const written = new Map<string, string>();
  const commands = readFileSync(transcript, 'utf8').matchAll(/^ {2}\$ (.*)\n((?: {2}>.*\n)*)((?: {2}(?!\$ ).*\n?)*)/gm);
  return [...commands].flatMap(([, command, further, result]): Case[] => {
    const created = /^cat *> *(\S+) *<< *EOF$/.exec(command!)?.[1];
    if (created)
      written.set(
        created,
        further!
          .replace(/^ {2}> ?/gm, '')
          .replace(/EOF\n$/, '')
          .replace(/\\([\\$`])/g, '$1'),
      );
    const file = /^aslref (?:--no-exec )?(\S+\.asl)\s*$/.exec(command!)?.[1];
    if (!file) return [];
    const [, output, status] = /^([\s\S]*?)(?:^\[(\d+)\]\n?)?(?![\s\S])/m.exec(result!.replace(/^ {2}/gm, ''))!;
    const name = join(basename(transcript) === 'run.t' ? dirname(transcript) : transcript, file);
    const runs = !command!.includes('--no-exec');
    if (!runs && status) return [];
    if (!written.has(file) && !existsSync(name)) {
      console.log(`left out, as there is no such file: ${name}`);
      return [];
    }
    return [
      {
        name,
        runs,
        program: written.get(file) ?? readFileSync(name, 'utf8'),
        output: output!,
        status: Number(status ?? 0),
      },
    ];
  });
}

function verdictOf({ output, runs }: Case): Verdict {
  if (!runs) return 'accepted with --no-exec';
  const kind = /^ASL (\w+) error/im.exec(output)?.[1];
  if (!kind) return 'succeeds';
  return kind === 'Type' || kind === 'Static' ? 'type or static error' : 'lexical, grammar or run-time error';
}

/**
 * A transcript mixes stdout with ASLRef's warnings, which come first. A warning's last lines have no mark of their
 * own, so they are taken to be those up to the one that ends its sentence.
 */
function printedBy({ output }: Case): string {
  const warning = /^(?:File .*\n(?:.*\n)*?)?ASL Warning:(?:.*\n)*?.*\.\n/;
  let rest = output;
  while (warning.test(rest)) rest = rest.replace(warning, '');
  return rest;
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { verbose: { type: 'boolean' } } });
const folder = join(positionals[0] ?? '', 'asllib', 'tests');
if (positionals.length !== 1 || !existsSync(folder)) {
  console.error('usage: score-aslref.ts HERDTOOLS7_CHECKOUT [--verbose], where the checkout has asllib/tests');
  process.exit(2);
}

const cases = readdirSync(folder)
  .filter((name) => name.endsWith('.t'))
  .map((name) => join(folder, name))
  .flatMap((path) => casesOf(statSync(path).isDirectory() ? join(path, 'run.t') : path));
const spec = await loadSpec();
const scores = new Map<Verdict, { agreed: number; total: number }>();
for (const example of cases) {
  let printed = '';
  const source = { file: example.name, text: example.program, dialect: 'asl1' } as const;
  const outcome = runMain(new Machine(spec), [source], {
    print: (text) => {
      printed += text;
    },
  });
  const verdict = verdictOf(example);
  // A transcript ends every output with a line break.
  const isSame = printed.replace(/[^\n]$/, '$&\n') === printedBy(example) && outcome.result === BigInt(example.status);
  // A file with no `main` would fail whatever it held, so that counts only where ASLRef gives the same cause.
  const failsAlike = outcome.diagnostic?.kind !== 'input' || example.output.includes('no entrypoint');
  const isAccepted = outcome.mistakes.every(({ kind }) => kind === 'input');
  const agrees = !example.runs ? isAccepted : verdict === 'succeeds' ? isSame : outcome.status !== 'ok' && failsAlike;
  const score = scores.get(verdict) ?? { agreed: 0, total: 0 };
  scores.set(verdict, { agreed: score.agreed + Number(agrees), total: score.total + 1 });
  if (!agrees && values.verbose) {
    console.log(
      `${example.name} (${verdict})\n-- ASLRef\n${example.output}-- asl exec\n${printed}${outcome.message ?? ''}\n`,
    );
  }
}
for (const [verdict, { agreed, total }] of scores) {
  console.log(`${verdict}: ${agreed} of ${total} agree (${((100 * agreed) / total).toFixed(1)}%)`);
}
