import { inputError } from '../../grammar/index.js';
import {
  constant,
  type Expression,
  evaluate,
  NAME,
  parseExpression,
  STRING,
  type Term,
  termsOf,
  unquoted,
  type Value,
} from '../asm/index.js';
import { suggestion } from '../check/index.js';
import type { Layout } from './layout.js';

const MOST_NESTING = 200;
const MOST_REREAD_CHARACTERS = 2 ** 18;
const LOCAL_REFERENCE = /^(\d+)([bf])$/;
const WHOLE_NAME = new RegExp(`^(${NAME}|${STRING})$`, 'u');

/** One definition of a name. A use refers to the latest one before it, or else to the first one after it. */
export interface Definition extends Term {
  readonly name: string;
  /** Undefined until it is defined. */
  compute?: () => Value | undefined;
  /** Set by `.set` and its synonyms. */
  mayChange?: boolean;
  /** The text of `.eqv`, which is read again at each use. */
  formula?: string;
}

export type Formula = Expression<Definition>;

function nameIn(text: string): string {
  if (!WHOLE_NAME.test(text)) throw inputError(`expected the name of a symbol, not '${text}'`);
  return unquoted(text);
}

/** The names of a file, and the values of expressions over them. */
export class Symbols {
  private readonly table = new Map<string, Definition>();
  /** Counts the changes that may give a name another value. */
  private changes = 0;
  private depth = 0;
  private reread = 0;

  constructor(private readonly layout: Layout) {}

  private fresh(name: string): Definition {
    const definition: Definition = {
      name,
      value: () => {
        if (definition.compute || !this.layout.isPlaced) return definition.compute?.();
        throw this.missing(name);
      },
    };
    return definition;
  }

  missing(name: string): Error {
    const local = LOCAL_REFERENCE.exec(name)?.[1];
    if (local) return inputError(`there is no label '${local}:' in that direction`);
    const known = [...this.table.values()].flatMap(({ name: each, compute }) => (compute ? [each] : []));
    const hint = suggestion(name, known) || '; the file runs by itself, with no library';
    return inputError(`there is no label '${name}'${hint}`);
  }

  private named(name: string): Definition {
    if (!this.table.has(name)) this.table.set(name, this.fresh(name));
    return this.table.get(name)!;
  }

  private nested<Result>(work: () => Result): Result {
    try {
      if (++this.depth > MOST_NESTING)
        throw inputError(`symbols are defined by one another at most ${MOST_NESTING} deep`);
      return work();
    } finally {
      this.depth--;
    }
  }

  private readonly scope = (given: string): Definition => {
    if (given === '.') return { name: given, value: this.layout.here(), compute: this.layout.here() };
    const definition = this.named(given.replace(/^0+(?=\d)/, ''));
    const { formula } = definition;
    if (formula === undefined) return definition;
    this.reread += formula.length;
    if (this.reread > MOST_REREAD_CHARACTERS) throw inputError('the uses of .eqv expand to at most 256 KiB');
    return Object.assign(this.fresh(given), {
      compute: this.computation(
        given,
        this.nested(() => this.parse(formula)),
      ),
    });
  };

  parse(text: string): Formula {
    return parseExpression(text, this.scope);
  }

  /** The value of an expression that decides what is assembled, so that it cannot wait. */
  constant(text: string): bigint {
    const formula = this.parse(text);
    const value = evaluate(formula);
    if (value && !value.base) return value.number;
    const later = termsOf(formula).find(({ compute }) => !compute);
    throw inputError(
      later ? `'${later.name}' must be defined before it is used here` : `'${text}' is not a constant at this point`,
    );
  }

  /** A constant, or a name and a constant to add. Two formulas of one shape have one value. */
  shapeOf(formula: Formula): Value | undefined {
    const value = evaluate(formula);
    if (value && !value.base) return value;
    return evaluate(formula, (term) => {
      const own = term.value();
      return own && !own.base ? own : { number: 0n, addresses: 1, base: term };
    });
  }

  isDefined(text: string): boolean {
    return this.table.get(nameIn(text))?.compute !== undefined;
  }

  addressOf(name: string): bigint | undefined {
    return this.table.get(name)?.compute?.()?.number;
  }

  private computation(name: string, formula: Formula): () => Value | undefined {
    const now = evaluate(formula);
    if (now) return now.base ? this.layout.position(now) : () => constant(now.number);
    let [isBusy, stamp]: [boolean, number] = [false, -1];
    let value: Value | undefined;
    return () => {
      if (isBusy) throw inputError(`'${name}' is defined in terms of itself`);
      if (stamp === this.changes + this.layout.passes) return value;
      isBusy = true;
      try {
        value = this.nested(() => evaluate(formula));
      } finally {
        isBusy = false;
      }
      stamp = this.changes + this.layout.passes;
      return value;
    };
  }

  private define(name: string, parts: Pick<Definition, 'compute' | 'mayChange' | 'formula'>): void {
    if (this.named(name).compute) {
      if (!parts.mayChange || !this.named(name).mayChange) throw inputError(`'${name}' is defined twice`);
      this.table.delete(name);
    }
    Object.assign(this.named(name), parts);
    this.changes++;
  }

  label(text: string): void {
    const compute = this.layout.here();
    const number = /^0*(\d+)$/.exec(text)?.[1];
    this.define(number ? `${number}f` : nameIn(text), { compute });
    if (!number) return;
    this.table.set(`${number}b`, this.named(`${number}f`));
    this.table.delete(`${number}f`);
  }

  /** `set` can be set again, `once` cannot, and `formula` is evaluated anew wherever it is used. */
  assign(text: string, expression: string, kind: 'set' | 'once' | 'formula'): void {
    const name = nameIn(text);
    const compute = this.computation(name, this.parse(expression));
    this.define(name, { compute, mayChange: kind === 'set', formula: kind === 'formula' ? expression : undefined });
  }
}

/** The value once everything has its address. */
export const finalValue = (formula: Formula): Value => evaluate(formula)!;
