import type { Command } from 'commander';
import type { InitOptions } from '../init.js';

export function register(program: Command): void {
  program
    .command('init')
    .description('start a lot: write a lot.yaml and a blank sheet with the columns that it needs')
    .argument('[dir]', "the lot's folder, which also names the lot (default: this one)")
    .requiredOption('--profile <profile>', 'a shipped name, or the path of a .yaml file')
    .option('--suites <suite...>', 'names or paths, separated by spaces or commas (default: incoming)')
    .option('--subsamples <sizes>', 'suites that are measured on fewer units, as in optical=5,power-sequence=0')
    .option('--xlsx', 'write the sheet as a workbook, whose serials stay text')
    .option('--typed', 'also give a column to each value that would come from a capture or an EDID')
    .option('--json', 'print the result as JSON')
    .action(async (dir: string | undefined, options: InitOptions) => (await import('../init.js')).init(dir, options));
}
