import { inputError } from '../../grammar/index.js';
import { constantInteger, type Library, suggestion, widthOfRanges } from '../check/index.js';
import { REGISTERS_BY_NAME, type Register, type State } from '../runtime/index.js';

export interface FloatFormat {
  readonly width: number;
  readonly fractionBits: number;
  /** The top exponent holds numbers, and only the largest magnitude is a NaN. */
  readonly lacksInfinity?: boolean;
}

/** The formats that a lane's width does not imply, by the suffix that names them, as in `z1.e4m3`. */
export const NAMED_FORMATS: ReadonlyMap<string, FloatFormat> = new Map([
  ['e5m2', { width: 8, fractionBits: 2 }],
  ['e4m3', { width: 8, fractionBits: 3, lacksInfinity: true }],
  ['bf16', { width: 16, fractionBits: 7 }],
]);

/** By the number that selects each in FPMR. */
export const FP8_FORMATS: readonly string[] = ['e5m2', 'e4m3'];

/** Part of a register seen as lanes: `v1.8h`, `z1.s`, `v1.e4m3`, `p0.d`, `w3`, `fpsr.qc`, or a whole register as one lane. */
export interface View {
  readonly name: string;
  readonly register: Register;
  readonly laneWidth: number;
  readonly laneCount: number;
  /** Bits from one lane to the next; more than `laneWidth` only in a predicate. */
  readonly stride: number;
  /** Set for a named field, whose writing leaves the rest of the register alone. */
  readonly fieldLow?: number;
  /** Set where the name gives the lanes' format. */
  readonly format?: FloatFormat;
}

export interface NamedField {
  readonly name: string;
  readonly low: number;
  readonly width: number;
}

export const LANE_WIDTHS: Readonly<Record<string, number>> = { b: 8, h: 16, s: 32, d: 64, q: 128 };

export function laneLetter(width: number): string | undefined {
  return Object.keys(LANE_WIDTHS).find((letter) => LANE_WIDTHS[letter] === width);
}

const FIELDS_OUTSIDE_LIBRARY: Readonly<Record<string, NamedField[]>> = {
  nzcv: [...'NZCV'].map((name, index) => ({ name, low: 31 - index, width: 1 })),
  svcr: ['SM', 'ZA'].map((name, low) => ({ name, low, width: 1 })),
  pstate: Object.entries({ TCO: 25, DIT: 24, SSBS: 12 }).map(([name, low]) => ({ name, low, width: 1 })),
};

/** Most are those of the library's accessor of the same name. */
export function namedFields(library: Library, { name, role }: Register): NamedField[] {
  if (name in FIELDS_OUTSIDE_LIBRARY || role === 'data' || role === 'predicate')
    return FIELDS_OUTSIDE_LIBRARY[name] ?? [];
  const getters = library.routines(name.toUpperCase(), 'getter', undefined);
  const type = getters.find((getter) => library.unitOf(getter).role === 'boundary')?.result;
  return [...((type?.kind === 'bits' && type.fields) || [])].flatMap(([field, [range]]) =>
    range && range.kind !== 'scaled'
      ? [
          {
            name: field,
            low: Number(constantInteger(range.low)),
            width: Number(constantInteger(widthOfRanges([range]))),
          },
        ]
      : [],
  );
}

/** The register that `name` is the low part of, and that part's width. */
function baseOf(state: State, name: string): [Register, number] | undefined {
  const whole = REGISTERS_BY_NAME.get(name);
  if (whole) return [whole, state.widthOf(whole)];
  const [, letter = '', number] = /^(pn|[vwbhsdq])(\d+)$/.exec(name) ?? [];
  const register = REGISTERS_BY_NAME.get(`${letter === 'w' ? 'x' : letter === 'pn' ? 'p' : 'z'}${number}`);
  return register && [register, { ...LANE_WIDTHS, v: 128, w: 32 }[letter] ?? state.widthOf(register)];
}

