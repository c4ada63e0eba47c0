import type { Command } from 'commander';
import type { PlanOptions } from '../plan.js';

export function register(program: Command): void {
  program
    .command('plan')
    .description('give the single sampling plan for a lot and its risks, and draw the sample')
    .option('--lot-size <n>', 'the number of panels delivered (default: the number of serials)')
    .option('--aql <percent>', 'the acceptance quality limit of MIL-STD-105E, 0.010 to 10')
    .option('--level <level>', 'S-1 to S-4, I, II or III', 'II')
    .option('--severity <severity>', 'normal, tightened or reduced', 'normal')
    .option('--n <n>', "the sample size of the lab's own plan, in place of --aql")
    .option('--ac <n>', 'its acceptance number', '0')
    .option('--serials <file>', "draw the sample from this list of the lot's serials")
    .option('--seed <text>', 'repeat an earlier draw (default: a new random seed)')
    .option('--json', 'print the result as JSON')
    .action(async (options: PlanOptions) => (await import('../plan.js')).plan(options));
}
