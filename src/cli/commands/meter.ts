import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';
import type { ReadOptions } from '../meter/read.js';

export function register(program: Command, setExitCode: SetExitCode): void {
  const meter = program.command('meter').description('find and read current meters and light meters');
  meter
    .command('list')
    .description('list the USB meters that are plugged in, without opening any')
    .option('--json', 'print the result as JSON')
    .action(async (options: { json?: true }) => (await import('../meter/list.js')).list(options));
  meter
    .command('read')
    .description('show the readings of one meter')
    .option(
      '--driver <name>',
      'ut61e-plus, ut61e, brymen-bm86x, km003c, fnirsi; for light: ca-410, colorhug2, spotread',
    )
    .option('--path <path>', "the device, from `meter list`; the ca-410's serial port; or the spotread program")
    .option('--bench <file>', 'take the meter from this bench file, in place of --driver')
    .option('--use <which>', "which of the bench's meters: vdd, vled or light")
    .option('--count <n>', 'stop after this many readings (default: 1 for light or with --json, else until Ctrl-C)')
    .option('--csv <file>', 'also add each reading to this log')
    .option('--json', 'print the readings as JSON')
    .action(async (options: ReadOptions) => setExitCode(await (await import('../meter/read.js')).read(options)));
}
