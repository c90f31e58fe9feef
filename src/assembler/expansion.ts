import { AslError, formatCount, inputError, type Source } from '../../grammar/index.js';
import { squeeze } from '../asm/index.js';
import {
  bindArguments,
  charactersOf,
  membersOf,
  type Parameter,
  parseParameters,
  splitName,
  substitute,
} from './macros.js';
import {
  diagnosticOf,
  itemsOf,
  located,
  type Origin,
  type Parts,
  partsOf,
  readStatements,
  rescan,
  type Statement,
} from './statements.js';
import type { Symbols } from './symbols.js';

const MOST_STATEMENTS = 1_000_000;
const MOST_CHARACTERS = 2 ** 24;
const MOST_NESTING = 100;

interface Macro {
  readonly parameters: readonly Parameter[];
  readonly body: readonly Statement[];
}

/** An `.if` that has not ended. */
interface Condition {
  readonly origin: Origin;
  /** `waiting` until a branch is taken, and `done` after that one or within a branch that is not taken. */
  state: 'taking' | 'waiting' | 'done';
  hasElse: boolean;
}

/** The file, or a macro or a repetition that is being expanded. */
interface Frame {
  readonly statements: Iterator<Statement>;
  /** How many conditions were open when it began. */
  readonly conditions: number;
}

/** Takes what is left when macros, repetitions and conditions have been carried out. */
export interface Consumer {
  label(name: string): void;
  statement(parts: Parts, origin: Origin): void;
}

const REPETITIONS = ['.rept', '.rep', '.irp', '.irpc'];
const NUMERIC_TESTS = new Map<string, (value: bigint) => boolean>([
  ['.if', (value) => value !== 0n],
  ['.ifne', (value) => value !== 0n],
  ['.ifeq', (value) => value === 0n],
  ['.ifge', (value) => value >= 0n],
  ['.ifgt', (value) => value > 0n],
  ['.ifle', (value) => value <= 0n],
  ['.iflt', (value) => value < 0n],
]);
const OTHER_TESTS = /^\.if(n?(def|b|c)|notdef|eqs|nes)$/;

/** Carries out the directives that decide which statements there are. */
export class Expansion {
  private readonly macros = new Map<string, Macro>();
  private readonly frames: Frame[] = [];
  private readonly conditions: Condition[] = [];
  private readonly spent = { statements: 0, characters: 0 };
  private macrosUsed = 0;

  constructor(
    private readonly symbols: Symbols,
    private readonly consumer: Consumer,
  ) {}

  run(statements: Iterator<Statement>): void {
    this.enter(statements);
    for (let frame = this.frames.at(-1); frame; frame = this.frames.at(-1)) {
      const { done, value } = frame.statements.next();
      if (done) this.leave();
      else located(value, () => this.statement(value));
    }
  }

  include(source: Source): void {
    this.charge(1, source.text.length);
    this.enter(readStatements(source));
  }

  private enter(statements: Iterator<Statement>): void {
    if (this.frames.length > MOST_NESTING)
      throw inputError(`macros, repetitions and included files nest at most ${MOST_NESTING} deep`);
    this.frames.push({ statements, conditions: this.conditions.length });
  }

  private leave(): void {
    const open = this.conditions[this.frames.pop()!.conditions];
    if (open) throw new AslError(diagnosticOf('this condition has no .endif', open.origin));
  }

  charge(statements: number, characters: number): void {
    this.spent.statements += statements;
    this.spent.characters += characters;
    if (this.spent.statements > MOST_STATEMENTS || this.spent.characters > MOST_CHARACTERS)
      throw inputError(
        `macros, repetitions and included files expand to at most ${formatCount(MOST_STATEMENTS)} statements and ${MOST_CHARACTERS / 2 ** 20} MiB`,
      );
  }

  private statement(statement: Statement): void {
    const parts = partsOf(statement.text);
    const name = parts.head.toLowerCase();
    const isTaken = (this.conditions.at(-1)?.state ?? 'taking') === 'taking';
    if (isTaken) for (const label of parts.labels) this.consumer.label(label);
    if (this.conditional(name, parts.operands, statement, isTaken) || !isTaken) return;
    const isDefinition = /^(=|\.req\s)/.test(parts.operands);
    if (isDefinition || !this.expands(name, parts.operands, statement)) this.consumer.statement(parts, statement);
  }

  private holds(name: string, operands: string): boolean {
    const test = NUMERIC_TESTS.get(name);
    if (test) return test(this.symbols.constant(operands));
    const isNegated = name.startsWith('.ifn');
    if (name.endsWith('def')) return this.symbols.isDefined(operands) !== isNegated;
    if (name.endsWith('b')) return (operands === '') !== isNegated;
    const [first, ...rest] = name.endsWith('c') ? squeeze(operands).split(',') : itemsOf(operands, 2);
    if (rest.length === 0) throw inputError(`${name} takes two strings, with a comma between them`);
    return (first === rest.join(',')) !== isNegated;
  }

