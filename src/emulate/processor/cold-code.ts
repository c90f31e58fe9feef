import { type Code, type CodeStore, type Compilable, CompiledEngine } from '../../compile/index.js';
import type { Program } from '../../link/index.js';
import type { Machine } from '../../machine/index.js';
import type { Configuration } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import { withStandIns } from '../../stand-ins/index.js';

/** Is parsed and checked only if its code has to be made, and not if that is in the store. */
class LazyProgram implements Compilable {
  constructor(
    readonly encoding: Encoding,
    private readonly load: () => Program,
  ) {}

  get guard(): Program['guard'] {
    return this.load().guard;
  }

  get decode(): Program['decode'] {
    return this.load().decode;
  }

  get operation(): Program['operation'] {
    return this.load().operation;
  }

  get errors(): Program['errors'] {
    return this.load().errors;
  }
}

/** An instruction that takes more work than this to compile is interpreted until it has run often. */
const MOST_WORK = 20_000;
const MOST_OPCODES = 2 ** 18;

/**
 * Code for single instructions, made at first sight. That pays because it is kept between runs: most of a short run
 * would go on parsing, checking and interpreting the pages of instructions that run only a few times.
 */
export class ColdCode {
  private readonly programs = new Map<Encoding, Record<'cold' | 'hot', Compilable>>();
  private readonly codes = new Map<number, { readonly code: Code; readonly encoding: Encoding } | undefined>();
  private readonly compiler: CompiledEngine | undefined;
  /** That of the `codes`. */
  private configuration: Configuration | undefined;

  /** Without a store, it runs nothing. */
  constructor(
    private readonly machine: Machine,
    store: CodeStore | undefined,
  ) {
    const host = { ...machine.host, store, maxWork: MOST_WORK };
    this.compiler = store && machine.compiler && new CompiledEngine(host, 1, () => this.codes.clear());
  }

  /**
   * Those of the first encoding to be tried. Compiled code hands over whatever belongs to another. Only code that runs
   * often is worth the time that examining a stand-in takes.
   */
  programsFor(opcode: number): Record<'cold' | 'hot', Compilable> | undefined {
    const { spec } = this.machine;
    const [encoding] = spec.catalog.candidates(opcode);
    if (encoding && !this.programs.has(encoding)) {
      const cold = new LazyProgram(encoding, () => spec.program(encoding));
      const hot = new LazyProgram(encoding, () => withStandIns(spec, spec.program(encoding)));
      this.programs.set(encoding, { cold, hot });
    }
    return encoding && this.programs.get(encoding);
  }

  /** Gives the encoding, or undefined if the instruction has not run. */
  run(opcode: number): Encoding | undefined {
    const { codes, compiler } = this;
    if (!compiler) return undefined;
    if (this.configuration !== this.machine.state.configuration) codes.clear();
    this.configuration = this.machine.state.configuration;
    if (!codes.has(opcode | 0)) {
      if (codes.size === MOST_OPCODES) codes.clear();
      const program = this.programsFor(opcode)?.cold;
      const code = program && compiler.codeFor(program, opcode);
      codes.set(opcode | 0, code && { code, encoding: program!.encoding });
    }
    const found = codes.get(opcode | 0);
    this.machine.state.begin();
    return found?.code(opcode) === 1 ? found.encoding : undefined;
  }
}
