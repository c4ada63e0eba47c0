import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';
import type { RedrawFlags } from '../redraw.js';
import type { VerifyFlags } from '../verify.js';
import { HELP } from './help.js';

export function register(program: Command, setExitCode: SetExitCode): void {
  program
    .command('verify')
    .description('check that no run in a folder has changed since it was sealed')
    .argument('<dir>', 'an archive, or the folder of one run')
    .option(
      '--key <file>',
      'each run must be signed with this public key; repeat --key to allow more keys',
      (file, all?: string[]) => [...(all ?? []), file],
    )
    .option('--seal <hash>', 'the ledger must contain this seal, which you wrote down earlier')
    .option('--json', HELP.json)
    .addHelpText('after', '\nExit codes: 0 not changed, 1 changed, 2 could not run.')
    .action(async (dir: string, options: VerifyFlags) => {
      setExitCode((await import('../verify.js')).verifyFolder(dir, options));
    });
  program
    .command('keygen')
    .description('make a key pair (Ed25519) to sign runs')
    .argument('<name>', 'the name of the files: <name>.key (secret) and <name>.pub (public)')
    .option('--json', HELP.json)
    .action(async (name: string, options: { json?: true }) => (await import('../keygen.js')).keygen(name, options));
  program
    .command('export')
    .description('save a sealed run as one zip file')
    .argument('<run>', HELP.run)
    .option('--out <file>', "the zip file, or a folder for it (default: the run's name, in this folder)")
    .option('--json', HELP.json)
    .action(async (run: string, options: { out?: string; json?: true }) =>
      (await import('../export.js')).exportZip(run, options),
    );
  program
    .command('redraw')
    .description("write a run's reports again from its record, in a new folder")
    .argument('<run>', HELP.run)
    .option('--out <dir>', 'the new folder (default: <run>-redrawn, in this folder)')
    .option('--pdf', HELP.pdf)
    .option('--json', HELP.json)
    .action(async (run: string, options: RedrawFlags) => (await import('../redraw.js')).redrawRun(run, options));
  program
    .command('rejudge')
    .description('judge a run again from its saved files, and show the differences')
    .argument('<run>', HELP.run)
    .option('--json', HELP.json)
    .addHelpText('after', '\nExit codes: 0 the same, 1 different, 2 could not run.')
    .action(async (run: string, options: { json?: true }) => {
      setExitCode((await import('../rejudge.js')).rejudgeRun(run, options));
    });
}
