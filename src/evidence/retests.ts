import type { CheckResult } from '../judge/check-result.js';
import type { UnitFile } from '../lot/lot-folder.js';
import type { SheetRow } from '../lot/sheets/sheet.js';
import type { RowRecord } from '../record/record.js';

interface Attempt {
  where: string;
  rows: SheetRow[];
  files: UnitFile[];
}

const MAX_ATTEMPTS = 8;

/** What a unit had before each retest: its rows up to an attempt, or the captures that the station replaced. */
export function earlierAttempts({ rows, files }: Omit<Attempt, 'where'>, records: readonly RowRecord[]): Attempt[] {
  const numbers = new Set(records.flatMap(({ attempt, superseded }) => (superseded.length > 0 ? (attempt ?? []) : [])));
  const folders = new Set(files.flatMap(({ replaced }) => (replaced?.kind ? replaced.folder : [])));
  if (numbers.size + folders.size === 0) return [];
  const typed = [...numbers]
    .sort((a, b) => a - b)
    .map((number) => ({
      where: `attempt ${number}`,
      rows: rows.filter(({ attempt }) => attempt <= number),
      files: [],
    }));
  const captured = [...folders].map((folder) => ({
    where: folder,
    rows: [],
    files: files
      .filter(({ replaced }) => replaced?.folder === folder)
      .map((file) => ({ ...file, local: file.local.slice(folder.length + 1), kind: file.replaced!.kind })),
  }));
  return [...typed.slice(0, MAX_ATTEMPTS), ...captured.slice(0, MAX_ATTEMPTS)];
}

/** Gives each check what an earlier attempt found, where that was something else. */
export function withEarlier(
  checks: CheckResult[],
  attempts: readonly { where: string; checks: readonly CheckResult[] }[],
): CheckResult[] {
  if (attempts.length === 0) return checks;
  return checks.map((result) => {
    const sources = [result, ...(result.others ?? [])];
    const earlier = attempts.flatMap(({ where, checks: own }) => {
      const { value = null, status, origin } = own.find(({ id }) => id === result.id) ?? {};
      const isSame = sources.some((source) => source.value === value && source.status === status);
      return status && origin && !isSame && (value !== null || origin !== 'computed') ? { where, value, status } : [];
    });
    const changes = earlier.filter((one, n) => n === 0 || one.value !== earlier[n - 1]!.value);
    return changes.length > 0 ? { ...result, earlier: changes } : result;
  });
}
