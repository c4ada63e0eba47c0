import { textOf, type GridRow } from '../../../formats/tables/grid.js';

/** Whether no blank row lies between two rows. In a text file, a row with a line break in a cell takes several lines. */
export function isNextRow(row: GridRow | undefined, above: GridRow | undefined): boolean {
  if (!row || !above) return false;
  const skipped = row.line - above.line - 1;
  return skipped === 0 || skipped === above.cells.map(textOf).join('').split('\n').length - 1;
}
