import type { Diagnostic } from '../../grammar/diagnostic.js';
import type { Location, Source } from '../../grammar/source.js';

/** What one input file holds, whatever its format. Blocks stay text until something needs them. */
export interface SpecFile {
  readonly path: string;
  readonly instructions: readonly Instruction[];
  /** Top-level functions, types and constants. Each source holds any number of them, starting in column 1. */
  readonly declarations: readonly Source[];
  /** Set where the format itself says that this is Arm's shared pseudocode. */
  readonly sharedPseudocode?: boolean;
  /** Faults and repairs that belong to no single instruction. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Instruction {
  /** As Arm names the XML file: `sqrdmulh_z_zzi`. */
  readonly name: string;
  readonly title: string;
  /** Arm's instruction class: `general`, `advsimd`, `sve2`, `mortlach`… */
  readonly group: string | undefined;
  /** The `path` of the file that it came from. */
  readonly file: string;
  readonly encodings: readonly Encoding[];
  readonly postdecode: Source | undefined;
  readonly execute: Source | undefined;
  /** Faults and repairs found in reading. With an error among them, running the instruction gives that error. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The opcodes for which `(opcode & mask) >>> 0 === value`. */
export interface BitPattern {
  readonly mask: number;
  readonly value: number;
}

export interface Field {
  readonly name: string;
  readonly low: number;
  readonly width: number;
}

export interface Encoding {
  readonly name: string;
  readonly mnemonic: string;
  readonly instruction: Instruction;
  readonly location: Location | undefined;
  /** Each is a `bits(width)` variable of the guard and of every block. */
  readonly fields: readonly Field[];
  /** The fixed bits; undefined where the layout is unknown, so that it runs by field values only. */
  readonly pattern: BitPattern | undefined;
  /** The diagram's `!=` constraints: an opcode that matches one of these is not this encoding. */
  readonly exclusions: readonly BitPattern[];
  /** Should-be bits: an opcode that departs from them is CONSTRAINED UNPREDICTABLE. */
  readonly shouldBe: BitPattern | undefined;
  /** A boolean expression over the fields, for what `exclusions` cannot say. */
  readonly guard: Source | undefined;
  readonly decode: Source | undefined;
}
