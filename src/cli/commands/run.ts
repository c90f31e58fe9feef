import type { Command } from 'commander';
import { opcodeOf, operandArrangements, parseInstructions } from '../../asm/index.js';
import { applyAssignments, Machine, type View } from '../../machine/index.js';
import {
  addMachineOptions,
  addStateOptions,
  type MachineFlags,
  openSpec,
  positiveInteger,
  remarkPrinter,
  repeatable,
} from '../options.js';
import { exitCodeOf, print } from '../output.js';
import { formatView } from '../register-report.js';
import { isFileArgument, openFile, type Runnable } from '../run-file.js';
import { type ReportFlags, runInstruction } from '../run-instruction.js';

interface RunFlags extends MachineFlags, ReportFlags {
  readonly set?: string[];
  readonly show?: string[];
}

/** An instruction may end in `.s` too, as `ptrue p0.s` does. */
function isAssemblyFile(word: string): boolean {
  return /\.s$/i.test(word) && !/[\s,][zp]n?\d+\.s$/i.test(word);
}

async function openInstructions(args: readonly string[], flags: RunFlags): Promise<Runnable> {
  if (isFileArgument(args[0]!)) return openFile(args[0]!, args.slice(1), flags);
  const spec = await openSpec(flags);
  return { spec, instructions: parseInstructions(spec, args) };
}

async function run(args: string[], flags: RunFlags): Promise<void> {
  if (isAssemblyFile(args[0]!)) {
    return (await import('../run-assembly-file.js')).runAssemblyFile(args, flags);
  }
  const { spec, instructions } = await openInstructions(args, flags);
  const machine = new Machine(spec, flags);
  const operands = instructions
    .map(opcodeOf)
    .flatMap((opcode) => (opcode === undefined ? [] : [...operandArrangements(spec, opcode).values()]));
  const inputs = applyAssignments(machine, flags.set ?? [], operands);
  const shown = (flags.show ?? []).flatMap((names) => names.split(',')).map((name) => machine.view(name));
  const format = (views: readonly View[]): string[] =>
    views.flatMap((view) =>
      formatView(machine, view, machine.state.read(view.register), { asFloats: inputs.hasFloats }),
    );
  const inputLines = format(inputs.views);
  const printRemarks = remarkPrinter(spec, { hasRun: true });

  for (const [index, instruction] of instructions.entries()) {
    const result = runInstruction(machine, instruction, { ...inputs, shown }, flags, index === 0 ? inputLines : []);
    printRemarks(machine.lastEncoding);
    process.exitCode = exitCodeOf(result);
    if (result.status !== 'ok') return;
  }
  if (shown.length > 0 && !flags.json) print(['final', ...format(shown)]);
}

export function defineRun(command: Command): void {
  command
    .description('run instructions in turn on one state, and show what each changed')
    .argument(
      '<instruction...>',
      "assembly text, an opcode, or an encoding's name or a file of pasted blocks followed by FIELD=VALUE words; or a .s file",
    );
  addMachineOptions(addStateOptions(command))
    .option('--show <registers>', 'print these at the end, and their changes in this arrangement: v0.4s,x1', repeatable)
    .option('--max-instructions <count>', 'instructions that a .s file may run (default: 10,000,000)', positiveInteger)
    .addHelpText(
      'after',
      '\nExample:\n  asl run "sqrdmulh v0.8h, v1.8h, v2.8h" --set v1.8h=-32768,2,3 --set v2.8h=-32768,16384,...\n  asl run smullt.asl i3h=0b00 i3l=0b1 Zn=1 Zm=2 Zd=0 --set z1.h=0,300 --set z2.h=0,7',
    )
    .action(run);
}
