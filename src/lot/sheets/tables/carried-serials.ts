import { textOf } from '../../../formats/tables/grid.js';
import { isNextRow } from '../layouts/next-row.js';
import { namesSignature } from '../words/label-words.js';
import type { ItemColumns } from './item-columns.js';
import type { TableRow } from './table.js';

/**
 * A form may write a serial only in the first of a unit's rows. It is carried down where every unit's rows show that,
 * and only until an item comes again: there, a serial was forgotten.
 */
export function withSerialsCarried(rows: TableRow[], serialAt: number, naming: ItemColumns['naming']): TableRow[] {
  const hasSerial = (row: TableRow | undefined): boolean => textOf(row?.cells[serialAt]) !== '';
  if (rows.every(hasSerial)) return rows;
  const itemOf = ({ cells }: TableRow): string =>
    naming
      .map(({ column }) => textOf(cells[column]))
      .join('\t')
      .trim();
  const isSignature = ({ cells }: TableRow): boolean => namesSignature(textOf(cells.find((cell) => cell !== '')));
  const firsts = [...rows.keys()].filter(
    (n) => hasSerial(rows[n]) && itemOf(rows[n]!) !== '' && !isSignature(rows[n]!),
  );
  const firstItem = firsts.length > 1 ? itemOf(rows[firsts[0]!]!) : undefined;
  const beginsBlock = (n: number): boolean =>
    itemOf(rows[n]!) === firstItem && rows[n + 1] !== undefined && !hasSerial(rows[n + 1]);
  if (firstItem === undefined || !firsts.every(beginsBlock)) return rows;

  const carried = [...rows];
  for (const first of firsts) {
    for (let n = first + 1; isNextRow(rows[n], rows[n - 1]) && !hasSerial(rows[n]); n++) {
      const row = rows[n]!;
      if (itemOf(row) === firstItem || itemOf(row) === '') break;
      const width = Math.max(row.cells.length, serialAt + 1);
      const cells = Array.from(
        { length: width },
        (_, column) => (column === serialAt ? rows[first]! : row).cells[column] ?? '',
      );
      carried[n] = { ...row, cells };
    }
  }
  return carried;
}
