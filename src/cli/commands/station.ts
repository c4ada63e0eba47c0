import { Option, type Command } from 'commander';
import type { StationOptions } from '../station.js';

export function register(program: Command): void {
  program
    .command('station')
    .description("serve the operator's page, which guides the inspection of a lot and writes its folder")
    .argument('[folder]', 'the folder in which lots are kept, or one lot to resume', 'lots')
    .option('--bench <file>', 'the instruments and their rails (default: none, and every value is typed)')
    .addOption(new Option('--simulate', 'use a simulated panel and instruments').conflicts('bench'))
    .option('--panel-at <x,y>', 'open the patterns full screen on the panel, given its top left corner on the desktop')
    .option('--out <dir>', 'the archive, in which each finished lot is sealed', 'reports')
    .option('--port <n>', 'the port on this computer; 0 is any free one', '7420')
    .option('--json', 'print the addresses as JSON')
    .action(async (folder: string, options: StationOptions) =>
      (await import('../station.js')).station(folder, options),
    );
}
