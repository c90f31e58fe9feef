import type { Diagnostic, Location, Outline, Source } from '../../grammar/index.js';

/** What one input file holds, whatever its format. Blocks stay text until something needs them. */
export interface SpecFile {
  readonly path: string;
  readonly instructions: readonly Instruction[];
  /** Top-level functions, types and constants. Each source holds any number of them, starting in column 1. */
  readonly declarations: readonly Source[];
  /** Set where a cache finds or parses those declarations. Their dialect is then settled. */
  readonly outline?: Outline;
  /** Set where the format itself says that this is Arm's shared pseudocode. */
  readonly sharedPseudocode?: boolean;
  /** Set for text from the PDF, whose bit diagrams do not survive. */
  readonly lacksLayouts?: boolean;
  /** For such text, the lines that may be damaged though they look whole. */
  readonly weakLines?: readonly WeakLine[];
  /** The `__decode A64` tree of an mra_tools file. */
  readonly decodeTree?: DecodeNode;
  /** Set for an alias page, until its layer is complete. */
  readonly aliases?: readonly Alias[];
  /** Faults and repairs that belong to no single instruction. */
  readonly diagnostics: readonly Diagnostic[];
  /** Set on the first file of a layer. */
  readonly summary?: LayerSummary;
}

export interface WeakLine {
  /** In the file, from 1. */
  readonly number: number;
  /** A page or a fenced block ended just before it, which is where indentation gets lost. */
  readonly followsBreak: boolean;
  /** A blank line stands before it, as one often does where a loop ends. */
  readonly followsGap: boolean;
  /** The reader ended it with a `;`. */
  readonly gotSemicolon: boolean;
}

export interface LayerSummary {
  /** As `2025-03`, where the files are Arm's and tell it. */
  readonly release: string | undefined;
  /** Each kind of file that was not loaded, with some names. */
  readonly passedOver: readonly string[];
}

/** What a reader gives for a file that rightly adds nothing. */
export type PassedOver =
  | 'indexes and other documents'
  | 'change-marked pages'
  | 'pages of other instruction sets'
  | 'HTML copies of XML pages'
  | 'aliases of instructions that are not there';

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
  /** An `.asl` file's `__guard`: a boolean expression over the fields. */
  readonly guard: Source | undefined;
  readonly decode: Source | undefined;
  /** Its assembly syntax, as the `@asm`, `@alias` and `@symbol` lines of an `.asl` file; `src/asm` reads them. */
  readonly syntax: readonly string[];
  /** The word that each of those templates starts with, in lower case. */
  readonly stems: readonly string[];
}

/** Another way to write some opcodes of the instruction in the file whose base name is `target`. */
export interface Alias extends Pick<Encoding, 'fields' | 'exclusions' | 'syntax'> {
  readonly target: string;
  readonly pattern: BitPattern;
}

/** The files that one `--spec` path gave. A later layer wins over an earlier one. */
export type Layer = readonly SpecFile[];

export type DecodeNode =
  | { readonly encoding: string }
  /** What the tree itself says of an opcode, as an ASL statement. */
  | { readonly verdict: Source }
  | { readonly alternatives: readonly DecodeAlternative[] };

export interface DecodeAlternative {
  readonly pattern: BitPattern;
  readonly exclusions: readonly BitPattern[];
  readonly next: DecodeNode;
}

export type EncodingParts = Omit<Encoding, 'instruction' | 'stems'>;
export type InstructionParts = Omit<Instruction, 'encodings'> & { readonly encodings: readonly EncodingParts[] };

function stemsOf(syntax: readonly string[]): string[] {
  return [...new Set(syntax.flatMap((line) => /^@(?:asm|alias) (\w+)/.exec(line)?.[1]?.toLowerCase() ?? []))];
}

/** Gives each encoding its link back to the instruction. */
export function createInstruction(parts: InstructionParts): Instruction {
  const { name, title, group, file, postdecode, execute, diagnostics } = parts;
  const encodings: Encoding[] = [];
  const instruction = { name, title, group, file, postdecode, execute, diagnostics, encodings };
  // Properties are named, not spread, since those of a cached instruction are getters.
  for (const {
    name,
    mnemonic,
    location,
    fields,
    pattern,
    exclusions,
    shouldBe,
    guard,
    decode,
    syntax,
  } of parts.encodings) {
    encodings.push({
      name,
      mnemonic,
      location,
      fields,
      pattern,
      exclusions,
      shouldBe,
      guard,
      decode,
      syntax,
      stems: stemsOf(syntax),
      instruction,
    });
  }
  return instruction;
}

/** A copy of the instruction in which each block of pseudocode has been through `edit`. */
export function withBlocks(
  instruction: Instruction,
  edit: (block: Source | undefined) => Source | undefined,
  diagnostics = instruction.diagnostics,
): Instruction {
  const { name, title, group, file, postdecode, execute } = instruction;
  // A cached encoding has getters, which spreading would lose.
  const encodings = instruction.encodings.map(
    (each): Encoding => Object.create(each, { decode: { value: edit(each.decode) } }),
  );
  return createInstruction({
    name,
    title,
    group,
    file,
    diagnostics,
    encodings,
    postdecode: edit(postdecode),
    execute: edit(execute),
  });
}

/** mra_tools can write one encoding twice, with decodes from different pages that each reject the other's opcodes. */
export function areVariants(a: Encoding, b: Encoding): boolean {
  return a.name === b.name && a.instruction.file === b.instruction.file;
}

export const EMPTY_ENCODING: EncodingParts = {
  name: '',
  mnemonic: '',
  location: undefined,
  fields: [],
  pattern: undefined,
  exclusions: [],
  shouldBe: undefined,
  guard: undefined,
  decode: undefined,
  syntax: [],
};

export const EMPTY_INSTRUCTION: InstructionParts = {
  name: '',
  title: '',
  group: undefined,
  file: '',
  encodings: [],
  postdecode: undefined,
  execute: undefined,
  diagnostics: [],
};

export function baseName(path: string): string {
  return path.replace(/^.*[\\/:]/, '').replace(/(\.\w+)?(\.gz)?$/i, '');
}

export function instructionNameOf(path: string): string {
  return baseName(path).replace(/[^\w.-]+/g, '_');
}

/** Stands for a file that cannot be read, so that the instruction of its name gives the error and not another's result. */
export function unreadableFile(path: string, diagnostic: Diagnostic, title = ''): SpecFile {
  const parts = { ...EMPTY_INSTRUCTION, name: baseName(path), title, file: path, diagnostics: [diagnostic] };
  return { path, instructions: [createInstruction(parts)], declarations: [], diagnostics: [diagnostic] };
}
