import {
  AslError,
  type Diagnostic,
  diagnosticAt,
  errorAt,
  inputError,
  locate,
  type Source,
  type Span,
  type StackFrame,
} from '../../grammar/index.js';
import { CHARACTER, characterCode, NAME, STRING, squeeze } from '../asm/index.js';
import { decodeBytes, encodingOf, type InputFile, textOfFile } from '../spec/index.js';

// Splits a file into statements, and gives an error the place of its statement.

export interface AssemblySource extends Source {
  /** For a file in a legacy code page: the byte that each character stands for. */
  readonly codePage?: ReadonlyMap<string, number>;
}

/** Where a statement is written. */
export interface Origin {
  readonly span: Span;
  /** The use of a macro that it came from. */
  readonly caller?: Origin & { readonly macro: string };
}

/** With no comments, and with numbers for character constants. Labels may come before it. */
export interface Statement extends Origin {
  readonly text: string;
}

/** Unlike a specification's text, it keeps every character that a string may hold. */
export function assemblySource(input: InputFile): AssemblySource {
  textOfFile(input);
  const { path: file, bytes } = input;
  const decoded = decodeBytes(bytes);
  const isLegacy = encodingOf(bytes) === 'utf-8' && decoded !== new TextDecoder().decode(bytes);
  const codePage = new Map<string, number>();
  if (isLegacy) for (const [at, byte] of bytes.entries()) codePage.set(decoded[at]!, byte);
  return { file, text: decoded.replace(/\r\n?/g, '\n'), codePage: isLegacy ? codePage : undefined };
}

export function diagnosticOf(message: string, origin: Origin): Diagnostic {
  const stack: StackFrame[] = [];
  for (let { caller } = origin; caller; caller = caller.caller)
    stack.push({ name: `the use of ${caller.macro}`, location: locate(caller.span) });
  return { ...diagnosticAt('input', message, origin.span), stack };
}

export function located<Result>(origin: Origin, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof AslError) || error.diagnostic.location) throw error;
    throw new AslError(diagnosticOf(error.diagnostic.message, origin));
  }
}

const LABEL_NAME = `${NAME}|\\d+|${STRING}`;
const LABEL = new RegExp(`^(${LABEL_NAME}) ?: ?`, 'u');
const HEAD = new RegExp(`^(?:${NAME}|${STRING})`, 'u');
const TOKEN = new RegExp(
  `${STRING}|${CHARACTER}|//[^\\n]*|/\\*|[\\n;\\u2028\\u2029]|[^\\S\\n\\u2028\\u2029]+|[^\\s"'/;#\\u200b\\u2060]+|[^]`,
  'uy',
);

/** Lines that only the C preprocessor would write so. A comment such as `# if the count is zero` is none. */
const PREPROCESSOR = /^#(\s*include\s*[<"]|define\s|\s*ifn?def\s+\w+\s*($|\/[/*])|\s*if\s+(\d+\s*$|!?\s*defined\b))/;
const END_OF_CONDITION = /^[ \t]*#endif\b/m;

/** Gives each statement's text and its offsets. `fail` is told of text that is not sound. */
function* scan(text: string, fail: (message: string, at: number) => never): Generator<[string, number, number]> {
  let [statement, start, end] = ['', 0, 0];
  // `#` starts a comment wherever an instruction could start.
  let isAtStart = true;
  let hasCondition: boolean | undefined;
  for (let at = 0; at < text.length; ) {
    TOKEN.lastIndex = at;
    const [token, character] = TOKEN.exec(text)!;
    let next = at + token.length;
    if (token === '/*') {
      next = text.indexOf('*/', next) + 2;
      if (next < 2) fail('this comment never ends', at);
      statement += ' ';
    } else if (token === '#' && isAtStart) {
      next = text.indexOf('\n', at);
      if (next < 0) next = text.length;
      const line = text.slice(at, next);
      if (/^#\s*if\b/.test(line)) hasCondition ??= END_OF_CONDITION.test(text);
      if (hasCondition || PREPROCESSOR.test(line)) fail('the C preprocessor is not run; run cpp on the file first', at);
    } else if (/^[\n;\u2028\u2029]/.test(token)) {
      if (end > start) yield [statement.trim(), start, end];
      [statement, start, end, isAtStart] = ['', 0, 0, true];
    } else if (/^\s/.test(token)) statement += ' ';
    else if (!/^(\/\/|[\u200b\u2060])/.test(token)) {
      if (token === '"') fail('this string does not end on its line', at);
      if (end === 0) start = at;
      try {
        statement += character ? characterCode(character) : token;
      } catch (error) {
        fail((error as AslError).diagnostic.message, at);
      }
      isAtStart &&= token.endsWith(':');
      end = next;
    }
    at = next;
  }
  if (end > start) yield [statement.trim(), start, end];
}

export function* readStatements(source: Source): Generator<Statement> {
  const fail = (message: string, start: number): never => {
    throw errorAt('syntax', message, { source, start, end: start + 2 });
  };
  for (const [text, start, end] of scan(source.text, fail)) yield { text, span: { source, start, end } };
}

/** The statements of a line once a macro's arguments are in it. */
export function rescan(text: string, origin: Origin): Statement[] {
  const fail = (message: string): never => {
    throw new AslError(diagnosticOf(message, origin));
  };
  return [...scan(text, fail)].map(([each]) => ({ text: each, span: origin.span, caller: origin.caller }));
}

export interface Parts {
  readonly labels: readonly string[];
  /** A directive, a macro, a mnemonic or the name that is being defined. It is empty after labels alone. */
  readonly head: string;
  readonly operands: string;
}

export function partsOf(text: string): Parts {
  const labels: string[] = [];
  let rest = text;
  for (let label = LABEL.exec(rest); label; label = LABEL.exec(rest)) {
    labels.push(label[1]!);
    rest = rest.slice(label[0].length).trimStart();
  }
  const head = HEAD.exec(rest)?.[0] ?? '';
  return { labels, head, operands: rest.slice(head.length).trim() };
}

const SEPARATOR = new RegExp(`${STRING}|,`, 'g');

/** What stands between the commas. */
export function itemsOf(operands: string, most = Number.POSITIVE_INFINITY): string[] {
  const text = squeeze(operands);
  const commas = [...text.matchAll(SEPARATOR)].flatMap(({ 0: mark, index }) => (mark === ',' ? [index] : []));
  if (commas.length >= most) throw inputError(`expected at most ${most} operand${most === 1 ? '' : 's'}`);
  return text === '' ? [] : [-1, ...commas].map((comma, index) => text.slice(comma + 1, commas[index]));
}
