import type { Command } from 'commander';
import { addSpecOptions, openSpec, type SpecFlags } from '../options.js';

export function defineShow(command: Command): void {
  command
    .description("print an instruction's layout and pseudocode, or the definition of a function that is in force")
    .argument('<what>', "a pattern, an opcode, assembly text, or a function's name");
  addSpecOptions(command).action(async (what: string, flags: SpecFlags) => {
    (await import('../show-definitions.js')).showDefinitions(await openSpec(flags), what);
  });
}
