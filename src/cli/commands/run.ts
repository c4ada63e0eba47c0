import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';
import type { RunOptions } from '../run.js';

export function register(program: Command, setExitCode: SetExitCode): void {
  program
    .command('run')
    .description('judge a lot and write its report')
    .argument('<lot>', 'the folder that holds lot.yaml')
    .option('--out <dir>', 'the archive, in which the run gets a sealed folder of its own', 'reports')
    .option('--pdf', 'also print a PDF, with an installed Chromium, Chrome or Edge')
    .option('--key <file>', "sign the run with the lab's private key (default: PANELCHECK_KEY)")
    .option('--database <url>', 'index the run in this PostgreSQL database (default: PANELCHECK_DATABASE)')
    .option('--watch', 'show what is still missing as files arrive, and write nothing')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', '\nExit codes: 0 accept, 1 reject, 2 could not run, 3 incomplete.')
    .action(async (lot: string, options: RunOptions & { watch?: true }) => {
      setExitCode(
        options.watch
          ? await (await import('../watch.js')).watch(lot, options)
          : await (await import('../run.js')).run(lot, options),
      );
    });
}
