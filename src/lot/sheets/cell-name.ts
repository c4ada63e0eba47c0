import { describePlace, type Place } from '../../base/input-error.js';
import { lettersOf } from '../../formats/tables/workbook/references.js';
import type { SheetEntry } from './sheet.js';

const letters: string[] = [];

/** "C5", as a spreadsheet names a cell. Empty for a place that is no cell. */
export function cellName({ line, column }: Partial<Place>): string {
  return line && column ? (letters[column] ??= lettersOf(column - 1)) + line : '';
}

/** The cell of an entry in the row at `place`. */
export function cellOf({ at }: SheetEntry, place: Place): string {
  return at ? cellName({ line: at.line ?? place.line, column: at.column ?? place.column }) : '';
}

/** The file and line of an entry. `where` is its row's, which serves where the units run down. */
export function lineOf({ at }: SheetEntry, { file }: Place, where: string): string {
  return at?.line === undefined ? where : describePlace({ file, line: at.line });
}
