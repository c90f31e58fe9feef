import { formatList } from '../../grammar/index.js';
import { suggestion } from '../check/index.js';
import { freeFields } from '../machine/index.js';
import { agree, type BitPattern, type Catalog, combine, type Encoding } from '../spec/index.js';
import type { Form } from './forms.js';
import type { Formula } from './formula.js';
import { Matcher, type Miss } from './match.js';
import { writeNumber } from './numbers.js';
import { rangeOf } from './solve.js';
import { denormalize } from './spelling.js';
import type { Operand, Part } from './template.js';

/** How a text fared against a form: it did not fit, it left some bits unexplained, or the diagram excludes it. */
export interface Attempt {
  readonly form: Form;
  readonly text: string;
  readonly misses: readonly Miss[];
  readonly outcome: 'missed' | 'incomplete' | 'excluded';
}

const SHOWN_FORMS = 4;
const SHOWN_EXPECTATIONS = 10;

function describeNumber(prefix: string, formula: Formula, bits: BitPattern, owner?: Operand): string {
  const { notation } = formula;
  const range = rangeOf(formula, bits);
  if (notation?.kind === 'tiles') return 'names of tiles';
  if (!range && notation?.kind === 'float') return 'a floating-point number that 8 bits can hold';
  if (!range && notation) return 'a pattern of bits that it can encode';
  const low = owner?.limits?.low.value(bits.value) ?? range?.low;
  const stated = owner?.limits?.high.value(bits.value) ?? range?.high;
  if (low === undefined || stated === undefined) return `${prefix}${prefix ? '…' : 'a number'}`;
  const high = owner?.last && stated === 31n ? 30n : stated;
  const [first, last] = [low, high].map((value) => prefix + writeNumber(value, notation));
  if (low >= high) return low > high ? prefix + (owner?.last ?? '') : first!;
  return `${first} to ${last}${range && range.step > 1n ? ` in steps of ${range.step}` : ''}`;
}

function describe(part: Part | undefined, bits: BitPattern): string[] {
  if (!part) return ['nothing more'];
  if (part.kind === 'number') return [describeNumber('', part.formula, bits)];
  if (part.kind !== 'symbol') return part.kind === 'text' ? [`'${part.text}'`] : [];
  const { symbol } = part;
  const rows = (symbol.rows ?? []).filter(({ pattern, parts }) => parts.length > 0 && agree(pattern, bits));
  const texts = rows.map(({ pattern, parts }) =>
    parts.reduce((text, piece) => {
      if (piece.kind === 'number') return describeNumber(text, piece.formula, combine(bits, pattern), symbol);
      return 'text' in piece ? text + piece.text : text;
    }, ''),
  );
  const bank = rows[0]?.parts[0];
  return symbol.last && bank ? [...texts, (bank.kind === 'text' ? bank.text : '') + symbol.last] : texts;
}

function formatExpectations(items: readonly string[]): string {
  const distinct = [...new Set(items)];
  if (distinct.length > SHOWN_EXPECTATIONS) return `${distinct.slice(0, SHOWN_EXPECTATIONS).join(', ')}, …`;
  return formatList(distinct, 'or');
}

/** Why the pages give no opcode for a text. */
export class Refusal {
  constructor(
    readonly reason: string,
    /** Whether the text may be right, though the pages do not say how it is encoded. */
    readonly isBeyondPages: boolean,
    private readonly nearest: readonly (Form | Encoding)[] = [],
  ) {}

  /** The nearest forms, each with the way to run it by fields. */
  get advice(): string {
    const entries = this.nearest.map((near) => {
      const encoding = 'template' in near ? near.encoding : near;
      const byFields = [encoding.name, ...freeFields(encoding).map(({ name }) => `${name}=…`)].join(' ');
      return `${'template' in near ? `\n  ${near.template}` : ''}\n    by fields: ${byFields}`;
    });
    const distinct = [...new Set(entries)];
    return distinct.slice(0, SHOWN_FORMS).join('') + (distinct.length > SHOWN_FORMS ? '\n  …' : '');
  }

  static after(catalog: Catalog, text: string, attempts: readonly Attempt[]): Refusal {
    const formsWith = (wanted: Attempt['outcome']): Form[] =>
      attempts.flatMap(({ form, outcome }) => (outcome === wanted ? [form] : []));
    if (formsWith('incomplete').length > 0)
      return new Refusal('its page does not say how every field is set', true, formsWith('incomplete'));

    const mnemonic = /^\w*/.exec(text)![0];
    const alike = attempts.filter(
      ({ form, text }) => new Matcher(text, true).whole(form.parts, form.pattern).length > 0,
    );
    const misses = (alike.length > 0 ? alike : attempts)
      .flatMap((attempt) => attempt.misses.map((miss) => ({ ...miss, attempt })))
      .filter(({ reading }) => reading.at >= mnemonic.length);
    const furthest = misses.reduce((most, { reading }) => Math.max(most, reading.at), 0);
    const last = misses.filter(({ reading }) => reading.at === furthest);
    // A name left to prose may start like another choice, as sctlr_el1 starts like s3_0_c1_c0_0.
    const prose = misses.find(
      ({ part, reading, attempt }) =>
        part?.kind === 'symbol' && !part.symbol.rows && /^\w*$/.test(attempt.text.slice(reading.at, furthest)),
    );
    if (formsWith('excluded').length > 0)
      return new Refusal('its encoding excludes these operands', true, formsWith('excluded'));
    if (prose?.part?.kind === 'symbol')
      return new Refusal(`its page explains ${prose.part.symbol.name} only in prose`, true, [prose.attempt.form]);

    // An encoding with no syntax may be the one that is meant, and mra_tools does not even give its mnemonic.
    const unspelled = catalog.encodings.filter(({ stems, pattern }) => stems.length === 0 && pattern);
    if (last.length === 0) {
      const named = unspelled.filter((encoding) => encoding.mnemonic.toLowerCase() === mnemonic);
      if (named.length > 0) return new Refusal(`the loaded ${mnemonic} has no assembly syntax`, true, named);
      const known = catalog.spelledEncodings.flatMap(({ stems }) => stems);
      const hint = suggestion(mnemonic, known).replace(/^; (.*)/, ' ($1)') || " (--spec adds Arm's pages)";
      return new Refusal(`no loaded instruction is written '${mnemonic}'${hint}`, unspelled.length > 0);
    }
    const spelling = last[0]!.attempt.text;
    const start = /[\w.]*$/.exec(spelling.slice(mnemonic.length, furthest))!.index + mnemonic.length;
    const [before, rest] = [spelling.slice(start, furthest), spelling.slice(furthest).replace(/(?<=.)[,\]}[].*/, '')];
    const expected =
      formatExpectations(last.flatMap(({ part, reading }) => describe(part, reading.bits))) || 'something else';
    const found = rest ? `not '${rest.trim()}'` : 'but the text ends';
    return new Refusal(
      denormalize(`expected ${expected}${before && ` after '${before}'`}, ${found}`),
      unspelled.length > 0,
      last.map(({ attempt }) => attempt.form),
    );
  }
}
