import type { Command } from 'commander';
import type { SamplingPlanFlags } from '../plan.js';
import { HELP } from './help.js';

export function register(program: Command): void {
  program
    .command('plan')
    .description('show the sampling plan for a lot and its risks, and choose the sample')
    .option('--lot-size <n>', 'the number of units in the lot (default: the number of serials)')
    .option('--aql <percent>', 'the acceptance quality limit (AQL) of MIL-STD-105E, 0.010 to 10')
    .option('--level <level>', 'the inspection level: S-1 to S-4, I, II or III', 'II')
    .option('--severity <severity>', 'normal, tightened or reduced inspection', 'normal')
    .option('--n <n>', "the sample size of the lab's own sampling plan, instead of --aql")
    .option('--ac <n>', 'with --n: accept the lot with up to this many failed units', '0')
    .option('--serials <file>', "choose a random sample from this list of the lot's serials")
    .option('--seed <text>', 'the same seed chooses the same sample again (default: a new random seed)')
    .option('--json', HELP.json)
    .action(async (options: SamplingPlanFlags) => (await import('../plan.js')).showSamplingPlan(options));
}
