import { coded, type Reason } from '../../../base/reason.js';
import { convert } from '../../../base/units-of-measure.js';
import { textOf, type GridCell, type GridRow } from '../../../formats/tables/grid.js';
import type { DecimalMark } from '../cell-number.js';
import { readCell, unreadable } from '../cell-value.js';
import type { ReadingHeading } from '../columns/heading.js';
import type { SheetEntry } from '../sheet.js';
import type { SheetTable } from './table.js';

/** `fault` is why none of the row's cells can be trusted. */
type EntriesReader = (row: GridRow, fault: Reason | undefined) => SheetEntry[];

// Readings have three or four digits, so a long column repeats its texts many times.
const MAX_CACHED_TEXTS = 4096;

const FORMULA_OVER_ROWS = coded(
  'cell-is-column-statistic',
  {},
  "is a formula over other rows. Enter this unit's own reading.",
);
const IN_SECOND_TABLE = coded(
  'cell-in-second-table',
  {},
  'stands after a second serial column. Move that table to a worksheet of its own.',
);

/** Reads the columns that are headed with a quantity. */
export function wideEntriesReader(table: SheetTable, marks: ReadonlySet<DecimalMark>): EntriesReader {
  const columns = table.headings.flatMap((heading, index) =>
    heading.role === 'reading' && !table.items?.valueColumns.includes(index)
      ? { index, read: columnReader(heading, table.columns[index]!.fixed, marks) }
      : [],
  );
  const { serialAt } = table;
  // A second table may stand beside the first.
  const secondSerialAt = table.headings.findIndex(
    ({ role }, index) => role === 'serial' && index > serialAt && index > (columns[0]?.index ?? Infinity),
  );
  return ({ cells, statistics }, fault) => {
    const hasOtherSerial = secondSerialAt >= 0 && textOf(cells[secondSerialAt]) !== textOf(cells[serialAt]);
    return columns.map(({ index, read }) => {
      const cell = cells[index] ?? '';
      if (fault) return read(cell, fault);
      if (statistics?.includes(index)) return read(cell, FORMULA_OVER_ROWS);
      return read(cell, hasOtherSerial && index > secondSerialAt ? IN_SECOND_TABLE : undefined);
    });
  };
}

function columnReader(
  { quantity, unit, conflict }: ReadingHeading,
  at: SheetEntry['at'],
  marks: ReadonlySet<DecimalMark>,
): (cell: GridCell, fault: Reason | undefined) => SheetEntry {
  const factor = conflict ? undefined : convert(1, unit || quantity.unit, quantity.unit);
  const entryOf = (cell: GridCell, fault?: Reason): SheetEntry => ({
    quantity,
    cell: fault ? unreadable(fault) : readCell(cell, quantity, conflict ?? unit, marks),
    text: textOf(cell),
    at,
    factor,
  });
  const cache = new Map<string, SheetEntry>();
  return (cell, fault) => {
    if (fault || typeof cell !== 'string') return entryOf(cell, fault);
    const cached = cache.get(cell);
    if (cached) return cached;
    const entry = entryOf(cell);
    if (cache.size < MAX_CACHED_TEXTS) cache.set(cell, entry);
    return entry;
  };
}
