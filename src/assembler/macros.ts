import { inputError } from '../../grammar/index.js';
import { NAME, STRING, squeeze } from '../asm/index.js';

// The parameters and arguments of `.macro`, `.irp` and `.irpc`.

export interface Parameter {
  readonly name: string;
  readonly fallback: string;
  readonly qualifier: string | undefined;
}

const PARAMETER = new RegExp(`(${NAME})(?::(\\w*))?(=?)`, 'uy');
const KEYWORD = new RegExp(`(${NAME})=`, 'uy');
const QUOTED = new RegExp(`(?:${STRING})+`, 'y');
const UNQUOTED = new RegExp(`${STRING}|[\\w.]+|.`, 'sy');
const REFERENCE = new RegExp(`\\\\\\(([^()]*)\\)|\\\\(@)|\\\\(${NAME})|&(${NAME})&?`, 'gu');

/** Reads a list whose members are parted by commas or spaces. */
class List {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = squeeze(text);
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  separator(): void {
    this.take(/[ ,]/y);
  }

  rest(): string {
    return this.take(/.*/sy)![0];
  }

  /** Quotes around it are dropped. Brackets protect a space, though not a comma. */
  member(): string {
    const quoted = this.take(QUOTED)?.[0];
    let member = quoted?.slice(1, -1).replace(/\\.|""/g, (pair) => (pair.endsWith('"') ? '"' : pair)) ?? '';
    for (let depth = 0; !quoted && !this.isAtEnd; ) {
      const next = this.text[this.at]!;
      if (next === ',' || (next === ' ' && depth <= 0)) break;
      depth += Number('(['.includes(next)) - Number(')]'.includes(next));
      member += this.take(UNQUOTED)![0];
    }
    this.separator();
    return member;
  }
}

/** What follows `.macro`, `.irp` or `.irpc`: a name, and then the rest. */
export function splitName(operands: string): [name: string, rest: string] {
  const name = new RegExp(`^${NAME}`, 'u').exec(operands)?.[0];
  if (!name) throw inputError('expected a name');
  return [name, operands.slice(name.length).replace(/^\s*,?/, '')];
}

export function parseParameters(text: string): Parameter[] {
  const parameters = new Map<string, Parameter>();
  for (const list = new List(text); !list.isAtEnd; ) {
    const [, name, qualifier, hasFallback] = list.take(PARAMETER) ?? [];
    if (!name) throw inputError(`expected the name of a parameter, not '${list.rest()}'`);
    if (parameters.has(name)) throw inputError(`the parameter ${name} is named twice`);
    if (qualifier !== undefined && qualifier !== 'req' && qualifier !== 'vararg')
      throw inputError(`a parameter may be :req or :vararg, not :${qualifier}`);
    parameters.set(name, { name, qualifier, fallback: hasFallback ? list.member() : '' });
    if (!hasFallback) list.separator();
    if (qualifier === 'vararg' && !list.isAtEnd) throw inputError('a :vararg parameter must be the last');
  }
  return [...parameters.values()];
}

export function bindArguments(parameters: readonly Parameter[], text: string): Map<string, string> {
  const given = new Map<string, string>();
  const byName = new Map(parameters.map((parameter) => [parameter.name, parameter]));
  let [position, hasKeywords] = [0, false];
  for (const list = new List(text); !list.isAtEnd; ) {
    const keyword = list.take(KEYWORD)?.[1];
    const parameter = keyword ? byName.get(keyword) : parameters[position++];
    if (!keyword && hasKeywords) throw inputError('an argument without a name cannot follow one with a name');
    if (!parameter)
      throw inputError(
        keyword ? `the macro has no parameter ${keyword}` : `the macro takes at most ${parameters.length} arguments`,
      );
    if (given.get(parameter.name)) throw inputError(`the parameter ${parameter.name} is given twice`);
    hasKeywords = keyword !== undefined;
    given.set(parameter.name, parameter.qualifier === 'vararg' && !keyword ? list.rest() : list.member());
  }
  for (const { name, fallback, qualifier } of parameters) {
    if (qualifier === 'req' && !given.get(name)) throw inputError(`the macro needs a value for ${name}`);
    given.set(name, given.get(name) || fallback);
  }
  return given;
}

/** The values of `.irp`. */
export function membersOf(text: string): string[] {
  const members: string[] = [];
  for (const list = new List(text); !list.isAtEnd; ) members.push(list.member());
  return members;
}

/** The values of `.irpc`. */
export function charactersOf(text: string): string[] {
  const plain = squeeze(text);
  return [...(/^".*"$/.test(plain) ? plain.slice(1, -1) : plain.replaceAll(' ', ''))];
}

/** `count` is the value of `\@`, and `charge` is told the length of each piece before it is put in. */
export function substitute(
  text: string,
  values: ReadonlyMap<string, string>,
  count: number,
  charge: (characters: number) => void,
): string {
  return text.replace(REFERENCE, (whole, literal?: string, counter?: string, name?: string, delimited?: string) => {
    const piece = literal ?? (counter ? `${count}` : (values.get((name ?? delimited)!) ?? whole));
    charge(piece.length);
    return piece;
  });
}
