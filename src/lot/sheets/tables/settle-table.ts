import { textOf } from '../../../formats/tables/grid.js';
import { settleHeadings } from '../columns/settle-headings.js';
import type { SheetContext } from '../sheet-context.js';
import { withSerialsCarried } from './carried-serials.js';
import { itemColumnsOf } from './item-columns.js';
import { withJoinedValuesSplit } from './joined-values.js';
import { rowItems } from './row-items.js';
import { likelyUnits, type FoundTable, type SheetTable } from './table.js';
import { titleStatements } from './title-statements.js';

/** Gives a table's columns their meanings, and also its rows where they name what they measure. */
export function settleTable(written: FoundTable, context: SheetContext): SheetTable {
  const found = withJoinedValuesSplit(written);
  const serialAt = found.columns.findIndex(({ label }) => label.role === 'serial');
  const units = likelyUnits(found.rows, ({ cells }) => textOf(cells[serialAt]));
  const labels = found.columns.map(({ label }) => label);
  const headings = settleHeadings(labels, (column) => units.map(({ cells }) => cells[column]), context).map(
    titleStatements(found.title),
  );
  const table = { ...found, headings, serialAt };
  const columns = found.layout === 'units-down' ? itemColumnsOf(table, context.headingNames) : undefined;
  if (!columns) return table;
  const rows = withSerialsCarried(table.rows, serialAt, columns.naming);
  return { ...table, rows, items: rowItems({ ...table, rows }, columns, context) };
}
