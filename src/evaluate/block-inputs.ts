// Pasted blocks read fields and variables that nothing in them declares. The user gives each as NAME=VALUE, and the
// way the blocks use a name tells whether `n=1` is an integer, a boolean or bits of some width.

import {
  AslError,
  type Block,
  type Diagnostic,
  formatList,
  inputError,
  isAsl1,
  parseStatements,
  type Source,
  wholeSpan,
} from '../../grammar/index.js';
import { Context, checkStatements, type Library } from '../check/index.js';
import { parseInteger } from '../machine/index.js';
import { REGISTERS_BY_NAME } from '../runtime/index.js';
import { inferField } from '../spec/index.js';

/** The texts of values, by name. */
export type GivenInputs = ReadonlyMap<string, string>;

/** The names of Arm's library, such as `SCTLR_EL1` or `FEAT_SVE`, which no field or variable has. */
const LIBRARY_NAME = /^[A-Z]\w*_/;
const TRIED_WIDTHS = [...Array.from({ length: 32 }, (_, index) => index + 1), 64, 128];
const STAND_INS = ["'0'", "'00'", "'00000'"];
const MAX_INPUTS = 64;

/** The words of `size=0b01 Zn=1`, or of `size = '01', Zn = '00001'`. Undefined for any other text. */
export function parseInputs(text: string): GivenInputs | undefined {
  const pair = /([A-Za-z_]\w*)\s*=\s*('[01 ]+'|[^\s,;=]+)[\s,;]*/g;
  if (text.replace(pair, '').trim() !== '') return undefined;
  const inputs = new Map<string, string>();
  for (const [, name, value] of text.matchAll(pair)) {
    if (inputs.has(name!)) throw inputError(`${name} is given twice`);
    if (inputs.set(name!, value!).size > MAX_INPUTS) throw inputError(`at most ${MAX_INPUTS} values can be given`);
  }
  return inputs;
}

