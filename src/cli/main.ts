#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../spec/input-error.js';
import { packageVersion } from '../spec/package.js';
import { EXIT, printJson, printable } from './output.js';

// Each command loads its own modules, so that none pays for another's.
const program = new Command('panelcheck')
  .description('Judges measured LCD panels against their datasheets. It never passes what it did not prove.')
  .version(packageVersion())
  .showHelpAfterError('See "panelcheck --help".')
  .exitOverride();

program
  .command('run')
  .description('judge a lot and write its report')
  .argument('<lot>', 'the folder that holds lot.yaml')
  .option('--out <dir>', 'the folder in which the run gets a folder of its own', 'reports')
  .option('--pdf', 'also print a PDF, with an installed Chromium, Chrome or Edge')
  .option('--json', 'print the result as JSON')
  .addHelpText('after', '\nExit codes: 0 accept, 1 reject, 2 could not run, 3 incomplete.')
  .action(async (lot: string, options: { out: string; pdf?: true; json?: true }) => {
    process.exitCode = await (await import('./run.js')).run(lot, options);
  });

program
  .command('inspect')
  .description('say what a capture, an EDID or a colorimeter file holds')
  .argument('<file...>', 'the file, or the files of one capture saved a channel at a time')
  .option('--plot [page]', 'write an HTML page that shows it (default: FILE.html in this folder)')
  .option('--json', 'print the result as JSON')
  .action(async (files: string[], options: { plot?: string | true; json?: true }) => {
    await (await import('./inspect.js')).inspect(files, options);
  });

program
  .command('plan')
  .description('give the single sampling plan of MIL-STD-105E (ANSI/ASQ Z1.4) for a lot')
  .requiredOption('--lot-size <n>', 'the number of panels delivered')
  .requiredOption('--aql <percent>', 'the acceptance quality limit, 0.010 to 10')
  .option('--level <level>', 'S-1 to S-4, I, II or III', 'II')
  .option('--severity <severity>', 'normal, tightened or reduced', 'normal')
  .option('--json', 'print the result as JSON')
  .action(async (options: { lotSize: string; aql: string; level: string; severity: string; json?: true }) => {
    (await import('./plan.js')).plan(options);
  });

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
