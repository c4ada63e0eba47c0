/** A workbook's number is known exactly, whatever the locale. Its unit is the one that its format displays. */
export interface NumberCell {
  text: string;
  number: number;
  unit: string;
}

export type Cell = string | NumberCell;

export interface Row {
  line: number;
  cells: Cell[];
}

/** The cells of a text file or of one worksheet, less its empty rows. */
export interface Grid {
  /** "readings.csv", or "readings.xlsx[Optical]". */
  name: string;
  rows: Row[];
  /** Undefined for a worksheet. */
  separator?: string;
  /** Whether the file ends without a line end, as one that was cut short does. */
  endsAbruptly?: boolean;
}

export const SHEET_LIMITS = { fileBytes: 256 * 2 ** 20, expandedBytes: 480 * 2 ** 20, rows: 2_000_000, columns: 4096 };

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

/** Trims a cell of the spaces and invisible marks that come with pasting, and of Excel's ways to keep text as text. */
export function tidy(text: string): string {
  if (/^[\w.-]*$/.test(text)) return text;
  const bare = text.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '').trim();
  return /^="(.*)"$/.exec(bare)?.[1] ?? bare.replace(/^'(?=\d)/, '');
}
