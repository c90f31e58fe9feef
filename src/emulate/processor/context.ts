import type { Machine } from '../../machine/index.js';
import {
  BANKS,
  Bits,
  type Configuration,
  littleEndianBytes,
  REGISTER_FILE_BYTES,
  REGISTERS,
  type Register,
  type State,
  SVCR,
} from '../../runtime/index.js';
import { callLibrary } from './capabilities.js';
import type { Processor, TagChecks } from './processor.js';

// A thread's registers, as the operating system handles them.

export const registerOf = (bank: string): Register => BANKS.get(bank)![0]!;

export const X = BANKS.get('_X')!;
export const Z = BANKS.get('_Z')!;
export const ZA = BANKS.get('_ZA')!;
/** With the first-fault register last. */
export const PREDICATES = [...BANKS.get('_P')!, registerOf('_FFR')];
export const SP = registerOf('_SP');
export const MODE = { streaming: 1, za: 2 };
const MONITOR = registerOf('_Monitor');
/** ZA ends the register file, and is most of it. */
const ZA_START = ZA[0]!.byteOffset;
const LONGEST_VECTOR_BYTES = 256;

/** GCR_EL1, for IRG to choose at random among these tags. */
export const tagGeneration = (included: number): bigint => BigInt(0x10000 | (~included & 0xffff));

export const modeOf = (state: State): number => state.words[SVCR.byteOffset / 4]!;

/** A register's first bytes, where they lie. What is written there is not in the journal. */
export const bytesIn = (state: State, { byteOffset }: Register, length: number): Uint8Array =>
  new Uint8Array(state.buffer, byteOffset, length);

/** The registers of a thread that is not in a machine. */
export class Context {
  private readonly registers = new Uint8Array(ZA_START);
  private za: Uint8Array | undefined;
  private tagChecks: TagChecks = 'none';
  private branchType = 0;

  /** It starts as after a reset. */
  constructor(public configuration: Configuration) {
    for (const register of REGISTERS) if (register.initial !== 0n) this.set(register, register.initial);
  }

  set({ byteOffset, size }: Register, value: bigint | number): void {
    const length = Math.max(8, Number(size) / 8);
    this.registers.set(littleEndianBytes(BigInt.asUintN(8 * length, BigInt(value)), length), byteOffset);
  }

  /** For a new thread, which has no part in its maker's use of ZA. */
  giveUpZa(): void {
    this.set(SVCR, 0);
    this.set(registerOf('_TPIDR2_EL0'), 0);
    this.za = undefined;
  }

  save({ machine: { state }, processor }: { machine: Machine; processor: Processor }): void {
    this.configuration = state.configuration;
    this.registers.set(new Uint8Array(state.buffer, 0, ZA_START));
    this.za = modeOf(state) & MODE.za ? new Uint8Array(state.buffer).slice(ZA_START, REGISTER_FILE_BYTES) : undefined;
    ({ tagChecks: this.tagChecks, branchType: this.branchType } = processor);
  }

  load({ machine: { state }, processor }: { machine: Machine; processor: Processor }): void {
    state.begin();
    state.configuration = this.configuration;
    new Uint8Array(state.buffer).set(this.registers);
    if (this.za) new Uint8Array(state.buffer).set(this.za, ZA_START);
    [processor.tagChecks, processor.branchType] = [this.tagChecks, this.branchType];
    clearMonitor(state);
  }
}

/** As every return from the kernel does, so that a store-exclusive fails if another thread may have run. */
export function clearMonitor({ words }: State): void {
  words.fill(0, MONITOR.byteOffset / 4, MONITOR.byteOffset / 4 + 4);
}

/** Enters or leaves streaming mode, and turns ZA on or off, with the effects that the library gives those. */
export function setMode(machine: Machine, mode: number): void {
  const changed = modeOf(machine.state) ^ mode;
  const bit = (mask: number): Bits[] => [new Bits(1, mode & mask ? 1n : 0n)];
  if (changed & MODE.streaming) callLibrary(machine, 'SetPSTATE_SM', bit(MODE.streaming));
  if (changed & MODE.za) callLibrary(machine, 'SetPSTATE_ZA', bit(MODE.za));
}

function clearFrom(state: State, register: Register, firstByte: number): void {
  const { words } = state;
  const start = register.byteOffset / 4;
  const end = start + state.wordCount(register);
  for (let word = start + firstByte / 4; word < end; word++) {
    if (words[word] === 0) continue;
    state.willWrite(register);
    words[word] = 0;
  }
}

/** A system call leaves streaming mode, and keeps ZA and only the low 128 bits of each vector register. */
export function discardVectorState(machine: Machine): void {
  const { state } = machine;
  setMode(machine, modeOf(state) & ~MODE.streaming);
  for (const register of Z) clearFrom(state, register, 16);
  for (const register of PREDICATES) clearFrom(state, register, 0);
}

/** For a state that `discardVectorState` has been through. Longer vectors must not show what an earlier length left. */
export function setVectorLengths(state: State, configuration: Configuration): void {
  for (const register of Z) bytesIn(state, register, LONGEST_VECTOR_BYTES).fill(0, 16);
  for (const register of PREDICATES) bytesIn(state, register, LONGEST_VECTOR_BYTES / 8).fill(0);
  state.configuration = configuration;
}
