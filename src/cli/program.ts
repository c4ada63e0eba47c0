import { Command, CommanderError } from 'commander';
import { InputError } from '../base/input-error.js';
import { packageVersion } from '../base/package.js';
import * as answer from './commands/answer.js';
import * as archive from './commands/archive.js';
import * as explain from './commands/explain.js';
import * as history from './commands/history.js';
import * as init from './commands/init.js';
import * as inspect from './commands/inspect.js';
import * as meter from './commands/meter.js';
import * as open from './commands/open.js';
import * as patterns from './commands/patterns.js';
import * as plan from './commands/plan.js';
import * as profile from './commands/profile.js';
import * as run from './commands/run.js';
import * as simulate from './commands/simulate.js';
import * as station from './commands/station.js';
import { EXIT, type SetExitCode } from './exit-codes.js';
import { printError, printJson } from './print.js';

// Each declares its commands, and loads the code behind one only when it is run.
const COMMANDS = [
  open,
  run,
  init,
  explain,
  simulate,
  inspect,
  answer,
  plan,
  station,
  patterns,
  meter,
  profile,
  history,
  archive,
];

/** Runs the command that these arguments name, and returns its exit code. A server goes on running after that. */
export async function runCommand(args: readonly string[]): Promise<number> {
  let exitCode = 0;
  try {
    await createProgram((code) => (exitCode = code)).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    // Commander also throws after it has printed the help.
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    const message = reportError(error);
    if (args.includes('--json')) printJson({ error: message });
    return EXIT.couldNotRun;
  }
}

function createProgram(setExitCode: SetExitCode): Command {
  const program = new Command('panelcheck')
    .description('Judges measured LCD panels against their datasheets. It never passes what it did not prove.')
    .version(packageVersion())
    .showHelpAfterError('See "panelcheck --help".')
    .addHelpText('after', '\nFor the options of a command, add --help to it: panelcheck run --help')
    .exitOverride();
  for (const { register } of COMMANDS) register(program, setExitCode);
  return program;
}

/** Prints the error, unless Commander has done so, and returns its message. */
function reportError(error: unknown): string {
  if (error instanceof CommanderError) return error.message;
  if (error instanceof InputError) {
    printError(error.message);
    return error.message;
  }
  const cause = error instanceof Error ? error.message : String(error);
  const message = `panelcheck stopped because of an internal error: ${cause}. Set PANELCHECK_DEBUG=1 to see where.`;
  if (process.env.PANELCHECK_DEBUG) console.error(error);
  else printError(message);
  return message;
}
