import { coded, type Reason } from '../../../base/reason.js';
import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import type { DecimalMark } from '../cell-number.js';
import { readCell, unreadable, type UnreadableCell } from '../cell-value.js';
import type { SheetEntry } from '../sheet.js';
import { columnOf, type RowItems, type SheetTable } from './table.js';

/** Reads what a row names. `fault` is why none of the row's cells can be trusted. */
export function itemEntriesReader(
  table: SheetTable,
  items: RowItems,
  marks: ReadonlySet<DecimalMark>,
): (row: GridRow, fault: Reason | undefined) => SheetEntry[] {
  const uncertaintyAt = columnOf(table, 'uncertainty');
  const instrumentAt = columnOf(table, 'instrument');
  const valueHeading = table.headings[items.valueAt];
  return (row, fault) =>
    items.of(row).flatMap(({ heading, column }): SheetEntry | [] => {
      if (heading.role !== 'reading') return [];
      const { cells } = row;
      const { quantity } = heading;
      const unit = heading.conflict ?? (heading.unit || (valueHeading?.conflict ?? valueHeading?.unit ?? ''));
      const text = textOf(cells[column]);
      const at = table.columns[column]!.fixed;
      const cell = fault ? unreadable(fault) : readCell(cells[column] ?? '', quantity, unit, marks);
      if (column !== items.valueAt) return { quantity, cell, text, at };

      const uncertainty = readCell(cells[uncertaintyAt] ?? '', quantity, unit, marks);
      const isInvalid = uncertainty.kind === 'unreadable' || (uncertainty.kind === 'value' && uncertainty.value < 0);
      if (cell.kind === 'value' && isInvalid)
        return { quantity, cell: badUncertainty(textOf(cells[uncertaintyAt])), text, at };
      const instrument = textOf(cells[instrumentAt]);
      return {
        quantity,
        cell,
        text,
        at,
        instrument: /^(?:|typed)$/i.test(instrument) ? undefined : instrument,
        uncertainty: uncertainty.kind === 'value' ? uncertainty.value : undefined,
      };
    });
}

function badUncertainty(uncertainty: string): UnreadableCell {
  const message = `has the uncertainty "${uncertainty}". Write it as a number in the reading's unit.`;
  return unreadable(coded('cell-uncertainty-unreadable', { uncertainty }, message));
}
