import type { Routine } from '../../check/index.js';
import type { Executor } from '../../interp/index.js';
import { BANKS, Bits, Fault, type Int, PC, type Register, TAG_GRANULE, type Value } from '../../runtime/index.js';
import type { PureOperator } from '../../symbolic/index.js';
import { operation, Taint, ZERO } from '../terms/index.js';
import type { Access } from './trace.js';
import { concatenate, isTraced, piecesOf, plainValue, tracedBits, tracedScalar, withPieces } from './traced-values.js';
import type { Tracer } from './tracer.js';

/** Undefined leaves the call to the plain primitive. */
type TracedPrimitive = (tracer: Tracer, frame: readonly Value[]) => Value | undefined;

/** What a primitive with no result gives, once it has dealt with the call. */
const DONE: Value = [];
/** Four vectors are the most that any instruction but a copy moves, and a copy with a random length is endless. */
const mostBytes = (length: number): number => length / 2 + 512;

/** How far back a check of an address's alignment is looked for. */
const RECENT_EVENTS = 12;

function unary(operator: PureOperator): TracedPrimitive {
  return (tracer, [value]) => {
    const term = isTraced(value) ? tracer.liveTerm(value!) : ZERO;
    if (term.operator === 'constant') return undefined;
    const result = operation(operator, term);
    if (operator !== 'squareRoot' && (term.taint & (Taint.data | Taint.arithmetic)) === Taint.data)
      tracer.note('count', tracer.callSpan, [result]);
    return tracedScalar(result);
  };
}

function registerOf(tracer: Tracer, [bank, number]: readonly Value[]): Register | undefined {
  return BANKS.get(bank as string)?.[tracer.pinned(number!, tracer.callSpan, 'register') as number];
}

function noteAccess(
  tracer: Tracer,
  kind: Access['kind'],
  address: Value,
  size: number,
  loaded?: Access['loaded'],
): void {
  const { trace, state } = tracer;
  const term = tracer.liveTerm(address);
  tracer.storage.bytesMoved += kind === 'tag' ? 1 : size;
  if (tracer.storage.bytesMoved > mostBytes(Math.max(state.configuration.vl, state.configuration.svl)))
    throw new Fault('too many accesses for a test case', 'limit');
  if ((kind === 'load' || kind === 'store') && term.taint & Taint.data) {
    const check = trace.events
      .slice(-RECENT_EVENTS)
      .find((event) => event.kind === 'division' && event.terms[0] === term);
    tracer.note('access', tracer.callSpan, check?.terms ?? [term], { accessSize: size });
    const last = trace.accesses.at(-1);
    // Stores through a vector of addresses must land in order.
    if (kind === 'store' && last?.kind === kind && last.address.inputHash !== term.inputHash)
      tracer.note('overlap', tracer.callSpan, [last.address, term], { accessSize: size });
  }
  trace.accesses.push({ kind, address: term, size, loaded });
}

function noteLength({ trace }: Tracer): undefined {
  trace.usesVectorLength = true;
}

const TRACED_PRIMITIVES: Readonly<Record<string, TracedPrimitive>> = {
  UInt: (tracer, [bits]) => (isTraced(bits) ? tracedScalar(tracer.liveTerm(bits!)) : undefined),
  SInt(tracer, [bits]) {
    const { width } = bits as Bits;
    return isTraced(bits) ? tracedScalar(operation('signed', tracer.liveTerm(bits!), ZERO, 0, width)) : undefined;
  },
  // Reals have no terms, but two operands that become reals one after the other are about to meet.
  Real(tracer, [value]) {
    if (!isTraced(value)) return undefined;
    const last = tracer.trace.events.at(-1);
    const before = last?.kind === 'call' && last.terms.length === 1 ? last.terms : [];
    tracer.note('call', tracer.callSpan, [...before, tracer.liveTerm(value!)]);
    return undefined;
  },
  BitCount: unary('popCount'),
  _BitLength: unary('bitLength'),
  _SquareRootFloor: unary('squareRoot'),
  Replicate(tracer, [value, times]) {
    if (!isTraced(value)) return undefined;
    const [bits, count] = [value as Bits, tracer.pinned(times!, tracer.callSpan, 'size') as Int];
    const plain = bits.replicate(count);
    const copies = Array.from({ length: Number(count) }, (_, copy) =>
      piecesOf(bits).map((piece) => ({ ...piece, at: piece.at + copy * bits.width })),
    );
    return withPieces(plain, copies.flat());
  },
  _ReadRegister(tracer, frame) {
    const register = registerOf(tracer, frame);
    const width = tracer.pinned(frame[2]!, tracer.callSpan, 'size') as number;
    if (register === PC) tracer.trace.usesPc = true;
    if (register?.role === 'chosen') tracer.trace.readsChosen = true;
    const whole = register && tracer.storage.readRegister(register);
    if (!whole) return undefined;
    return width <= whole.width ? whole.slice(0, width) : concatenate(Bits.of(width - whole.width, 0), whole);
  },
  _WriteRegister(tracer, frame) {
    const register = registerOf(tracer, frame);
    if (!register) return undefined;
    if (register === PC) {
      tracer.trace.usesPc = true;
      noteAccess(tracer, 'branch', frame[2]!, 0);
      return DONE;
    }
    return tracer.storage.writeRegister(register, frame[2] as Bits, tracer.pageSpan) ? DONE : undefined;
  },
  _ReadMemory(tracer, [address, count]) {
    const size = tracer.pinned(count!, tracer.callSpan, 'size') as number;
    const source = tracer.storage.addLoad(8 * size);
    noteAccess(tracer, 'load', address!, size, source);
    return tracedBits(new Bits(source.width, source.traced), source);
  },
  _WriteMemory(tracer, [address, , value]) {
    noteAccess(tracer, 'store', address!, (value as Bits).width / 8);
    tracer.trace.outputs.push({ bits: value as Bits, span: tracer.pageSpan });
    return DONE;
  },
  _Readable({ trace }) {
    trace.mayDecline = true;
    return true;
  },
  _ReadTag(tracer, [address]) {
    noteAccess(tracer, 'tag', address!, TAG_GRANULE);
    return Bits.of(4, 0);
  },
  _WriteTag(tracer, [address]) {
    noteAccess(tracer, 'tag', address!, TAG_GRANULE);
    return DONE;
  },
  _VectorLength: noteLength,
  _StreamingVectorLength: noteLength,
};

export function primitiveExecutor(tracer: Tracer, { name, primitive, parameters }: Routine): Executor {
  const traced = TRACED_PRIMITIVES[name];
  const isBoolean = parameters.map(({ variable }) => variable.type.kind === 'boolean');
  return (frame) => {
    const result = traced?.(tracer, frame as Value[]);
    if (result !== undefined) return result;
    for (const [index, isTruth] of isBoolean.entries()) {
      const value = frame[index]!;
      if (!isTraced(value)) continue;
      // A vector that goes to a register such as FPSR does not decide the path.
      if (!(value instanceof Bits)) tracer.pinned(value, tracer.callSpan, 'position');
      frame[index] = plainValue(value, isTruth);
    }
    return primitive!(tracer.state, frame[0] as never, frame[1] as never, frame[2] as never);
  };
}
