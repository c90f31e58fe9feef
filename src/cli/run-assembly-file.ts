import {
  formatDiagnostic,
  formatExcerpt,
  formatPlace,
  inputError,
  locate,
  plural,
  printable,
} from '../../grammar/index.js';
import { operandArrangements, operandViews } from '../asm/index.js';
import {
  assembleFile,
  assemblySource,
  DEFAULT_ASSEMBLY_INSTRUCTIONS,
  loadAssembly,
  runAssembly,
} from '../assembler/index.js';
import { changesOf } from '../cases/index.js';
import { applyAssignments, Machine, type Outcome } from '../machine/index.js';
import { readFile } from '../node/spec-files/index.js';
import { includedFiles } from './included-files.js';
import { type MachineFlags, openSpec } from './options.js';
import { exitCodeOf, print } from './output.js';
import { formatView } from './register-report.js';
import { type ReportFlags, runInstruction } from './run-instruction.js';
import { formatChanges, printEnding } from './step-report.js';

export interface AssemblyFlags extends MachineFlags, ReportFlags {
  readonly set?: string[];
  readonly show?: string[];
  readonly maxInstructions?: number;
}

/** `asl run FILE.s`: runs the file to its end, and shows what the whole run changed. */
export async function runAssemblyFile([path, extra]: readonly string[], flags: AssemblyFlags): Promise<void> {
  if (extra !== undefined)
    throw inputError(`an assembly file runs by itself, so '${extra}' cannot follow it; registers are given with --set`);
  const source = assemblySource(readFile(path!));
  const spec = await openSpec(flags);
  const assembly = assembleFile(spec, source, includedFiles(path!));
  for (const warning of assembly.warnings) console.error(formatDiagnostic(warning));
  const machine = new Machine(spec, flags);
  const view = new DataView(assembly.bytes.buffer);
  const opcodes = [
    ...new Set([...assembly.spans.keys()].map((address) => view.getUint32(address - assembly.start, true))),
  ];
  loadAssembly(machine, assembly);
  const inputs = applyAssignments(
    machine,
    flags.set ?? [],
    opcodes.flatMap((opcode) => [...operandArrangements(spec, opcode).values()]),
  );
  const shown = (flags.show ?? []).flatMap((names) => names.split(',')).map((name) => machine.view(name));

  const isTraced = flags.trace || flags.traceLibrary;
  const execute = (opcode: number): Outcome =>
    isTraced ? runInstruction(machine, opcode, { ...inputs, shown }, flags) : machine.execute(opcode);
  const { outcome, instructions } = runAssembly(
    machine,
    assembly,
    flags.maxInstructions ?? DEFAULT_ASSEMBLY_INSTRUCTIONS,
    execute,
  );
  const pc = machine.get('pc');
  const span = outcome.status === 'ok' ? undefined : assembly.spans.get(Number(pc));
  const [answer, location] = [
    { status: outcome.status, message: outcome.message, changed: changesOf(machine.state, pc) },
    span && locate(span),
  ];
  process.exitCode = exitCodeOf(outcome);
  if (flags.json) {
    print(JSON.stringify({ ...answer, instructions, location }));
    return;
  }
  print(`${printable(source.file)}: ${plural(instructions, 'instruction')} ran`);
  if (location) print(`stopped at ${formatPlace(location)}\n${formatExcerpt(location)}`);
  printEnding(outcome);
  const operands = opcodes.toReversed().flatMap((opcode) => operandViews(machine, opcode));
  const changes = formatChanges(machine, answer, [...shown, ...inputs.views, ...operands], inputs.hasFloats);
  print(changes.length > 0 ? ['changed', ...changes] : 'nothing changed');
  const final = shown.flatMap((each) =>
    formatView(machine, each, machine.state.read(each.register), { asFloats: inputs.hasFloats }),
  );
  if (final.length > 0) print(['final', ...final]);
}
