import type { Command } from 'commander';
import type { InitFlags } from '../init.js';
import { HELP } from './help.js';

export function register(program: Command): void {
  program
    .command('init')
    .description('start a lot: write lot.yaml and an empty sheet for the readings')
    .argument('[dir]', "the lot's folder; its name is the lot's name (default: this folder)")
    .requiredOption('--profile <profile>', HELP.profile)
    .option('--suites <suite...>', HELP.suites)
    .option('--subsamples <sizes>', HELP.subsamples)
    .option('--xlsx', 'write the sheet as an Excel file, which keeps serials such as 007 as text')
    .option('--typed', 'add columns to type the values that normally come from a capture or an EDID')
    .option('--json', HELP.json)
    .action(async (dir: string | undefined, options: InitFlags) => (await import('../init.js')).init(dir, options));
}
