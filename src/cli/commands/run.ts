import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';
import type { RunFlags } from '../run.js';
import { HELP } from './help.js';

export function register(program: Command, setExitCode: SetExitCode): void {
  program
    .command('run')
    .description('judge a lot and write its report')
    .argument('<lot>', 'the folder that contains lot.yaml')
    .option('--out <dir>', 'the archive; each run is saved in a new sealed folder there', 'reports')
    .option('--pdf', HELP.pdf)
    .option('--key <file>', "sign the run with the lab's private key (default: PANELCHECK_KEY)")
    .option('--database <url>', 'add the run to the history in this PostgreSQL database (default: PANELCHECK_DATABASE)')
    .option('--watch', 'keep showing what is missing while you add files; nothing is saved')
    .option('--json', HELP.json)
    .addHelpText('after', '\nExit codes: 0 accept, 1 reject, 2 could not run, 3 incomplete.')
    .action(async (lot: string, options: RunFlags & { watch?: true }) => {
      setExitCode(
        options.watch
          ? await (await import('../watch.js')).watch(lot, options)
          : await (await import('../run.js')).run(lot, options),
      );
    });
}
