import { fork, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { folderOf } from './lots.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const HOST = fileURLToPath(new URL('command-host.mjs', import.meta.url));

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
 * do, so calls reuse a process. A call that sets `env` gets a process of its own.
 */
export function panelcheck(args: string[], { cwd = folderOf(), env = {} } = {}): Promise<CommandResult> {
  const needsOwnProcess = Object.keys(env).length > 0 || args.some((word) => NEEDS_OWN_PROCESS.includes(word));
  return needsOwnProcess ? panelcheckProcess(args, { cwd, env }) : runInHost(args, cwd).then(withJson);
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

const hosts: ChildProcess[] = [];
/** By the environment that each was started with, which a test may change between calls. */
const idleHosts: Record<string, ChildProcess[]> = {};
afterAll(() => hosts.forEach((host) => host.kill('SIGKILL')));

function startHost(): ChildProcess {
  const host = fork(HOST, { env: process.env, execArgv: [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  hosts.push(host);
  return host;
}

/** Calls that overlap go to different hosts, so they really run at the same time, each in its own folder. */
function runInHost(args: string[], cwd: string): Promise<CommandOutput> {
  const idle = (idleHosts[JSON.stringify(process.env)] ??= []);
  const host = idle.pop() ?? startHost();
  return new Promise((resolve, reject) => {
    const onClose = () => reject(new Error(`panelcheck ${args.join(' ')} ended its process:\n${crash}`));
    let crash = '';
    host.stderr!.removeAllListeners('data').on('data', (text) => (crash += text));
    host.once('close', onClose).once('message', (output: CommandOutput) => {
      host.off('close', onClose);
      idle.push(host);
      resolve(output);
    });
    host.send({ args, cwd });
  });
}
