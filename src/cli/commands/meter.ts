import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';
import type { MeterReadFlags } from '../meter/read.js';
import { HELP } from './help.js';

export function register(program: Command, setExitCode: SetExitCode): void {
  const meter = program.command('meter').description('find and read current meters and light meters');
  meter
    .command('list')
    .description('list the USB meters that are connected')
    .option('--json', HELP.json)
    .action(async (options: { json?: true }) => (await import('../meter/list.js')).list(options));
  meter
    .command('read')
    .description('show the readings of one meter')
    .option(
      '--driver <name>',
      'the type of meter: ut61e-plus, ut61e, brymen-bm86x, km003c, fnirsi; for light: ca-410, colorhug2, spotread',
    )
    .option('--path <path>', 'a path from `meter list`, the serial port of a ca-410, or the spotread program')
    .option('--bench <file>', 'use a meter from this bench file, instead of --driver')
    .option('--use <which>', 'which meter of the bench file: vdd, vled or light')
    .option('--count <n>', 'stop after this many readings (default: until Ctrl+C; 1 for a light meter or with --json)')
    .option('--csv <file>', 'also add each reading to this CSV file')
    .option('--json', 'print the readings as JSON')
    .action(async (options: MeterReadFlags) => setExitCode(await (await import('../meter/read.js')).read(options)));
}
