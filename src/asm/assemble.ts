import { AslError, inputError } from '../../grammar/index.js';
import type { Spec } from '../link/index.js';
import { admits, type Catalog, type Encoding, formatOpcode } from '../spec/index.js';
import { CHARACTER, characterCode, evaluate, parseExpression, type Term } from './expression.js';
import { type Form, syntaxOf } from './forms.js';
import { Matcher, type Reading } from './match.js';
import { immediateText, offsetText, piecesOf, splitInstruction } from './operands.js';
import { type Attempt, Refusal } from './refusal.js';
import { rewritingsOf } from './rewritings.js';
import { completions } from './solve.js';
import { normalize, spellingsOf } from './spelling.js';
import { withRegisterNumbers } from './system-registers.js';

const LONGEST_TEXT = 200;

interface Candidate {
  readonly form: Form;
  readonly opcode: number;
  /** The lowest is chosen. */
  readonly rank: number;
}

const [PREFERRED, UNDECIDED, PERMITTED] = [0, 1, 2];

export function formAdmits(form: Form, opcode: number): boolean {
  return admits(form, opcode) && form.guard?.value(opcode) !== 0n;
}

function isReserved({ encoding }: Form, opcode: number): boolean {
  return syntaxOf(encoding).reserved.some((condition) => condition.value(opcode));
}

/**
 * Sets the bits that neither the diagram nor the text accounts for, where only one setting escapes UNDEFINED, as for
 * a size field of which the text shows one bit. Undefined if they stay open.
 */
export function settle(form: Form, explained: number, opcode: number): number | undefined {
  const { pattern, encoding, preference } = form;
  const tied = typeof preference === 'object' ? preference.mask : 0;
  const open = ~(pattern.mask | (encoding.shouldBe?.mask ?? 0) | explained | tied);
  if (open === 0) return opcode;
  const [only, other] = completions({ mask: ~open, value: opcode & ~open }, open).filter(
    ({ value }) => formAdmits(form, value) && !isReserved(form, value),
  );
  return other ? undefined : only?.value;
}

function finish(form: Form, { bits, explained }: Reading): Candidate | 'incomplete' | 'excluded' {
  const { preference, encoding } = form;
  const condition = typeof preference === 'object' ? preference : undefined;
  // An alias's condition decides the fields that it does not show, as in Rn == Rm.
  const tied = (condition?.mask ?? 0) & ~bits.mask;
  const settled = completions(bits, tied | (explained & ~bits.mask)).map(({ mask, value }) =>
    settle(form, explained, (value | ((encoding.shouldBe?.value ?? 0) & ~mask)) >>> 0),
  );
  const holds = (opcode: number): boolean => condition?.value(opcode) !== 0n;
  const opcodes = settled.filter((opcode) => opcode !== undefined);
  const allowed = opcodes.filter((opcode) => formAdmits(form, opcode) && (tied === 0 || holds(opcode)));
  // Bits that a table does not care about are zero, unless the decode reserves that.
  const opcode = allowed.find((each) => !isReserved(form, each)) ?? allowed[0];
  if (opcode === undefined) return opcodes.length > 0 ? 'excluded' : 'incomplete';
  return { form, opcode, rank: preference === 'opaque' ? UNDECIDED : holds(opcode) ? PREFERRED : PERMITTED };
}

const stemIndexes = new WeakMap<Catalog, Map<string, Encoding[]>>();

/** The encodings with a template that might start with `word`. */
function encodingsFor(catalog: Catalog, word: string): Encoding[] {
  let index = stemIndexes.get(catalog);
  if (!index) {
    index = new Map();
    for (const encoding of catalog.spelledEncodings) {
      for (const stem of encoding.stems) (index.get(stem) ?? index.set(stem, []).get(stem)!).push(encoding);
    }
    stemIndexes.set(catalog, index);
  }
  return [...new Set([...word].flatMap((_, end) => index.get(word.slice(0, end + 1)) ?? []))];
}

