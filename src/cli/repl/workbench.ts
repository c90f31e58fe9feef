import { AslError, asl0Keywords, formatHex, inputError } from '../../../grammar/index.js';
import { parseInstructions } from '../../asm/index.js';
import { Session } from '../../evaluate/index.js';
import type { Spec } from '../../link/index.js';
import { applyAssignments, type Inputs, Machine, parseInteger, type View } from '../../machine/index.js';
import { bytesToHex, type Register } from '../../runtime/index.js';
import { evaluateText } from '../evaluate-text.js';
import { type MachineFlags, remarkPrinter } from '../options.js';
import { exitCodeOf, print } from '../output.js';
import { formatView } from '../register-report.js';
import { runInstruction } from '../run-instruction.js';
import type { TraceFlags } from '../step-report.js';

const MEMORY = /^mem\[([^,\]]+)(?:,([^\]]+))?\]$/i;
const MAX_SHOWN_BYTES = 4096;
const ASL_WORDS = /^(?:integer|boolean|real|bit|string|type|let|var|func|print|println)$/;

/** The REPL's lasting state, and what each kind of entry does to it. */
export class Workbench {
  readonly machine: Machine;
  session: Session;
  tracing: TraceFlags = {};
  /** The arrangements that registers were set or shown in, latest first. */
  private inputs: Inputs = { views: [], hasFloats: false };
  private printRemarks: ReturnType<typeof remarkPrinter>;

  constructor(
    spec: Spec,
    public flags: MachineFlags,
  ) {
    this.machine = new Machine(spec, flags);
    this.session = new Session(this.machine);
    this.printRemarks = remarkPrinter(spec);
  }

  useSpec(spec: Spec): void {
    this.session.useSpec(spec);
    this.printRemarks = remarkPrinter(spec);
  }

  reset(): void {
    this.machine.reset();
    this.session = new Session(this.machine);
    this.inputs = { views: [], hasFloats: false };
  }

  /** Gives the exit status that the entry would have as a command of its own. */
  enter(entry: string): number {
    const line = entry.replace(/\s*\/\/.*$/, '').trim();
    if (!/[\n;]|==/.test(line)) {
      const name = line.split('=')[0]!.trim();
      if (MEMORY.test(name) || this.isRegister(name)) {
        if (name === line) this.show(name);
        else this.set([line]);
        return 0;
      }
      if (this.isInstruction(line)) return this.run(line);
    }
    return exitCodeOf(
      evaluateText(this.session, entry, this.currentInputs(), {
        ...this.tracing,
        file: '<repl>',
        dialect: this.flags.dialect,
      }),
    );
  }

  /** A variable hides a register of its name. */
  private isRegister(name: string): boolean {
    const base = /^(\w+)(?:\.\w+)?$/.exec(name)?.[1];
    if (base === undefined || this.session.variables().some((variable) => variable.name === base)) return false;
    return this.viewNamed(base) !== undefined;
  }

  private viewNamed(name: string): View | undefined {
    try {
      return this.machine.view(name);
    } catch (error) {
      if (error instanceof AslError) return undefined;
      throw error;
    }
  }

  /** An opcode in full, the name of an instruction, or a word that means nothing in ASL followed by an operand. */
  private isInstruction(line: string): boolean {
    if (/^0x[\da-f]{8}$/i.test(line)) return true;
    const [, word, operand] = /^([a-z][\w.]*)(?:$|\s+([\w#{[.]\w*))/i.exec(line) ?? [];
    if (word === undefined || asl0Keywords.has(word) || ASL_WORDS.test(word) || asl0Keywords.has(operand ?? ''))
      return false;
    if (this.session.variables().some(({ name }) => name === word)) return false;
    if (operand === undefined) return !this.session.names().includes(word) && this.isLoaded(word);
    return this.isLoaded(word) || !this.session.names().includes(word);
  }

  private isLoaded(word: string): boolean {
    return this.machine.spec.catalog.find(word).length > 0;
  }

  private run(text: string): number {
    const { machine } = this;
    for (const instruction of parseInstructions(machine.spec, [text])) {
      const result = runInstruction(machine, instruction, this.currentInputs(), this.tracing);
      this.printRemarks(machine.lastEncoding);
      if (result.status !== 'ok') return exitCodeOf(result);
    }
    return 0;
  }

  /** A view's lane count follows the vector length, which may have changed since. */
  private currentInputs(): Inputs {
    return { ...this.inputs, views: this.inputs.views.flatMap(({ name }) => this.viewNamed(name) ?? []) };
  }

  private remember(view: View): void {
    this.inputs = {
      ...this.inputs,
      views: [view, ...this.inputs.views.filter((old) => old.register !== view.register)],
    };
  }

  set(assignments: readonly string[]): void {
    this.machine.state.begin();
    const { views, hasFloats } = applyAssignments(this.machine, assignments);
    if (views.some(({ register }) => register.size === 'vector')) this.inputs.hasFloats = hasFloats;
    for (const view of views) this.show(view.name);
  }

  private show(name: string): void {
    const [, address, length = '16'] = MEMORY.exec(name) ?? [];
    if (address !== undefined) {
      this.showMemory(parseInteger(address), Number(parseInteger(length)));
      return;
    }
    const view = this.machine.view(name);
    if (view.name !== view.register.name) this.remember(view);
    this.printView(view);
  }

  /** In the arrangement last used for it or its like, unless that would hide bits. */
  showRegister(register: Register): void {
    const { machine } = this;
    const alike = this.currentInputs().views.filter(
      (each) => each.register.bank === register.bank && each.laneCount > 1,
    );
    const model = alike.find((each) => each.register === register) ?? alike[0];
    const view = model && machine.view(model.name.replace(/\d+/, String(register.number)));
    const showsAll = view && machine.state.read(register) >> BigInt(view.laneCount * view.stride) === 0n;
    this.printView(showsAll && view.laneWidth === view.stride ? view : machine.view(register.name));
  }

  private printView(view: View): void {
    print(formatView(this.machine, view, this.machine.state.read(view.register), { asFloats: this.inputs.hasFloats }));
  }

  private showMemory(address: bigint | undefined, length: number): void {
    if (
      address === undefined ||
      address !== BigInt.asUintN(64, address) ||
      !(length >= 1 && length <= MAX_SHOWN_BYTES)
    ) {
      throw inputError(`write mem[ADDRESS] or mem[ADDRESS, LENGTH], with a length from 1 to ${MAX_SHOWN_BYTES}`);
    }
    for (let offset = 0; offset < length; offset += 16) {
      const start = BigInt.asUintN(64, address + BigInt(offset));
      const bytes = bytesToHex(this.machine.readMemory(start, Math.min(16, length - offset)));
      print(`  mem[${formatHex(start)}] ${bytes.replace(/..(?!$)/g, '$& ')}`);
    }
  }
}
