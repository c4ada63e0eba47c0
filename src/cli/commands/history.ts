import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';
import type * as History from '../history.js';
import { HELP } from './help.js';

type HistoryFlags = History.HistoryFlags;

const load = (): Promise<typeof History> => import('../history.js');

function withPlace(command: Command): Command {
  return command
    .option('--archive <dir>', 'the folder that contains the runs', 'reports')
    .option('--database <url>', 'a PostgreSQL URL (default: PANELCHECK_DATABASE; without it, a file in the archive)')
    .option('--json', HELP.json);
}

function withFilter(command: Command): Command {
  return withPlace(
    command
      .option('--lot <name>', 'only this lot; in all names, * means any text')
      .option('--supplier <name>', "only this supplier's lots")
      .option('--panel <name>', 'only this model or profile')
      .option('--from <date>', 'from this day, month or year, for example 2026-03')
      .option('--to <date>', 'until the end of this day, month or year')
      .option('--verdict <verdict>', 'only this verdict: accept, reject or incomplete'),
  );
}

function withScope(command: Command): Command {
  return withFilter(command).option('--simulated', 'count the simulated lots instead of the real lots');
}

export function register(program: Command, setExitCode: SetExitCode): void {
  const history = program.command('history').description('search old runs, and show yield and trends');
  withFilter(history.command('find').description('list runs, the newest first'))
    .option('--serial <serial>', 'only the runs that contain this unit')
    .action(async (options: HistoryFlags) => (await load()).find(options));
  withPlace(history.command('serial').description('show every inspection of one unit'))
    .argument('<serial>', "the unit's serial number")
    .action(async (serial: string, options: HistoryFlags) => (await load()).serial(serial, options));
  withScope(
    history.command('yield').description('show first-pass yield, and the checks that fail most (Pareto)'),
  ).action(async (options: HistoryFlags) => (await load()).firstPassYield(options));
  withScope(history.command('trend').description("show a check's Ppk, Cpk, control charts and drift for each supplier"))
    .argument('<check>', 'the id of the check, for example lum5_avg')
    .option(
      '--baseline <lots>',
      'compute the control limits, Ppk and Cpk from only this many of the oldest lots (default: all)',
    )
    .action(async (check: string, options: HistoryFlags) => (await load()).trend(check, options));
  withPlace(history.command('rebuild').description('build the search index again from the run folders')).action(
    async (options: HistoryFlags) => setExitCode(await (await load()).rebuild(options)),
  );
  withPlace(history.command('serve').description('show the history in a browser, on this computer only'))
    .option('--port <port>', HELP.port, '0')
    .action(async (options: HistoryFlags) => (await import('../history-serve.js')).serve(options));
}
