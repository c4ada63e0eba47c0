import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('inspect')
    .description('say what a capture, an EDID or a colorimeter file holds')
    .argument('<file...>', 'the file, or the files of one capture saved a channel at a time')
    .option('--plot [page]', 'write an HTML page that shows it (default: FILE.html in this folder)')
    .option('--json', 'print the result as JSON')
    .action(async (files: string[], options: { plot?: string | true; json?: true }) => {
      await (await import('../inspect.js')).inspect(files, options);
    });
}
