import type { Command } from 'commander';
import type { SetExitCode } from '../exit-codes.js';

interface Options {
  json?: true;
}

const PROFILE = 'a shipped name, or the path of a .yaml file';

export function register(program: Command, setExitCode: SetExitCode): void {
  const profile = program.command('profile').description('draft, check, compare and read panel profiles');
  const command = (name: string, description: string): Command =>
    profile.command(name).description(description).option('--json', 'print the result as JSON');

  command('list', 'list the shipped profiles').action(async (options: Options) =>
    (await import('../profile/list.js')).list(options),
  );
  command('show', "print a profile's panel and limits")
    .argument('<profile>', PROFILE)
    .action(async (name: string, options: Options) => (await import('../profile/show.js')).show(name, options));
  command('import', 'draft a profile from a datasheet, on standard output')
    .argument('<datasheet>', 'text, Markdown, or a PDF with a text layer')
    .action(async (file: string, options: Options) => (await import('../profile/import.js')).draft(file, options));
  command('lint', "find a profile's errors, contradictions and unconfirmed assumptions; exit 1 on an error")
    .argument('<profile>', PROFILE)
    .action(async (name: string, options: Options) =>
      setExitCode((await import('../profile/lint.js')).lint(name, options)),
    );
  command('diff', 'say whether panel B can go where panel A was, and what changes')
    .argument('<a>', `the panel in use: ${PROFILE}`)
    .argument('<b>', 'the panel that would replace it')
    .action(async (a: string, b: string, options: Options) => (await import('../profile/diff.js')).diff(a, b, options));
}
