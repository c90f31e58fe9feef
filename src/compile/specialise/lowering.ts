import { BANKS, Fault, FPSR, PC, type State } from '../../runtime/index.js';
import {
  anyMissing,
  type Meaning,
  type RegisterName,
  type Scalar,
  type Step,
  type StepOf,
  type Terms,
} from '../../symbolic/index.js';
import {
  displacement,
  type Effects,
  fetch,
  Graph,
  INEXACT_BIT,
  type MemoryAccess,
  type RegisterUpdate,
  type Word,
} from '../graph/index.js';
import type { Host } from './host.js';
import type { HostCall } from './host-float.js';
import { Narrowing } from './narrowing.js';

/** An instruction as words. It has no control flow of its own. */
export interface Lowered {
  readonly g: Graph;
  readonly effects: Effects;
  /** When the interpreter is to run the instruction instead, which is whenever it ends early. */
  readonly handOver: Word;
  /** Whether the host's floating point may have rounded, which is only right while the flag that says so is set. */
  readonly mayRound: Word;
}

const MAX_GRAPH_SIZE = 80_000;

class Lowering {
  private readonly g = new Graph();
  private readonly words: Narrowing;
  private readonly state: State;
  private readonly registerWrites: RegisterUpdate[] = [];
  private readonly memoryReads: MemoryAccess[] = [];
  private readonly memoryWrites: MemoryAccess[] = [];
  private handOver = this.g.zero;
  private mayRound = this.g.zero;

  constructor(
    private readonly host: Host,
    private readonly terms: Terms,
  ) {
    this.words = new Narrowing(this.g, terms);
    this.state = host.state;
  }

  private handOverIf(condition: Word, reason: string): void {
    this.handOver = this.g.or(this.handOver, condition);
    if (this.handOver === this.g.one) throw new Fault(reason);
  }

  /** Off its path the number may be anything, and a load still happens. */
  private numberOf({ bank, number }: RegisterName): Word {
    const { g } = this;
    const count = bank[0]!.size === 'row' ? this.state.configuration.svl / 8 : bank.length;
    return g.and(this.words.word(number), g.constant(2 ** (32 - Math.clz32(count - 1)) - 1));
  }

  private readMemory({ address, bytes, value }: StepOf<'readMemory'>, condition: Word): void {
    const { g, words } = this;
    const written = this.memoryWrites.reduce((any, write) => g.or(any, write.condition), g.zero);
    this.handOverIf(g.and(condition, written), 'memory is read after it is written');
    const limbs = Array.from({ length: Math.ceil(bytes / 8) }, (_, index) => {
      const at = g.apply('add', words.word(address), g.constant(8 * index));
      const size = Math.min(8, bytes - 8 * index);
      const loaded = this.host.program ? fetch(g, at, size) : g.readMemory(at, condition, 8 * size);
      this.memoryReads.push({ condition, address: at, value: loaded, bytes: size });
      return g.extract(loaded, 0, 8 * size);
    });
    words.define(value, (index) => limbs[index]!);
  }

  private writeMemory({ address, value }: StepOf<'writeMemory'>, condition: Word): void {
    const { g, words } = this;
    for (const [index, word] of words.limbsOfVector(value).entries()) {
      const at = g.apply('add', words.word(address), g.constant(8 * index));
      this.memoryWrites.push({ condition, address: at, value: word, bytes: Math.min(8, value.width / 8 - 8 * index) });
    }
  }

  private callHost({ closure, observed, result }: StepOf<'call'>, condition: Word): void {
    const { g, words, terms } = this;
    const call = closure as HostCall;
    const status = words.word(observed[0]!);
    const operands = call.operands.map((operand) => {
      this.handOverIf(
        g.and(condition, words.word(anyMissing(terms, operand))),
        'bits are used that were never assigned',
      );
      return words.limbsOfVector(operand)[0]!;
    });
    const { value, isUnusual, mayBeRounded } = call.compute(g, operands, status);
    words.define(result!.kind === 'bits' ? result!.pieces[0]!.term : (result as Scalar).term, () => value);
    this.handOverIf(g.and(condition, isUnusual), 'the host cannot vouch for the result');
    if (mayBeRounded === g.zero) return;
    const wasSet = g.extract(g.load('loadU', g.zero, FPSR.byteOffset), INEXACT_BIT, 1);
    const isCleared = g.and(wasSet, g.not(g.extract(status, INEXACT_BIT, 1)));
    this.handOverIf(g.and(condition, isCleared), 'the instruction clears the Inexact flag');
    this.mayRound = g.or(this.mayRound, g.and(condition, mayBeRounded));
  }

  private lowerStep(step: Step): void {
    const { g, words } = this;
    // A program has no result for each instruction in which to note a choice.
    if (step.kind === 'unknown' || step.kind === 'unpredictable') return;
    const condition = words.word(step.condition);
    if (step.kind === 'end') this.handOverIf(condition, step.reason);
    else if (step.kind === 'readRegister') {
      const { bank } = step;
      const address = displacement(g, { bank, number: this.numberOf(step) });
      words.define(step.value, (index) => g.load('loadU', address, bank[0]!.byteOffset + 8 * index));
    } else if (step.kind === 'writeRegister') {
      const limbs = words.limbsOfVector(step.value);
      this.registerWrites.push({ bank: step.bank, number: this.numberOf(step), condition, limbs });
    } else if (step.kind === 'readMemory') this.readMemory(step, condition);
    else if (step.kind === 'writeMemory') this.writeMemory(step, condition);
    else if (step.kind === 'call') this.callHost(step, condition);
    else throw new Error('the compiler asked for no rolled loops');
    if (g.size > MAX_GRAPH_SIZE) throw new Fault('the code would be too long', 'limit');
  }

  /** Moves to the next instruction, unless this one branches. */
  private advancePc(): Word {
    const { g, registerWrites } = this;
    const bank = BANKS.get(PC.bank)!;
    const next = g.apply('add', g.load('loadU', g.zero, PC.byteOffset), g.constant(4));
    const at = registerWrites.findIndex((write) => write.bank === bank);
    const [branch] = at < 0 ? [] : registerWrites.splice(at, 1);
    const value = branch ? g.select(branch.condition, branch.limbs[0]!, next) : next;
    registerWrites.push({ bank, number: g.zero, condition: g.one, limbs: [value] });
    return next;
  }

  lower({ steps, canComplete }: Meaning): Lowered {
    if (!canComplete) throw new Fault(steps.findLast((step) => step.kind === 'end')!.reason);
    for (const step of steps) this.lowerStep(step);
    const nextPc = this.advancePc();
    const { g, registerWrites, memoryReads, memoryWrites, handOver, mayRound } = this;
    return { g, effects: { registerWrites, memoryReads, memoryWrites, nextPc }, handOver, mayRound };
  }
}

/** It throws a `Fault` if no case would be left for the code to run. */
export function lower(host: Host, terms: Terms, meaning: Meaning): Lowered {
  return new Lowering(host, terms).lower(meaning);
}
