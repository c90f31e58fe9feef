import { type Command, Option } from 'commander';
import { addCaseOptions } from '../case-options.js';
import { positiveInteger } from '../options.js';

export function defineDiff(command: Command): void {
  command
    .description('find where an implementation departs from the specification')
    .requiredOption('--against <what>', 'a .ts or .js module, cmd:COMMAND, qemu, host or spec:PATH');
  addCaseOptions(command)
    .addOption(new Option('--exhaustive', 'try every pair of 8- or 16-bit lane values').conflicts(['cases', 'replay']))
    .option('--timeout <seconds>', 'how long to wait for the implementation (default: 5)', positiveInteger)
    .option('--save <file>', 'add the failing cases to a file, one JSON object a line')
    .option('--replay <file>', "run the cases in a file, or on stdin for '-', instead of generated ones")
    .option('--junit <file>', 'also write a JUnit report')
    .option('--json', 'print the report as JSON')
    .action(async (patterns, flags) => (await import('../run-diff.js')).runDiff(patterns, flags));
}
