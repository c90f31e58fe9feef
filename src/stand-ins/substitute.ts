// Puts the stand-ins into the checked tree. A candidate's body gains a first statement, `if _StandsIn(its widths,
// settings and controls) then return ours(its arguments)`, whose condition the compiler folds by asking the judge.

import type { Span } from '../../grammar/index.js';
import {
  type Block,
  BOOLEAN,
  type Expr,
  fixedBits,
  INTEGER,
  literal,
  type Routine,
  STRING,
  survey,
  type Type,
  type Variable,
} from '../check/index.js';
import type { Program, Spec } from '../link/index.js';
import {
  Bits,
  FPCR,
  findBinaryOperation,
  type Register,
  type State,
  SVCR,
  toInt,
  type Value,
} from '../runtime/index.js';
import { CANDIDATES, type Candidate, isControl, isOperand, type Pair, resultWidthOf } from './candidates.js';
import type { Judge } from './judge.js';

/** The parts of a node that hold no call which is worth changing. */
const LEAVES = new Set(['span', 'type', 'variable', 'parameter', 'global', 'operation', 'failure']);
const CONTROLS: readonly Register[] = [FPCR, SVCR];
/** Of SVCR, only streaming mode bears on arithmetic. */
const CONTROL_WIDTHS = [32, 1];

/** Makes nodes that all claim one place. */
class Builder {
  constructor(private readonly span: Span) {}

  literal(value: Value, type: Type = INTEGER): Expr {
    return literal(value, type, this.span);
  }

  local(variable: Variable): Expr {
    return { kind: 'local', variable, type: variable.type, span: this.span };
  }

  measure(kind: 'widthOf' | 'ordinal', value: Expr): Expr {
    return { kind, value, type: INTEGER, span: this.span };
  }

  call(routine: Routine, args: readonly Expr[], type: Type, inferred: readonly Expr[] = []): Expr {
    const { span } = this;
    return { kind: 'call', call: { routine, args, inferred, writeBacks: [], span }, type, span };
  }

  compare(left: Expr, operator: '==' | '<=', right: Expr): Expr {
    const operation = findBinaryOperation(left.type.kind, operator, right.type.kind)!;
    return { kind: 'binary', operation, left, right, type: BOOLEAN, span: this.span };
  }

  all(conditions: readonly Expr[]): Expr {
    const { span } = this;
    return conditions.reduce((left, right) => ({ kind: 'logical', operator: '&&', left, right, type: BOOLEAN, span }));
  }

  choose(condition: Expr, body: Expr, otherwise: Expr): Expr {
    return { kind: 'conditional', branches: [{ condition, body }], otherwise, type: body.type, span: this.span };
  }

  /** The compiler fixes the fields of the opcode that an integer comes from, so every setting travels as one. */
  asInteger(value: Expr): Expr {
    if (value.type.kind === 'boolean') return this.choose(value, this.literal(1), this.literal(0));
    return value.type.kind === 'enumeration' ? this.measure('ordinal', value) : value;
  }
}

function fromInteger(value: Value, type: Type): Value {
  if (type.kind === 'boolean') return value === 1;
  return type.kind === 'enumeration' ? type.members[value as number]! : value;
}

/**
 * The question can be answered only for constants. Code for one instruction reads FPCR as it runs, so it gets the
 * stand-in for when that is clear, and for the first rounding mode, which a clear FPCR gives.
 */
function askedByCase(make: Builder, question: Routine, args: readonly Expr[], fpcr: Expr | undefined): Expr {
  const ask = (given: readonly Expr[]): Expr => make.call(question, given, BOOLEAN);
  /** `assumed` holds constants in place of some of `given`. */
  const assuming = (given: readonly Expr[], assumed: readonly Expr[], answer: Expr): Expr => {
    const tests = given.flatMap((arg, at) => (assumed[at] === arg ? [] : make.compare(arg, '==', assumed[at]!)));
    return tests.length > 0 ? make.choose(make.all(tests), answer, ask(given)) : answer;
  };
  const clear = args.map((arg) => {
    const width = isControl(arg.type) ? 64 : arg === fpcr ? CONTROL_WIDTHS[0]! : 0;
    return width > 0 ? make.literal(Bits.of(width, 0), arg.type) : arg;
  });
  const first = clear.map((arg) => (arg.kind === 'ordinal' ? make.literal(0) : arg));
  return assuming(args, clear, assuming(clear, first, ask(first)));
}

/** Rewrites the programs of one library. */
export class Substitution {
  private readonly routines = new Map<Routine, Routine>();
  private readonly programs = new WeakMap<Program, Program>();
  private readonly readRegister: Routine;

  constructor(
    spec: Spec,
    private readonly judge: Judge,
  ) {
    this.readRegister = spec.library.routines('_ReadRegister', 'function', undefined)[0]!;
  }

