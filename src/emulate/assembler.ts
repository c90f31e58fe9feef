import { AslError, errorAt, inputError, type Source, type Span } from '../../grammar/index.js';
import { assemble, lookUp } from '../asm/index.js';
import { suggestion } from '../check/index.js';
import { PAGE_BYTES } from '../compile/index.js';
import type { Spec } from '../link/index.js';
import { littleEndianBytes } from '../runtime/index.js';
import { type AssemblyStatement, bytesOfString, readStatements, STRING } from './assembly-text.js';
import { pageAbove, pageBelow } from './memory/index.js';

/** An assembled file: its code, and on the next page its data. */
export interface Assembly {
  readonly start: number;
  readonly bytes: Uint8Array;
  readonly entry: number;
  /** Just after the code. */
  readonly end: number;
  /** By address, the text of each instruction. */
  readonly spans: ReadonlyMap<number, Span>;
}

interface Section {
  start: number;
  size: number;
}

const START = 0x400000;
const LARGEST_SECTION = 2 ** 24;
const INTEGER_SIZES: Readonly<Record<string, number>> = Object.fromEntries(
  ['byte', 'hword short 2byte', 'word long int 4byte inst', 'xword quad dword 8byte'].flatMap((names, power) =>
    names.split(' ').map((name) => [`.${name}`, 2 ** power]),
  ),
);
/** These matter only to a linker or a debugger. */
const IGNORED =
  /^\.(globa?l|local|hidden|weak|type|size|arch(_extension)?|cpu|file|loc|ident|variant_pcs|ltorg|cfi_\w+)$/;
const SYMBOL = /[a-z_.$][\w.$]*|\d+[bf]\b/gi;
const NUMBER = /^(0x[\da-f]+|0b[01]+|\d+)$/i;

class Assembler {
  private readonly text: Section = { start: START, size: 0 };
  private readonly data: Section = { start: 0, size: 0 };
  private section = this.text;
  /** Each is called once the sections have their addresses. */
  private readonly symbols = new Map<string, () => bigint>();
  private readonly labels = new Set<string>();
  private readonly writers: ((image: Uint8Array) => void)[] = [];
  private readonly spans = new Map<number, Span>();
  /** For a numeric label, how many times it has been defined so far. */
  private readonly generations = new Map<string, number>();

  constructor(private readonly spec: Spec) {}

  /** Gives a function for the address. */
  private reserve(
    section: Section,
    size: number,
    span: Span,
    fill?: (address: number) => ArrayLike<number>,
  ): () => number {
    const offset = section.size;
    section.size += size;
    if (size < 0 || section.size > LARGEST_SECTION) throw inputError('code and data each take from 0 to 16 MiB');
    const address = (): number => {
      if (section.start === 0) throw inputError('a size cannot depend on where data lies, as that is not known yet');
      return section.start + offset;
    };
    if (fill) this.writers.push((image) => located(span, () => image.set(fill(address()), address() - START)));
    return address;
  }

  private align(section: Section, unit: number, span: Span): void {
    if (!(unit >= 1 && unit <= PAGE_BYTES)) throw inputError(`an alignment is from 1 to ${PAGE_BYTES} bytes`);
    const size = (unit - (section.size % unit)) % unit;
    // Code runs on through its padding.
    const filler = section === this.text && size > 0 && size % 4 === 0 ? this.opcodeBytes('nop') : [0];
    this.reserve(section, size, span, () => Array.from({ length: size }, (_, at) => filler[at % filler.length]!));
  }

  private define(name: string, value: () => bigint): void {
    if (this.symbols.has(name)) throw inputError(`'${name}' is defined twice`);
    this.symbols.set(name, value);
  }

  /** Gives `1b` and `1f` the names of the labels that they mean here. */
  private withLocalLabels(operands: string): string {
    return operands.replace(/(?<![\w.$])(\d+)([bf])\b/g, (_, number: string, way: string) => {
      return `.local${number}.${(this.generations.get(number) ?? 0) + (way === 'f' ? 1 : 0)}`;
    });
  }

