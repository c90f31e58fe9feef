// The entry of a smaller bundle, for the commands that are so short that loading the others would show.

import { defineBatch, defineEval, defineRun } from './commands/index.js';
import { runCommandLine } from './program.js';

runCommandLine({ 'Commands:': { run: defineRun, eval: defineEval, batch: defineBatch } });
