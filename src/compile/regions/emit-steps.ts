import { type Graph, reachable, type Word } from '../graph/index.js';
import { I32, I64, I64_OPS, NO_RESULT, OP, takesFloats, UNSIGNED_LOADS, type WordEmitter } from '../wasm/index.js';
import { slotWidth } from './instance.js';
import { CELLS, LANDING_SLOTS, PAGE_SHIFT, REQUEST } from './layout.js';
import type { Check, Step } from './steps.js';

function wordsOf(step: Step): Word[] {
  switch (step.kind) {
    case 'check':
      return [step.base, step.condition];
    case 'guard':
      return [step.fails];
    case 'landing':
      return [step.target];
    case 'save':
      return [step.value];
    case 'store':
      return [step.value, step.condition];
    default:
      return [];
  }
}

/** Writes the code of steps. */
export class StepEmitter {
  /** The words that the region needs. */
  readonly needed: Set<Word>;
  private readonly floats = new Set<Word>();

  /** `logStore`, if given, writes a call that takes the address and the size of each store before it is made. */
  constructor(
    private readonly g: Graph,
    private readonly words: WordEmitter,
    steps: readonly Step[],
    others: readonly Word[],
    private readonly logStore: (() => void) | undefined,
  ) {
    this.needed = reachable([...steps.flatMap(wordsOf), ...others]);
    for (const word of this.needed) if (takesFloats(word)) for (const arg of word.args) this.floats.add(arg);
  }

  leave(site: number): void {
    this.words.out.i32(4 * site + REQUEST.site);
    this.words.out.emit(OP.return);
  }

  loadSlot(slot: number): ReturnType<WordEmitter['load']> {
    this.words.out.i32(0);
    return this.words.load(slotWidth(slot), false, slot);
  }

  private when(condition: Word, body: () => void): void {
    const { words } = this;
    if (condition.value === 1n) body();
    if (condition.value !== undefined) return;
    words.push(condition, I32);
    words.out.emit(OP.if, NO_RESULT);
    words.aside(body);
    words.out.emit(OP.end);
  }

  private startOf({ base, low }: Check): Word {
    return this.g.apply('add', base, this.g.constant(low));
  }

  /** An address beyond 32 bits is beyond every limit too, or else wraps from the last page, which has none. */
  private check(check: Check): void {
    const { words } = this;
    const { out } = words;
    const start = this.startOf(check);
    words.push(start, I64);
    if (check.high - check.low > 1) {
      out.constant(I64, check.high - check.low - 1);
      out.emit(I64_OPS.add);
    }
    words.push(start, I32);
    out.i32(PAGE_SHIFT - 2);
    out.emit(OP.i32ShrU);
    out.i32(~3);
    out.emit(OP.i32And);
    out.access(UNSIGNED_LOADS[32]!, check.isWritten ? CELLS.writeLimits : CELLS.readLimits);
    out.emit(OP.i64GeU, OP.if, NO_RESULT);
    this.leave(check.site);
    out.emit(OP.end);
  }

  /** `homes` are the locals of the slots that are resident. */
  emit(step: Step, homes: ReadonlyMap<number, number>): void {
    const { g, words, logStore } = this;
    const { out } = words;
    switch (step.kind) {
      case 'check':
        this.when(step.condition, () => this.check(step));
        break;
      case 'guard':
        words.leaveIf(step.fails, () => this.leave(step.site));
        break;
      case 'landing':
        words.push(step.target, I32);
        out.i32(4 * (LANDING_SLOTS - 1));
        out.emit(OP.i32And);
        out.access(OP.i32Load, CELLS.landings + 4 * LANDING_SLOTS * step.type);
        words.push(step.target, I32);
        out.emit(OP.i32Ne, OP.if, NO_RESULT);
        this.leave(step.site);
        out.emit(OP.end);
        break;
      case 'load': {
        if (!this.needed.has(step.word)) break;
        const home = homes.get(step.slot);
        if (home !== undefined) out.indexed(OP.localGet, home);
        else this.loadSlot(step.slot);
        words.define(step.word);
        break;
      }
      case 'save':
        out.i32(0);
        words.store(step.value, slotWidth(step.slot), step.slot);
        break;
      case 'fetch': {
        const { word, check, offset, width, isSigned } = step;
        if (!this.needed.has(word)) break;
        const asFloat = this.floats.has(word) && !isSigned && (width === 32 || width === 64);
        words.push(g.select(check.condition, this.startOf(check), g.zero), I32);
        words.define(word, words.load(width, isSigned, CELLS.program + offset - check.low, asFloat));
        break;
      }
      case 'store':
        this.when(step.condition, () => {
          const { check, offset, width } = step;
          if (logStore) {
            words.push(g.apply('add', check.base, g.constant(offset)), I32);
            out.i32(width / 8);
            logStore();
          }
          words.push(this.startOf(check), I32);
          words.store(step.value, width, CELLS.program + offset - check.low);
        });
    }
  }
}
