import type { Expression } from '../ast.js';
import { errorAt } from '../diagnostic.js';
import { literalOf } from '../literals.js';
import type { Span } from '../source.js';

const NUMBER = /^(?:0x[\da-fA-F][\da-fA-F_]*|\d[\d_]*(?:\.\d[\d_]*)?)$/;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '"': '"', '\\': '\\' };

/** ASL1 adds escapes to strings, and `'1(0)'` as a way to write the mask `'1x'`. */
export function asl1LiteralOf(text: string, span: Span): Expression {
  const refuse = (message: string): never => {
    throw errorAt('syntax', message, span);
  };
  if (text.startsWith('"')) {
    const value = text
      .slice(1, -1)
      .replace(
        /\\(.)/g,
        (_, code: string) => ESCAPES[code] ?? refuse(`'\\${code}' is not one of \\n, \\t, \\" and \\\\`),
      );
    return { kind: 'string', value, span };
  }
  if (text.startsWith("'")) {
    const digits = text.replace(/\(([01\s]+)\)/g, (_, ignored: string) => ignored.replace(/[01]/g, 'x'));
    return /[()]/.test(digits) ? refuse('parentheses in a mask enclose one or more bits') : literalOf(digits, span);
  }
  return /^\d/.test(text) && !NUMBER.test(text)
    ? refuse(`'${text.slice(0, 40)}' is not a number`)
    : literalOf(text, span);
}
