// The processes of command-host.mjs. Node loads this once in each worker, so a warm host serves many test files.
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const HOST = fileURLToPath(new URL('command-host.mjs', import.meta.url));

const hosts = new Set();
/** Each with the environment that it was started with, which a test may change between calls. */
let idle = [];

function start(env) {
  const child = fork(HOST, { env, execArgv: [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
  // A host ends when this process does, and must not keep it from ending.
  for (const handle of [child, child.channel, child.stderr]) handle.unref();
  const host = { child, environment: JSON.stringify(env) };
  hosts.add(host);
  child.once('exit', () => (idle = idle.filter((other) => other !== host)));
  return host;
}

function findIdle(env) {
  const wanted = JSON.stringify(env);
  return idle.findLast(({ environment }) => environment === wanted);
}

/** Calls that overlap go to different hosts, so they really run at the same time, each in its own folder. */
export function runInHost(args, cwd, env) {
  const host = findIdle(env) ?? start(env);
  const { child } = host;
  idle = idle.filter((other) => other !== host);
  return new Promise((resolve, reject) => {
    const onClose = () => reject(new Error(`panelcheck ${args.join(' ')} ended its process:\n${crash}`));
    let crash = '';
    child.stderr.removeAllListeners('data').on('data', (text) => (crash += text));
    child.once('close', onClose).once('message', (output) => {
      child.off('close', onClose);
      idle.push(host);
      resolve(output);
    });
    child.send({ args, cwd });
  });
}

/** Keeps one idle host for the next test file. */
export function stopSpareHosts() {
  const kept = findIdle(process.env);
  for (const host of hosts) {
    if (host === kept) continue;
    host.child.kill('SIGKILL');
    hosts.delete(host);
  }
  idle = kept ? [kept] : [];
}
