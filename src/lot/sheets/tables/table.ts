import type { GridRow } from '../../../formats/tables/grid.js';
import type { SheetHeading, ColumnRole } from '../columns/heading.js';

/** A heading row and the rows under it. A grid may hold several, one below another. */
export interface SheetTable {
  line: number;
  headings: SheetHeading[];
  rows: GridRow[];
  /** The rows above it, if it is the first. */
  title: GridRow[];
}

/** The first column that has a role, or -1. */
export function columnOf({ headings }: SheetTable, role: ColumnRole): number {
  return headings.findIndex((heading) => heading.role === role);
}

/** A long table has a row for each reading. A wide one has a column for each. */
export function isLongTable(table: SheetTable): boolean {
  return columnOf(table, 'quantity') >= 0 && columnOf(table, 'value') >= 0;
}
