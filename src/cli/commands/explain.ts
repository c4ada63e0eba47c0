import type { Command } from 'commander';
import type { ExplainFlags } from '../explain.js';
import { HELP } from './help.js';

export function register(program: Command): void {
  program
    .command('explain')
    .description('show the test plan: what to measure, how, and the limits')
    .argument('[lot]', 'a lot folder, instead of --profile and --suites (default: this folder)')
    .option('--profile <profile>', HELP.profile)
    .option('--suites <suite...>', HELP.suites)
    .option('--subsamples <sizes>', HELP.subsamples)
    .option('--json', HELP.json)
    .action(async (lot: string | undefined, options: ExplainFlags) =>
      (await import('../explain.js')).explain(lot, options),
    );
}
