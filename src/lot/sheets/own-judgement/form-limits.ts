import { textOf } from '../../../formats/tables/grid.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { limitSideOf } from '../columns/heading-words.js';
import type { LimitSide, SheetHeading } from '../columns/heading.js';
import { parseLimit } from '../limit-text.js';
import type { NamedValues } from '../tables/named-values.js';
import { placeOfCell, type FormLimit, type SheetTable, type TableRow } from '../tables/table.js';

function sideOf(heading: SheetHeading): LimitSide | undefined {
  // A number under "Tolerance" is no end of a limit.
  if (/tol|公差|공차/i.test(heading.text) && heading.role !== 'reading') return 'typical';
  return heading.role === 'limit' ? heading.side : heading.role === 'unknown' ? limitSideOf(heading.terms) : undefined;
}

/** The side of a row of limits. "Min" and "Max" alone are limits before the units, and their statistics after them. */
function sideOfRow(
  row: TableRow,
  firstUnit: TableRow | undefined,
  table: SheetTable,
  names: HeadingNames,
): LimitSide | undefined {
  const label = row.cells
    .slice(0, table.serialAt + 1)
    .map(textOf)
    .filter((text) => /\p{L}/u.test(text));
  const heading = names.heading(label.join(' '));
  const isBefore = row.line < (firstUnit?.line ?? Infinity) && !row.statistics?.length;
  return heading.role === 'limit' || isBefore ? sideOf(heading) : undefined;
}

/** Returns a function that finds every limit which a table gives for one of its readings. `others` are its rows that are no units. */
export function formLimitFinder(
  table: SheetTable,
  others: readonly TableRow[],
  names: HeadingNames,
): (reading: NamedValues) => FormLimit[] {
  const isOther = new Set(others);
  const firstUnit = table.rows.find((row) => !isOther.has(row));
  const limitRows = others.map((row) => ({ row, side: sideOfRow(row, firstUnit, table, names) }));
  const limitColumns = table.headings.flatMap((heading, column) => {
    const side = sideOf(heading);
    return side ? { side, column, quantity: heading.role === 'limit' ? heading.quantity : undefined } : [];
  });
  const limitAt = (row: TableRow, column: number, side: LimitSide): FormLimit => ({
    side,
    cell: row.cells[column] ?? '',
    at: placeOfCell(table, row, column),
  });
  return ({ heading, column, rows, place }) => {
    const isItem = column === table.items?.valueAt;
    const ofRows = (isItem ? [] : limitRows).flatMap(({ row, side }) =>
      (side ?? parseLimit(textOf(row.cells[column]))) ? limitAt(row, column, side ?? 'any') : [],
    );
    const ofColumns = limitColumns
      .filter(({ quantity }) => (quantity ? heading.role === 'reading' && quantity === heading.quantity : isItem))
      .flatMap(({ column: own, side }) => {
        const distinct = new Map(rows.toReversed().map((row) => [textOf(row.cells[own]), row]));
        return [...distinct.values()].map((row) => limitAt(row, own, side));
      });
    const at = { line: place.line!, column: place.column! };
    const inHeading: FormLimit[] = heading.limit ? [{ side: 'any', cell: heading.limit, at }] : [];
    return [...inHeading, ...(table.columns[column]?.limits ?? []), ...ofRows, ...ofColumns];
  };
}
