import type { Block, Expr } from '../../check/index.js';
import { type Encoding, type Field, fieldMask, fieldValue } from '../../spec/index.js';
import type { Term, Terms } from '../terms/index.js';
import { vectorOf } from '../values/index.js';
import { runBody } from './calls.js';
import type { Client } from './client.js';
import { evaluateTerm } from './expressions.js';
import type { Meaning } from './meaning.js';
import { Translator } from './translator.js';

/** An encoding's checked blocks. The first slots of their frame hold its fields. */
export interface Translatable {
  readonly encoding: Encoding;
  readonly guard: Expr | undefined;
  readonly decode: Block;
  readonly operation: Block;
}

/** An open field, less the values at the ends of its range that the encoding's diagram rules out. */
function openField(terms: Terms, { exclusions }: Encoding, field: Field): Term {
  const term = terms.opcode(field.low, field.width);
  const excluded = exclusions.flatMap(({ mask, value }) =>
    mask === fieldMask(field) ? BigInt(fieldValue(value, field)) : [],
  );
  const { min, max } = term.range;
  return terms.assume(term, excluded.includes(min) ? min + 1n : min, excluded.includes(max) ? max - 1n : max);
}

/**
 * The meaning of the encoding's opcodes that have the same bits as `opcode` under `fixedMask`. It throws
 * `NeedsOpcodeBits` if they do not have one meaning, and a `Fault` if that would be past a limit.
 */
export function translate(
  client: Client,
  terms: Terms,
  program: Translatable,
  opcode: number,
  fixedMask: number,
): Meaning {
  const { encoding, guard, decode, operation } = program;
  const isOpen = (field: Field): boolean => (fieldMask(field) & ~(fixedMask | (encoding.pattern?.mask ?? 0))) !== 0;
  const t = new Translator(client, terms, encoding.fields.filter(isOpen));
  t.frame = encoding.fields.map((field) =>
    vectorOf(
      terms,
      field.width,
      isOpen(field) ? openField(terms, encoding, field) : terms.constant(fieldValue(opcode, field)),
    ),
  );
  const exits = t.path.attempt(() => {
    if (guard) t.path.require(evaluateTerm(t, guard), 'the guard refuses the opcode', { kind: 'see' });
    return runBody(t, [...decode, ...operation], false);
  });
  t.effects.flush();
  const variables = exits?.some(({ isReturn }) => isReturn) ? undefined : (exits?.[0]?.frame ?? []);
  return { variables, steps: t.path.steps, canComplete: exits !== undefined, usesVectorLength: t.usesVectorLength };
}
