import type { Routine } from '../../check/index.js';
import { BANKS, charge, Fault, PURE_PRIMITIVES, trapCauseOf } from '../../runtime/index.js';
import type { Term } from '../terms/index.js';
import {
  constantOf,
  Inexpressible,
  integer,
  joined,
  lift,
  type Ratio,
  requireExpressible,
  type Scalar,
  type Symbolic,
  signedOf,
  truth,
  unsignedOf,
  type Vector,
  vectorOf,
} from '../values/index.js';
import { confined } from './comparisons.js';
import type { RegisterName } from './meaning.js';
import { PathEnd } from './path.js';
import { ratioOf, roundDown } from './ratios.js';
import type { Translator } from './translator.js';

/** A meaning is for one configuration, so these are constants. */
const LENGTHS = new Set(['_VectorLength', '_StreamingVectorLength']);
const CONFIGURATION = new Set([...LENGTHS, '_SwitchedOff', '_AnySwitchedOff', '_Disabled']);

/** No less than the interpreter charges for any one of those below. */
const STEPS_PER_PRIMITIVE = 1024;

const nameOf = (t: Translator, { term }: Scalar): string => t.terms.symbolOf(t.fixed(term)) as string;
const numberOf = (t: Translator, bits: Vector): Term => unsignedOf(t.terms, t.whole(bits));

function registerOf(t: Translator, name: Scalar, index: Scalar, width: number): RegisterName {
  const { state } = t.client;
  const bank = BANKS.get(nameOf(t, name));
  if (!bank || width > state.capacityOf(bank[0]!)) throw new Fault('there is no such register');
  const isRow = bank[0]!.size === 'row';
  if (isRow) t.usesVectorLength = true;
  return { bank, number: confined(t, index.term, 0, (isRow ? state.configuration.svl / 8 : bank.length) - 1).bare };
}

export function noteUnpredictable({ client, path }: Translator): undefined {
  if (client.onUnpredictable === 'end') throw new PathEnd({ kind: 'unpredictable' }, 'it is UNPREDICTABLE');
  path.steps.push({ kind: 'unpredictable', condition: path.condition });
}

const VARYING: Readonly<Record<string, (t: Translator, a: never, b: never, c: never) => Symbolic | undefined>> = {
  UInt: (t, x: Vector) => integer(numberOf(t, x)),
  SInt: (t, x: Vector) => integer(signedOf(t.terms, t.whole(x))),
  Replicate(t, x: Vector, times: Scalar) {
    const count = t.fixed(times.term);
    if (count < 0) throw new Fault('a count is negative');
    if (count === 0 || x.width === 0) return joined([]);
    requireExpressible(count * x.width);
    t.spend(count);
    if (x.width === 1) return vectorOf(t.terms, count, signedOf(t.terms, t.whole(x)));
    return joined(new Array<Vector>(count).fill(t.whole(x)));
  },
  BitCount: (t, x: Vector) => integer(t.terms.operation('popCount', numberOf(t, x))),
  Real: (_, x: Scalar) => ratioOf(x.term),
  RoundDown: (t, x: Ratio) => integer(roundDown(t, x)),
  _BitLength: (t, x: Scalar) => integer(t.terms.operation('bitLength', t.terms.magnitude(x.term))),
  _ReadRegister(t, bank: Scalar, number: Scalar, size: Scalar) {
    const width = t.fixed(size.term);
    return t.effects.readRegister(registerOf(t, bank, number, width), width);
  },
  _WriteRegister: (t, bank: Scalar, number: Scalar, value: Vector) =>
    void t.effects.writeRegister(registerOf(t, bank, number, value.width), t.whole(value)),
  _ReadMemory: (t, address: Vector, size: Scalar) => t.effects.readMemory(numberOf(t, address), t.fixed(size.term)),
  _WriteMemory: (t, address: Vector, _: Scalar, value: Vector) =>
    void t.effects.writeMemory(numberOf(t, address), t.whole(value)),
  _Readable(t, address: Vector, size: Scalar) {
    // A client whose memory may refuse a read must then leave the instruction to the interpreter, or close this call.
    t.effects.readMemory(numberOf(t, address), t.fixed(size.term));
    return truth(t.terms.one);
  },
  ThisInstr: ({ terms }) => vectorOf(terms, 32, terms.opcode(0, 32)),
  EndOfInstruction({ effects }) {
    throw new PathEnd({ kind: 'done', writes: effects.pending.slice() }, 'it ends early');
  },
  _Trap(t, cause: Scalar, _: Scalar, address: Vector) {
    throw new PathEnd(
      { kind: 'trap', cause: trapCauseOf(nameOf(t, cause)), address: numberOf(t, address) },
      'it traps',
    );
  },
  _NotModelled() {
    throw new Fault('it is not modelled');
  },
  _NoteUnpredictable: noteUnpredictable,
};

/** Whether the translation knows what the primitive does. A client may close a call to any other. */
export const isTranslated = ({ name }: Routine): boolean =>
  Object.hasOwn(VARYING, name) || Object.hasOwn(PURE_PRIMITIVES, name) || CONFIGURATION.has(name);

export function applyPrimitive(t: Translator, { name, primitive }: Routine, args: Symbolic[]): Symbolic | undefined {
  if (LENGTHS.has(name)) t.usesVectorLength = true;
  if (Object.hasOwn(PURE_PRIMITIVES, name) || CONFIGURATION.has(name)) {
    const known = args.map((arg) => constantOf(t.terms, arg));
    if (!known.includes(undefined))
      return lift(t.terms, primitive!(t.client.state, ...(known as [never, never, never]))!);
  }
  if (!Object.hasOwn(VARYING, name)) {
    for (const arg of args) if (arg.kind === 'integer') t.tryToFix(arg.term);
    throw new Inexpressible(`there is no term for ${name} here`);
  }
  charge(STEPS_PER_PRIMITIVE);
  return VARYING[name]!(t, ...(args as [never, never, never]));
}
