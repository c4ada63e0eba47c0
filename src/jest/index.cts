// CommonJS, because Jest loads ES modules only behind a flag. The judging runs outside Jest, in a process of its own.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, test } from '@jest/globals';
import type { LotTests, LotTest } from './lot-tests.js' with { 'resolution-mode': 'import' };

/**
 * Declares a Jest test for a lot's verdict, and one for each unit and check. Call it at the top level of a test file.
 * @param folder The lot's folder: absolute, or from the working directory.
 * @param options.archive Where the earlier runs are, for `severity: auto`. It is only read. Default: "reports".
 */
export function describeLot(folder: string | { href: string }, { archive }: { archive?: string } = {}): void {
  const { title, verdict, units } = judged(typeof folder === 'string' ? folder : fileURLToPath(folder.href), archive);
  describe(title, () => {
    declare(verdict);
    for (const { serial, tests } of units) describe(serial, () => tests.forEach(declare));
  });
}

function judged(folder: string, archive: string | undefined): LotTests {
  const { status, signal, error, stdout, stderr } = spawnSync(
    process.execPath,
    [join(__dirname, 'print-tests.js'), folder, ...(archive === undefined ? [] : [archive])],
    { encoding: 'utf8', maxBuffer: Infinity, windowsHide: true },
  );
  if (status === 0) return JSON.parse(stdout) as LotTests;
  const cause = error?.message ?? (stderr.trim() || `The judging was stopped by ${signal}.`);
  const failure = `The lot could not be judged.\n\n${cause}`;
  return { title: `lot in ${folder}`, verdict: { name: 'can be read', failure }, units: [] };
}

function declare({ name, failure, isSkipped }: LotTest): void {
  (isSkipped ? test.skip : test)(name, () => {
    // The fault is in the lot, so a stack trace through this file would only mislead.
    if (failure !== undefined) throw Object.assign(new Error(failure), { stack: failure });
  });
}
