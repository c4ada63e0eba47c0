import type { Command } from 'commander';
import type { InspectFlags } from '../inspect.js';
import { HELP } from './help.js';

export function register(program: Command): void {
  program
    .command('inspect')
    .description(
      "show how a sheet is read, or what is in a scope capture, a meter's log, an EDID file or a colorimeter file",
    )
    .argument('<file...>', 'the file; or all the files of one capture, if each channel has its own file')
    .option('--plot [page]', 'draw it on an HTML page (default: FILE.html in this folder)')
    .option('--profile <profile>', `for a sheet with no lot.yaml beside it: ${HELP.profile}`)
    .option('--json', HELP.json)
    .action(async (files: string[], options: InspectFlags) => {
      await (await import('../inspect.js')).inspect(files, options);
    });
}
