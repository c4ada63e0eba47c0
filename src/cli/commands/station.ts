import { Option, type Command } from 'commander';
import type { StationOptions } from '../station.js';
import { HELP } from './help.js';

export function register(program: Command): void {
  program
    .command('station')
    .description('inspect a lot step by step, in a browser')
    .argument('[folder]', 'the folder for new lots, or the folder of one lot to continue', 'lots')
    .option('--bench <file>', 'the file that lists your instruments (default: bench.yaml in the folder of lots)')
    .addOption(new Option('--simulate', 'use a simulated panel and instruments').conflicts('bench'))
    .option('--panel-at <x,y>', HELP.panelAt)
    .option('--out <dir>', 'the archive; each finished lot is sealed there', 'reports')
    .option('--port <n>', HELP.port, '7420')
    .option('--json', 'print the addresses as JSON')
    .action(async (folder: string, options: StationOptions) =>
      (await import('../station.js')).station(folder, options),
    );
}
