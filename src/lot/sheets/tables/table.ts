import type { Place } from '../../../base/input-error.js';
import type { GridCell, GridRow } from '../../../formats/tables/grid.js';
import type { ColumnRole, LimitSide, SheetHeading } from '../columns/heading.js';
import type { Label } from '../columns/label.js';

/** Both count from 1. */
export interface CellPlace {
  line: number;
  column: number;
}

/** A limit that the form itself gives. */
export interface FormLimit {
  side: LimitSide;
  cell: GridCell;
  at: CellPlace;
}

export interface TableColumn {
  label: Label;
  /** Where its label is. */
  at: CellPlace;
  /** What is the same in the places of all its cells. The rest is the `line` of the cell's row. */
  fixed: Partial<CellPlace>;
  limits?: FormLimit[];
}

export interface TableRow extends GridRow {
  /** Set where its place in the form shows that it is no unit's. */
  isAside?: boolean;
}

/**
 * A part of a grid, turned so that each unit has a row. A column of a form with its units across is such a row, and so
 * is the whole of a form for one unit.
 */
export interface FoundTable {
  layout: 'units-down' | 'units-across' | 'unit-form';
  columns: TableColumn[];
  rows: TableRow[];
  /** The rows that may state the panel's model and the conditions. */
  title: GridRow[];
}

/** A table whose columns have their meanings. */
export interface SheetTable extends FoundTable {
  headings: SheetHeading[];
  serialAt: number;
  /** Set where each row names what it measures. */
  items?: RowItems;
}

/** A reading that rows name, such as "IDD", or the column "Lv" at "White, point 7". */
export interface RowItem {
  heading: SheetHeading;
  label: Label;
  /** Where it is first named. */
  at: CellPlace;
  /** The column of its values. */
  column: number;
  rows: TableRow[];
}

export interface RowItems {
  all: RowItem[];
  of: (row: GridRow) => readonly RowItem[];
  /** The columns that name the items, and those that hold their values. */
  naming: number[];
  valueColumns: number[];
  /** The one of them that is headed "Value", or -1. */
  valueAt: number;
}

/** The first column that has a role, or -1. */
export function columnOf({ headings }: Pick<SheetTable, 'headings'>, role: ColumnRole): number {
  return headings.findIndex((heading) => heading.role === role);
}

export function placeOfCell({ columns }: FoundTable, row: GridRow, column: number): CellPlace {
  const fixed = columns[column]?.fixed ?? { column: column + 1 };
  return { line: fixed.line ?? row.line, column: fixed.column ?? row.line };
}

/** Where a row's serial is. A row of a form with its units down is a whole line. */
export function placeOfRow(table: SheetTable, row: GridRow, file: string): Place {
  if (table.layout === 'units-down') return { file, line: row.line };
  const { line, column } = placeOfCell(table, row, table.serialAt);
  return column > 0 ? { file, line, column } : { file, line };
}

/** The rows whose values may show what a heading means. Those of limits and statistics mostly have no digit in their label. */
export function likelyUnits(rows: readonly TableRow[], serialOf: (row: TableRow) => string): readonly TableRow[] {
  const numbered = rows.filter((row) => !row.isAside && /\d/.test(serialOf(row)));
  return numbered.length > 0 ? numbered : rows.filter(({ isAside }) => !isAside);
}
