import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';
import type * as History from '../history.js';

type HistoryOptions = History.HistoryOptions;

const load = (): Promise<typeof History> => import('../history.js');

function withPlace(command: Command): Command {
  return command
    .option('--archive <dir>', 'the folder that holds the runs', 'reports')
    .option('--database <url>', 'a PostgreSQL URL (default: PANELCHECK_DATABASE, or else a file in the archive)')
    .option('--json', 'print the result as JSON');
}

function withFilter(command: Command): Command {
  return withPlace(
    command
      .option('--lot <name>', 'only this lot; in any name, * stands for any text')
      .option('--supplier <name>', "only this supplier's lots")
      .option('--panel <name>', 'only this model or profile')
      .option('--from <date>', 'from this day, month or year, such as 2026-03')
      .option('--to <date>', 'up to and including this one')
      .option('--verdict <verdict>', 'accept, reject or incomplete'),
  );
}

function withScope(command: Command): Command {
  return withFilter(command).option('--simulated', 'count the simulated lots in place of the real ones');
}

export function register(program: Command, setExitCode: SetExitCode): void {
  const history = program.command('history').description('search the archive, and follow yield, capability and drift');
  withFilter(history.command('find').description('list runs, the newest first'))
    .option('--serial <serial>', 'only the runs that hold this unit')
    .action(async (options: HistoryOptions) => (await load()).find(options));
  withPlace(history.command('serial').description("give one unit's whole history"))
    .argument('<serial>')
    .action(async (serial: string, options: HistoryOptions) => (await load()).serial(serial, options));
  withScope(history.command('yield').description('give first-pass yield and a Pareto of failures')).action(
    async (options: HistoryOptions) => (await load()).firstPassYield(options),
  );
  withScope(history.command('trend').description("give a check's Ppk, Cpk, control charts and drift for each supplier"))
    .argument('<check>', 'its id, such as lum5_avg')
    .option('--baseline <lots>', 'set the control limits and indices from this many first lots (default: all)')
    .action(async (check: string, options: HistoryOptions) => (await load()).trend(check, options));
  withPlace(history.command('rebuild').description("make the index again from the runs' folders")).action(
    async (options: HistoryOptions) => setExitCode(await (await load()).rebuild(options)),
  );
  withPlace(history.command('serve').description('serve the history as pages, to this computer alone'))
    .option('--port <port>', 'the port; 0 is any free one', '0')
    .action(async (options: HistoryOptions) => (await import('../history-serve.js')).serve(options));
}
