import type { Frame } from '../interp/index.js';
import { BANKS, type Bits, type Register, SVCR } from '../runtime/index.js';
import { CONSTANT, copyOf, dependOnAll, type Grain, move, overlay, type Shadow } from './shadow.js';

/** Past this many pieces in its result, `Replicate` is taken to mix its operand. */
const MAX_REPLICATED_PIECES = 4096;

export function registerIn([bank, number]: Frame): Register | undefined {
  return BANKS.get(bank as string)?.[number as number];
}

/** The shadows of registers and memory, and what the primitives do to shadows. */
export class ShadowState {
  /** The registers and bytes read before anything was written to them, in order of first use. */
  readonly registersRead = new Set<Register>();
  readonly bytesRead = new Set<bigint>();
  readonly registers = new Map<Register, Shadow>();
  readonly bytes = new Map<bigint, Shadow>();
  /** How many bits the last write to each register gave. */
  readonly writtenWidths = new Map<Register, number>();
  private reads = 0;

  constructor(private readonly grain: Grain) {}

  /** `context` is what a write depends on besides its value. */
  apply(primitive: string, values: Frame, shadows: readonly Shadow[], context: () => Shadow): Shadow {
    const [first = CONSTANT, second = CONSTANT, third = CONSTANT] = shadows;
    const { width } = (values[0] ?? {}) as Bits;
    if (this.grain === 'lanes' && !primitive.startsWith('_')) return dependOnAll(first, second, third);
    switch (primitive) {
      case 'UInt':
        return move(first, 0, width, 0);
      case 'SInt':
        return overlay(
          move(first, 0, width, 0),
          move(dependOnAll(move(first, width - 1, width, 0)), 0, Infinity, width),
        );
      case 'Replicate': {
        const length = Number(values[1]);
        if (length * (first.pieces.length + 1) > MAX_REPLICATED_PIECES) return dependOnAll(first, second);
        return { pieces: Array.from({ length }, (_, copy) => move(first, 0, width, copy * width).pieces).flat() };
      }
      case '_ReadRegister':
        return overlay(this.readRegister(registerIn(values)!, Number(values[2])), dependOnAll(second));
      case '_WriteRegister': {
        const written = overlay(move(third, 0, (values[2] as Bits).width, 0), dependOnAll(second, context()));
        this.registers.set(registerIn(values)!, written);
        this.writtenWidths.set(registerIn(values)!, (values[2] as Bits).width);
        return CONSTANT;
      }
      case '_ReadMemory': {
        const bytes = addressesIn(values).map((address, index) => move(this.readByte(address), 0, 8, 8 * index));
        return overlay({ pieces: bytes.flatMap(({ pieces }) => pieces) }, dependOnAll(first));
      }
      case '_WriteMemory': {
        const common = dependOnAll(first, context());
        for (const [index, address] of addressesIn(values).entries()) {
          this.bytes.set(address, overlay(move(third, 8 * index, 8 * index + 8, 0), common));
        }
        return CONSTANT;
      }
      default:
        return dependOnAll(first, second, third);
    }
  }

  private readRegister(register: Register, width: number): Shadow {
    // Streaming mode decides the vector length, and so would count as a source of everything.
    if (register === SVCR) return CONSTANT;
    const written = this.registers.get(register);
    if (!written) this.registersRead.add(register);
    return written ? move(written, 0, width, 0) : copyOf(register, 0n, width, { register, order: this.reads++ });
  }

  private readByte(address: bigint): Shadow {
    const written = this.bytes.get(address);
    if (!written) this.bytesRead.add(address);
    return written ?? copyOf('memory', 8n * address, 8);
  }
}

function addressesIn([address, size]: Frame): bigint[] {
  const { value } = address as Bits;
  return Array.from({ length: Number(size) }, (_, offset) => BigInt.asUintN(64, value + BigInt(offset)));
}
