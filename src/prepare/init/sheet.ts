import type { Quantity } from '../../test-plan/quantities.js';

// A spreadsheet keeps leading zeros and long numbers only in cells that were made text beforehand.
const TEXT_ROWS = 2000;

/** "cd/m2" rather than "cd/m²", which does not survive every code page that a sheet may be saved in. */
export function headingOf({ id, unit }: Quantity): string {
  const isLeftOut = ['', 'ratio', 'count'].includes(unit) || /[()[\]]/.test(unit);
  return isLeftOut ? id : `${id} (${unit.normalize('NFKC')})`;
}

export function csvHeadings(columns: readonly Quantity[]): string {
  const cells = columns.map(headingOf).map((text) => (/[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text));
  return `${['serial', ...cells].join(',')}\r\n`;
}

/** Excel reads UTF-8 only after a byte-order mark. */
export function markedForExcel(csv: string): string {
  return /[^\p{ASCII}]/u.test(csv) ? `\ufeff${csv}` : csv;
}

export async function blankWorkbook(columns: readonly Quantity[]): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const headings = ['serial', ...columns.map(headingOf)];
  const rows = [
    headings.map((value) => ({ value, fontWeight: 'bold' as const })),
    ...Array.from({ length: TEXT_ROWS }, () => [{ type: String, value: '', format: '@' }]),
  ];
  const widths = headings.map(({ length }, column) => ({ width: column === 0 ? 26 : Math.max(10, length + 3) }));
  const layout = { sheet: 'Readings', columns: widths, stickyRowsCount: 1, stickyColumnsCount: 1 };
  return writeExcelFile(rows, layout).toBuffer();
}
