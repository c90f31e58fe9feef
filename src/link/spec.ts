import { type Diagnostic, formatPlace, inputError, locate, type Source } from '../../grammar/index.js';
import { type Fallback, Library, type Role, type Routine, survey, Unit } from '../check/index.js';
import { Catalog, type Encoding, type Instruction, type Layer, type SpecFile } from '../spec/index.js';
import { settleDialect } from './dialects.js';
import { OutdatedControls } from './outdated-controls.js';
import { checkEncoding, type Program } from './program.js';

/** Whose functions run where Arm's shared pseudocode is loaded: Arm's wherever they can, or only the bundled ones. */
export type LibraryChoice = 'arm' | 'own';

/** Keeps text between runs. A key holds all that its entry depends on, so an entry never goes stale. */
export interface TextStore {
  read(key: string): string | undefined;
  write(key: string, entry: string): void;
}

export interface SpecFiles {
  /** The files of asl/lib; those in its `machine` folder are the boundary. */
  readonly library: Layer;
  /** The bundled instructions and then the user's files; later ones win. */
  readonly layers: readonly Layer[];
  /** When absent, Arm's if it is among the layers. */
  readonly libraryChoice?: LibraryChoice;
  /** For assembly text that these files do not explain. It gives the opcode, or why it has none. */
  readonly assembleExternally?: (text: string) => number | string;
  /** For the verdicts on stand-ins. */
  readonly verdictStore?: TextStore;
}

const BOUNDARY_PATH = /(^|[\\/])machine[\\/][^\\/]+$/;
const SHARED_PATH = /(^|[\\/:])(arch|regs|shared_pseudocode[^\\/]*)\.asl$/i;

/** A file with no instructions that describes a machine of its own is Arm's shared pseudocode, whatever its name. */
function roleOfDefinitions(file: SpecFile, declares: (name: string) => boolean): Role {
  if (file.instructions.length > 0) return 'user';
  return file.sharedPseudocode || SHARED_PATH.test(file.path) || declares('PSTATE') || declares('FPSR')
    ? 'shared'
    : 'user';
}

function hasDeclarations(file: SpecFile): boolean {
  return file.outline !== undefined || file.declarations.length > 0;
}

function unitsOf({ library, layers, libraryChoice }: SpecFiles): Unit[] {
  const bundled = library.map(
    ({ path, outline, declarations }) =>
      new Unit(path, outline ?? declarations, () => (BOUNDARY_PATH.test(path) ? 'boundary' : 'library')),
  );
  const given = layers
    .flat()
    .filter(hasDeclarations)
    .map(
      (file) =>
        new Unit(
          file.path,
          file.outline ?? file.declarations,
          (declares) => roleOfDefinitions(file, declares),
          file.instructions.length > 0,
        ),
    );
  return [...bundled, ...given.filter(({ role }) => role !== 'shared' || libraryChoice !== 'own')];
}

/** Loaded instructions and the functions that they call. It holds no state, so any number of machines can share one. */
export class Spec {
  readonly catalog: Catalog;
  readonly library: Library;
  readonly usesArmLibrary: boolean;
  private readonly unitsByFile: ReadonlyMap<string, Unit>;
  private readonly bundledSources: ReadonlySet<Source>;
  private readonly programs = new WeakMap<Encoding, Program>();
  /** How often an instruction has had to run again on the bundled library. */
  retreatCount = 0;
  private readonly outdated: OutdatedControls | undefined;
  private twin: Spec | undefined;
  /** For each encoding, the first error that made it run again on the bundled library. */
  private readonly retreats = new Map<Encoding, Diagnostic>();

  /** Those whose dialect is found when one of their instructions is first needed, by path. */
  private readonly unsettled = new Map<string, SpecFile[]>();

