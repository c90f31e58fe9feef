import { NZCV, PC, type State } from '../../runtime/index.js';
import { MODE_REGISTERS } from '../graph/index.js';
import type { Host } from '../specialise/index.js';
import { CodeCache, type CodeOptions } from './code-cache.js';
import type { FlatMemory } from './flat-memory.js';
import { CELLS, REQUEST } from './layout.js';

/** What runs the instructions that compiled code does not. It ends a run by throwing. */
export interface Stepper extends CodeOptions {
  /** How many more instructions may run. */
  readonly remaining: number;
  /** How many instructions compiled code may run before it reports, give or take a region's worth. */
  readonly slice: number;
  /** Runs the instruction at the pc. It gives what that cost, where a step of compiled code costs 1. */
  step(): number;
  /** Runs an opcode and keeps the journal, without counting it as part of the program. */
  repeat(opcode: number): void;
  /** Compiled code is about to run from the state as it is. */
  willRunCompiled(): void;
  /** `settle` brings the state up to date, for a caller that wants to look at it. */
  ranCompiled(count: number, settle: () => void): void;
}

/** Thrown to empty the stack. Whatever compiled code knows is in the state by the time that it calls anything. */
const UNWIND = Symbol('unwind');
const NEVER = -1;
const PC_WORD = PC.byteOffset / 4;

/** Runs a program: its hot regions as compiled code, and the rest by steps. */
export class RegionEngine {
  readonly code: CodeCache;
  private readonly state: State;
  private readonly cells: DataView;
  private granted = 0;

  constructor(
    host: Host,
    private readonly memory: FlatMemory,
    private readonly stepper: Stepper,
  ) {
    this.state = host.state;
    this.cells = new DataView(this.state.buffer);
    this.code = new CodeCache(host, memory, stepper, (request) => this.assist(request >>> 0));
  }

  private get pc(): number {
    return this.state.words[PC_WORD]!;
  }

  /** Runs from the state's pc until the stepper throws. */
  run(): never {
    const { code } = this;
    code.followMode();
    for (;;) {
      if (code.isSpent) code.forget();
      try {
        code.dispatch(this.resume(), 0, NEVER);
      } catch (thrown) {
        if (thrown !== UNWIND) throw thrown;
      }
    }
  }

  /** Works out the flags that compiled code has put off, by running the instruction that set them once more. */
  private readonly settleFlags = (): void => {
    const { cells, state } = this;
    const number = cells.getInt32(CELLS.flagRecipe, true);
    if (number === 0) return;
    const { opcode, offsets } = this.code.recipes[number]!;
    const held = offsets.map((offset) => cells.getBigUint64(offset, true));
    for (const [index, offset] of offsets.entries()) {
      cells.setBigUint64(offset, cells.getBigUint64(CELLS.flagOperands + 8 * index, true), true);
    }
    this.stepper.repeat(opcode);
    const flags = state.words[NZCV.byteOffset / 4]!;
    state.rollBack();
    for (const [index, offset] of offsets.entries()) cells.setBigUint64(offset, held[index]!, true);
    state.words[NZCV.byteOffset / 4] = flags;
    cells.setInt32(CELLS.flagRecipe, 0, true);
  };

  /** Gives whether the instruction branched. With `isHandedOver`, its cost is no reason to compile it. */
  private step(isHandedOver: boolean): boolean {
    const { state, code, pc } = this;
    this.settleFlags();
    const branchType = isHandedOver ? this.stepper.branchTypeAt(pc) : 0;
    const cost = this.stepper.step();
    if (MODE_REGISTERS.some((register) => state.isWritten(register))) code.followMode();
    if (branchType !== 0 && state.words[PC_WORD + 1] === 0) this.memory.allowLanding(branchType, this.pc);
    if (!isHandedOver) code.profile.noteRun(pc, cost);
    if (this.pc === pc + 4) return false;
    code.profile.noteBranch(state, pc, this.pc);
    return true;
  }

  /** From an address at which the dispatcher found no code, up to a branch or an entry. */
  private interpret(): void {
    const { code, cells, pc } = this;
    if (code.hasEntry(pc)) return;
    if (cells.getUint32(CELLS.lastJump + 4, true) === pc)
      code.profile.noteJump(cells.getUint32(CELLS.lastJump, true), pc);
    code.consider(pc);
    while (!code.hasEntry(this.pc) && !this.step(false));
  }

  /** Gives the pc for the dispatcher to go on from. */
  private resume(): number {
    const { stepper, state, cells } = this;
    // Compiled code can overrun its fuel by one region, so the last instructions before the limit are stepped.
    const overrun = this.code.largestRegion;
    while (state.words[PC_WORD + 1] !== 0 || this.pc % 4 !== 0 || stepper.remaining <= overrun) this.step(true);
    if (this.code.isSpent) {
      this.settleFlags();
      throw UNWIND;
    }
    this.granted = Math.min(stepper.slice, stepper.remaining - overrun - 1);
    cells.setInt32(CELLS.fuel, this.granted, true);
    cells.setInt32(CELLS.fuel + 4, 0, true);
    stepper.willRunCompiled();
    return this.pc;
  }

  private assist(request: number): number {
    const kind = request % 4;
    const site = kind === REQUEST.site ? this.code.sites[request >>> 2] : undefined;
    this.state.words[PC_WORD] = site?.pc ?? request - kind;
    this.stepper.ranCompiled(this.granted - this.cells.getInt32(CELLS.fuel, true), this.settleFlags);
    if (kind === REQUEST.tooDeep) throw UNWIND;
    if (!site) this.interpret();
    else for (let done = 0; done < site.count; done++) this.step(true);
    return this.resume();
  }
}
