import type { Remark } from '../../base/notice.js';
import { serialKey } from '../../base/serial.js';
import type { InputRecord } from '../inputs.js';
import type { LotFile } from '../lot-folder.js';
import { readLotSheet } from '../read-lot-sheet.js';
import type { SheetContext } from '../sheets/sheet-context.js';
import type { SheetRow } from '../sheets/sheet.js';

/** A sheet's rows by the key of their serial. */
export interface SheetUnits {
  readonly remarks: readonly Remark[];
  /** Undefined if the file was not read. */
  readonly input: InputRecord | undefined;
  /** In the order of the sheet. */
  keys(): Iterable<string>;
  /** A number that rises with the place of a unit's first row. */
  orderOf(key: string): number | undefined;
  rowsOf(key: string): SheetRow[];
}

/** Reads a sheet of any form, and keeps all of its rows. `earlier` are the sheets that it may be a copy of. */
export function wholeSheet(file: LotFile, context: SheetContext, earlier: readonly InputRecord[]): SheetUnits {
  const inputs = [...earlier];
  const { rows, remarks } = readLotSheet(file, context, inputs);
  const units = new Map<string, { order: number; rows: SheetRow[] }>();
  for (const row of rows) {
    const key = serialKey(row.serial);
    if (!units.has(key)) units.set(key, { order: units.size, rows: [] });
    units.get(key)!.rows.push(row);
  }
  return {
    remarks,
    input: inputs[earlier.length],
    keys: () => units.keys(),
    orderOf: (key) => units.get(key)?.order,
    rowsOf: (key) => units.get(key)?.rows ?? [],
  };
}
