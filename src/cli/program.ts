import { readdirSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError } from '../spec/input-error.js';
import { packageVersion } from '../spec/package.js';
import { EXIT, printJson, printable } from './output.js';

const program = new Command('panelcheck')
  .description('Judges measured LCD panels against their datasheets. It never passes what it did not prove.')
  .version(packageVersion())
  .showHelpAfterError('See "panelcheck --help".')
  .exitOverride();

// Each file of commands/ declares one command, and loads the code behind it only when it is run.
const COMMANDS = new URL('../cli/commands/', import.meta.url);
const declared = readdirSync(COMMANDS).filter((file) => file.endsWith('.js'));
const modules = declared
  .sort()
  .map((file) => import(`./commands/${file.slice(0, -3)}.js`) as Promise<{ register: (on: Command) => void }>);
for (const { register } of await Promise.all(modules)) register(program);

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
