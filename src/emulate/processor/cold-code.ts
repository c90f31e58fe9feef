import { type Code, type CodeStore, type Compilable, CompiledEngine } from '../../compile/index.js';
import type { Program, Spec } from '../../link/index.js';
import type { Machine } from '../../machine/index.js';
import type { Configuration } from '../../runtime/index.js';
import type { Encoding } from '../../spec/index.js';
import { withStandIns } from '../../stand-ins/index.js';

/** Is parsed and checked only if its code has to be made, and not if that is in the store. */
class LazyProgram implements Compilable {
  constructor(
    private readonly spec: Spec,
    readonly encoding: Encoding,
  ) {}

  private get program(): Program {
    return withStandIns(this.spec, this.spec.program(this.encoding));
  }

  get guard(): Program['guard'] {
    return this.program.guard;
  }

  get decode(): Program['decode'] {
    return this.program.decode;
  }

  get operation(): Program['operation'] {
    return this.program.operation;
  }

  get errors(): Program['errors'] {
    return this.program.errors;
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
  private readonly programs = new Map<Encoding, Compilable>();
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

  /** That of the first encoding to be tried. Compiled code hands over whatever belongs to another. */
  programFor(opcode: number): Compilable | undefined {
    const { spec } = this.machine;
    const [encoding] = spec.catalog.candidates(opcode);
    if (encoding && !this.programs.has(encoding)) this.programs.set(encoding, new LazyProgram(spec, encoding));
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
      const program = this.programFor(opcode);
      const code = program && compiler.codeFor(program, opcode);
      codes.set(opcode | 0, code && { code, encoding: program!.encoding });
    }
    const found = codes.get(opcode | 0);
    this.machine.state.begin();
    return found?.code(opcode) === 1 ? found.encoding : undefined;
  }
}
