import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';
import { HELP } from './help.js';

interface Options {
  json?: true;
}

export function register(program: Command, setExitCode: SetExitCode): void {
  const profile = program.command('profile').description('make, check, compare and show panel profiles');
  const command = (name: string, description: string): Command =>
    profile.command(name).description(description).option('--json', HELP.json);

  command('list', 'list the profiles that come with panelcheck').action(async (options: Options) =>
    (await import('../profile/list.js')).list(options),
  );
  command('show', "show a profile's panel and limits")
    .argument('<profile>', HELP.profile)
    .action(async (name: string, options: Options) => (await import('../profile/show.js')).show(name, options));
  command('import', 'make a draft profile from a datasheet, and print it')
    .argument('<datasheet>', 'a text, Markdown or PDF file; a scanned PDF cannot be read')
    .action(async (file: string, options: Options) => (await import('../profile/import.js')).draft(file, options));
  command('lint', 'check a profile for errors, conflicts and guesses; the exit code is 1 for an error')
    .argument('<profile>', HELP.profile)
    .action(async (name: string, options: Options) =>
      setExitCode((await import('../profile/lint.js')).lint(name, options)),
    );
  command('diff', 'show if panel B can replace panel A, and the differences')
    .argument('<a>', `the panel in use: ${HELP.profile}`)
    .argument('<b>', 'the panel that would replace it')
    .action(async (a: string, b: string, options: Options) => (await import('../profile/diff.js')).diff(a, b, options));
}
