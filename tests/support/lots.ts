import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { judgeLot } from '../../src/run/judge-lot.js';

export type Files = Record<string, string | Uint8Array>;
export type Readings = Record<string, string | number>;

const scratch = mkdtempSync(join(tmpdir(), 'panelcheck-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds these files, and is removed after the tests. */
export function folderOf(files: Files = {}): string {
  const folder = mkdtempSync(join(scratch, 'lot-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function lotOf(profile: string, suites: string[] | undefined, files: Files, more: object = {}): string {
  return folderOf({ 'lot.yaml': stringify({ lot: 'L1', profile, suites, ...more }), ...files });
}

/** A wide sheet with a row for each set of readings. Serials are U1, U2 and so on unless given. */
export function sheetOf(rows: Readings[]): string {
  const ids = [...new Set(['serial', ...rows.flatMap(Object.keys)])];
  const cell = (value: unknown) => (/[",\n]/.test(String(value)) ? `"${String(value).replaceAll('"', '""')}"` : value);
  const lines = rows.map((row, n) => ids.map((id) => cell({ serial: `U${n + 1}`, ...row }[id] ?? '')).join(','));
  return `${[ids.join(','), ...lines].join('\n')}\n`;
}

/** Judges a lot in this process. Each unit also has its checks by id, in `check`. */
export function judge(profile: string, suites: string[] | undefined, files: Files, more: object = {}) {
  const record = judgeLot(lotOf(profile, suites, files, more));
  const units = record.units.map((unit) => ({
    ...unit,
    check: Object.fromEntries(unit.checks.map((check) => [check.id, check])),
  }));
  return { ...record, units };
}

/** The checks by id of each row of readings, judged as one lot. */
export function judgeRows(profile: string, suites: string[], rows: Readings[], more: object = {}) {
  return judge(profile, suites, { 'readings.csv': sheetOf(rows) }, more).units.map(({ check }) => check);
}

/** The checks by id of one unit, given the files of its folder. */
export function judgeFiles(profile: string, suites: string[], files: Files, more: object = {}) {
  const named = Object.entries(files).map(([name, content]) => [
    /^readings|\.yaml$/.test(name) ? name : `units/U1/${name}`,
    content,
  ]);
  return judge(profile, suites, Object.fromEntries(named), more).units[0]!.check;
}

export function points(set: string, values: (number | string)[]): Readings {
  return Object.fromEntries(values.map((value, n) => [`${set}_${n + 1}`, value]));
}

/** Readings that pass the mechanical suite of the B116XW01-V0. */
export const GOOD_OUTLINE = { length: 278, width: 167, thickness: 3.4, weight: 228 };
