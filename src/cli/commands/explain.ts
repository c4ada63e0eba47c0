import type { Command } from 'commander';
import type { ExplainOptions } from '../explain.js';

export function register(program: Command): void {
  program
    .command('explain')
    .description('print the test plan: each check with its limit, method, pattern, conditions and input')
    .argument('[lot]', 'a lot folder, in place of --profile and --suites (default: this one)')
    .option('--profile <profile>', 'a shipped name, or the path of a .yaml file')
    .option('--suites <suite...>', 'names or paths, separated by spaces or commas (default: incoming)')
    .option('--subsamples <sizes>', 'suites that are measured on fewer units, as in optical=5,power-sequence=0')
    .option('--json', 'print the result as JSON')
    .action(async (lot: string | undefined, options: ExplainOptions) =>
      (await import('../explain.js')).explain(lot, options),
    );
}
