import { formatHex } from '../../../grammar/index.js';
import type { CaseRequest } from '../../cases/index.js';

/** The words of a command line that a case's outcome depends on. */
export interface CommandWords {
  /** For `asl diff` alone, such as `--against qemu`. */
  readonly diff: readonly string[];
  /** For `asl run` too, such as `--spec PATH`. */
  readonly shared: readonly string[];
}

function shellLine(words: readonly string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}

/** One command that shows the difference again, and one that traces the specification's side of it. */
export function commandsFor({ diff, shared }: CommandWords, request: CaseRequest): string[] {
  const { opcode, then = [], vl = 128, svl, state = {} } = request;
  const assignments = Object.entries(state).flatMap(([name, value = {}]) =>
    typeof value === 'string'
      ? `${name}=${formatHex(BigInt(value))}`
      : Object.entries(value).map(([address, digits]) => `${name}[${address}]=${digits}`),
  );
  const lengths = ['--vl', String(vl), ...(svl ? ['--svl', String(svl)] : [])];
  const settings = assignments.flatMap((each) => ['--set', each]);
  return [
    `${shellLine(['echo', JSON.stringify(request)])} | ${shellLine(['asl', 'diff', '--replay', '-', ...diff, ...shared])}`,
    shellLine(['asl', 'run', opcode, ...then, ...lengths, ...settings, ...shared, '--trace']),
  ];
}
