import { inputError } from '../../grammar/index.js';

// The GNU assembler's expressions: 64 bits that wrap, with a precedence that is not C's.

export interface Value {
  readonly number: bigint;
  /** How many addresses were added into it, less those subtracted. It is 1 for an address. */
  readonly addresses: number;
  /** If set, `number` counts from the start of this, whose own address is not known yet. */
  readonly base?: object;
}

/** A name in an expression. */
export interface Term {
  /** Undefined if it is not known yet. */
  value(): Value | undefined;
}

type Apply = (a: bigint, b: bigint) => bigint;

interface Operator {
  readonly text: string;
  readonly precedence: number;
  readonly apply: Apply;
}

/** In postfix order, so that a long sum needs no recursion. A prefix operator has 0 for its left operand. */
export type Expression<T extends Term = Term> = readonly (bigint | T | Operator)[];

/** `1b` and `1f` are names too. */
export type Scope<T extends Term> = (name: string) => T;

export const NAME = /[\p{L}_.$][\p{L}\p{N}\p{M}_.$]*/u.source;
export const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/.source;
const MOST_NESTING = 200;

export const constant = (number: bigint): Value => ({ number, addresses: 0 });

function divisor(value: bigint): bigint {
  if (value === 0n) throw inputError('this divides by zero');
  return value;
}

function shift(count: bigint): bigint {
  if (count < 0n || count > 63n) throw inputError(`a shift is by 0 to 63 bits, not ${count}`);
  return count;
}

const comparison =
  (holds: (a: bigint, b: bigint) => boolean): Apply =>
  (a, b) =>
    holds(a, b) ? -1n : 0n;

const COMPARISONS: Record<string, Apply> = {
  '==': comparison((a, b) => a === b),
  '!=': comparison((a, b) => a !== b),
  '<>': comparison((a, b) => a !== b),
  '<': comparison((a, b) => a < b),
  '<=': comparison((a, b) => a <= b),
  '>': comparison((a, b) => a > b),
  '>=': comparison((a, b) => a >= b),
};

/** From the loosest up. GNU's manual puts comparisons beside `+`, but the assembler binds them more loosely. */
const LEVELS: Record<string, Apply>[] = [
  { '||': (a, b) => BigInt(a !== 0n || b !== 0n) },
  { '&&': (a, b) => BigInt(a !== 0n && b !== 0n) },
  COMPARISONS,
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '|': (a, b) => a | b, '&': (a, b) => a & b, '^': (a, b) => a ^ b, '!!': (a, b) => a ^ b, '!': (a, b) => a | ~b },
  {
    '*': (a, b) => a * b,
    '/': (a, b) => a / divisor(b),
    '%': (a, b) => a % divisor(b),
    '<<': (a, b) => a << shift(b),
    '>>': (a, b) => BigInt.asUintN(64, a) >> shift(b),
  },
];

const operators = (level: Record<string, Apply>, precedence: number): [string, Operator][] =>
  Object.entries(level).map(([text, apply]) => [text, { text, precedence, apply }]);
const INFIX = new Map(LEVELS.flatMap(operators));
const PREFIX = new Map(
  operators({ '+': (_, b) => b, '-': (_, b) => -b, '~': (_, b) => ~b, '!': (_, b) => BigInt(b === 0n) }, LEVELS.length),
);
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']' };
const OPERAND = new RegExp(`${NAME}|${STRING}|\\d[\\w.]*`, 'uy');
const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)u?l*$/i;

/** An integer of any size, as C writes it. */
export function parseLiteral(text: string): bigint | undefined {
  const digits = INTEGER.exec(text)?.[1];
  return digits === undefined ? undefined : BigInt(digits.replace(/^0(?=\d)/, '0o'));
}

