export const VECTOR_LENGTHS: readonly number[] = [128, 256, 512, 1024, 2048];

/** What a register's width follows: Z and P registers the current vector length, ZA's rows the streaming one. */
export type RegisterSize = number | 'vector' | 'predicate' | 'row';

export interface Register {
  /** Its place in `REGISTERS`. */
  readonly id: number;
  /** As in the case format: `x0`, `z31`, `fpsr`. */
  readonly name: string;
  /** The member of the library's `_Bank` enumeration, and the number within that bank. */
  readonly bank: string;
  readonly number: number;
  readonly size: RegisterSize;
  /** Where it lies in the state's buffer, little-endian. A multiple of 16. */
  readonly byteOffset: number;
}

const MAX_BITS = { vector: 2048, predicate: 256, row: 2048 };
const LAYOUT: readonly (readonly [name: string, count: number, size: RegisterSize])[] = [
  ['x', 31, 64],
  ['sp', 1, 64],
  ['pc', 1, 64],
  ['z', 32, 'vector'],
  ['p', 16, 'predicate'],
  ['ffr', 1, 'predicate'],
  ['nzcv', 1, 32],
  ['fpcr', 1, 32],
  ['fpsr', 1, 32],
  ['fpmr', 1, 64],
  ['svcr', 1, 64],
  ['tpidr_el0', 1, 64],
  ['tpidrro_el0', 1, 64],
  ['tpidr2_el0', 1, 64],
  ['Monitor', 1, 128],
  ['zt0', 1, 512],
  ['za', 256, 'row'],
];

const registers: Register[] = [];
const banks = new Map<string, Register[]>();
let nextOffset = 0;
for (const [name, count, size] of LAYOUT) {
  const bank = name === 'Monitor' ? '_Monitor' : `_${name.toUpperCase()}`;
  for (let number = 0; number < count; number++) {
    const id = registers.length;
    registers.push({ id, name: count > 1 ? name + number : name, bank, number, size, byteOffset: nextOffset });
    nextOffset += Math.max(16, (typeof size === 'number' ? size : MAX_BITS[size]) / 8);
  }
  banks.set(bank, registers.slice(-count));
}

export const REGISTERS: readonly Register[] = registers;
export const BANKS: ReadonlyMap<string, readonly Register[]> = banks;
export const REGISTER_FILE_BYTES = nextOffset;

/** The exclusive monitor is internal: cases and users neither set nor see it. */
export const MONITOR = banks.get('_Monitor')![0]!;
export const REGISTERS_BY_NAME: ReadonlyMap<string, Register> = new Map(
  registers.filter((register) => register !== MONITOR).map((register) => [register.name, register]),
);
export const PC = REGISTERS_BY_NAME.get('pc')!;
export const NZCV = REGISTERS_BY_NAME.get('nzcv')!;
export const FPCR = REGISTERS_BY_NAME.get('fpcr')!;
export const FPSR = REGISTERS_BY_NAME.get('fpsr')!;
export const SVCR = REGISTERS_BY_NAME.get('svcr')!;

/** The mask of FPSR.QC. */
export const QC = 1 << 27;
/** SVCR with both SM and ZA set. */
export const STREAMING_WITH_ZA = 3;
