import { ones } from '../../runtime/index.js';
import { greatest, least } from './numbers.js';
import { between, rangeOf, rangeOfOperation, unsigned } from './ranges.js';
import { mixHash, SharedNodes } from './shared-nodes.js';
import { simplifyArithmetic } from './simplify-arithmetic.js';
import { simplifyJoin, simplifySigned, simplifySlice } from './simplify-bits.js';
import { simplifyLogic, simplifySelect } from './simplify-logic.js';
import { BaseTerm, compute, type Operator, type PureOperator, type Range, type TermBuilder } from './term.js';

/** A term that holds for every input. Those of one `Terms` that are built alike are the same object. */
export class Term extends BaseTerm {
  declare range: Range;
  id = 0;
  /** The longest chain of operations that leads to it. */
  height = 0;
  /** Whether it depends on more than the opcode. */
  readsState = false;
  /** Whether its range rests on an `assume`, and so holds only on the path where the term was made. */
  isAssumed = false;
  next: Term | undefined = undefined;

  declaredRange(): Range {
    return this.range;
  }

  /** The term itself, less what a path has assumed of it. */
  get bare(): Term {
    return this.operator === 'assume' ? this.a : this;
  }

  /** Whether it lies in 0 … 2^width - 1 on every path. */
  fits(width: number): boolean {
    return !this.isAssumed && this.range.min >= 0n && this.range.max <= ones(width);
  }
}

const COMMUTATIVE: ReadonlySet<Operator> = new Set(['add', 'multiply', 'and', 'or', 'xor', 'equal']);
const LOGICAL: ReadonlySet<Operator> = new Set(['and', 'or', 'xor', 'equal', 'less']);

/** Builds terms. It folds constants, applies the identities, and shares what is left. */
export class Terms implements TermBuilder<Term> {
  size = 0;
  private readonly nodes = new SharedNodes<Term>();
  private readonly constants = new Map<bigint | number | boolean, Term>();
  private readonly numbers = new Map<string | object, number>();
  private readonly symbols: (string | object)[] = [];
  readonly zero = this.constant(0);
  readonly one = this.constant(1);
  readonly minusOne = this.constant(-1);

  /** The number that stands for a string, a member of an enumeration, or the origin of an opaque term. */
  numberOf(symbol: string | object): number {
    if (!this.numbers.has(symbol)) this.numbers.set(symbol, this.symbols.push(symbol) - 1);
    return this.numbers.get(symbol)!;
  }

  symbolOf(number: number): string | object | undefined {
    return this.symbols[number];
  }

  constant(given: bigint | number | boolean): Term {
    let term = this.constants.get(given);
    if (term) return term;
    if (typeof given !== 'bigint') term = this.constant(BigInt(given));
    else {
      term = new Term('constant', undefined, undefined, 0, 0);
      term.id = this.size++;
      term.value = given;
      rangeOf(term);
    }
    this.constants.set(given, term);
    return term;
  }

  /** The term as it is described, or a constant if its range has one value. A leaf's operands are zero. */
  private node(operator: Operator, a: Term, b: Term, width: number, low: number, c?: Term, range?: Range): Term {
    const hash = mixHash(mixHash(mixHash(Math.imul(low, 131) + width + operator.length, a.id), b.id), c?.id ?? 0);
    for (let term = this.nodes.first(hash); term; term = term.next) {
      const isAlike = term.operator === operator && term.width === width && term.low === low;
      if (isAlike && term.a === a && term.b === b && term.c === c) return term;
    }
    const term = new Term(operator, a, b, width, low);
    term.range = range ?? rangeOfOperation(term, a.range, b.range);
    if (term.range.min === term.range.max) return this.constant(term.range.min);
    term.c = c;
    term.id = this.size++;
    term.height = Math.max(a.height, b.height, c?.height ?? 0) + 1;
    term.opcodeMask = a.opcodeMask | b.opcodeMask | (c?.opcodeMask ?? 0);
    term.inputHash = range && operator !== 'assume' ? 1 << term.id : a.inputHash | b.inputHash | (c?.inputHash ?? 0);
    term.readsState = a.readsState || b.readsState || c?.readsState === true;
    term.isAssumed = operator === 'assume' || (!range && (a.isAssumed || b.isAssumed) && !spansItsType(term));
    return this.nodes.add(hash, term);
  }

  /** `width` bits of the opcode from bit `low` up. */
  opcode(low: number, width: number): Term {
    const term = this.node('input', this.zero, this.zero, width, low, undefined, unsigned(width));
    term.opcodeMask = (2 ** width - 1) << low;
    return term;
  }

