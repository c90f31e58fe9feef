import { type Command, InvalidArgumentError, Option } from 'commander';
import type { EmulateFlags } from '../emulate-program.js';
import { addMachineOptions, positiveInteger, repeatable } from '../options.js';

function byteCount(text: string): number {
  const [, digits, unit] = /^([\d_]+) ?([kmg]?)(?:i?b)?$/i.exec(text) ?? [];
  if (!digits) throw new InvalidArgumentError('It must be a number of bytes, as in 4096, 64K, 256M or 2G.');
  return positiveInteger(digits) * 1024 ** (unit ? 1 + 'kmg'.indexOf(unit.toLowerCase()) : 0);
}

function variable(text: string, earlier?: readonly string[]): string[] {
  if (!/^[^=]+=/.test(text)) throw new InvalidArgumentError('It must be NAME=VALUE.');
  return repeatable(text, earlier);
}

export function defineEmulate(command: Command): void {
  command
    .description('run an AArch64 Linux executable on the specification')
    .usage('[options] <program> [arguments...]')
    .argument('[words...]', "the program, and then its own arguments; with --call, the function's")
    .passThroughOptions();
  addMachineOptions(command)
    .option('-L, --sysroot <folder>', 'find the loader, libraries and other absolute paths here first, read-only')
    .option('--dir <folder>', 'let the program read and write the files in this folder', repeatable)
    .option('--env <name=value>', "set a variable in the program's environment, which starts empty", variable)
    .option('--call <function>', 'run this function in place of main, and show its result')
    .option('--trace', 'print each instruction with what it changed')
    .option('--trace-only <function>', 'as --trace, for the instructions of one function')
    .option('--stats', 'count the instructions of each page')
    .option('--lockstep', 'run the compiled engine and the interpreter, and stop at their first difference')
    .option('--max-instructions <count>', 'instructions that the program may run (default: 10^12)', positiveInteger)
    .option('--max-memory <size>', 'memory that its processes may map (default: 1G)', byteCount)
    .option('--stack-size <size>', 'the size of its stack (default: 8M)', byteCount)
    .addOption(
      new Option('--clock <source>', 'what its clocks follow (default: instructions, at one a nanosecond)').choices([
        'instructions',
        'host',
      ]),
    )
    .addHelpText(
      'after',
      '\nExample:\n  asl emulate --spec RELEASE --vl 256 ./program arg1 arg2\n  asl emulate --spec RELEASE --sysroot /usr/aarch64-linux-gnu ./dynamic\n  asl emulate --spec RELEASE --call gcd ./program 12 18',
    )
    .action(async (words: string[], flags: EmulateFlags) =>
      (await import('../emulate-program.js')).emulateProgram(words, flags),
    );
}
