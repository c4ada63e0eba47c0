import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import type { SheetRow } from '../sheet.js';
import type { TableRow } from '../tables/table.js';

/** A row under a table's headings, read as if it were a unit's. */
export interface CandidateRow {
  row: TableRow;
  read: SheetRow;
  hasReadings: boolean;
  /** Whether a reading's column holds a formula over other rows. */
  hasStatistic: boolean;
}

/** All the rows that have one serial. A row with none is a group of its own. */
export type RowGroup = readonly CandidateRow[];

export function isCommentedOut({ cells }: GridRow): boolean {
  return /^#\s/.test(textOf(cells[0]));
}
