import { existsSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { formatCount, inputError, plural, printable } from '../../grammar/index.js';
import type {
  CallArgument,
  CallResult,
  InstructionSite,
  ProgramOptions,
  ProgramResult,
  Stop,
  TracedInstruction,
  WaitingThread,
} from '../emulate/index.js';
import { FIRST_ID } from '../emulate/index.js';
import { emulate, hostOutput } from '../node/emulate/index.js';
import { bytesToHex } from '../runtime/index.js';
import { formatOpcode } from '../spec/index.js';
import { type MachineFlags, openSpec } from './options.js';
import { formatTable, print, printDiagnostic } from './output.js';

export interface EmulateFlags extends MachineFlags, Omit<ProgramOptions, 'env' | 'call' | 'trace'> {
  readonly dir?: string[];
  readonly sysroot?: string;
  readonly env?: string[];
  readonly call?: string;
  readonly trace?: boolean;
}

const INTEGER = /^[+-]?(\d+|0x[\da-f]+|0b[01]+)$/i;
const FLOAT = /^([+-]?(?:\d+\.\d*|\.\d+|\d+(?=[ef]))(?:e[+-]?\d+)?)(f?)$/i;

/** As in C: 12, 0xff, 1.5, 1.5f. Anything else is a string, and so is whatever is in double quotes. */
function callArgument(word: string): CallArgument {
  if (INTEGER.test(word)) return BigInt(word.replace(/^[+-]/, '')) * (word.startsWith('-') ? -1n : 1n);
  const [, number, isSingle] = FLOAT.exec(word) ?? [];
  if (number) return isSingle ? { float: Number(number) } : { double: Number(number) };
  return word.replace(/^"(.*)"$/s, '$1');
}

function formatSite({ pc, symbol, opcode, asm }: InstructionSite): string {
  const parts = [
    `0x${pc.toString(16)}${symbol ? ` <${symbol}>` : ''}`,
    opcode === undefined ? '' : formatOpcode(opcode),
    asm,
  ];
  return printable(parts.filter(Boolean).join('  '));
}

function formatStep(step: TracedInstruction): string {
  const changes = [
    ...Object.entries(step.registers).map(([name, value]) => `${name}=0x${value.toString(16)}`),
    ...step.memory.map(({ address, bytes }) => `mem[0x${address.toString(16)}]=${bytesToHex(bytes)}`),
  ];
  return `${formatSite(step).padEnd(72)}  ${changes.join(' ')}`.trimEnd();
}

function formatResult({ long, int, double, float, mayBeFloat }: CallResult): string[] {
  const shortest = [1, 2, 3, 4, 5, 6, 7, 8, 9]
    .map((digits) => Number(float.toPrecision(digits)))
    .find((near) => Math.fround(near) === float);
  return [
    `x0 = ${long} (0x${BigInt.asUintN(64, long).toString(16)})`,
    ...(BigInt(int) !== long && long >> 32n === 0n ? [`w0 = ${int}`] : []),
    ...(mayBeFloat ? [`d0 = ${double}`, `s0 = ${shortest ?? float}`] : []),
  ];
}

function formatStats({ pages = [], instructions, stepped }: ProgramResult): string[] {
  const width = formatCount(instructions).length;
  const rows = pages.map(([name, count]) => [
    formatCount(count).padStart(width),
    `${((100 * count) / instructions).toFixed(2)}%`.padStart(7),
    name,
  ]);
  const total = `${plural(instructions, 'instruction')} of ${plural(pages.length, 'page')}`;
  return [...formatTable(rows), `${total}; ${formatCount(stepped)} ran outside compiled regions`];
}

function formatWaiting({ process, thread, call, callers }: WaitingThread): string {
  const place = callers.length > 0 ? `, at ${callers.join(' < ')}` : '';
  return `thread ${thread} of process ${process} ${call === undefined ? 'is stopped' : `waits in ${call}`}${place}`;
}

function printStop(stop: Stop, hasPages: boolean): void {
  const { reason, message, signal, diagnostic, link } = stop;
  // A shell is silent too when a reader such as `head` has seen enough.
  if (signal === 'SIGPIPE') return;
  const cause = reason === 'trap' ? `trap: ${message}` : message;
  printDiagnostic({ kind: 'runtime', message: cause });
  const place = [
    `at ${formatSite(stop)}`,
    ...(link ? [`with x30 at ${link}`] : []),
    ...(stop.thread === FIRST_ID ? [] : [`in thread ${stop.thread} of process ${stop.process}`]),
  ];
  for (const line of stop.waiting?.map(formatWaiting) ?? place) process.stderr.write(`  ${printable(line)}\n`);
  if (diagnostic?.location) printDiagnostic({ ...diagnostic, severity: 'note', message: 'this line decided it' });
  if (reason === 'unsupported' && !hasPages) {
    printDiagnostic({
      kind: 'input',
      severity: 'note',
      message: "a program needs Arm's pages; name a release with --spec",
    });
  }
}

/** The library leaves the process that it is in alone, but the command can set up V8 for its work. */
function tuneV8(): void {
  // Later versions have the host's fused multiply-add anyway, and warn of flags that they have dropped.
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--experimental-wasm-relaxed-simd');
  // Most of the JavaScript, and many regions, have done their work before optimising them could pay.
  setFlagsFromString('--wasm-tiering-budget=40000000');
  setFlagsFromString('--interrupt-budget=500000');
}

export async function emulateProgram(words: readonly string[], flags: EmulateFlags): Promise<void> {
  // A call's arguments may stand on either side of the program.
  const at =
    flags.call === undefined
      ? 0
      : Math.max(
          0,
          words.findIndex((word) => typeof callArgument(word) === 'string' && existsSync(word)),
        );
  const [program, args] = [words[at], words.toSpliced(at, 1)];
  if (program === undefined) throw inputError('name the program to run, as in: asl emulate --spec RELEASE ./program');
  tuneV8();
  const spec = await openSpec(flags);
  const stderr = hostOutput(2);
  const printLines = (lines: readonly string[]): void =>
    void stderr.write(Buffer.from(`${lines.join('\n')}\n`), undefined);
  const result = emulate(spec, program, {
    ...flags,
    args: flags.call === undefined ? args : [],
    env: Object.fromEntries((flags.env ?? []).map((text) => text.split(/=(.*)/s, 2))),
    call: flags.call === undefined ? undefined : { name: flags.call, args: args.map(callArgument) },
    trace: flags.trace || flags.traceOnly !== undefined ? (step) => printLines([formatStep(step)]) : undefined,
    folders: flags.dir,
    stdin: { inherit: true },
    stdout: 'inherit',
    stderr: 'inherit',
    onNote: (message) => printDiagnostic({ kind: 'unsupported', severity: 'note', message }),
  });
  if (result.returned) print(formatResult(result.returned));
  if (result.stop) printStop(result.stop, spec.files.layers.length > 1);
  if (result.pages) printLines(formatStats(result));
  process.exitCode = result.exitCode;
}
