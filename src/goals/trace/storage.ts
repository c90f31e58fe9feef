import type { Span } from '../../../grammar/index.js';
import { Bits, FPSR, ones, type Register, type State } from '../../runtime/index.js';
import { type InputSource, Taint } from '../terms/index.js';
import type { Trace } from './trace.js';
import { tracedBits } from './traced-values.js';

/** Where the inputs of a run come from. */
export interface Inputs {
  /** `register` is undefined for a load. */
  valueOf(name: string, width: number, register: Register | undefined): bigint;
  /** The bits of a control or flags register that a case may set. */
  settable(register: Register): bigint;
}

const ROLE_TAINT: Partial<Record<Register['role'], number>> = {
  data: Taint.data,
  predicate: Taint.predicate,
  flags: Taint.flags,
  control: Taint.control,
};

/** The registers and memory of one traced run. Each becomes a source when it is first read. */
export class Storage {
  bytesMoved = 0;
  private readonly registers = new Map<Register, Bits>();
  private loads = 0;

  constructor(
    private readonly trace: Trace,
    private readonly state: State,
    private readonly inputs: Inputs,
  ) {}

  /** Undefined for a register that a case leaves alone, whose value the state holds. */
  readRegister(register: Register): Bits | undefined {
    const known = this.registers.get(register);
    const taint = ROLE_TAINT[register.role];
    if (known || !taint) return known;
    const { state, inputs } = this;
    const width = state.widthOf(register);
    const settable = taint & (Taint.flags | Taint.control) ? inputs.settable(register) : ones(width);
    if (settable === 0n || state.isWritten(register)) return undefined;
    const value =
      taint === Taint.control ? state.read(register) : inputs.valueOf(register.name, width, register) & settable;
    const source = this.trace.addSource(register.name, taint, width, value, ones(width) & ~settable, register);
    this.registers.set(register, tracedBits(new Bits(width, value), source));
    return this.registers.get(register);
  }

  /** False if the state is to hold the value. */
  writeRegister(register: Register, bits: Bits, span: Span): boolean {
    this.trace.written.add(register);
    if (register.role !== 'data' && register.role !== 'predicate' && (register.role !== 'flags' || register === FPSR)) {
      this.registers.delete(register);
      return false;
    }
    this.trace.outputs.push({ bits, span });
    this.registers.set(register, bits);
    return true;
  }

  addLoad(width: number): InputSource {
    const name = `load ${this.loads++}`;
    return this.trace.addSource(name, Taint.data, width, this.inputs.valueOf(name, width, undefined));
  }
}
