export const VECTOR_LENGTHS: readonly number[] = [128, 256, 512, 1024, 2048];

/** What a register's width follows: Z and P registers the current vector length, ZA's rows the streaming one. */
export type RegisterSize = number | 'vector' | 'predicate' | 'row';

/**
 * What a register is for. `data` holds operands and results, and `predicate` chooses lanes. `flags` record what a
 * result was like, and `control` changes how instructions behave. A `setting` does too, but belongs to the operating
 * system or matters so rarely that other implementations take it at its initial value. A `chosen` value, such as a key
 * or the size of a cache line, is one that each implementation picks for itself. `position` is the program counter,
 * and `internal` state is neither set nor seen by users.
 */
export type RegisterRole = 'data' | 'predicate' | 'flags' | 'control' | 'setting' | 'chosen' | 'position' | 'internal';

export interface Register {
  /** Its place in `REGISTERS`. */
  readonly id: number;
  /** As in the case format: `x0`, `z31`, `fpsr`. */
  readonly name: string;
  /** The member of the library's `_Bank` enumeration, and the number within that bank. */
  readonly bank: string;
  readonly number: number;
  readonly size: RegisterSize;
  readonly role: RegisterRole;
  /** Its value after a reset, and in a case that does not list it. */
  readonly initial: bigint;
  /** Where it lies in the state's buffer, little-endian. A multiple of 16. */
  readonly byteOffset: number;
}

const MAX_BITS = { vector: 2048, predicate: 256, row: 2048 };
type Bank = readonly [name: string, count: number, size: RegisterSize, role: RegisterRole, initial?: bigint];
const LAYOUT: readonly Bank[] = [
  ['x', 31, 64, 'data'],
  ['sp', 1, 64, 'data'],
  ['pc', 1, 64, 'position'],
  ['z', 32, 'vector', 'data'],
  ['p', 16, 'predicate', 'predicate'],
  ['ffr', 1, 'predicate', 'predicate'],
  ['nzcv', 1, 32, 'flags'],
  ['fpcr', 1, 32, 'control'],
  ['fpsr', 1, 32, 'flags'],
  ['fpmr', 1, 64, 'control'],
  ['svcr', 1, 64, 'control'],
  ['tpidr_el0', 1, 64, 'data'],
  ['tpidrro_el0', 1, 64, 'data'],
  ['tpidr2_el0', 1, 64, 'data'],
  ['pstate', 1, 32, 'setting'],
  ['tagcheck', 1, 32, 'setting'],
  ['spcheck', 1, 32, 'setting'],
  ['gcr_el1', 1, 64, 'setting', 0x10000n],
  ['tcr2_el1', 1, 64, 'setting'],
  ['rgsr_el1', 1, 64, 'chosen', 0xace100n],
  // The first is the key of QARMA's published test vectors, and the others are the hexadecimal digits of e.
  ['apiakey', 1, 128, 'chosen', 0x84be85ce9804e94b_ec2802d4e0a488e9n],
  ['apibkey', 1, 128, 'chosen', 0xb7e151628aed2a6a_bf7158809cf4f3c7n],
  ['apdakey', 1, 128, 'chosen', 0x62e7160f38b4da56_a784d9045190cfefn],
  ['apdbkey', 1, 128, 'chosen', 0x324e7738926cfbe5_f4bf8d8d8c31d763n],
  ['apgakey', 1, 128, 'chosen', 0xda06c80abb1185eb_4f7c7b5757f59584n],
  ['midr_el1', 1, 64, 'chosen', 0xf0000n],
  ['ctr_el0', 1, 64, 'chosen', 0x8444c004n],
  ['dczid_el0', 1, 64, 'chosen', 4n],
  ['cntfrq_el0', 1, 64, 'chosen', 1_000_000_000n],
  ['cntvct_el0', 1, 64, 'chosen'],
  ['rcwmask_el1', 1, 128, 'chosen'],
  ['rcwsmask_el1', 1, 128, 'chosen'],
  ['BranchCheck', 1, 32, 'setting'],
  ['BulkCopies', 1, 32, 'setting'],
  ['KeysOff', 1, 32, 'setting'],
  ['Draws', 1, 64, 'internal'],
  ['Monitor', 1, 128, 'internal'],
  ['zt0', 1, 512, 'data'],
  ['za', 256, 'row', 'data'],
];

/** Users cannot name it. It is internal, or a setting that only a program's operating system changes. */
const isHidden = (name: string): boolean => name !== name.toLowerCase();

const registers: Register[] = [];
const banks = new Map<string, Register[]>();
let nextOffset = 0;
for (const [name, count, size, role, initial = 0n] of LAYOUT) {
  const bank = `_${isHidden(name) ? name : name.toUpperCase()}`;
  for (let number = 0; number < count; number++) {
    const id = registers.length;
    registers.push({
      id,
      name: count > 1 ? name + number : name,
      bank,
      number,
      size,
      role,
      initial,
      byteOffset: nextOffset,
    });
    nextOffset += Math.max(16, (typeof size === 'number' ? size : MAX_BITS[size]) / 8);
  }
  banks.set(bank, registers.slice(-count));
}

export const REGISTERS: readonly Register[] = registers;
export const BANKS: ReadonlyMap<string, readonly Register[]> = banks;
export const REGISTER_FILE_BYTES = nextOffset;

export const REGISTERS_BY_NAME: ReadonlyMap<string, Register> = new Map(
  registers.filter(({ name }) => !isHidden(name)).map((register) => [register.name, register]),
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