  /** Numbers and symbols, added and subtracted. */
  private evaluate(expression: string): bigint {
    const terms = expression.replace(/[\s#()]/g, '').match(/[+-]*[^+-]+/g) ?? [''];
    return terms.reduce((sum, term) => {
      const name = term.replace(/^[+-]+/, '');
      const value = NUMBER.test(name) ? BigInt(name.replace(/^0(?=[0-7]+$)/, '0o')) : this.symbols.get(name)?.();
      if (value !== undefined) return term.split('-').length % 2 === 0 ? sum - value : sum + value;
      const [, local] = /^\.local(\d+)\./.exec(name) ?? [];
      if (local) throw inputError(`there is no label '${local}:' in that direction`);
      if (!/^[a-z_.$][\w.$]*$/i.test(name))
        throw inputError(`'${expression.trim()}' is not a sum of numbers and labels`);
      throw inputError(`there is no label '${name}'${suggestion(name, [...this.symbols.keys()])}`);
    }, 0n);
  }

  private opcodeBytes(text: string): Uint8Array {
    return littleEndianBytes(BigInt(assemble(this.spec, text)), 4);
  }

  /** The text with an offset from `address` for its last operand. Some instructions count in pages. */
  private relative(head: string, target: number, address: number): string {
    const takes = (offset: number): boolean => typeof lookUp(this.spec.catalog, `${head}.+${offset}`) === 'number';
    const offset = !takes(4) && takes(PAGE_BYTES) ? pageBelow(target) - pageBelow(address) : target - address;
    return `${head}.${offset < 0 ? '' : '+'}${offset}`;
  }

  private withValues(mnemonic: string, operands: string, address: number, literal: (() => number) | undefined): string {
    const isConstant = (name: string): boolean => this.symbols.has(name) && !this.labels.has(name);
    const lowBits = (_: string, sum: string): string => `#${this.evaluate(sum) % BigInt(PAGE_BYTES)}`;
    const text = operands.replace(/#?:lo12:([^,\]]+)/gi, lowBits);
    const cut = text.lastIndexOf(',') + 1;
    const [head, last] = [`${mnemonic} ${text.slice(0, cut)} `, text.slice(cut).trim()];
    const withConstants = (part: string): string =>
      part.replace(SYMBOL, (name) => (isConstant(name) ? `${this.evaluate(name)}` : name));
    if (literal) return this.relative(withConstants(head), literal(), address);
    const [first = ''] = /^[\w.$]+/.exec(last) ?? [];
    const plain = withConstants(`${mnemonic} ${text}`);
    const takesLabel = (): boolean => typeof lookUp(this.spec.catalog, `${head}.+${PAGE_BYTES}`) === 'number';
    const isUnknown = (): boolean =>
      /^([a-z_$]|\.\w)/i.test(first) && typeof lookUp(this.spec.catalog, plain) !== 'number' && takesLabel();
    return this.labels.has(first) || isUnknown()
      ? this.relative(withConstants(head), Number(this.evaluate(last)), address)
      : plain;
  }

  private instruction({ name, operands, span }: AssemblyStatement): void {
    if (this.section.size % 4 !== 0)
      throw inputError('this instruction is not at a multiple of 4; put .balign 4 before it');
    const text = this.withLocalLabels(operands);
    const [, constant] = /,\s*=(.*)$/.exec(text) ?? [];
    if (constant !== undefined) this.align(this.data, 8, span);
    const literal =
      constant === undefined ? undefined : this.reserve(this.data, 8, span, () => this.integerBytes(constant, 8));
    this.reserve(this.section, 4, span, (address) => {
      this.spans.set(address, span);
      return this.opcodeBytes(this.withValues(name, text, address, literal));
    });
  }

  private integerBytes(expression: string, size: number): Uint8Array {
    const value = this.evaluate(expression);
    const fits = BigInt.asUintN(8 * size, value) === value || BigInt.asIntN(8 * size, value) === value;
    if (!fits) throw inputError(`${value} does not fit in ${8 * size} bits`);
    return littleEndianBytes(BigInt.asUintN(8 * size, value), size);
  }

  private constantBytes(name: string, operands: string): number[] | undefined {
    if (['.float', '.single', '.double'].includes(name)) {
      const numbers = operands.split(',').map((text) => (text.trim() === '' ? Number.NaN : Number(text)));
      if (numbers.some(Number.isNaN)) throw inputError(`${name} takes decimal numbers`);
      return [...new Uint8Array((name === '.double' ? Float64Array : Float32Array).from(numbers).buffer)];
    }
    if (!['.ascii', '.asciz', '.string'].includes(name)) return undefined;
    if (operands.replace(new RegExp(`${STRING}|[\\s,]`, 'g'), '') !== '')
      throw inputError(`${name} takes strings in double quotes`);
    return (operands.match(new RegExp(STRING, 'g')) ?? []).flatMap((text) => [
      ...bytesOfString(text),
      ...(name === '.ascii' ? [] : [0]),
    ]);
  }

  private directive({ name, operands, span }: AssemblyStatement): void {
    const { section } = this;
    const items = this.withLocalLabels(operands).split(',');
    const [first = '', second = '0'] = items;
    const [size, bytes] = [INTEGER_SIZES[name], this.constantBytes(name, operands)];
    if (size) for (const item of items) this.reserve(section, size, span, () => this.integerBytes(item, size));
    else if (bytes) this.reserve(section, bytes.length, span, () => bytes);
    else if (['.text', '.data', '.bss', '.section'].includes(name)) {
      this.section = /^\.text/.test(name === '.section' ? first : name) ? this.text : this.data;
    } else if (['.zero', '.space', '.skip'].includes(name)) {
      const count = Number(this.evaluate(first));
      this.reserve(section, count, span, () => new Uint8Array(count).fill(this.integerBytes(second, 1)[0]!));
    } else if (name === '.align' || name === '.p2align') this.align(section, 2 ** Number(this.evaluate(first)), span);
    else if (name === '.balign') this.align(section, Number(this.evaluate(first)), span);
    else if (name === '.set' || name === '.equ') this.constant(first.trim(), second, span);
    else if (!IGNORED.test(name)) throw inputError(`the directive ${name} is not supported`);
  }

  /** `.` in it is the address of the directive. */
  private constant(name: string, expression: string, span: Span): void {
    const here = this.reserve(this.section, 0, span);
    let isBusy = false;
    let value: bigint | undefined;
    this.define(name, () => {
      if (value !== undefined) return value;
      if (isBusy) throw inputError(`'${name}' is defined in terms of itself`);
      isBusy = true;
      value = this.evaluate(expression.replace(/(?<![\w.$])\.(?![\w.$])/g, () => `${here()}`));
      return value;
    });
  }

  private label({ name, span }: AssemblyStatement): void {
    const isNumeric = /^\d+$/.test(name);
    if (isNumeric) this.generations.set(name, (this.generations.get(name) ?? 0) + 1);
    const fullName = isNumeric ? this.withLocalLabels(`${name}b`) : name;
    const address = this.reserve(this.section, 0, span);
    this.define(fullName, () => BigInt(address()));
    this.labels.add(fullName);
  }

  assemble(source: Source): Assembly {
    const { text, data, spans } = this;
    for (const statement of readStatements(source)) located(statement.span, () => this[statement.kind](statement));
    if (text.size === 0) throw inputError(`${source.file} has no instructions`);
    data.start = pageAbove(START + text.size + 4);
    const bytes = new Uint8Array(data.start + data.size - START);
    for (const write of this.writers) write(bytes);
    const entry = Number((this.symbols.get('_start') ?? this.symbols.get('main'))?.() ?? START);
    return { start: START, bytes, entry, end: START + text.size, spans };
  }
}

function located(span: Span, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw error instanceof AslError ? errorAt('input', error.diagnostic.message, span) : error;
  }
}

/** Throws an AslError that points at the line. */
export function assembleFile(spec: Spec, source: Source): Assembly {
  return new Assembler(spec).assemble(source);
}
