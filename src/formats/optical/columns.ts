import type { CgatsTable } from './cgats.js';
import { readNumbers } from './numbers.js';

export const RGB_FIELDS: readonly string[] = ['RGB_R', 'RGB_G', 'RGB_B'];

export function hasFields(table: CgatsTable, fields: readonly string[]): boolean {
  return fields.every((field) => table.fields.includes(field));
}

/** For each row, the numbers in the named fields, in the order named. */
export function readColumns(table: CgatsTable, fields: readonly string[], file: string): number[][] {
  const columns = fields.map((field) => table.fields.indexOf(field));
  const numbers = readNumbers(
    table.rows.flatMap(({ cells, line }) => columns.map((column) => ({ text: cells[column]!, line }))),
    file,
  );
  return table.rows.map((_, row) => numbers.slice(row * fields.length, (row + 1) * fields.length));
}
