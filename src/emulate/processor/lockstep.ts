import { formatHex } from '../../../grammar/index.js';
import type { FlatMemory } from '../../compile/index.js';
import type { Machine } from '../../machine/index.js';
import { type Configuration, PC, REGISTERS, type Register } from '../../runtime/index.js';
import { Halt } from '../endings.js';
import { signalNumber } from '../signals.js';

/** After each stretch of compiled code, undoes it, interprets the same instructions, and compares all that either did. */
export class Lockstep {
  /** The state's words that this configuration uses, each with its register. */
  private places: readonly (readonly [index: number, register: Register])[] = [];
  private configuration: Configuration | undefined;
  private before: number[] = [];
  /** By address, what the bytes that either engine has written held at first. */
  private readonly overwritten = new Map<number, number>();

  /** `interpret` runs the instruction at the pc. */
  constructor(
    private readonly machine: Machine,
    private readonly memory: FlatMemory,
    private readonly interpret: () => void,
  ) {}

  private findPlaces(): void {
    const { machine } = this;
    const { state } = machine;
    this.configuration = state.configuration;
    const isInUse = ({ size, number }: Register): boolean => size !== 'row' || number < machine.svl / 8;
    this.places = REGISTERS.filter(isInUse).flatMap((register) =>
      Array.from(
        { length: state.wordCount(register) },
        (_, word) => [register.byteOffset / 4 + word, register] as const,
      ),
    );
  }

  private snapshot(): number[] {
    const { words } = this.machine.state;
    return this.places.map(([index]) => words[index]!);
  }

  private restore(snapshot: readonly number[]): void {
    for (const [at, [index]] of this.places.entries()) this.machine.state.words[index] = snapshot[at]!;
  }

  readonly logStore = (address: number, length: number): void => {
    for (let at = address >>> 0; at < (address >>> 0) + length; at++) {
      if (!this.overwritten.has(at)) this.overwritten.set(at, this.memory.bytes[at]!);
    }
  };

  begin(): void {
    if (this.configuration !== this.machine.state.configuration) this.findPlaces();
    this.before = this.snapshot();
    this.overwritten.clear();
  }

  /** Stops at the instruction that last wrote what differs, or else at the first. */
  private differ(what: string, compiled: bigint | number, interpreted: bigint | number, pc: bigint): never {
    this.machine.state.write(PC, pc);
    const message = `the engines differ in ${what}: compiled code gives ${formatHex(compiled)}, and the interpreter ${formatHex(interpreted)}`;
    throw new Halt('difference', message, signalNumber('SIGABRT'));
  }

  /** Compiled code has run `count` instructions since `begin`. */
  check(count: number): void {
    const { machine, memory, overwritten } = this;
    const { state } = machine;
    const compiled = this.snapshot();
    const stored = new Map([...overwritten.keys()].map((address) => [address, memory.bytes[address]!]));
    for (const [address, byte] of overwritten) memory.bytes[address] = byte;
    this.restore(this.before);

    const start = state.read(PC);
    const writers = new Map<Register | number, bigint>();
    let pc = start;
    memory.onWrite = (address, length) => {
      this.logStore(address, length);
      for (let at = address; at < address + length; at++) writers.set(at, pc);
    };
    for (let done = 0; done < count; done++, pc = state.read(PC)) {
      this.interpret();
      for (const register of state.written) writers.set(register, pc);
    }
    memory.onWrite = undefined;

    const interpreted = this.snapshot();
    const differing = this.places.filter((_, at) => compiled[at] !== interpreted[at]).map(([, register]) => register);
    // The register that was written first is the likeliest cause of the others.
    const register =
      [...writers.keys()].find((key) => key !== PC && differing.includes(key as Register)) ?? differing[0];
    if (typeof register === 'object') {
      const expected = state.read(register, state.capacityOf(register));
      this.restore(compiled);
      const found = state.read(register, state.capacityOf(register));
      this.restore(interpreted);
      this.differ(register.name, found, expected, writers.get(register) ?? start);
    }
    for (const [address, first] of overwritten) {
      const [found, expected] = [stored.get(address) ?? first, memory.bytes[address]!];
      if (found !== expected)
        this.differ(`the byte at ${formatHex(address)}`, found, expected, writers.get(address) ?? start);
    }
  }
}
