import type { Command } from 'commander';
import type { PatternsOptions } from '../patterns.js';

export function register(program: Command): void {
  program
    .command('patterns')
    .description("serve test patterns at a panel's own resolution")
    .argument('<profile>', 'a shipped name or a path')
    .option('--show <pattern>', 'the first pattern; the arrow keys go through the others', 'white')
    .option('--panel-at <x,y>', 'open them full screen on the panel, given its top left corner on the desktop')
    .option('--port <n>', 'the port on this computer; 0 is any free one', '7421')
    .option('--json', 'print the address and the names as JSON')
    .action(async (profile: string, options: PatternsOptions) =>
      (await import('../patterns.js')).patterns(profile, options),
    );
}
