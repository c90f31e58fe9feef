import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Diagnostic, type Dialect, inputError, isError } from '../../grammar/index.js';
import type { LibraryChoice, Spec } from '../link/index.js';
import { ENGINES, type MachineOptions } from '../machine/index.js';
import { loadSpec } from '../node/index.js';
import { outerPath } from '../node/spec-files/index.js';
import { defaultRelease } from '../node/system/index.js';
import type { Encoding } from '../spec/index.js';
import { printDiagnostic, printFirstDiagnostics } from './output.js';

export interface SpecFlags {
  readonly spec?: string[];
  readonly bundled: boolean;
  readonly dialect?: Dialect;
  readonly library?: LibraryChoice;
}

export type MachineFlags = SpecFlags & MachineOptions;

export function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function commaSeparated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(/[\s,]+/).filter(Boolean)];
}

export function positiveInteger(text: string): number {
  const value = Number(text.replaceAll('_', ''));
  if (!Number.isSafeInteger(value) || value < 1) throw new InvalidArgumentError('It must be a positive whole number.');
  return value;
}

/** A parser for an option that takes one of two names, in any letter case. */
function eitherOf<Name extends string>(...names: [Name, Name]): (text: string) => Name {
  return (text) => {
    const name = names.find((each) => each === text.toLowerCase());
    if (!name) throw new InvalidArgumentError(`It must be ${names.join(' or ')}.`);
    return name;
  };
}

export function addSpecOptions(command: Command): Command {
  return command
    .option(
      '--spec <path>',
      'add definitions from a file, folder or archive; later ones win (also ASL_SPEC; default: that of asl use)',
      repeatable,
    )
    .option('--no-bundled', 'leave out the bundled instructions, keeping the library')
    .option(
      '--dialect <name>',
      'read your files as asl0 or asl1 (default: detected for each file)',
      eitherOf('asl0', 'asl1'),
    )
    .option(
      '--library <name>',
      "whose functions run: arm (default, where Arm's are loaded) or own",
      eitherOf('arm', 'own'),
    );
}

export function addProcessorOptions(command: Command): Command {
  return addSpecOptions(command)
    .option('--without <features>', 'switch features off, as in SVE2,SME', commaSeparated)
    .option('--disable <units>', 'make the use of FP, SVE or SME trap', commaSeparated)
    .addOption(new Option('--engine <name>', 'auto (default) compiles what runs often').choices(ENGINES))
    .option('--max-steps <count>', 'steps that one instruction may take', positiveInteger);
}

export function addMachineOptions(command: Command): Command {
  return addProcessorOptions(command)
    .option('--vl <bits>', 'vector length: 128 (default), 256, 512, 1024 or 2048', positiveInteger)
    .option('--svl <bits>', 'streaming vector length (default: that of --vl)', positiveInteger);
}

export function addStateOptions(command: Command): Command {
  return command
    .option(
      '--set <name=value>',
      'set a register, its lanes or memory: x0=5, v1.8h=1,2,..., mem[0x10]=01ff',
      repeatable,
    )
    .option('--trace', 'print each statement with the values it assigned')
    .option('--trace-library', 'as --trace, and inside the bundled library too')
    .option('--json', 'print one JSON object a result');
}

function givenPaths({ spec = [] }: SpecFlags): string[] {
  return [...(process.env.ASL_SPEC ?? '').split(delimiter).filter(Boolean), ...spec];
}

/** The default release is loaded only where no path is given, so that two releases are never mixed unasked. */
export function specPaths(flags: SpecFlags): string[] {
  const given = givenPaths(flags);
  const isAsked = (path: string): boolean => path === 'default' && !existsSync(path);
  if (given.length > 0 && !given.some(isAsked)) return given;
  const release = defaultRelease();
  if (release === undefined) {
    if (given.length > 0) throw inputError("there is no default release; 'asl get' or 'asl use' sets one");
    return [];
  }
  if (!existsSync(outerPath(release))) {
    throw inputError(
      `the default release, ${release}, is gone; choose another with 'asl use', or none with 'asl use --clear'`,
    );
  }
  return given.length > 0 ? given.map((path) => (isAsked(path) ? release : path)) : [release];
}

/** The same flags with `path` loaded last, on top of all that they load now. */
export function withSpecPath<Flags extends SpecFlags>(flags: Flags, path: string): Flags {
  const earlier = givenPaths(flags).length > 0 ? (flags.spec ?? []) : specPaths(flags);
  return { ...flags, spec: [...earlier.filter((each) => each !== path), path] };
}

const SHOWN_DIAGNOSTICS = 10;

/** Loads what the flags name, and reports on stderr the faults that running might never reach. */
export async function openSpec(flags: SpecFlags, { quiet = false } = {}): Promise<Spec> {
  const spec = await loadSpec(specPaths(flags), flags);
  // The notes on the default release were shown when it was chosen.
  const isShown = ({ severity }: Diagnostic): boolean => severity !== 'note' || givenPaths(flags).length > 0;
  if (!quiet) printFirstDiagnostics(spec.diagnostics.filter(isShown), SHOWN_DIAGNOSTICS);
  return spec;
}

/**
 * Gives a function that reports, once each, an encoding's repairs and the functions of Arm's that it cannot use.
 * `hasRun` says that the encoding has just run here, so that all that it used has been checked already.
 */
export function remarkPrinter(spec: Spec, { hasRun = false } = {}): (encoding: Encoding | undefined) => void {
  const seenEncodings = new Set<Encoding>();
  const surveyedEncodings = new Set<Encoding>();
  const seenRemarks = new Set<string>();
  const printOnce = (remark: Diagnostic): void => {
    const key = JSON.stringify(remark);
    if (!seenRemarks.has(key)) printDiagnostic(remark);
    seenRemarks.add(key);
  };
  return (encoding) => {
    if (!encoding) return;
    if (!seenEncodings.has(encoding)) {
      seenEncodings.add(encoding);
      encoding.instruction.diagnostics.filter((remark) => !isError(remark)).forEach(printOnce);
    }
    if ((!hasRun || spec.library.fallbacks.size > 0) && !surveyedEncodings.has(encoding)) {
      surveyedEncodings.add(encoding);
      spec.fallbackNotes(encoding).forEach(printOnce);
    }
    const retreat = spec.retreatNote(encoding);
    if (retreat) printOnce(retreat);
  };
}
