import type { Command } from 'commander';
import type { SimulateOptions } from '../simulate.js';

export function register(program: Command): void {
  program
    .command('simulate')
    .description('write a lot of made-up readings, labelled as simulated, with the defects that you choose')
    .argument('[dir]', "the lot's folder (default: simulated-lot)")
    .requiredOption('--profile <profile>', 'a shipped name, or the path of a .yaml file')
    .option('--suites <suite...>', 'names or paths, separated by spaces or commas (default: incoming)')
    .option('--units <n>', 'the number of units (default: 5, or as many as the defects need)')
    .option('--defect <defect...>', 'CHECK[:KIND][:UNITS], where KIND is fail (the default), missing or unreadable')
    .option('--rows <n>', 'the rows in each capture (default: as many as its checks need)')
    .option('--typed', 'type the intervals in the sheet, and write no captures')
    .option('--seed <n>', 'the same seed and options give the same files', '1')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', '\nExample: panelcheck simulate demo --profile P --units 20 --defect contrast:2 idd:missing')
    .action(async (dir: string | undefined, options: SimulateOptions) =>
      (await import('../simulate.js')).simulate(dir, options),
    );
}
