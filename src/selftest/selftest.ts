import { type Diagnostic, type Dialect, formatDiagnostic, isError } from '../../grammar/index.js';
import { Assessor, unitFaults } from '../audit/index.js';
import { describeFallback, Spec } from '../link/index.js';
import { configure } from '../machine/index.js';
import type { Encoding, Instruction, Layer } from '../spec/index.js';
import { reportStandIns, type StandInReport } from '../stand-ins/index.js';
import {
  type Agreement,
  armsRoutinesOf,
  compareLibraries,
  compareWithRecord,
  coveringEncodings,
  type KnownCase,
} from './comparisons.js';

export interface PageProblem {
  readonly page: string;
  readonly reason: string;
}

export interface SelftestReport {
  /** True if every page loads, something was compared, and all that was compared agrees. */
  readonly passed: boolean;
  readonly releases: readonly string[];
  readonly dialects: readonly Dialect[];
  /** Set where no page was given, so that the bundled instructions were tried. */
  readonly isBundled: boolean;
  readonly notes: readonly string[];
  readonly pages: number;
  /** Pages, and other files, that cannot be read or parsed. */
  readonly unreadable: readonly PageProblem[];
  readonly running: number;
  /** Pages that load, and need what the model lacks. */
  readonly notRunning: readonly PageProblem[];
  /** Absent where Arm's shared pseudocode is not loaded. */
  readonly armLibrary?: {
    readonly files: readonly string[];
    readonly functionsInForce: number;
    /** Declarations that do not parse, functions that gave way, and encodings that had to run on ours. */
    readonly fallbacks: readonly string[];
    readonly agreement: Agreement;
    /** For the usual calls of each function in force that compiled code may take from the bundled library. */
    readonly standIns: readonly StandInReport[];
  };
  readonly recorded: Agreement;
}

const firstLine = (diagnostic: Diagnostic): string => formatDiagnostic(diagnostic).split('\n')[0]!;

function hasPages(layer: Layer): boolean {
  return layer.some(({ instructions }) => instructions.length > 0);
}

interface Trial extends Pick<SelftestReport, 'unreadable' | 'notRunning'> {
  readonly runnable: readonly Encoding[];
}

function tryPages(spec: Spec, onPage: () => void): Trial {
  const assessor = new Assessor(spec);
  const [unreadable, notRunning, runnable]: [PageProblem[], PageProblem[], Encoding[]] = [[], [], []];
  const faultOf = ({ diagnostics, encodings }: Instruction): Diagnostic | undefined =>
    diagnostics.find(isError) ?? encodings.flatMap((encoding) => spec.program(encoding).errors)[0];
  for (const instruction of spec.catalog.instructions) {
    const [page, fault] = [instruction.name, faultOf(instruction)];
    if (fault) unreadable.push({ page, reason: firstLine(fault) });
    const assessments = fault
      ? []
      : instruction.encodings.map((encoding) => ({ encoding, ...assessor.assess(encoding) }));
    runnable.push(...assessments.filter(({ readiness }) => readiness === 'runnable').map(({ encoding }) => encoding));
    const [reason] = assessments.flatMap(({ reasons }) => reasons);
    if (reason) notRunning.push({ page, reason });
    onPage();
  }
  return { unreadable, notRunning, runnable };
}

function tryArmLibrary(
  spec: Spec,
  runnable: readonly Encoding[],
  compare: () => Agreement,
): SelftestReport['armLibrary'] {
  const { library, catalog } = spec;
  const units = library.units.filter(({ role }) => role === 'shared');
  const agreement = compare();
  const retreats = catalog.encodings.flatMap((encoding) => spec.retreatNote(encoding)?.message ?? []);
  const fallbacks = [
    ...[...library.fallbacks].map(([routine, fallback]) => describeFallback(routine, fallback)).sort(),
    ...units.flatMap((unit) => unitFaults(library, unit)).map(firstLine),
    ...retreats,
  ];
  const inForce = new Set(runnable.flatMap((encoding) => armsRoutinesOf(spec, encoding)));
  const configuration = configure(spec, {});
  const standIns = [...inForce]
    .sort((a, b) => a.name.localeCompare(b.name))
    .flatMap((routine) => reportStandIns(spec, routine, configuration));
  return {
    files: units.map(({ file }) => file),
    functionsInForce: inForce.size,
    fallbacks: [...new Set(fallbacks)],
    agreement,
    standIns: [...new Map(standIns.map((report) => [report.call + report.basis, report])).values()],
  };
}

/** Tries the user's pages in `loaded`. The bundled instructions are left out, so that they hide no fault of those. */
export function selftest(
  loaded: Spec,
  recorded: readonly KnownCase[],
  onProgress?: (done: number, total: number) => void,
): SelftestReport {
  const [, ...given] = loaded.files.layers;
  const isBundled = !given.some(hasPages);
  const spec = isBundled ? loaded : new Spec({ ...loaded.files, layers: given });
  const { instructions } = spec.catalog;
  let [done, total] = [0, instructions.length];
  const step = (): void => onProgress?.(++done, total);
  const { unreadable, notRunning, runnable } = tryPages(spec, step);
  const agreement = compareWithRecord(spec, recorded);
  const covering = spec.usesArmLibrary ? coveringEncodings(spec, runnable) : [];
  total += covering.length;
  const armLibrary = spec.usesArmLibrary
    ? tryArmLibrary(spec, runnable, () => compareLibraries(spec, covering, step))
    : undefined;

  const strays = given
    .flat()
    .filter((file) => file.instructions.length === 0)
    .flatMap(({ diagnostics }) => diagnostics);
  const faulty = [
    ...unreadable,
    ...strays.filter(isError).map((fault) => ({ page: 'other files', reason: firstLine(fault) })),
  ];
  const agreements = [agreement, ...(armLibrary ? [armLibrary.agreement] : [])];
  return {
    passed:
      faulty.length === 0 &&
      agreements.some(({ compared }) => compared > 0) &&
      agreements.every(({ differing }) => differing === 0),
    releases: given.filter(hasPages).flatMap(([first]) => first?.summary?.release ?? []),
    dialects: [...new Set(instructions.flatMap(({ execute }) => (execute ? (execute.dialect ?? 'asl0') : [])))].sort(),
    isBundled,
    notes: [
      ...spec.diagnostics.filter((remark) => !isError(remark)).map(({ message }) => message),
      ...given.flatMap(([first]) => first?.summary?.passedOver ?? []).map((files) => `passed over ${files}`),
    ],
    pages: instructions.length,
    unreadable: faulty,
    running: instructions.length - unreadable.length - notRunning.length,
    notRunning,
    armLibrary,
    recorded: agreement,
  };
}
