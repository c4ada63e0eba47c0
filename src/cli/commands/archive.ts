import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';
import type { RedrawOptions } from '../redraw.js';
import type { VerifyOptions } from '../verify.js';

const RUN = 'the folder of a sealed run';
const JSON_HELP = 'print the result as JSON';

export function register(program: Command, setExitCode: SetExitCode): void {
  program
    .command('verify')
    .description('check that every run under a folder is as it was sealed')
    .argument('<dir>', 'an archive, or the folder of one run')
    .option(
      '--key <file>',
      'require the signature of this public key; repeat it for several',
      (file, all?: string[]) => [...(all ?? []), file],
    )
    .option('--seal <hash>', 'require that the ledger still holds this seal, noted earlier')
    .option('--json', JSON_HELP)
    .addHelpText('after', '\nExit codes: 0 as sealed, 1 not as sealed, 2 could not run.')
    .action(async (dir: string, options: VerifyOptions) => {
      setExitCode((await import('../verify.js')).verifyFolder(dir, options));
    });
  program
    .command('keygen')
    .description('make an Ed25519 key pair for signing runs')
    .argument('<name>', 'writes <name>.key, which is secret, and <name>.pub')
    .option('--json', JSON_HELP)
    .action(async (name: string, options: { json?: true }) => (await import('../keygen.js')).keygen(name, options));
  program
    .command('export')
    .description('pack a sealed run as one zip')
    .argument('<run>', RUN)
    .option('--out <file>', "the zip, or a folder for it (default: the run's name, here)")
    .option('--json', JSON_HELP)
    .action(async (run: string, options: { out?: string; json?: true }) =>
      (await import('../export.js')).exportZip(run, options),
    );
  program
    .command('redraw')
    .description("draw a run's reports again from its record, into a new folder")
    .argument('<run>', RUN)
    .option('--out <dir>', 'the new folder (default: <run>-redrawn, here)')
    .option('--pdf', 'also print a PDF, with an installed Chromium, Chrome or Edge')
    .option('--json', JSON_HELP)
    .action(async (run: string, options: RedrawOptions) => (await import('../redraw.js')).redrawRun(run, options));
  program
    .command('rejudge')
    .description('judge a run again from its own inputs, and show any difference')
    .argument('<run>', RUN)
    .option('--json', JSON_HELP)
    .addHelpText('after', '\nExit codes: 0 the same, 1 different, 2 could not run.')
    .action(async (run: string, options: { json?: true }) => {
      setExitCode((await import('../rejudge.js')).rejudgeRun(run, options));
    });
}