export function parseView(library: Library, state: State, text: string): View {
  const name = text.trim().toLowerCase();
  const [base = '', suffix, extra] = (name === 'qc' ? 'fpsr.qc' : name).split('.');
  const found = extra === undefined ? baseOf(state, base) : undefined;
  if (!found) {
    const hint = /^[xw](31|zr)$/.test(base)
      ? '; register 31 is sp or zero'
      : suggestion(base, REGISTERS_BY_NAME.keys());
    throw inputError(`unknown register '${text}'${/^([zvp]|za)\d+$/.test(base) ? '' : hint}`);
  }
  const [register, width] = found;
  if (register.size === 'row' && register.number >= width / 8) {
    throw inputError(`there is no ${base}: with svl ${width}, ZA has rows za0 to za${width / 8 - 1}`);
  }
  if (suffix === undefined) return { name, register, laneWidth: width, laneCount: 1, stride: width };

  const fields = namedFields(library, register);
  if (fields.length > 0) {
    const field = fields.find((candidate) => candidate.name.toLowerCase() === suffix);
    if (!field)
      throw inputError(`${base} has no field '${suffix}'; it has ${fields.map((each) => each.name).join(', ')}`);
    return { name, register, laneWidth: field.width, laneCount: 1, stride: field.width, fieldLow: field.low };
  }
  const format = NAMED_FORMATS.get(suffix);
  if (format && format.width <= width && (register.size === 'vector' || register.size === 'row'))
    return { name, register, laneWidth: format.width, laneCount: width / format.width, stride: format.width, format };
  const [, count, letter] = /^(\d*)([bhsdq])$/.exec(suffix) ?? [];
  if (!letter) throw inputError(`'${text}' has no such arrangement; write one like v1.8h, z1.s, p0.d or z1.e4m3`);
  const isPredicate = register.size === 'predicate';
  const stride = LANE_WIDTHS[letter]! / (isPredicate ? 8 : 1);
  const laneCount = count ? Number(count) : Math.floor(width / stride);
  if (laneCount < 1 || laneCount * stride > width)
    throw inputError(`'${text}' does not fit in the ${width} bits of ${base}`);
  return { name, register, laneWidth: isPredicate ? 1 : stride, laneCount, stride };
}

/** The lanes of `value`, a whole register's, as unsigned numbers. */
export function lanesOf(view: View, value: bigint): bigint[] {
  const { laneCount, laneWidth, stride, fieldLow = 0 } = view;
  return Array.from({ length: laneCount }, (_, lane) =>
    BigInt.asUintN(laneWidth, value >> BigInt(fieldLow + lane * stride)),
  );
}

/** Registers that are easily given a value in the wrong bits, which would otherwise have no effect. */
const DEFINED_BITS: Readonly<Record<string, { mask: bigint; holds: string }>> = {
  nzcv: { mask: 0xf0000000n, holds: 'N, Z, C and V in bits 31 to 28' },
  pstate: { mask: 0x03001000n, holds: 'TCO, DIT and SSBS in bits 25, 24 and 12' },
  tagcheck: { mask: 1n, holds: 'bit 0' },
  tcr2_el1: { mask: 0x21n, holds: 'D128 and PnCH in bits 5 and 0' },
  spcheck: { mask: 1n, holds: 'bit 0' },
};

export function requireDefinedBits({ name }: Register, value: bigint): void {
  const defined = DEFINED_BITS[name];
  if (!defined || (value & ~defined.mask) === 0n) return;
  throw inputError(`${name} holds ${defined.holds} and no others, so it cannot be 0x${value.toString(16)}`);
}

/** A lane may be given as a signed or an unsigned number. Lanes left out, and the rest of the register, become zero. */
export function writeLanes(state: State, view: View, lanes: readonly bigint[]): void {
  const { name, register, laneCount, laneWidth, stride, fieldLow } = view;
  if (lanes.length > laneCount) {
    throw inputError(
      `${name} has ${laneCount === 1 ? 'no lanes' : `${laneCount} lanes`}, but ${lanes.length} values were given`,
    );
  }
  let value = fieldLow === undefined ? 0n : state.read(register) & ~(BigInt(2 ** laneWidth - 1) << BigInt(fieldLow));
  for (const [index, lane] of lanes.entries()) {
    const bits = BigInt.asUintN(laneWidth, lane);
    if (bits !== lane && BigInt.asIntN(laneWidth, lane) !== lane) {
      const shown = lane > 0xffff ? `0x${lane.toString(16)}` : String(lane);
      throw inputError(
        `${shown.slice(0, 80)} does not fit in the ${laneWidth} bits of ${laneCount > 1 ? 'a lane of ' : ''}${name}`,
      );
    }
    value |= bits << BigInt((fieldLow ?? 0) + index * stride);
  }
  requireDefinedBits(register, value);
  state.write(register, value);
}
