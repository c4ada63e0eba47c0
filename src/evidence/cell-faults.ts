import type { Reason } from '../base/reason.js';
import { unreadable } from '../lot/sheets/cell-value.js';
import type { SheetEntry, SheetRow } from '../lot/sheets/sheet.js';

/** Why one cell cannot be trusted. Rows may share an entry, so it takes both to name a cell. */
export interface CellFault {
  row: SheetRow;
  entry: SheetEntry;
  /** Its message continues a sentence that begins by naming the cell. */
  reason: Reason;
}

/** The rows with these cells made unreadable. Where a cell has several faults, the first is given. */
export function withFaults(rows: SheetRow[], faults: readonly CellFault[]): SheetRow[] {
  if (faults.length === 0) return rows;
  return rows.map((row) => {
    const own = faults.filter((fault) => fault.row === row);
    const entries = row.entries.map((entry) => {
      const fault = own.find((one) => one.entry === entry);
      return fault ? { ...entry, cell: unreadable(fault.reason) } : entry;
    });
    return { ...row, entries };
  });
}
