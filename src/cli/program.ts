import { Command, CommanderError } from 'commander';
import { InputError } from '../base/input-error.js';
import { packageVersion } from '../base/package.js';
import * as archive from './commands/archive.js';
import * as explain from './commands/explain.js';
import * as history from './commands/history.js';
import * as init from './commands/init.js';
import * as inspect from './commands/inspect.js';
import * as meter from './commands/meter.js';
import * as patterns from './commands/patterns.js';
import * as plan from './commands/plan.js';
import * as profile from './commands/profile.js';
import * as run from './commands/run.js';
import * as simulate from './commands/simulate.js';
import * as station from './commands/station.js';
import { EXIT, printJson, printable } from './output.js';

const program = new Command('panelcheck')
  .description('Judges measured LCD panels against their datasheets. It never passes what it did not prove.')
  .version(packageVersion())
  .showHelpAfterError('See "panelcheck --help".')
  .exitOverride();

// Each declares its commands, and loads the code behind one only when it is run.
const COMMANDS = [run, init, explain, simulate, inspect, plan, station, patterns, meter, profile, history, archive];
for (const { register } of COMMANDS) register(program);

function report(error: unknown): number {
  if (error instanceof CommanderError && error.exitCode === 0) return 0;
  const cause = error instanceof Error ? error.message : String(error);
  const isOurs = !(error instanceof InputError || error instanceof CommanderError);
  const message = isOurs
    ? `panelcheck stopped on a fault of its own: ${cause}. Set PANELCHECK_DEBUG=1 to see where.`
    : cause;
  if (!(error instanceof CommanderError))
    console.error(isOurs && process.env.PANELCHECK_DEBUG ? error : printable(message));
  if (process.argv.includes('--json')) printJson({ error: message });
  return EXIT.couldNotRun;
}

// A reader that has seen enough, such as `head`, must not turn a verdict's exit code into a crash's.
process.stdout.on(
  'error',
  (error: NodeJS.ErrnoException) => void (error.code === 'EPIPE' || (process.exitCode = EXIT.couldNotRun)),
);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
