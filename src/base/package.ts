import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder that holds the shipped profiles, suites and templates. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Shipped files are named from here. All others are named by their path from the lot's folder. */
export const SHIPPED = 'panelcheck:';

export function packageVersion(): string {
  return (JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }).version;
}

/** The built script of a worker thread, whose source is `<name>-worker.ts`. */
export function workerScript(name: string): string {
  return join(PACKAGE_ROOT, 'dist', 'bin', `${name}-worker.js`);
}
