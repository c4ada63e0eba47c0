import type { Command } from 'commander';
import type { PatternsOptions } from '../patterns.js';
import { HELP } from './help.js';

export function register(program: Command): void {
  program
    .command('patterns')
    .description("show test patterns in a browser, at the panel's resolution")
    .argument('<profile>', HELP.profile)
    .option('--show <pattern>', 'the first pattern; the arrow keys change it', 'white')
    .option('--panel-at <x,y>', HELP.panelAt)
    .option('--port <n>', HELP.port, '7421')
    .option('--json', 'print the address and the names as JSON')
    .action(async (profile: string, options: PatternsOptions) =>
      (await import('../patterns.js')).patterns(profile, options),
    );
}
