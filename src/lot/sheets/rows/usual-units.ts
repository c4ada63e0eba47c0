import { groupBy } from '../../../base/group-by.js';
import { namesSummary } from '../words/label-words.js';
import type { RowGroup } from './candidate-row.js';
import { serialPattern } from './serial-pattern.js';
import { sortedColumns, valuesOf, type SortedColumns } from './summary-values.js';

/** The rows of a table whose serials have its commonest pattern. Any other row is compared with them. */
export interface UsualUnits {
  pattern: string;
  count: number;
  serialLength: number;
  /** Computed when first needed. */
  columns: () => SortedColumns;
}

const serialOf = (group: RowGroup): string => group[0]!.read.serial;
const isNumbered = (group: RowGroup): boolean => /\d/.test(serialOf(group));

/** `named` are the groups that have a serial. */
export function usualUnits(named: readonly RowGroup[]): UsualUnits {
  const plain = named.filter((group) => !namesSummary(serialOf(group)));
  const pool = [plain.filter(isNumbered), plain, named.filter(isNumbered)].find(({ length }) => length > 0) ?? [];
  const byPattern = groupBy(pool, (group) => serialPattern(serialOf(group)));
  const [pattern, usual] = [...byPattern].reduce(
    (best, next) => (next[1].length > best[1].length ? next : best),
    ['', []],
  );
  let columns: SortedColumns | undefined;
  return {
    pattern,
    count: usual.length,
    serialLength: usual[0] ? serialOf(usual[0]).length : 0,
    columns: () => (columns ??= sortedColumns(usual.map(valuesOf))),
  };
}

/** How a label differs from the usual serial: by having no digit, or by its spaces. */
export function compareLabel(
  label: string,
  { pattern, serialLength }: UsualUnits,
): { isText: boolean; isWord: boolean; isUnusual: boolean } {
  const isLikeSerial = label.length === serialLength && /^[A-Z\d]+$/.test(label);
  const isText = !/\d/.test(label) && !isLikeSerial;
  const isPhrase = /\s/.test(label) && !/\s/.test(pattern) && serialPattern(label.replace(/\s/g, '')) !== pattern;
  const isUnusual = label === '' || (pattern.includes('9') && (isText || isPhrase));
  return { isText, isWord: isText && /\p{L}{3}|[^ -~]/u.test(label), isUnusual };
}
