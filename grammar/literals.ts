import type { Expression } from './ast.js';
import { errorAt } from './diagnostic.js';
import { MAX_REAL_LITERAL_LENGTH } from './limits.js';
import type { Span } from './source.js';

/** The value of a literal token's text. */
export function literalOf(text: string, span: Span): Expression {
  if (text === 'TRUE' || text === 'FALSE') return { kind: 'boolean', value: text === 'TRUE', span };
  if (text.startsWith('"')) return { kind: 'string', value: text.slice(1, -1), span };
  if (text.startsWith("'")) return { kind: 'bits', digits: text.replace(/['\s]/g, ''), span };
  const [whole, fraction] = text.replaceAll('_', '').split('.') as [string, string?];
  if (fraction === undefined) return { kind: 'integer', value: BigInt(whole), span };
  if (text.length > MAX_REAL_LITERAL_LENGTH) {
    throw errorAt('limit', `this real is longer than the limit of ${MAX_REAL_LITERAL_LENGTH} characters`, span);
  }
  return { kind: 'real', numerator: BigInt(whole + fraction), denominator: 10n ** BigInt(fraction.length), span };
}
