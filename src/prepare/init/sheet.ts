import { BYTE_ORDER_MARK } from '../../base/csv.js';
import type { Quantity } from '../../test-plan/quantities.js';

// A spreadsheet keeps leading zeros and long numbers only in cells that were made text beforehand.
const TEXT_ROWS = 2000;
const COLUMN_WIDTH = { serial: 26, least: 10, padding: 3 };

/** "cd/m2" rather than "cd/m²", which does not survive every code page that a sheet may be saved in. */
export function headingOf({ id, unit }: Quantity): string {
  const isLeftOut = ['', 'ratio', 'count'].includes(unit) || /[()[\]]/.test(unit);
  return isLeftOut ? id : `${id} (${unit.normalize('NFKC')})`;
}

export const CSV_SHEET = 'readings.csv';
export const XLSX_SHEET = 'readings.xlsx';

export function headingsOf(columns: readonly Quantity[]): string[] {
  return ['serial', ...columns.map(headingOf)];
}

/** Plain ASCII needs no mark. */
export function withByteOrderMark(csv: string): string {
  return /[^\p{ASCII}]/u.test(csv) ? BYTE_ORDER_MARK + csv : csv;
}

export async function blankWorkbook(columns: readonly Quantity[]): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const headings = headingsOf(columns);
  const rows = [
    headings.map((value) => ({ value, fontWeight: 'bold' as const })),
    ...Array.from({ length: TEXT_ROWS }, () => [{ type: String, value: '', format: '@' }]),
  ];
  const widths = headings.map(({ length }, column) => ({
    width: column === 0 ? COLUMN_WIDTH.serial : Math.max(COLUMN_WIDTH.least, length + COLUMN_WIDTH.padding),
  }));
  const layout = { sheet: 'Readings', columns: widths, stickyRowsCount: 1, stickyColumnsCount: 1 };
  return writeExcelFile(rows, layout).toBuffer();
}