/** A refusal is costly to explain, so it is left to the caller to ask for. */
function search(catalog: Catalog, text: string): number | (() => Refusal) {
  const normal = normalize(text);
  const encodings = encodingsFor(catalog, /^\w*/.exec(normal)![0]);
  const attempts: Attempt[] = [];
  const candidates: Candidate[] = [];
  for (const spelling of new Set([...spellingsOf(normal), withRegisterNumbers(normal)])) {
    for (const form of encodings.flatMap((encoding) => syntaxOf(encoding).forms)) {
      const matcher = new Matcher(spelling);
      const results = matcher.whole(form.parts, form.pattern).map((reading) => finish(form, reading));
      candidates.push(...results.filter((result) => typeof result === 'object'));
      const outcome = results.find((result) => typeof result === 'string') ?? 'missed';
      attempts.push({ form, text: spelling, misses: matcher.misses, outcome });
    }
  }
  const layerOf = ({ form }: Candidate): number => catalog.layerOf(form.encoding.instruction);
  const order = (a: Candidate, b: Candidate): number => layerOf(b) - layerOf(a) || a.rank - b.rank;
  const [best] = candidates.sort(order);
  // Faulty syntax lines must not hand the text to a page that theirs was meant to replace.
  const [fault] = encodings
    .filter(({ instruction }) => !best || catalog.layerOf(instruction) > layerOf(best))
    .flatMap((encoding) => syntaxOf(encoding).faults);
  if (fault) throw new AslError(fault);
  if (!best) return () => Refusal.after(catalog, normal, attempts);
  const rival = candidates.find(
    (other) => order(best, other) === 0 && other.form.encoding !== best.form.encoding && other.opcode !== best.opcode,
  );
  if (!rival) return best.opcode;
  const choices = [best, rival].map(({ form, opcode }) => `${form.encoding.name} (${formatOpcode(opcode)})`);
  return () => new Refusal(`it could be ${choices.join(' or ')}`, true, [best.form, rival.form]);
}

/** The opcode for `text` by the loaded pages alone. */
export function lookUp(catalog: Catalog, text: string): number | Refusal {
  const found = search(catalog, text);
  return typeof found === 'number' ? found : found();
}

/** The opcode for a text with no expressions, by the pages and GNU's other ways of writing what is on them. */
export function encode(catalog: Catalog, text: string): number | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const direct = search(catalog, text);
  if (typeof direct === 'number') return direct;
  for (const other of rewritingsOf(text)) {
    const found = search(catalog, other);
    if (typeof found === 'number') return found;
  }
  return undefined;
}

/**
 * For a text that `encode` refuses. Another assembler is asked only where the loaded pages do not say how the text is
 * encoded. Throws an AslError otherwise, which quotes the text as it was `written`.
 */
export function encodeBeyondPages({ catalog, files }: Spec, text: string, written: string): number {
  if (text.length > LONGEST_TEXT) throw inputError(`assembly text has at most ${LONGEST_TEXT} characters`);
  const refusals = [text, ...rewritingsOf(text)].map((each) => lookUp(catalog, each) as Refusal);
  // A branch that is out of range should be told so, though the pages do not have its spelling.
  const refusal = refusals.find(({ advice }) => advice !== '') ?? refusals[0]!;
  const second = refusal.isBeyondPages
    ? files.assembleExternally?.(text.replace(/(?<=\[|:)#|#(?=\d+:)/g, ''))
    : undefined;
  if (typeof second === 'number') return second;
  throw inputError(
    `cannot assemble '${written}': ${refusal.reason}${second ? `, and ${second}` : ''}${refusal.advice}`,
  );
}

/** With a number for each character constant, so that `#';'` does not end the instruction. */
export function withCharacterCodes(text: string): string {
  return text.replace(new RegExp(`//.*|${CHARACTER}`, 'gu'), (_, character?: string) =>
    character ? `${characterCode(character)}` : '',
  );
}

/** With the value of each expression. The only name is `.`, the instruction's own address. */
function withValues(line: string): string {
  const scope = (name: string): Term => {
    if (name === '.') return { value: () => ({ number: 0n, addresses: 1 }) };
    throw inputError(`'${name}' has no value outside an assembly file`);
  };
  const [mnemonic, operands] = splitInstruction(line);
  const texts = piecesOf(operands).map((piece) => {
    if (typeof piece === 'string') return piece;
    if (piece.kind === 'word') return piece.text;
    if (piece.kind !== 'number') throw inputError('a literal pool or a relocation needs an assembly file');
    if (/(?<![\w.])0\d/.test(piece.text)) throw inputError('a leading zero is refused, since GNU as reads it as octal');
    const { number, addresses } = evaluate(parseExpression(piece.text, scope))!;
    if (addresses !== 0 && addresses !== 1) throw inputError(`'${piece.text}' is neither a number nor an address`);
    return addresses ? offsetText(number) : immediateText(number, piece);
  });
  return `${mnemonic} ${texts.join('')}`;
}

/** The opcode for one line of assembly text. Throws an AslError if there is none. */
export function assemble(spec: Spec, text: string): number {
  const { catalog } = spec;
  if (text.length > LONGEST_TEXT) throw inputError(`assembly text has at most ${LONGEST_TEXT} characters`);
  const line = withCharacterCodes(text).trim().replace(/;$/, '');
  if (/[;\n]\s*\S/.test(line)) throw inputError(`'${text}' is more than one instruction; give each by itself`);
  const direct = search(catalog, line);
  if (typeof direct === 'number') return direct;
  let plain: string;
  try {
    plain = withValues(line);
  } catch (error) {
    if (!(error instanceof AslError)) throw error;
    throw inputError(`cannot assemble '${line}': ${error.diagnostic.message}`);
  }
  return encode(catalog, plain) ?? encodeBeyondPages(spec, plain, line);
}
