import { Option, type Command } from 'commander';
import type { OpenOptions } from '../open.js';
import { HELP } from './help.js';

export function register(program: Command): void {
  program
    .command('open')
    .description('start the app, and open it in your browser')
    .argument('[folder]', 'the folder of your lots', 'lots')
    .option('--out <dir>', 'the archive; each finished lot is sealed there', 'reports')
    .option('--bench <file>', 'the file that lists your instruments (default: bench.yaml in the folder of lots)')
    .addOption(new Option('--simulate', 'give the station a simulated panel and instruments').conflicts('bench'))
    .option('--panel-at <x,y>', HELP.panelAt)
    .option('--port <n>', `${HELP.port} (default: 7420, or a free one if that is in use)`)
    .option('--no-browser', 'only print the address')
    .option('--json', 'print the address as JSON')
    .action(async (folder: string, options: OpenOptions) => (await import('../open.js')).open(folder, options));
}
