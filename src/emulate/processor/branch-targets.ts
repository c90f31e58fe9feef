import { survey } from '../../check/index.js';
import type { CodeStore } from '../../compile/index.js';
import type { Program } from '../../link/index.js';
import { Machine } from '../../machine/index.js';
import { BANKS, DEFAULT_MAX_STEPS, Ending, Unwind, withBudget } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';

const CHECK = BANKS.get('_BranchCheck')![0]!;
const [ASKS, IN_GUARDED_PAGE, TYPE_SHIFT] = [1, 2, 2];
/** PSTATE.BTYPE after a call through a register. */
export const CALL = 2;

/**
 * Answers the two questions of branch target identification from the ASL: what type a branch has, and whether an
 * instruction accepts that type. It runs them on a machine of its own, so a program's code need keep no PSTATE.BTYPE.
 */
export class BranchTargets {
  private readonly machine: Machine;
  private readonly involved = new Map<Encoding, boolean>();
  private readonly answers = new Map<number, number>();
  /** The programs of targets, less their operations. */
  private readonly decodes = new Map<Program, Program>();

  constructor(
    { spec, state }: Machine,
    private readonly store: CodeStore | undefined,
  ) {
    this.machine = new Machine(spec, { engine: 'interp', without: [...state.configuration.switchedOff] });
  }

  /** Whether its ASL can say anything of branch types. Finding out means parsing it, so the answer is stored. */
  private isInvolved(encoding: Encoding): boolean {
    const { involved, store, machine } = this;
    if (!involved.has(encoding)) {
      const name = store?.nameOf(encoding);
      let answer = name ? store!.get<boolean>(`branch types ${name}`) : undefined;
      if (answer === undefined) {
        const { routines } = survey(machine.spec.program(encoding).procedure);
        answer = [...routines].some((routine) => routine.name === '_NoteBranchType');
        if (name) store!.set(`branch types ${name}`, answer);
      }
      involved.set(encoding, answer);
    }
    return involved.get(encoding)!;
  }

  /** Gives PSTATE.BTYPE afterwards. The type of a branch shows in its operation, and a target's answer in its decode. */
  private probe(opcode: number, isGuarded: boolean, type: number): number {
    const { machine, decodes } = this;
    const { state, spec } = machine;
    for (const encoding of spec.catalog.candidates(opcode)) {
      if (!this.isInvolved(encoding)) continue;
      const program = spec.program(encoding);
      if (program.errors.length > 0) continue;
      if (!decodes.has(program)) decodes.set(program, { ...program, operation: [] });
      state.reset();
      state.write(CHECK, BigInt(ASKS | (isGuarded ? IN_GUARDED_PAGE : 0) | (type << TYPE_SHIFT)));
      [state.opcode, state.branchType] = [opcode, type];
      try {
        const part = type === 0 ? program : decodes.get(program)!;
        if (withBudget(DEFAULT_MAX_STEPS, () => machine.engineFor(undefined).run(part, opcode)))
          return state.branchType;
      } catch (error) {
        if (!(error instanceof Unwind)) throw error;
        if (!(error instanceof Ending && error.status === 'see')) return state.branchType;
      }
    }
    return type;
  }

  private typeAfter(opcode: number, isGuarded: boolean, type: number): number {
    const key = 8 * opcode + 2 * type + Number(isGuarded);
    if (!this.answers.has(key)) this.answers.set(key, this.probe(opcode, isGuarded, type));
    return this.answers.get(key)!;
  }

  /** 0 for an instruction whose target is not checked. */
  typeOf(opcode: number, isGuarded: boolean): number {
    return this.typeAfter(opcode, isGuarded, 0);
  }

  accepts(opcode: number, type: number): boolean {
    return this.typeAfter(opcode, true, type) === 0;
  }
}
