// Runs whole processes, and gives their time and peak memory.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const COMMAND = inProject(JSON.parse(readFileSync(inProject('package.json'), 'utf8')).bin.panelcheck);

/** A Node process that reports its own usage, as the Python peers also do. */
export const node = (...args) => [process.execPath, '--require', inProject('bench/usage.cjs'), ...args];
export const panelcheck = (...args) => node(COMMAND, ...args);

/** Gives `{ seconds, cpuSeconds, mib, stdout }`, and throws if the process fails. */
export async function timed([program, ...args], folder) {
  const usage = join(folder, 'usage.json');
  // The benchmark must not write to a lab's own index, or sign with its key.
  const env = { ...process.env, BENCH_USAGE: usage, PANELCHECK_DATABASE: '', PANELCHECK_KEY: '' };
  // Loading extra certificates slows a bare Node's start, which would flatter every ratio to it.
  delete env.NODE_EXTRA_CA_CERTS;
  const start = performance.now();
  const child = spawn(program, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = () => child.kill();
  process.prependListener('exit', stop);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  const [code] = await once(child, 'close').finally(() => process.off('exit', stop));
  const seconds = (performance.now() - start) / 1000;
  if (code !== 0)
    throw new Error(`${args.join(' ')} ended with ${code}:\n${output.stderr}${output.stdout.slice(0, 2000)}`);
  const used = JSON.parse(readFileSync(usage, 'utf8'));
  rmSync(usage);
  return { seconds, ...used, stdout: output.stdout };
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs each named command in turn, round after round, so that a change in the machine's load falls on all alike. */
export async function compare(commands, { folder, runs }, afterEach = () => {}) {
  const samples = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < runs; round++) {
    for (const [name, command] of Object.entries(commands)) {
      samples[name].push(await timed(command, folder));
      afterEach();
    }
  }
  const summary = (all) => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    cpuSeconds: median(all.map(({ cpuSeconds }) => cpuSeconds)),
    mib: Math.max(...all.map(({ mib }) => mib ?? NaN)),
    outputs: all.map(({ stdout }) => stdout),
  });
  return Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, summary(all)]));
}