  /** False if it is not one of the directives of a condition. */
  private conditional(name: string, operands: string, origin: Origin, isTaken: boolean): boolean {
    if (NUMERIC_TESTS.has(name) || OTHER_TESTS.test(name)) {
      const state = !isTaken ? 'done' : this.holds(name, operands) ? 'taking' : 'waiting';
      this.conditions.push({ origin, state, hasElse: false });
      return true;
    }
    if (name !== '.else' && name !== '.elseif' && name !== '.endif') return false;
    const open = this.conditions.at(-1);
    if (!open || this.conditions.length === this.frames.at(-1)!.conditions) throw inputError(`this ${name} has no .if`);
    if (name !== '.elseif' && operands !== '') throw inputError(`nothing may follow ${name}`);
    if (name === '.endif') return this.conditions.pop() !== undefined;
    if (open.hasElse) throw inputError(`${name} cannot follow .else`);
    open.hasElse = name === '.else';
    if (open.state !== 'waiting') open.state = 'done';
    else if (open.hasElse || this.holds('.if', operands)) open.state = 'taking';
    return true;
  }

  /** Takes the statements up to the matching `closer`. */
  private body(openers: readonly string[], closer: string): Statement[] {
    const { statements } = this.frames.at(-1)!;
    const body: Statement[] = [];
    for (let depth = 1, next = statements.next(); !next.done; next = statements.next()) {
      const { labels, head } = partsOf(next.value.text);
      depth += Number(openers.includes(head.toLowerCase())) - Number(head.toLowerCase() === closer);
      if (depth === 0) return [...body, ...labels.map((label) => ({ ...next.value, text: `${label}:` }))];
      body.push(next.value);
    }
    throw inputError(`this has no ${closer}`);
  }

  /** Goes through `body` once for each set of values, or as it stands where there are none. */
  private repeat(
    body: readonly Statement[],
    rounds: number,
    valuesFor: (round: number) => ReadonlyMap<string, string> | undefined,
    caller?: Origin['caller'],
  ): void {
    this.charge(rounds * body.length, rounds * body.reduce((sum, { text }) => sum + text.length, 0));
    const [count, charge] = [this.macrosUsed, (characters: number): void => this.charge(0, characters)];
    function* expand(): Generator<Statement> {
      for (let round = 0; round < rounds && body.length > 0; round++) {
        const values = valuesFor(round);
        for (const statement of body) {
          const origin = { span: statement.span, caller: caller ?? statement.caller };
          const text = values
            ? located(origin, () => substitute(statement.text, values, count, charge))
            : statement.text;
          if (text === statement.text) yield { ...origin, text };
          else yield* rescan(text, origin);
        }
      }
    }
    this.enter(expand());
  }

  /** False if it is neither a macro nor a directive about them. */
  private expands(name: string, operands: string, origin: Origin): boolean {
    const macro = this.macros.get(name);
    if (macro) {
      const values = bindArguments(macro.parameters, operands);
      this.charge(1, macro.parameters.length);
      this.repeat(macro.body, 1, () => values, { span: origin.span, caller: origin.caller, macro: name });
      this.macrosUsed++;
    } else if (name === '.macro') {
      const [defined, rest] = splitName(operands);
      if (this.macros.has(defined.toLowerCase())) throw inputError(`the macro ${defined} is defined twice`);
      this.macros.set(defined.toLowerCase(), { parameters: parseParameters(rest), body: this.body([name], '.endm') });
    } else if (name === '.purgem') {
      for (const each of itemsOf(operands))
        if (!this.macros.delete(each.toLowerCase())) throw inputError(`there is no macro ${each}`);
    } else if (name === '.irp' || name === '.irpc') {
      const [parameter, rest] = splitName(operands);
      const values = name === '.irp' ? membersOf(rest) : charactersOf(rest);
      const valuesFor = (round: number): Map<string, string> => new Map([[parameter, values[round] ?? '']]);
      this.repeat(this.body(REPETITIONS, '.endr'), Math.max(1, values.length), valuesFor);
    } else if (REPETITIONS.includes(name)) {
      const rounds = Number(this.symbols.constant(operands));
      if (rounds < 0) throw inputError(`a count cannot be negative, as ${rounds} is`);
      this.repeat(this.body(REPETITIONS, '.endr'), rounds, () => undefined);
    } else if (name === '.exitm' && this.frames.length > 1) this.conditions.length = this.frames.pop()!.conditions;
    else if (name === '.end') this.frames.length = 0;
    else if (name === '.exitm' || name === '.endm' || name === '.endr')
      throw inputError(`this ${name} is in no ${name === '.endr' ? 'repetition' : 'macro'}`);
    else return false;
    return true;
  }
}
