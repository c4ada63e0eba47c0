import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';

export function register(program: Command, setExitCode: SetExitCode): void {
  program
    .command('answer')
    .description("say what the unclear headings of a lot's sheets mean, once for each form of a supplier")
    .argument('[lot]', 'the lot folder', '.')
    .action(async (lot: string) => setExitCode(await (await import('../answer.js')).answer(lot)));
}
