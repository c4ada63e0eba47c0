import type { Place } from '../../../base/input-error.js';
import type { GridCell } from '../../../formats/tables/grid.js';
import type { SheetHeading } from '../columns/heading.js';
import type { SheetTable, TableRow } from './table.js';

/** A column, or a name that rows give, with its cells in the rows of units. */
export interface NamedValues {
  kind: 'column' | 'quantity';
  heading: SheetHeading;
  /** Of its name. */
  place: Place;
  column: number;
  rows: readonly TableRow[];
  /** One for each of `rows`. */
  cells: () => (GridCell | undefined)[];
}

const NO_HEADING: SheetHeading = { role: 'unknown', text: '', unit: '' };

/** Everything that a table names. `units` are the rows of its units. */
export function namedValuesOf(table: SheetTable, units: readonly TableRow[], file: string): NamedValues[] {
  const { headings, columns, items, layout } = table;
  const cellsIn = (rows: readonly TableRow[], column: number) => () => rows.map(({ cells }) => cells[column]);
  const width = units.reduce((widest, { cells }) => Math.max(widest, cells.length), headings.length);
  const ofColumns = Array.from({ length: width }, (_, column): NamedValues => {
    const at = columns[column]?.at ?? { line: columns[table.serialAt]!.at.line, column: column + 1 };
    const kind = layout === 'units-down' ? 'column' : 'quantity';
    const heading = headings[column] ?? NO_HEADING;
    return { kind, heading, place: { file, ...at }, column, rows: units, cells: cellsIn(units, column) };
  });
  if (!items) return ofColumns;
  const isUnit = units.length < table.rows.length ? new Set(units) : undefined;
  const ofItems = items.all.flatMap(({ heading, column, at, rows: all }): NamedValues | [] => {
    const rows = isUnit ? all.filter((row) => isUnit.has(row)) : all;
    if (rows.length === 0) return [];
    const place = { file, line: rows[0]!.line, column: at.column };
    return { kind: 'quantity', heading, place, column, rows, cells: cellsIn(rows, column) };
  });
  return [...ofColumns.filter(({ column }) => !items.valueColumns.includes(column)), ...ofItems];
}