  /** With `base`, its functions are used in place of any in `files`. */
  constructor(
    readonly files: SpecFiles,
    private readonly base?: Spec,
  ) {
    for (const file of [base ? [] : files.library, ...files.layers].flat()) {
      if (file.outline) continue;
      if (file.declarations.length > 0) settleDialect(file);
      else this.unsettled.set(file.path, [...(this.unsettled.get(file.path) ?? []), file]);
    }
    this.library = base?.library ?? new Library(unitsOf(files));
    const { units } = this.library;
    this.usesArmLibrary = units.some(({ role }) => role === 'shared');
    if (files.libraryChoice === 'arm' && !this.usesArmLibrary) {
      throw inputError("Arm's library was asked for, but none of the loaded files is Arm's shared pseudocode");
    }
    this.unitsByFile = base?.unitsByFile ?? new Map(units.map((unit) => [unit.file, unit]));
    this.bundledSources = base?.bundledSources ?? new Set(files.library.flatMap(({ declarations }) => declarations));
    this.outdated = base?.outdated ?? (this.usesArmLibrary ? new OutdatedControls(this.library) : undefined);
    this.catalog = new Catalog(files.layers);
  }

  /** Marks the instruction's blocks with their dialect, which is otherwise found when one is first run. */
  settleDialectOf({ file }: Instruction): void {
    this.unsettled.get(file)?.forEach(settleDialect);
    this.unsettled.delete(file);
  }

  /** Parsed and checked on first use. */
  program(encoding: Encoding): Program {
    let program = this.programs.get(encoding);
    if (!program) {
      this.settleDialectOf(encoding.instruction);
      const unit = this.unitsByFile.get(encoding.instruction.file);
      program = checkEncoding(this.library, unit, encoding, (blocks) => this.outdated?.checksFor(blocks));
      this.programs.set(encoding, program);
    }
    return program;
  }

  /** The same functions with only this instruction, at little cost. */
  withOnly(instruction: Instruction): Spec {
    const file = { path: instruction.file, instructions: [instruction], declarations: [], diagnostics: [] };
    return new Spec({ ...this.files, layers: [[file]] }, this);
  }

  /** The same files without Arm's shared pseudocode. */
  get withOwnLibrary(): Spec {
    this.twin ??= this.usesArmLibrary
      ? new Spec({ ...this.files, libraryChoice: 'own' }, this.base?.withOwnLibrary)
      : this;
    return this.twin;
  }

  /** Records that `encoding` ended in `cause` with Arm's library, and ran with the bundled one. */
  noteRetreat(encoding: Encoding, cause: Diagnostic): void {
    this.retreatCount++;
    if (!this.retreats.has(encoding)) this.retreats.set(encoding, cause);
  }

  /** A note on the first time that `encoding` had to run again on the bundled library. */
  retreatNote(encoding: Encoding): Diagnostic | undefined {
    const cause = this.retreats.get(encoding);
    if (!cause) return undefined;
    const message = `${encoding.name} ran on the bundled library, as with Arm's it fails: ${describeCause(cause)}`;
    return { kind: 'unsupported', severity: 'note', message };
  }

  isBundledLibrary(source: Source): boolean {
    return this.bundledSources.has(source);
  }

  /** Faults in the files that belong to no instruction, and so might never be reached by running one. */
  get diagnostics(): Diagnostic[] {
    const entries = this.library.units.filter(({ role }) => role === 'user').flatMap((unit) => unit.entries);
    return [
      ...this.files.layers.flat().flatMap(({ diagnostics }) => diagnostics),
      ...this.catalog.diagnostics,
      ...entries.flatMap(({ parsed }) => ('diagnostic' in parsed ? [parsed.diagnostic] : [])),
    ];
  }

  /** A note for each function that `encoding` can reach whose definition by Arm is loaded but not in force. */
  fallbackNotes(encoding: Encoding): Diagnostic[] {
    if (!this.usesArmLibrary) return [];
    return [...survey(this.program(encoding).procedure).routines].flatMap((routine) => {
      const fallback = this.library.fallbacks.get(routine);
      return fallback ? [{ kind: 'unsupported', severity: 'note', message: describeFallback(routine, fallback) }] : [];
    });
  }
}

function describeCause({ message, location }: Diagnostic): string {
  return location ? `${message} (${formatPlace(location)})` : message;
}

export function describeFallback(routine: Routine, { file, cause }: Fallback): string {
  const ours = `${routine.name} (${locate(routine.span).file})`;
  return `using the bundled ${ours}, not the one in ${file}: ${describeCause(cause.diagnostic)}`;
}
