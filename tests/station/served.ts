import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { COMMAND } from '../support/command.js';

const stoppers: (() => Promise<unknown>)[] = [];
afterAll(() => Promise.all(stoppers.map((stop) => stop())));

/** Starts the built `station` or `patterns`, and waits until it has said where it is. */
export async function serve(args: string[], { cwd = '.', env = {}, port = '0' } = {}) {
  const child = spawn(process.execPath, [COMMAND, ...args, '--port', port, '--json'], {
    cwd,
    env: { ...process.env, ...env },
  });
  const ended = once(child, 'close');
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended);
  stoppers.push(stop);
  const [line] = await once(createInterface({ input: child.stdout }), 'line');
  const said = JSON.parse(line);
  if (said.error) throw new Error(said.error);
  const act = async (action: object): Promise<any> =>
    (await fetch(`${said.url}station/act`, { method: 'POST', body: JSON.stringify(action) })).json();
  return { ...said, port: new URL(said.url).port, stop, act };
}