/** A shell takes the quotes off `'01'`, so a leading zero marks binary too. */
function binaryDigits(text: string): string | undefined {
  return /^(?:0b|'|(?=0[01]))([01_ ]+)'?$/i.exec(text)?.[1]?.replace(/[_ ]/g, '');
}

class InputDeclarer {
  /** ASL text, by name. */
  private readonly values = new Map<string, string>();
  private readonly code: string;

  /** Without `block`, the text is more than statements, and each value is taken as it is written. */
  constructor(
    private readonly library: Library,
    private readonly source: Source,
    private readonly block: Block | undefined,
  ) {
    this.code = source.text.replace(/\/\/.*|"[^"\n]*"/g, '');
  }

  declarations(values = this.values): Source {
    const lines = [...values].map(([name, value]) => {
      const isAssigned = new RegExp(
        `(^|;|\\bthen|\\belse|=>)[\\s(]*([\\w-]+, *)*${name}\\b[^=;\\n]*(?<![=!<>])=(?![=>])`,
        'm',
      );
      const isVariable = isAssigned.test(this.code);
      if (isAsl1(wholeSpan(this.source)))
        return `${isVariable ? 'var' : 'let'} ${name}${/^-?\d/.test(value) && isVariable ? ': integer' : ''} = ${value};`;
      return `${isVariable ? '' : 'constant '}${this.typeName(value)} ${name} = ${value};`;
    });
    return { file: '<inputs>', dialect: this.source.dialect, text: lines.join('\n') };
  }

  private typeName(value: string): string {
    if (value.startsWith("'")) return `bits(${value.length - 2})`;
    if (/^(TRUE|FALSE)$/.test(value)) return 'boolean';
    if (/^-?\d/.test(value)) return value.includes('.') ? 'real' : 'integer';
    const found = this.library.value(value, undefined);
    if (found && 'members' in found) return found.name;
    throw inputError(`'${value}' is not a value such as 2, 0b10, TRUE or the name of an enumeration's member`);
  }

  private check(values: Map<string, string>): Context {
    const context = new Context(this.library, undefined);
    checkStatements(context, [...parseStatements(this.declarations(values)), ...(this.block ?? [])]);
    return context;
  }

  /** Where each name that still has no value is first used. */
  missing(): Map<string, Diagnostic> {
    const found = new Map<string, Diagnostic>();
    for (const { missing = '', diagnostic, span } of this.check(this.values).failures) {
      const isBare =
        span?.source === this.source && !/^\s*[({.]/.test(this.source.text.slice(span.start + missing.length));
      const isInput = /^(unknown name|'\w+' takes .* not 0)/.test(diagnostic.message) && !LIBRARY_NAME.test(missing);
      if (isBare && isInput && !found.has(missing)) found.set(missing, diagnostic);
    }
    return found;
  }

  /** Those of `choices` with which the blocks have the fewest faults. */
  private fittest(name: string, choices: readonly string[]): string[] {
    const counts = choices.map((choice) => {
      const { failures, findings } = this.check(new Map([...this.values, [name, choice]]));
      // A wrong width is the lesser fault, as a stand-in's is likely to be wrong.
      return failures.length + findings.length / (findings.length + 1);
    });
    return choices.filter((_, index) => counts[index] === Math.min(...counts));
  }

  private asBits(name: string, value: bigint): string {
    const digits = (width: number): string => `'${BigInt.asUintN(width, value).toString(2).padStart(width, '0')}'`;
    const needed = value.toString(2).length;
    const fitting = (): string[] => this.fittest(name, TRIED_WIDTHS.map(digits));
    const [only, other] = inferField(name, this.code) ? [] : fitting();
    const width =
      only && !other ? only.length - 2 : inferField(name, this.code, Math.min(32, Math.max(5, needed)))?.width;
    if (width === undefined) {
      throw inputError(
        `the width of ${name} matters here, so give it in binary with all its digits, as in ${name}=0b01`,
      );
    }
    if (value >= 0n ? needed <= width : BigInt.asIntN(width, value) === value) return digits(width);
    const hint = /^[01]+$/.test(`${value}`) ? `; binary is written ${name}=0b${value}` : '';
    throw inputError(`${name} has ${width} bit${width === 1 ? '' : 's'}, too few for ${value}${hint}`);
  }

  /** Whether a number is an integer, a boolean or bits. For bits, a stand-in of some width. */
  private kindOf(name: string, number: bigint): string {
    const plain = [`${number}`, ...(number === 0n || number === 1n ? [number ? 'TRUE' : 'FALSE'] : [])];
    // Two fields that are only ever joined say nothing about one another.
    const isJoined = new RegExp(`\\b${name} ?:|: ?${name}\\b`).test(this.code);
    return this.fittest(name, isJoined ? [...STAND_INS, ...plain] : [...plain, ...STAND_INS])[0]!;
  }

  give(inputs: GivenInputs): void {
    const numbers = new Map<string, bigint>();
    for (const [name, text] of inputs) {
      const [digits, number] = [binaryDigits(text), parseInteger(text)];
      if (digits) this.values.set(name, this.fittest(name, [`'${digits}'`, `${BigInt(`0b${digits}`)}`])[0]!);
      else if (number !== undefined) numbers.set(name, number);
      else if (/^([A-Za-z]\w*|-?\d+\.\d+)$/.test(text))
        this.values.set(
          name,
          text.replace(/^(true|false)$/i, (word) => word.toUpperCase()),
        );
      else throw inputError(`${name} takes a value such as 2, 0b10 or TRUE, not '${text}'`);
    }
    // A name with no value yet hides faults around it, so each choice is made again when all have one.
    for (const [name, number] of [...numbers, ...numbers]) this.values.set(name, this.kindOf(name, number));
    for (const [name, number] of numbers) {
      if (STAND_INS.includes(this.values.get(name)!)) this.values.set(name, this.asBits(name, number));
    }
  }
}

function statementsOf(source: Source): Block | undefined {
  try {
    return parseStatements(source);
  } catch (error) {
    if (error instanceof AslError) return undefined;
    throw error;
  }
}

export interface DeclaredInputs {
  /** Statements that declare the inputs, to run before the blocks. */
  readonly declarations: Source;
  /** Given names that the blocks do not use. */
  readonly unused: readonly string[];
}

/** Throws an AslError that lists the inputs to give if any is missing. */
export function declareInputs(library: Library, source: Source, given: GivenInputs): DeclaredInputs {
  const declarer = new InputDeclarer(library, source, statementsOf(source));
  const needed = [...declarer.missing().keys()];
  const words = new Set(source.text.match(/\w+/g));
  const unused: string[] = [];
  const used = new Map<string, string>();
  for (const [written, text] of given) {
    const alike = needed.filter((name) => name.toLowerCase() === written.toLowerCase() && !given.has(name));
    const name = alike.length === 1 && !needed.includes(written) ? alike[0]! : written;
    if (words.has(name)) used.set(name, text);
    else if (/^[a-z]\d+$/.test(name) && REGISTERS_BY_NAME.has(name.replace(/^[vqdshb]/, 'z').replace(/^w/, 'x')))
      throw inputError(`${name} is a register, which is given with --set ${name}=${text}`);
    else unused.push(name);
  }
  declarer.give(used);
  const missing = declarer.missing();
  if (missing.size === 0) return { declarations: declarer.declarations(), unused };
  const [[first, cause]] = [...missing] as [[string, Diagnostic]];
  const all = needed.length > missing.size ? `; the names to give are ${formatList(needed)}` : '';
  const hint = needed.length === 1 ? (/; did you mean.*/.exec(cause.message)?.[0] ?? '') : '';
  const message = `${formatList([...missing.keys()])} ${missing.size === 1 ? 'needs' : 'need'} a value, as in ${first}=1 or ${first}=0b01${all}${hint}`;
  throw new AslError({ ...cause, kind: 'input', message });
}
