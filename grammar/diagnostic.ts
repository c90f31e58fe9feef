import { type Location, locate, type Span } from './source.js';

/**
 * `input`: a file, request or argument that cannot be read. `syntax`, `name`, `type`: found without running.
 * `runtime`: the program went wrong. `limit`: a documented limit was reached. `unsupported`: beyond the model.
 */
export type DiagnosticKind = 'input' | 'syntax' | 'name' | 'type' | 'runtime' | 'limit' | 'unsupported';

export interface StackFrame {
  /** The function, or the block of an instruction, that `location` is in. */
  readonly name: string;
  readonly location: Location;
}

/** An error or a remark as plain data. */
export interface Diagnostic {
  readonly kind: DiagnosticKind;
  /** `error` when absent. */
  readonly severity?: 'error' | 'warning' | 'note';
  readonly message: string;
  readonly location?: Location;
  /** The ASL call stack, innermost first. */
  readonly stack?: readonly StackFrame[];
}

/** The one exception that the public API throws for bad input; anything else is a bug in asl-exec. */
export class AslError extends Error {
  override readonly name = 'AslError';

  constructor(readonly diagnostic: Diagnostic) {
    super(formatDiagnostic(diagnostic));
  }
}

export function diagnosticAt(kind: DiagnosticKind, message: string, span: Span): Diagnostic {
  return { kind, message, location: locate(span) };
}

export function errorAt(kind: DiagnosticKind, message: string, span: Span): AslError {
  return new AslError(diagnosticAt(kind, message, span));
}

/** For input that has no place in a file, such as an argument or a missing path. */
export function inputError(message: string): AslError {
  return new AslError({ kind: 'input', message });
}

export function isError(diagnostic: Diagnostic): boolean {
  return (diagnostic.severity ?? 'error') === 'error';
}

export function formatPlace({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

const EXCERPT_WIDTH = 160;
const SHOWN_FRAMES = 12;

/** Control characters in untrusted text must not reach a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD');
}

/** The source line with carets under the span. A very long line is cut to the part around it. */
export function formatExcerpt({ line, column, sourceLine, length }: Location): string {
  const from = sourceLine.length > EXCERPT_WIDTH ? Math.max(0, column - 1 - EXCERPT_WIDTH / 2) : 0;
  const shown = printable(sourceLine.slice(from, from + EXCERPT_WIDTH));
  const lead = shown.slice(0, column - 1 - from).replace(/[^\t]/g, ' ');
  const carets = '^'.repeat(Math.max(1, Math.min(length, shown.length - lead.length)));
  return `  ${line} | ${shown}\n  ${' '.repeat(String(line).length)} | ${lead}${carets}`;
}

export function formatDiagnostic({ severity = 'error', message, location, stack = [] }: Diagnostic): string {
  const headline = `${severity}: ${printable(message)}`;
  const lines = location ? [`${formatPlace(location)}: ${headline}`, formatExcerpt(location)] : [headline];
  const frames = stack.map((frame) => `  in ${frame.name} at ${formatPlace(frame.location)}`);
  const hidden = frames.length - SHOWN_FRAMES;
  if (hidden > 1) frames.splice(SHOWN_FRAMES / 2, hidden, `  … ${hidden} more calls`);
  return [...lines, ...frames].join('\n');
}
