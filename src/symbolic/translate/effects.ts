import { PC, type Register, type State, SVCR } from '../../runtime/index.js';
import type { Term, Terms } from '../terms/index.js';
import {
  constantVector,
  Inexpressible,
  joined,
  requireExpressible,
  selectVector,
  slice,
  unsignedOf,
  type Vector,
  vectorOf,
} from '../values/index.js';
import type { Client } from './client.js';
import type { RegisterName, RegisterWrite } from './meaning.js';
import { INEXPRESSIBLE, type Path } from './path.js';

/** The bits of SVCR that a client may take as fixed. */
export const MODE_BITS = 2;

export function modeOf(state: State): number {
  return state.words[SVCR.byteOffset / 4]! & (2 ** MODE_BITS - 1);
}

/** A register's number as a base and a step, which it equals in its low `bits`. */
function stepsOf({ bare }: Term, step = 0n, bits = 64): { base: Term | undefined; step: bigint; bits: number } {
  const { operator, a, b, low, width, value } = bare;
  if (value !== undefined) return { base: undefined, step: step + value, bits };
  if (operator === 'slice' && low === 0) return stepsOf(a, step, Math.min(bits, width));
  return operator === 'add' && b.value !== undefined ? stepsOf(a, step + b.value, bits) : { base: bare, step, bits };
}

/** True of the registers of a list, whose numbers count up from one field and wrap around. */
function areDistinct(a: RegisterName, b: RegisterName): boolean {
  if (a.bank !== b.bank) return true;
  const [x, y] = [stepsOf(a.number), stepsOf(b.number)];
  return x.base === y.base && BigInt.asUintN(Math.min(x.bits, y.bits), x.step - y.step) !== 0n;
}

/** Reads of one place give the same term for as long as its epoch stays the same. */
export interface Epochs {
  readonly registers: string;
  readonly memory: string;
}

/**
 * Turns reads and writes of the state into steps. Writes to registers are held back and merged, and later reads see
 * through them, until something that is not looked into may use the registers.
 */
export class Effects {
  pending: RegisterWrite[] = [];
  epochs: Epochs = { registers: '', memory: '' };
  /** The reads of registers that have their step. */
  read = new Set<Term>();
  private changes = 0;

  constructor(
    private readonly terms: Terms,
    private readonly path: Path,
    private readonly client: Client,
  ) {}

  /** Notes that a step has changed what is named. */
  advance(...changed: (keyof Epochs)[]): void {
    const epoch = String(++this.changes);
    for (const part of changed) this.epochs = { ...this.epochs, [part]: epoch };
  }

  /** For when what comes next is not looked into. */
  release(): void {
    if (this.pending.some(({ bank }) => this.client.knowledgeOf(bank[0]!)))
      throw new Inexpressible('a register whose value was known is changed before a loop or a closed call');
    this.flush();
  }

  flush(): void {
    if (this.pending.length === 0) return;
    for (const write of this.pending) this.path.steps.push({ kind: 'writeRegister', ...write });
    this.pending = [];
    this.advance('registers');
  }

  private widthOf({ bank }: RegisterName): number {
    return 32 * this.client.state.wordCount(bank[0]!);
  }

  /** What the register holds before the pending writes. */
  private stored(name: RegisterName, width: number): Vector {
    const { terms, path, client } = this;
    const { bank, number } = name;
    const first: Register = bank[0]!;
    if (client.knowledgeOf(first)) return constantVector(terms, width, client.state.read(first, width));
    const { registers } = this.epochs;
    const value = terms.opaque(`${first.bank} ${registers}`, [number], this.widthOf(name));
    const isNew = !this.read.has(value);
    this.read.add(value);
    if (isNew) path.steps.push({ kind: 'readRegister', condition: terms.one, bank, number, value });
    const whole = vectorOf(terms, width, value);
    if (first !== SVCR || !client.fixesMode || registers !== '') return whole;
    const mode = terms.constant(modeOf(client.state));
    const isOtherMode = terms.not(terms.equal(terms.slice(value, 0, MODE_BITS), mode));
    if (isNew) path.end(isOtherMode, INEXPRESSIBLE, 'the mode is another');
    const known = Math.min(width, MODE_BITS);
    return joined([vectorOf(terms, known, mode), slice(whole, known, width - known)]);
  }

  readRegister(name: RegisterName, width: number): Vector {
    const { terms } = this;
    let value = this.stored(name, width);
    for (const write of this.pending) {
      if (areDistinct(write, name)) continue;
      const isHit = terms.and(write.condition, terms.equal(write.number, name.number));
      if (isHit === terms.one) value = slice(write.value, 0, width);
      else if (isHit !== terms.zero) value = selectVector(terms, isHit, slice(write.value, 0, width), value);
    }
    return value;
  }

  writeRegister(name: RegisterName, given: Vector): void {
    const { terms, pending } = this;
    const { condition } = this.path;
    const width = this.widthOf(name);
    const value = joined([given, constantVector(terms, width - given.width, 0n)]);
    if (this.client.knowledgeOf(name.bank[0]!) === 'fixed') {
      const isKept = terms.equal(unsignedOf(terms, value), unsignedOf(terms, this.stored(name, width)));
      this.path.endWhere(terms.not(isKept), 'it changes the mode', INEXPRESSIBLE);
      return;
    }
    const over = (old: Vector): Vector =>
      condition === terms.one ? value : selectVector(terms, condition, value, old);
    const at = pending.findLastIndex((write) => !areDistinct(write, name));
    const last = pending[at];
    if (last?.number === name.number) {
      pending[at] = { ...name, condition: terms.or(last.condition, condition), value: over(last.value) };
    } else if (name.bank.length === 1 && name.bank[0] !== PC) {
      // With the old value as the other choice, the flags that many lanes raise come to one selection.
      pending.push({ ...name, condition: terms.one, value: over(this.stored(name, width)) });
    } else pending.push({ ...name, condition, value });
  }

  readMemory(address: Term, bytes: number): Vector {
    const { terms, path } = this;
    const { condition } = path;
    requireExpressible(8 * bytes);
    const value = terms.opaque(`memory ${this.epochs.memory}`, [address, condition], 8 * bytes);
    if (bytes > 0) path.steps.push({ kind: 'readMemory', condition, address, bytes, value });
    return vectorOf(terms, 8 * bytes, value);
  }

  writeMemory(address: Term, value: Vector): void {
    if (value.width === 0) throw new Inexpressible('no bytes are written');
    this.path.steps.push({ kind: 'writeMemory', condition: this.path.condition, address, value });
    this.advance('memory');
  }
}
