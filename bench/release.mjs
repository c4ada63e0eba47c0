// Builds the first release from this repository's history, so that today's command can take turns with it.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inProject, node } from './processes.mjs';

export const RELEASE = '166909a';

let folder = process.env.BENCH_RELEASE;

function build() {
  const scratch = mkdtempSync(join(tmpdir(), 'panelcheck-release-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  const [archive, checkout] = ['release.tar', 'release'].map((name) => join(scratch, name));
  console.log(`  Building release ${RELEASE}`);
  mkdirSync(checkout);
  execFileSync('git', ['archive', '--output', archive, RELEASE], { cwd: inProject('.') });
  execFileSync('tar', ['-xf', archive], { cwd: checkout });
  execFileSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd: checkout, shell: process.platform === 'win32' });
  return checkout;
}

/** Like `panelcheck`, for the release. BENCH_RELEASE may name a folder where it is already built. */
export function released(...args) {
  folder ??= build();
  const command = join(folder, 'dist/cli/main.js');
  if (!existsSync(command)) throw new Error(`${command} is not there. Run "npm ci" in ${folder}.`);
  return node(command, ...args);
}
