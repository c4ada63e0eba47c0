import { groupBy } from '../../../base/group-by.js';
import type { Remark } from '../../../base/notice.js';
import { coded, type Reason } from '../../../base/reason.js';
import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import type { DecimalMark } from '../cell-number.js';
import { readCell, unreadable, type UnreadableCell } from '../cell-value.js';
import type { HeadingNames } from '../columns/heading-names.js';
import type { SheetHeading } from '../columns/heading.js';
import { unknownName } from '../columns/unknown-names.js';
import type { SheetContext } from '../sheet-context.js';
import type { SheetEntry } from '../sheet.js';
import { columnOf, type SheetTable } from './table.js';

const NO_QUANTITY = coded('value-without-quantity', {}, 'this row has a value but no quantity. Fill it in.');

/** Reads the quantity that a row names. `fault` is why none of the row's cells can be trusted. */
export function longEntryReader(
  table: SheetTable,
  marks: ReadonlySet<DecimalMark>,
  headingNames: HeadingNames,
): (row: GridRow, fault: Reason | undefined) => SheetEntry | undefined {
  const quantityAt = columnOf(table, 'quantity');
  const valueAt = columnOf(table, 'value');
  const unitAt = columnOf(table, 'unit');
  const uncertaintyAt = columnOf(table, 'uncertainty');
  const instrumentAt = columnOf(table, 'instrument');
  const valueHeading = table.headings[valueAt]!;
  return ({ cells }, fault) => {
    const named = headingNames.heading(textOf(cells[quantityAt]));
    if (named.role !== 'reading') return undefined;
    const { quantity } = named;
    const rowUnit = textOf(cells[unitAt]).replace(/^[-–—]$/, '') || named.unit;
    const unit = rowUnit || (valueHeading.conflict ?? valueHeading.unit);
    const text = textOf(cells[valueAt]);
    const cell = fault ? unreadable(fault) : readCell(cells[valueAt] ?? '', quantity, unit, marks);

    const uncertainty = readCell(cells[uncertaintyAt] ?? '', quantity, unit, marks);
    const isInvalid = uncertainty.kind === 'unreadable' || (uncertainty.kind === 'value' && uncertainty.value < 0);
    if (cell.kind === 'value' && isInvalid)
      return { quantity, cell: badUncertainty(textOf(cells[uncertaintyAt])), text };
    const instrument = textOf(cells[instrumentAt]);
    return {
      quantity,
      cell,
      text,
      instrument: /^(?:|typed)$/i.test(instrument) ? undefined : instrument,
      uncertainty: uncertainty.kind === 'value' ? uncertainty.value : undefined,
    };
  };
}

function badUncertainty(uncertainty: string): UnreadableCell {
  const message = `has the uncertainty "${uncertainty}". Write it as a number in the reading's unit.`;
  return unreadable(coded('cell-uncertainty-unreadable', { uncertainty }, message));
}

/** Accounts for each name in the quantity column that gives no reading. `rows` are those of units. */
export function unjudgedQuantities(
  table: SheetTable,
  rows: readonly GridRow[],
  file: string,
  { headingNames, plan }: SheetContext,
): Remark[] {
  const quantityAt = columnOf(table, 'quantity');
  const valueAt = columnOf(table, 'value');
  const unitAt = columnOf(table, 'unit');
  const nameOf = ({ cells }: GridRow): SheetHeading => headingNames.heading(textOf(cells[quantityAt]));
  const unjudged = rows.filter((row) => {
    const { role, text } = nameOf(row);
    return role !== 'reading' && role !== 'note' && text + textOf(row.cells[valueAt]) !== '';
  });
  return [...groupBy(unjudged, nameOf)].map(([named, own]) => {
    const first = own[0]!;
    const place = { file, line: first.line };
    if (named.text === '') return { place, outcome: 'stops-accept', ...NO_QUANTITY };
    const heading = { ...named, unit: textOf(first.cells[unitAt]) };
    return unknownName({ kind: 'quantity', heading, cells: own.map((row) => row.cells[valueAt]), place }, plan);
  });
}