const SPACING = new RegExp(`${STRING}|\\s+`, 'g');
const WORD_EDGE = /[\p{L}\p{N}\p{M}_.$"\\]/u;

/** With spaces only between words and strings, as GNU as has a line before it reads it. */
export function squeeze(text: string): string {
  return text.replace(SPACING, (match, at: number) => {
    if (match.startsWith('"')) return match;
    return WORD_EDGE.test(text[at - 1] ?? '') && WORD_EDGE.test(text[at + match.length] ?? '') ? ' ' : '';
  });
}

export const CHARACTER = /'(\\.|[^\\\n])'?/u.source;
export const ESCAPES: Readonly<Record<string, number>> = { b: 8, t: 9, n: 10, f: 12, r: 13 };

/** The number that `'a`, `'a'` or `'\n'` stands for, given what follows the first quote. */
export function characterCode(text: string): number {
  const escaped = text.startsWith('\\') ? text.slice(1) : undefined;
  // GNU as takes '\0' for the digit, and other assemblers for zero.
  if (escaped && /[\da-z]/i.test(escaped) && !ESCAPES[escaped])
    throw inputError(`assemblers differ on the character '${text}'; write its number`);
  const code = ESCAPES[escaped ?? ''] ?? (escaped ?? text).codePointAt(0)!;
  if (code > 127) throw inputError(`the character '${text}' is not ASCII, so it is not one byte`);
  return code;
}

export const unquoted = (name: string): string =>
  name.startsWith('"') ? name.slice(1, -1).replace(/\\(.)/g, '$1') : name;

/** Character constants must have been turned into numbers. */
export function parseExpression<T extends Term>(given: string, scope: Scope<T>): Expression<T> {
  const text = squeeze(given);
  const steps: (bigint | T | Operator)[] = [];
  let at = 0;
  const unexpected = (wanted: string): Error =>
    inputError(
      `expected ${wanted}${text && ` in '${text.slice(0, 80)}'`}, ${at < text.length ? `not '${text.slice(at, at + 20).trim()}'` : 'but it ends'}`,
    );

  function word(token: string): bigint | T {
    if (!/^\d/.test(token) || /^\d+[bf]$/.test(token)) return scope(unquoted(token));
    const value = parseLiteral(token);
    if (value === undefined)
      throw inputError(`'${token}' is not an integer${/^0\d+$/.test(token) ? ': a leading 0 means octal' : ''}`);
    if (value >> 64n) throw inputError(`${token.slice(0, 80)} does not fit in 64 bits`);
    return BigInt.asIntN(64, value);
  }

  function operand(depth: number): void {
    if (depth > MOST_NESTING) throw inputError(`an expression nests at most ${MOST_NESTING} deep`);
    const [prefix, closer] = [PREFIX.get(text[at]!), CLOSERS[text[at]!]];
    if (prefix || closer) at++;
    if (prefix) {
      steps.push(0n);
      operand(depth + 1);
      steps.push(prefix);
    } else if (closer) {
      operation(0, depth + 1);
      if (text[at] !== closer) throw unexpected(`'${closer}'`);
      at++;
    } else {
      OPERAND.lastIndex = at;
      const token = OPERAND.exec(text)?.[0];
      if (!token) throw unexpected('a number or a name');
      steps.push(word(token));
      at += token.length;
    }
  }

  function operation(loosest: number, depth: number): void {
    operand(depth);
    for (;;) {
      const operator = INFIX.get(text.slice(at, at + 2)) ?? INFIX.get(text[at]!);
      if (!operator || operator.precedence < loosest) return;
      at += operator.text.length;
      operation(operator.precedence + 1, depth);
      steps.push(operator);
    }
  }

  operation(0, 0);
  if (at < text.length) throw unexpected('an operator');
  return steps;
}

export const termsOf = <T extends Term>(expression: Expression<T>): T[] =>
  expression.filter((step): step is T => typeof step === 'object' && 'value' in step);

function combine({ text, apply }: Operator, left: Value, right: Value): Value | undefined {
  let base: object | undefined;
  if (left.base || right.base) {
    const cancels = left.base === right.base && (text === '-' || text in COMPARISONS);
    const moves = (text === '+' && !(left.base && right.base)) || (text === '-' && !right.base);
    if (!cancels && !moves) return undefined;
    if (moves) base = left.base ?? right.base;
  }
  const addresses =
    text === '+' ? left.addresses + right.addresses : text === '-' ? left.addresses - right.addresses : 0;
  return { number: BigInt.asIntN(64, apply(left.number, right.number)), addresses, base };
}

/** Undefined if it depends on something that is not known yet. */
export function evaluate<T extends Term>(
  expression: Expression<T>,
  read = (term: T): Value | undefined => term.value(),
): Value | undefined {
  const stack: Value[] = [];
  for (const step of expression) {
    let value: Value | undefined;
    if (typeof step === 'bigint') value = constant(step);
    else if ('value' in step) value = read(step);
    else value = combine(step, ...(stack.splice(-2) as [Value, Value]));
    if (!value) return undefined;
    stack.push(value);
  }
  return stack[0];
}
