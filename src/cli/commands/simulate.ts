import type { Command } from 'commander';
import type { SimulateFlags } from '../simulate.js';
import { HELP } from './help.js';

export function register(program: Command): void {
  program
    .command('simulate')
    .description('make a simulated lot for practice, with the defects that you choose')
    .argument('[dir]', "the lot's folder (default: simulated-lot)")
    .requiredOption('--profile <profile>', HELP.profile)
    .option('--suites <suite...>', HELP.suites)
    .option('--units <n>', 'the number of units (default: 5, or as many as the defects need)')
    .option('--defect <defect...>', 'CHECK[:KIND][:UNITS], where KIND is fail (the default), missing or unreadable')
    .option('--rows <n>', 'the number of rows in each capture (default: as many as its checks need)')
    .option('--typed', 'put all values in the sheet, and write no captures')
    .option('--seed <n>', 'the same seed and options give the same files', '1')
    .option('--json', HELP.json)
    .addHelpText('after', '\nExample: panelcheck simulate demo --profile P --units 20 --defect contrast:2 idd:missing')
    .action(async (dir: string | undefined, options: SimulateFlags) =>
      (await import('../simulate.js')).simulate(dir, options),
    );
}
