import { AslError, formatHex } from '../../grammar/index.js';
import { disassemble, lookUp } from '../../src/asm/index.js';
import type { Spec } from '../../src/link/index.js';
import { type FilledEncoding, fillEncoding, freeFields, Machine, type View } from '../../src/machine/index.js';
import { ProvenanceTracer } from '../../src/provenance/index.js';
import { BANKS, bytesToHex, Random, STREAMING_WITH_ZA } from '../../src/runtime/index.js';
import { type Encoding, fieldMask } from '../../src/spec/index.js';
import type { Example } from '../protocol.js';
import { setInputs } from './inputs.js';
import { dataLaneWidth, readsFloatControls, runsOf, viewOf } from './rows.js';
import { MAX_STEPS } from './run.js';

const ATTEMPTS = 200;
/** A register field's name ends in its role: destination, first source, second source, addend. */
const REGISTER_FIELD = /^[RZVP]N?(?:d[an]?|t|g|(n)|(m)|(a|s|t2))$/;

function candidate(spec: Spec, encoding: Encoding, random: Random | undefined): FilledEncoding | undefined {
  const open = freeFields(encoding).filter((field) => (fieldMask(field) & (encoding.shouldBe?.mask ?? 0)) === 0);
  const values = open.map(({ name, width }) => {
    const role = REGISTER_FIELD.exec(name);
    const usual = role ? 1 + role.slice(1).findIndex(Boolean) : 1;
    const isKept = !random || (role && random.below(8) > 0);
    return [name, (isKept ? usual : random.word()) % 2 ** width];
  });
  try {
    return fillEncoding(spec.catalog, encoding.name, Object.fromEntries(values));
  } catch (error) {
    if (error instanceof AslError) return undefined;
    throw error;
  }
}

/** Field values, and a mode, in which the encoding runs; failing that, any values that it admits. */
function findRunnable(machine: Machine, encoding: Encoding): { filled?: FilledEncoding; mode: string[] } {
  const random = new Random(1);
  let first: FilledEncoding | undefined;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const filled = candidate(machine.spec, encoding, attempt === 0 ? undefined : random);
    first ??= filled;
    for (const mode of filled ? [[], [`svcr=${STREAMING_WITH_ZA}`]] : []) {
      machine.reset();
      setInputs(machine, mode);
      if (machine.executeEncoding(filled!).status === 'ok') return { filled, mode };
    }
  }
  return { filled: first, mode: [] };
}

/** The first lane holds the most negative value in every operand, which is where saturation shows. */
function sampleLanes({ register, laneWidth }: View, usesFloats: boolean): string {
  const { number } = register;
  if (register.size === 'predicate') return '1,1,1,0';
  if (usesFloats && laneWidth >= 16 && laneWidth <= 64) return `${number + 1}.5,-2.0,0.1,${number}.25`;
  const half = 2n ** BigInt(laneWidth - 1);
  const small = BigInt(number + 1);
  return [-half, half / (small + 1n), -3n * small, half - small, 100n, -half / 4n, small, half / 2n].join();
}

/** Assembly text where the loaded pages can read it back, and otherwise the encoding with its fields. */
function textOf(spec: Spec, { encoding, opcode, values }: FilledEncoding): string {
  const text = opcode === undefined ? undefined : disassemble(spec, opcode);
  if (text && lookUp(spec.catalog, text) === opcode) return text;
  return [encoding.name, ...freeFields(encoding).map(({ name }) => `${name}=${values[name]}`)].join(' ');
}

/** An instruction of this encoding, with values for what it reads. */
export function starterFor(spec: Spec, encoding: Encoding, vl: number): Pick<Example, 'instruction' | 'set'> {
  const machine = new Machine(spec, { vl, maxSteps: MAX_STEPS });
  const { filled, mode } = findRunnable(machine, encoding);
  if (!filled) return { instruction: encoding.name, set: [] };
  const follow = (set: readonly string[]): ProvenanceTracer => {
    const observer = new ProvenanceTracer(() => false);
    machine.reset();
    setInputs(machine, set);
    machine.executeEncoding(filled, { observer });
    return observer;
  };
  // Under a predicate of zeros, an instruction may read nothing else.
  const predicates = [...follow(mode).shadowState.registersRead].filter(({ size }) => size === 'predicate');
  const tracer = follow([...mode, ...predicates.map(({ name }) => `${name}.b=1,...`)]);
  const { registersRead, bytesRead, bytes } = tracer.shadowState;
  const usesFloats = readsFloatControls(tracer);
  const set = [...registersRead].flatMap((register) => {
    const { name, number, role, size } = register;
    if (role === 'data' && size === 64 && BANKS.get(register.bank)!.length > 1)
      return `${name}=${bytesRead.size + bytes.size > 0 && number === 1 ? '0x1000' : 3 * number + 2}`;
    if (typeof size === 'number' || size === 'row') return [];
    const view = viewOf(machine, register, [tracer.laneWidths.read.get(register), dataLaneWidth(tracer)]);
    return `${view.name}=${sampleLanes(view, usesFloats)},...`;
  });
  const memory = runsOf(follow([...mode, ...set]).shadowState.bytesRead).map(({ address, length }) => {
    const data = Uint8Array.from({ length }, (_, offset) => Number(address & 0xffn) + offset + 1);
    return `mem[${formatHex(address)}]=${bytesToHex(data)}`;
  });
  return { instruction: textOf(spec, filled), set: [...mode, ...set, ...memory] };
}
