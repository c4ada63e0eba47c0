import { textOf, type Grid, type GridRow } from '../../formats/tables/grid.js';
import { isDateOrTime, numberIn } from './log-cell.js';
import { bareUnit, isMeterUnit } from './meter-words.js';

const SURVEYED_ROWS = 200;
const SCPI_NUMBER = /^[+-]?\d\.\d+e[+-]?\d*$/i;

const beginsWithDigit = ({ cells }: GridRow): boolean => /^[+-]?\d/.test(textOf(cells[0]));

/** Chooses the separator that gives the most numbers. One that leaves another separator in a cell is not the file's. */
export function separatorScore(cells: string[]): number {
  return cells.some((cell) => /[;\t|]/.test(cell)) ? 0 : cells.filter((cell) => numberIn(cell)).length;
}

/** Whether a file's commas are decimal marks, as in a column of "0,3519", and separate nothing. */
function hasOnlyDecimalCommas(rows: readonly GridRow[]): boolean {
  const isCutNumber = ({ cells }: GridRow): boolean =>
    cells
      .slice(1)
      .every((cell, n) => /(?:^|\s)[+-]?\d+$/.test(textOf(cells[n])) && /^\d+(?![.:\d])/.test(textOf(cell)));
  const first = rows.findIndex((row) => row.cells.length > 1 && isCutNumber(row));
  if (first < 0 || (rows[first - 1]?.cells.length ?? 1) > 1) return false;
  const body = rows.slice(first).filter((row) => beginsWithDigit(row) || isCutNumber(row));
  const isSpaced = body.every(({ cells }) => cells.some((cell) => /\s\d/.test(textOf(cell))));
  const isNumbered =
    body.length > 1 && body.every(({ cells }, n) => Number(cells[0]) === Number(body[0]!.cells[0]) + n);
  return !isNumbered && body.every((row) => isCutNumber(row) && (isSpaced || row.cells.length <= 2));
}

/** Splits at spaces, but keeps a unit of measure with its number or its heading, and a time with its date. */
function splitAtSpaces(line: string): string[] {
  const parts = line.split(/\s+/);
  if (!parts.some((part) => numberIn(part))) {
    if (/\s{2}/.test(line)) return line.split(/\s{2,}/);
    return line.split(/(?<!\b[AD]C)\s+(?![([]|[AD]C$)/);
  }
  const cells: string[] = [];
  for (const part of parts) {
    const last = cells.at(-1);
    const continuesTime = isDateOrTime(last) && (isDateOrTime(part) || /^[ap]m$/i.test(part));
    const isUnit =
      !numberIn(part) && !isDateOrTime(part) && (numberIn(last)?.unit === '' || isMeterUnit(bareUnit(part)));
    if (last !== undefined && (continuesTime || (isUnit && numberIn(last)))) cells[cells.length - 1] += ` ${part}`;
    else cells.push(part);
  }
  return cells;
}

/** A log's rows. Many loggers write one column, or separate columns by spaces, which a sheet never does. */
export function logRows({ rows, separator }: Grid): { rows: GridRow[]; isSpaced: boolean } {
  const [first] = rows;
  // A SCPI meter answers with all its readings in one line.
  if (rows.length === 1 && first!.cells.every((cell) => SCPI_NUMBER.test(textOf(cell))))
    return { rows: first!.cells.map((cell) => ({ line: first!.line, cells: [cell] })), isSpaced: false };
  const head = rows.slice(0, SURVEYED_ROWS);
  const withDigits = head.filter(({ cells }) => cells.some((cell) => /\d/.test(textOf(cell))));
  const isOneColumn = withDigits.filter(({ cells }) => cells.length === 1).length > withDigits.length / 2;
  const isSpaced = separator !== undefined && (isOneColumn || (separator === ',' && hasOnlyDecimalCommas(head)));
  if (!isSpaced) return { rows, isSpaced };
  const respaced = rows.map(({ line, cells }) => ({ line, cells: splitAtSpaces(cells.map(textOf).join(separator)) }));
  return { rows: respaced, isSpaced };
}
