export type Dialect = 'asl0' | 'asl1';

/** A run of ASL text and where it stands in its file. Plain data, so that it can be cached or sent to a worker. */
export interface Source {
  readonly file: string;
  /** Whole lines, separated by `\n`, with any indentation they have in the file. */
  readonly text: string;
  /** The file's line number for the first line of `text`; 1 when absent. */
  readonly firstLine?: number;
  /** The file's line number for each line of `text`, where the lines were not adjacent. */
  readonly lineNumbers?: readonly number[];
  /** ASL0 when absent. */
  readonly dialect?: Dialect;
}

/** Offsets into a source's text; `end` is exclusive. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** A span as people read it. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly sourceLine: string;
  /** How many characters of `sourceLine` the span covers. */
  readonly length: number;
}

const lineStartsBySource = new WeakMap<Source, number[]>();

function lineStarts(source: Source): number[] {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (let at = source.text.indexOf('\n'); at >= 0; at = source.text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}

export function locate({ source, start, end }: Span): Location {
  const starts = lineStarts(source);
  let [index, last] = [0, starts.length - 1];
  while (index < last) {
    const middle = (index + last + 1) >> 1;
    if (starts[middle]! <= start) index = middle;
    else last = middle - 1;
  }
  const lineStart = starts[index]!;
  const lineEnd = (starts[index + 1] ?? source.text.length + 1) - 1;
  return {
    file: source.file,
    line: source.lineNumbers?.[index] ?? (source.firstLine ?? 1) + index,
    column: start - lineStart + 1,
    sourceLine: source.text.slice(lineStart, lineEnd).replace(/\r$/, ''),
    length: Math.max(1, Math.min(end, lineEnd) - start),
  };
}

export function isAsl1({ source }: Span): boolean {
  return source.dialect === 'asl1';
}

export function spanText({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

export function joinSpans(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}

export function wholeSpan(source: Source): Span {
  return { source, start: 0, end: source.text.length };
}

/** The code on one line, without its `//` comments. */
export function oneLineText(span: Span): string {
  return spanText(span)
    .replace(/\/\/.*/g, '')
    .replace(/\s+/g, ' ');
}
