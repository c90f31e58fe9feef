import { FPSR, NZCV } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import { type Graph, INEXACT_BIT, nearBase, type Word } from '../graph/index.js';
import { isVectorRegister } from '../wasm/index.js';
import { LONGEST_SPAN, type Span } from './accesses.js';
import type { Instruction } from './decoder.js';
import { Instance, slotWidth } from './instance.js';
import { CELLS, MAX_FLAG_OPERANDS } from './layout.js';
import type { Check, Registry, Step } from './steps.js';

export interface BuildContext {
  readonly g: Graph;
  readonly registry: Registry;
  /** Whether FPSR's Inexact flag is expected to be set already, as it is for most of most programs. */
  readonly expectsInexact: boolean;
  /** The type by which the target of the branch at this address is checked, or 0 if it is not. */
  branchTypeAt(pc: number): number;
}

const FLAGS = NZCV.byteOffset;
/** Constant addresses within a window of this size share a check. */
const WINDOW = 1024n;

/**
 * Turns a block's instructions into steps. Writes to registers wait until a commit, which is at the block's end or
 * before a guard that follows a store. A guard that fails goes back to the last commit, so it needs no code to undo.
 */
export class BlockBuilder {
  readonly steps: Step[] = [];
  /** What the slots hold, with the writes that are waiting. */
  readonly known: Map<number, Word>;
  private readonly waiting = new Set<number>();
  private readonly passed: Set<Word>;
  private readonly checks: Check[];
  private readonly inheritedChecks: number;
  /** Whether the state's NZCV is behind `known`, with a recipe in its place. */
  private areFlagsPutOff: boolean;
  private uncommitted: Encoding[] = [];
  private hasStored = false;

  constructor(
    private readonly context: BuildContext,
    private committedPc: number,
    parent?: BlockBuilder,
  ) {
    this.known = new Map(parent?.known);
    this.passed = new Set(parent?.passed);
    this.checks = parent?.checks.slice() ?? [];
    this.inheritedChecks = this.checks.length;
    this.areFlagsPutOff = parent?.areFlagsPutOff ?? false;
  }

  private read(slot: number): Word {
    const { g } = this.context;
    let word = this.known.get(slot);
    if (!word) {
      if (slot === FLAGS) this.guard(g.not(g.apply('eq', this.read(CELLS.flagRecipe), g.zero)));
      word = g.input(slotWidth(slot));
      this.known.set(slot, word);
      this.steps.push({ kind: 'load', word, slot });
    }
    return word;
  }

  private write(slot: number, value: Word): void {
    if (this.known.get(slot) === value) return;
    this.known.set(slot, value);
    this.waiting.add(slot);
  }

  private increase(slot: number, amount: number): void {
    const { g } = this.context;
    this.write(slot, g.apply('add', this.read(slot), g.constant(amount)));
  }

  /** Brings the state up to date. */
  commit(): void {
    const { uncommitted, context } = this;
    if (uncommitted.length > 0) {
      this.increase(CELLS.fuel, -uncommitted.length);
      if (context.registry.counter) this.increase(context.registry.counter(uncommitted), 1);
    }
    for (const slot of this.waiting) this.steps.push({ kind: 'save', slot, value: this.known.get(slot)! });
    this.waiting.clear();
    this.committedPc += 4 * uncommitted.length;
    this.uncommitted = [];
    this.hasStored = false;
  }

  /** For code that reads the flags from the state. */
  settleFlags(): void {
    if (!this.areFlagsPutOff) return;
    this.areFlagsPutOff = false;
    this.waiting.add(FLAGS);
    this.write(CELLS.flagRecipe, this.context.g.zero);
  }

  /** A site from which the next instruction is stepped, or with `count` 0 only those before it. */
  site(count = 1): number {
    if (this.hasStored) this.commit();
    return this.context.registry.site({ pc: this.committedPc, count: this.uncommitted.length + count });
  }

  private guard(fails: Word, count = 1): void {
    if (fails.value === 0n || this.passed.has(fails)) return;
    this.passed.add(fails);
    const site = this.site(count);
    this.steps.push({ kind: 'guard', fails, site });
  }

  checkFuel(): void {
    const { g } = this.context;
    this.guard(g.apply('ltS', this.read(CELLS.fuel), g.zero), 0);
  }

