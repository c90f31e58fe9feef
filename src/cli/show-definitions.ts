import { formatPlace, inputError, locate, printable, type Source, type Span, spanText } from '../../grammar/index.js';
import { assemble, disassemble, isAssemblyText, parseOpcode, syntaxOf } from '../asm/index.js';
import { describeConfirmation, evidenceOf } from '../audit/index.js';
import { type Routine, sameKind, suggestion } from '../check/index.js';
import { describeFallback, type Spec } from '../link/index.js';
import { configure, findEncodings, freeFields, Machine } from '../machine/index.js';
import { type Encoding, fieldValue, formatOpcode, type Instruction, spacedDigits } from '../spec/index.js';
import { reportStandIns } from '../stand-ins/index.js';
import { remarkPrinter } from './options.js';
import { colors, EXIT_FINDING, print, printDiagnostic } from './output.js';

function formatBlock(heading: string, source: Source | undefined): string[] {
  const lines = source?.text.trimEnd().split('\n') ?? [];
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return source
    ? [`  ${colors.bold(heading)}`, ...lines.map((line) => printable(`    ${line.slice(margin)}`).trimEnd())]
    : [];
}

function formatEncoding(encoding: Encoding, opcode: number | undefined): string[] {
  const { name, pattern, exclusions, guard, decode } = encoding;
  const fields = freeFields(encoding).map((field) => {
    if (opcode !== undefined) return `${field.name}=${fieldValue(opcode, field)}`;
    return pattern ? `${field.name}<${field.low + field.width - 1}:${field.low}>` : `${field.name}(${field.width})`;
  });
  return [
    '',
    `  ${colors.bold(name)}`,
    ...syntaxOf(encoding).forms.map(({ template, isAlias }) =>
      printable(`    ${template}${isAlias ? '  (alias)' : ''}`),
    ),
    `    ${pattern ? spacedDigits(pattern) : 'layout unknown; it runs by field values'}`,
    ...exclusions.map((exclusion) => `    ${spacedDigits(exclusion)}  excluded`),
    `    ${fields.join(' ')}`,
    ...formatBlock('Guard', guard),
    ...formatBlock('Decode', decode),
  ];
}

function formatEvidence(spec: Spec, instruction: Instruction): string {
  const { status, basis } = evidenceOf(spec, instruction);
  const proviso = spec.usesArmLibrary && status !== 'unconfirmed' ? ', on the bundled library' : '';
  return `${describeConfirmation(status)}: ${basis}${proviso}`;
}

function showEncodings(spec: Spec, encodings: readonly Encoding[], opcode?: number): void {
  const printRemarks = remarkPrinter(spec);
  const instructions = new Set<Instruction>(encodings.map(({ instruction }) => instruction));
  for (const instruction of instructions) {
    const { name, title, file, postdecode, execute } = instruction;
    const own = encodings.filter((encoding) => encoding.instruction === instruction);
    print([
      colors.bold(printable(title === name ? name : `${name}: ${title}`)),
      `  from ${printable(file)}`,
      `  ${formatEvidence(spec, instruction)}`,
      ...own.flatMap((encoding) => formatEncoding(encoding, opcode)),
      '',
      ...formatBlock('Shared decode', postdecode),
      ...formatBlock('Operation', execute),
      '',
    ]);
    for (const error of new Set(own.flatMap((encoding) => spec.program(encoding).errors))) printDiagnostic(error);
    own.forEach(printRemarks);
  }
}

/** The whole declaration around `span`, without the comments that belong to the next one. */
function formatDeclaration(spec: Spec, name: string, span: Span, role: string): string[] {
  const entry = spec.library
    .entriesOf(name)
    .find((each) => each.span.source === span.source && each.span.end > span.start && each.span.start <= span.start);
  const text = spanText(entry?.span ?? span).replace(/(\n(\/\/.*)?)+$/, '');
  return [colors.bold(`${name}: in force from ${formatPlace(locate(span))} (${role})`), printable(text), ''];
}

const ROLE_NAMES = {
  boundary: 'bundled; always ours',
  library: 'bundled',
  shared: "Arm's shared pseudocode",
  user: 'yours',
};

function formatStandIns(spec: Spec, routine: Routine): string[] {
  const reports = reportStandIns(spec, routine, configure(spec, {}));
  const lines = reports.flatMap(({ call, standsIn, basis }) => [
    `  ${call}: ${standsIn ? 'ours stands in' : "Arm's runs"}`,
    `    ${basis}`,
  ]);
  return lines.length > 0 ? [colors.bold('In compiled code, with FPCR clear'), ...lines.map(printable), ''] : [];
}

function showLibraryName(spec: Spec, name: string): void {
  const { library } = spec;
  const inForce = new Set<Routine>();
  for (const form of ['function', 'getter', 'setter'] as const) {
    for (const overload of library.routines(name, form, undefined)) {
      const kinds = overload.parameters.map(({ variable }) => variable.type);
      const isAlike = ({ parameters }: Routine): boolean =>
        parameters.length === kinds.length &&
        parameters.every(({ variable }, index) => sameKind(variable.type, kinds[index]!));
      const chosen = library.choose({ text: name, span: overload.span }, form, undefined, isAlike)!;
      if ('diagnostic' in chosen) printDiagnostic(chosen.diagnostic);
      else inForce.add(chosen);
    }
  }
  for (const routine of inForce) {
    const fallback = library.fallbacks.get(routine);
    if (fallback) print(printable(describeFallback(routine, fallback)));
    print(formatDeclaration(spec, name, routine.span, ROLE_NAMES[library.unitOf(routine).role]));
    print(formatStandIns(spec, routine));
  }
  const [entry] = inForce.size === 0 ? library.entriesOf(name) : [];
  if (entry) print(formatDeclaration(spec, name, entry.span, ROLE_NAMES[entry.unit.role]));
  if (entry && 'diagnostic' in entry.parsed) printDiagnostic(entry.parsed.diagnostic);
}

export function showDefinitions(spec: Spec, what: string): void {
  const { catalog, library } = spec;
  const opcode = isAssemblyText(what) ? assemble(spec, what) : parseOpcode(what);
  if (opcode !== undefined) {
    const machine = new Machine(spec);
    machine.execute(opcode);
    const asm = disassemble(spec, opcode);
    if (asm) print(colors.bold(printable(`${formatOpcode(opcode)}  ${asm}`)));
    if (machine.lastEncoding) showEncodings(spec, [machine.lastEncoding], opcode);
    else print(`no loaded encoding matches ${formatOpcode(opcode)}`);
    if (!machine.lastEncoding) process.exitCode = EXIT_FINDING;
    return;
  }
  const bare = what.replace(/(\(\)|\[\])$/, '');
  const names = library.names();
  const encodings = bare === what ? catalog.find(what) : [];
  const name = names.includes(bare)
    ? bare
    : names.find((each) => encodings.length === 0 && each.toLowerCase() === bare.toLowerCase());
  showEncodings(spec, encodings);
  if (name) showLibraryName(spec, name);
  if (name || encodings.length > 0) return;
  const hint = suggestion(bare, names);
  if (hint) throw inputError(`no instruction or function matches '${what}'${hint}`);
  findEncodings(catalog, what);
}
