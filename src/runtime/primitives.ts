import { Bits, checkedWidth } from './bits.js';
import { Ending, Fault, Trap, trapCauseOf } from './fault.js';
import { bitLength, describeInt, type Int, multiply, squareRootFloor, toBigInt } from './integer.js';
import { charge } from './limits.js';
import { littleEndianBytes, littleEndianValue } from './memory.js';
import { Real } from './real.js';
import { BANKS, type Register } from './registers.js';
import type { State } from './state.js';
import type { Value } from './value.js';

/** Takes up to three arguments, whose types asl/lib/machine/primitives.asl gives. */
export type Primitive = (state: State, a: never, b: never, c: never) => Value | undefined;

function findRegister(state: State, bank: string, number: Int, width: number): Register {
  const register = BANKS.get(bank)?.[number as number];
  if (!register || (register.size === 'row' && number >= state.configuration.svl / 8)) {
    throw new Fault(`there is no register ${bank.slice(1)}[${describeInt(number)}]`);
  }
  if (width > state.capacityOf(register)) {
    throw new Fault(`width mismatch: ${register.name} is bits(${state.widthOf(register)}), not bits(${width})`);
  }
  charge(width >> 5);
  return register;
}

const LARGEST_BLOCK = 2 ** 24;

function blockSize(size: Int): number {
  if (size < 0 || size > LARGEST_BLOCK) throw new Fault(`a block of memory cannot have ${describeInt(size)} bytes`);
  charge(32 + (Number(size) >> 9));
  return Number(size);
}

/** Functions of their arguments alone. */
export const PURE_PRIMITIVES: Readonly<Record<string, Primitive>> = {
  UInt: (_, x: Bits) => x.unsigned(),
  SInt: (_, x: Bits) => x.signed(),
  Replicate: (_, x: Bits, count: Int) => x.replicate(count),
  BitCount: (_, x: Bits) => x.countOnes(),
  Real: (_, x: Int) => Real.of(toBigInt(x)),
  RoundDown: (_, x: Real) => x.floor(),
  _BitLength: (_, x: Int) => bitLength(toBigInt(x)),
  _Exponent: (_, x: Real) => x.floorLog2(),
  _SquareRootFloor: (_, x: Int) => squareRootFloor(x),
  // No ASL declares this one. Each routine that has a stand-in brings its own, which is asked as code is compiled.
  _StandsIn: () => false,
};

const MACHINE_PRIMITIVES: Readonly<Record<string, Primitive>> = {
  _ReadRegister(state, bank: string, number: Int, size: Int) {
    const width = checkedWidth(size);
    return new Bits(width, state.read(findRegister(state, bank, number, width), width));
  },
  _WriteRegister(state, bank: string, number: Int, value: Bits) {
    return void state.write(findRegister(state, bank, number, value.width), value.value);
  },
  _ReadMemory(state, address: Bits, size: Int) {
    const width = checkedWidth(multiply(8, size));
    charge(8 + width / 8);
    return new Bits(width, littleEndianValue(state.memory.read(address.value, width / 8)));
  },
  _WriteMemory(state, address: Bits, size: number, value: Bits) {
    charge(32 + size);
    return void state.writeMemory(address.value, littleEndianBytes(value.value, size));
  },
  _CopyMemory: (state, to: Bits, from: Bits, size: Int) =>
    void state.writeMemory(to.value, state.memory.read(from.value, blockSize(size))),
  _FillMemory: (state, address: Bits, value: Bits, size: Int) =>
    void state.writeMemory(address.value, new Uint8Array(blockSize(size)).fill(Number(value.value))),
  _Readable: (state, address: Bits, size: number) => state.memory.isReadable(address.value, size),
  _Tagged: (state, address: Bits) => state.memory.keepsTag(address.value),
  _ReadTag: ({ memory, tags }, { value: address }: Bits) =>
    new Bits(4, memory.keepsTag(address, 'read') ? BigInt(tags.read(address)) : 0n),
  _WriteTag(state, address: Bits, tag: Bits) {
    charge(32);
    if (state.memory.keepsTag(address.value, 'write')) state.tags.write(address.value, Number(tag.value));
    return undefined;
  },
  _NoteBranchType(state, type: Bits) {
    state.branchType = Number(type.value);
    return undefined;
  },
  _VectorLength: (state) => state.configuration.vl,
  _StreamingVectorLength: (state) => state.configuration.svl,
  _SwitchedOff: (state, feature: string) => state.configuration.switchedOff.has(feature),
  _AnySwitchedOff: (state) => state.configuration.switchedOff.size > 0,
  _Disabled: (state, unit: string) => state.configuration.disabled.has(unit),
  ThisInstr: (state) => new Bits(32, BigInt(state.opcode)),
  EndOfInstruction() {
    throw new Ending('ok', 'EndOfInstruction');
  },
  _Trap(state, cause: string, message: string, address: Bits) {
    state.memory.faultAddress = address.value;
    throw new Trap(trapCauseOf(cause), message);
  },
  _NotModelled(_, what: string) {
    throw new Fault(`not modelled: ${what}`, 'unsupported');
  },
  _NoteUnpredictable: (state, which: string) => void state.noteUnpredictable(which),
};

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  Object.entries({ ...PURE_PRIMITIVES, ...MACHINE_PRIMITIVES }),
);
