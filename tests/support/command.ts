import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { folderOf } from './lots.js';

/** From environment.mjs. */
declare function importOnce(url: string): Promise<any>;

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

const { runInHost, stopSpareHosts } = await importOnce(new URL('command-hosts.mjs', import.meta.url).href);
afterAll(() => stopSpareHosts());

// They open devices or ports, which only the end of a process is sure to close.
const NEEDS_OWN_PROCESS = ['meter', 'station', 'patterns', 'serve', '--watch'];

interface CommandOutput {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface CommandResult extends CommandOutput {
  readonly json: any;
}

/**
 * Runs the built command, by default in an empty folder. Starting Node and warming it up costs more than most commands
 * do, so calls reuse a process. Calls with another `env` do not share one.
 */
export function panelcheck(args: string[], { cwd = folderOf(), env = {} } = {}): Promise<CommandResult> {
  const needsOwnProcess = args.some((word) => NEEDS_OWN_PROCESS.includes(word));
  return needsOwnProcess
    ? panelcheckProcess(args, { cwd, env })
    : runInHost(args, cwd, { ...process.env, ...env }).then(withJson);
}

/** Runs the built command in a new process, as a user does. */
export async function panelcheckProcess(
  args: string[],
  { cwd = folderOf(), env = {}, command = COMMAND } = {},
): Promise<CommandResult> {
  const child = spawn(process.execPath, [command, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  }
  const [code] = await once(child, 'close');
  return withJson({ code, ...output });
}

function withJson(output: CommandOutput): CommandResult {
  return {
    ...output,
    get json() {
      return JSON.parse(output.stdout);
    },
  };
}