  /** The same program if it calls no candidate. */
  apply(program: Program): Program {
    if (!this.programs.has(program)) {
      const [decode, operation] = [this.rewritten(program.decode), this.rewritten(program.operation)];
      const isChanged = decode !== program.decode || operation !== program.operation;
      this.programs.set(program, isChanged ? { ...program, decode, operation } : program);
    }
    return this.programs.get(program)!;
  }

  /** Shares every part that has no candidate under it. */
  private rewritten<Node>(node: Node): Node {
    if (typeof node !== 'object' || node === null || (node as Partial<Expr>).kind === 'literal') return node;
    let copy: Record<string, unknown> | undefined;
    for (const [key, part] of Object.entries(node)) {
      const next = key === 'routine' ? this.routineFor(part) : LEAVES.has(key) ? part : this.rewritten(part);
      if (next === part) continue;
      copy ??= (Array.isArray(node) ? [...node] : { ...node }) as Record<string, unknown>;
      copy[key] = next;
    }
    return (copy ?? node) as Node;
  }

  private pairOf(routine: Routine): Pair | undefined {
    return CANDIDATES.has(routine.name) ? this.judge.pairOf(routine) : undefined;
  }

  private routineFor(routine: Routine): Routine {
    if (!this.routines.has(routine)) {
      const isAffected = [routine, ...survey(routine.body).routines].some((each) => this.pairOf(each));
      this.routines.set(routine, isAffected ? this.copyOf(routine) : routine);
    }
    return this.routines.get(routine)!;
  }

  private copyOf(routine: Routine): Routine {
    const pair = this.pairOf(routine);
    let body: Routine['body'] | undefined;
    // Made when it is first asked for, as a routine may call itself.
    const makeBody = (): Routine['body'] => {
      const { variables, callees, globals, failures, findings, statements } = routine.body;
      const first = pair ? this.detour(pair, CANDIDATES.get(routine.name)!) : [];
      return { variables, callees, globals, failures, findings, statements: [...first, ...this.rewritten(statements)] };
    };
    return {
      ...routine,
      get body(): Routine['body'] {
        body ??= makeBody();
        return body;
      },
    };
  }

  private question(pair: Pair, variables: readonly Variable[], count: number): Routine {
    const primitive = ({ configuration }: State, ...values: Value[]): boolean => {
      const settings = variables.map(({ type }, slot) => fromInteger(values[slot]!, type));
      const controls = new Map(values.slice(variables.length).map((bits, at) => [CONTROLS[at]!, (bits as Bits).value]));
      return !('refusal' in this.judge.verdictOn({ pair, settings, controls, configuration }));
    };
    const parameters = Array.from({ length: count }, (_, slot) => ({
      variable: { name: `argument${slot}`, slot, type: INTEGER, constant: true },
      byReference: false,
    }));
    const { body } = this.readRegister;
    const name = '_StandsIn';
    return {
      ...this.readRegister,
      name,
      parameters,
      derived: [],
      checkedParameters: [],
      result: BOOLEAN,
      primitive,
      body,
    };
  }

  private detour(pair: Pair, candidate: Candidate): Block {
    const { theirs, ours } = pair;
    const { span, result } = theirs;
    const make = new Builder(span);
    const parameters = theirs.parameters.map(({ variable }) => variable);
    const variables = [...parameters, ...theirs.inferred];
    const settings = variables.map((variable, slot) => {
      const value = make.local(variable);
      if (!isOperand(candidate, variable.type, slot)) return make.asInteger(value);
      return variable.type.kind === 'bits' ? make.measure('widthOf', value) : make.literal(0);
    });
    const controls = (candidate.isFloat ? CONTROLS : []).map(({ bank }, at) => {
      const width = CONTROL_WIDTHS[at]!;
      const args = [make.literal(bank, STRING), make.literal(0), make.literal(width)];
      return make.call(this.readRegister, args, fixedBits(width, span));
    });
    const args = [...settings, ...controls];
    const standsIn = askedByCase(make, this.question(pair, variables, args.length), args, controls[0]);

    const inRange = [candidate.integer ?? []].flat().flatMap(({ slot, lowest, width }) => {
      const [low, high] = [lowest, lowest + (1n << BigInt(width)) - 1n].map((bound) => make.literal(toInt(bound)));
      const value = make.local(parameters[slot]!);
      return [make.compare(low!, '<=', value), make.compare(value, '<=', high!)];
    });
    const widths = ours.inferred.map(() => resultWidthOf(theirs)!);
    const value = make.call(
      ours,
      parameters.map((variable) => make.local(variable)),
      result!,
      widths,
    );
    const body: Block = [{ kind: 'return', value, type: result, span }];
    return [{ kind: 'if', branches: [{ condition: make.all([standsIn, ...inRange]), body }], otherwise: [], span }];
  }
}
