import { STRING } from './expression.js';

// Finds the places in an instruction's operands where an expression can stand.

export interface Slot {
  /**
   * A `word` starts with a name, and so may be a register or a keyword as well. `relocation` is `:lo12:` and its
   * like, and `literal` follows `=`.
   */
  readonly kind: 'number' | 'word' | 'relocation' | 'literal';
  readonly text: string;
  /** The name between the colons of a relocation, in lower case. */
  readonly operator?: string;
}

/** An instruction's text in order, where a string holds no expression. */
export type Piece = string | Slot;

const PUNCTUATION = new RegExp(`${STRING}|\\{[^{}]*\\}|\\]\\s*!|[,()[\\]]`, 'g');
const FLOAT = /^[-+]?\s*((\d+\.\d*|\.\d+)(e[-+]?\d+)?|\d+e[-+]?\d+)$/i;
const RELOCATION = /^:\s*(\w+)\s*:(.*)$/;
/** A shift, an extension or `mul`, before its amount. */
const KEYWORD = /^[a-z]+(?:\s+(?=[\p{L}\p{N}_.$])|\s*(?=[#(]))/iu;

function piecesOfOperand(operand: string): Piece[] {
  const isMarked = operand.startsWith('#');
  const text = isMarked ? operand.slice(1).trim() : operand;
  const [, operator, target] = RELOCATION.exec(text) ?? [];
  if (operator) return [{ kind: 'relocation', operator: operator.toLowerCase(), text: target! }];
  if (text === '' || FLOAT.test(text)) return [operand];
  if (operand.startsWith('=')) return [{ kind: 'literal', text: text.replace(/^=\s*#?/, '') }];
  const keyword = isMarked ? undefined : KEYWORD.exec(text)?.[0];
  const slot = (part: string): Slot => ({
    kind: isMarked || !/^[\p{L}_$]/u.test(part) ? 'number' : 'word',
    text: part,
  });
  if (keyword) {
    const amount = text.slice(keyword.length);
    return [`${keyword.trim()} `, amount.startsWith('#') ? { kind: 'number', text: amount.slice(1) } : slot(amount)];
  }
  // A range of ZA's slices, as in `0:1`.
  const ends = text.includes('"') ? [] : text.split(':');
  return ends.length === 2 ? [slot(ends[0]!.trim()), ':', slot(ends[1]!.trim())] : [slot(text)];
}

export function piecesOf(operands: string): Piece[] {
  const pieces: Piece[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of operands.matchAll(PUNCTUATION)) {
    if (mark === '(' || mark === ')') depth += mark === '(' ? 1 : -1;
    else if (depth === 0 && !mark.startsWith('"')) {
      pieces.push(...piecesOfOperand(operands.slice(start, index).trim()), mark === ',' ? ', ' : mark);
      start = index + mark.length;
    }
  }
  return [...pieces, ...piecesOfOperand(operands.slice(start).trim())].filter((piece) => piece !== '');
}

/** A number that was not written in decimal is not shown in decimal, lest it be taken for a floating-point number. */
export function immediateText(value: bigint, { text }: Slot): string {
  if (!/^[-+]?\s*0\w/.test(text.trim()) || value === 0n) return `#${value}`;
  return value < 0n ? `#-0x${(-value).toString(16)}` : `#0x${value.toString(16)}`;
}

export const offsetText = (offset: bigint | number): string => `.${offset < 0 ? '' : '+'}${offset}`;

/** The mnemonic, and what follows it. */
export function splitInstruction(text: string): [mnemonic: string, operands: string] {
  const mnemonic = /^[\w.]*/.exec(text)![0].replace(/\.$/, '');
  return [mnemonic, text.slice(mnemonic.length).trim()];
}
