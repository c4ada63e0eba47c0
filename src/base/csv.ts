import { stringify } from 'csv-stringify/sync';

export type CsvCell = string | number | undefined;

/** Excel reads a file as UTF-8 only if it starts with this. */
export const BYTE_ORDER_MARK = '\ufeff';

const FORMULA_START = /^\s*[=+\-@]|^[\t\r]/;
// Where the list separator is a semicolon or a tab, Excel splits on that. Quotes also mark 007 as text.
const NEEDS_QUOTES = /[;\t\r\n]|^0\d/;
const MAY_NEED_QUOTES = /[",;\t\r\n]|^0\d/;

/** Cells of one row, without the line's end. Text that a spreadsheet would run as a formula gets an apostrophe first. */
export function csvCells(cells: readonly CsvCell[]): string {
  const safe = cells.map((cell) => (typeof cell === 'string' && FORMULA_START.test(cell) ? `'${cell}` : cell));
  // Each call of the library costs microseconds, and a large lot has half a million rows.
  if (!safe.some((cell) => typeof cell === 'string' && MAY_NEED_QUOTES.test(cell))) return safe.join(',');
  return stringify([safe], { eof: false, quoted_match: NEEDS_QUOTES });
}

export function csvLine(cells: readonly CsvCell[]): string {
  return `${csvCells(cells)}\r\n`;
}
