import { InputError } from '../../base/input-error.js';
import { coded, type Reason } from '../../base/reason.js';
import type { LegacyEncoding } from '../text/encodings.js';

/** A workbook's number is known exactly, whatever the locale. Its unit is the one that its format displays. */
interface NumberCell {
  text: string;
  number: number;
  unit: string;
}

/** A cell that cannot be trusted, such as a formula's stale result. */
interface UntrustedCell {
  text: string;
  fault: Reason;
}

export type GridCell = string | NumberCell | UntrustedCell;

export interface GridRow {
  line: number;
  cells: GridCell[];
  /** The columns in which its formula takes a statistic of other rows, as =AVERAGE(B2:B9) does. */
  statistics?: number[];
  /** The columns in which its formula takes a statistic of other columns, as =AVERAGE(D5:H5) in row 5 does. */
  statisticsAcross?: number[];
}

/** Cells that are merged into one. Lines count from 1 and columns from 0. */
export interface MergedRange {
  firstLine: number;
  lastLine: number;
  firstColumn: number;
  lastColumn: number;
}

/** The cells of a text file or of one worksheet, without its empty rows. */
export interface Grid {
  /** "readings.csv", or "readings.xlsx[Optical]". */
  name: string;
  rows: GridRow[];
  /** A merged cell's value stands in its first column only, in each of its rows. */
  merges?: MergedRange[];
  /** Set for a worksheet. The keys below it are for a text file. */
  worksheet?: { title: string; isHidden: boolean };
  separator?: string;
  guessedEncoding?: LegacyEncoding;
  /** Whether the file ends without a line end, as one that was cut short does. */
  endsAbruptly?: boolean;
}

export const SHEET_LIMITS = {
  fileBytes: 128 * 2 ** 20,
  expandedBytes: 256 * 2 ** 20,
  rows: 1_100_000,
  columns: 16_384,
  cells: 10_000_000,
  /** SheetJS holds all of an .xls at once, in about 700 bytes for each cell. */
  xlsCells: 2_000_000,
  /** One for each unit of the largest lot, and more. */
  worksheets: 60_000,
};

export function fitsLimits(line: number, width: number, cells: number): boolean {
  return line <= SHEET_LIMITS.rows && width <= SHEET_LIMITS.columns && cells <= SHEET_LIMITS.cells;
}

export function tooLarge(file: string, line?: number): InputError {
  const { rows, columns, cells } = SHEET_LIMITS;
  const message = `a sheet can have ${rows} rows, ${columns} columns and ${cells} cells. Remove what is unused, or split it.`;
  return new InputError({ place: { file, line }, ...coded('sheet-too-large', { rows, columns, cells }, message) });
}

export function textOf(cell: GridCell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

/** Trims a cell of the spaces and invisible marks that come with pasting, and of Excel's ways to keep text as text. */
export function cleanCell(text: string): string {
  if (/^[\w.-]*$/.test(text)) return text;
  const bare = text.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '').trim();
  return /^="(.*)"$/.exec(bare)?.[1] ?? bare.replace(/^'(?=\d)/, '');
}
