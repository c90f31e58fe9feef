import { Command, CommanderError } from 'commander';
import { AslError, isStackOverflow } from '../../grammar/index.js';
import manifest from '../../package.json' with { type: 'json' };
import { EXIT_BAD_INPUT, printDiagnostic } from './output.js';

function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  } else if (error instanceof AslError) {
    printDiagnostic(error.diagnostic);
    process.exitCode = EXIT_BAD_INPUT;
  } else if (isStackOverflow(error)) {
    printDiagnostic({ kind: 'limit', message: 'the definitions depend on one another too deeply to be checked' });
    process.exitCode = EXIT_BAD_INPUT;
  } else {
    const detail = error instanceof Error && process.env.ASL_DEBUG ? error.stack : String(error);
    process.stderr.write(`internal error, a bug in asl-exec: ${detail}\n(set ASL_DEBUG=1 for the details to report)\n`);
    process.exitCode = EXIT_BAD_INPUT;
  }
}

type Commands = Readonly<Record<string, (command: Command) => void>>;

/** Parses the arguments, runs one of the commands, and turns what goes wrong into a message. */
export function runCommandLine(commandsByHeading: Readonly<Record<string, Commands>>): void {
  const program = new Command('asl')
    .description(manifest.description)
    .version(manifest.version)
    .showHelpAfterError("(add --help for the command's usage)")
    .enablePositionalOptions()
    .exitOverride();

  for (const [heading, commands] of Object.entries(commandsByHeading)) {
    program.commandsGroup(heading);
    for (const [name, define] of Object.entries(commands)) define(program.command(name));
  }
  program.commandsGroup('Get help:').helpCommand('help [command]', "list a command's options");

  // A reader that has seen enough, such as `head`, is no error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.stderr.write(`error: cannot write the output: ${error.message}\n`);
    process.exit(error.code === 'EPIPE' ? undefined : EXIT_BAD_INPUT);
  });

  program.parseAsync().catch(reportFailure);
}
