import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, runNode } from './process.mjs';

function isInstalled() {
  const [wanted, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map((file) => join(ROOT, file));
  return existsSync(installed) && statSync(installed).mtimeMs >= statSync(wanted).mtimeMs - 5000;
}

/** Installs the npm packages if they are missing or out of date, and builds. Exits if either fails. */
export function setUp() {
  const install = ['ci', '--include=dev', '--no-audit', '--no-fund'];
  const npm = process.env.npm_execpath;
  // `npm ci` builds too, through the "prepare" script.
  const status = isInstalled()
    ? runNode(['scripts/build.mjs'])
    : npm
      ? runNode([npm, ...install])
      : run('npm', install, { shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status);
}
