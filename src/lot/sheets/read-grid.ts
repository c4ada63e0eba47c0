import type { Grid } from '../../formats/tables/grid.js';
import type { SheetContext } from './sheet-context.js';
import type { Sheet } from './sheet.js';
import { findTables } from './tables/find-tables.js';
import { readTable } from './tables/read-table.js';

/** Reads every table of a text file or a worksheet. Undefined if it has none. A new layout is tried here. */
export function readGrid(grid: Grid, context: SheetContext): Sheet | undefined {
  const tables = findTables(grid, context.headingNames);
  return tables.length > 0 ? mergeSheets(tables.map((table) => readTable(table, grid, context))) : undefined;
}

export function mergeSheets(sheets: readonly Sheet[]): Sheet {
  return { rows: sheets.flatMap(({ rows }) => rows), remarks: sheets.flatMap(({ remarks }) => remarks) };
}
