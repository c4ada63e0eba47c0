import { describePlace, type Place } from '../../base/input-error.js';
import { lettersOf, parseReference } from '../../formats/tables/workbook/references.js';
import { SHEET } from '../lot-folder.js';
import type { SheetEntry } from './sheet.js';
import type { CellPlace } from './tables/table.js';

const letters: string[] = [];

/** "C5", as a spreadsheet names a cell. Empty for a place that is no cell. */
export function cellName({ line, column }: Partial<Place>): string {
  return line && column ? (letters[column] ??= lettersOf(column - 1)) + line : '';
}

/** The cell of an entry in the row at `place`. Undefined for what a title says. */
export function cellOf({ at }: SheetEntry, place: Place): CellPlace | undefined {
  return at && { line: at.line ?? place.line!, column: at.column ?? place.column! };
}

/** The file and line of an entry. `where` is its row's, which serves where the units run down. */
export function lineOf({ at }: SheetEntry, { file }: Place, where: string): string {
  return at?.line === undefined ? where : describePlace({ file, line: at.line });
}

/** Some cells in order, with neighbours in a row or a column as one range: "B5:H5 K5". */
export function cellRanges(cells: readonly CellPlace[]): string {
  const ranges: { first: CellPlace; last: CellPlace }[] = [];
  for (const cell of cells) {
    const range = ranges.at(-1);
    const isBeside =
      range?.first.line === cell.line && range.last.line === cell.line && range.last.column === cell.column - 1;
    const isBelow =
      range?.first.column === cell.column && range.last.column === cell.column && range.last.line === cell.line - 1;
    if (isBeside || isBelow) range.last = cell;
    else ranges.push({ first: cell, last: cell });
  }
  return ranges
    .map(({ first, last }) => (first === last ? cellName(first) : `${cellName(first)}:${cellName(last)}`))
    .join(' ');
}

/** The reverse of `cellRanges`, for at most `count` cells. */
export function cellsInRanges(ranges: string, count: number): string[] {
  const names: string[] = [];
  for (const range of ranges.split(' ')) {
    const [first, last = first] = range.split(':').map(parseReference);
    if (!first || !last) break;
    for (let line = first.line; line <= last.line && names.length < count; line++) {
      for (let column = first.column; column <= last.column && names.length < count; column++)
        names.push(cellName({ line, column: column + 1 }));
    }
  }
  return names;
}

/** A place in a sheet as a spreadsheet shows it: "form.xlsx[Data], cell B3" for "form.xlsx[Data]:3:2". */
export function withCellNamed(where: string): string {
  const [, sheet, file = '', line, column] = /^((.*?)(?:\[[^[]*\])?):(\d+):(\d+)$/.exec(where) ?? [];
  return SHEET.test(file) ? `${sheet}, cell ${cellName({ line: Number(line), column: Number(column) })}` : where;
}
