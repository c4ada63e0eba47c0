import type { Command } from 'commander';
import { HELP } from './help.js';

export function register(program: Command): void {
  program
    .command('inspect')
    .description('show what is in a scope capture, an EDID file or a colorimeter file')
    .argument('<file...>', 'the file; or all the files of one capture, if each channel has its own file')
    .option('--plot [page]', 'draw it on an HTML page (default: FILE.html in this folder)')
    .option('--json', HELP.json)
    .action(async (files: string[], options: { plot?: string | true; json?: true }) => {
      await (await import('../inspect.js')).inspect(files, options);
    });
}
