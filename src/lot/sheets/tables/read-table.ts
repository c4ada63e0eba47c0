import type { Grid } from '../../../formats/tables/grid.js';
import { unjudgedColumns } from '../columns/unjudged-columns.js';
import { classifyRows } from '../rows/classify-rows.js';
import type { SheetContext } from '../sheet-context.js';
import type { Sheet } from '../sheet.js';
import { unjudgedQuantities } from './long-table.js';
import { rowReader } from './row-reader.js';
import { columnOf, isLongTable, type SheetTable } from './table.js';
import { titleConditions } from './title-conditions.js';
import { otherModel, unitsInTitle } from './title.js';

/** Reads one table, and accounts for each of its rows and columns that gives no reading. */
export function readTable(table: SheetTable, grid: Grid, context: SheetContext): Sheet {
  const { plan } = context;
  const readRow = rowReader(table, grid, context);
  const { units, remarks } = classifyRows(table.rows.map(readRow), columnOf(table, 'serial'), context);
  const gridRows = units.map(({ row }) => row);
  const sheetRows = units.map(({ read }) => read);
  return {
    rows: sheetRows.concat(titleConditions(table.title, sheetRows, plan)),
    remarks: [
      ...otherModel(table.title, grid.name, plan),
      ...unitsInTitle(
        table.title.map((row) => readRow(row).read),
        sheetRows,
      ),
      ...unjudgedColumns(table, gridRows, grid.name, plan),
      ...(isLongTable(table) ? unjudgedQuantities(table, gridRows, grid.name, context) : []),
      ...remarks,
    ],
  };
}
