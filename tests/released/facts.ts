import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { panelcheck, panelcheckProcess, ROOT } from '../support/command.js';
import type { Files } from '../support/lots.js';

const FROZEN = join(ROOT, 'tests/fixtures/released');

/** With PIN_RELEASE set to a built release, these tests run that release and record what it does. */
const release = process.env.PIN_RELEASE;
export const PACKAGE = release ?? ROOT;
export const MAIN = join(PACKAGE, 'dist/cli/main.js');

export function runProcess(args: string[], options: { cwd?: string; env?: object } = {}) {
  return panelcheckProcess(args, { ...options, command: MAIN });
}

export const run = release ? runProcess : panelcheck;

/** Every fact of the release must be among today's. New facts are allowed. */
export function expectReleasedFacts(name: string, facts: Iterable<string>): void {
  const file = join(FROZEN, 'facts', `${name}.txt`);
  const today = new Set(facts);
  if (release) writeFileSync(file, `${[...today].sort().join('\n')}\n`);
  const released = readFileSync(file, 'utf8').split('\n').filter(Boolean);
  expect(released).not.toEqual([]);
  expect({ lost: released.filter((fact) => !today.has(fact)) }).toEqual({ lost: [] });
}

/** The path and type of every value, such as `units[].serial: string`. */
export function jsonKeys(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return [`${path}: array`, ...value.flatMap((item) => jsonKeys(item, `${path}[]`))];
  if (value === null) return [`${path}: null`];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => jsonKeys(inner, `${path}.${key}`));
}

/** The frozen files of one folder, by name. */
export function frozenFiles(folder: string): Record<string, string> {
  const names = readdirSync(join(FROZEN, folder));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(FROZEN, folder, name), 'utf8')]));
}

export function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}
