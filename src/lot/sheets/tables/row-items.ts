import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import type { Label } from '../columns/label.js';
import { settleHeadings } from '../columns/settle-headings.js';
import { itemLabel, withCarried, type ItemCell } from '../layouts/item-label.js';
import type { SheetContext } from '../sheet-context.js';
import type { ItemColumns } from './item-columns.js';
import { columnOf, likelyUnits, type RowItem, type RowItems, type SheetTable, type TableRow } from './table.js';
import { titleStatements } from './title-statements.js';

/** The rows that name one thing, in one unit of measure. */
interface NamedRows {
  cells: ItemCell[];
  unit: string;
  rows: TableRow[];
}

const DASH = /^[-–—―－ー／/]$/;

function namedRows(table: SheetTable, { naming }: ItemColumns): NamedRows[] {
  const unitAt = columnOf(table, 'unit');
  const groups = new Map<string, NamedRows>();
  let above: ItemCell[] = [];
  let serialAbove = '';
  for (const row of table.rows) {
    const serial = textOf(row.cells[table.serialAt]);
    const own: ItemCell[] = [];
    for (const { role, column } of naming) {
      const text = textOf(row.cells[column]);
      if (text !== '' && !DASH.test(text)) own.push({ role, column, text });
    }
    const cells = own.length < naming.length && serial === serialAbove ? withCarried(own, above) : own;
    const unit = textOf(row.cells[unitAt]).replace(DASH, '');
    let key = unit;
    for (const { column, text } of cells) key += `\t${column} ${text}`;
    if (!groups.has(key)) groups.set(key, { cells, unit, rows: [] });
    groups.get(key)!.rows.push(row);
    above = cells;
    serialAbove = serial;
  }
  return [...groups.values()];
}

/** What the rows of a table measure. The items are given their meanings together, as the headings of a table are. */
export function rowItems(table: SheetTable, columns: ItemColumns, context: SheetContext): RowItems {
  const { naming, valueAt, qualified } = columns;
  const valueColumns = valueAt < 0 ? qualified : [valueAt, ...qualified];
  const groups = namedRows(table, columns);
  // A point that was not measured still shows how many points there are.
  const isBlankPoint = ({ cells, rows }: NamedRows): boolean =>
    cells.some(({ role, text }) => role === 'point' && /^\D*\d\d?\D?$/.test(text)) &&
    rows.every((row) => valueColumns.every((column) => textOf(row.cells[column]) === ''));
  const found = valueColumns.flatMap((column) => {
    const { label: own } = table.columns[column]!;
    const heading = column === valueAt ? undefined : own;
    const labelOf = ({ cells, unit }: NamedRows): Label =>
      itemLabel(cells, context.headingNames, { heading, unit, caption: own.caption });
    const isFilled = ({ cells }: GridRow): boolean => textOf(cells[column]) !== '';
    return groups
      .filter((group) => column === valueAt || group.rows.some(isFilled) || isBlankPoint(group))
      .map((group) => ({
        label: labelOf(group),
        column,
        rows: group.rows,
        nameAt: heading ? column : group.cells.at(-1)?.column,
      }));
  });
  const cellsOf = (n: number): GridRow['cells'] => {
    const { rows, column } = found[n]!;
    return likelyUnits(rows, ({ cells }) => textOf(cells[table.serialAt])).map(({ cells }) => cells[column] ?? '');
  };
  const headings = settleHeadings(
    found.map(({ label }) => label),
    cellsOf,
    context,
  ).map(titleStatements(table.title));
  const all = found.map(({ label, column, rows, nameAt = column }, n): RowItem => {
    return { heading: headings[n]!, label, column, rows, at: { line: rows[0]!.line, column: nameAt + 1 } };
  });
  const byRow = new Map<GridRow, RowItem[]>();
  for (const item of all) {
    const alone = [item];
    for (const row of item.rows) byRow.set(row, byRow.get(row)?.concat(item) ?? alone);
  }
  return { all, of: (row) => byRow.get(row) ?? [], naming: naming.map(({ column }) => column), valueColumns, valueAt };
}