  /** A check that covers the span, and what to add to the span's offsets for that check's base. */
  private check(instance: Instance, span: Span): { check: Check; shift: number } {
    const { g } = this.context;
    const [address, condition] = [instance.of(span.base), instance.of(span.condition)];
    const { base, offset: shift } =
      address.value === undefined
        ? nearBase(g, address)
        : { base: g.constant(address.value & -WINDOW), offset: Number(address.value % WINDOW) };
    const [low, high] = [span.low + shift, span.high + shift];
    for (const [index, check] of this.checks.entries()) {
      if (check.base !== base || condition !== g.one) continue;
      const [lowest, highest] = [Math.min(low, check.low), Math.max(high, check.high)];
      const isCovered = lowest === check.low && highest === check.high && (check.isWritten || !span.isWritten);
      if (!isCovered && (index < this.inheritedChecks || highest - lowest > LONGEST_SPAN / 2)) continue;
      Object.assign(check, { low: lowest, high: highest, isWritten: check.isWritten || span.isWritten });
      return { check, shift };
    }
    const check: Check = { kind: 'check', base, low, high, condition, isWritten: span.isWritten, site: this.site() };
    if (condition !== g.zero) this.steps.push(check);
    if (condition === g.one) this.checks.push(check);
    return { check, shift };
  }

  /** Flags are mostly overwritten unread, so in their place the state gets the little that they are computed from. */
  private writeFlags(
    flags: Word,
    opcode: number,
    operands: readonly [offset: number, value: Word][] | undefined,
  ): void {
    const { g, registry } = this.context;
    this.known.set(FLAGS, flags);
    this.waiting.delete(FLAGS);
    this.areFlagsPutOff = true;
    if (!operands || flags.height < 2) {
      this.settleFlags();
      return;
    }
    this.write(CELLS.flagRecipe, g.constant(registry.recipe({ opcode, offsets: operands.map(([offset]) => offset) })));
    for (const [index, [, value]] of operands.entries()) this.write(CELLS.flagOperands + 8 * index, value);
  }

  /** The 64-bit words of the state that an instruction's flags depend on. */
  private flagOperands(instance: Instance, loads: readonly Word[]): [offset: number, value: Word][] | undefined {
    const { g } = this.context;
    const used = loads.filter((load) => instance.has(load));
    const offsets = new Set(used.map(({ args, offset }) => instance.offsetOf(args[0]!, offset) & ~7));
    if (offsets.size > MAX_FLAG_OPERANDS) return undefined;
    const valueAt = (offset: number): Word =>
      isVectorRegister(offset) ? g.lane(this.read(offset & ~15), offset & 8, 64) : this.read(offset);
    return [...offsets].map((offset) => [offset, valueAt(offset)]);
  }

  /** Gives the next pc, if the instruction can branch. */
  add(instruction: Instruction): Word | undefined {
    const { g, expectsInexact } = this.context;
    const { pc, opcode, flow } = instruction;
    const template = instruction.template!;
    const checks = new Map<Word, { check: Check; shift: number }>();
    const fetch = ({ op, args, offset, width, bits, span }: Word): Word => {
      const { check, shift } = checks.get(args[0]!)!;
      const word = g.input(bits, span);
      this.steps.push({ kind: 'fetch', word, check, offset: offset + shift, width, isSigned: op === 'fetchS' });
      return word;
    };
    const instance = new Instance(g, pc, opcode, { read: (slot) => this.read(slot), fetch });
    for (const span of template.spans) checks.set(span.base, this.check(instance, span));
    this.guard(instance.of(template.handOver));
    if (template.mayRound.value !== 0n) {
      const isClear = g.not(g.extract(this.read(FPSR.byteOffset), INEXACT_BIT, 1));
      this.guard(expectsInexact ? isClear : g.and(isClear, instance.of(template.mayRound)));
    }
    const target = template.target && instance.of(template.target);
    if (flow.kind === 'indirect' || flow.kind === 'call') {
      this.guard(g.not(g.apply('eq', g.and(target!, g.constant(~0xfffffffcn)), g.zero)));
      const type = this.context.branchTypeAt(pc);
      if (type !== 0) this.steps.push({ kind: 'landing', target: target!, type, site: this.site() });
    }

    const writes = template.stores.flatMap(({ condition, address, offset, parts }) => {
      const [isDone, first] = [instance.of(condition), instance.offsetOf(address, offset)];
      if (isDone === g.zero) return [];
      return parts.map((part, index) => ({
        isDone,
        slot: first + (index * slotWidth(first)) / 8,
        value: instance.of(part),
      }));
    });
    const flags = template.flags && instance.of(template.flags);
    const operands = template.flagLoads && this.flagOperands(instance, template.flagLoads);
    const stores = template.memoryStores.map(({ condition, base, offset, width, value }): Step => {
      const { check, shift } = checks.get(base)!;
      return {
        kind: 'store',
        value: instance.of(value),
        check,
        offset: offset + shift,
        width,
        condition: instance.of(condition),
      };
    });

    this.steps.push(...stores);
    this.hasStored ||= stores.length > 0;
    for (const { isDone, slot, value } of writes) {
      this.write(slot, isDone === g.one ? value : g.select(isDone, value, this.read(slot)));
    }
    if (flags) this.writeFlags(flags, opcode, operands);
    this.uncommitted.push(instruction.encoding!);
    return target;
  }
}