  /** A value that `origin` and `dependencies` identify. With a `width` it is unsigned, and otherwise in `range`. */
  opaque(origin: string | object, dependencies: readonly Term[], width: number, range = unsigned(width)): Term {
    const term = this.node(
      'opaque',
      this.list(dependencies),
      this.zero,
      width,
      this.numberOf(origin),
      undefined,
      range,
    );
    if (term.operator === 'opaque') term.readsState = true;
    return term;
  }

  list(items: readonly Term[]): Term {
    return items.reduceRight((rest, item) => this.node('list', item, rest, 0, 0, undefined, unsigned(1)), this.zero);
  }

  /** For a value that is known to lie in the range. If it cannot, the path is never taken and any range will do. */
  assume(x: Term, from: bigint, to: bigint): Term {
    const { range, bare } = x;
    const [min, max] = [greatest(range.min, from), least(range.max, to)];
    if (min > max || (min === range.min && max === range.max)) return x;
    return this.node('assume', bare, this.constant(min), 0, 0, this.constant(max), between(min, max, bare.range.zeros));
  }

  isNatural({ range }: Term): boolean {
    return range.min >= 0n;
  }

  /** Of any operator but `slice`, `join` and `signed`. */
  operation(operator: PureOperator, a: Term, b = this.zero): Term {
    if (a.value !== undefined) {
      if (b.value !== undefined) return this.constant(compute({ operator, width: 0, low: 0 }, a.value, b.value));
      if (COMMUTATIVE.has(operator)) return this.operation(operator, b, a);
    }
    const simplify = LOGICAL.has(operator) ? simplifyLogic : simplifyArithmetic;
    return simplify(this, operator, a, b) ?? this.node(operator, a, b, 0, 0);
  }

  add(a: Term, b: Term): Term {
    return this.operation('add', a, b);
  }

  subtract(a: Term, b: Term): Term {
    return this.operation('subtract', a, b);
  }

  and(a: Term, b: Term): Term {
    return this.operation('and', a, b);
  }

  or(a: Term, b: Term): Term {
    return this.operation('or', a, b);
  }

  /** Of a truth value. */
  not(a: Term): Term {
    return this.operation('xor', a, this.one);
  }

  equal(a: Term, b: Term): Term {
    return this.operation('equal', a, b);
  }

  less(a: Term, b: Term): Term {
    return this.operation('less', a, b);
  }

  atMost(a: Term, b: Term): Term {
    return this.not(this.less(b, a));
  }

  /** To the left, or with a negative `count` to the right. */
  shift(a: Term, count: number): Term {
    return this.operation('shiftLeft', a, this.constant(count));
  }

  magnitude(a: Term): Term {
    const { min, max } = a.range;
    return this.assume(this.select(this.less(a, this.zero), this.subtract(this.zero, a), a), 0n, greatest(max, -min));
  }

  select(condition: Term, a: Term, b: Term): Term {
    return simplifySelect(this, condition, a, b) ?? this.node('select', a, b, 0, 0, condition);
  }

  slice(a: Term, low: number, width: number): Term {
    return simplifySlice(this, a, low, width) ?? this.node('slice', a, this.zero, width, low);
  }

  /** Both are unsigned, and `lower` has `width` bits. */
  join(upper: Term, lower: Term, width: number): Term {
    return simplifyJoin(this, upper, lower, width) ?? this.node('join', upper, lower, 0, width);
  }

  /** `a` has `width` bits. */
  signed(a: Term, width: number): Term {
    return simplifySigned(a, width) ?? this.node('signed', a, this.zero, 0, width);
  }

  /** The pure operation or the selection of `term`, on other operands. */
  rebuild({ operator, width, low }: Term, a: Term, b: Term, c?: Term): Term {
    if (operator === 'select') return this.select(c!, a, b);
    if (operator === 'slice') return this.slice(a, low, width);
    if (operator === 'join') return this.join(a, b, low);
    return operator === 'signed' ? this.signed(a, low) : this.operation(operator as PureOperator, a, b);
  }
}

/** Whether the operation by itself gives the range, whatever was assumed of its operands. */
function spansItsType({ operator, width, low, range }: Term): boolean {
  if (operator === 'slice') return range.min === 0n && range.max === ones(width) && range.zeros === 0;
  if (operator === 'signed') return range.max === ones(low - 1) && range.min === ~range.max && range.zeros === 0;
  return operator === 'equal' || operator === 'less';
}

/** The items of a `list`. */
export function itemsOf(list: Term): Term[] {
  const items: Term[] = [];
  for (let rest = list; rest.operator === 'list'; rest = rest.b) items.push(rest.a);
  return items;
}

/** Every term that `roots` depend on, themselves included. */
export function termsUnder(roots: Iterable<Term>): Set<Term> {
  const found = new Set(roots);
  for (const { a, b, c } of found) {
    if (a) found.add(a).add(b);
    if (c) found.add(c);
  }
  return found;
}
